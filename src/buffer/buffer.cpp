// Takes a geometry apart into what can be outlined, and fills the outlines: all at once if they cross each other
// little, or else piece by piece, so that most hidden crossings are never worked out.
#include "buffer/buffer.h"

#include <utility>

#include "buffer/convex.h"
#include "buffer/hubs.h"
#include "buffer/skeleton.h"
#include "buffer/slivers.h"
#include "buffer/thinness.h"
#include "geometry/gather.h"
#include "overlay/overlay.h"

namespace spatial {
namespace {

// What the curves wind around. One convex curve is its own outline.
Value fill(const Geometry& curves) {
  if (!takes_buffer_shortcuts || curves.path_count() != 1 || convex_orientation(curves.xy()) <= 0)
    return wound_area(curves);
  FixedBuilder polygon(curves.frame(), Type::polygon, curves.vertex_count());
  std::ranges::reverse_copy(curves.xy(), polygon.xy().begin());
  return Value(polygon.finish());
}

// The pieces are valid areas.
Value union_of(Vector<Value> pieces) {
  return pieces.size() == 1 ? std::move(pieces.front()) : unite(views_of(pieces));
}

// Round cuts let pockets be bridged. They fit wherever the whole disc belongs to the buffer.
Cap cut_at(XY vertex, const Stroke& stroke, const BufferStyle& style, std::initializer_list<XY> capped_ends) {
  const auto is_near = [&](XY end) { return norm(end - vertex) <= 2 * stroke.left; };
  const bool is_clear = style.cap == Cap::round || std::none_of(capped_ends.begin(), capped_ends.end(), is_near);
  return style.join == Join::round && stroke.left == stroke.right && is_clear ? Cap::round : Cap::flat;
}

// Halves the stretch from vertex `first` to `last` until outline_of(first, last) is easy to fill. The halves share a
// segment, so each join is in one of them.
void add_halves(std::size_t first, std::size_t last, const auto& outline_of, Vector<Value>& pieces) {
  constexpr std::size_t shortest_to_halve = 12;
  const std::size_t size = last - first + 1;
  if (const Value curve = outline_of(first, last); size < shortest_to_halve || !is_crowded(curve)) {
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

class Buffering {
 public:
  Buffering(const Geometry& geometry, double distance, const BufferStyle& style)
      : skeleton_(geometry),
        srid_(geometry.srid()),
        style_(style),
        distance_(style.side == Side::right ? -distance : distance),
        stroke_(Stroke::of(distance, style)),
        reach_(distance, style) {
    if (distance_ <= 0) skeleton_.points.clear();
    if (distance == 0 || (distance < 0 && style.side == Side::both)) skeleton_.lines.clear();
    if (style.side == Side::both) return;
    for (Chain& line : skeleton_.lines) line = strip_base(line, stroke_);
  }

  // Lines only ever grow, on whichever side.
  Value run() && {
    const double outward = skeleton_.polygons.empty() ? stroke_.width() : distance_;
    return without_slivers(fill_outlines(), outward);
  }

 private:
  Value fill_outlines() {
    if (distance_ < 0 && skeleton_.lines.empty() && skeleton_.erodes_away(reach_))
      return make_empty({srid_}, Type::polygon);
    require_room_for(4.0 * style_.quarter_segments * static_cast<double>(whole_circles()));
    const Value curves = draw_curves();
    // Eroded areas and widened lines must not cancel each other's windings.
    const bool is_mixed_in_sign = distance_ < 0 && !skeleton_.lines.empty() && !skeleton_.polygons.empty();
    // Pieces have their arcs' vertices elsewhere. So this choice comes before the shortcuts, which must not sway it.
    if (is_mixed_in_sign || (distance_ != 0 && is_crowded(curves))) return group_by_group();
    return skeleton_.drop_vanishing(reach_, distance_ > 0) ? fill(draw_curves()) : fill(curves);
  }

  Value draw_curves() const {
    Outlines outlines(srid_, style_);
    for (const XY point : skeleton_.points) outlines.add_point(point, distance_);
    for (const Chain& line : skeleton_.lines) add_outline(line, outlines);
    for (const Skeleton::Rings& rings : skeleton_.polygons) {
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
    const bool rounds_a_shell = style_.join == Join::round && distance_ > 0 && !skeleton_.polygons.empty();
    return (style_.cap == Cap::round ? skeleton_.points.size() : 0) +
           (has_round_ends && style_.join == Join::round ? skeleton_.lines.size() : 0) + (rounds_a_shell ? 1 : 0);
  }

  Value group_by_group() {
    Vector<Value> buffers;
    for (Skeleton& group : std::move(skeleton_).into_groups(reach_)) {
      group.drop_vanishing(reach_, distance_ > 0);
      if (!group.is_empty()) buffers.push_back(piece_by_piece(group));
    }
    return buffers.size() == 1 ? std::move(buffers.front()) : most_specific({srid_}, buffers, Type::polygon);
  }

  Value piece_by_piece(const Skeleton& group) const {
    Vector<Value> pieces;
    if (!group.polygons.empty()) pieces.push_back(buffer_areas(group.polygons));
    for (const XY point : group.points) {
      Outlines outlines(srid_, style_);
      outlines.add_point(point, distance_);
      pieces.push_back(fill(outlines.finish()));
    }
    const Vector<Stroke> strokes = takes_buffer_shortcuts ? strokes_without_hidden_caps(group.lines, stroke_)
                                                          : Vector<Stroke>(group.lines.size(), stroke_);
    for (std::size_t n = 0; n < group.lines.size(); ++n) {
      const Chain& line = group.lines[n];
      if (stroke_.is_one_sided()) {
        add_strip_pieces(is_loop(line) ? run_past_start(line) : line, srid_, stroke_.width(), style_, pieces);
      } else if (is_loop(line)) {
        add_closed_pieces(line, stroke_.left, stroke_.right, pieces);
      } else {
        add_pieces(line, srid_, strokes[n], style_, {line.front(), line.back()}, pieces);
      }
    }
    return union_of(std::move(pieces));
  }

  // The areas, with a band along their rings added or taken away.
  Value buffer_areas(std::span<const Skeleton::Rings> polygons) const {
    Builder unmoved({srid_});
    Vector<Value> bands;
    // A band reaches a little past its ring, so that rounding can open no crack between the two.
    const double width = std::abs(distance_);
    const double overlap = style_.join == Join::round ? width : width / 1024;
    unmoved.begin(Type::multi_polygon);
    for (const Skeleton::Rings& rings : polygons) {
      unmoved.begin(Type::polygon);
      for (const Chain& ring : rings) {
        unmoved.add(ring);
        unmoved.end_path();
        add_closed_pieces(ring, distance_ > 0 ? overlap : width, distance_ > 0 ? width : overlap, bands);
      }
      unmoved.end();
    }
    unmoved.end();
    // So few cross too little to be worth a union of their own.
    constexpr std::size_t few_bands = 4;
    const Value band = bands.size() <= few_bands ? gather({srid_}, roots_of(views_of(bands)), Wrapping::collection)
                                                 : unite(views_of(bands));
    return overlay(distance_ > 0 ? SetOperation::union_ : SetOperation::difference, unmoved.finish(), band);
  }

  void add_closed_pieces(const Chain& ring, double left, double right, Vector<Value>& pieces) const {
    const Cap cut = style_.join == Join::round && left == right ? Cap::round : Cap::flat;
    add_pieces(run_past_start(ring), srid_, {left, right, cut, cut}, style_, {}, pieces);
  }

  Skeleton skeleton_;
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
  const double segments = std::max(style.quarter_segments, 1);
  const double size = magnitude(geometry.xy()[0]) + distance;
  return distance > 0x1p-900 && size < 0x1p1000 && distance > size * segments * segments * 0x1p-46;
}

// By tests that hold for invalid input too. A single member is left to the skeleton's.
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
