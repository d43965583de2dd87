#include "buffer/outline.h"

#include <array>
#include <numbers>

#include "buffer/heading.h"
#include "geometry/segment_index.h"
#include "kernel/predicates.h"

namespace spatial {
namespace {

constexpr double pi = std::numbers::pi;

// A coarse arc does not make the pockets that are bridged wider than this share of the distance.
constexpr double widest_pocket = 0.25;
// The offsets' ends at a turn of less than this share of an arc's step might swap places as they are rounded.
constexpr double slightest_turn = 1.0 / 64;

// That many steps clockwise from the +x axis, where `steps` make a quarter turn.
XY unit_spoke(std::size_t n, std::size_t steps) {
  const double angle = pi / 2 * static_cast<double>(n) / static_cast<double>(steps);
  return {std::cos(angle), -std::sin(angle)};
}

const auto usual_spokes = [] {
  std::array<XY, BufferStyle{}.quarter_segments> spokes;
  for (std::size_t n = 0; n < spokes.size(); ++n) spokes[n] = unit_spoke(n, spokes.size());
  return spokes;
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
  Chain tour(2 * line.size() - 1);  // There and back, since a round cap is just a round join.
  std::copy(line.begin(), line.end(), tour.begin());
  std::copy(line.begin(), line.end(), tour.rbegin());
  add_tour(std::move(tour), stroke.right, Join::round, Band::capsules);
  end_curve();
}

Index Outlines::add_sides(std::span<const XY> forth, std::span<const XY> back, const Stroke& stroke, Join left_join) {
  const Leg first_forth(forth[0], forth[1], stroke.right, style_.join);
  const Leg first_back(back[0], back[1], stroke.left, left_join);
  curve_.push_back(forth[0] + first_forth.offset());
  const Leg last_forth = add_joins(forth, first_forth, Band::rectangles).last;
  const auto side_size = static_cast<Index>(curve_.size() + 1);
  add_cap(last_forth, first_back, stroke.end);
  add_cap(add_joins(back, first_back, Band::rectangles).last, first_forth, stroke.start);
  if (stroke.start == Cap::square) curve_.erase(curve_.begin());
  end_curve();
  return side_size;
}

void Outlines::add_loop(std::span<const XY> loop, const Stroke& stroke) {
  add_tour(Chain(loop.begin(), loop.end()), stroke.right, style_.join, Band::rectangles);
  end_curve();
  add_tour(Chain(loop.rbegin(), loop.rend()), stroke.left, style_.join, Band::rectangles);
  end_curve();
}

Index Outlines::add_offset(std::span<const XY> forth, std::span<const XY> back, double distance) {
  if (!is_loop(forth)) return add_sides(forth, back, {distance, distance}, Join::round);
  add_tour(Chain(forth.begin(), forth.end()), distance, style_.join, Band::rectangles);
  const Index side_size = end_curve();
  add_tour(Chain(back.begin(), back.end()), distance, Join::round, Band::rectangles);
  end_curve();
  return side_size;
}

// To erode an area is to grow its complement.
void Outlines::add_ring(std::span<const XY> ring, double distance) {
  add_tour(distance < 0 ? Chain(ring.rbegin(), ring.rend()) : Chain(ring.begin(), ring.end()), std::abs(distance),
           style_.join, Band::rectangles);
  if (distance < 0) std::reverse(curve_.begin(), curve_.end());
  end_curve();
}

void Outlines::add_tour(Chain tour, double distance, Join join, Band band) {
  const std::size_t whole_size = tour.size();
  if (join == Join::round) bridge_pockets(tour, distance);
  if (tour.size() != whole_size) band = Band::rectangles;  // The two sides no longer follow one line.
  curve_.reserve(std::min<std::size_t>(4 * tour.size(), 1024));
  const Leg first(tour[0], tour[1], distance, join);
  const Joins joins = add_joins(tour, first, band);
  add_join(joins.last, first, band, !joins.are_all_short);
}

void Outlines::bridge_pockets(Chain& chain, double distance) const {
  const double widest = distance * std::min(arc_step_, widest_pocket);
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

Outlines::Joins Outlines::add_joins(std::span<const XY> chain, const Leg& first, Band band) {
  if (first.join == Join::round && first.distance > 0) require_room_for_arcs(chain);
  Joins joins{first};
  for (std::size_t n = 2; n < chain.size(); ++n) {
    poll_interrupt();
    const Leg out(chain[n - 1], chain[n], first.distance, first.join);
    joins.are_all_short &= add_join(joins.last, out, band, true);
    joins.last = out;
  }
  return joins;
}

// Returns whether it was cut short.
bool Outlines::add_join(const Leg& in, const Leg& out, Band band, bool may_cut_short) {
  const double cosine = dot(in.direction, out.direction);
  const int turn = orient(in.from, in.to, out.to);
  const bool is_short = turn < 0 && may_cut_short && cosine >= 0;
  if (in.distance == 0) {
    curve_.push_back(in.to);
  } else if (turn > 0 || (turn == 0 && cosine < 0)) {
    add_outward_join(in, out);
  } else if (is_short) {
    add_short_inward_join(in, out, band);
  } else if (turn < 0) {
    curve_.insert(curve_.end(), {in.to + in.offset(), in.to, in.to + out.offset()});
  }
  return is_short;
}

// In full, an inward turn goes through its vertex, around a kite. To leave out part of the kite takes one winding from
// that part, which is safe if both rectangles hold it: a point in k such parts is in at least k + 1 rectangles, unless
// they go right around a ring. The turn is at most a right angle.
//
// Among capsules the kite may also reach past a segment's far end, if it stays within the chords of the disc there. For
// a point in the kite, distance along the line peaks at the vertex, and on each side falls to a low point whose
// rectangle or wedge holds the point. So k kites again lie between k + 1 pieces.
void Outlines::add_short_inward_join(const Leg& in, const Leg& out, Band band) {
  const double shorter = std::min(in.length, out.length) / in.distance;
  const double sine = std::abs(cross(in.direction, out.direction));
  const bool stays_in_discs = shorter * sine + chord_reach_ * dot(in.direction, out.direction) >= 1;
  if (shorter >= sine || (band == Band::capsules && stays_in_discs)) return add_mitre_point(in, out);
  const double shared = shorter / sine;
  const XY vertex = in.to;
  curve_.insert(curve_.end(), {vertex + in.offset(), vertex + in.offset() * shared, vertex + out.offset() * shared,
                               vertex + out.offset()});
}

void Outlines::add_outward_join(const Leg& in, const Leg& out) {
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

void Outlines::add_cap(const Leg& in, const Leg& out, Cap cap) {
  if (cap == Cap::round) return add_arc(in.to, in.offset(), out.offset(), pi);
  const XY beyond = cap == Cap::square ? in.direction * in.distance : XY{};
  curve_.insert(curve_.end(), {in.to + (in.offset() + beyond), in.to + (out.offset() + beyond)});
}

void Outlines::add_arc(XY centre, XY from, XY to, double angle) {
  const double steps = std::ceil(angle / arc_step_ * (1 - 0x1p-40));
  require_room_for(static_cast<double>(curve_.size()) + steps);
  curve_.push_back(centre + from);
  const double cosine = std::cos(angle / steps);
  const double sine = std::sin(angle / steps);
  XY spoke = from;
  for (int step = 1; step < steps; ++step) {
    poll_interrupt();
    spoke = spoke * cosine + perpendicular(spoke) * sine;
    curve_.push_back(centre + spoke);
  }
  curve_.push_back(centre + to);
}

// Where the two offsets' lines meet.
void Outlines::add_mitre_point(const Leg& in, const Leg& out) {
  const XY bisector = in.normal() + out.normal();
  // Where a line nearly doubles back, the bisector's direction is mostly rounding error, and its square may underflow.
  if (dot(bisector, bisector) < 0x1p-20) {
    const double along = in.distance / norm(bisector) * norm(in.direction - out.direction);
    const bool is_inward = orient(in.from, in.to, out.to) < 0;
    curve_.push_back(in.to + (in.offset() + in.direction * (is_inward ? -along : along)));
    return;
  }
  curve_.push_back(in.to + bisector * (2 / dot(bisector, bisector)) * in.distance);
}

// Returns how many points it has.
Index Outlines::end_curve() {
  if (!curve_.empty()) {
    if (curve_.size() == 1 || curve_.back() != curve_.front()) curve_.push_back(curve_.front());
    builder_.add_atom(Type::line_string, curve_);
  }
  const auto size = static_cast<Index>(curve_.size());
  curve_.clear();
  return size;
}

Value Outlines::finish() {
  builder_.end();
  Value curves = builder_.finish();
  if (!curves.is_finite()) fail(Fault::out_of_range, "the buffer reaches past the largest double");
  return curves;
}

Chain without_repeats(std::span<const XY> path) {
  Chain chain(path.begin(), path.end());
  chain.erase(std::unique(chain.begin(), chain.end()), chain.end());
  return chain;
}

bool is_crowded(const Geometry& curves) {
  constexpr Index always_affordable = 400;
  if (curves.vertex_count() <= always_affordable) return false;
  constexpr Index neighbours_per_leaf = 8;
  std::size_t room = std::size_t{curves.vertex_count()} / format::segments_per_leaf * neighbours_per_leaf;
  return SegmentIndex(curves).tree().self_join(
             [&](const auto& /*leaf*/, const auto& /*other*/) { return stop_if(--room == 0); }) == Flow::stop;
}

Vector<XY> circle(XY centre, double radius, std::int32_t quarter_segments) {
  const auto steps = static_cast<std::size_t>(std::max(quarter_segments, 1));
  require_room_for(4 * static_cast<double>(steps));
  Vector<XY> ring(4 * steps + 1, centre + XY{radius, 0});
  for (std::size_t n = 0; n < steps; ++n) {
    poll_interrupt();
    XY spoke = (steps == usual_spokes.size() ? usual_spokes[n] : unit_spoke(n, steps)) * radius;
    for (std::size_t quarter = 0; quarter < 4; ++quarter, spoke = {spoke.y, -spoke.x})
      ring[quarter * steps + n] = centre + spoke;
  }
  return ring;
}

}  // namespace spatial
