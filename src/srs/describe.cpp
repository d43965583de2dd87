// The grammar of ISO 19125-1 6.4, over the elements that element.h reads.
#include <charconv>
#include <initializer_list>

#include "srs/element.h"
#include "srs/srs.h"

namespace spatial::srs {
namespace {

using Keywords = std::initializer_list<std::string_view>;

bool is_one_of(const Element& element, Keywords keywords) {
  return element.form == Element::Form::bracketed &&
         std::find(keywords.begin(), keywords.end(), element.text) != keywords.end();
}

// What OGC's later texts, GDAL and Esri add to the standard's grammar.
bool is_addition(const Element& element) {
  return is_one_of(element, {"AUTHORITY", "AXIS", "TOWGS84", "EXTENSION", "LINUNIT", "METADATA"});
}

// An element of the form KEYWORD["name", numbers..., parts...], whose parts may come in any order.
class Object {
 public:
  Object(const Element& element, Keywords numbers, Keywords parts) : element_(element) {
    const std::vector<Element>& items = element.items;
    if (items[0].form != Element::Form::quoted) refuse_at(items[0].offset, keyword(), " must start with a quoted name");
    for (const std::string_view meaning : numbers) numbers_.push_back(read_number(numbers_.size() + 1, meaning));
    for (const Element& item : std::span(items).subspan(numbers.size() + 1)) {
      if (!is_one_of(item, parts) && !is_addition(item)) refuse_at(item.offset, keyword(), " cannot hold ", item.text);
    }
  }

  const std::string& name() const { return element_.items[0].text; }
  double number(std::size_t n) const { return numbers_[n]; }
  NamedNumber named_number() const { return {name(), number(0)}; }

  // The one part with any of these keywords, which are synonyms.
  const Element* find(Keywords keywords) const {
    const Element* found = nullptr;
    for (const Element& item : element_.items) {
      if (!is_one_of(item, keywords)) continue;
      if (found != nullptr) refuse_at(item.offset, keyword(), " has a second ", item.text);
      found = &item;
    }
    return found;
  }

  const Element& part(Keywords keywords) const {
    const Element* found = find(keywords);
    if (found == nullptr) refuse_at(element_.offset, keyword(), " lacks its ", *keywords.begin());
    return *found;
  }

  void require(bool holds, std::size_t n, std::string_view rule) const {
    if (!holds) refuse_at(element_.items[n + 1].offset, rule, ", not ", number(n));
  }

 private:
  const std::string& keyword() const { return element_.text; }

  double read_number(std::size_t position, std::string_view meaning) const {
    if (position >= element_.items.size()) refuse_at(element_.offset, keyword(), " lacks its ", meaning);
    const Element& item = element_.items[position];
    std::string_view digits = item.text;
    if (digits.starts_with('+') && !digits.starts_with("+-")) digits.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
    if (item.form != Element::Form::bare || error != std::errc() || end != digits.end() || !std::isfinite(value)) {
      refuse_at(item.offset, "the ", meaning, " of ", keyword(), " must be a number, not \"", item.text, '"');
    }
    return value;
  }

  const Element& element_;
  Vector<double> numbers_;
};

NamedNumber read_unit(const Object& system) {
  const Object unit(system.part({"UNIT"}), {"conversion factor"}, {});
  unit.require(unit.number(0) > 0, 0, "a unit's conversion factor must be greater than 0");
  return unit.named_number();
}

// What a system says of itself, whatever it is based on.
void read_own_parts(const Object& system, Kind kind, Description& description) {
  description.kind = kind;
  description.name = system.name();
  description.unit = read_unit(system);
  description.authority.reset();
  if (const Element* authority = system.find({"AUTHORITY"})) {
    if (authority->items.size() != 2) refuse_at(authority->offset, "AUTHORITY must hold a name and a code");
    description.authority = authority->items[0].text + ':' + authority->items[1].text;
  }
}

Description read_geodetic(const Element& element, Kind kind) {
  const Object system(element, {}, {"DATUM", "PRIMEM", "UNIT"});
  const Object datum(system.part({"DATUM"}), {}, {"ELLIPSOID", "SPHEROID"});
  const Object ellipsoid(datum.part({"ELLIPSOID", "SPHEROID"}), {"semi-major axis", "inverse flattening"}, {});
  ellipsoid.require(ellipsoid.number(0) > 0, 0, "the semi-major axis must be greater than 0");
  ellipsoid.require(ellipsoid.number(1) > 1 || ellipsoid.number(1) == 0, 1,
                    "the inverse flattening must be greater than 1, or 0 for a sphere");

  Description description;
  description.datum = datum.name();
  description.ellipsoid_name = ellipsoid.name();
  description.ellipsoid = {ellipsoid.number(0), ellipsoid.number(1)};
  description.prime_meridian = Object(system.part({"PRIMEM"}), {"longitude"}, {}).named_number();
  read_own_parts(system, kind, description);
  if (kind == Kind::geographic) description.angular_unit = description.unit;
  return description;
}

Description read_projected(const Element& element) {
  const Object system(element, {}, {"GEOGCS", "PROJECTION", "PARAMETER", "UNIT"});
  Description description = read_geodetic(system.part({"GEOGCS"}), Kind::geographic);
  description.projection = Object(system.part({"PROJECTION"}), {}, {}).name();
  for (const Element& item : element.items) {
    if (is_one_of(item, {"PARAMETER"})) description.parameters.push_back(Object(item, {"value"}, {}).named_number());
  }
  read_own_parts(system, Kind::projected, description);
  return description;
}

Description read_system(const Element& element) {
  if (is_one_of(element, {"PROJCS"})) return read_projected(element);
  if (is_one_of(element, {"GEOGCS"})) return read_geodetic(element, Kind::geographic);
  if (is_one_of(element, {"GEOCCS"})) return read_geodetic(element, Kind::geocentric);
  if (is_one_of(element, {"COMPD_CS"})) {
    return read_system(Object(element, {}, {"GEOGCS", "PROJCS", "VERT_CS"}).part({"GEOGCS", "PROJCS"}));
  }
  if (element.form == Element::Form::bracketed && element.text.ends_with("CRS")) {
    fail(Fault::unsupported, element.text, " is WKT 2, and only PROJCS, GEOGCS and GEOCCS can be described");
  }
  refuse_at(element.offset, "expected PROJCS, GEOGCS or GEOCCS with its brackets, not \"", element.text, '"');
}

}  // namespace

Description describe(std::string_view text) {
  text = trim_definition(text);
  if (!is_wkt(text)) refuse_at(0, "expected PROJCS, GEOGCS or GEOCCS, and an opening bracket");
  const std::vector<Element> elements = read_elements(text);
  for (const Element& further : std::span(elements).subspan(1)) {
    if (!is_one_of(further, {"VERTCS"})) refuse_at(further.offset, "text follows the closing bracket");
  }
  return read_system(elements[0]);
}

}  // namespace spatial::srs
