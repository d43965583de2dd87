#include "srs/axes.h"

#include <string>

#include "kernel/error.h"
#include "srs/parts.h"
#include "srs/sandbox.h"

namespace spatial::srs {
namespace {

struct FirstAxis {
  std::string name;
  double unit = 0;
};

FirstAxis first_axis(const PJ* crs) {
  const ProjObject axes(proj_crs_get_coordinate_system(nullptr, crs));
  const char* name = "";
  double unit = 0;
  if (axes) proj_cs_get_axis_info(nullptr, axes.get(), 0, &name, nullptr, nullptr, &unit, nullptr, nullptr, nullptr);
  return {name, unit};
}

}  // namespace

// Directions would not tell the order: both axes of a polar system point north, or both south.
Axes axes_of(const RegisterEntry& entry) {
  const std::string code = concat(entry.authority, ':', entry.code);
  const std::string failure = "cannot read the axes of " + code;
  const ProjObject crs =
      make_confined(failure, [&](PJ_CONTEXT* context) { return proj_create(context, code.c_str()); });
  const ProjObject horizontal =
      make_confined(failure, [&](PJ_CONTEXT*) { return horizontal_part(crs.get()).release(); });
  const ProjObject east_first = make_confined(
      failure, [&](PJ_CONTEXT* context) { return proj_normalize_for_visualization(context, horizontal.get()); });
  const FirstAxis first = first_axis(horizontal.get());
  const PJ_TYPE type = proj_get_type(horizontal.get());
  const bool is_geographic = type == PJ_TYPE_GEOGRAPHIC_2D_CRS || type == PJ_TYPE_GEOGRAPHIC_3D_CRS;
  return {.are_swapped = first.name != first_axis(east_first.get()).name,
          .has_three = has_heights(crs.get()) || is_geocentric(crs.get()),
          .is_geographic = is_geographic,
          .metres_per_unit = is_geographic ? std::nullopt : std::optional(first.unit)};
}

}  // namespace spatial::srs
