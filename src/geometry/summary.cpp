#include "geometry/summary.h"

#include <algorithm>
#include <cstring>

#include "geometry/identity.h"
#include "kernel/arc_bounds.h"
#include "kernel/circular_arc.h"
#include "kernel/hilbert.h"
#include "kernel/point_scan.h"
#include "kernel/sphere.h"

namespace spatial {
namespace {

using format::segments_per_leaf;

// path_at(n) gives the vertices of a path.
template <class PathAt>
LeafPlan plan_leaves(std::size_t vertex_count, Index path_count, PathAt path_at) {
  if (vertex_count <= format::max_unindexed_vertices) return {};
  if (path_count == 1) return {leaves_of_path(vertex_count)};
  SmallVector<XY, 8> anchors;
  anchors.extend(path_count);
  for (Index n = 0; n < path_count; ++n) {
    const std::span<const XY> path = path_at(n);
    anchors[n] = path.front() * 0.5 + path[path.size() / 2] * 0.5;
  }
  LeafPlan plan{.path_order = hilbert_order(anchors)};
  plan.leaves.reserve(vertex_count / segments_per_leaf + 2);
  std::size_t room = 0;
  for (Index slot = 0; slot < path_count; ++slot) {
    const std::size_t size = path_at(plan.path_order[slot]).size();
    if (size <= room) {
      room -= size;
      continue;
    }
    plan.leaves.push_back({slot, 0});
    for (Index skip = segments_per_leaf; skip + 1 < size; skip += segments_per_leaf)
      plan.leaves.push_back({slot, skip});
    room = segments_per_leaf - std::min<std::size_t>(size, segments_per_leaf);
  }
  plan.leaf_count = static_cast<Index>(plan.leaves.size());
  plan.leaves.push_back({path_count, 0});
  return plan;
}

// Writes the tree, and returns the box of all segments. add_leaves(path, boxes) adds the path of that number to the
// boxes of the leaves that it lies in.
template <std::size_t Axes, class AddLeaves>
FloatBoxOf<Axes> write_tree(const Given& value, const LeafPlan& plan, std::byte* bytes, AddLeaves add_leaves) {
  SmallVector<FloatBoxOf<Axes>, 16> boxes;
  boxes.resize(plan.leaf_count);
  const format::Layout layout(value, format::load<format::Counts>(bytes + format::counts_offset(value)),
                              plan.leaf_count);
  if (value.path_count() == 1) {
    add_leaves(0, std::span(boxes));
  } else {
    for (Index slot = 0, next_leaf = 0; slot < value.path_count(); ++slot) {
      const Index path = plan.path_order[slot];
      const Index count = leaves_of_path(value.path(path).size());
      if (plan.leaves[next_leaf].slot == slot) next_leaf += count;
      add_leaves(path, std::span(boxes).subspan(next_leaf - count, count));
    }
    std::memcpy(bytes + layout.leaves, plan.leaves.data(), std::span(plan.leaves).size_bytes());
    std::memcpy(bytes + layout.path_order, plan.path_order.data(), std::span(plan.path_order).size_bytes());
  }
  return BoxTreeOf<Axes>::pack(boxes, reinterpret_cast<float*>(bytes + layout.tree));
}

// Writes the tree, if there is one, and returns the box of all segments. bound(path, stretch) gives that of some
// consecutive vertices of the path of that number.
template <std::size_t Axes, class Bound>
FloatBoxOf<Axes> bound_segments(const Given& value, const LeafPlan& plan, std::byte* bytes, Bound bound) {
  if (plan.leaf_count == 0) {
    FloatBoxOf<Axes> whole;
    for (Index n = 0; n < value.path_count(); ++n) whole.add(bound(n, value.path(n).xy()));
    return whole;
  }
  return write_tree<Axes>(value, plan, bytes, [&](Index path, std::span<FloatBoxOf<Axes>> boxes) {
    for (std::size_t n = 0; n < boxes.size(); ++n) {
      poll_interrupt();
      const std::span<const XY> rest = value.path(path).xy().subspan(n * segments_per_leaf);
      boxes[n].add(bound(path, rest.first(std::min<std::size_t>(rest.size(), segments_per_leaf + 1))));
    }
  });
}

// These three write the box and the tree.
bool bound_in_plane(const Given& value, const LeafPlan& plan, std::byte* bytes) {
  if (plan.leaf_count > 0) {
    bool is_finite = true;
    const FloatBox box = write_tree<2>(value, plan, bytes, [&](Index path, std::span<FloatBox> boxes) {
      is_finite &= add_boxes_of_runs(value.path(path).xy(), segments_per_leaf, boxes);
    });
    format::store(bytes + format::body_offset, box);
    // A leaf whose every X is NaN has an empty box, but its Y still count for the whole.
    if (is_finite) return true;
  }
  return write_box(value.xy(), bytes);
}

[[gnu::noinline]] void bound_curves(const Given& value, const LeafPlan& plan, std::byte* bytes) {
  Box whole;
  bound_segments<2>(value, plan, bytes, [&](Index path, std::span<const XY> stretch) {
    const Box box = value.path_type(path) == Type::circular_string ? box_of_circular_string(stretch) : Box::of(stretch);
    whole.add(box);
    return round_outward(box);
  });
  format::store(bytes + format::body_offset, round_outward(whole));
}

// False if rings whose edges have this box are too small to go around the end of an axis.
bool may_enclose_an_axis(const GlobeBox& edges) {
  int axes_across_zero = 0;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (!(edges.high[axis] - edges.low[axis] < 1)) return true;
    if (edges.low[axis] <= 0 && edges.high[axis] >= 0) ++axes_across_zero;
  }
  return axes_across_zero >= 2;
}

[[gnu::noinline]] void bound_on_globe(const Given& value, const LeafPlan& plan, std::byte* bytes) {
  const GlobeBox edges = bound_segments<3>(
      value, plan, bytes, [](Index /*path*/, std::span<const XY> stretch) { return box_of_arcs_in_degrees(stretch); });
  GlobeBox whole = edges;
  if (value.has_areas() && !value.is_malformed() && may_enclose_an_axis(edges)) {
    for (const Part atom : value.atoms()) {
      if (dimension_of(atom.type()) < 2) continue;
      for (const Path ring : atom.paths()) whole.add(box_of_enclosed_axes(unit_vectors(ring.xy()), edges));
    }
  }
  format::store(bytes + format::body_offset, whole);
}

}  // namespace

