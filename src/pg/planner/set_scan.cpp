#include "pg/planner/set_scan.h"

#include <utility>

#include "pg/bridge/list.h"
#include "pg/bridge/own_objects.h"

extern "C" {
#include <executor/executor.h>
#include <funcapi.h>
#include <nodes/extensible.h>
#include <nodes/makefuncs.h>
#include <nodes/nodeFuncs.h>
#include <optimizer/clauses.h>
#include <optimizer/optimizer.h>
#include <optimizer/paths.h>
#include <optimizer/plancat.h>
#include <optimizer/restrictinfo.h>
#include <utils/lsyscache.h>
#include <utils/memutils.h>
#include <utils/tuplestore.h>
#include <utils/typcache.h>
}

namespace spatial::pg {
namespace {

constexpr const char* scan_name = "SpatialSet";

// Execution. The plan's one expression is the call. Its scan tuple has the call's columns, any ordinality, and last the
// whole row if the query uses that. Its private list has the number of the call's columns, and the names in FROM.

struct SetScanState {
  CustomScanState scan;
  SetExprState* call;
  MemoryContext argument_context;
  Bitmapset* parameters;  // Those that the arguments depend on.
  TupleDesc columns;      // Of the call.
  TupleDesc whole_row;    // Null unless the query uses it.
  bool has_ordinality;
  bool returns_rows;  // Or else single values.
  int64 position;     // Of the last row asked for, from 1.
  bool is_over;

