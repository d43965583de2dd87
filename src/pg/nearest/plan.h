// What the planner hands to the executor. The CustomScan has one or both of two children, with the same columns:
//
//   - the index scan, in order of the lower bound, which tests all the filters;
//   - the plain scan, in any order, which leaves those that change from run to run to the CustomScan's own qual.
//
// Its scan tuple is those columns followed by the distance.
#pragma once

#include "pg/planner/distance_call.h"

extern "C" {
#include <nodes/extensible.h>
}

namespace spatial::pg {

// The CustomScan's private list.
struct NearestShape {
  Metric metric = Metric::plane;
  int side = 0;            // The distance's argument that comes from the rows. The others hold for a whole run.
  bool has_index = false;  // If so it is the outer child, and any plain scan is the inner one.
  int limit = 0;           // The most rows of a run that the query can use, or 0 if that is not known.
  int packing_work = 0;    // What packing is expected to take, counted in rows of a plain scan.

  static NearestShape from(const List* list) {
    return {static_cast<Metric>(list_nth_int(list, 0)), list_nth_int(list, 1), list_nth_int(list, 2) != 0,
            list_nth_int(list, 3), list_nth_int(list, 4)};
  }
  List* to_list() const { return list_make5_int(static_cast<int>(metric), side, has_index, limit, packing_work); }
};

// The CustomScan's expressions.
struct NearestExpressions {
  List* arguments = NIL;
  Node* scale = nullptr;  // The least distance for each unit of the lower bound.

  static NearestExpressions from(const List* list) {
    return {static_cast<List*>(linitial(list)), static_cast<Node*>(lsecond(list))};
  }
  List* to_list() const { return list_make2(arguments, scale); }
};

inline Node* distance_of(const CustomScan& plan) {
  return as_node(llast_node(TargetEntry, plan.custom_scan_tlist)->expr);
}

extern const CustomScanMethods nearest_scan_methods;

}  // namespace spatial::pg
