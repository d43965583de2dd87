// How the server reads and writes a geometry.
#include "io/io.h"
#include "pg/bridge/bad_input.h"
#include "pg/bridge/function.h"
#include "pg/type/message.h"
#include "pg/type/modifier.h"

namespace spatial::pg {

SQL_FUNCTION(geometry_in, [](CStringView input, Oid /*type*/, std::int32_t typmod, FunctionCallInfo fcinfo) {
  return read_softly(fcinfo, [&] { return apply_modifier(read_text_as_given(input.text), typmod); });
})
SQL_FUNCTION(geometry_out, [](const Given& g) { return CString{write_hex_ewkb(g)}; })

SQL_FUNCTION(geometry_recv, [](StringInfo message, Oid /*type*/, std::int32_t typmod) {
  return apply_modifier(read_wkb_as_given(take_rest(message)), typmod);
})
SQL_FUNCTION(geometry_send, [](const Given& g) { return write_wkb(g, WkbDialect::extended); })

}  // namespace spatial::pg
