// What the tests of the set operations ask of every result.
#pragma once

#include <optional>

#include <array>
#include <span>
#include <string>

#include "overlay/overlay.h"
#include "point_set.h"
#include "relate/relate.h"
#include "shapes.h"
#include "structure/structure.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {

using oracle::Point;
using oracle::PointSet;
using oracle::Rational;

inline bool applies(SetOperation operation, bool in_a, bool in_b) {
  const std::array answers{in_a && in_b, in_a || in_b, in_a && !in_b, in_a != in_b};
  return answers[static_cast<std::size_t>(operation)];
}

inline void expect_well_formed(const Geometry& result, const Precision& precision) {
  EXPECT_TRUE(is_valid(result));
  const Value areas = atoms_of_dimension(result, 2);
  const Value lines = atoms_of_dimension(result, 1);
  const Value points = atoms_of_dimension(result, 0);
  EXPECT_TRUE(is_valid(areas));
  EXPECT_TRUE(is_simple(lines) && matches(lines, areas, Pattern("F********")));
  EXPECT_TRUE(is_simple(points) && disjoint(points, lines) && disjoint(points, areas));
  for (const XY vertex : result.xy()) EXPECT_EQ(precision.round(vertex), vertex);
}

inline Frame random_ordinates(Random& random) { return {.has_z = !random.one_in(3), .has_m = random.one_in(2)}; }

// Whether a result must have an ordinate, or lack it. Nothing where that depends on which inputs its vertices lie on.
inline std::optional<bool> must_have(bool Frame::* has, SetOperation operation, std::span<const Geometry> inputs) {
  if (operation == SetOperation::difference) return inputs.front().frame().*has;
  bool any = false;
  bool all = true;
  for (const Geometry& input : inputs) {
    any |= input.frame().*has;
    all &= input.frame().*has || input.is_empty();
  }
  return !any || all || operation == SetOperation::intersection ? std::optional(any) : std::nullopt;
}

inline std::string describe(SetOperation operation, std::span<const Geometry> inputs, const Precision& precision,
                            const Geometry& result) {
  std::string lines = concat("operation ", static_cast<int>(operation), ", spacing ", precision.spacing(1), " at 1\n");
  for (const Geometry& input : inputs) lines += text(input) + "\n";
  return lines + "gave " + text(result);
}

}  // namespace spatial
