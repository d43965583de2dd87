// Geometries to and from the formats that other programs use. docs/input-output.md describes each.
//
// WKB gives back every bit that was written. WKT does too, except that it has only one NaN. A reader never guesses:
// it refuses malformed input with the cause and the position, and allocates in proportion to the input's size,
// whatever its counts claim. Readers make planar values; writers take geodetic ones too. All text is UTF-8.
//
// A writer that takes a Given has a way to write arcs. A reader "as given" keeps them, and its namesake gives the
// plain form.
//
// Also public: crs_name.h, features.h, number.h, scanner.h, sexagesimal.h, text_writer.h, twkb.h, wkb.h, x3d.h.
// Also public: xml_writer.h.
#pragma once

#include <bit>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "geometry/builder.h"

namespace spatial {

// The most digits to write after the decimal point. With no limit, the fewest that read back to the same double.
using Decimals = std::optional<int>;

// WKT, EWKT, hex WKB or GeoJSON, whichever it is.
GivenValue read_text_as_given(std::string_view text);
inline Value read_text(std::string_view text) { return plain(read_text_as_given(text)); }

// Takes EWKT too, and SQL Server's NULL for Z. Refuses malformed paths, which in this format are typing mistakes.
GivenValue read_wkt_as_given(std::string_view text);
inline Value read_wkt(std::string_view text) { return plain(read_wkt_as_given(text)); }
std::string write_wkt(const Given& geometry, Decimals decimals = {});
std::string write_ewkt(const Given& geometry, Decimals decimals = {});

// A type's name with what follows it, as in "PointZM".
struct TaggedName {
  std::string_view name;
  bool has_z = false;
  bool has_m = false;
};
TaggedName split_ordinate_tag(std::string_view word);

// Only the extended dialect carries an SRID.
enum class WkbDialect : std::uint8_t { iso, extended };

// These take both dialects and both byte orders. Hex is the form of dumps, so it keeps every malformation.
GivenValue read_wkb_as_given(std::span<const std::byte> bytes, Tolerated tolerated = Tolerated::everything);
inline Value read_wkb(std::span<const std::byte> bytes) { return plain(read_wkb_as_given(bytes, Tolerated::joints)); }
GivenValue read_hex_wkb_as_given(std::string_view text);
Bytes write_wkb(const Given& geometry, WkbDialect dialect, std::endian order = std::endian::little);
std::string write_hex_ewkb(const Given& geometry, std::endian order = std::endian::little);

// The same two into the caller's memory, which has exactly the size given. The sizes refuse more than 1 GB.
std::size_t wkb_size(const Given& geometry, WkbDialect dialect);
void write_wkb(const Given& geometry, WkbDialect dialect, std::endian order, std::span<std::byte> to);
std::size_t hex_ewkb_size(const Given& geometry);
void write_hex_ewkb(const Given& geometry, std::endian order, std::span<std::byte> to);

// How GeoJSON and GML name a reference system.
struct CrsName {
  std::string authority;
  std::int32_t code = 0;

  std::string short_form() const { return concat(authority, ':', code); }
  std::string urn() const { return concat("urn:ogc:def:crs:", authority, "::", code); }
};

struct GeoJsonDefaults {
  std::int32_t srid = unknown_srid;  // For text without a "crs" member.
  // For authorities other than EPSG and ESRI, whose codes are SRIDs.
  std::optional<std::int32_t> (*find_srid)(const CrsName&) = nullptr;
};

// Takes a geometry or a Feature, and keeps malformed paths. Gives nothing for null, or for a Feature whose geometry is
// null.
std::optional<GivenValue> read_geojson_as_given(std::string_view text, const GeoJsonDefaults& defaults = {});
inline std::optional<Value> read_geojson(std::string_view text, const GeoJsonDefaults& defaults = {}) {
  std::optional<GivenValue> given = read_geojson_as_given(text, defaults);
  return given ? std::optional(plain(std::move(*given))) : std::nullopt;
}

// The formats from here on have no M, and leave out empty members where they have no way to write them.

struct GeoJsonOptions {
  Decimals decimals{};
  bool with_box = false;
  std::string_view crs{};  // Empty: no "crs" member.
};
// Refuses NaN and infinities, which JSON lacks. Keeps malformed paths, unless curves call for the plain form.
std::string write_geojson(const Given& geometry, const GeoJsonOptions& options = {});
std::string quote_json(std::string_view text);

struct GmlOptions {
  enum class Version : std::uint8_t { two, three };

  Version version = Version::two;
  Decimals decimals{};
  std::string_view prefix = "gml";
  std::string_view srs_name{};  // Empty: no attribute.
  bool envelope_only = false;
  // The rest are for version 3.
  std::string_view id{};
  bool with_dimension = true;
  bool lines_as_curves = true;
  bool latitude_first = false;
};
// These give nothing for an empty geometry. KML takes longitudes and latitudes on WGS 84.
std::optional<std::string> write_gml(const Given& geometry, const GmlOptions& options);
std::optional<std::string> write_kml(const Geometry& geometry, Decimals decimals, std::string_view prefix);

// Path data for lines and areas, and attributes for points. Y is negated, since SVG's points down.
enum class SvgMoves : std::uint8_t { absolute, relative };
std::string write_svg(const Given& geometry, SvgMoves moves, Decimals decimals);

// The geohash of the centre of a geometry's box. With no length, that of a cell with the whole box inside it.
std::optional<std::string> write_geohash(const Geometry& geometry, std::optional<std::size_t> length);
Box read_geohash(std::string_view hash);

// Google's encoded polylines. Takes a LineString or a MultiPoint, and gives a LineString of SRID 4326.
std::string write_polyline(const Geometry& geometry, int decimals);
Value read_polyline(std::string_view text, int decimals);

}  // namespace spatial
