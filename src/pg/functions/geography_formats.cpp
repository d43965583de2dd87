// The readers of geography. Its writers are those of geometry.
#include "io/io.h"
#include "pg/bridge/function.h"
#include "pg/type/geography.h"

namespace spatial::pg {

SQL_FUNCTION(st_geogfromtext, [](std::string_view text) { return to_geography(read_text_as_given(text)); })
SQL_FUNCTION(st_geogfromwkb, [](std::span<const std::byte> bytes) { return to_geography(read_wkb_as_given(bytes)); })
SQL_FUNCTION(st_setsrid_geography, [](const Given& g, std::int32_t srid) {
  return GivenValue::copy_of(g, geodetic_srid(checked_srid(srid)));
})

}  // namespace spatial::pg
