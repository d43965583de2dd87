#include "pg/srs/restore.h"

#include <cmath>

#include "edit/edit.h"
#include "pg/bridge/server.h"

extern "C" {
#include <utils/guc.h>
}

namespace spatial::pg {

bool is_restoring() { return !check_function_bodies; }

GivenValue stand_in_for_transformed(const Given& geometry, std::int32_t srid) {
  constexpr double reach = 45;  // Well within the range of latitudes.
  double farthest = reach;
  for (const XY point : geometry.xy()) farthest = std::max({farthest, std::abs(point.x), std::abs(point.y)});
  const double factor = reach / farthest;
  return GivenValue::copy_of(apply(Affine::scaling({{factor, factor}, 1, 1}), geometry), srid);
}

}  // namespace spatial::pg
