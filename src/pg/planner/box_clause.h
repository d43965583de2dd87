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

// Whether a test will meet rows that a policy or a security barrier hides from the clause that it follows from.
enum class Visibility : std::uint8_t { visible, hidden };

// A clause that follows from this one, with box tests on `relation` in place of the conditions, under any ANDs and ORs,
// that the server would not search an index for. Null if there are none. For hidden rows all of it is leakproof.
Node* implied_box_clause(PlannerInfo* root, Node* clause, Relids relation, Visibility rows);

}  // namespace spatial::pg
