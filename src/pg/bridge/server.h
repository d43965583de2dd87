// The server's basic headers, and every difference between its versions.
// Include further server headers after this one, inside extern "C".
#pragma once

// The server defines macros that would break these.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <vector>

extern "C" {
// The library hides its symbols, except those that the server looks up by name.
#define PGDLLEXPORT __attribute__((visibility("default")))
#pragma GCC visibility push(default)
// clang-format off
#include <postgres.h>
#include <fmgr.h>
#include <miscadmin.h>
#if PG_VERSION_NUM >= 160000
#include <varatt.h>
#endif
#include <storage/proc.h>
// clang-format on
#pragma GCC visibility pop
}

namespace spatial::pg {

inline LocalTransactionId local_transaction_id() {
#if PG_VERSION_NUM >= 170000
  return MyProc->vxid.lxid;
#else
  return MyProc->lxid;
#endif
}

// From version 16 on, a column that an outer join may set to NULL no longer matches the one in the join's input.
constexpr bool custom_scans_can_null_columns = PG_VERSION_NUM < 160000;

template <class T>
T* pointer_from(Datum datum) {
  return reinterpret_cast<T*>(DatumGetPointer(datum));
}

}  // namespace spatial::pg
