// What the catalog views and the version functions need from C++.
#include "kernel/text.h"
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

// The name in a modifier, such as PointZ, or else in geometry_columns, where that is POINT. Either may be given.
std::optional<std::string> type_name_for(std::string_view given, std::int32_t ordinates, bool as_modifier) {
  for (const TypeTraits& type : type_traits) {
    for (const std::string_view suffix : {"", "Z", "M", "ZM"}) {
      const std::string in_modifier = concat(type.name, suffix);
      const std::string listed = to_upper(suffix == "M" ? in_modifier : type.name);
      const bool is_named = equals_ignoring_case(given, in_modifier) || equals_ignoring_case(given, listed);
      if (is_named && ordinates == 2 + std::ssize(suffix)) return as_modifier ? in_modifier : listed;
    }
  }
  return std::nullopt;
}

}  // namespace

SQL_FUNCTION(postgis_typmod_type, [](std::int32_t typmod) { return modifier_or_any(typmod).type_text(); })
SQL_FUNCTION(postgis_typmod_srid, [](std::int32_t typmod) { return modifier_or_any(typmod).frame.srid; })
SQL_FUNCTION(postgis_typmod_dims, ordinate_count)
SQL_FUNCTION(postgis_type_name, type_name_for)
SQL_FUNCTION(postgis_proj_version, srs::proj_version)

}  // namespace spatial::pg
