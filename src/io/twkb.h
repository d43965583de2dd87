// Tiny WKB (TWKB). Ordinates are rounded to a decimal grid, and each is
// written as its difference from the one before, in a zigzag-coded varint. A geometry is laid out as:
//
//   type and XY precision, flags, [Z and M precision], [size of the rest], [box], [count of members, [ids]], content
//
// The members of a multi type go on from each other's last vertex. Those of a collection are whole geometries.
#pragma once

#include <cstdint>
#include <span>

#include "geometry/value.h"
#include "kernel/memory.h"

namespace spatial {

namespace io::twkb {

// The first byte has the type, numbered as in WKB, below the zigzag-coded precision.
constexpr int precision_shift = 4;
constexpr int max_precision = 7;

// The second byte.
constexpr unsigned has_box = 1;
constexpr unsigned has_size = 2;
constexpr unsigned has_ids = 4;
constexpr unsigned has_ordinates = 8;
constexpr unsigned is_empty = 16;

// The third, with has_ordinates.
constexpr unsigned has_z = 1;
constexpr unsigned has_m = 2;
constexpr int z_precision_shift = 2;
constexpr int m_precision_shift = 5;

}  // namespace io::twkb

struct TwkbOptions {
  // Decimals to keep: from -7 to 7 for X and Y, and from 0 to 7 for Z and M.
  int xy_precision = 0;
  int z_precision = 0;
  int m_precision = 0;
  bool with_sizes = false;
  bool with_boxes = false;
};

// Leaves out a vertex that rounds to the one before, unless its line or ring needs it, and a MultiPoint's empty
// members. Refuses an ordinate that is not finite or does not fit the grid.
Bytes write_twkb(const Geometry& geometry, const TwkbOptions& options);
// As the members of a multi type or collection, each with its id. There is at least one, and all have the same frame.
Bytes write_twkb(std::span<const Geometry> members, std::span<const std::int64_t> ids, const TwkbOptions& options);

// Closes open rings, and passes over ids and boxes. Refuses malformed input with the cause and the position.
Value read_twkb(std::span<const std::byte> bytes);

}  // namespace spatial
