#include "geometry/loan.h"
#include "pg/bridge/in_place.h"
#include "structure/structure.h"

namespace spatial::pg {
namespace {

// `type` is 1 for points, 2 for lines, 3 for areas, or 0 for the highest there is.
Value extract_by_type(const Geometry& geometry, std::optional<std::int32_t> type) {
  const std::int32_t code = type.value_or(0);
  if (code < 0 || code > 3) refuse("the type must be 1 (points), 2 (lines) or 3 (polygons), not ", code);
  if (code != 0) return atoms_of_dimension(geometry, code - 1);
  return geometry.is_empty() ? unchanged(geometry) : atoms_of_dimension(geometry, geometry.dimension());
}

Value force_edition(const Geometry& geometry, std::optional<std::string_view> version) {
  const std::string_view edition = version.value_or("1.1");
  if (edition.starts_with("1.2")) return unchanged(geometry);
  if (!edition.starts_with("1.1")) refuse("the version must be 1.1 or 1.2, not \"", edition, '"');
  return as_basic_types(geometry);
}

bool is_flat(format::Tag tag) { return !tag.has_z() && !tag.has_m(); }

}  // namespace

SQL_FUNCTION(st_setsrid, [](Datum g, std::int32_t srid) { return with_srid(g, checked_srid(srid)); })

SQL_EDIT(st_force2d, is_flat, [](const Given& g) { return with_ordinates(g, false, false); })
SQL_FUNCTION_IN_PLACE(st_force3d, [](const Given& g, double z) { return with_ordinates(g, true, false, {{}, z, 0}); })
SQL_FUNCTION_IN_PLACE(st_force3dm, [](const Given& g, double m) { return with_ordinates(g, false, true, {{}, 0, m}); })
SQL_FUNCTION_IN_PLACE(st_force4d,
                      [](const Given& g, double z, double m) { return with_ordinates(g, true, true, {{}, z, m}); })

SQL_FUNCTION_IN_PLACE(st_multi, [](const Given& g) { return as_multi(g); })
SQL_FUNCTION_IN_PLACE(st_forcecollection, as_collection)
SQL_FUNCTION_IN_PLACE(st_forcesfs, force_edition)
SQL_FUNCTION_IN_PLACE(st_points, as_multi_point)
SQL_FUNCTION_IN_PLACE(st_collectionextract, extract_by_type)
SQL_FUNCTION_IN_PLACE(st_collectionhomogenize, homogenize)
SQL_FUNCTION_IN_PLACE(st_normalize, normalize)

}  // namespace spatial::pg
