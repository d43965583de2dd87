#include "pg/srs/registered.h"

#include <map>

#include "pg/srs/restore.h"
#include "srs/srs.h"

namespace spatial::pg {
namespace {

struct Axes {
  std::string_view authority;
  bool are_degrees = false;
  bool has_latitude_first = false;
};

// Null for a code that is not registered. PROJ is asked once for each.
const Axes* find_axes(std::int32_t code) {
  static std::map<std::int32_t, Axes> known;
  if (const auto found = known.find(code); found != known.end()) return &found->second;
  const srs::RegisterEntry* entry = srs::find_register_entry(code);
  if (entry == nullptr) return nullptr;
  const srs::System system = system_of(code, *find_registered_row(code), Origin::shipped);
  return &(known[code] = {entry->authority, system.is_geographic_in_degrees(), system.lists_north_first()});
}

}  // namespace

std::optional<SrsRow> find_registered_row(std::int32_t srid) {
  const srs::RegisterEntry* entry = srs::find_register_entry(srid);
  if (entry == nullptr) return std::nullopt;
  return SrsRow{std::string(entry->authority), srid, std::string(entry->wkt), std::string(entry->proj_string)};
}

bool may_be_geography(std::int32_t srid) {
  if (is_restoring()) return true;
  const Axes* axes = find_axes(srid);
  return axes == nullptr || axes->are_degrees;
}

bool lists_latitude_first(const CrsName& name) {
  const Axes* axes = find_axes(name.code);
  return axes == nullptr || axes->authority != name.authority || axes->has_latitude_first;
}

}  // namespace spatial::pg
