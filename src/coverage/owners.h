// Gives each face of the graph of a coverage's rings to at most one row.
#pragma once

#include "arrangement/arrangement.h"
#include "coverage/coverage.h"

namespace spatial {

// For each face its row, or no_index.
using Owners = Vector<Index>;

// Each face goes to one of the rows that cover it. The graph is that of rings_of(rows).
Owners settle_overlaps(const Graph& graph, std::span<const Geometry> rows, OverlapRule rule);

// Each enclosed gap that holds no circle wider than `width` goes to the row that has the longest border with it.
void close_gaps(const Graph& graph, std::size_t row_count, double width, Owners& owners);

}  // namespace spatial
