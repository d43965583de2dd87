// How the server reads a geography, and its casts. The writers are those of geometry.
#include "pg/type/geography.h"

#include "globe/spheroid_text.h"
#include "io/io.h"
#include "pg/bridge/bad_input.h"
#include "pg/bridge/in_place.h"
#include "pg/srs/reference_systems.h"
#include "pg/srs/registered.h"
#include "pg/type/message.h"
#include "pg/type/modifier.h"

namespace spatial::pg {
namespace {

[[noreturn]] void refuse_system(std::int32_t srid) {
  throw Error(Fault::invalid_argument, concat("SRID ", srid, " is not a system of longitude and latitude in degrees"),
              "ST_Transform(geom, 4326) converts a geometry to one that geography accepts.");
}

std::int32_t parse_modifier(Datum words) {
  Modifier modifier = Modifier::parse(words);
  modifier.frame.srid = geodetic_srid(modifier.frame.srid);
  return modifier.pack();
}

}  // namespace

std::int32_t geodetic_srid(std::int32_t srid) {
  if (srid == unknown_srid || srid == wgs84_srid) return wgs84_srid;
  if (!may_be_geography(srid)) refuse_system(srid);
  return srid;
}

GivenValue to_geography(const Given& geometry) { return globe::to_geodetic(geometry, geodetic_srid(geometry.srid())); }

const globe::Spheroid& figure_of(std::int32_t srid, Figure figure) {
  static const globe::Spheroid& wgs84 = globe::Spheroid::wgs84();
  static const globe::Spheroid wgs84_sphere = wgs84.mean_sphere();
  if (srid == wgs84_srid) return figure == Figure::spheroid ? wgs84 : wgs84_sphere;

  const ReferenceSystem& system = find_reference_system(srid);
  if (!system.is_geographic || !system.ellipsoid) refuse_system(srid);
  const globe::Spheroid& spheroid =
      globe::recent_spheroid(system.ellipsoid->semi_major_axis, system.ellipsoid->inverse_flattening);
  return figure == Figure::spheroid ? spheroid : globe::recent_spheroid(spheroid.mean_radius(), 0);
}

SQL_FUNCTION(geography_in, [](CStringView input, Oid /*type*/, std::int32_t typmod, FunctionCallInfo fcinfo) {
  return read_softly(fcinfo, [&] { return to_geography(apply_modifier(read_text_as_given(input.text), typmod)); });
})
SQL_FUNCTION(geography_recv, [](StringInfo message, Oid /*type*/, std::int32_t typmod) {
  return to_geography(apply_modifier(read_wkb_as_given(take_rest(message)), typmod));
})
SQL_FUNCTION(geography_typmod_in, parse_modifier)

SQL_FUNCTION_IN_PLACE(geography_geometry, to_geography)
SQL_FUNCTION_IN_PLACE(geometry_geography, globe::to_planar)

}  // namespace spatial::pg
