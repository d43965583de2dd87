#include "srs/database.h"

#include <algorithm>
#include <array>
#include <memory>
#include <span>

#include "kernel/text.h"
#include "srs/sandbox.h"

namespace spatial::srs {
namespace {

constexpr std::string_view unreadable = "cannot read PROJ's database";
// What PROJ gives for the bounds of an area that has none.
constexpr double unknown_bound = -1000;

// Takes over a list that PROJ made, which may be null.
std::vector<std::string> take_strings(PROJ_STRING_LIST list) {
  const std::unique_ptr<char*, decltype(&proj_string_list_destroy)> owner(list, proj_string_list_destroy);
  std::vector<std::string> strings;
  for (char** item = list; item != nullptr && *item != nullptr; ++item) strings.emplace_back(*item);
  return strings;
}

// Calls use(authority), confined and with the database's own spelling, if it has that authority.
void with_authority(std::string_view wanted, const std::function<void(const char*)>& use) {
  run_confined(unreadable, [&] {
    static const auto& known = *new std::vector(take_strings(proj_get_authorities_from_database(nullptr)));
    const auto found =
        std::ranges::find_if(known, [&](const auto& name) { return equals_ignoring_case(name, wanted); });
    if (found != known.end()) use(found->c_str());
  });
}

std::string or_empty(const char* text) { return text != nullptr ? text : ""; }

DatabaseEntry entry_of(const PJ* crs) {
  constexpr std::array<const char*, 2> on_one_line{"MULTILINE=NO", nullptr};
  DatabaseEntry entry;
  entry.name = or_empty(proj_get_name(crs));
  entry.wkt = or_empty(proj_as_wkt(nullptr, crs, PJ_WKT1_GDAL, on_one_line.data()));
  entry.proj_string = or_empty(proj_as_proj_string(nullptr, crs, PJ_PROJ_5, nullptr));
  Segment area;
  const bool has_area = proj_get_area_of_use(nullptr, crs, &area.a.x, &area.a.y, &area.b.x, &area.b.y, nullptr) != 0;
  if (has_area && area.a.x != unknown_bound) entry.area = area;
  return entry;
}

// In square degrees.
double area_of_use(const PROJ_CRS_INFO* system) {
  const double width = system->east_lon_degree - system->west_lon_degree;
  return (width < 0 ? width + 360 : width) * (system->north_lat_degree - system->south_lat_degree);
}

}  // namespace

std::optional<DatabaseEntry> find_in_database(std::string_view authority, std::string_view code) {
  std::optional<DatabaseEntry> entry;
  with_authority(authority, [&](const char* name) {
    const ProjObject crs(
        proj_create_from_database(nullptr, name, std::string(code).c_str(), PJ_CATEGORY_CRS, 0, nullptr));
    if (crs) entry = entry_of(crs.get());
  });
  return entry;
}

std::vector<std::string> list_codes(std::string_view authority) {
  std::vector<std::string> codes;
  with_authority(authority, [&](const char* name) {
    for (const PJ_TYPE type : {PJ_TYPE_PROJECTED_CRS, PJ_TYPE_GEOGRAPHIC_CRS, PJ_TYPE_COMPOUND_CRS}) {
      std::ranges::move(take_strings(proj_get_codes_from_database(nullptr, name, type, 0)), std::back_inserter(codes));
    }
  });
  return codes;
}

std::vector<std::string> list_codes_covering(std::string_view authority, const Box& degrees) {
  constexpr PJ_TYPE projected = PJ_TYPE_PROJECTED_CRS;
  PROJ_CRS_LIST_PARAMETERS filter{};
  filter.types = &projected;
  filter.typesCount = 1;
  filter.crs_area_of_use_contains_bbox = filter.bbox_valid = 1;
  filter.west_lon_degree = degrees.low.x;
  filter.south_lat_degree = degrees.low.y;
  filter.east_lon_degree = degrees.high.x;
  filter.north_lat_degree = degrees.high.y;
  filter.celestial_body_name = "Earth";
  std::vector<std::string> codes;
  with_authority(authority, [&](const char* name) {
    int count = 0;
    const std::unique_ptr<PROJ_CRS_INFO*, decltype(&proj_crs_info_list_destroy)> list(
        proj_get_crs_info_list_from_database(nullptr, name, &filter, &count), proj_crs_info_list_destroy);
    const std::span systems(list.get(), static_cast<std::size_t>(list ? count : 0));
    std::ranges::stable_sort(systems, {}, area_of_use);
    for (const PROJ_CRS_INFO* system : systems) codes.emplace_back(system->code);
  });
  return codes;
}

}  // namespace spatial::srs
