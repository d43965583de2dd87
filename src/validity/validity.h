// Validity and simplicity as the standard defines them, decided exactly. Repeated points and empty parts are allowed.
//
// A geodetic value is judged on the globe, where a ring encloses its smaller side.
//
// Contacts are found through the value's tree, or by a sweep where long segments crowd it.
//
// Also public: sweep.h.
#pragma once

#include <optional>
#include <string_view>

#include "geometry/geometry.h"
#include "kernel/memory.h"

namespace spatial {

struct Defect {
  std::string_view reason;  // In PostGIS's words, where it has some.
  XY location;              // Rounded, if it is a crossing.
};

// Some formats draw a hole that touches its shell as a loop of the shell itself. The standard forbids that.
enum class SelfTouch : std::uint8_t { invalid, may_form_hole };

// Up to `limit` defects, and none only if it is valid. Defects of one kind can hide those of a later kind: coordinates,
// then point counts, intersections, nesting, and connection.
Vector<Defect> find_defects(const Geometry& geometry, std::size_t limit, SelfTouch self_touch = SelfTouch::invalid);

inline std::optional<Defect> first_defect(const Geometry& geometry, SelfTouch self_touch = SelfTouch::invalid) {
  const Vector<Defect> defects = find_defects(geometry, 1, self_touch);
  return defects.empty() ? std::nullopt : std::optional(defects.front());
}

// The first path that is malformed, which comes before any defect of the plain form.
std::optional<Defect> first_malformation(const Given& given);

inline bool is_valid(const Geometry& geometry) { return !first_defect(geometry); }

// Whether it meets itself only where its members' boundaries meet. An area is simple if each of its rings is.
bool is_simple(const Geometry& geometry);

// Whether a line is closed and simple. Refuses any other type.
bool is_ring(const Geometry& geometry);

}  // namespace spatial
