// Takes a geometry apart, draws its raw offset curves and fills them. If they overlap heavily, the paths are buffered
// in sections, and a cascaded union joins those. Most hidden crossings are then never worked out.
#include "buffer/buffer.h"

#include <cmath>
#include <initializer_list>
#include <optional>
#include <utility>

#include "buffer/components.h"
#include "buffer/shared_endpoints.h"
#include "buffer/slivers.h"
#include "buffer/thinness.h"
#include "geometry/gather.h"
#include "overlay/overlay.h"
#include "relate/relate.h"

namespace spatial {
namespace {

// The pieces are valid areas.
Value union_of(Vector<Value> pieces) {
  return pieces.size() == 1 ? std::move(pieces.front()) : unite(views_of(pieces));
}

// The cap of a section where the line goes on. A round one lets concavities be simplified. It fits wherever the whole
// disc belongs to the buffer, which with round joins is anywhere but within twice the width of another kind of cap.
Cap cut_at(XY vertex, const Stroke& stroke, const BufferStyle& style, std::initializer_list<XY> capped_ends) {
  const auto is_near = [&](XY end) { return norm(end - vertex) <= 2 * stroke.left; };
  const bool is_clear = style.cap == Cap::round || std::none_of(capped_ends.begin(), capped_ends.end(), is_near);
  return style.join == Join::round && stroke.left == stroke.right && is_clear ? Cap::round : Cap::flat;
}

// Halves the section from vertex `first` to `last` until outline_of(first, last) is easy to fill. The halves share a
// segment, so each join is in one of them.
void add_halves(std::size_t first, std::size_t last, const auto& outline_of, Vector<Value>& pieces) {
  // The halves of a shorter one would be mostly caps.
  constexpr std::size_t shortest_to_halve = 12;
  const std::size_t size = last - first + 1;
  if (const RawCurves curve = outline_of(first, last); size < shortest_to_halve || !overlaps_heavily(curve.lines)) {
    pieces.push_back(fill(curve));
    return;
  }
  add_halves(first, first + size / 2, outline_of, pieces);
  add_halves(first + size / 2 - 1, last, outline_of, pieces);
}

void add_pieces(std::span<const XY> line, std::int32_t srid, const Stroke& stroke, const BufferStyle& style,
                std::initializer_list<XY> capped_ends, Vector<Value>& pieces) {
  const auto outline_of = [&](std::size_t first, std::size_t last) {
    Stroke cut = stroke;
    if (first > 0) cut.start = cut_at(line[first], stroke, style, capped_ends);
    if (last + 1 < line.size()) cut.end = cut_at(line[last], stroke, style, capped_ends);
    Outlines outlines(srid, style);
    outlines.add_line(line.subspan(first, last - first + 1), cut);
    return outlines.finish();
  };
  add_halves(0, line.size() - 1, outline_of, pieces);
}

// The same for the strip on a line's right.
void add_strip_pieces(std::span<const XY> line, std::int32_t srid, double width, const BufferStyle& style,
                      Vector<Value>& pieces) {
  const Visibility visibility(line);
  const auto outline_of = [&](std::size_t first, std::size_t last) {
    Outlines outlines(srid, style);
    outlines.add_strip(line.subspan(first, last - first + 1), width, visibility);
    return outlines.finish();
  };
  add_halves(0, line.size() - 1, outline_of, pieces);
}

// A loop as a line that has the join at its start too.
Chain run_past_start(Chain loop) {
  loop.push_back(loop[1]);
  return loop;
}

// A polygon's buffer with no overlay, from bands that do not meet. Nothing unless each ring has one band, whose shell
// lies outside the ring and whose only hole inside. One of those two is then the ring's offset.
std::optional<Value> offset_rings(const Components::Rings& rings, std::span<const Value> bands, bool grows) {
  if (bands.size() != rings.size()) return std::nullopt;
  Builder polygon(bands.front().frame());
  polygon.begin(Type::polygon);
  for (std::size_t n = 0; n < rings.size(); ++n) {
    poll_interrupt();
    const Value& band = bands[n];
    if (band.type() != Type::polygon || band.path_count() != 2 ||
        locate(make_atom({}, Type::polygon, rings[n]), band.path(1).xy().front()) != Location::interior)
      return std::nullopt;
    const std::span<const XY> offset = band.path((n == 0) == grows ? 0 : 1).xy();
    const std::span<XY> ring = polygon.extend(offset.size());
    std::ranges::copy(offset, ring.begin());
    if (!grows) std::ranges::reverse(ring);
    polygon.end_path();
  }
  polygon.end();
  return polygon.finish();
}

class Buffering {
 public:
  Buffering(const Geometry& geometry, double distance, const BufferStyle& style)
      : components_(geometry),
        srid_(geometry.srid()),
        style_(style),
        distance_(style.side == Side::right ? -distance : distance),
        stroke_(Stroke::of(distance, style)),
        reach_(distance, style) {
    if (distance_ <= 0) components_.points.clear();
    if (distance == 0 || (distance < 0 && style.side == Side::both)) components_.lines.clear();
    if (style.side == Side::both) return;
    for (Chain& line : components_.lines) line = strip_base(line, stroke_);
  }

