#include "pg/planner/condition.h"

#include "curve/curve.h"
#include "measure/distance.h"
#include "pg/bridge/loaded_geometry.h"
#include "pg/bridge/own_objects.h"
#include "pg/index/full_box.h"
#include "relate/on_grid.h"
#include "relate/relate.h"
#include "structure/structure.h"
#include "surface/distance_3d.h"
#include "surface/farthest_3d.h"

extern "C" {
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

// Only a superuser can give a function a support function, so no other user can pass one off as ours.
bool has_our_support(Oid function) {
  const Oid support = get_func_support(function);
  return OidIsValid(support) && is_own_function(support, "spatial_support", function);
}

}  // namespace

std::optional<Condition> find_condition(Oid function, List* arguments) {
  if (list_length(arguments) < 2 || !has_our_support(function)) return std::nullopt;
  const char* name = get_func_name(function);
  if (name == nullptr) return std::nullopt;
  const auto* predicate = std::find_if(predicates.begin(), predicates.end(),
                                       [&](const Predicate& known) { return known.function_name == name; });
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
  if (is_funcclause(clause))
    return find_condition(castNode(FuncExpr, clause)->funcid, castNode(FuncExpr, clause)->args);
  if (!is_opclause(clause)) return std::nullopt;
  return find_condition(get_opcode(castNode(OpExpr, clause)->opno), castNode(OpExpr, clause)->args);
}

}  // namespace spatial::pg
