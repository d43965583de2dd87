// The spatial join: a custom scan that packs the rows of one side into a tree and streams those of the other past it.
// It returns what a nested loop would, in another order. docs/join.md describes it.
#pragma once

namespace spatial::pg {

// Offers the join to the planner. Planning any spatial condition loads this library before join methods are chosen, so
// a connection's first query can have it too.
void install_spatial_join();

}  // namespace spatial::pg
