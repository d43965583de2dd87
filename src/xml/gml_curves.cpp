#include "xml/gml_curves.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

#include "io/scanner.h"
#include "kernel/circular_arc.h"
#include "kernel/text.h"

namespace spatial::xml {
namespace {

// The ends of an arc that is given by its centre are worked out from rounded numbers. They may move by this share of
// the radius to meet their neighbours, which allows for angles that have one decimal.
constexpr double end_tolerance_per_radius = 1e-3;

struct Piece {
  Shape shape;
  double end_tolerance = 0;  // How far its ends may move.
};

// A unit's name, or the last part of its URN, which is its EPSG code.
struct Unit {
  std::string_view name;
  double size;
};
constexpr auto lengths_in_metres = std::to_array<Unit>({{"m", 1},
                                                        {"metre", 1},
                                                        {"meter", 1},
                                                        {"9001", 1},
                                                        {"km", 1000},
                                                        {"9036", 1000},
                                                        {"ft", 0.3048},
                                                        {"[ft_i]", 0.3048},
                                                        {"9002", 0.3048},
                                                        {"[ft_us]", 1200.0 / 3937},
                                                        {"9003", 1200.0 / 3937},
                                                        {"NM", 1852},
                                                        {"[nmi_i]", 1852},
                                                        {"9030", 1852}});
constexpr double degrees_per_radian = 180 / std::numbers::pi;
constexpr auto angles_in_degrees = std::to_array<Unit>({{"deg", 1},
                                                        {"degree", 1},
                                                        {"degrees", 1},
                                                        {"9102", 1},
                                                        {"9122", 1},
                                                        {"rad", degrees_per_radian},
                                                        {"radian", degrees_per_radian},
                                                        {"9101", degrees_per_radian}});

// Exact at the multiples of 90.
XY direction_at(double degrees) {
  int quarters = 0;
  const double rest = std::remquo(degrees, 90, &quarters) / degrees_per_radian;
  XY direction{std::cos(rest), std::sin(rest)};
  for (int n = 0; n < (quarters & 3); ++n) direction = perpendicular(direction);
  return direction;
}

// Moves whichever end has more tolerance to close a small gap.
void close_gap(Piece& before, Piece& after) {
  Vertex& end = before.shape.vertices.back();
  Vertex& start = after.shape.vertices.front();
  if (!(norm(end.xy - start.xy) <= std::max(before.end_tolerance, after.end_tolerance))) return;
  if (before.end_tolerance > after.end_tolerance)
    end.xy = start.xy;
  else
    start.xy = end.xy;
}

// Some writers put one where a whole curve belongs.
bool is_segment(const Element& element) {
  return is_one_of(element.name, {"LineStringSegment", "GeodesicString", "Geodesic", "Arc", "ArcString", "Circle",
                                  "ArcByCenterPoint", "CircleByCenterPoint"});
}

class CurveReader {
 public:
  explicit CurveReader(GmlSource& source) : source_(source), document_(source.document()) {}

  Shape read(const Scope& curve) {
    add_curve(curve);
    for (std::size_t n = 1; n < pieces_.size(); ++n) close_gap(pieces_[n - 1], pieces_[n]);
    if (!pieces_.empty()) close_gap(pieces_.back(), pieces_.front());
    if (pieces_.size() == 1) return std::move(pieces_[0].shape);
    const auto is_straight = [](const Piece& piece) { return piece.shape.type == Type::line_string; };
    if (std::ranges::all_of(pieces_, is_straight)) return joined_line(*curve.element);
    Shape compound{Type::compound_curve, curve.element};
    for (Piece& piece : pieces_) compound.members.push_back(std::move(piece.shape));
    return compound;
  }

