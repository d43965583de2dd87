// Where a value meets itself, without a visit to every pair at a hub.
#pragma once

#include "geometry/oriented_index.h"
#include "geometry/tangle.h"

namespace spatial {

// Calls visit(s, t) for the pairs of segments that meet, and for some that do not, perhaps more than once. Of those
// that share only an end, and of copies of a segment, it may visit just enough pairs to link them all.
template <class Visitor>
void for_each_contact(const SegmentIndex& index, const Visitor& visit) {
  TangleGauge gauge(index);
  index.self_join(visit, [&](const Run& run, const Run& other) { return gauge.watch(run, other); });
  if (!gauge.is_tangled()) return;
  const OrientedIndex untangled(index);
  untangled.for_each_segment([&](OrientedIndex::Copies copies) {
    for (const PathSegment& copy : copies.subspan(1)) visit(copies.front(), copy);
    return Flow::proceed;
  });
  untangled.self_join(0, [&](OrientedIndex::Copies some, OrientedIndex::Copies others) {
    visit(some.front(), others.front());
    if (some.size() > 1 || others.size() > 1) visit(some.back(), others.back());
    return Flow::proceed;
  });
}

}  // namespace spatial
