// Geometries to and from the formats that other programs use. docs/input-output.md describes each.
//
// WKB gives back every bit that was written. WKT does too, except that it has only one NaN. A reader never guesses:
// it refuses malformed input with the cause and the position, and allocates in proportion to the input's size,
// whatever its counts claim. Readers make planar values; writers take geodetic ones too. All text is UTF-8.
#pragma once

#include <bit>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "geometry/value.h"

namespace spatial {

// The most digits to write after the decimal point. With no limit, the fewest that read back to the same double.
using Decimals = std::optional<int>;

// WKT, EWKT or hex WKB, whichever it is.
Value read_text(std::string_view text);

// Takes EWKT too.
Value read_wkt(std::string_view text);
std::string write_wkt(const Geometry& geometry, Decimals decimals = {});
std::string write_ewkt(const Geometry& geometry, Decimals decimals = {});

// A type's name with what follows it, as in "PointZM".
struct TaggedName {
  std::string_view name;
  bool has_z = false;
  bool has_m = false;
};
TaggedName split_ordinate_tag(std::string_view word);

// Only the extended dialect carries an SRID.
enum class WkbDialect : std::uint8_t { iso, extended };

// These take both dialects and both byte orders.
Value read_wkb(std::span<const std::byte> bytes);
Value read_hex_wkb(std::string_view text);
Bytes write_wkb(const Geometry& geometry, WkbDialect dialect, std::endian order = std::endian::little);
std::string write_hex_ewkb(const Geometry& geometry, std::endian order = std::endian::little);

}  // namespace spatial
