// The settings that turn off what the planner makes of distances and of hidden rows. docs/indexes.md describes them.
#pragma once

namespace spatial::pg {

struct PlannerSettings {
  bool distance_filter = true;
  bool distance_order = true;
  bool nearest_packing = true;
  bool barrier_filter = true;
};

extern PlannerSettings planner_settings;

void define_planner_settings();

}  // namespace spatial::pg
