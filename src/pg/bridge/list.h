// The server's lists of pointers, for a range-based for.
#pragma once

#include "kernel/sequence.h"
#include "pg/bridge/server.h"

extern "C" {
#include <nodes/pg_list.h>
}

namespace spatial::pg {

template <class T>
auto items_of(const List* list) {
  return Sequence(0, static_cast<Index>(list_length(list)),
                  [list](Index n) { return static_cast<T*>(list_nth(list, static_cast<int>(n))); });
}

}  // namespace spatial::pg
