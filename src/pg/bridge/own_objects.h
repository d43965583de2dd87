// The extension's own objects, found in the schema of `sibling`, which is any function of ours. Neither search_path nor
// the user's rights on that schema matter. These call the server directly, and give InvalidOid for what is not there.
#pragma once

#include "pg/bridge/server.h"

namespace spatial::pg {

Oid own_type(const char* name, Oid sibling);
Oid own_function(const char* name, std::span<const Oid> argument_types, Oid sibling);
Oid own_operator(const char* name, Oid operand_type, Oid sibling);

// Whether `function` has this name there, whatever its arguments.
bool is_own_function(Oid function, std::string_view name, Oid sibling);

}  // namespace spatial::pg
