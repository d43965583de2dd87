// What happens when a backend loads the library.
#include "pg/bridge/guard.h"
#include "pg/bridge/memory_setting.h"
#include "pg/bridge/toast_cache.h"
#include "pg/join/join.h"
#include "pg/planner/scan_paths.h"
#include "pg/planner/set_scan.h"
#include "pg/planner/settings.h"

extern "C" {
#include <utils/guc.h>

PG_MODULE_MAGIC;

PGDLLEXPORT void _PG_init();  // NOLINT(bugprone-reserved-identifier): the server chose the name.
}

void _PG_init() {
  spatial::pg::install_interrupt_hook();
  spatial::pg::define_cache_settings();
  spatial::pg::define_memory_setting();
  spatial::pg::install_spatial_join();
  spatial::pg::define_planner_settings();
  spatial::pg::install_scan_paths();
  spatial::pg::install_set_scan();
  MarkGUCPrefixReserved("spatial");
}
