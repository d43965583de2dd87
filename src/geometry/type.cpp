#include "geometry/type.h"

#include "kernel/error.h"
#include "kernel/text.h"

namespace spatial {

std::optional<Type> find_type(std::string_view name) {
  for (const Type type : all_types) {
    if (equals_ignoring_case(name, type_name(type))) return type;
  }
  return std::nullopt;
}

std::int32_t checked_srid(std::int64_t srid) {
  if (srid > max_srid) refuse("SRID ", srid, " is above the largest, ", max_srid);
  return srid < 0 ? unknown_srid : static_cast<std::int32_t>(srid);
}

}  // namespace spatial
