// One vertex stands for a whole path that meets nothing, and only a line's ends can be its boundary.
#pragma once

#include "geometry/arc_index.h"
#include "geometry/segment_index.h"

namespace spatial {

namespace detail {

// Calls offer(path_number, xy) for the ends in the leaves that `near` intersects.
template <std::size_t Axes, class Near, class Offer>
Flow offer_path_ends(const RunIndexOf<Axes>& index, Near&& near, Offer&& offer) {
  const Geometry& geometry = index.geometry();
  const auto visit_run = [&](const Run& run) {
    const Path path = geometry.path(run.path);
    const bool has_first = run.first_vertex == path.begin_vertex();
    const bool has_last = run.first_vertex + run.xy.size() == path.end_vertex() && !path.is_closed();
    return stop_if((has_first && offer(run.path, run.xy.front())) || (has_last && offer(run.path, run.xy.back())));
  };
  if (geometry.path_count() == 1) return visit_run(Run{geometry.xy()});
  return index.tree().search(near(), [&](const auto& leaf) { return index.for_each_run(leaf, visit_run); });
}

}  // namespace detail

// Calls visit(path_number, point) for the first vertex of each path and the last of each open line, where in `box`.
template <class Visitor>
Flow for_each_path_end(const SegmentIndex& index, const Box& box, Visitor&& visit) {
  return detail::offer_path_ends(
      index, [&] { return round_outward(box); },
      [&](Index path, XY end) { return box.contains(end) && stops(visit, path, end); });
}

template <class Visitor>
Flow for_each_path_end(const globe::ArcIndex& index, const GlobeBox& box, Visitor&& visit) {
  return detail::offer_path_ends(
      index, [&] { return box; },
      [&](Index path, XY degrees) {
        const globe::Position end = globe::Position::of(degrees);
        return box_holds(box, end.unit) && stops(visit, path, end);
      });
}

}  // namespace spatial
