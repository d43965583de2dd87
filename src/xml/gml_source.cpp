#include "xml/gml_source.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "io/scanner.h"
#include "xml/shape.h"
#include "xml/srs_name.h"

namespace spatial::xml {
namespace {

constexpr std::array<std::string_view, 2> gml_namespaces{"www.opengis.net/gml", "www.w3.org/1999/xlink"};

// GML names its objects with a capital, and their properties without.
bool is_object(const Element& element) {
  return !element.name.empty() && element.name[0] >= 'A' && element.name[0] <= 'Z';
}

}  // namespace

GmlSource::GmlSource(std::string_view text, const SystemCatalog& systems, std::int32_t assumed_srid)
    : document_(text, {"GML", gml_namespaces}), systems_(systems), assumed_srid_(assumed_srid) {}

void GmlSource::enter(const Element& element, const Visitor& visit) {
  // The envelope of a feature or collection names the system of the geometries in it that name none.
  Scope scope = inherited({}, element);
  for (const Element* above = element.parent(); above != nullptr; above = above->parent()) {
    for (const Element& child : above->children()) {
      if (scope.system.srid != unknown_srid || child.name != "boundedBy" || !child.has_children()) continue;
      const Scope envelope = within({}, *child.children().begin());
      if (envelope.system.srid != unknown_srid) scope = inherited(envelope, element);
    }
  }
  srid_ = scope.system.srid;
  follow(scope, visit);
}

void GmlSource::for_each_child(const Scope& parent, const Visitor& visit) {
  require_no_text(document_, *parent.element);
  for (const Element& child : parent.element->children()) visit(within(parent, child));
}

void GmlSource::for_each_value(const Scope& property, const Visitor& visit) {
  follow(property, [&](const Scope& found) {
    if (is_object(*found.element)) {
      visit(found);
    } else {
      for_each_child(found, [&](const Scope& value) { follow(value, visit); });
    }
  });
}

void GmlSource::follow(const Scope& scope, const Visitor& visit) {
  const Links::Visit open(links_, *scope.element);
  const Element* target = links_.target_of(*scope.element);
  if (target == nullptr) {
    visit(scope);
  } else {
    follow(inherited(scope, *target), visit);
  }
}

// What an element's own place in the document leaves unsaid comes from `fallback`.
Scope GmlSource::inherited(const Scope& fallback, const Element& element) {
  return within(element.parent() != nullptr ? inherited(fallback, *element.parent()) : fallback, element);
}

Scope GmlSource::within(const Scope& outer, const Element& element) {
  Scope scope{&element, outer.system, outer.dimension};
  if (element.attribute_count == 0 || element.is_foreign()) return scope;
  const std::string_view name = document_.attribute(element, "srsName").value_or("");
  if (!name.empty()) scope.system = system_named(element, name);
  scope.dimension = declared_dimension(element).value_or(outer.dimension);
  if (srid_ == unknown_srid) srid_ = scope.system.srid;
  return scope;
}

SystemCatalog::Entry GmlSource::system_named(const Element& element, std::string_view text) {
  if (text == last_name_) return last_system_;
  const std::optional<SrsName> name = parse_srs_name(text);
  std::optional<SystemCatalog::Entry> system = name ? systems_.find(name->horizontal) : std::nullopt;
  if (system) {
    system->lists_north_first &= name->has_authority_order;
    system->has_three_axes |= name->has_heights;
  } else if (assumed_srid_ == unknown_srid) {
    document_.refuse(
        element,
        concat("the srsName ", name ? name->horizontal.short_form() : io::excerpt(text), " is not in spatial_ref_sys"),
        "Give the SRID as the second argument.", Fault::invalid_argument);
  }
  last_name_ = text;
  return last_system_ = system.value_or(SystemCatalog::Entry{.srid = assumed_srid_});
}

std::optional<std::size_t> GmlSource::whole_number(const Element& element, std::string_view attribute) const {
  constexpr std::size_t most_digits = 10;
  const std::optional<std::string_view> text = document_.attribute(element, attribute);
  if (!text) return std::nullopt;
  std::size_t number = 0;
  const auto [end, status] =
      std::from_chars(text->begin(), text->begin() + std::min(text->size(), most_digits), number);
  if (status != std::errc{} || end != text->end()) {
    document_.refuse(element, concat(attribute, " is a whole number, not ", io::excerpt(*text)));
  }
  return number;
}

// GML 3.0 has the shorter name.
std::optional<std::size_t> GmlSource::declared_dimension(const Element& element) const {
  std::optional<std::size_t> dimension = whole_number(element, "srsDimension");
  if (!dimension && is_one_of(element.name, {"pos", "posList"})) dimension = whole_number(element, "dimension");
  if (dimension && *dimension != 2 && *dimension != 3) {
    document_.refuse(element, concat("srsDimension is 2 or 3, not ", *dimension));
  }
  return dimension;
}

bool GmlSource::add_positions(const Scope& child, Vector<Vertex>& path) {
  const std::size_t start = path.size();
  const std::optional<Scope> written = add_written_positions(child, path);
  if (written) convert(*written, std::span(path).subspan(start));
  return written.has_value();
}

Vector<Vertex> GmlSource::positions_of(const Scope& parent) {
  Vector<Vertex> path;
  for_each_child(parent, [&](const Scope& child) {
    if (!add_positions(child, path)) pass_over(document_, *child.element);
  });
  if (path.empty()) require_truly_empty(document_, *parent.element);
  return path;
}

std::optional<Scope> GmlSource::add_written_positions(const Scope& child, Vector<Vertex>& path) {
  const Element& element = *child.element;
  if (element.name == "posList") {
    add_pos_list(child, path);
  } else if (is_one_of(element.name, {"pos", "lowerCorner", "upperCorner"})) {
    add_pos(element, path);
  } else if (element.name == "coordinates") {
    positions_.add_tuples(element, separators_of(element), path);
  } else if (element.name == "coord") {
    add_coord(element, path);
  } else if (is_one_of(element.name, {"pointProperty", "pointRep"})) {
    const std::size_t start = path.size();
    Scope written = child;
    for_each_value(child, [&](const Scope& point) {
      if (point.name() != "Point") refuse_child(document_, *point.element);
      for_each_child(point, [&](const Scope& position) {
        const std::optional<Scope> found = add_written_positions(position, path);
        if (found)
          written = *found;
        else
          pass_over(document_, *position.element);
      });
    });
    if (path.size() != start + 1)
      document_.refuse(element, concat(quoted(element), " holds one position, not ", path.size() - start));
    return written;
  } else {
    return std::nullopt;
  }
  return child;
}

void GmlSource::convert(const Scope& scope, std::span<Vertex> vertices) const {
  if (scope.system.lists_north_first) {
    for (Vertex& vertex : vertices) std::swap(vertex.xy.x, vertex.xy.y);
  }
  if (scope.system.srid == unknown_srid || scope.system.srid == srid_ || vertices.empty()) return;
  const GivenValue moved = document_.blaming(*scope.element, [&] {
    Builder builder({.srid = scope.system.srid, .has_z = positions_.has_z()}, Tolerated::everything);
    builder.add_atom(Type::line_string, std::span<const Vertex>(vertices));
    return systems_.transform(builder.finish_as_given(), srid_);
  });
  for (Index n = 0; n < vertices.size(); ++n) vertices[n] = moved.vertex(n);
}

// One position shows its own dimension, so an inherited one is not held against it.
void GmlSource::add_pos(const Element& element, Vector<Vertex>& path) {
  const std::span<const double> numbers = positions_.numbers(element);
  if (numbers.empty()) return;
  if (const std::size_t declared = declared_dimension(element).value_or(numbers.size()); declared != numbers.size()) {
    document_.refuse(element,
                     concat("srsDimension is ", declared, ", but the position has ", numbers.size(), " numbers"));
  }
  path.push_back(positions_.vertex_of(element, numbers));
}

void GmlSource::add_pos_list(const Scope& scope, Vector<Vertex>& path) {
  const Element& element = *scope.element;
  const std::span<const double> numbers = positions_.numbers(element);
  std::size_t dimension = scope.dimension;
  if (dimension == 0) {
    const std::optional<std::size_t> count = whole_number(element, "count");
    const bool has_three =
        count ? numbers.size() == 3 * *count : scope.system.has_three_axes && numbers.size() % 3 == 0;
    dimension = has_three ? 3 : 2;
  }
  if (numbers.size() % dimension != 0) {
    document_.refuse(element,
                     concat("a list of ", numbers.size(), " numbers does not divide into positions of ", dimension),
                     scope.dimension == 0 ? "If it has heights, give it or its geometry srsDimension=\"3\"." : "");
  }
  if (path.empty()) path.reserve(numbers.size() / dimension);
  for (std::size_t n = 0; n < numbers.size(); n += dimension) {
    poll_interrupt();
    path.push_back(positions_.vertex_of(element, numbers.subspan(n, dimension)));
  }
}

void GmlSource::add_coord(const Element& element, Vector<Vertex>& path) {
  constexpr std::string_view axes = "XYZ";
  std::array<std::optional<double>, axes.size()> given;
  for (const Element& child : element.children()) {
    const std::size_t axis = child.name.size() == 1 ? axes.find(child.name) : std::string_view::npos;
    if (axis == std::string_view::npos) {
      pass_over(document_, child);
    } else {
      if (given[axis]) refuse_child(document_, child);
      given[axis] = positions_.only_number(child);
    }
  }
  const auto [x, y, z] = given;
  if (!x || !y) document_.refuse(element, "a \"coord\" needs an \"X\" and a \"Y\"");
  const std::array ordinates{*x, *y, z.value_or(0)};
  path.push_back(positions_.vertex_of(element, std::span(ordinates).first(z ? 3 : 2)));
}

Separators GmlSource::separators_of(const Element& element) const {
  const auto separator = [&](std::string_view attribute, char usual) {
    const std::string_view text = document_.written_attribute(element, attribute).value_or("");
    if (text.empty()) return usual;
    const std::string_view symbol = trimmed(text);
    if (symbol.empty()) return text.back();
    if (symbol.size() > 1 || io::is_digit(symbol[0])) {
      document_.refuse(element, concat(attribute, " is one ASCII character and no digit, not ", io::excerpt(text)));
    }
    return symbol[0];
  };
  const Separators usual;
  const Separators given{separator("cs", usual.ordinate), separator("ts", usual.tuple),
                         separator("decimal", usual.decimal)};
  if (given.ordinate == given.tuple || given.ordinate == given.decimal || given.tuple == given.decimal) {
    document_.refuse(element, "cs, ts and decimal must be three different characters",
                     "Unless they are given, they are a comma, a space and a point.");
  }
  return given;
}

}  // namespace spatial::xml
