#include "pg/bridge/in_place.h"
#include "pg/functions/boxes.h"
#include "simplify/filter.h"

namespace spatial::pg {
namespace {

Value filter_by_m(const Geometry& geometry, std::optional<double> low, std::optional<double> high,
                  std::optional<bool> keeps_m) {
  return filter_by_measure(geometry, low.value_or(-infinity), high.value_or(infinity), keeps_m.value_or(false));
}

}  // namespace

SQL_FUNCTION_IN_PLACE(st_filterbym, filter_by_m)
SQL_FUNCTION_IN_PLACE(st_removesmallparts, remove_small_parts)
SQL_FUNCTION_IN_PLACE(st_removeirrelevantpointsforview, [](const Geometry& g, const Box& view, bool is_cartesian) {
  return remove_out_of_view(g, view, is_cartesian ? OutOfView::clear_of_box : OutOfView::beyond_one_side);
})

}  // namespace spatial::pg
