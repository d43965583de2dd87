#include "pg/planner/distance_call.h"

#include "pg/bridge/own_objects.h"

extern "C" {
#include <catalog/pg_type.h>
#include <nodes/makefuncs.h>
#include <nodes/nodeFuncs.h>
#include <utils/fmgroids.h>
}

namespace spatial::pg {
namespace {

struct DistanceFunction {
  std::string_view name;
  Metric metric;  // If its operands are geometry.
  bool is_on_sphere = false;
  bool has_more_axes = false;
};

constexpr auto distance_functions = std::to_array<DistanceFunction>({
    {"st_distance", Metric::plane},
    {"st_3ddistance", Metric::plane, false, true},
    {"geometry_distance", Metric::plane},
    {"geometry_distance_nd", Metric::plane, false, true},
    {"geography_distance_knn", Metric::globe, true},
    {"st_distancesphere", Metric::degrees, true},
    {"st_distancespheroid", Metric::degrees},
});

// Whether a true comparison says that its argument on this side is no greater than the other.
bool bounds_from_above(Oid comparison, int side) {
  switch (comparison) {
    case F_FLOAT8EQ:
    case F_FLOAT84EQ:
    case F_FLOAT48EQ: return true;
    case F_FLOAT8LT:
    case F_FLOAT8LE:
    case F_FLOAT84LT:
    case F_FLOAT84LE: return side == 0;
    case F_FLOAT8GT:
    case F_FLOAT8GE:
    case F_FLOAT48GT:
    case F_FLOAT48GE: return side == 1;
    default: return false;
  }
}

Node* as_float8(Node* number) {
  if (exprType(number) == FLOAT8OID) return number;
  return as_node(
      makeFuncExpr(F_FLOAT8_FLOAT4, FLOAT8OID, list_make1(number), InvalidOid, InvalidOid, COERCE_IMPLICIT_CAST));
}

}  // namespace

Node* DistanceCall::least_radius(std::size_t side) const {
  if (metric == Metric::degrees && figure() != nullptr) {
    return exprType(figure()) == FLOAT8OID ? figure() : call_own_function("spatial_least_radius", {figure()}, function);
  }
  Node* uses_spheroid = figure() != nullptr ? figure() : makeBoolConst(!is_on_sphere, false);
  return call_own_function("spatial_least_radius", {operand(side), uses_spheroid}, function);
}

std::optional<DistanceCall> find_distance_call(Node* expression) {
  const std::optional<Call> call = as_call(expression);
  if (!call || list_length(call->arguments) < 2 || exprType(expression) != FLOAT8OID) return std::nullopt;
  const std::string_view name = name_if_supported(call->function);
  const auto* known = std::ranges::find(distance_functions, name, &DistanceFunction::name);
  if (known == distance_functions.end()) return std::nullopt;
  DistanceCall distance{known->metric, call->function, call->arguments, known->is_on_sphere, known->has_more_axes};
  if (exprType(distance.operand(0)) != own_type("geometry", call->function)) distance.metric = Metric::globe;
  return distance;
}

std::optional<DistanceTest> find_distance_test(Node* clause) {
  if (!is_opclause(clause)) return std::nullopt;
  const Call comparison = *as_call(clause);
  for (const int side : {0, 1}) {
    if (!bounds_from_above(comparison.function, side)) continue;
    if (const auto distance = find_distance_call(static_cast<Node*>(list_nth(comparison.arguments, side)))) {
      return DistanceTest{*distance, as_float8(static_cast<Node*>(list_nth(comparison.arguments, 1 - side)))};
    }
  }
  return std::nullopt;
}

}  // namespace spatial::pg
