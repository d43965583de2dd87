#include "geometry/encoder.h"

#include "geometry/identity.h"
#include "kernel/circular_arc.h"
#include "kernel/hilbert.h"
#include "kernel/sphere.h"

namespace spatial {
namespace {

using format::segments_per_leaf;

// Which vertices each leaf of the tree holds. Both lists stay empty for a value without a tree.
struct LeafPlan {
  Vector<Index> path_order;
  Vector<format::Leaf> leaves;  // With one more to mark the end.

  Index leaf_count() const { return leaves.empty() ? 0 : static_cast<Index>(leaves.size() - 1); }
};

LeafPlan plan_leaves(const Draft& draft) {
  Vector<XY> anchors(draft.path_count());
  for (Index n = 0; n < anchors.size(); ++n) {
    const std::span<const XY> path = draft.path(n);
    anchors[n] = path.front() * 0.5 + path[path.size() / 2] * 0.5;
  }
  LeafPlan plan{hilbert_order(anchors), {}};
  std::size_t room = 0;
  for (Index slot = 0; slot < draft.path_count(); ++slot) {
    const std::size_t size = draft.path(plan.path_order[slot]).size();
    if (size <= room) {
      room -= size;
      continue;
    }
    plan.leaves.push_back({slot, 0});
    for (Index skip = segments_per_leaf; skip + 1 < size; skip += segments_per_leaf)
      plan.leaves.push_back({slot, skip});
    room = segments_per_leaf - std::min<std::size_t>(size, segments_per_leaf);
  }
  plan.leaves.push_back({draft.path_count(), 0});
  return plan;
}

// Writes the tree and returns the box of all segments. bound(first, count) gives that of a stretch of
// one path's vertices.
template <std::size_t Axes, class Bound>
FloatBoxOf<Axes> write_tree(const Draft& draft, const LeafPlan& plan, std::byte* tree, Bound bound) {
  Vector<FloatBoxOf<Axes>> boxes(plan.leaf_count());
  for (Index n = 0; n < boxes.size(); ++n) {
    poll_interrupt();
    const format::Leaf leaf = plan.leaves[n];
    for (Index slot = leaf.slot; slot < std::max(leaf.slot + 1, plan.leaves[n + 1].slot); ++slot) {
      const Index path = plan.path_order[slot];
      const Index first = draft.path_starts[path] + leaf.skip;
      boxes[n].add(bound(first, std::min(draft.path_starts[path + 1] - first, segments_per_leaf + 1)));
    }
  }
  return BoxTreeOf<Axes>::pack(boxes, reinterpret_cast<float*>(tree));
}

// These three write the tree, if there is one, and return the box of the whole value.
FloatBox bound_in_plane(const Draft& draft, const LeafPlan& plan, std::byte* tree, format::Tag tag) {
  const auto bound = [&](Index first, std::size_t count) {
    return round_outward(Box::of(std::span(draft.xy).subspan(first, count)));
  };
  const FloatBox of_leaves = write_tree<2>(draft, plan, tree, bound);
  // A leaf whose every X is NaN has an empty box, but its Y still count for the whole.
  return plan.leaves.empty() || !tag.is_finite() ? bound(0, draft.xy.size()) : of_leaves;
}

FloatBox bound_curves(const Draft& draft, const LeafPlan& plan, std::byte* tree) {
  const Partition paths(draft.path_starts.data(), draft.path_count(), static_cast<Index>(draft.xy.size()));
  const Partition atoms(draft.atom_starts.data(), draft.atom_count(), draft.path_count());
  const auto bound = [&](Index first, std::size_t count) {
    const std::span<const XY> stretch = std::span(draft.xy).subspan(first, count);
    const bool is_circular = draft.type_of_atom(atoms.group_of(paths.group_of(first))) == Type::circular_string;
    return is_circular ? box_of_circular_string(stretch) : Box::of(stretch);
  };
  Box whole;
  const auto bound_and_add = [&](Index first, std::size_t count) {
    const Box box = bound(first, count);
    whole.add(box);
    return round_outward(box);
  };
  write_tree<2>(draft, plan, tree, bound_and_add);
  for (Index n = 0; plan.leaves.empty() && n < draft.path_count(); ++n)
    bound_and_add(draft.path_starts[n], draft.path(n).size());
  return round_outward(whole);
}

GlobeBox bound_on_globe(const Draft& draft, const LeafPlan& plan, std::byte* tree) {
  const Vector<XYZ> units = unit_vectors(draft.xy);
  const auto bound = [&](Index first, Index count) { return box_of_arcs(std::span(units).subspan(first, count)); };
  const auto path = [&](Index n) { return std::span(units).subspan(draft.path_starts[n], draft.path(n).size()); };
  GlobeBox edges = write_tree<3>(draft, plan, tree, bound);
  for (Index n = 0; plan.leaves.empty() && n < draft.path_count(); ++n) edges.add(box_of_arcs(path(n)));

  GlobeBox whole = edges;
  for (Index atom = 0; atom < draft.atom_count(); ++atom) {
    if (draft.is_malformed || dimension_of(draft.type_of_atom(atom)) < 2) continue;
    for (Index n = draft.atom_starts[atom]; n < draft.atom_starts[atom + 1]; ++n)
      whole.add(box_of_enclosed_axes(path(n), edges));
  }
  return whole;
}

bool is_even(std::span<const Index> starts) {
  for (std::size_t n = 2; n < starts.size(); ++n) {
    if (starts[n] - starts[n - 1] != starts[1]) return false;
  }
  return true;
}

format::Counts count(const Draft& draft) {
  const Index flags = (is_even(draft.path_starts) ? 0 : format::Counts::path_table_bit) |
                      (is_even(draft.atom_starts) ? 0 : format::Counts::atom_table_bit) |
                      (draft.is_malformed ? format::Counts::malformed_bit : 0);
  return {static_cast<Index>(draft.xy.size()), draft.path_count(), draft.atom_count(),
          static_cast<Index>(draft.members.size()) | flags};
}

bool all_finite(std::span<const XY> points) {
  XY zero;
  for (const XY p : points) zero = zero + p * 0;
  return zero == XY{};
}

// Returns the end of what it wrote.
template <class T>
std::byte* write(std::byte* to, const Vector<T>& items) {
  if (!items.empty()) std::memcpy(to, items.data(), items.size() * sizeof(T));
  return to + items.size() * sizeof(T);
}

std::optional<Vertex> only_vertex(const Draft& draft) {
  if (draft.xy.empty()) return std::nullopt;
  return Vertex{draft.xy[0], draft.z.empty() ? 0 : draft.z[0], draft.m.empty() ? 0 : draft.m[0]};
}

}  // namespace

GivenValue encode(const Draft& draft) {
  if (draft.type == Type::point) return encode_point(draft.frame, only_vertex(draft));
  const bool is_plain = !draft.has_curved_type && !draft.is_malformed;
  const format::Tag tag(draft.type, draft.frame, draft.xy.empty(), all_finite(draft.xy),
                        is_plain ? format::Version::plain : format::Version::as_given);
  const format::Counts counts = count(draft);
  const LeafPlan plan = counts.is_indexed() ? plan_leaves(draft) : LeafPlan{};
  const format::Layout layout(tag, counts, plan.leaf_count());
  if (layout.size > format::max_size) {
    fail(Fault::limit_exceeded, "the geometry would take ", layout.size, " bytes, above the limit of 1 GB");
  }

  Block block(layout.size);
  std::byte* base = block.data();
  std::memset(base, 0, layout.xy);
  format::store(base + format::tag_offset, tag);
  if (tag.is_geodetic()) {
    format::store(base + format::body_offset, bound_on_globe(draft, plan, base + layout.tree));
  } else if (draft.has_curved_type) {
    format::store(base + format::body_offset, bound_curves(draft, plan, base + layout.tree));
  } else {
    format::store(base + format::body_offset, bound_in_plane(draft, plan, base + layout.tree, tag));
  }
  format::store(base + format::counts_offset(tag), counts);
  if (counts.has_path_table()) write(base + layout.path_starts, draft.path_starts);
  if (counts.has_atom_table()) write(base + layout.atom_starts, draft.atom_starts);
  write(base + layout.members, draft.members);
  write(base + layout.atom_types, draft.atom_types);
  write(write(write(base + layout.xy, draft.xy), draft.z), draft.m);
  if (counts.is_indexed()) {
    poll_interrupt();
    if (counts.paths > 1) write(write(base + layout.leaves, plan.leaves), plan.path_order);
    const std::uint64_t hash = hash_content(block.bytes().subspan(layout.path_starts), 0);
    format::store(base + format::index_head_offset(tag), format::IndexHead{hash, plan.leaf_count()});
  }
  if (tag.is_geodetic() && !is_plain) {  // The edge that closes a ring can bulge out of the box of the others.
    const Value closed = plain(Given(block.bytes()));
    format::store(base + format::body_offset, format::load<GlobeBox>(closed.bytes().data() + format::body_offset));
  }
  return GivenValue(std::move(block));
}

Value encode_point(const Frame& frame, const std::optional<Vertex>& vertex) {
  const std::size_t ordinate_bytes = vertex ? static_cast<std::size_t>(frame.ordinate_count()) * sizeof(double) : 0;
  Block block(format::body_offset + ordinate_bytes);
  format::store(block.data(), std::uint32_t{0});
  format::store(block.data() + format::tag_offset,
                format::Tag(Type::point, frame, !vertex, !vertex || is_finite(vertex->xy)));
  if (vertex) {
    const std::array ordinates{vertex->xy.x, vertex->xy.y, frame.has_z ? vertex->z : vertex->m, vertex->m};
    std::memcpy(block.data() + format::body_offset, ordinates.data(), ordinate_bytes);
  }
  return Value(std::move(block));
}

}  // namespace spatial