LeafPlan plan_leaves(const Draft& draft) {
  return plan_leaves(draft.xy.size(), draft.path_count(), [&](Index n) { return draft.path(n); });
}

LeafPlan plan_leaves(const Given& value) {
  return plan_leaves(value.vertex_count(), value.path_count(), [&](Index n) { return value.path(n).xy(); });
}

LeafPlan plan_leaves(std::span<const Path> paths, std::size_t vertex_count) {
  return plan_leaves(vertex_count, static_cast<Index>(paths.size()), [&](Index n) { return paths[n].xy(); });
}

bool write_summary(const Given& value, const LeafPlan& plan, Edges edges, std::byte* bytes) {
  write_hash(value, bytes);
  if (value.is_geodetic()) {
    bound_on_globe(value, plan, bytes);
  } else if (edges == Edges::some_circular) {
    bound_curves(value, plan, bytes);
  } else {
    return bound_in_plane(value, plan, bytes);
  }
  return scan_points(value.xy()).is_finite;
}

void write_hash(const Given& value, std::byte* bytes) {
  if (value.vertex_count() <= format::max_unindexed_vertices) return;
  poll_interrupt();
  format::store(bytes + format::index_head_offset(value),
                format::IndexHead{hash_content(value.content(), 0), leaf_count_of(value)});
}

}  // namespace spatial
