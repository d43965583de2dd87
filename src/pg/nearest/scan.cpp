// The nearest scan as the server's executor and EXPLAIN see it.
#include "pg/bridge/guard.h"
#include "pg/nearest/execution.h"

extern "C" {
#include <commands/explain.h>
#include <utils/ruleutils.h>
}

namespace spatial::pg {
namespace {

struct NearestScanState {
  CustomScanState scan;
  NearestExecution* execution;
};

NearestExecution*& execution_of(CustomScanState* scan) { return reinterpret_cast<NearestScanState*>(scan)->execution; }

void begin(CustomScanState* scan, EState* estate, int flags) {
  outerPlanState(scan) = ExecInitNode(outerPlan(scan->ss.ps.plan), estate, flags);
  innerPlanState(scan) = ExecInitNode(innerPlan(scan->ss.ps.plan), estate, flags);
  const NearestSetup setup(*scan);
  execution_of(scan) = enter([&] { return &make_in_context<NearestExecution>(estate->es_query_cxt, setup); });
}

void end(CustomScanState* scan) {
  execution_of(scan)->end_run();
  ExecEndNode(outerPlanState(scan));
  ExecEndNode(innerPlanState(scan));
}

void explain(CustomScanState* scan, List* ancestors, ExplainState* output) {
  List* names = set_deparse_context_plan(output->deparse_cxt, scan->ss.ps.plan, ancestors);
  Node* distance = distance_of(*castNode(CustomScan, scan->ss.ps.plan));
  ExplainPropertyText("Sort Key", deparse_expression(distance, names, true, false), output);
  const NearestExecution& execution = *execution_of(scan);
  if (!output->analyze || execution.packed_run_count() == 0) return;
  ExplainPropertyUInteger("Packed Rows", nullptr, execution.packed_row_count(), output);
  ExplainPropertyUInteger("Packed Searches", nullptr, execution.packed_run_count(), output);
}

constexpr CustomExecMethods exec_methods = [] {
  CustomExecMethods methods{};
  methods.CustomName = "SpatialNearest";
  methods.BeginCustomScan = begin;
  methods.ExecCustomScan = [](CustomScanState* scan) { return execution_of(scan)->next(); };
  methods.ReScanCustomScan = [](CustomScanState* scan) { execution_of(scan)->restart(); };
  methods.EndCustomScan = end;
  methods.ExplainCustomScan = explain;
  return methods;
}();

Node* make_state(CustomScan* /*plan*/) {
  auto* state = static_cast<NearestScanState*>(palloc0(sizeof(NearestScanState)));
  NodeSetTag(state, T_CustomScanState);
  state->scan.methods = &exec_methods;
  return as_node(state);
}

}  // namespace

const CustomScanMethods nearest_scan_methods{"SpatialNearest", make_state};

}  // namespace spatial::pg
