// The spatial join as the server's executor and EXPLAIN see it.
#include "pg/join/execution.h"

extern "C" {
#include <commands/explain.h>
#include <nodes/makefuncs.h>
#include <utils/ruleutils.h>
}

namespace spatial::pg {
namespace {

struct JoinScanState {
  CustomScanState scan;
  JoinExecution* execution;
};

JoinExecution*& execution_of(CustomScanState* scan) { return reinterpret_cast<JoinScanState*>(scan)->execution; }
const CustomScan& plan_of(const CustomScanState* scan) { return *castNode(CustomScan, scan->ss.ps.plan); }

void begin(CustomScanState* scan, EState* estate, int flags) {
  CustomScan& plan = *castNode(CustomScan, scan->ss.ps.plan);
  // The planner needs the scan tuple in terms of the tables, and calls no method once it is done with it. EXPLAIN needs
  // it in terms of the children, to name the fields of a record. Both lists have the same types and belong to the
  // plan, so this is safe in a cached one too.
  plan.custom_scan_tlist = JoinPrivate::from(plan).child_columns;
  outerPlanState(scan) = ExecInitNode(outerPlan(&plan), estate, flags);
  innerPlanState(scan) = ExecInitNode(innerPlan(&plan), estate, flags);
  const JoinSetup setup(*scan, plan, JoinClauses::from(plan.custom_exprs));
  execution_of(scan) = enter([&] { return &make_in_context<JoinExecution>(estate->es_query_cxt, setup); });
}

TupleTableSlot* next_row(CustomScanState* scan) { return execution_of(scan)->next(); }

void restart(CustomScanState* scan) { execution_of(scan)->restart(); }

void end(CustomScanState* scan) {
  execution_of(scan)->finish();
  ExecEndNode(outerPlanState(scan));
  ExecEndNode(innerPlanState(scan));
}

const char* type_name(JoinType type) {
  switch (type) {
    case JOIN_LEFT: return "Left";
    case JOIN_SEMI: return "Semi";
    case JOIN_ANTI: return "Anti";
    default: return "Inner";
  }
}

void explain(CustomScanState* scan, List* ancestors, ExplainState* output) {
  const JoinShape shape = JoinShape::from(JoinPrivate::from(plan_of(scan)).shape);
  const JoinClauses clauses = JoinClauses::from(plan_of(scan).custom_exprs);
  List* names = set_deparse_context_plan(output->deparse_cxt, scan->ss.ps.plan, ancestors);
  const auto show = [&](const char* label, void* clause) {
    ExplainPropertyText(label, deparse_expression(static_cast<Node*>(clause), names, true, false), output);
  };

  ExplainPropertyText("Join Type", type_name(shape.type), output);
  if (shape.type != JOIN_INNER) ExplainPropertyText("Packed Side", shape.packs_left ? "left" : "right", output);
  show("Spatial Cond", clauses.spatial);
  if (clauses.packed_hashes != NIL)
    ExplainPropertyInteger("Hashed Equalities", nullptr, list_length(clauses.packed_hashes), output);
  List* others = NIL;
  for (const List* part : {clauses.streamed_guards, clauses.packed_guards, clauses.before, clauses.after}) {
    others = list_concat(others, part);
  }
  if (others != NIL) show("Join Filter", make_ands_explicit(others));

  const JoinExecution& execution = *execution_of(scan);
  if (!output->analyze || execution.batch_count() == 0) return;
  if (const Instrumentation* counts = scan->ss.ps.instrument; others != NIL && counts->nloops > 0) {
    ExplainPropertyFloat("Rows Removed by Join Filter", nullptr, counts->nfiltered2 / counts->nloops, 0, output);
  }
  ExplainPropertyUInteger("Batches", nullptr, execution.batch_count(), output);
  ExplainPropertyUInteger("Peak Memory Usage", "kB", (execution.peak_memory() + 1023) / 1024, output);
}

constexpr CustomExecMethods exec_methods = [] {
  CustomExecMethods methods{};
  methods.CustomName = "SpatialJoin";
  methods.BeginCustomScan = begin;
  methods.ExecCustomScan = next_row;
  methods.ReScanCustomScan = restart;
  methods.EndCustomScan = end;
  methods.ExplainCustomScan = explain;
  return methods;
}();

Node* make_state(CustomScan* /*plan*/) {
  auto* state = static_cast<JoinScanState*>(palloc0(sizeof(JoinScanState)));
  NodeSetTag(state, T_CustomScanState);
  state->scan.methods = &exec_methods;
  return reinterpret_cast<Node*>(state);
}

}  // namespace

const CustomScanMethods join_scan_methods{"SpatialJoin", make_state};

}  // namespace spatial::pg
