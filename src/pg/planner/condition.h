// The functions and operators that boxes can answer in part: what index scans, estimates and the join share.
//
// All of them rest on Predicate::boxes. A stored box is the exact one rounded outward, and rounding keeps order. So
// where exact boxes overlap, nest or are equal, the stored ones do too, and a test of those loses no row.
#pragma once

#include "geometry/geometry.h"
#include "pg/bridge/server.h"
#include "pg/index/box_relation.h"

extern "C" {
#include <nodes/primnodes.h>
}

namespace spatial::pg {

struct Predicate {
  std::string_view function_name;
  // True of the operands' boxes whenever the predicate is, once either box has grown by the radius.
  BoxRelation boxes;
  // The engine's test of two planar geometries. Null if the boxes decide.
  bool (*test)(const Given& a, const Given& b, double radius) = nullptr;
  bool checks_srids = true;  // Before that test. Only the box operators do not.
  bool is_in_space = false;  // Whether the operands' ranges of Z must come within the radius too, if both have one.

  bool tests_shapes() const { return test != nullptr && checks_srids; }
};

// A call of a predicate, or a comparison of a distance with a radius.
struct Condition {
  const Predicate* predicate = nullptr;
  Oid function = InvalidOid;
  Oid operand_type = InvalidOid;
  bool is_planar = false;  // Whether that type is geometry.
  std::array<Node*, 2> operands{};
  Node* radius = nullptr;
  bool is_lossy = false;  // Whether the boxes only narrow down the rows, and the clause itself must be evaluated.

  // The relation of the box of operands[side] to that of the other.
  BoxRelation boxes_seen_from(std::size_t side) const {
    return side == 0 ? predicate->boxes : commuted(predicate->boxes);
  }
};

// Each gives nothing unless the function is declared with SUPPORT spatial_support.
std::optional<Condition> find_condition(Oid function, List* arguments);
std::optional<Condition> find_condition(Node* clause);

}  // namespace spatial::pg
