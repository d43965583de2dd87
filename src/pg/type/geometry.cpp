// How the server reads and writes a geometry.
#include "io/io.h"
#include "pg/bridge/bad_input.h"
#include "pg/bridge/in_place.h"
#include "pg/type/message.h"
#include "pg/type/modifier.h"
#include "pg/type/well_known_binary.h"

namespace spatial::pg {

SQL_FUNCTION_IN_PLACE(geometry_in, [](CStringView input, Oid /*type*/, std::int32_t typmod, FunctionCallInfo fcinfo) {
  return read_softly(fcinfo, [&] { return apply_modifier(read_text_as_given(input.text), typmod); });
})
SQL_FUNCTION(geometry_out, hex_ewkb_cstring)

SQL_FUNCTION_IN_PLACE(geometry_recv, [](StringInfo message, Oid /*type*/, std::int32_t typmod) {
  return apply_modifier(read_wkb_as_given(take_rest(message)), typmod);
})
SQL_FUNCTION(geometry_send, [](const Given& g) { return wkb_bytea(g, WkbDialect::extended); })

}  // namespace spatial::pg
