// One pass of the engine over two sets of inputs. The public operations choose its inputs and its rule.
#pragma once

#include "arrangement/arrangement.h"
#include "overlay/overlay.h"

namespace spatial {

// Whether something that these operands hold is in the result.
constexpr bool is_kept(SetOperation operation, Label label) {
  switch (operation) {
    case SetOperation::intersection: return label == (first_operand | second_operand);
    case SetOperation::union_: return label != 0;
    case SetOperation::difference: return label == first_operand;
    case SetOperation::symmetric_difference: return label == first_operand || label == second_operand;
  }
  return false;
}

// What a result holds besides areas.
enum class Extras : std::uint8_t {
  none,
  lines_and_points,
  collapses_too,  // Also the stretches of ring that have no area beside them.
};

// Of all the inputs, or max_vertices if that is less.
std::size_t vertex_count(std::span<const Geometry> inputs);

struct Combination {
  SetOperation operation = SetOperation::union_;
  std::span<const Geometry> first;  // Each operand is one geometry, except in a union.
  std::span<const Geometry> second;
  Precision precision;
  Extras extras = Extras::none;
  // For a union: what goes through the graph in place of `first`, if some of its areas are united already.
  std::span<const Geometry> partly_united = {};

  // The result's SRID, and the ordinates that it may have. Refuses inputs that are not finite.
  Frame frame() const;

  Value run(Type if_empty = Type::polygon) const;
};

// A sliver that the rounding of crossings flattens does not turn a union or a difference of areas into a collection.
inline Extras usual_extras(SetOperation operation, const Precision& precision) {
  return precision.is_full() && operation != SetOperation::intersection ? Extras::lines_and_points
                                                                        : Extras::collapses_too;
}

// The union of the inputs in one pass.
inline Value dissolve(std::span<const Geometry> inputs, const Precision& precision, Extras extras) {
  return Combination{SetOperation::union_, inputs, {}, precision, extras}.run();
}
inline Value dissolve(const Geometry& input, const Precision& precision, Extras extras) {
  return dissolve(alone(input), precision, extras);
}

}  // namespace spatial
