// What the catalog views and the version functions need from C++.
#include "pg/bridge/function.h"
#include "pg/type/modifier.h"
#include "srs/srs.h"

namespace spatial::pg {
namespace {

Modifier modifier_or_any(std::int32_t typmod) { return Modifier::unpack_any(typmod).value_or(Modifier{}); }

std::optional<int> ordinate_count(std::int32_t typmod) {
  const std::optional<Modifier> modifier = Modifier::unpack_any(typmod);
  return modifier ? std::optional(modifier->frame.ordinate_count()) : std::nullopt;
}

}  // namespace

SQL_FUNCTION(postgis_typmod_type, [](std::int32_t typmod) { return modifier_or_any(typmod).type_text(); })
SQL_FUNCTION(postgis_typmod_srid, [](std::int32_t typmod) { return modifier_or_any(typmod).frame.srid; })
SQL_FUNCTION(postgis_typmod_dims, ordinate_count)
SQL_FUNCTION(postgis_proj_version, srs::proj_version)

}  // namespace spatial::pg
