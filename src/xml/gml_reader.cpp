// GML's geometries, from the elements to the types that they become.
#include <algorithm>
#include <array>
#include <iterator>
#include <optional>
#include <utility>

#include "xml/gml_curves.h"
#include "xml/xml.h"

namespace spatial {
namespace xml {
namespace {

enum class Kind : std::uint8_t {
  point,
  curve,
  ring,
  envelope,
  polygon,
  triangle,
  surface,  // One polygon if it has one patch, and else several.
  polyhedral_surface,
  tin,
  points,
  curves,
  surfaces,
  collection,
};

constexpr auto kinds = std::to_array<std::pair<std::string_view, Kind>>({
    {"Point", Kind::point},
    {"Polygon", Kind::polygon},
    {"PolygonPatch", Kind::polygon},
    {"Rectangle", Kind::polygon},
    {"Triangle", Kind::triangle},
    {"Envelope", Kind::envelope},
    {"Box", Kind::envelope},
    {"Surface", Kind::surface},
    {"OrientableSurface", Kind::surface},
    {"PolyhedralSurface", Kind::polyhedral_surface},
    {"Shell", Kind::polyhedral_surface},
    {"Solid", Kind::polyhedral_surface},
    {"Tin", Kind::tin},
    {"TriangulatedSurface", Kind::tin},
    {"MultiPoint", Kind::points},
    {"MultiLineString", Kind::curves},
    {"MultiCurve", Kind::curves},
    {"MultiPolygon", Kind::surfaces},
    {"MultiSurface", Kind::surfaces},
    {"CompositeSurface", Kind::surfaces},
    {"MultiGeometry", Kind::collection},
    {"GeometryCollection", Kind::collection},
    {"GeometricComplex", Kind::collection},
    {"MultiSolid", Kind::collection},
    {"CompositeSolid", Kind::collection},
});

std::optional<Kind> kind_of(const Element& element) {
  if (is_gml_curve(element)) return Kind::curve;
  if (is_gml_ring(element)) return Kind::ring;
  const auto* found = std::ranges::find(kinds, element.name, &std::pair<std::string_view, Kind>::first);
  return found != kinds.end() ? std::optional(found->second) : std::nullopt;
}

// Whether a property holds parts of its geometry.
bool holds_members(std::string_view name) {
  return name.ends_with("Member") || name.ends_with("Members") || name.ends_with("Patches") ||
         is_one_of(name, {"patches", "baseSurface", "element", "exterior", "interior"});
}

bool has_only(const Shape& shape, Type type) {
  return std::ranges::all_of(shape.members, [&](const Shape& member) { return member.type == type; });
}

// Replaces each member of those types by its own members.
void flatten(Shape& shape, std::initializer_list<Type> types) {
  Vector<Shape> flat;
  for (Shape& member : shape.members) {
    poll_interrupt();
    if (std::ranges::find(types, member.type) == types.end()) {
      flat.push_back(std::move(member));
    } else {
      std::ranges::move(member.members, std::back_inserter(flat));
    }
  }
  shape.members = std::move(flat);
}

// Members that are polygons or triangles all become the one or the other.
void retype_patches(Shape& shape, Type type) {
  for (Shape& patch : shape.members) {
    if (patch.type == Type::polygon || patch.type == Type::triangle) patch.type = type;
  }
}

Shape with_arcs_if_any(Shape polygon) {
  if (!has_only(polygon, Type::line_string)) polygon.type = Type::curve_polygon;
  return polygon;
}

Shape as_multi_surface(Shape shape) {
  flatten(shape, {Type::multi_polygon, Type::multi_surface});
  shape.type = has_only(shape, Type::polygon) ? Type::multi_polygon : Type::multi_surface;
  return shape;
}

Shape as_polyhedral(Shape shape, Type type) {
  flatten(shape, {Type::multi_surface});
  flatten(shape, {Type::multi_polygon, Type::polyhedral_surface, Type::tin});
  retype_patches(shape, usual_member(type));
  shape.type = type;
  return shape;
}

class GmlReader {
 public:
  GmlReader(std::string_view text, const SystemCatalog& systems, std::int32_t srid)
      : source_(text, systems, srid), srid_(srid) {}

  GivenValue read() {
    const Element& root = only_geometry(document_, [](const Element& element) { return kind_of(element).has_value(); });
    Shape whole{Type::collection, &root};
    source_.enter(root, [&](const Scope& scope) { whole = read_geometry(scope); });
    Frame frame = source_.frame();
    if (srid_ != unknown_srid) frame.srid = srid_;
    return build(document_, whole, frame);
  }

