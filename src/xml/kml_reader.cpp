#include <array>
#include <utility>

#include "xml/positions.h"
#include "xml/shape.h"
#include "xml/xml.h"

namespace spatial {
namespace xml {
namespace {

constexpr std::array<std::string_view, 3> kml_namespaces{"www.opengis.net/kml", "earth.google.com/kml",
                                                         "www.google.com/kml/ext"};

bool is_container(const Element& element) {
  return is_one_of(element.name, {"MultiGeometry", "MultiTrack", "MultiPoint", "MultiLineString", "MultiPolygon"});
}
bool is_line(const Element& element) { return is_one_of(element.name, {"LineString", "LinearRing", "Track"}); }
bool is_geometry(const Element& element) {
  return is_container(element) || is_line(element) || is_one_of(element.name, {"Point", "Polygon"});
}

// A lone member stands for itself.
Shape simplest(Type container, const Element& source, Vector<Shape> members) {
  return members.size() == 1 ? std::move(members[0]) : Shape{container, &source, {}, std::move(members)};
}

class KmlReader {
 public:
  explicit KmlReader(std::string_view text) : document_(text, {"KML", kml_namespaces}) {}

  Value read() {
    const Element& root = only_geometry(document_, is_geometry);
    add_atoms(root);
    Vector<Shape> groups;
    for (Vector<Shape>& atoms : atoms_by_dimension_) {
      if (atoms.empty()) continue;
      const Type multi = multi_type(atoms[0].type);
      groups.push_back(simplest(multi, root, std::move(atoms)));
    }
    const Shape whole = simplest(Type::collection, root, std::move(groups));
    return Value(build(document_, whole, {.srid = wgs84_srid, .has_z = positions_.has_z()}));
  }

 private:
  void add_atoms(const Element& element) {
    if (is_container(element)) {
      require_no_text(document_, element);
      for (const Element& child : element.children()) add_atoms(child);
    } else if (element.name == "Point") {
      atoms_by_dimension_[0].push_back(read_path(Type::point, element));
    } else if (is_line(element)) {
      atoms_by_dimension_[1].push_back(element.name == "LinearRing" ? read_ring(element)
                                                                    : read_path(Type::line_string, element));
    } else if (element.name == "Polygon") {
      atoms_by_dimension_[2].push_back(read_polygon(element));
    } else {
      pass_over(document_, element);
    }
  }

  Shape read_path(Type type, const Element& element) {
    require_no_text(document_, element);
    Shape path{type, &element};
    for (const Element& child : element.children()) {
      if (child.name == "coordinates") {
        positions_.add_tuples(child, {}, path.vertices);
      } else if (child.name == "coord") {
        path.vertices.push_back(positions_.vertex_of(child, positions_.numbers(child)));
      } else {
        pass_over(document_, child);
      }
    }
    if (path.vertices.empty()) require_truly_empty(document_, element);
    return path;
  }

  Shape read_ring(const Element& element) {
    Shape ring = read_path(Type::line_string, element);
    close_ring(ring.vertices);
    return ring;
  }

  static void close_ring(Vector<Vertex>& ring) {
    if (ring.empty()) return;
    const Vertex first = ring.front();
    const Vertex last = ring.back();
    if (same_number(first.xy.x, last.xy.x) && same_number(first.xy.y, last.xy.y) && same_number(first.z, last.z))
      return;
    ring.push_back(first);
  }

  Shape read_polygon(const Element& element) {
    require_no_text(document_, element);
    Vector<Shape> shells;
    Vector<Shape> holes;
    for (const Element& child : element.children()) {
      if (child.name == "outerBoundaryIs") {
        add_rings(child, shells);
      } else if (child.name == "innerBoundaryIs") {
        add_rings(child, holes);
      } else {
        pass_over(document_, child);
      }
    }
    return polygon_of(document_, element, std::move(shells), std::move(holes));
  }

  // The schema allows a boundary one ring, but Google Earth writes several.
  void add_rings(const Element& boundary, Vector<Shape>& rings) {
    require_no_text(document_, boundary);
    for (const Element& child : boundary.children()) {
      if (child.name == "LinearRing") {
        rings.push_back(read_ring(child));
      } else {
        pass_over(document_, child);
      }
    }
  }

  Document document_;
  PositionReader positions_{document_};
  std::array<Vector<Shape>, 3> atoms_by_dimension_;
};

}  // namespace
}  // namespace xml

Value read_kml(std::string_view text) { return xml::KmlReader(text).read(); }

}  // namespace spatial
