#include "shape/proximity.h"

#include <algorithm>
#include <cmath>

#include "measure/nearest.h"
#include "validity/sweep.h"

namespace spatial {

// A segment too short to square counts as its start, which is well within the error.
Proximity::Entry::Entry(Segment segment) : segment(segment) {
  const XY along = segment.b - segment.a;
  if (dot(along, along) > 0x1p-900) gradient = along * (1 / dot(along, along));
}

double Proximity::Entry::squared_distance(XY point) const {
  const XY offset = point - segment.a;
  const double fraction = dot(offset, gradient);
  const double clamped = std::min(0.5 * fraction + 0.5 * std::abs(fraction), 1.0);  // Without a branch.
  const XY gap = offset - (segment.b - segment.a) * clamped;
  return dot(gap, gap);
}

// A distance takes about a dozen roundings of 2^-53, each of a number no larger than the field's diagonal.
Proximity::Proximity(const Geometry& geometry, const Box& field) : index_(geometry) {
  const double size = field.width() + field.height();
  if (size > 0x1p-400 && size < 0x1p400) error_ = size * 0x1p-47;
  entries_.reserve(4 * longest_list);
}

void Proximity::expect_within(double distance) {
  if (expected_ == infinity && error_ > 0 && OrientedIndex::accepts(index_.box()) && is_tangled(index_)) {
    untangled_.emplace(index_);
  }
  expected_ = distance;
}

// A list that would lose little is shared.
Proximity::Shortlist Proximity::narrow(Shortlist list, XY point, double radius) {
  if (list.is_all()) return error_ > 0 && !untangled_ ? list_from_tree(point, radius) : list;
  const double limit = (radius + error_) * (radius + error_);
  std::uint64_t near = 0;
  for (Index n = list.begin; n < list.end; ++n) {
    near |= static_cast<std::uint64_t>(entries_[n].squared_distance(point) <= limit) << (n - list.begin);
  }
  if (4 * static_cast<Index>(std::popcount(near)) > 3 * (list.end - list.begin)) return list;
  const auto begin = static_cast<Index>(entries_.size());
  for (const Index n : SetBits{near}) entries_.push_back(entries_[list.begin + n]);
  return {begin, static_cast<Index>(entries_.size())};
}

Proximity::Shortlist Proximity::list_from_tree(XY point, double radius) {
  const double limit = radius + error_;
  const auto begin = static_cast<Index>(entries_.size());
  const auto cost = [&](const FloatBox& box) { return least_distance(Box::of(point), widen(box)); };
  const auto collect = [&](const Run& run) {
    for (Index n = 0; n < run.segment_count(); ++n) {
      const Entry entry(run.segment(n));
      if (entry.squared_distance(point) <= limit * limit) entries_.push_back(entry);
    }
    return stop_if(entries_.size() - begin > longest_list);
  };
  const auto open = [&](const BoxTree::Node& leaf) { return index_.for_each_run(leaf, collect); };
  if (index_.tree().search_cheapest(cost, limit, open) == Flow::stop) {
    entries_.erase(entries_.begin() + begin, entries_.end());
  }
  return {begin, static_cast<Index>(entries_.size())};
}

double Proximity::rough_distance(XY point, Shortlist list) const {
  if (list.is_all()) return rounded_distance(point, list);
  double least = infinity;
  for (const Entry& entry : entries_of(list)) least = std::min(least, entry.squared_distance(point));
  return std::sqrt(least);
}

// Visits the segments that rough distances cannot tell from the nearest.
template <class Visitor>
void Proximity::for_each_contender(XY point, Shortlist list, Visitor&& visit) const {
  const double limit = rough_distance(point, list) + 2 * error_;
  for (const Entry& entry : entries_of(list)) {
    if (entry.squared_distance(point) <= limit * limit) visit(entry.segment);
  }
}

double Proximity::rounded_distance(XY point, Shortlist list) const {
  double least = infinity;
  const auto offer = [&](Segment s) { least = std::min(least, spatial::rounded_distance(point, s)); };
  if (!list.is_all()) {
    for_each_contender(point, list, offer);
    return least;
  }
  if (untangled_) {
    untangled_->search({point, point}, expected_ + error_, [&](OrientedIndex::Copies copies) {
      offer(copies.front());
      return Flow::proceed;
    });
    if (least <= expected_) return least;
  }
  const std::optional<NearSegment> nearest = nearest_segment(index_, point);
  return nearest ? nearest->distance : 0;
}

std::optional<XY> Proximity::nearest_point(XY point, Shortlist list) const {
  if (list.is_all()) return std::nullopt;
  std::optional<XY> found;
  bool is_sole = true;
  for_each_contender(point, list, [&](Segment s) {
    const XY foot = interpolate(s, nearest_fraction(point, s));
    is_sole &= foot == found.value_or(foot);
    found = foot;
  });
  return is_sole ? found : std::nullopt;
}

}  // namespace spatial
