// WKT and WKB.
#include "geometry/relabel.h"
#include "io/io.h"
#include "io/scanner.h"
#include "kernel/text.h"
#include "pg/bridge/in_place.h"
#include "pg/type/well_known_binary.h"

namespace spatial::pg {
namespace {

using Binary = std::span<const std::byte>;
using OptionalSrid = std::optional<std::int32_t>;
using OrderName = std::optional<std::string_view>;

std::endian byte_order(OrderName name) {
  if (!name || equals_ignoring_case(*name, "NDR")) return std::endian::little;
  if (equals_ignoring_case(*name, "XDR")) return std::endian::big;
  refuse("the byte order is NDR (little-endian) or XDR (big-endian), not ", io::excerpt(*name));
}

GivenValue from_wkt(std::string_view text, const OptionalSrid& srid) {
  GivenValue value = read_wkt_as_given(text);
  if (srid) value = relabelled(std::move(value), checked_srid(*srid));
  return value;
}

GivenValue from_wkb(Binary bytes, const OptionalSrid& srid) {
  GivenValue value = read_wkb_as_given(bytes, Tolerated::joints);
  if (srid) value = relabelled(std::move(value), checked_srid(*srid));
  return value;
}

std::optional<GivenValue> only(Type type, GivenValue value) {
  return value.type() == type ? std::optional(std::move(value)) : std::nullopt;
}

template <Type Wanted>
std::optional<GivenValue> typed_from_wkt(std::string_view text, OptionalSrid srid) {
  return only(Wanted, from_wkt(text, srid));
}

template <Type Wanted>
std::optional<GivenValue> typed_from_wkb(Binary bytes, OptionalSrid srid) {
  return only(Wanted, from_wkb(bytes, srid));
}

}  // namespace

SQL_FUNCTION(st_astext, write_wkt)
SQL_FUNCTION(st_astext_text, [](std::string_view text) { return write_wkt(read_text_as_given(text)); })
SQL_FUNCTION(st_asewkt, write_ewkt)
SQL_FUNCTION(st_asewkt_text, [](std::string_view text) { return write_ewkt(read_text_as_given(text)); })
SQL_FUNCTION(st_asbinary,
             [](const Given& g, OrderName order) { return wkb_bytea(g, WkbDialect::iso, byte_order(order)); })
SQL_FUNCTION(st_asewkb,
             [](const Given& g, OrderName order) { return wkb_bytea(g, WkbDialect::extended, byte_order(order)); })
SQL_FUNCTION(st_ashexewkb, [](const Given& g, OrderName order) { return hex_ewkb_text(g, byte_order(order)); })

SQL_FUNCTION_IN_PLACE(st_geomfromtext, from_wkt)
SQL_FUNCTION_IN_PLACE(st_geomfromewkt, read_text_as_given)
SQL_FUNCTION_IN_PLACE(st_geomfromwkb, from_wkb)

SQL_FUNCTION_IN_PLACE(st_pointfromtext, typed_from_wkt<Type::point>)
SQL_FUNCTION_IN_PLACE(st_pointfromwkb, typed_from_wkb<Type::point>)
SQL_FUNCTION_IN_PLACE(st_linefromtext, typed_from_wkt<Type::line_string>)
SQL_FUNCTION_IN_PLACE(st_linefromwkb, typed_from_wkb<Type::line_string>)
SQL_FUNCTION_IN_PLACE(st_polyfromtext, typed_from_wkt<Type::polygon>)
SQL_FUNCTION_IN_PLACE(st_polyfromwkb, typed_from_wkb<Type::polygon>)
SQL_FUNCTION_IN_PLACE(st_mpointfromtext, typed_from_wkt<Type::multi_point>)
SQL_FUNCTION_IN_PLACE(st_mpointfromwkb, typed_from_wkb<Type::multi_point>)
SQL_FUNCTION_IN_PLACE(st_mlinefromtext, typed_from_wkt<Type::multi_line_string>)
SQL_FUNCTION_IN_PLACE(st_mlinefromwkb, typed_from_wkb<Type::multi_line_string>)
SQL_FUNCTION_IN_PLACE(st_mpolyfromtext, typed_from_wkt<Type::multi_polygon>)
SQL_FUNCTION_IN_PLACE(st_mpolyfromwkb, typed_from_wkb<Type::multi_polygon>)
SQL_FUNCTION_IN_PLACE(st_geomcollfromtext, typed_from_wkt<Type::collection>)
SQL_FUNCTION_IN_PLACE(st_geomcollfromwkb, typed_from_wkb<Type::collection>)

}  // namespace spatial::pg
