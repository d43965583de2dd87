// What one row brings to a join's condition, and how it is computed.
#pragma once

#include "pg/planner/condition.h"

extern "C" {
#include <executor/executor.h>
#include <nodes/execnodes.h>
}

namespace spatial::pg {

struct JoinKey {
  FloatBoxOf<3> box;       // Geocentric, or planar with a third axis of 0.
  float margin = 0;        // By which the box must grow to hold all that lies within the radius.
  std::uint32_t hash = 0;  // Of this side's operands of the equalities beside the spatial condition.
  double radius = 0;       // 0 unless this side has it.
  Datum geometry = 0;

  FloatBox planar_box() const { return {{box.low[0], box.low[1]}, {box.high[0], box.high[1]}}; }
};

// One side's part of the join's clauses.
struct KeyExpressions {
  List* guards = NIL;
  List* hashes = NIL;
  Node* geometry = nullptr;
  Node* radius = nullptr;
};

// Computes one side's keys from the scan tuple, in two steps. Each gives nothing if the row can have no match. Its
// methods raise server errors and never throw.
class KeyMaker {
 public:
  KeyMaker(const KeyExpressions& expressions, bool is_planar, PlanState* join);

  // Tests the guards, and ends the life of the last key.
  std::optional<std::uint32_t> hash() const {
    ResetExprContext(context_);
    if (!ExecQual(guards_, context_)) return std::nullopt;
    if (hashes_ == NIL) return 0;
    return hash_operands();
  }
  // False if an operand is NULL. It writes in place, as reading a key back to copy it would stall every probe.
  bool make_key(std::uint32_t hash, JoinKey& key) const;
  std::optional<JoinKey> key(std::uint32_t hash) const {
    JoinKey made;
    return make_key(hash, made) ? std::optional(made) : std::nullopt;
  }

  // Whether a change in these parameters can change the keys.
  bool depends_on(const Bitmapset* parameters) const;

 private:
  std::optional<std::uint32_t> hash_operands() const;

  List* expressions_;
  bool is_planar_;
  ExprState* guards_;
  List* hashes_;
  ExprState* geometry_;
  ExprState* radius_;
  ExprContext* context_;
};

}  // namespace spatial::pg
