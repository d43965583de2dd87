#include "pg/planner/operand_values.h"

extern "C" {
#include <access/htup_details.h>
#include <catalog/pg_statistic.h>
#include <catalog/pg_type.h>
#include <nodes/nodeFuncs.h>
#include <optimizer/optimizer.h>
#include <utils/builtins.h>
#include <utils/lsyscache.h>
#include <utils/selfuncs.h>
}

namespace spatial::pg {
namespace {

std::optional<double> number_from(Datum value, Oid type) {
  switch (type) {
    case INT2OID: return DatumGetInt16(value);
    case INT4OID: return DatumGetInt32(value);
    case INT8OID: return static_cast<double>(DatumGetInt64(value));
    case FLOAT4OID: return DatumGetFloat4(value);
    case FLOAT8OID: return DatumGetFloat8(value);
    case NUMERICOID: return DatumGetFloat8(DirectFunctionCall1(numeric_float8_no_overflow, value));
    default: return std::nullopt;
  }
}

// The root mean square of a column of numbers, since what a radius reaches goes by its square. The histogram's bounds
// are an even sample of the values that are not common.
double typical_radius(HeapTuple statistics) {
  double sum = 0;
  const auto add = [&](const AttStatsSlot& slot, int n, double share) {
    const double radius = number_from(slot.values[n], slot.valuetype).value_or(0);
    if (radius > 0) sum += share * radius * radius;
  };
  double rest = 1 - reinterpret_cast<Form_pg_statistic>(GETSTRUCT(statistics))->stanullfrac;
  AttStatsSlot slot;
  if (get_attstatsslot(&slot, statistics, STATISTIC_KIND_MCV, InvalidOid, ATTSTATSSLOT_VALUES | ATTSTATSSLOT_NUMBERS)) {
    for (int n = 0; n < std::min(slot.nvalues, slot.nnumbers); ++n) {
      add(slot, n, slot.numbers[n]);
      rest -= slot.numbers[n];
    }
  }
  if (rest > 0 && get_attstatsslot(&slot, statistics, STATISTIC_KIND_HISTOGRAM, InvalidOid, ATTSTATSSLOT_VALUES)) {
    // The two outermost bounds may be lone outliers.
    for (int n = 1; n + 1 < slot.nvalues; ++n) add(slot, n, rest / (slot.nvalues - 2));
  }
  return std::sqrt(sum);
}

}  // namespace

const Const* as_constant(PlannerInfo* root, Node* expression, Oid type) {
  Node* value = estimate_expression_value(root, expression);
  return IsA(value, Const) && exprType(value) == type ? castNode(Const, value) : nullptr;
}

double estimate_distance(PlannerInfo* root, Node* expression) {
  if (expression == nullptr) return 0;
  if (const Const* distance = as_constant(root, expression, FLOAT8OID)) {
    return distance->constisnull ? 0 : std::max(0.0, DatumGetFloat8(distance->constvalue));
  }
  if (is_funcclause(expression) && castNode(FuncExpr, expression)->funcformat != COERCE_EXPLICIT_CALL &&
      list_length(castNode(FuncExpr, expression)->args) == 1) {
    expression = static_cast<Node*>(linitial(castNode(FuncExpr, expression)->args));  // A cast from another number.
  }
  VariableStatData variable;
  examine_variable(root, expression, 0, &variable);
  const bool is_known = variable.statsTuple != nullptr && variable.acl_ok;
  const double radius = is_known ? typical_radius(variable.statsTuple) : 0;
  ReleaseVariableStats(variable);
  return radius;
}

}  // namespace spatial::pg