 private:
  // A member of a type that its container cannot hold is left for Builder to refuse.
  Shape read_geometry(const Scope& scope) {
    const std::optional<Kind> kind = kind_of(*scope.element);
    if (!kind) refuse_child(document_, *scope.element);
    switch (*kind) {
      case Kind::point: return {Type::point, scope.element, source_.positions_of(scope)};
      case Kind::curve: return read_gml_curve(source_, scope);
      case Kind::ring: return read_lone_ring(scope);
      case Kind::envelope: return read_envelope(scope);
      case Kind::polygon: return read_polygon(scope, Type::polygon);
      case Kind::triangle: return read_polygon(scope, Type::triangle);
      case Kind::surface: return read_surface(scope);
      case Kind::polyhedral_surface: return as_polyhedral(read_members(scope), Type::polyhedral_surface);
      case Kind::tin: return as_polyhedral(read_members(scope), Type::tin);
      case Kind::points: return read_members(scope, Type::multi_point);
      case Kind::curves: return read_curves(scope);
      case Kind::surfaces: return as_multi_surface(read_members(scope));
      case Kind::collection: break;
    }
    return read_members(scope);
  }

  // Among curves, a ring is a closed curve and not the area within it.
  Shape read_members(const Scope& scope, Type type = Type::collection) {
    Shape shape{type, scope.element};
    const auto add_member = [&](const Scope& member) {
      const bool is_closed_curve = type == Type::multi_curve && is_gml_ring(*member.element);
      shape.members.push_back(is_closed_curve ? read_gml_curve(source_, member) : read_geometry(member));
    };
    source_.for_each_child(scope, [&](const Scope& child) {
      if (holds_members(child.name())) {
        source_.for_each_value(child, add_member);
      } else {
        pass_over(document_, *child.element);
      }
    });
    return shape;
  }

  Shape read_curves(const Scope& scope) {
    Shape curves = read_members(scope, Type::multi_curve);
    if (has_only(curves, Type::line_string)) curves.type = Type::multi_line_string;
    return curves;
  }

  Shape read_surface(const Scope& scope) {
    Shape surface = read_members(scope);
    if (is_reversed(document_, *scope.element)) reverse(surface);
    if (surface.members.empty()) return {Type::polygon, scope.element};
    retype_patches(surface, Type::polygon);
    const bool is_one = surface.members.size() == 1 && dimension_of(surface.members[0].type) == 2;
    return is_one ? std::move(surface.members[0]) : as_multi_surface(std::move(surface));
  }

  Shape read_polygon(const Scope& scope, Type type) {
    Vector<Shape> shells;
    Vector<Shape> holes;
    source_.for_each_child(scope, [&](const Scope& child) {
      const bool is_shell = is_one_of(child.name(), {"exterior", "outerBoundaryIs"});
      if (is_shell || is_one_of(child.name(), {"interior", "innerBoundaryIs"})) {
        source_.for_each_value(
            child, [&](const Scope& ring) { (is_shell ? shells : holes).push_back(read_gml_curve(source_, ring)); });
      } else {
        pass_over(document_, *child.element);
      }
    });
    Shape polygon = polygon_of(document_, *scope.element, std::move(shells), std::move(holes));
    polygon.type = type;
    return with_arcs_if_any(std::move(polygon));
  }

  Shape read_lone_ring(const Scope& scope) {
    Vector<Shape> shells;
    shells.push_back(read_gml_curve(source_, scope));
    return with_arcs_if_any(polygon_of(document_, *scope.element, std::move(shells), {}));
  }

  // A rectangle, which slopes from one height to the other.
  Shape read_envelope(const Scope& scope) {
    const Vector<Vertex> corners = source_.positions_of(scope);
    Shape polygon{Type::polygon, scope.element};
    if (corners.empty()) return polygon;
    if (corners.size() != 2)
      document_.refuse(*scope.element, concat("an envelope has 2 corners, not ", corners.size()));
    const Vertex low = corners[0];
    const Vertex high = corners[1];
    polygon.vertices = {low, {{high.xy.x, low.xy.y}, low.z}, high, {{low.xy.x, high.xy.y}, high.z}, low};
    return polygon;
  }

  GmlSource source_;
  const Document& document_ = source_.document();
  std::int32_t srid_;
};

}  // namespace
}  // namespace xml

GivenValue read_gml(std::string_view text, const SystemCatalog& systems, std::int32_t srid) {
  return xml::GmlReader(text, systems, srid).read();
}

}  // namespace spatial