 private:
  void add_curve(const Scope& curve) {
    if (!is_gml_curve(*curve.element) && !is_gml_ring(*curve.element)) refuse_child(document_, *curve.element);
    if (is_segment(*curve.element)) {
      add_segment(curve);
      return;
    }
    if (is_one_of(curve.name(), {"LineString", "LinearRing"})) {
      add(Type::line_string, curve, source_.positions_of(curve));
      return;
    }
    const auto first = std::ssize(pieces_);
    source_.for_each_child(curve, [&](const Scope& child) {
      if (child.name() == "segments") {
        source_.for_each_value(child, [&](const Scope& segment) { add_segment(segment); });
      } else if (is_one_of(child.name(), {"curveMember", "curveMembers", "baseCurve"})) {
        source_.for_each_value(child, [&](const Scope& member) { add_curve(member); });
      } else {
        pass_over(document_, *child.element);
      }
    });
    if (!is_reversed(document_, *curve.element)) return;
    std::reverse(pieces_.begin() + first, pieces_.end());
    std::for_each(pieces_.begin() + first, pieces_.end(), [](Piece& piece) { reverse(piece.shape); });
  }

  void add_segment(const Scope& segment) {
    const std::string_view name = segment.name();
    if (is_one_of(name, {"LineStringSegment", "GeodesicString", "Geodesic"})) {
      add(Type::line_string, segment, source_.positions_of(segment));
    } else if (is_one_of(name, {"Arc", "ArcString"})) {
      add(Type::circular_string, segment, source_.positions_of(segment));
    } else if (name == "Circle") {
      add_circle(segment);
    } else if (is_one_of(name, {"ArcByCenterPoint", "CircleByCenterPoint"})) {
      add_arc_by_centre(segment);
    } else {
      document_.refuse(
          *segment.element, concat("a segment of the kind ", quoted(*segment.element), " is not supported"),
          "Segments can be lines, or arcs that are given by their points or by their centre.", Fault::unsupported);
    }
  }

  void add(Type type, const Scope& scope, Vector<Vertex> vertices, double end_tolerance = 0) {
    if (!vertices.empty()) pieces_.push_back({{type, scope.element, std::move(vertices)}, end_tolerance});
  }

  // The arc through its three points, and a second that closes it.
  void add_circle(const Scope& circle) {
    Vector<Vertex> points = source_.positions_of(circle);
    if (points.size() != 3) document_.refuse(*circle.element, concat("a Circle has 3 points, not ", points.size()));
    const Vertex first = points[0];
    const std::optional<CircularArc> arc = CircularArc::through(first.xy, points[1].xy, points[2].xy);
    if (!arc) document_.refuse(*circle.element, "no circle goes through the points of a Circle");
    if (!arc->is_circle()) {
      points.push_back({arc->point_at(arc->sweep() / 2 + std::numbers::pi), first.z});
      points.push_back(first);
    }
    add(Type::circular_string, circle, std::move(points));
  }

  // Angles turn from the first axis, as the text has them, towards the second.
  void add_arc_by_centre(const Scope& arc) {
    Vector<Vertex> centre;
    Scope written = arc;
    std::optional<Scope> radius;
    std::optional<double> start;
    std::optional<double> end;
    source_.for_each_child(arc, [&](const Scope& child) {
      if (child.name() == "radius") {
        radius = child;
      } else if (is_one_of(child.name(), {"startAngle", "endAngle"})) {
        (child.name() == "startAngle" ? start : end) = measure(child, angles_in_degrees, 1);
      } else if (const std::optional<Scope> found = source_.add_written_positions(child, centre)) {
        written = *found;
      } else {
        pass_over(document_, *child.element);
      }
    });
    const bool is_circle = arc.name() == "CircleByCenterPoint";
    if (centre.size() != 1 || !radius || (!is_circle && (!start || !end))) {
      document_.refuse(*arc.element, concat(quoted(*arc.element), " needs one centre",
                                            is_circle ? " and a radius" : ", a radius, a startAngle and an endAngle"));
    }
    const double length = radius_of(*radius, written.system);
    constexpr double west = 180;  // Where a circle starts if it does not say.
    const double from = start.value_or(west);
    const double sweep = is_circle ? 360 : std::clamp(*end - from, -360.0, 360.0);
    const int steps = std::abs(sweep) == 360 ? 4 : 2;
    Vector<Vertex> points;
    for (int n = 0; n <= steps; ++n) {
      points.push_back({centre[0].xy + direction_at(from + sweep * n / steps) * length, centre[0].z});
    }
    if (steps == 4) points.back() = points.front();
    points.push_back(centre[0]);
    source_.convert(written, points);
    const double end_tolerance = norm(points.back().xy - points.front().xy) * end_tolerance_per_radius;
    points.pop_back();
    add(Type::circular_string, arc, std::move(points), end_tolerance);
  }

