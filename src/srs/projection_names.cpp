#include "srs/projection_names.h"

#include <array>

#include "kernel/text.h"
#include "srs/element.h"
#include "srs/srs.h"

namespace spatial::srs {
namespace {

struct Variant {
  std::string_view family;
  std::string_view parameter;  // Which it needs, if any.
  std::string_view name;
};

// The first that fits is taken.
constexpr auto variants = std::to_array<Variant>({
    {"Cassini", "", "Cassini_Soldner"},
    {"Gauss-Kruger", "", "Transverse_Mercator"},
    {"Mercator", "standard_parallel_1", "Mercator_2SP"},
    {"Mercator", "", "Mercator_1SP"},
    {"Oblique Mercator (Hotine)", "latitude_of_point_1", "Hotine_Oblique_Mercator_Two_Point_Natural_Origin"},
    {"Oblique Mercator (Hotine)", "", "Hotine_Oblique_Mercator"},
    {"Lambert conformal conic", "standard_parallel_2", "Lambert_Conformal_Conic_2SP"},
    {"Lambert conformal conic", "", "Lambert_Conformal_Conic_1SP"},
});

// Names are the same whatever their case and punctuation.
std::string bare(std::string_view name) {
  std::string letters = to_upper(name);
  std::erase_if(letters, [](char c) { return std::string_view(" _-()").find(c) != std::string_view::npos; });
  return letters;
}

bool fits(const Variant& variant, const Description& system) {
  const auto is_needed = [&](const NamedNumber& given) { return bare(given.name) == bare(variant.parameter); };
  return bare(variant.family) == bare(system.projection.value_or("")) &&
         (variant.parameter.empty() || std::any_of(system.parameters.begin(), system.parameters.end(), is_needed));
}

}  // namespace

std::string rename_projection(std::string_view wkt) {
  const Description system = describe(wkt);
  const auto* variant = std::find_if(variants.begin(), variants.end(), [&](const auto& v) { return fits(v, system); });
  if (variant == variants.end()) return std::string(wkt);
  std::vector<Element> elements = read_elements(wkt);
  for (Element& item : elements[0].items) {
    if (item.form == Element::Form::bracketed && item.text == "PROJECTION") item.items[0].text = variant->name;
  }
  return write_elements(elements);
}

}  // namespace spatial::srs
