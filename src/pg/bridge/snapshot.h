// A function can be called with no snapshot: PL/pgSQL checks a domain so, in a loop that commits. The server then
// crashes on a function written in SQL, and refuses to fetch from TOAST.
#pragma once

#include "pg/bridge/guard.h"

extern "C" {
#include <utils/snapmgr.h>
}

namespace spatial::pg {

// call_server() for work that reads a table, or calls a function that may be written in SQL, such as a user's cast.
template <class Work>
auto call_server_with_snapshot(Work work) {
  if (ActiveSnapshotSet()) return call_server(work);
  return call_server([&] {
    PushActiveSnapshot(GetTransactionSnapshot());  // After an error, the rollback pops it.
    const auto result = work();
    PopActiveSnapshot();
    return result;
  });
}

}  // namespace spatial::pg
