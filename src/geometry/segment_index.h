// Finds segments through the tree that a value carries. A small value has no tree and counts as one leaf.
// A point counts as a segment of no length.
#pragma once

#include "geometry/geometry.h"
#include "kernel/box_tree.h"

namespace spatial {

// A segment of a value, and where it lies in it.
struct PathSegment : Segment {
  Index path = 0;
  Index vertex = 0;  // The number of `a` in the whole value.
};

// Up to 64 consecutive vertices of one path.
struct Run {
  std::span<const XY> xy;
  Index path = 0;
  Index first_vertex = 0;

  Index segment_count() const { return std::max<Index>(static_cast<Index>(xy.size()) - 1, 1); }
  PathSegment segment(Index n) const { return {{xy[n], xy[xy.size() == 1 ? 0 : n + 1]}, path, first_vertex + n}; }

  // The segments whose boxes intersect `box`.
  SetBits segments_near(const Box& box) const {
    return {xy.size() == 1 ? static_cast<std::uint64_t>(box.contains(xy[0])) : box_tests.chain(xy, box)};
  }
};

// Has 2 axes for a planar value and 3 for a geodetic one. Lives no longer than the view. In the tree of a
// Given, the runs of a CircularString hold whole arcs, and their boxes hold the bulges.
template <std::size_t Axes, class View = Geometry>
class RunIndexOf {
 public:
  using Tree = BoxTreeOf<Axes>;
  using Node = typename Tree::Node;

  RunIndexOf(const View& geometry, const FloatBoxOf<Axes>& box) : geometry_(&geometry), tree_(nullptr, 1, box) {
    if (geometry.vertex_count() <= format::max_unindexed_vertices) return;
    const std::byte* base = geometry.bytes().data();
    const Index leaf_count = format::load<format::IndexHead>(base + format::index_head_offset(geometry)).leaves;
    const format::Layout layout(geometry, format::load<format::Counts>(base + format::counts_offset(geometry)),
                                leaf_count);
    tree_ = Tree(reinterpret_cast<const float*>(base + layout.tree), leaf_count, box);
    leaves_ = reinterpret_cast<const format::Leaf*>(base + layout.leaves);
    path_order_ = reinterpret_cast<const Index*>(base + layout.path_order);
  }

  const View& geometry() const { return *geometry_; }
  const Tree& tree() const { return tree_; }

  // Calls visit(run) for each run of a leaf. Each segment is in exactly one run of one leaf.
  template <class Visitor>
  Flow for_each_run(const Node& leaf, Visitor&& visit) const {
    const bool indexed = leaves_ != nullptr;
    const bool ordered = indexed && geometry_->path_count() > 1;
    const Index longest = indexed ? format::segments_per_leaf + 1 : format::max_unindexed_vertices;
    const format::Leaf start =
        ordered ? leaves_[leaf.number] : format::Leaf{0, leaf.number * format::segments_per_leaf};
    const Index end_slot = ordered ? std::max(start.slot + 1, leaves_[leaf.number + 1].slot) : geometry_->path_count();
    for (Index slot = start.slot; slot < end_slot; ++slot) {
      const Index number = ordered ? path_order_[slot] : slot;
      const Path path = geometry_->path(number);
      const Run run{path.xy().subspan(start.skip, std::min(path.size() - start.skip, longest)), number,
                    path.begin_vertex() + start.skip};
      if (stops(visit, run)) return Flow::stop;
    }
    return Flow::proceed;
  }

 private:
  const View* geometry_;
  Tree tree_;
  const format::Leaf* leaves_ = nullptr;
  const Index* path_order_ = nullptr;
};

struct Unwatched {
  void operator()(const auto&... /*runs*/) const {}
};

// Every search here is exact on the segments' boxes, and needs finite coordinates. Each first calls watch() with the
// run or the two runs that it is about to look into, and that too may stop it. A run that is clear of a whole leaf
// comes with its own first point.
class SegmentIndex : public RunIndexOf<2> {
 public:
  explicit SegmentIndex(const Geometry& geometry) : RunIndexOf(geometry, geometry.box()) {}

