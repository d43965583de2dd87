// What a CHECK constraint says about a column, for the view geometry_columns.
#include "pg/bridge/function.h"
#include "pg/bridge/list.h"
#include "pg/bridge/own_objects.h"

extern "C" {
#include <catalog/pg_constraint.h>
#include <nodes/nodeFuncs.h>
#include <nodes/primnodes.h>
#include <utils/builtins.h>
#include <utils/fmgroids.h>
#include <utils/syscache.h>
}

namespace spatial::pg {
namespace {

struct Fixed {
  const Const* value = nullptr;  // Null if the condition allows more than one.
  bool says_more = false;        // Whether the condition demands anything else.
};

bool is_equality(Oid function) {
  return function == F_INT4EQ || function == F_INT24EQ || function == F_INT42EQ || function == F_TEXTEQ;
}

// Finds the one value that a condition allows for accessor(column), wherever the column is not NULL.
// It calls the server directly.
struct CheckReader {
  AttrNumber column;
  std::string_view accessor;
  Oid sibling;

  Fixed read(const Node* condition) const {
    check_stack_depth();
    CHECK_FOR_INTERRUPTS();
    if (is_andclause(condition)) return read_all_of(castNode(BoolExpr, condition)->args);
    if (is_orclause(condition)) return read_any_of(castNode(BoolExpr, condition)->args);
    if (!IsA(condition, OpExpr)) return {};
    const auto* test = castNode(OpExpr, condition);
    if (!is_equality(test->opfuncid)) return {};
    const auto sides = items_of<const Node>(test->args);
    const Const* value = constant_for(sides[0], sides[1]);
    return {value != nullptr ? value : constant_for(sides[1], sides[0])};
  }

  Fixed read_all_of(const List* conditions) const {
    for (const Node* condition : items_of<const Node>(conditions)) {
      if (const Const* value = read(condition).value) return {value, true};
    }
    return {};
  }

  Fixed read_any_of(const List* conditions) const {
    Fixed common;
    for (const Node* condition : items_of<const Node>(conditions)) {
      if (is_null_test(condition)) continue;
      const Fixed fixed = read(condition);
      if (fixed.value == nullptr || (common.value != nullptr && !equal(fixed.value, common.value))) return {};
      common = {fixed.value, common.says_more || fixed.says_more};
    }
    return common;
  }

  const Const* constant_for(const Node* call, const Node* constant) const {
    if (!IsA(call, FuncExpr) || !IsA(constant, Const) || castNode(Const, constant)->constisnull) return nullptr;
    const auto* function = castNode(FuncExpr, call);
    const auto arguments = items_of<const Node>(function->args);
    const bool is_accessor =
        arguments.size() == 1 && is_column(arguments[0]) && is_own_function(function->funcid, accessor, sibling);
    return is_accessor ? castNode(Const, constant) : nullptr;
  }

  bool is_null_test(const Node* condition) const {
    if (!IsA(condition, NullTest)) return false;
    const auto* test = castNode(NullTest, condition);
    return test->nulltesttype == IS_NULL && is_column(reinterpret_cast<const Node*>(test->arg));
  }

  bool is_column(const Node* node) const { return IsA(node, Var) && castNode(Var, node)->varattno == column; }
};

const Node* condition_of(Oid constraint) {
  HeapTuple row = SearchSysCache1(CONSTROID, ObjectIdGetDatum(constraint));
  if (row == nullptr) return nullptr;
  bool is_null = false;
  const Datum tree = SysCacheGetAttr(CONSTROID, row, Anum_pg_constraint_conbin, &is_null);
  const void* condition = is_null ? nullptr : stringToNode(TextDatumGetCString(tree));
  ReleaseSysCache(row);
  return static_cast<const Node*>(condition);
}

std::optional<std::tuple<std::string, bool>> fixed_by_check(Oid constraint, AttrNumber column,
                                                            std::string_view accessor, FunctionCallInfo fcinfo) {
  const Fixed fixed = call_server([&] {
    const Node* condition = condition_of(constraint);
    return condition != nullptr ? CheckReader{column, accessor, fcinfo->flinfo->fn_oid}.read(condition) : Fixed{};
  });
  if (fixed.value == nullptr) return std::nullopt;
  const Datum value = fixed.value->constvalue;
  if (fixed.value->constbyval) return std::tuple(concat(DatumGetInt32(value)), fixed.says_more);
  return std::tuple(std::string(Detoasted(pointer_from<varlena>(value)).text()), fixed.says_more);
}

}  // namespace

SQL_FUNCTION(spatial_fixed_by_check, fixed_by_check)

}  // namespace spatial::pg
