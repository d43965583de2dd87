#include "io/crs_name.h"

#include <charconv>

#include "kernel/text.h"

namespace spatial::io {

std::optional<CrsName> parse_crs_name(std::string_view text) {
  constexpr std::size_t longest = 400;
  const bool is_compound = text.find(',') != std::string_view::npos;
  if (text.size() > longest || is_compound) return std::nullopt;
  const std::string upper = to_upper(text);
  std::string_view name = upper;
  if (name.ends_with("CRS84") || name.ends_with("CRS84H") || name == "CRS:84") return CrsName{"EPSG", wgs84_srid};
  if (name.ends_with("CRS83")) return CrsName{"EPSG", 4269};
  if (name.ends_with("CRS27")) return CrsName{"EPSG", 4267};

  for (const std::string_view lead : {":DEF:CRS:", "/DEF/CRS/", "/GML/SRS/"}) {
    if (const std::size_t at = name.find(lead); at != std::string_view::npos) name.remove_prefix(at + lead.size());
  }
  const std::size_t last_separator = name.find_last_of(":/#");
  if (last_separator == std::string_view::npos) return std::nullopt;
  std::string_view authority = name.substr(0, name.find_first_of(":/#"));
  if (authority == "EPSG.XML") authority = "EPSG";
  std::int32_t code = 0;
  const auto [end, status] = std::from_chars(name.begin() + last_separator + 1, name.end(), code);
  if (status != std::errc{} || end != name.end() || code < 0) return std::nullopt;
  return CrsName{std::string(authority), code};
}

}  // namespace spatial::io
