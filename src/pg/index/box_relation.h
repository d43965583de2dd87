// What the box operators say of two float boxes.
#pragma once

#include "kernel/box.h"

namespace spatial::pg {

// The numbers are the operators' strategies in the operator classes.
enum class BoxRelation : std::uint8_t {
  left = 1,
  not_past_right = 2,
  overlaps = 3,
  not_past_left = 4,
  right = 5,
  same = 6,
  contains = 7,
  within = 8,
  not_past_top = 9,
  below = 10,
  above = 11,
  not_past_bottom = 12,
};

// An empty box is the same as another empty one, and in no other relation.
template <std::size_t Axes>
bool holds(BoxRelation relation, const FloatBoxOf<Axes>& a, const FloatBoxOf<Axes>& b) {
  if (a.is_empty() || b.is_empty()) return relation == BoxRelation::same && a.is_empty() && b.is_empty();
  switch (relation) {
    case BoxRelation::overlaps: return a.intersects(b);
    case BoxRelation::same: return a == b;
    case BoxRelation::contains: return a.contains(b);
    case BoxRelation::within: return b.contains(a);
    case BoxRelation::left: return a.high[0] < b.low[0];
    case BoxRelation::right: return a.low[0] > b.high[0];
    case BoxRelation::below: return a.high[1] < b.low[1];
    case BoxRelation::above: return a.low[1] > b.high[1];
    case BoxRelation::not_past_right: return a.high[0] <= b.high[0];
    case BoxRelation::not_past_left: return a.low[0] >= b.low[0];
    case BoxRelation::not_past_top: return a.high[1] <= b.high[1];
    case BoxRelation::not_past_bottom: return a.low[1] >= b.low[1];
  }
  return false;
}

// Whether holds(relation, a, b) can be true of some box `a` inside `cover`. Any cover may hide an empty box.
template <std::size_t Axes>
bool may_hold_inside(BoxRelation relation, const FloatBoxOf<Axes>& cover, const FloatBoxOf<Axes>& b) {
  if (b.is_empty()) return relation == BoxRelation::same;
  if (cover.is_empty()) return false;
  switch (relation) {
    case BoxRelation::overlaps:
    case BoxRelation::within: return cover.intersects(b);
    case BoxRelation::same:
    case BoxRelation::contains: return cover.contains(b);
    case BoxRelation::left: return cover.low[0] < b.low[0];
    case BoxRelation::right: return cover.high[0] > b.high[0];
    case BoxRelation::below: return cover.low[1] < b.low[1];
    case BoxRelation::above: return cover.high[1] > b.high[1];
    case BoxRelation::not_past_right: return cover.low[0] <= b.high[0];
    case BoxRelation::not_past_left: return cover.high[0] >= b.low[0];
    case BoxRelation::not_past_top: return cover.low[1] <= b.high[1];
    case BoxRelation::not_past_bottom: return cover.high[1] >= b.low[1];
  }
  return false;
}

// The same relation seen from the other box, for overlaps, same, contains and within.
constexpr BoxRelation commuted(BoxRelation relation) {
  if (relation == BoxRelation::contains) return BoxRelation::within;
  return relation == BoxRelation::within ? BoxRelation::contains : relation;
}

// The distance between two boxes that are not empty, within 3 ulps. It never rises when a box grows.
template <std::size_t Axes>
double box_distance(const FloatBoxOf<Axes>& a, const FloatBoxOf<Axes>& b) {
  double squared = 0;
  for (std::size_t axis = 0; axis < Axes; ++axis) {
    // With 0 first, std::max passes over the NaN that two infinite bounds leave.
    const double gap = std::max(std::max(0.0, double{a.low[axis]} - b.high[axis]), double{b.low[axis]} - a.high[axis]);
    squared += gap * gap;
  }
  return std::sqrt(squared);
}

// Takes at least 4 ulps off such a distance, so that it is no more than that between any two values in the boxes.
inline double below_rounding(double distance) { return distance * (1 - 0x1p-50); }

// Holds all that lies within `radius` of `box`. A radius that ST_DWithin would refuse reaches everything, so that the
// refusal is left to that function.
inline FloatBox reach_of(const FloatBox& box, double radius) {
  if (box.is_empty()) return {};
  return round_outward(radius >= 0 ? widen(box).reach(radius) : Box::everything());
}

}  // namespace spatial::pg
