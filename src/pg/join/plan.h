// What the planner hands to the executor, in a CustomScan whose outer child is streamed and inner one packed. Its
// scan tuple is the streamed side's columns followed by the packed side's.
#pragma once

#include "pg/planner/condition.h"

extern "C" {
#include <nodes/extensible.h>
}

namespace spatial::pg {

struct JoinShape {
  JoinType type = JOIN_INNER;  // Inner, left, semi or anti.
  bool packs_left = false;     // Whether the packed side is the one whose rows those last three keep.
  std::size_t packed_operand = 0;
  bool packs_radius = false;
  bool starts_early = false;  // Whether a small first batch is worth a further pass, since only a few rows are wanted.

  static JoinShape from(const List* list) {
    return {static_cast<JoinType>(list_nth_int(list, 0)), list_nth_int(list, 1) != 0,
            static_cast<std::size_t>(list_nth_int(list, 2)), list_nth_int(list, 3) != 0, list_nth_int(list, 4) != 0};
  }
  List* to_list() const {
    return list_make5_int(type, packs_left, static_cast<int>(packed_operand), packs_radius, starts_early);
  }

  bool keeps_unmatched() const { return type == JOIN_LEFT || type == JOIN_ANTI; }
  bool needs_one_match() const { return type == JOIN_SEMI || type == JOIN_ANTI; }
  bool follows_packed_rows() const { return type != JOIN_INNER && packs_left; }
  bool drops_matched_packed_rows() const { return needs_one_match() && packs_left; }
  bool follows_streamed_rows() const { return type != JOIN_INNER && !packs_left; }
};

// The CustomScan's private list.
struct JoinPrivate {
  List* shape = NIL;
  List* child_columns = NIL;  // The scan tuple, as references to the children's columns.

  static JoinPrivate from(const CustomScan& plan) {
    return {static_cast<List*>(linitial(plan.custom_private)), static_cast<List*>(lsecond(plan.custom_private))};
  }
  List* to_list() const { return list_make2(shape, child_columns); }
};

// The CustomScan's expressions: the join's clauses in the order in which a nested loop would test them, so that one
// which is there to guard another still does.
struct JoinClauses {
  // The leading clauses that look at one side only.
  List* streamed_guards = NIL;
  List* packed_guards = NIL;
  List* before = NIL;
  Node* spatial = nullptr;
  List* after = NIL;
  // Calls of hash functions on the two operands of each equality among those clauses.
  List* streamed_hashes = NIL;
  List* packed_hashes = NIL;

  static JoinClauses from(const List* list) {
    const auto part = [&](int n) { return static_cast<List*>(list_nth(list, n)); };
    return {part(0), part(1), part(2), static_cast<Node*>(list_nth(list, 3)), part(4), part(5), part(6)};
  }
  List* to_list() const {
    return list_concat(list_make5(streamed_guards, packed_guards, before, spatial, after),
                       list_make2(streamed_hashes, packed_hashes));
  }
};

extern const CustomScanMethods join_scan_methods;

}  // namespace spatial::pg
