// The planner support function, which lets predicates reach an index by themselves.
#include "geometry/builder.h"
#include "pg/bridge/function.h"
#include "pg/bridge/own_objects.h"
#include "pg/index/full_box.h"
#include "pg/planner/selectivity.h"

extern "C" {
#include <catalog/pg_type.h>
#include <nodes/makefuncs.h>
#include <nodes/pathnodes.h>
#include <nodes/supportnodes.h>
#include <optimizer/optimizer.h>
#include <utils/lsyscache.h>
}

namespace spatial::pg {
namespace {

const char* operator_name(BoxRelation relation, bool is_planar) {
  switch (relation) {
    case BoxRelation::contains: return "~";
    case BoxRelation::within: return "@";
    case BoxRelation::same: return is_planar ? "~=" : "&&=";
    default: return "&&";
  }
}

Oid find_operator(const Condition& condition, const char* name, Oid family) {
  const Oid found = own_operator(name, condition.operand_type, condition.function);
  return OidIsValid(found) && op_in_opfamily(found, family) ? found : InvalidOid;
}

// What an index is searched with. Either may be missing.
struct Search {
  Oid box_operator = InvalidOid;
  Node* query = nullptr;

  bool is_possible() const { return OidIsValid(box_operator) && query != nullptr; }
};

Node* call_reach(const Condition& condition, const char* name, Node* operand) {
  const std::array<Oid, 2> types{condition.operand_type, FLOAT8OID};
  const Oid reach = own_function(name, types, condition.function);
  if (!OidIsValid(reach)) return nullptr;
  void* radius = condition.radius;
  if (radius == nullptr) radius = makeConst(FLOAT8OID, -1, InvalidOid, sizeof(float8), Float8GetDatum(0), false, true);
  return reinterpret_cast<Node*>(makeFuncExpr(reach, condition.operand_type, list_make2(operand, radius), InvalidOid,
                                              InvalidOid, COERCE_EXPLICIT_CALL));
}

// The narrowest search that the family offers. Containment implies &&.
Search find_search(const Condition& condition, std::size_t indexed, Oid family) {
  Node* other = condition.operands[1 - indexed];
  if (condition.predicate->is_in_space) {
    const Search in_space{find_operator(condition, "&&&", family), call_reach(condition, "spatial_reach_3d", other)};
    if (in_space.is_possible()) return in_space;
  }
  const BoxRelation relation = condition.boxes_seen_from(indexed);
  Oid box_operator = find_operator(condition, operator_name(relation, condition.is_planar), family);
  if (!OidIsValid(box_operator) && relation != BoxRelation::same) box_operator = find_operator(condition, "&&", family);
  return {box_operator, condition.radius != nullptr ? call_reach(condition, "spatial_reach", other) : other};
}

List* index_conditions(SupportRequestIndexCondition& request) {
  const std::optional<Condition> condition = find_condition(request.node);
  if (!condition || request.indexarg > 1) return NIL;
  const auto indexed = static_cast<std::size_t>(request.indexarg);
  const Search search = find_search(*condition, indexed, request.opfamily);
  if (!search.is_possible() || !is_pseudo_constant_for_index(request.root, search.query, request.index)) return NIL;
  request.lossy = condition->predicate->test != nullptr;
  return list_make1(make_opclause(search.box_operator, BOOLOID, false,
                                  reinterpret_cast<Expr*>(condition->operands[indexed]),
                                  reinterpret_cast<Expr*>(search.query), InvalidOid, InvalidOid));
}

void estimate(SupportRequestSelectivity& request) {
  const std::optional<Condition> condition = find_condition(request.funcid, request.args);
  request.selectivity = request.is_join ? join_selectivity(request.root, condition, request.sjinfo)
                                        : filter_selectivity(request.root, condition, request.varRelid);
}

// A value whose box holds all that lies within `radius` of this one. It never fails, or a plan with an index could.
Value reach(const Head& head, double radius) {
  const Box box = widen(reach_of(head.box(), radius));
  if (box.is_empty()) return make_empty({}, Type::line_string);
  const std::array corners{box.low, box.high};
  return make_atom({}, Type::line_string, std::span<const XY>(corners));
}

// The same in X, Y and Z. It has no M, which &&& would compare.
Value reach_3d(const Geometry& geometry, double radius) {
  const FullBox full = full_box(geometry);
  const Box xy = widen(reach_of(geometry.box(), radius));
  // The heights go as the X of a planar box.
  const Box z = widen(reach_of({{full.low[z_axis], 0}, {full.high[z_axis], 0}}, radius));
  if (xy.is_empty()) return make_empty({}, Type::line_string);
  const std::array corners{Vertex{xy.low, z.low.x}, Vertex{xy.high, z.high.x}};
  return make_atom({.has_z = !z.is_empty()}, Type::line_string, std::span<const Vertex>(corners));
}

}  // namespace

SERVER_FUNCTION(spatial_support) {
  Node* request = pointer_from<Node>(PG_GETARG_DATUM(0));
  if (IsA(request, SupportRequestIndexCondition)) {
    PG_RETURN_POINTER(index_conditions(*castNode(SupportRequestIndexCondition, request)));
  }
  if (!IsA(request, SupportRequestSelectivity)) PG_RETURN_POINTER(nullptr);
  estimate(*castNode(SupportRequestSelectivity, request));
  PG_RETURN_POINTER(request);
}

SQL_FUNCTION(spatial_reach, reach)
SQL_FUNCTION(spatial_reach_3d, reach_3d)

}  // namespace spatial::pg
