// The type spheroid, and the measures on the globe that take a geometry.
#include "globe/spheroid_text.h"
#include "pg/bridge/bad_input.h"
#include "pg/bridge/function.h"
#include "pg/type/geography.h"

namespace spatial::pg {

using globe::NamedSpheroid;

template <>
inline constexpr bool is_stored_plainly<NamedSpheroid> = true;

namespace {

std::optional<double> distance_on(const Geometry& a, const Geometry& b, const globe::Spheroid& spheroid) {
  geodetic_srid(a.srid());  // Refuses what is not in degrees.
  return globe::distance_of_planar(a, b, spheroid);
}

const globe::Spheroid& figure_for(const Geometry& geometry, Figure figure) {
  return figure_of(geometry.srid() == unknown_srid ? wgs84_srid : geometry.srid(), figure);
}

template <globe::Heights heights>
double length_on(const Geometry& geometry, const NamedSpheroid& spheroid) {
  if (geometry.type() == Type::point && !geometry.has_z()) return 0;
  return globe::length_of_paths(geometry, spheroid.figure(), heights);
}

}  // namespace

SQL_FUNCTION(spheroid_in, [](CStringView input, FunctionCallInfo fcinfo) {
  return read_softly(fcinfo, [&] { return NamedSpheroid::parse(input.text); });
})
SQL_FUNCTION(spheroid_out, [](const NamedSpheroid& spheroid) { return CString{spheroid.text()}; })

SQL_FUNCTION(st_distancesphere, [](const Geometry& a, const Geometry& b, std::optional<double> radius) {
  return distance_on(a, b, radius ? globe::recent_spheroid(*radius, 0) : figure_for(a, Figure::sphere));
})
SQL_FUNCTION(st_distancespheroid, [](const Geometry& a, const Geometry& b, std::optional<NamedSpheroid> spheroid) {
  return distance_on(a, b, spheroid ? spheroid->figure() : figure_for(a, Figure::spheroid));
})
SQL_FUNCTION(spheroid_least_radius, [](const NamedSpheroid& spheroid) { return spheroid.figure().least_radius(); })
SQL_FUNCTION(st_lengthspheroid, length_on<globe::Heights::counted>)
SQL_FUNCTION(st_length2dspheroid, length_on<globe::Heights::ignored>)

}  // namespace spatial::pg
