// The tests of boxes that follow from a spatial clause, which are what an index can be searched with.
//
// Each has the operand on the given side at its left. They give null if the installed version of the extension lacks
// an object that they need.
#pragma once

#include "pg/planner/condition.h"
#include "pg/planner/distance_call.h"

namespace spatial::pg {

// These two are leakproof in that operand, and every operator class of its type has their operators.
Node* box_clause(const Condition& condition, std::size_t side);
Node* box_clause(const DistanceTest& test, std::size_t side);

// The narrowest test that an operator family has.
Node* box_clause_in_family(const Condition& condition, std::size_t side, Oid family);

}  // namespace spatial::pg
