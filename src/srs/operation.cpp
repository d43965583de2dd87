#include "srs/operation.h"

#include <cmath>
#include <string>

#include "srs/sandbox.h"

namespace spatial::srs {
namespace {

// PROJ then complains of the cause. A choice among several operations has no type, and holds only usable ones.
bool lacks_formula(PJ_CONTEXT* context, const PJ* operation) {
  return proj_get_type(operation) != PJ_TYPE_UNKNOWN &&
         proj_as_proj_string(context, operation, PJ_PROJ_5, nullptr) == nullptr;
}

// The second step of a pipeline that only turns degrees into radians and projects them, or else null.
PJ* lone_projection(PJ_CONTEXT* context, const PJ* operation) {
  constexpr std::string_view to_radians = "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step ";
  if (proj_get_type(operation) == PJ_TYPE_UNKNOWN) return nullptr;
  const char* pipeline = proj_as_proj_string(context, operation, PJ_PROJ_5, nullptr);
  if (pipeline == nullptr || !std::string_view(pipeline).starts_with(to_radians)) return nullptr;
  const std::string rest = pipeline + to_radians.size();
  if (!rest.starts_with("+proj=") || rest.find("+step") != std::string::npos) return nullptr;
  ProjObject projection(proj_create(context, rest.c_str()));
  const bool projects = projection && proj_angular_input(projection.get(), PJ_FWD) != 0 &&
                        proj_angular_output(projection.get(), PJ_FWD) == 0;
  return projects ? projection.release() : nullptr;
}

}  // namespace

Operation::Operation(std::string_view failure, const PJ* from, const PJ* to) {
  operation_ = make_confined(failure, [&](PJ_CONTEXT* context) {
    const ProjObject as_defined(proj_create_crs_to_crs_from_pj(context, from, to, nullptr, nullptr));
    const bool is_usable = as_defined && !lacks_formula(context, as_defined.get());
    ProjObject east_first(is_usable ? proj_normalize_for_visualization(context, as_defined.get()) : nullptr);
    PJ* projection = east_first ? lone_projection(context, east_first.get()) : nullptr;
    if (projection == nullptr) return east_first.release();
    scale_ = proj_torad(1);
    return projection;
  });
}

void Operation::run(std::span<XY> xy, std::span<double> z) const {
  for (XY& point : xy) point = point * scale_;
  const MemoryWatch memory;
  proj_trans_generic(operation_.get(), PJ_FWD, &xy[0].x, sizeof(XY), xy.size(), &xy[0].y, sizeof(XY), xy.size(),
                     z.data(), sizeof(double), z.size(), nullptr, 0, 0);
  memory.check();
}

int Operation::error_at(const Vertex& vertex) const {
  constexpr double no_epoch = HUGE_VAL;
  proj_errno_reset(operation_.get());
  proj_trans(operation_.get(), PJ_FWD, proj_coord(vertex.xy.x * scale_, vertex.xy.y * scale_, vertex.z, no_epoch));
  return proj_errno_reset(operation_.get());
}

}  // namespace spatial::srs
