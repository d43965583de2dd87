// The planar buffer, on maps that keep distances. A small shape takes one map. A large one is taken apart into short
// sections, each with a map of its own, and their buffers are united on the globe.
#include <algorithm>
#include <numbers>

#include "arrangement/arrangement.h"
#include "buffer/buffer.h"
#include "geometry/builder.h"
#include "geometry/space.h"
#include "globe/globe.h"
#include "globe/local_map.h"
#include "globe/values.h"
#include "overlay/overlay.h"
#include "structure/structure.h"

namespace spatial::globe {
namespace {

// Angles are in radians. Within this one of its centre, a map stretches no length by more than 0.2%.
constexpr double widest_local = 0.1;
// Edges this short are as good as straight on such a map.
constexpr double longest_edge = 0.004;
// Past this distance a map is true to its centre alone. But from a quarter turn on, what a disc leaves out is convex,
// so the discs around the ends of an edge are all of its round buffer.
constexpr double farthest_on_map = 2;
// A map bends the cut across a section by the product of the section's length and the width. This is the most for that
// product, unless round cuts hide the bend.
constexpr double most_bend = 0.03;

// The points within an angle of a centre.
struct Disc {
  XY centre;
  double radius = 0;
};

// Around all the vertices. It holds the shape too if it is less than a hemisphere.
Disc disc_around(const Geometry& geography) {
  if (geography.vertex_count() == 1) return {geography.xy().front()};
  const GlobeBox box = box_of(geography.bytes());
  const XYZ middle{box.low[0] + box.high[0], box.low[1] + box.high[1], box.low[2] + box.high[2]};
  const XYZ centre = middle == XYZ{} ? axis_ends.front() : normalized(middle);
  double chord = 0;
  for (const XYZ unit : unit_vectors(geography.xy())) chord = std::max(chord, norm(unit - centre));
  return {degrees_of(centre), 2 * std::asin(std::min(chord / 2, 1.0))};
}

// The shortest geodesic that meets another from the same point: half a turn on the polar radius.
double half_way_round(const Spheroid& spheroid) { return std::numbers::pi * spheroid.polar_radius(); }

class Buffering {
 public:
  Buffering(const Frame& frame, double metres, const BufferStyle& style, const Spheroid& spheroid)
      : frame_(frame),
        style_(style),
        spheroid_(spheroid),
        width_(std::min(std::abs(metres), half_way_round(spheroid))),
        metres_(std::copysign(width_, metres)),
        outward_(style.side == Side::right ? -metres_ : metres_) {}

  Value run(const Geometry& geography) {
    const Disc disc = disc_around(geography);
    const bool is_too_far = angle() > farthest_on_map && style_.join == Join::round && style_.side == Side::both;
    return disc.radius <= widest_local && !is_too_far ? on_one_map(geography, disc) : in_pieces(geography);
  }

 private:
  double angle() const { return width_ / spheroid_.least_radius(); }
  LocalMap map_at(XY centre) const { return {centre, frame_.srid, spheroid_}; }
  Value stepped(const Geometry& geography) const {
    return segmentize(geography, longest_edge * spheroid_.mean_radius(), spheroid_);
  }

  bool is_round(const Stroke& stroke) const {
    return style_.join == Join::round && stroke.start == Cap::round && stroke.end == Cap::round;
  }
  LocalMap::Edges edges_of(const Stroke& stroke) const {
    return is_round(stroke) ? LocalMap::Edges::chords : LocalMap::Edges::as_drawn;
  }

  Value on_one_map(const Geometry& geography, const Disc& disc) const {
    const LocalMap map =
        disc.radius == 0 ? LocalMap::of_point(disc.centre, frame_.srid, spheroid_) : map_at(disc.centre);
    const Value drawn = disc.radius < longest_edge / 4 ? map.draw(geography) : map.draw(stepped(geography));
    const Value buffered = spatial::buffer(drawn, metres_, style_);
    Value lifted = map.lift(buffered, edges_of(Stroke::of(metres_, style_)));
    // Lifting cannot dent a circle whose vertices stand clear of their neighbours' chord.
    const double segments = style_.quarter_segments;
    const bool is_plain = geography.vertex_count() == 1 && width_ > lift_error * std::max(segments * segments, 1.0);
    return is_plain ? std::move(lifted) : map.mended(std::move(lifted), buffered);
  }

  Value in_pieces(const Geometry& geography) {
    const Value areas = geography.has_areas() ? resolve(extract(atoms_of_dimension(geography, 2).root(), frame_))
                                              : make_empty(frame_, Type::polygon);
    const Value outline = outline_of(areas);
    const bool is_rounded = style_.join == Join::round;
    const double overlap = is_rounded ? width_ : width_ * ring_overlap_share;
    const Cap cut = is_rounded ? Cap::round : Cap::flat;
    for (const Path ring : outline.paths()) {
      add_loop(ring.xy(), outward_ > 0 ? Stroke{overlap, width_, cut, cut} : Stroke{width_, overlap, cut, cut});
    }
    Value filled = atoms_of_dimension(areas, 2);
    if (outward_ < 0 && !pieces_.empty()) {
      filled = overlay(SetOperation::difference, filled, unite(views_of(pieces_)));
      pieces_.clear();
    }
    add_points_and_lines(geography);
    add_points_and_lines(areas);
    pieces_.push_back(std::move(filled));
    Value united = unite(views_of(pieces_));
    return united.is_empty() ? make_empty(frame_, Type::polygon) : std::move(united);
  }

