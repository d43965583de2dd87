// The argument of a type's receive function.
#pragma once

#include "pg/bridge/server.h"

extern "C" {
#include <lib/stringinfo.h>
}

namespace spatial::pg {

// Marks the rest of a binary message as read, and returns it.
inline std::span<const std::byte> take_rest(StringInfo message) {
  const std::span rest(message->data + message->cursor, message->data + message->len);
  message->cursor = message->len;
  return std::as_bytes(rest);
}

}  // namespace spatial::pg
