// Prints the C++ source that holds the EPSG and Esri registers, from PROJ's database. src/srs/register.cpp reads it.
#include <proj.h>
#include <proj_experimental.h>

#include <array>
#include <cstdio>
#include <map>
#include <memory>
#include <string>

namespace {

using Object = std::unique_ptr<PJ, decltype(&proj_destroy)>;

constexpr std::size_t column_width = 2048;

Object own(PJ* object) { return {object, proj_destroy}; }

// Text that no database encoding could refuse, and that fits its column. Otherwise nothing.
std::string storable(const char* text) {
  std::string ascii;
  for (; text != nullptr && *text != '\0'; ++text) {
    const auto byte = static_cast<unsigned char>(*text);
    if (byte < 0x80) ascii += *text;
    if (byte >= 0xC0) ascii += '_';
  }
  return ascii.size() <= column_width ? ascii : "";
}

// Clients expect the first version of WKT. Esri's dialect of it has some projections, and heights, that GDAL's lacks.
std::string wkt_of(const PJ* crs) {
  constexpr std::array<const char*, 2> options{"MULTILINE=NO", nullptr};
  for (const PJ_WKT_TYPE form : {PJ_WKT1_GDAL, PJ_WKT1_ESRI, PJ_WKT2_2019_SIMPLIFIED}) {
    std::string wkt = storable(proj_as_wkt(nullptr, crs, form, options.data()));
    if (!wkt.empty()) return wkt;
  }
  return "";
}

std::string bare_proj_string(const PJ* crs) {
  const std::string text = storable(proj_as_proj_string(nullptr, crs, PJ_PROJ_4, nullptr));
  return text.substr(0, text.find(" +type=crs"));
}

// The "+towgs84=" of the system's datum, if the register has one shift for all its area. The search is slow.
const std::string& shift_to_wgs84(const PJ* crs) {
  static std::map<std::string, std::string> shifts;
  const Object base = own(proj_crs_get_geodetic_crs(nullptr, crs));
  const char* code = proj_get_id_code(base.get(), 0);
  const auto [known, is_new] = shifts.try_emplace(proj_get_name(base.get()) + storable(code));
  if (is_new) {
    const Object bound = own(proj_crs_create_bound_crs_to_WGS84(nullptr, base.get(), nullptr));
    const std::string text = bound ? bare_proj_string(bound.get()) : "";
    const std::size_t start = text.find(" +towgs84=");
    if (start != std::string::npos) known->second = text.substr(start, text.find(' ', start + 1) - start);
  }
  return known->second;
}

std::string proj_string_of(const PJ* crs) {
  std::string text = bare_proj_string(crs);
  const bool has_datum = text.find("+datum=") != std::string::npos || text.find("+nadgrids=") != std::string::npos;
  return text.empty() || has_datum ? text : text + shift_to_wgs84(crs);
}

bool is_horizontal(PJ_TYPE type) { return type != PJ_TYPE_VERTICAL_CRS && type != PJ_TYPE_ENGINEERING_CRS; }

}  // namespace

int main() {
  proj_log_level(nullptr, PJ_LOG_NONE);
  proj_context_set_enable_network(nullptr, 0);

  std::map<int, std::string> entries;
  for (const char* authority : {"EPSG", "ESRI"}) {
    PROJ_STRING_LIST codes = proj_get_codes_from_database(nullptr, authority, PJ_TYPE_CRS, 1);
    if (codes == nullptr) {
      std::fputs("PROJ's database cannot be read\n", stderr);
      return 1;
    }
    for (char** code = codes; *code != nullptr; ++code) {
      const std::string digits = *code;
      if (digits.find_first_not_of("0123456789") != std::string::npos) continue;
      const Object crs = own(proj_create_from_database(nullptr, authority, *code, PJ_CATEGORY_CRS, 0, nullptr));
      if (!crs || !is_horizontal(proj_get_type(crs.get()))) continue;
      entries.emplace(std::stoi(digits), authority + ('\n' + wkt_of(crs.get()) + '\n' + proj_string_of(crs.get())));
    }
    proj_string_list_destroy(codes);
  }

  std::printf("namespace spatial::srs { extern const char* const register_text = R\"register(");
  for (const auto& [code, fields] : entries) std::printf("%d\n%s\n", code, fields.c_str());
  std::printf(")register\"; }\n");
  return std::fflush(stdout) == 0 ? 0 : 1;
}
