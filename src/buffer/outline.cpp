#include "buffer/outline.h"

#include <numbers>

#include "kernel/predicates.h"

namespace spatial {
namespace {

constexpr double pi = std::numbers::pi;

// Bridges the pockets on the right of a closed tour whose mouths are at most `widest` across. However deep a pocket is,
// that moves a round buffer by at most widest^2 / 8d, and only outward. The tour's last point repeats its first.
void bridge_pockets(Vector<XY>& tour, double widest) {
  std::size_t kept = 0;
  for (const XY next : tour) {
    poll_interrupt();
    while (kept >= 2 && norm(next - tour[kept - 2]) <= widest && orient(tour[kept - 2], tour[kept - 1], next) < 0)
      --kept;
    tour[kept++] = next;
  }
  tour.resize(kept);
}

}  // namespace

Outlines::Leg::Leg(XY start, XY end, double offset)
    : from(start),
      to(end),
      length(norm(end - start)),
      direction{(end.x - start.x) / length, (end.y - start.y) / length},
      distance(offset) {}

Outlines::Outlines(std::int32_t srid, const BufferStyle& style)
    : builder_({.srid = srid}),
      style_(style),
      arc_step_(pi / 2 / std::max(style.quarter_segments, 1)),
      cosine_of_step_(std::cos(arc_step_)) {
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
  Vector<XY> tour(line.begin(), line.end());
  tour.insert(tour.end(), line.rbegin() + 1, line.rend());
  if (style_.join == Join::round && stroke.start == Cap::round && stroke.end == Cap::round) {
    trace_tour(std::move(tour), stroke.right);  // A round cap is just a join.
    end_curve();
    return;
  }
  const std::size_t turning_point = line.size() - 1;
  const auto leg = [&](std::size_t n) {
    return Leg(tour[n], tour[n + 1], n < turning_point ? stroke.right : stroke.left);
  };
  for (std::size_t n = 1; n + 1 < tour.size(); ++n) {
    if (n == turning_point) {
      add_cap(leg(n - 1), leg(n), stroke.end);
    } else {
      add_join(leg(n - 1), leg(n), true);
    }
  }
  add_cap(leg(tour.size() - 2), leg(0), stroke.start);
  end_curve();
}

// To erode an area is to grow its complement.
void Outlines::add_ring(std::span<const XY> ring, double distance) {
  trace_tour(distance < 0 ? Vector<XY>(ring.rbegin(), ring.rend()) : Vector<XY>(ring.begin(), ring.end()),
             std::abs(distance));
  if (distance < 0) std::reverse(curve_.begin(), curve_.end());
  end_curve();
}

void Outlines::trace_tour(Vector<XY> tour, double distance) {
  if (style_.join == Join::round) bridge_pockets(tour, distance * std::min(arc_step_, 0.25));
  const Leg first(tour[0], tour[1], distance);
  Leg in = first;
  bool all_cut_short = true;
  for (std::size_t n = 1; n + 1 < tour.size(); ++n) {
    const Leg out(tour[n], tour[n + 1], distance);
    all_cut_short &= add_join(in, out, true);
    in = out;
  }
  add_join(in, first, !all_cut_short);
}

// At an inward turn the curve goes through the vertex. It may instead stop where the two offsets cross, which takes one
// winding from the kite so cut off, if both rectangles hold all of that kite. A point in k such kites is then in at
// least k + 1 rectangles, unless the kites go right around a ring. Returns whether it did cut short.
bool Outlines::add_join(const Leg& in, const Leg& out, bool may_cut_short) {
  poll_interrupt();
  const XY vertex = in.to;
  const double cosine = dot(in.direction, out.direction);
  const int turn = orient(in.from, vertex, out.to);
  if (in.distance == 0) {
    curve_.push_back(vertex);
  } else if (turn > 0 || (turn == 0 && cosine < 0)) {
    add_outward_join(in, out);
  } else if (turn < 0) {
    const double kite_length = in.distance * std::abs(cross(in.direction, out.direction));
    if (may_cut_short && cosine >= 0 && kite_length <= std::min(in.length, out.length)) {
      add_mitre_point(in, out);
      return true;
    }
    curve_.insert(curve_.end(), {vertex + in.offset(), vertex, vertex + out.offset()});
  }
  return false;
}

void Outlines::add_outward_join(const Leg& in, const Leg& out) {
  const XY vertex = in.to;
  const double cosine = dot(in.direction, out.direction);
  const double sine = std::abs(cross(in.direction, out.direction));
  // Two points this close might swap places as they are rounded.
  if (cosine > 0 && sine < arc_step_ / 64) return add_mitre_point(in, out);
  if (style_.join == Join::round && cosine < cosine_of_step_)
    return add_arc(vertex, in.offset(), out.offset(), std::atan2(sine, cosine));

  // How far the tip may be beyond the bevel, along the bisector, decides between a whole mitre, a cut one and none.
  const double half_cosine = norm(in.direction + out.direction) / 2;
  const bool has_mitre = style_.join == Join::mitre && half_cosine > 0 && style_.mitre_limit > half_cosine;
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
  for (int step = 1; step < steps; ++step) {
    poll_interrupt();
    const double turned = angle * step / steps;
    curve_.push_back(centre + (from * std::cos(turned) + XY{-from.y, from.x} * std::sin(turned)));
  }
  curve_.push_back(centre + to);
}

// Where the two offsets' lines meet.
void Outlines::add_mitre_point(const Leg& in, const Leg& out) {
  const XY bisector = in.normal() + out.normal();
  curve_.push_back(in.to + bisector * (2 / dot(bisector, bisector)) * in.distance);
}

void Outlines::end_curve() {
  if (!curve_.empty()) {
    curve_.push_back(curve_.front());
    builder_.add_atom(Type::line_string, curve_);
  }
  curve_.clear();
}

Value Outlines::finish() {
  builder_.end();
  Value curves = builder_.finish();
  if (!curves.is_finite()) fail(Fault::out_of_range, "the buffer reaches past the largest double");
  return curves;
}

Vector<XY> circle(XY centre, double radius, std::int32_t quarter_segments) {
  const auto steps = static_cast<std::size_t>(std::max(quarter_segments, 1));
  require_room_for(4 * static_cast<double>(steps));
  Vector<XY> ring(4 * steps + 1, centre + XY{radius, 0});
  for (std::size_t n = 0; n < steps; ++n) {
    poll_interrupt();
    const double angle = pi / 2 * static_cast<double>(n) / static_cast<double>(steps);
    XY spoke = XY{std::cos(angle), -std::sin(angle)} * radius;
    for (std::size_t quarter = 0; quarter < 4; ++quarter, spoke = {spoke.y, -spoke.x})
      ring[quarter * steps + n] = centre + spoke;
  }
  return ring;
}

}  // namespace spatial