  // A set that is wanted a second time is stored, so that no plan does more than twice a function scan's work. So is
  // one that a cursor may go back in.
  bool is_repeated;
  bool may_go_back;
  SetExprState* storing_call;
  Tuplestorestate* stored;
  TupleTableSlot* stored_row;
};

SetScanState& state_of(void* scan) { return *static_cast<SetScanState*>(scan); }
Expr* call_of(const SetScanState& state) {
  return static_cast<Expr*>(linitial(castNode(CustomScan, state.scan.ss.ps.plan)->custom_exprs));
}

// An anonymous record takes the names that the query gives its columns.
TupleDesc type_of_whole_row(const CustomScan& plan, List* names) {
  const Oid type = exprType(reinterpret_cast<Node*>(llast_node(TargetEntry, plan.custom_scan_tlist)->expr));
  if (type != RECORDOID) return lookup_rowtype_tupdesc_copy(type, -1);
  TupleDesc record = ExecTypeFromTL(list_truncate(list_copy(plan.custom_scan_tlist), list_length(names)));
  ExecTypeSetColNames(record, names);
  return BlessTupleDesc(record);
}

void begin(CustomScanState* scan, EState* estate, int flags) {
  SetScanState& state = state_of(scan);
  Expr* call = call_of(state);
  state.call = ExecInitFunctionResultSet(call, scan->ss.ps.ps_ExprContext, &scan->ss.ps);
  state.call->fcinfo->context = reinterpret_cast<Node*>(scan->ss.ss_ScanTupleSlot);
  state.argument_context = AllocSetContextCreate(estate->es_query_cxt, "spatial set arguments", ALLOCSET_DEFAULT_SIZES);
  state.may_go_back = (flags & EXEC_FLAG_BACKWARD) != 0;
  state.parameters = pull_paramids(call);
  state.returns_rows = type_is_rowtype(exprType(reinterpret_cast<Node*>(call)));
  const CustomScan& plan = *castNode(CustomScan, scan->ss.ps.plan);
  const int column_count = intVal(linitial(plan.custom_private));
  state.columns = ExecTypeFromTL(list_truncate(list_copy(plan.custom_scan_tlist), column_count));
  List* names = lsecond_node(List, plan.custom_private);
  state.has_ordinality = list_length(names) > column_count;
  if (list_length(plan.custom_scan_tlist) > list_length(names)) state.whole_row = type_of_whole_row(plan, names);
}

// These two put the call's columns in `slot`, and say whether there was a row.

bool make_next(SetScanState& state, TupleTableSlot& slot) {
  ExprContext* context = state.scan.ss.ps.ps_ExprContext;
  if (state.is_over) return false;
  if (state.position == 1) MemoryContextReset(state.argument_context);
  bool is_null = false;
  ExprDoneCond progress = ExprEndResult;
  MemoryContext caller = MemoryContextSwitchTo(context->ecxt_per_tuple_memory);
  const Datum row = ExecMakeFunctionResultSet(state.call, context, state.argument_context, &is_null, &progress);
  MemoryContextSwitchTo(caller);
  state.is_over = progress == ExprEndResult;
  if (state.is_over) return false;
  if (!state.returns_rows) {  // Those of a row are there already.
    slot.tts_values[0] = row;
    slot.tts_isnull[0] = is_null;
  }
  return true;
}

bool fetch_stored(SetScanState& state, bool is_forward, TupleTableSlot& slot) {
  ExprContext* context = state.scan.ss.ps.ps_ExprContext;
  if (state.storing_call == nullptr) {
    state.storing_call = ExecInitTableFunctionResult(call_of(state), context, &state.scan.ss.ps);
    state.stored_row = ExecInitExtraTupleSlot(state.scan.ss.ps.state, state.columns, &TTSOpsMinimalTuple);
  }
  if (state.stored == nullptr) {
    state.stored = ExecMakeTableFunctionResult(state.storing_call, context, state.argument_context, state.columns,
                                               state.may_go_back);
  }
  if (!tuplestore_gettupleslot(state.stored, is_forward, false, state.stored_row)) return false;
  slot_getallattrs(state.stored_row);
  std::copy_n(state.stored_row->tts_values, state.columns->natts, slot.tts_values);
  std::copy_n(state.stored_row->tts_isnull, state.columns->natts, slot.tts_isnull);
  return true;
}

void add_whole_row(const SetScanState& state, TupleTableSlot& slot) {
  MemoryContext caller = MemoryContextSwitchTo(state.scan.ss.ps.ps_ExprContext->ecxt_per_tuple_memory);
  const int last = state.whole_row->natts;
  slot.tts_values[last] = HeapTupleGetDatum(heap_form_tuple(state.whole_row, slot.tts_values, slot.tts_isnull));
  slot.tts_isnull[last] = false;
  MemoryContextSwitchTo(caller);
}

TupleTableSlot* next_scan_tuple(ScanState* scan) {
  SetScanState& state = state_of(scan);
  TupleTableSlot& slot = *ExecClearTuple(scan->ss_ScanTupleSlot);
  const bool is_forward = ScanDirectionIsForward(scan->ps.state->es_direction);
  state.position += is_forward ? 1 : -1;
  const bool is_stored = state.is_repeated || state.may_go_back;
  if (!(is_stored ? fetch_stored(state, is_forward, slot) : make_next(state, slot))) return &slot;
  if (const int ordinality = state.columns->natts; state.has_ordinality) {
    slot.tts_values[ordinality] = Int64GetDatum(state.position);
    slot.tts_isnull[ordinality] = false;
  }
  if (state.whole_row != nullptr) add_whole_row(state, slot);
  return ExecStoreVirtualTuple(&slot);
}

TupleTableSlot* next_row(CustomScanState* scan) {
  return ExecScan(&scan->ss, next_scan_tuple, [](ScanState*, TupleTableSlot*) { return true; });
}

void drop_stored(CustomScanState* scan) {
  SetScanState& state = state_of(scan);
  if (state.stored == nullptr) return;
  ExecClearTuple(state.stored_row);
  tuplestore_end(std::exchange(state.stored, nullptr));
}

// The server has already ended a set in progress, through the expression context.
void restart(CustomScanState* scan) {
  SetScanState& state = state_of(scan);
  if (bms_overlap(scan->ss.ps.chgParam, state.parameters)) {
    drop_stored(scan);
    state.is_repeated = false;
  } else if (state.position > 0) {
    state.is_repeated = true;
  }
  if (state.stored != nullptr) tuplestore_rescan(state.stored);
  state.position = 0;
  state.is_over = false;
  ExecScanReScan(&scan->ss);
}

constexpr CustomExecMethods exec_methods = [] {
  CustomExecMethods methods{};
  methods.CustomName = scan_name;
  methods.BeginCustomScan = begin;
  methods.ExecCustomScan = next_row;
  methods.ReScanCustomScan = restart;
  methods.EndCustomScan = drop_stored;
  return methods;
}();

Node* make_state(CustomScan* /*plan*/) {
  auto* state = static_cast<SetScanState*>(palloc0(sizeof(SetScanState)));
  NodeSetTag(state, T_CustomScanState);
  state->scan.methods = &exec_methods;
  return reinterpret_cast<Node*>(state);
}

constexpr CustomScanMethods scan_methods{scan_name, make_state};

// Planning

RangeTblFunction& function_of(const RangeTblEntry& entry) { return *linitial_node(RangeTblFunction, entry.functions); }

bool needs_whole_row(const RelOptInfo& relation, List* filters) {
  Bitmapset* columns = nullptr;
  pull_varattnos(reinterpret_cast<Node*>(relation.reltarget->exprs), relation.relid, &columns);
  for (const RestrictInfo* filter : items_of<RestrictInfo>(filters)) {
    pull_varattnos(reinterpret_cast<Node*>(filter->clause), relation.relid, &columns);
  }
  return bms_is_member(InvalidAttrNumber - FirstLowInvalidHeapAttributeNumber, columns);
}

Plan* make_plan(PlannerInfo* root, RelOptInfo* relation, CustomPath* path, List* targets, List* clauses,
                List* /*children*/) {
  RangeTblEntry* entry = root->simple_rte_array[relation->relid];
  const RangeTblFunction& function = function_of(*entry);
  CustomScan* plan = makeNode(CustomScan);
  plan->scan.plan.targetlist = targets;
  plan->scan.plan.qual = extract_actual_clauses(clauses, false);
  plan->flags = path->flags;
  plan->custom_exprs = lappend(NIL, function.funcexpr);
  plan->custom_private = lappend(lappend(NIL, makeInteger(function.funccolcount)), entry->eref->colnames);
  plan->custom_scan_tlist = build_physical_tlist(root, relation);
  if (needs_whole_row(*relation, clauses)) {
    auto* row = reinterpret_cast<Expr*>(makeWholeRowVar(entry, static_cast<int>(relation->relid), 0, false));
    const auto place = static_cast<AttrNumber>(list_length(plan->custom_scan_tlist) + 1);
    plan->custom_scan_tlist = lappend(plan->custom_scan_tlist, makeTargetEntry(row, place, nullptr, false));
  }
  plan->methods = &scan_methods;
  return &plan->scan.plan;
}

constexpr CustomPathMethods path_methods{scan_name, make_plan, nullptr};

bool is_streaming_call(Node* expression) {
  if (!IsA(expression, FuncExpr) || !castNode(FuncExpr, expression)->funcretset) return false;
  const Oid function = castNode(FuncExpr, expression)->funcid;
  const Oid support = get_func_support(function);
  return OidIsValid(support) && is_own_function(support, "spatial_support", function);
}

// Left to the function scan: several functions side by side, volatile arguments, which must not be evaluated again, a
// row type with dropped columns, and a query whose rows may be rechecked, as an update's are.
bool can_stream(PlannerInfo* root, RelOptInfo* relation, const RangeTblEntry& entry) {
  if (entry.rtekind != RTE_FUNCTION || list_length(entry.functions) != 1) return false;
  Node* call = function_of(entry).funcexpr;
  return is_streaming_call(call) && !contain_volatile_functions(call) && !contain_subplans(call) &&
         root->rowMarks == NIL && build_physical_tlist(root, relation) != NIL;
}

set_rel_pathlist_hook_type earlier_hook = nullptr;

// The path keeps the function scan's costs, order and parameters.
void replace_function_scan(PlannerInfo* root, RelOptInfo* relation, ::Index number, RangeTblEntry* entry) {
  if (earlier_hook != nullptr) earlier_hook(root, relation, number, entry);
  if (!can_stream(root, relation, *entry) || list_length(relation->pathlist) != 1) return;
  const auto* function_scan = static_cast<const ::Path*>(linitial(relation->pathlist));
  if (function_scan->pathtype != T_FunctionScan) return;
  CustomPath* path = makeNode(CustomPath);
  path->path = *function_scan;
  NodeSetTag(path, T_CustomPath);
  path->path.pathtype = T_CustomScan;
  path->flags = CUSTOMPATH_SUPPORT_PROJECTION | CUSTOMPATH_SUPPORT_BACKWARD_SCAN;
  path->methods = &path_methods;
  linitial(relation->pathlist) = path;
}

}  // namespace

void install_set_scan() {
  RegisterCustomScanMethods(&scan_methods);
  earlier_hook = std::exchange(set_rel_pathlist_hook, replace_function_scan);
}

}  // namespace spatial::pg
