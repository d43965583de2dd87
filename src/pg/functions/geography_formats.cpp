// The readers of geography. Its writers are those of geometry.
#include "io/io.h"
#include "pg/bridge/in_place.h"
#include "pg/type/geography.h"

namespace spatial::pg {

SQL_FUNCTION_IN_PLACE(st_geogfromtext, [](std::string_view text) { return to_geography(read_text_as_given(text)); })
SQL_FUNCTION_IN_PLACE(st_geogfromwkb,
                      [](std::span<const std::byte> bytes) { return to_geography(read_wkb_as_given(bytes)); })
SQL_FUNCTION(st_setsrid_geography,
             [](Datum g, std::int32_t srid) { return with_srid(g, geodetic_srid(checked_srid(srid))); })

}  // namespace spatial::pg