  void add_points_and_lines(const Geometry& geography) {
    const bool widens_lines = style_.side != Side::both || metres_ > 0;
    const Stroke stroke = Stroke::of(metres_, style_);
    for (const Part atom : geography.atoms()) {
      poll_interrupt();
      if (atom.is_empty() || dimension_of(atom.type()) == 2) continue;
      const Chain chain = without_repeats(atom.xy());
      if (chain.size() == 1) {
        if (outward_ > 0) add_point(chain.front(), style_.cap);
      } else if (widens_lines && chain.size() >= 4 && Position::of(chain.front()) == Position::of(chain.back())) {
        const Cap cut = style_.join == Join::round && style_.side == Side::both ? Cap::round : Cap::flat;
        add_loop(chain, {stroke.left, stroke.right, cut, cut});
      } else if (widens_lines) {
        add_line(chain, stroke);
      }
    }
  }

  void add_point(XY centre, Cap cap) {
    if (cap == Cap::round && width_ == half_way_round(spheroid_)) return pieces_.push_back(whole_globe(frame_));
    const Value drawn = spatial::buffer(make_point({frame_.srid}, {}), width_, {style_.quarter_segments, cap});
    pieces_.push_back(LocalMap::of_point(centre, frame_.srid, spheroid_)
                          .lift(drawn, cap == Cap::round ? LocalMap::Edges::chords : LocalMap::Edges::as_drawn));
  }

  // It runs on past its start, so that the turn there lies within a section too.
  void add_loop(std::span<const XY> loop, const Stroke& stroke) {
    const XYZ start = unit_vector(loop.front());
    const auto is_clear = [&](XY p) { return norm(unit_vector(p) - start) >= longest_edge / 2; };
    const auto clear = std::find_if(loop.begin(), loop.end(), is_clear);
    Chain chain(loop.begin(), loop.end());
    chain.insert(chain.end(), loop.begin() + 1, clear == loop.end() ? loop.begin() + 2 : clear + 1);
    add_line(chain, stroke);
  }

  // Sections overlap, so that each turn lies within one, and their maps' distortion opens no crack between them.
  void add_line(std::span<const XY> path, const Stroke& stroke) {
    if (width_ == 0) return;
    if (is_round(stroke) && angle() > farthest_on_map) return add_discs(path);
    const Value in_steps = stepped(make_atom(frame_, Type::line_string, path));
    const std::span<const XY> line = in_steps.xy();
    const Vector<XYZ> units = unit_vectors(line);
    const double reach = is_round(stroke) ? widest_local : std::min(most_bend / angle(), widest_local);
    const Cap cut = is_round(stroke) ? Cap::round : Cap::flat;
    for (std::size_t first = 0, last = 1; last < line.size(); ++last) {
      poll_interrupt();
      const bool is_end = last + 1 == line.size();
      if (!is_end && norm(units[last] - units[first]) < reach) continue;
      add_section(line.subspan(first, last + 1 - first),
                  {stroke.left, stroke.right, first == 0 ? stroke.start : cut, is_end ? stroke.end : cut});
      for (first = last - 1; !is_end && norm(units[last] - units[first]) < longest_edge / 2;) --first;
    }
  }

  void add_section(std::span<const XY> section, const Stroke& stroke) {
    const LocalMap map = map_at(section[section.size() / 2]);
    Chain drawn;
    for (const XY vertex : section) {
      poll_interrupt();
      const XY point = map.draw(vertex);
      if (drawn.empty() || drawn.back() != point) drawn.push_back(point);
    }
    if (drawn.size() == 1) return add_point(section.front(), stroke.start);
    pieces_.push_back(map.lift(widen_line(drawn, frame_.srid, stroke, style_), edges_of(stroke)));
  }

  // A vertex this near the last one would move the outline by under 0.1% of the distance.
  void add_discs(std::span<const XY> line) {
    XYZ last;
    for (const XY vertex : line) {
      poll_interrupt();
      if (norm(unit_vector(vertex) - last) < longest_edge / 2) continue;
      last = unit_vector(vertex);
      add_point(vertex, Cap::round);
    }
  }

  Frame frame_;
  const BufferStyle& style_;
  const Spheroid& spheroid_;
  double width_;
  double metres_;
  double outward_;  // How far areas grow.
  Vector<Value> pieces_;
};

}  // namespace

Value buffer(const Geometry& geography, double metres, const BufferStyle& style, const Spheroid& spheroid) {
  require_finite(metres, "the distance");
  if (geography.is_empty()) return make_empty(geography.frame().flat(), Type::polygon);
  require_known_course(geography);
  return Buffering(geography.frame().flat(), metres, style, spheroid).run(geography);
}

}  // namespace spatial::globe
