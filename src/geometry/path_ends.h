// One vertex stands for a whole path that meets nothing, and only a line's ends can be its boundary.
#pragma once

#include "geometry/segment_index.h"

namespace spatial {

// Calls visit(path_number, point) for the first vertex of each path and the last of each open line, where in `box`.
template <class Visitor>
Flow for_each_path_end(const SegmentIndex& index, const Box& box, Visitor&& visit) {
  const Geometry& geometry = index.geometry();
  const auto visit_run = [&](const Run& run) {
    const Path path = geometry.path(run.path);
    const bool has_first = run.first_vertex == path.begin_vertex();
    const bool has_last = run.first_vertex + run.xy.size() == path.end_vertex() && !path.is_closed();
    return stop_if((has_first && box.contains(run.xy.front()) && stops(visit, run.path, run.xy.front())) ||
                   (has_last && box.contains(run.xy.back()) && stops(visit, run.path, run.xy.back())));
  };
  if (geometry.path_count() == 1) return visit_run(Run{geometry.xy()});
  return index.tree().search(round_outward(box),
                             [&](const BoxTree::Node& leaf) { return index.for_each_run(leaf, visit_run); });
}

}  // namespace spatial
