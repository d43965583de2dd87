// The settings that turn off the extension's plans. docs/join.md and docs/indexes.md describe them.
#pragma once

namespace spatial::pg {

struct PlannerSettings {
  bool join = true;
  bool distance_filter = true;
  bool distance_order = true;
  bool nearest_packing = true;
  bool barrier_filter = true;
};

extern PlannerSettings planner_settings;

void define_planner_settings();

}  // namespace spatial::pg
