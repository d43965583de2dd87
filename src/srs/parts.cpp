#include "srs/parts.h"

#include <proj_experimental.h>

namespace spatial::srs {

namespace {

ProjObject unbound(const PJ* crs) {
  return ProjObject(proj_get_type(crs) == PJ_TYPE_BOUND_CRS ? proj_get_source_crs(nullptr, crs)
                                                            : proj_clone(nullptr, crs));
}

}  // namespace

ProjObject horizontal_part(const PJ* crs) {
  ProjObject whole = unbound(crs);
  if (proj_get_type(whole.get()) != PJ_TYPE_COMPOUND_CRS) return whole;
  return horizontal_part(ProjObject(proj_crs_get_sub_crs(nullptr, whole.get(), 0)).get());
}

PJ_TYPE horizontal_type(const PJ* crs) { return proj_get_type(horizontal_part(crs).get()); }

bool is_geocentric(const PJ* crs) { return horizontal_type(crs) == PJ_TYPE_GEOCENTRIC_CRS; }

bool is_compound(const PJ* crs) { return proj_get_type(unbound(crs).get()) == PJ_TYPE_COMPOUND_CRS; }

bool has_heights(const PJ* crs) {
  if (is_geocentric(crs)) return false;
  if (is_compound(crs)) return true;
  const ProjObject axes(proj_crs_get_coordinate_system(nullptr, unbound(crs).get()));
  return axes && proj_cs_get_axis_count(nullptr, axes.get()) == 3;
}

ProjObject without_heights(const PJ* crs) {
  return ProjObject(has_heights(crs) ? proj_crs_demote_to_2D(nullptr, nullptr, crs) : proj_clone(nullptr, crs));
}

ProjObject geographic_twin(const PJ* geocentric) {
  if (proj_get_type(geocentric) == PJ_TYPE_BOUND_CRS) {
    return geographic_twin(ProjObject(proj_get_target_crs(nullptr, geocentric)).get());
  }
  ProjObject datum(proj_crs_get_datum(nullptr, geocentric));
  if (!datum) datum.reset(proj_crs_get_datum_ensemble(nullptr, geocentric));
  const ProjObject axes(
      proj_create_ellipsoidal_3D_cs(nullptr, PJ_ELLPS3D_LATITUDE_LONGITUDE_HEIGHT, nullptr, 0, nullptr, 0));
  return ProjObject(proj_create_geographic_crs_from_datum(nullptr, proj_get_name(geocentric), datum.get(), axes.get()));
}

}  // namespace spatial::srs
