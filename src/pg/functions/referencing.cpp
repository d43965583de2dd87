#include "referencing/referencing.h"

#include "pg/bridge/function.h"

namespace spatial::pg {

SQL_FUNCTION(st_lineinterpolatepoint,
             [](const Geometry& line, double fraction) { return point_at_fraction(line, fraction, Metric::planar); })
SQL_FUNCTION(st_3dlineinterpolatepoint,
             [](const Geometry& line, double fraction) { return point_at_fraction(line, fraction, Metric::spatial); })
SQL_FUNCTION(st_lineinterpolatepoints, [](const Geometry& line, double fraction, bool repeat) {
  return repeat ? points_at_fractions(line, fraction) : point_at_fraction(line, fraction, Metric::planar);
})
SQL_FUNCTION(st_linelocatepoint, fraction_nearest)
SQL_FUNCTION(st_linesubstring, line_substring)

SQL_FUNCTION(st_addmeasure, add_measures)
SQL_FUNCTION(st_interpolatepoint, measure_nearest)
SQL_FUNCTION(st_locatealong, [](const Geometry& g, double m, double offset) { return locate_between(g, m, m, offset); })
SQL_FUNCTION(st_locatebetween, locate_between)
SQL_FUNCTION(st_locatebetweenelevations, locate_between_heights)

}  // namespace spatial::pg
