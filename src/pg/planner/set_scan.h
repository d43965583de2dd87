// The set scan: a custom scan that passes on the rows of a function in FROM as they are made.
//
// The server's own function scan stores all the rows before it returns one, even under LIMIT 1. This takes its place
// for the functions that are declared with SUPPORT spatial_support. It gives the same rows in the same order.
// Such a function must be bound with SQL_SET_FUNCTION, which hands the columns over without making a row of them.
#pragma once

namespace spatial::pg {

// Planning such a call loads this library before scans are chosen, so a connection's first query has the scan too.
void install_set_scan();

}  // namespace spatial::pg
