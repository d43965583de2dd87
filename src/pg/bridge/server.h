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
#include <common/jsonapi.h>
#include <storage/proc.h>
#if PG_VERSION_NUM >= 180000
#include <commands/explain_format.h>  // Split off from commands/explain.h.
#include <commands/explain_state.h>
#endif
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

// A path counts the nodes in it that a setting such as enable_seqscan rules out. Before version 18 they are in its
// cost.
template <class Path>
void inherit_disabled_nodes([[maybe_unused]] Path& parent, [[maybe_unused]] const Path& child) {
#if PG_VERSION_NUM >= 180000
  parent.disabled_nodes += child.disabled_nodes;
#endif
}

// From version 16, the caller of an input function can ask to be told of bad input without an error being raised.
inline bool takes_soft_errors([[maybe_unused]] FunctionCallInfo fcinfo) {
#if PG_VERSION_NUM >= 160000
  return fcinfo->context != nullptr && IsA(fcinfo->context, ErrorSaveContext);
#else
  return false;
#endif
}
#if PG_VERSION_NUM < 160000
#define errsave(context, ...) ereport(ERROR, __VA_ARGS__)
#endif

inline JsonLexContext* make_json_lexer(char* json, int length, int encoding) {
#if PG_VERSION_NUM >= 170000
  return makeJsonLexContextCstringLen(nullptr, json, length, encoding, true);
#else
  return makeJsonLexContextCstringLen(json, length, encoding, true);
#endif
}

// A member of JsonSemAction, from a lambda that captures and returns nothing.
template <class Action>
auto json_action(Action /*action*/) {
  return [](auto... arguments) {
    Action{}(arguments...);
#if PG_VERSION_NUM >= 160000
    return JSON_SUCCESS;
#endif
  };
}

template <class T>
T* pointer_from(Datum datum) {
  return reinterpret_cast<T*>(DatumGetPointer(datum));
}

}  // namespace spatial::pg