  // Lines only ever grow, on whichever side.
  Value run() && {
    const double outward = components_.polygons.empty() ? stroke_.width() : distance_;
    return without_slivers(fill_outlines(), outward);
  }

 private:
  Value fill_outlines() {
    if (distance_ < 0 && components_.lines.empty() && components_.erodes_away(reach_))
      return make_empty({srid_}, Type::polygon);
    require_room_for(4.0 * style_.quarter_segments * static_cast<double>(whole_circles()));
    const RawCurves curves = draw_curves();
    // Eroded areas and widened lines must not cancel each other's windings.
    const bool is_mixed_in_sign = distance_ < 0 && !components_.lines.empty() && !components_.polygons.empty();
    // Sections have their arcs' vertices elsewhere. So this choice comes before the shortcuts, which must not sway it.
    if (is_mixed_in_sign || (distance_ != 0 && overlaps_heavily(curves.lines))) return group_by_group();
    return components_.drop_vanishing(reach_, distance_ > 0) ? fill(draw_curves()) : fill(curves);
  }

  RawCurves draw_curves() const {
    Outlines outlines(srid_, style_);
    for (const XY point : components_.points) outlines.add_point(point, distance_);
    for (const Chain& line : components_.lines) add_outline(line, outlines);
    for (const Components::Rings& rings : components_.polygons) {
      for (const Chain& ring : rings) outlines.add_ring(ring, distance_);
    }
    return outlines.finish();
  }

  void add_outline(const Chain& line, Outlines& outlines) const {
    if (!stroke_.is_one_sided())
      return is_loop(line) ? outlines.add_loop(line, stroke_) : outlines.add_line(line, stroke_);
    const Visibility visibility(line);
    if (is_loop(line)) return outlines.add_closed_strip(line, stroke_.width(), visibility);
    outlines.add_strip(line, stroke_.width(), visibility);
  }

  // How many full turns the outlines' arcs make at the least.
  std::size_t whole_circles() const {
    const bool has_round_ends = stroke_.start == Cap::round;
    const bool rounds_a_shell = style_.join == Join::round && distance_ > 0 && !components_.polygons.empty();
    return (style_.cap == Cap::round ? components_.points.size() : 0) +
           (has_round_ends && style_.join == Join::round ? components_.lines.size() : 0) + (rounds_a_shell ? 1 : 0);
  }

  Value group_by_group() {
    Vector<Value> buffers;
    for (Components& group : std::move(components_).into_groups(reach_)) {
      group.drop_vanishing(reach_, distance_ > 0);
      if (!group.is_empty()) buffers.push_back(in_sections(std::move(group)));
    }
    return buffers.size() == 1 ? std::move(buffers.front()) : most_specific({srid_}, buffers, Type::polygon);
  }

  Value in_sections(Components group) const {
    Vector<Value> pieces;
    if (!group.polygons.empty()) pieces.push_back(buffer_areas(group));
    for (const XY point : group.points) {
      Outlines outlines(srid_, style_);
      outlines.add_point(point, distance_);
      pieces.push_back(fill(outlines.finish()));
    }
    const ShortenedLines shortened = without_hidden_ends(std::move(group.lines), stroke_);
    for (const auto& [line, stroke] : shortened.others) {
      if (stroke_.is_one_sided()) {
        add_strip_pieces(is_loop(line) ? run_past_start(line) : line, srid_, stroke_.width(), style_, pieces);
      } else if (is_loop(line)) {
        add_closed_pieces(line, stroke_.left, stroke_.right, pieces);
      } else {
        add_pieces(line, srid_, stroke, style_, {line.front(), line.back()}, pieces);
      }
    }
    if (shortened.fans.empty()) return union_of(std::move(pieces));

    // The small pieces go first, or a cascade would node each large fan again at every level.
    Vector<Value> large;
    if (!pieces.empty()) large.push_back(union_of(std::move(pieces)));
    for (const Vector<StrokedLine>& fan : shortened.fans) {
      Outlines outlines(srid_, style_);
      for (const auto& [line, stroke] : fan) outlines.add_line(line, stroke);
      large.push_back(fill(outlines.finish()));
    }
    return union_of(std::move(large));
  }

