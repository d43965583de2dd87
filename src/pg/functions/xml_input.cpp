// Reading GML and KML.
#include <map>

#include "pg/bridge/function.h"
#include "pg/srs/reference_systems.h"
#include "srs/axes.h"
#include "xml/xml.h"

namespace spatial::pg {
namespace {

// Null for a name that is not registered. PROJ is asked once for each.
const srs::Axes* registered_axes(const CrsName& name) {
  static std::map<std::int32_t, srs::Axes> known;
  const srs::RegisterEntry* entry = srs::find_register_entry(name.code);
  if (entry == nullptr || entry->authority != name.authority) return nullptr;
  const auto found = known.find(name.code);
  return found != known.end() ? &found->second : &(known[name.code] = srs::axes_of(*entry));
}

class ListedSystems final : public SystemCatalog {
 public:
  std::optional<Entry> find(const CrsName& name) const override {
    const bool is_srid = (name.authority == "EPSG" || name.authority == "ESRI") && is_listed(name.code);
    const std::optional<std::int32_t> srid = is_srid ? name.code : find_srid(name);
    if (!srid) return std::nullopt;
    if (const srs::Axes* axes = registered_axes(name)) {
      return Entry{*srid, axes->are_swapped, axes->has_three, axes->is_geographic, axes->metres_per_unit};
    }
    // As ST_AsGML does, this takes a geographic system that is not registered to follow the rule of latitude first.
    const bool is_geographic = find_reference_system(*srid).is_geographic;
    return Entry{.srid = *srid, .lists_north_first = is_geographic, .is_geographic = is_geographic};
  }

  GivenValue transform(const Given& geometry, std::int32_t srid) const override {
    return pg::transform(geometry, srid);
  }
};

GivenValue from_gml(std::string_view text, std::optional<std::int32_t> srid) {
  return read_gml(text, ListedSystems(), checked_srid(srid.value_or(unknown_srid)));
}

}  // namespace

SQL_FUNCTION(st_geomfromgml, from_gml)
SQL_FUNCTION(st_geomfromkml, read_kml)

}  // namespace spatial::pg
