#include "pg/planner/settings.h"

#include "pg/bridge/server.h"

extern "C" {
#include <utils/guc.h>
}

namespace spatial::pg {

PlannerSettings planner_settings;

void define_planner_settings() {
  const auto define = [](const char* name, bool& value, const char* description) {
    DefineCustomBoolVariable(name, description, nullptr, &value, value, PGC_USERSET, GUC_EXPLAIN, nullptr, nullptr,
                             nullptr);
  };
  define("spatial.enable_join", planner_settings.join, "Enables the planner's use of spatial join plans.");
  define("spatial.enable_distance_filter", planner_settings.distance_filter,
         "Enables index scans and spatial joins for comparisons of a distance.");
  define("spatial.enable_distance_order", planner_settings.distance_order,
         "Enables index scans for ordering by a distance function.");
  define("spatial.enable_nearest_packing", planner_settings.nearest_packing,
         "Enables packing rows into memory for repeated searches of the nearest.");
  define("spatial.enable_barrier_filter", planner_settings.barrier_filter,
         "Enables index scans for spatial predicates under row security and security barriers.");
}

}  // namespace spatial::pg