  // In the system's unit.
  double radius_of(const Scope& radius, const SystemCatalog::Entry& system) {
    const double length = system.is_geographic     ? measure(radius, angles_in_degrees, 1)
                          : system.metres_per_unit ? measure(radius, lengths_in_metres, *system.metres_per_unit)
                                                   : source_.number_of(radius);
    if (!(length > 0)) document_.refuse(*radius.element, concat("a radius must be above 0, not ", length));
    return length;
  }

  // A number in the unit of that size, which it is in already if it names none.
  double measure(const Scope& scope, std::span<const Unit> units, double size) {
    const double number = source_.number_of(scope);
    document_.blaming(*scope.element, [&] { require_finite(number, scope.name()); });
    const std::optional<std::string_view> uom = document_.attribute(*scope.element, "uom");
    if (!uom) return number;
    const std::string_view name = uom->substr(uom->find_last_of(":/#") + 1);
    for (const Unit& unit : units) {
      if (equals_ignoring_case(unit.name, name)) return number * (unit.size / size);
    }
    document_.refuse(*scope.element,
                     concat("the unit ", io::excerpt(name), " of ", quoted(*scope.element), " is not supported here"),
                     "In a geographic system, a radius can be given only in degrees.", Fault::unsupported);
  }

  Shape joined_line(const Element& source) const {
    Shape line{Type::line_string, &source};
    for (const Piece& piece : pieces_) {
      poll_interrupt();
      const Vector<Vertex>& next = piece.shape.vertices;
      if (next.size() < 2) document_.refuse(*piece.shape.source, "a segment needs at least 2 points, but has 1");
      const bool is_first = line.vertices.empty();
      if (!is_first && line.vertices.back().xy != next.front().xy) {
        document_.refuse(*piece.shape.source, concat("a curve has a gap: one piece ends at (", line.vertices.back().xy,
                                                     ") and the next starts at (", next.front().xy, ")"));
      }
      line.vertices.insert(line.vertices.end(), next.begin() + (is_first ? 0 : 1), next.end());
    }
    return line;
  }

  GmlSource& source_;
  const Document& document_;
  Vector<Piece> pieces_;
};

}  // namespace

bool is_gml_curve(const Element& element) {
  return is_one_of(element.name, {"LineString", "Curve", "CompositeCurve", "OrientableCurve"}) || is_segment(element);
}

bool is_gml_ring(const Element& element) { return is_one_of(element.name, {"LinearRing", "Ring"}); }

Shape read_gml_curve(GmlSource& source, const Scope& curve) { return CurveReader(source).read(curve); }

void reverse(Shape& shape) {
  poll_interrupt();
  std::ranges::reverse(shape.vertices);
  if (shape.type == Type::compound_curve) std::ranges::reverse(shape.members);
  for (Shape& member : shape.members) reverse(member);
}

bool is_reversed(const Document& document, const Element& orientable) {
  const std::string_view sign = document.attribute(orientable, "orientation").value_or("+");
  if (sign != "+" && sign != "-") document.refuse(orientable, concat("orientation is + or -, not ", io::excerpt(sign)));
  return sign == "-";
}

}  // namespace spatial::xml
