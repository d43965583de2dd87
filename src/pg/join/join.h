// The spatial join: a custom scan that packs the rows of one side into a tree and streams those of the other past it.
// It is an index nested-loop join over a packed Hilbert R-tree that lasts for the query, by filter and refinement.
//
// It returns what a nested loop would, in another order. A pair is passed over only if its boxes, or the hashes of an
// equality, show that it cannot match. Every other pair meets the join's clauses in the order of a nested loop. A
// packed side that exceeds its memory goes in batches, and each packed row is in exactly one.
//
// docs/join.md has what users see, and docs/internals/planner.md how it fits the planner.
#pragma once

namespace spatial::pg {

// Offers the join to the planner. Planning any spatial condition loads this library before join methods are chosen, so
// a connection's first query can have it too.
void install_spatial_join();

}  // namespace spatial::pg
