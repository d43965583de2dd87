// Joins of segments that stay quick on tangled input. Each goes through the values' own trees, and starts again in an
// OrientedIndex if those stop pruning. So a pair can come twice. A visitor may return Flow::stop.
//
// An OrientedIndex does not visit every pair that meet. Equal segments share a leaf there, and of the pairs that share
// only an end at a hub it visits just enough to link them all. The globe has no such index, and visits every pair.
#pragma once

#include "geometry/arc_index.h"
#include "geometry/oriented_index.h"
#include "geometry/segment_index.h"
#include "geometry/tangle.h"

namespace spatial {

// Whether a sample says that a join would use up what is left of the gauge's allowance.
bool is_forecast_tangled(const SegmentIndex& a, const SegmentIndex& b, const TangleGauge& gauge);

inline auto forecasting_watcher(const SegmentIndex& a, const SegmentIndex& b, TangleGauge& gauge) {
  return [&](const Run& run, const Run& other) {
    return gauge.wants_forecast() && is_forecast_tangled(a, b, gauge) ? gauge.give_up() : gauge.watch(run, other);
  };
}

// Where a join gets its OrientedIndex. A caller that keeps one for other work passes a function that returns that.
struct BuildsOrientedIndex {
  OrientedIndex operator()(const SegmentIndex& index) const { return OrientedIndex(index); }
};

// Calls visit(s, t) for the segments of `a` and of `b` that meet, and for some that do not. Once it is tangled, it
// calls visit_any_copy(s, t) instead, where each stands for all that have its ends, whichever way they run.
template <class Visitor, class CopyVisitor, class Oriented = BuildsOrientedIndex>
Flow adaptive_join(const SegmentIndex& a, const SegmentIndex& b, Visitor&& visit, CopyVisitor&& visit_any_copy,
                   Oriented&& oriented = {}) {
  TangleGauge gauge(a, b);
  const Flow flow = a.join(b, visit, forecasting_watcher(a, b, gauge));
  if (!gauge.is_tangled()) return flow;
  return oriented(a).join(oriented(b), 0, [&](OrientedIndex::Copies these, OrientedIndex::Copies those) {
    return stop_if(stops(visit_any_copy, these.front(), those.front()));
  });
}

// Calls visit(s, t) for the different segments of one value that meet, and for some that do not. Once it is tangled,
// each copy of a segment is paired with the first, and only the first and the last copy with other segments.
template <class Visitor, class Oriented = BuildsOrientedIndex>
Flow adaptive_self_join(const SegmentIndex& index, Visitor&& visit, Oriented&& oriented = {}) {
  TangleGauge gauge(index);
  const Flow flow = index.self_join(visit, forecasting_watcher(index, index, gauge));
  if (!gauge.is_tangled()) return flow;
  const auto link_copies = [&](OrientedIndex::Copies copies) {
    for (const PathSegment& copy : copies.subspan(1)) {
      poll_interrupt();
      if (stops(visit, copies.front(), copy)) return Flow::stop;
    }
    return Flow::proceed;
  };
  const OrientedIndex& segments = oriented(index);
  if (segments.for_each_segment(link_copies) == Flow::stop) return Flow::stop;
  return segments.self_join(0, [&](OrientedIndex::Copies these, OrientedIndex::Copies those) {
    return stop_if(stops(visit, these.front(), those.front()) ||
                   (these.size() + those.size() > 2 && stops(visit, these.back(), those.back())));
  });
}

Flow adaptive_join(const globe::ArcIndex& a, const globe::ArcIndex& b, const auto& visit, const auto&... /*planar*/) {
  return a.join(b, visit);
}

Flow adaptive_self_join(const globe::ArcIndex& index, const auto& visit, const auto&... /*planar*/) {
  return index.self_join(visit);
}

}  // namespace spatial
