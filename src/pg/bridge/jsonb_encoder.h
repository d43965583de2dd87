// JSON text straight into the stored form of jsonb, byte for byte as the server makes it. The server builds a tree with
// a numeric for each coordinate first, which costs several times what writing the text did.
#pragma once

#include <string_view>

#include "pg/bridge/server.h"

namespace spatial::pg {

// Takes JSON as our own writers give it, in the database's encoding: objects, arrays, numbers and strings, with no
// white space, no escape and no key twice.
Datum encode_jsonb(std::string_view json);

}  // namespace spatial::pg
