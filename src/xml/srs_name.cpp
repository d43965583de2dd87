#include "xml/srs_name.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "io/crs_name.h"
#include "kernel/text.h"

namespace spatial::xml {
namespace {

constexpr std::size_t longest_name = 400;

// Names that hold no EPSG code, by how they start. Each has longitude or easting first.
constexpr auto other_names =
    std::to_array<std::pair<std::string_view, std::int32_t>>({{"URN:ADV:CRS:ETRS89_UTM31", 25831},
                                                              {"URN:ADV:CRS:ETRS89_UTM32", 25832},
                                                              {"URN:ADV:CRS:ETRS89_UTM33", 25833},
                                                              {"URN:ADV:CRS:DE_DHDN_3GK2", 31466},
                                                              {"URN:ADV:CRS:DE_DHDN_3GK3", 31467},
                                                              {"URN:ADV:CRS:DE_DHDN_3GK4", 31468},
                                                              {"URN:ADV:CRS:DE_DHDN_3GK5", 31469},
                                                              {"URN:OGC:DEF:CRS:OGC:2:84", 4326},
                                                              {"OSGB:BNG", 27700}});

bool contains(std::string_view text, std::string_view piece) { return text.find(piece) != std::string_view::npos; }

// Of one system, in upper case.
std::optional<SrsName> parse_single(std::string_view name) {
  for (const auto& [own, code] : other_names) {
    if (name.starts_with(own)) return SrsName{{"EPSG", code}};
  }
  if (name.starts_with("URN:ADV:")) return std::nullopt;
  if (name.ends_with('/')) name.remove_suffix(1);
  const bool is_epsg_own =
      name.starts_with("URN:EPSG:") || name.starts_with("URN:OPENGIS:CRS:EPSG:") || contains(name, "//WWW.EPSG.ORG/");
  const std::string_view code = name.substr(name.find_last_of(":/") + 1);
  const std::optional<CrsName> crs = io::parse_crs_name(is_epsg_own || code == name ? concat("EPSG:", code) : name);
  if (!crs) return std::nullopt;
  // OGC's own systems, such as CRS84, have longitude first but are read as their EPSG twins.
  const bool is_twin = !name.ends_with(concat(crs->code));
  const bool is_formal = is_epsg_own || name.starts_with("URN:") || contains(name, "/DEF/CRS/");
  return SrsName{*crs, is_formal && !is_twin, name.ends_with("CRS84H")};
}

// The name of the horizontal part, if the name is of a compound system.
std::optional<std::string> horizontal_part(std::string_view name) {
  const auto between = [&](std::string_view lead, char end) {
    const std::string_view rest = name.substr(name.find(lead) + lead.size());
    return std::string(rest.substr(0, rest.find(end)));
  };
  if (contains(name, ":CRS,")) return "URN:OGC:DEF:" + between(":CRS,", ',');
  if (contains(name, "/CRS-COMPOUND?1=")) return between("?1=", '&');
  if (const std::size_t join = name.find_first_of("+*"); join != std::string_view::npos) {
    return std::string(name.substr(0, join));
  }
  return std::nullopt;
}

}  // namespace

std::optional<SrsName> parse_srs_name(std::string_view text) {
  if (text.size() > longest_name) return std::nullopt;
  const std::string upper = to_upper(text);
  const std::optional<std::string> horizontal = horizontal_part(upper);
  std::optional<SrsName> name = parse_single(horizontal.value_or(upper));
  if (name && horizontal) name->has_heights = true;
  return name;
}

}  // namespace spatial::xml