  // The areas, with a band along their rings added or taken away.
  Value buffer_areas(const Components& group) const {
    const bool grows = distance_ > 0;
    const double width = std::abs(distance_);
    const double overlap = style_.join == Join::round ? width : width * ring_overlap_share;
    Vector<Value> bands;
    for (const Components::Rings& rings : group.polygons) {
      for (const Chain& ring : rings) add_closed_pieces(ring, grows ? overlap : width, grows ? width : overlap, bands);
    }
    if (group.rings_lie_apart) {
      if (std::optional<Value> offset = offset_rings(group.polygons.front(), bands, grows)) return std::move(*offset);
    }
    // So few cross too little to be worth a union of their own.
    constexpr std::size_t few_bands = 4;
    const Value band = bands.size() <= few_bands ? gather({srid_}, roots_of(views_of(bands)), Wrapping::collection)
                                                 : unite(views_of(bands));
    return overlay(grows ? SetOperation::union_ : SetOperation::difference, group.area(srid_), band);
  }

  void add_closed_pieces(const Chain& ring, double left, double right, Vector<Value>& pieces) const {
    const Cap cut = style_.join == Join::round && left == right ? Cap::round : Cap::flat;
    add_pieces(run_past_start(ring), srid_, {left, right, cut, cut}, style_, {}, pieces);
  }

  Components components_;
  std::int32_t srid_;
  const BufferStyle& style_;
  double distance_;
  Stroke stroke_;
  Reach reach_;
};

// Whether the circle's vertices are far enough apart for rounding to leave it convex, and finite.
bool is_plain_disc(const Geometry& geometry, double distance, const BufferStyle& style) {
  if (geometry.type() != Type::point || geometry.is_empty() || style.cap != Cap::round || style.side != Side::both)
    return false;
  // A vertex stands about distance / segments^2 clear of its neighbours' chord. That must be some 64 ulps.
  constexpr double least_relative_bulge = 0x1p-46;
  // Safely within the range of normal doubles.
  constexpr double least_distance = 0x1p-900;
  constexpr double greatest_size = 0x1p1000;
  const double segments = std::max(style.quarter_segments, 1);
  const double size = magnitude(geometry.xy()[0]) + distance;
  return distance > least_distance && size < greatest_size &&
         distance > size * segments * segments * least_relative_bulge;
}

// By tests that hold for invalid input too. A single member is left to Components::erodes_away().
bool is_eroded_away(const Geometry& geometry, double distance, const BufferStyle& style) {
  if (distance >= 0 || style.side != Side::both) return false;
  const Box box = widen(geometry.box());
  return -2 * distance >= std::min(box.width(), box.height()) ||
         (takes_buffer_shortcuts && geometry.atom_count() > 1 &&
          is_too_thin_for_disc(geometry, Reach(distance, style).least));
}

}  // namespace

Stroke Stroke::of(double distance, const BufferStyle& style) {
  const double width = std::abs(distance);
  if (style.side == Side::both) return {width, width, style.cap, style.cap};
  const bool is_left = (style.side == Side::left) == (distance > 0);
  return {is_left ? width : 0, is_left ? 0 : width, Cap::flat, Cap::flat};
}

Value widen_line(std::span<const XY> line, std::int32_t srid, const Stroke& stroke, const BufferStyle& style) {
  Vector<Value> pieces;
  if (stroke.is_one_sided()) {
    add_strip_pieces(strip_base(line, stroke), srid, stroke.width(), style, pieces);
  } else {
    add_pieces(line, srid, stroke, style, {line.front(), line.back()}, pieces);
  }
  return without_slivers(union_of(std::move(pieces)), stroke.width());
}

Value buffer(const Geometry& geometry, double distance, const BufferStyle& style) {
  require_finite(geometry);
  require_finite(distance, "the buffer distance");
  if (is_plain_disc(geometry, distance, style)) {
    return make_atom(geometry.frame().flat(), Type::polygon,
                     circle(geometry.xy()[0], distance, style.quarter_segments));
  }
  if (geometry.is_empty() || is_eroded_away(geometry, distance, style))
    return make_empty(geometry.frame().flat(), Type::polygon);
  return Buffering(geometry, distance, style).run();
}

}  // namespace spatial
