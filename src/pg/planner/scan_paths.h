// What this library adds to the planner's ways of scanning one relation.
#pragma once

namespace spatial::pg {

// The hook runs after the query's expressions are simplified, which loads this library if one has its support function.
// So it serves a connection's first query too. It leaves the query itself alone, for views and foreign servers.
void install_scan_paths();

}  // namespace spatial::pg
