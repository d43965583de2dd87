// The part of all rows, or pairs of rows, that a condition keeps. An unknown condition gets a guess.
#pragma once

#include "pg/planner/condition.h"

extern "C" {
#include <nodes/pathnodes.h>
}

namespace spatial::pg {

// Columns of other relations than `relation` count as unknown constants, unless that is 0.
double filter_selectivity(PlannerInfo* root, const std::optional<Condition>& condition, int relation);

// For a semi or anti join, the part of the left side's rows that have a match.
double join_selectivity(PlannerInfo* root, const std::optional<Condition>& condition, const SpecialJoinInfo* join);

// The bytes that an operand takes once it is fetched and inflated, or 0 if there are no statistics.
double average_size(PlannerInfo* root, const Condition& condition, std::size_t operand);

}  // namespace spatial::pg