  Box box() const { return widen(tree().root().bounds); }

  // Calls visit(segment) for each segment whose box intersects `box`.
  template <class Visitor, class Watch = Unwatched>
  Flow search(const Box& box, Visitor&& visit, Watch&& watch = {}) const {
    return tree().search(round_outward(box), [&](const Node& leaf) {
      return for_each_run(leaf, [&](const Run& run) {
        if (stops(watch, run)) return Flow::stop;
        for (const Index n : run.segments_near(box)) {
          if (stops(visit, run.segment(n))) return Flow::stop;
        }
        return Flow::proceed;
      });
    });
  }

  // Calls visit(segment, other_segment) for each pair whose boxes intersect.
  template <class Visitor, class Watch = Unwatched>
  Flow join(const SegmentIndex& other, Visitor&& visit, Watch&& watch = {}) const {
    return tree().join(other.tree(), [&](const Node& leaf, const Node& other_leaf) {
      const Box shared = widen(leaf.bounds).intersection(widen(other_leaf.bounds));
      return for_each_run(leaf, [&](const Run& run) {
        const SetBits near = run.segments_near(shared);
        if (near.mask == 0) return stop_if(stops(watch, run, Run{run.xy.first(1)}));
        return other.for_each_run(other_leaf, [&](const Run& other_run) {
          if (stops(watch, run, other_run)) return Flow::stop;
          return join_runs(run, near, other_run, other_run.segments_near(shared), visit);
        });
      });
    });
  }

  // Calls visit(segment, other_segment) once for each pair of different segments whose boxes intersect.
  template <class Visitor, class Watch = Unwatched>
  Flow self_join(Visitor&& visit, Watch&& watch = {}) const {
    return tree().self_join([&](const Node& leaf, const Node& other_leaf) {
      const Box shared = widen(leaf.bounds).intersection(widen(other_leaf.bounds));
      return for_each_run(leaf, [&](const Run& run) {
        const SetBits near = run.segments_near(shared);
        if (near.mask == 0) return stop_if(stops(watch, run, Run{run.xy.first(1)}));
        return for_each_run(other_leaf, [&](const Run& other_run) {
          if (stops(watch, run, other_run)) return Flow::stop;
          if (other_run.first_vertex == run.first_vertex) return join_run_with_itself(run, visit);
          if (leaf.number == other_leaf.number && other_run.first_vertex < run.first_vertex) return Flow::proceed;
          return join_runs(run, near, other_run, other_run.segments_near(shared), visit);
        });
      });
    });
  }

 private:
  template <class Visitor>
  static Flow join_runs(const Run& run, SetBits near, const Run& other, SetBits other_near, Visitor& visit) {
    if (other_near.mask == 0) return Flow::proceed;
    const Index first = *other_near;
    const auto end = std::min<std::size_t>(std::bit_width(other_near.mask) + 1, other.xy.size());
    const Run stretch{other.xy.subspan(first, end - first), other.path, other.first_vertex + first};
    for (const Index n : near) {
      const PathSegment segment = run.segment(n);
      for (const Index k : stretch.segments_near(Box::of(segment))) {
        if (stops(visit, segment, stretch.segment(k))) return Flow::stop;
      }
    }
    return Flow::proceed;
  }

  template <class Visitor>
  static Flow join_run_with_itself(const Run& run, Visitor& visit) {
    for (Index n = 0; n + 1 < run.segment_count(); ++n) {
      const PathSegment segment = run.segment(n);
      const Run rest{run.xy.subspan(n + 1), run.path, segment.vertex + 1};
      for (const Index k : rest.segments_near(Box::of(segment))) {
        if (stops(visit, segment, rest.segment(k))) return Flow::stop;
      }
    }
    return Flow::proceed;
  }
};

}  // namespace spatial
