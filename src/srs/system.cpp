#include <cmath>

#include "srs/element.h"
#include "srs/parts.h"
#include "srs/projection_names.h"
#include "srs/sandbox.h"

namespace spatial::srs {
namespace {

constexpr std::string_view invalid = "invalid reference system";

// The standard's spellings are not all PROJ's, and PROJ passes over faults that describe() refuses.
std::string respell_wkt(std::string_view wkt) {
  const std::vector<Element> elements = read_elements(wkt);
  const std::string& keyword = elements[0].text;
  if (keyword == "PROJCS" || keyword == "GEOGCS" || keyword == "GEOCCS") describe(wkt);
  return write_elements(elements);
}

std::string spell_for_proj(std::string_view definition) {
  if (is_wkt(definition)) return respell_wkt(definition);
  const auto holds = [&](std::string_view piece) { return definition.find(piece) != std::string_view::npos; };
  if (definition.starts_with('{')) return std::string(definition);
  if (holds("proj=") || holds("init=")) return concat(definition, holds("type=crs") ? "" : " +type=crs");
  if (is_bare_name(definition)) {
    refuse("a reference system must be WKT, a PROJ string or a code such as EPSG:4326, not \"",
           definition.substr(0, 60), '"');
  }
  return std::string(definition);
}

struct Axis {
  std::string direction;
  double unit = 0;  // In metres or radians.
};

Axis axis_of(const PJ* crs, int position) {
  const ProjObject axes(proj_crs_get_coordinate_system(nullptr, horizontal_part(crs).get()));
  const char* direction = "";
  double unit = 0;
  if (axes) {
    proj_cs_get_axis_info(nullptr, axes.get(), position, nullptr, nullptr, &direction, &unit, nullptr, nullptr,
                          nullptr);
  }
  return {direction, unit};
}

// Empty if PROJ has no formula for its projection.
std::string_view proj_string_of(const ProjObject& crs) {
  const char* text = proj_as_proj_string(nullptr, crs.get(), PJ_PROJ_4, nullptr);
  return text != nullptr ? text : "";
}

// Esri's text has one name for a datum whatever its meridian, and PROJ then takes the shifts of the Greenwich one.
bool is_esri_off_greenwich(const std::string& text, const ProjObject& crs) {
  return text.starts_with("GEOGCS[\"GCS_") && proj_get_type(crs.get()) == PJ_TYPE_GEOGRAPHIC_2D_CRS &&
         describe(text).prime_meridian.value != 0;
}

// The EPSG system with the same name and definition, or else `crs` itself.
ProjObject as_registered(ProjObject crs) {
  int* confidences = nullptr;
  const std::unique_ptr<PJ_OBJ_LIST, decltype(&proj_list_destroy)> matches(
      proj_identify(nullptr, crs.get(), "EPSG", nullptr, &confidences), proj_list_destroy);
  const bool is_certain = matches && proj_list_get_count(matches.get()) == 1 && confidences[0] == 100;
  proj_int_list_destroy(confidences);
  return is_certain ? ProjObject(proj_list_get(nullptr, matches.get(), 0)) : std::move(crs);
}

}  // namespace

System::System(std::string_view definition) {
  const std::string text = spell_for_proj(trim_definition(definition));
  crs_ = create_confined(invalid, text);
  if (proj_is_crs(crs_.get()) == 0) refuse(invalid, ": the text defines something else");
  if (horizontal_type(crs_.get()) == PJ_TYPE_VERTICAL_CRS) refuse(invalid, ": it is only vertical");
  // Only as a last resort, because Esri has some of the annex's names, with parameters of its own.
  if (text.starts_with("PROJCS[") && proj_string_of(crs_).empty())
    crs_ = create_confined(invalid, rename_projection(text));
  if (is_esri_off_greenwich(text, crs_)) crs_ = as_registered(std::move(crs_));
  require_local_files(invalid, proj_string_of(crs_));
}

bool System::is_geographic_in_degrees() const {
  // Texts round the size of a degree, some to as few as 0.01745.
  const auto is_in_degrees = [&](int axis) { return std::abs(proj_todeg(axis_of(crs_.get(), axis).unit) - 1) < 1e-3; };
  const PJ_TYPE type = horizontal_type(crs_.get());
  return (type == PJ_TYPE_GEOGRAPHIC_2D_CRS || type == PJ_TYPE_GEOGRAPHIC_3D_CRS) && is_in_degrees(0) &&
         is_in_degrees(1);
}

bool System::lists_north_first() const { return axis_of(crs_.get(), 0).direction == "north"; }

std::optional<Ellipsoid> System::ellipsoid() const {
  const ProjObject found(proj_get_ellipsoid(nullptr, crs_.get()));
  if (!found) return std::nullopt;
  Ellipsoid ellipsoid;
  proj_ellipsoid_get_parameters(nullptr, found.get(), &ellipsoid.semi_major_axis, nullptr, nullptr,
                                &ellipsoid.inverse_flattening);
  return ellipsoid;
}

}  // namespace spatial::srs
