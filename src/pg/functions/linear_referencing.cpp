#include "linear_referencing/linear_referencing.h"

#include "pg/bridge/in_place.h"

namespace spatial::pg {
namespace {

template <double Approach::* aspect>
std::optional<double> at_closest_approach(const Geometry& a, const Geometry& b) {
  const std::optional<Approach> closest = closest_approach(a, b);
  return closest ? std::optional((*closest).*aspect) : std::nullopt;
}

bool approaches_within(const Geometry& a, const Geometry& b, double radius) {
  if (!(radius >= 0)) refuse("the distance must be 0 or more, not ", radius);
  const std::optional<Approach> closest = closest_approach(a, b);
  return closest && closest->distance <= radius;
}

}  // namespace

SQL_FUNCTION_IN_PLACE(st_lineinterpolatepoint, [](const Geometry& line, double fraction) {
  return point_at_fraction(line, fraction, Metric::planar);
})
SQL_FUNCTION_IN_PLACE(st_3dlineinterpolatepoint, [](const Geometry& line, double fraction) {
  return point_at_fraction(line, fraction, Metric::spatial);
})
SQL_FUNCTION_IN_PLACE(st_lineinterpolatepoints, [](const Geometry& line, double fraction, bool repeat) {
  return repeat ? points_at_fractions(line, fraction) : point_at_fraction(line, fraction, Metric::planar);
})
SQL_FUNCTION(st_linelocatepoint, fraction_nearest)
SQL_FUNCTION_IN_PLACE(st_linesubstring,
                      [](const Geometry& lines, double from, double to) { return line_substring(lines, from, to); })

SQL_FUNCTION_IN_PLACE(st_addmeasure, add_measures)
SQL_FUNCTION(st_interpolatepoint, measure_nearest)
SQL_FUNCTION_IN_PLACE(st_locatealong,
                      [](const Geometry& g, double m, double offset) { return locate_between(g, m, m, offset); })
SQL_FUNCTION_IN_PLACE(st_locatebetween, locate_between)
SQL_FUNCTION_IN_PLACE(st_locatebetweenelevations, locate_between_heights)

SQL_FUNCTION(st_isvalidtrajectory, is_trajectory)
SQL_FUNCTION(st_closestpointofapproach, at_closest_approach<&Approach::time>)
SQL_FUNCTION(st_distancecpa, at_closest_approach<&Approach::distance>)
SQL_FUNCTION(st_cpawithin, approaches_within)

}  // namespace spatial::pg
