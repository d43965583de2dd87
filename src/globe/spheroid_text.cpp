#include "globe/spheroid_text.h"

#include <array>
#include <optional>
#include <utility>

#include <charconv>

#include "srs/element.h"

namespace spatial::globe {
namespace {

using srs::Element;

[[noreturn]] void refuse_form() {
  fail(Fault::invalid_text, R"(a spheroid is written SPHEROID["name",semi-major axis,inverse flattening])");
}

double number_in(const Element& element) {
  const std::string_view text = element.text;
  double number = 0;
  const auto [end, status] = std::from_chars(text.begin(), text.end(), number);
  if (element.form != Element::Form::bare || status != std::errc{} || end != text.end())
    fail(Fault::invalid_text, "expected a number at position ", element.offset + 1, " of the spheroid");
  return number;
}

}  // namespace

NamedSpheroid NamedSpheroid::parse(std::string_view text) {
  const std::string_view trimmed = srs::trim_definition(text);
  if (!srs::is_wkt(trimmed)) refuse_form();
  const std::vector<Element> elements = srs::read_elements(trimmed);
  const std::vector<Element>& items = elements.front().items;
  // An authority may follow the numbers, as it does in a row of spatial_ref_sys.
  const bool has_three = items.size() == 3 || (items.size() == 4 && items[3].text == "AUTHORITY");
  if (elements.size() != 1 || elements.front().text != "SPHEROID" || !has_three) refuse_form();
  if (items[0].form != Element::Form::quoted) refuse_form();

  NamedSpheroid spheroid{number_in(items[1]), number_in(items[2])};
  const std::string& name = items[0].text;
  if (name.size() >= spheroid.name.size())
    refuse("the name of a spheroid may take ", spheroid.name.size() - 1, " bytes, not ", name.size());
  std::copy(name.begin(), name.end(), spheroid.name.begin());
  spheroid.figure();  // Refuses impossible numbers.
  return spheroid;
}

const Spheroid& recent_spheroid(double semi_major_axis, double inverse_flattening) {
  struct Recent {
    std::pair<double, double> numbers;
    Spheroid spheroid;
  };
  static std::array<std::optional<Recent>, 2> by_kind;
  std::optional<Recent>& recent = by_kind[inverse_flattening == 0 ? 0 : 1];
  const std::pair numbers(semi_major_axis, inverse_flattening);
  if (!recent || recent->numbers != numbers) recent = Recent{numbers, {semi_major_axis, inverse_flattening}};
  return recent->spheroid;
}

std::string NamedSpheroid::text() const {
  const std::string quoted = srs::write_elements({{Element::Form::quoted, name.data(), 0, {}}});
  return concat("SPHEROID(", quoted, ',', semi_major_axis, ',', inverse_flattening, ')');
}

}  // namespace spatial::globe
