#include "edit/quantize.h"
#include "pg/bridge/in_place.h"
#include "structure/summary.h"

namespace spatial::pg {
namespace {

GivenValue quantize_to(const Given& geometry, std::optional<std::int32_t> x, std::optional<std::int32_t> y,
                       std::optional<std::int32_t> z, std::optional<std::int32_t> m) {
  if (!x) refuse("the precision of X must not be NULL");
  return quantize(geometry, {*x, y.value_or(*x), z.value_or(*x), m.value_or(*x)});
}

}  // namespace

SQL_FUNCTION(st_summary, describe_structure)
SQL_FUNCTION_IN_PLACE(st_quantizecoordinates, quantize_to)
SQL_FUNCTION(postgis_hasbbox, needs_box)

}  // namespace spatial::pg
