#include "geometry/straighten.h"

#include <algorithm>
#include <numbers>

#include "geometry/builder.h"

namespace spatial {
namespace {

bool ends_where_it_starts(std::span<const XY> ring) {
  return same_number(ring.front().x, ring.back().x) && same_number(ring.front().y, ring.back().y);
}

// Whether a triangle has more than three corners.
bool is_overgrown(const Part& triangle) {
  const std::span<const XY> ring = triangle.xy();
  return ring.size() > 4 || (ring.size() == 4 && !ends_where_it_starts(ring));
}

template <class Test>
bool has_member(const Part& part, Test test) {
  for (const Part member : part.members()) {
    poll_interrupt();
    if (test(member)) return true;
  }
  return false;
}

Type plain_type(const Part& part) {
  switch (part.type()) {
    case Type::triangle: return is_overgrown(part) ? Type::polygon : Type::triangle;
    case Type::tin: return has_member(part, is_overgrown) ? Type::polyhedral_surface : Type::tin;
    case Type::multi_surface: {
      const bool has_curves = has_member(part, [](const Part& member) { return is_curved(member.type()); });
      const bool has_patches =
          has_member(part, [](const Part& member) { return traits_of(member.type()).straight != Type::polygon; });
      return has_curves && !has_patches ? Type::multi_polygon : Type::multi_surface;
    }
    default: return traits_of(part.type()).straight;
  }
}

class Straightener {
 public:
  Straightener(const Frame& frame, const Chording& chording) : builder_(frame), chording_(chording) {}

  void add(const Part& part, Type type) {
    builder_.begin(type);
    if (is_atom(part.type()) && !is_curved(part.type())) {
      for (const Path path : part.paths()) add_path(path, type);
    } else if (part.type() == Type::curve_polygon) {
      for (const Part ring : part.members()) add_curve(ring, type);
    } else if (is_single(part.type())) {
      add_curve(part, type);
    } else {
      for (const Part member : part.members()) add(member, is_mixed(type) ? plain_type(member) : atom_type(type));
    }
    builder_.end();
  }

  Value finish() const { return builder_.finish(); }

 private:
  void add_path(const Path& path, Type type) {
    builder_.add(path);
    complete(path.vertex(0), path.vertex(path.size() - 1), path.size(), type);
  }

  void add_curve(const Part& curve, Type type) {
    if (curve.is_empty()) return;
    std::size_t size = 0;
    const auto add_vertex = [&](const Vertex& vertex) {
      builder_.add(vertex);
      ++size;
    };
    add_vertex(first_vertex(curve));
    for_each_edge(
        curve, [&](const Vertex& /*from*/, const Vertex& to) { add_vertex(to); },
        [&](const ArcEdge& arc) {
          between_.clear();
          chording_.divide(arc, between_);
          if (arc.is_reversed()) std::reverse(between_.begin(), between_.end());
          builder_.add(between_);
          size += between_.size();
          add_vertex(arc.destination());
        });
    complete(first_vertex(curve), last_vertex(curve), size, type);
  }

  // Ends the open path, which has `size` vertices, as one of that type must end.
  void complete(const Vertex& first, Vertex last, std::size_t size, Type type) {
    if (dimension_of(type) == 2 && !ends_where_it_starts(std::array{first.xy, last.xy})) {
      builder_.add(last = first);
      ++size;
    }
    for (const std::size_t fewest = std::size_t{1} << dimension_of(type); size < fewest; ++size) builder_.add(last);
    builder_.end_path();
  }

  Builder builder_;
  const Chording& chording_;
  Vector<Vertex> between_;
};

void require_room_for_chords(const Given& given, const Chording& chording) {
  double total = given.vertex_count();
  for (const Part atom : given.atoms()) {
    poll_interrupt();
    if (atom.type() != Type::circular_string) continue;
    for_each_edge(
        atom, [](const Vertex& /*from*/, const Vertex& /*to*/) {},
        [&](const ArcEdge& arc) { require_room_for(total += chording.count(arc) - 2); });
  }
}

// 32 to the quarter circle, as ST_CurveToLine has by default.
constexpr double widest_chord = std::numbers::pi / 64;

// A stretch between two vertices that every division has is cut evenly.
void divide_through_extremes(const ArcEdge& arc, Vector<Vertex>& between) {
  struct Stop {
    double angle;
    Vertex vertex;
  };
  Vector<Stop> stops{{arc.angles()[1], arc.vertices()[1]}};
  Box box = Box::of(std::array{arc.start(), arc.middle(), arc.end()});
  for (const XY axis : CircularArc::axes) {
    const std::optional<XY> tip = arc.bulge(axis);
    if (!tip) continue;
    Stop stop{std::min(arc.angle_at(*tip), arc.angles()[2]), {}};
    stop.vertex = arc.vertex_at(stop.angle);
    stop.vertex.xy = *tip;
    stops.insert(std::find_if(stops.begin(), stops.end(), [&](const Stop& s) { return s.angle > stop.angle; }), stop);
    box.add(*tip);
  }
  stops.push_back({arc.angles()[2], arc.vertices()[2]});

  double from = 0;
  for (const Stop& stop : stops) {
    constexpr double slack = 0x1p-20;  // A quarter circle that rounding has widened still gets 32.
    const auto count = static_cast<int>(std::ceil((stop.angle - from) / widest_chord - slack));
    for (int n = 1; n < count; ++n) {
      Vertex vertex = arc.vertex_at(from + (stop.angle - from) * n / count);
      vertex.xy = {std::clamp(vertex.xy.x, box.low.x, box.high.x), std::clamp(vertex.xy.y, box.low.y, box.high.y)};
      between.push_back(vertex);
    }
    between.push_back(stop.vertex);
    from = stop.angle;
  }
  between.pop_back();
}

}  // namespace

Value straighten(const Given& given, const Chording& chording) {
  if (chording.count) require_room_for_chords(given, chording);
  Straightener straightener(given.frame(), chording);
  straightener.add(given.root(), plain_type(given.root()));
  return straightener.finish();
}

Value plain(const Given& given) {
  if (given.is_plain()) return Value::copy_of(Geometry(given));
  constexpr double stops_in_arc = 6;             // The middle, four extremes and the end. Each may add a short chord.
  constexpr Index most_chords_per_vertex = 128;  // An arc takes two vertices, and has at most 134 chords.
  const auto count = [](const ArcEdge& arc) { return arc.angles()[2] / widest_chord + stops_in_arc; };
  const bool is_sure_to_fit = given.vertex_count() < max_vertices / most_chords_per_vertex;
  return straighten(given, {is_sure_to_fit ? nullptr : +count, divide_through_extremes});
}

}  // namespace spatial
