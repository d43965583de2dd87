// What every kind of index needs to know of the values that it holds. A set of keys says it once for all of them:
//
//   struct Keys {
//     static constexpr std::size_t axes = 2;
//     static Outline<axes> outline(Datum value);
//     static BoxSearch<axes> search(StrategyNumber, Datum query);
//   };
#pragma once

#include <cmath>

#include "globe/quadrangle.h"
#include "pg/index/box_relation.h"

namespace spatial::pg {

// What an index keeps of a value.
template <std::size_t Axes>
struct Outline {
  FloatBoxOf<Axes> box;
  bool is_finite = true;
};

// Whether a key is one row's own box, or only lies around those of its rows.
enum class KeyFit : std::uint8_t { exact, cover };

// A box is open along Z or M if it spans that whole axis, as that of a value without the ordinate does.
template <std::size_t Axes>
bool is_open_along(const FloatBoxOf<Axes>& box, std::size_t axis) {
  return box.low[axis] == -HUGE_VALF && box.high[axis] == HUGE_VALF;
}

template <std::size_t Axes>
void open_along(FloatBoxOf<Axes>& box, std::size_t axis) {
  box.low[axis] = -HUGE_VALF;
  box.high[axis] = HUGE_VALF;
}

// The same box without its last axes, or open along further ones.
template <std::size_t To, std::size_t From>
FloatBoxOf<To> with_axes(const FloatBoxOf<From>& box) {
  FloatBoxOf<To> result;
  for (std::size_t axis = 0; axis < std::min(To, From); ++axis) {
    result.low[axis] = box.low[axis];
    result.high[axis] = box.high[axis];
  }
  for (std::size_t axis = From; axis < To; ++axis) open_along(result, axis);
  return result;
}

// Looks for the rows whose boxes are in a relation to one box, along the axes where neither is open.
template <std::size_t Axes>
struct BoxSearch {
  BoxRelation relation = BoxRelation::overlaps;
  FloatBoxOf<Axes> box;
  bool is_lossy = false;       // Whether the operator looks at more than keys hold, so that it must check each row.
  bool is_in_degrees = false;  // Whether the box is a window on the globe, which rows must be able to meet.

  // Whether the operator is true of a row with this key, or can be of one inside it.
  bool admits(FloatBoxOf<Axes> key, KeyFit fit) const {
    if (is_in_degrees) return globe::may_meet_window(with_axes<2>(key), with_axes<2>(box));
    const bool is_exact = fit == KeyFit::exact && !is_lossy;
    FloatBoxOf<Axes> query = box;
    for (std::size_t axis = 2; axis < Axes; ++axis) {
      if (is_open_along(query, axis)) open_along(key, axis);
      if (is_exact && is_open_along(key, axis)) open_along(query, axis);
    }
    return is_exact ? holds(relation, key, query) : may_hold_inside(relation, key, query);
  }
};

}  // namespace spatial::pg
