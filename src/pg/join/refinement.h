// The exact test of a pair whose boxes allow a match. The join calls the engine itself where it can, with operands
// that were computed once a row.
#pragma once

#include "pg/join/key.h"
#include "pg/type/geography.h"

namespace spatial::pg {

class Refinement {
 public:
  // Of a clause and its condition. Does not throw.
  Refinement(Node* clause, const Condition& condition);

  // Whether the server must evaluate the clause for each pair, since the join has no test of its own for it.
  bool is_left_to_server() const { return kind_ == Kind::by_server; }
  // Whether holds() is needed, which takes the geometries.
  bool tests_geometries() const { return kind_ != Kind::by_boxes && kind_ != Kind::by_server; }

  struct Operand {
    const Given& geometry;
    const JoinKey& key;
  };
  // The operands are in the clause's order. Throws what the predicate would.
  bool holds(const Operand& first, const Operand& second) const;

 private:
  enum class Kind : std::uint8_t { by_boxes, by_predicate, by_distance_on_globe, by_server };

  const Predicate* predicate_;
  Kind kind_ = Kind::by_predicate;
  Figure figure_ = Figure::spheroid;
};

}  // namespace spatial::pg
