// Readers that give NULL for bad input.
#include "io/io.h"
#include "pg/bridge/bad_input.h"
#include "pg/bridge/function.h"

namespace spatial::pg {
namespace {

void ignore(const Error& /*error*/) {}

}  // namespace

SQL_FUNCTION(st_trygeometry_text,
             [](std::string_view text) { return unless_bad_input([&] { return read_text_as_given(text); }, ignore); })
SQL_FUNCTION(st_trygeometry_bytea, [](std::span<const std::byte> bytes) {
  return unless_bad_input([&] { return read_wkb_as_given(bytes, Tolerated::joints); }, ignore);
})

}  // namespace spatial::pg
