#include "buffer/outline.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

#include "buffer/heading.h"
#include "kernel/predicates.h"

namespace spatial {
namespace {

constexpr double pi = std::numbers::pi;

// However coarse the arcs, no concavity wider than this share of the distance is simplified. That bounds the error of
// doing so by 0.8%.
constexpr double widest_concavity = 0.25;
// The offsets' ends at a turn of less than this share of an arc's step might swap places as they are rounded.
constexpr double slightest_turn = 1.0 / 64;
// An angle that rounding has made larger than a whole number of steps, by less than this share, gets no extra step.
constexpr double angle_tolerance = 0x1p-40;
// Where a line nearly doubles back, the sum of its two normals is mostly rounding error, and its square may underflow.
// At this square, the sum still has 43 good bits.
constexpr double least_squared_bisector = 0x1p-20;
// Trimming pays for a curve that has this many loops, and one for so many vertices of its path.
constexpr Index fewest_loops_to_trim = 16;
constexpr Index most_vertices_per_loop = 8;

// That many steps clockwise from the +x axis, where `steps` make a quarter turn.
XY unit_radius(std::size_t n, std::size_t steps) {
  const double angle = pi / 2 * static_cast<double>(n) / static_cast<double>(steps);
  return {std::cos(angle), -std::sin(angle)};
}

// Spares the usual circle its sines and cosines.
const auto default_radii = [] {
  std::array<XY, BufferStyle{}.quarter_segments> radii;
  for (std::size_t n = 0; n < radii.size(); ++n) radii[n] = unit_radius(n, radii.size());
  return radii;
}();

}  // namespace

Outlines::Outlines(std::int32_t srid, const BufferStyle& style)
    : builder_({.srid = srid}),
      style_(style),
      arc_step_(pi / 2 / std::max(style.quarter_segments, 1)),
      cosine_of_step_(std::cos(arc_step_)),
      chord_reach_(std::sqrt((1 + cosine_of_step_) / 2)) {
  builder_.begin(Type::multi_line_string);
}

void Outlines::add_point(XY centre, double distance) {
  if (style_.cap == Cap::flat) return;
  if (style_.cap == Cap::round) {
    curve_ = circle(centre, distance, style_.quarter_segments);
    curve_.pop_back();
    std::reverse(curve_.begin() + 1, curve_.end());
  } else {
    for (const XY corner : {XY{1, 1}, XY{-1, 1}, XY{-1, -1}, XY{1, -1}}) curve_.push_back(centre + corner * distance);
  }
  end_curve();
}

void Outlines::add_line(std::span<const XY> line, const Stroke& stroke) {
  if (style_.join != Join::round || stroke.start != Cap::round || stroke.end != Cap::round) {
    add_sides(line, Chain(line.rbegin(), line.rend()), stroke, style_.join);
    return;
  }
  chain_.assign(line.begin(), line.end());  // There and back, since a round cap is just a round join.
  chain_.insert(chain_.end(), line.rbegin() + 1, line.rend());
  add_closed(stroke.right, Join::round, Pieces::capsules);
  note_centres(stroke.right);
  end_curve();
}

Index Outlines::add_sides(std::span<const XY> forth, std::span<const XY> back, const Stroke& stroke, Join left_join) {
  const OffsetSegment first_forth(forth[0], forth[1], stroke.right, style_.join);
  const OffsetSegment first_back(back[0], back[1], stroke.left, left_join);
  curve_.push_back(forth[0] + first_forth.offset());
  const OffsetSegment last_forth = add_joins(forth, first_forth, Pieces::rectangles).last;
  const auto side_size = static_cast<Index>(curve_.size() + 1);
  add_cap(last_forth, first_back, stroke.end);
  add_cap(add_joins(back, first_back, Pieces::rectangles).last, first_forth, stroke.start);
  if (stroke.start == Cap::square) curve_.erase(curve_.begin());
  end_curve();
  return side_size;
}

void Outlines::add_loop(std::span<const XY> loop, const Stroke& stroke) {
  chain_.assign(loop.begin(), loop.end());
  add_closed(stroke.right, style_.join, Pieces::rectangles);
  note_centres(stroke.right);
  end_curve();
  chain_.assign(loop.rbegin(), loop.rend());
  add_closed(stroke.left, style_.join, Pieces::rectangles);
  note_centres(stroke.left);
  end_curve();
}

Index Outlines::add_offset(std::span<const XY> forth, std::span<const XY> back, double distance) {
  if (!is_loop(forth)) return add_sides(forth, back, {distance, distance}, Join::round);
  chain_.assign(forth.begin(), forth.end());
  add_closed(distance, style_.join, Pieces::rectangles);
  const Index side_size = end_curve();
  chain_.assign(back.begin(), back.end());
  add_closed(distance, Join::round, Pieces::rectangles);
  end_curve();
  return side_size;
}

// To erode an area is to grow its complement.
void Outlines::add_ring(std::span<const XY> ring, double distance) {
  chain_.assign(ring.begin(), ring.end());
  if (distance < 0) std::ranges::reverse(chain_);
  add_closed(std::abs(distance), style_.join, Pieces::rectangles);
  note_centres(std::abs(distance));
  if (distance < 0) {
    std::ranges::reverse(curve_);
    std::ranges::reverse(curve_origins_);
  }
  end_curve();
}

// The curve on the right of `chain_`, which is closed.
void Outlines::add_closed(double distance, Join join, Pieces pieces) {
  // Room for the curve of a short path, which then need not grow.
  constexpr std::size_t points_per_join = 4;
  constexpr std::size_t most_reserved = 1024;
  const std::size_t whole_size = chain_.size();
  if (join == Join::round) simplify_concavities(chain_, distance);
  if (chain_.size() != whole_size) pieces = Pieces::rectangles;  // The two sides no longer follow one line.
  curve_.reserve(std::min(points_per_join * chain_.size(), most_reserved));
  const OffsetSegment first(chain_[0], chain_[1], distance, join);
  const Joins joins = add_joins(chain_, first, pieces);
  add_join(joins.last, first, pieces, !joins.are_all_short);
}

// Offers the loops of the curve that add_closed() has just drawn for trimming.
void Outlines::note_centres(double distance) {
  if (style_.join != Join::round || loop_count_ < fewest_loops_to_trim ||
      std::size_t{loop_count_} * most_vertices_per_loop < chain_.size())
    return;
  join_ends_.push_back(static_cast<Index>(curve_.size()));
  for (std::size_t n = 0; n < join_ends_.size(); ++n) {
    curve_origins_.resize(join_ends_[n], static_cast<Index>(centres_.size()));
    centres_.push_back(chain_[n + 1]);
  }
  clearance_ = distance * chord_reach_;
}

void Outlines::simplify_concavities(Chain& chain, double distance) const {
  const double widest = distance * std::min(arc_step_, widest_concavity);
  std::size_t kept = 0;
  for (const XY next : chain) {
    poll_interrupt();
    while (kept >= 2 && norm(next - chain[kept - 2]) <= widest && orient(chain[kept - 2], chain[kept - 1], next) < 0)
      --kept;
    chain[kept++] = next;
  }
  chain.resize(kept);
}

// Refuses a chain whose outward turns take too many steps, before any is drawn.
void Outlines::require_room_for_arcs(std::span<const XY> chain) const {
  if (static_cast<double>(chain.size()) * pi / arc_step_ <= static_cast<double>(max_vertices)) return;
  double angle = 0;
  for (std::size_t n = 2; n < chain.size(); ++n) {
    poll_interrupt();
    const XY in = direction_of({chain[n - 2], chain[n - 1]});
    const XY out = direction_of({chain[n - 1], chain[n]});
    if (cross(in, out) >= 0) angle += std::atan2(std::abs(cross(in, out)), dot(in, out));
  }
  require_room_for(angle / arc_step_);
}

Outlines::Joins Outlines::add_joins(std::span<const XY> chain, const OffsetSegment& first, Pieces pieces) {
  if (first.join == Join::round && first.distance > 0) require_room_for_arcs(chain);
  Joins joins{first};
  join_ends_.resize(chain.size() - 2);
  for (std::size_t n = 2; n < chain.size(); ++n) {
    poll_interrupt();
    const OffsetSegment out(chain[n - 1], chain[n], first.distance, first.join);
    joins.are_all_short &= add_join(joins.last, out, pieces, true);
    joins.last = out;
    join_ends_[n - 2] = static_cast<Index>(curve_.size());
  }
  return joins;
}

// Returns whether it was cut short.
bool Outlines::add_join(const OffsetSegment& in, const OffsetSegment& out, Pieces pieces, bool may_cut_short) {
  const double cosine = dot(in.direction, out.direction);
  const int turn = orient(in.from, in.to, out.to);
  const bool is_short = turn < 0 && may_cut_short && cosine >= 0;
  if (in.distance == 0) {
    curve_.push_back(in.to);
  } else if (turn > 0 || (turn == 0 && cosine < 0)) {
    add_outward_join(in, out);
  } else if (is_short) {
    add_short_inward_join(in, out, pieces);
  } else if (turn < 0) {
    ++loop_count_;
    curve_.insert(curve_.end(), {in.to + in.offset(), in.to, in.to + out.offset()});
  }
  return is_short;
}

// In full, an inward turn goes through its vertex, around the kite between the vertex, the ends of the two offsets and
// their crossing. To leave out part of the kite takes one winding from that part, which is safe if both rectangles hold
// it: a point in k such parts is in at least k + 1 rectangles, unless they go right around a ring. So add_closed()
// draws one turn of such a ring in full. The turn is at most a right angle.
//
// Among capsules the kite may also reach past a segment's far end, if it stays within the chords of the disc there. For
// a point in the kite, distance along the line peaks at the vertex, and on each side falls to a low point whose
// rectangle or wedge holds the point. So k kites again lie between k + 1 pieces.
void Outlines::add_short_inward_join(const OffsetSegment& in, const OffsetSegment& out, Pieces pieces) {
  const double shorter = std::min(in.length, out.length) / in.distance;
  const double sine = std::abs(cross(in.direction, out.direction));
  const bool stays_in_discs = shorter * sine + chord_reach_ * dot(in.direction, out.direction) >= 1;
  if (shorter >= sine || (pieces == Pieces::capsules && stays_in_discs)) return add_mitre_point(in, out);
  ++loop_count_;
  const double shared = shorter / sine;
  const XY vertex = in.to;
  curve_.insert(curve_.end(), {vertex + in.offset(), vertex + in.offset() * shared, vertex + out.offset() * shared,
                               vertex + out.offset()});
}

void Outlines::add_outward_join(const OffsetSegment& in, const OffsetSegment& out) {
  const XY vertex = in.to;
  const double cosine = dot(in.direction, out.direction);
  const double sine = std::abs(cross(in.direction, out.direction));
  if (cosine > 0 && sine < arc_step_ * slightest_turn) return add_mitre_point(in, out);
  if (in.join == Join::round && cosine < cosine_of_step_)
    return add_arc(vertex, in.offset(), out.offset(), std::atan2(sine, cosine));

  // How far the tip may be beyond the bevel, along the bisector, decides between a whole mitre, a cut one and none.
  const double half_cosine = norm(in.direction + out.direction) / 2;
  const bool has_mitre = in.join == Join::mitre && half_cosine > 0 && style_.mitre_limit > half_cosine;
  if (has_mitre && style_.mitre_limit * half_cosine >= 1) return add_mitre_point(in, out);
  const double reach =
      has_mitre ? in.distance * (style_.mitre_limit - half_cosine) / (norm(in.direction - out.direction) / 2) : 0;
  curve_.insert(curve_.end(),
                {vertex + (in.offset() + in.direction * reach), vertex + (out.offset() - out.direction * reach)});
}

void Outlines::add_cap(const OffsetSegment& in, const OffsetSegment& out, Cap cap) {
  if (cap == Cap::round) return add_arc(in.to, in.offset(), out.offset(), pi);
  const XY beyond = cap == Cap::square ? in.direction * in.distance : XY{};
  curve_.insert(curve_.end(), {in.to + (in.offset() + beyond), in.to + (out.offset() + beyond)});
}

void Outlines::add_arc(XY centre, XY from, XY to, double angle) {
  const double steps = std::ceil(angle / arc_step_ * (1 - angle_tolerance));
  require_room_for(static_cast<double>(curve_.size()) + steps);
  curve_.push_back(centre + from);
  const double cosine = std::cos(angle / steps);
  const double sine = std::sin(angle / steps);
  XY radial = from;
  for (int step = 1; step < steps; ++step) {
    poll_interrupt();
    radial = radial * cosine + perpendicular(radial) * sine;
    curve_.push_back(centre + radial);
  }
  curve_.push_back(centre + to);
}

// Where the two offsets' lines meet.
void Outlines::add_mitre_point(const OffsetSegment& in, const OffsetSegment& out) {
  const XY bisector = in.normal() + out.normal();
  if (dot(bisector, bisector) < least_squared_bisector) {
    const double along = in.distance / norm(bisector) * norm(in.direction - out.direction);
    const bool is_inward = orient(in.from, in.to, out.to) < 0;
    curve_.push_back(in.to + (in.offset() + in.direction * (is_inward ? -along : along)));
    return;
  }
  curve_.push_back(in.to + bisector * (2 / dot(bisector, bisector)) * in.distance);
}

Index Outlines::end_curve() {
  if (!curve_.empty()) {
    if (curve_.size() == 1 || curve_.back() != curve_.front()) curve_.push_back(curve_.front());
    builder_.add_atom(Type::line_string, curve_);
  }
  const auto size = static_cast<Index>(curve_.size());
  if (!curve_origins_.empty()) {
    origins_.resize(vertex_count_, no_index);
    origins_.insert(origins_.end(), curve_origins_.begin(), curve_origins_.end());
    curve_origins_.clear();
  }
  vertex_count_ += size;
  loop_count_ = 0;
  curve_.clear();
  return size;
}

RawCurves Outlines::finish() {
  builder_.end();
  Value curves = builder_.finish();
  if (!curves.is_finite()) fail(Fault::out_of_range, "the buffer reaches past the largest double");
  return {std::move(curves), std::move(centres_), std::move(origins_), clearance_};
}

Chain without_repeats(std::span<const XY> path) {
  Chain chain(path.begin(), path.end());
  chain.erase(std::unique(chain.begin(), chain.end()), chain.end());
  return chain;
}

Vector<XY> circle(XY centre, double radius, std::int32_t quarter_segments) {
  const auto steps = static_cast<std::size_t>(std::max(quarter_segments, 1));
  require_room_for(4 * static_cast<double>(steps));
  Vector<XY> ring(4 * steps + 1, centre + XY{radius, 0});
  for (std::size_t n = 0; n < steps; ++n) {
    poll_interrupt();
    XY radial = (steps == default_radii.size() ? default_radii[n] : unit_radius(n, steps)) * radius;
    for (std::size_t quarter = 0; quarter < 4; ++quarter, radial = {radial.y, -radial.x})
      ring[quarter * steps + n] = centre + radial;
  }
  return ring;
}

}  // namespace spatial
