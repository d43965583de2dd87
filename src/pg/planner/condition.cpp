#include "pg/planner/condition.h"

#include "curve/curve.h"
#include "distance/distance.h"
#include "pg/bridge/loaded_geometry.h"
#include "pg/bridge/own_objects.h"
#include "pg/index/full_box.h"
#include "pg/planner/distance_call.h"
#include "relate/relate.h"
#include "structure/structure.h"

extern "C" {
#include <nodes/makefuncs.h>
#include <nodes/nodeFuncs.h>
#include <utils/lsyscache.h>
}

namespace spatial::pg {
namespace {

// These make tests of values as given, with the gate where the engine needs it.
template <bool (*test)(const Geometry&, const Geometry&, double)>
bool with_radius(const Given& a, const Given& b, double radius) {
  return test(LoadedGeometry(a).get(), LoadedGeometry(b).get(), radius);
}

template <bool (*test)(const Geometry&, const Geometry&)>
bool without_radius(const Given& a, const Given& b, double /*radius*/) {
  return test(LoadedGeometry(a).get(), LoadedGeometry(b).get());
}

bool are_exactly_equal(const Given& a, const Given& b, double /*radius*/) { return equals_exactly(a, b); }

template <BoxRelation relation>
constexpr Predicate in_all_axes(std::string_view name) {
  return {name, relation, without_radius<holds_in_all_axes<relation>>, false};
}

template <BoxRelation relation>
constexpr Predicate in_space(std::string_view name) {
  return {name, relation, without_radius<holds_in_space<relation>>, false};
}

constexpr auto predicates = std::to_array<Predicate>({
    {"geometry_overlaps", BoxRelation::overlaps},
    {"geography_overlaps", BoxRelation::overlaps},
    {"geography_may_equal", BoxRelation::same},
    {"geometry_contains", BoxRelation::contains},
    {"geometry_within", BoxRelation::within},
    {"geometry_same", BoxRelation::same},
    in_all_axes<BoxRelation::overlaps>("geometry_overlaps_nd"),
    in_all_axes<BoxRelation::same>("geometry_same_nd"),
    in_all_axes<BoxRelation::contains>("geometry_contains_nd"),
    in_all_axes<BoxRelation::within>("geometry_within_nd"),
    in_space<BoxRelation::overlaps>("geometry_overlaps_3d"),
    in_space<BoxRelation::same>("geometry_same_3d"),
    in_space<BoxRelation::contains>("geometry_contains_3d"),
    in_space<BoxRelation::within>("geometry_contained_3d"),
    {"st_intersects", BoxRelation::overlaps, without_radius<intersects>},
    {"st_touches", BoxRelation::overlaps, without_radius<touches>},
    {"st_crosses", BoxRelation::overlaps, without_radius<crosses>},
    {"st_overlaps", BoxRelation::overlaps, without_radius<overlaps>},
    {"st_coincident", BoxRelation::overlaps, with_radius<coincident_on_grid>},
    {"st_contains", BoxRelation::contains, without_radius<contains>},
    {"st_containsproperly", BoxRelation::contains, without_radius<contains_properly>},
    {"st_covers", BoxRelation::contains, without_radius<covers>},
    {"st_within", BoxRelation::within, without_radius<within>},
    {"st_coveredby", BoxRelation::within, without_radius<covered_by>},
    {"st_equals", BoxRelation::same, without_radius<equals>},
    {"st_equalsexact", BoxRelation::same, are_exactly_equal},
    {"st_orderingequals", BoxRelation::same, are_exactly_equal},
    {"st_dwithin", BoxRelation::overlaps, curve::is_within_distance},
    {"st_dfullywithin", BoxRelation::overlaps, with_radius<is_fully_within_distance>},
    {"st_3ddwithin", BoxRelation::overlaps, with_radius<is_within_distance_3d>, true, true},
    {"st_3ddfullywithin", BoxRelation::overlaps, with_radius<is_fully_within_distance_3d>, true, true},
    {"st_3dintersects", BoxRelation::overlaps, without_radius<intersects_3d>, true, true},
});

constexpr Predicate boxes_are_near{"st_distance", BoxRelation::overlaps};

// A distance on the globe between geometries is one between geographies. One on a given figure is put on WGS 84.
std::optional<Condition> condition_of(const DistanceTest& test) {
  const DistanceCall& distance = test.distance;
  std::array operands{distance.operand(0), distance.operand(1)};
  Node* radius = test.radius;
  if (distance.metric == Metric::degrees) {
    const bool has_own_figure = distance.figure() != nullptr;
    if (has_own_figure)
      radius = call_own_function("spatial_wgs84_metres", {radius, distance.least_radius(0)}, distance.function);
    for (Node*& operand : operands) {
      operand =
          call_own_function("spatial_geodetic", {operand, makeBoolConst(has_own_figure, false)}, distance.function);
    }
    if (radius == nullptr || operands[0] == nullptr || operands[1] == nullptr) return std::nullopt;
  }
  return Condition{.predicate = &boxes_are_near,
                   .function = distance.function,
                   .operand_type = exprType(operands[0]),
                   .is_planar = distance.metric == Metric::plane,
                   .operands = operands,
                   .radius = radius,
                   .is_lossy = true};
}

}  // namespace

std::optional<Condition> find_condition(Oid function, List* arguments) {
  if (list_length(arguments) < 2) return std::nullopt;
  const auto* predicate = std::ranges::find(predicates, name_if_supported(function), &Predicate::function_name);
  if (predicate == predicates.end()) return std::nullopt;

  Oid* types = nullptr;
  int type_count = 0;
  get_func_signature(function, &types, &type_count);
  const auto argument = [&](int n) { return static_cast<Node*>(list_nth(arguments, n)); };
  return Condition{.predicate = predicate,
                   .function = function,
                   .operand_type = types[0],
                   .is_planar = types[0] == own_type("geometry", function),
                   .operands = {argument(0), argument(1)},
                   .radius = list_length(arguments) > 2 ? argument(2) : nullptr};
}

std::optional<Condition> find_condition(Node* clause) {
  if (const std::optional<DistanceTest> test = find_distance_test(clause)) return condition_of(*test);
  const std::optional<Call> call = as_call(clause);
  return call ? find_condition(call->function, call->arguments) : std::nullopt;
}

}  // namespace spatial::pg
