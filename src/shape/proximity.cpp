#include "shape/proximity.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "kernel/predicates.h"
#include "relate/relate.h"
#include "validity/sweep.h"
#include "validity/validity.h"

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

Proximity::Proximity(const Geometry& geometry, const Box& field) : index_(geometry) {
  const double size = field.width() + field.height();
  if (suits_rough_distance(size)) error_ = rough_distance_error(size);
  entries_.reserve(4 * longest_list);
  if (error_ == 0 || !OrientedIndex::accepts(field) || !is_tangled(index_)) return;
  untangled_.emplace(index_);
  if ((geometry.type() != Type::polygon && geometry.type() != Type::multi_polygon) || !is_valid(geometry)) return;
  for (const Part polygon : geometry.atoms()) {
    for (Index n = 0; n < polygon.paths().size(); ++n) {
      poll_interrupt();
      has_area_on_left_.push_back((ring_orientation(polygon.paths()[n].xy()) > 0) == (n == 0));
    }
  }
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

// A join visits near segments early and lets its reach shrink, which a search does not.
Vector<PathSegment> Proximity::contenders_in_tangle(XY point) const {
  Vector<PathSegment> contenders{{{point, point}}};
  const OrientedIndex query(contenders);
  contenders.clear();
  const auto distance_to = [&](Segment s) { return std::sqrt(Entry(s).squared_distance(point)); };
  double reach = infinity;
  untangled_->join(query, reach, [&](OrientedIndex::Copies copies, OrientedIndex::Copies /*point*/) {
    const double distance = distance_to(copies.front());
    if (distance <= reach) contenders.push_back(copies.front());
    reach = std::min(reach, distance + 2 * error_);
    return Flow::proceed;
  });
  std::erase_if(contenders, [&](Segment s) { return distance_to(s) > reach; });
  return contenders;
}

// Visits the segments that rough distances cannot tell from the nearest.
template <class Visitor>
void Proximity::for_each_contender(XY point, Shortlist list, Visitor&& visit) const {
  if (list.is_all()) {
    for (const Segment segment : contenders_in_tangle(point)) visit(segment);
    return;
  }
  const double limit = rough_distance(point, list) + 2 * error_;
  for (const Entry& entry : entries_of(list)) {
    if (entry.squared_distance(point) <= limit * limit) visit(entry.segment);
  }
}

double Proximity::rounded_distance(XY point, Shortlist list) const {
  if (list.is_all()) {
    const std::optional<NearSegment> nearest = nearest_segment(point);
    return nearest ? nearest->distance : 0;
  }
  double least = infinity;
  for_each_contender(point, list, [&](Segment s) { least = std::min(least, spatial::rounded_distance(point, s)); });
  return least;
}

std::optional<NearSegment> Proximity::nearest_segment(XY point) const {
  if (!untangled_) return spatial::nearest_segment(index_, point);
  std::optional<NearSegment> best;
  for (const PathSegment& segment : contenders_in_tangle(point)) {
    poll_interrupt();
    const double distance = spatial::rounded_distance(point, segment);
    if (!best || distance < best->distance) best = {segment, distance};
  }
  return best;
}

// In a tangle, a ray would pass most of the segments.
bool Proximity::covers(XY point) const {
  const std::optional<bool> is_covered = has_area_on_left_.empty() ? std::nullopt : covers_by_nearest_side(point);
  return is_covered ? *is_covered : locate(geometry(), point) != Location::exterior;
}

// Nothing lies between a point and the nearest place of the outline. So if that is on one side, or at one corner, they
// tell where the point is.
std::optional<bool> Proximity::covers_by_nearest_side(XY point) const {
  Vector<PathSegment> sides = contenders_in_tangle(point);
  if (sides.size() > 2 || sides.front().path != sides.back().path) return std::nullopt;
  PathSegment& in = sides.front();
  PathSegment& out = sides.back();
  if (in.b != out.a) std::swap(in, out);
  if (sides.size() == 2 && in.b != out.a) return std::nullopt;
  const int side_of_in = orient(in.a, in.b, point);
  const int side_of_out = orient(out.a, out.b, point);
  if (side_of_in == 0 || side_of_out == 0) return std::nullopt;
  const bool turns_left = orient(in.a, in.b, out.b) > 0;
  const bool is_on_left = turns_left ? side_of_in > 0 && side_of_out > 0 : side_of_in > 0 || side_of_out > 0;
  return is_on_left == has_area_on_left_[in.path];
}

std::optional<XY> Proximity::nearest_point(XY point, Shortlist list) const {
  if (list.is_all() && !untangled_) return std::nullopt;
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
