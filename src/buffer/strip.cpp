// The raw curve of a one-sided buffer: out along the ends of its rays, and back along the line.
//
// Where the line stops no ray, that is the outline of whole rectangles and wedges, with the usual shortcuts at inward
// turns. Elsewhere each piece is outlined in full, as far as it is visible.
#include <algorithm>
#include <cmath>
#include <utility>

#include "buffer/outline.h"
#include "kernel/predicates.h"

namespace spatial {
namespace {

// A right angle may round to a little more, and then still stops no ray.
constexpr double cosine_of_right_angle = -0x1p-30;
// Two pieces that overlap by fewer rounding margins than this might come out with a crack between them.
constexpr double least_overlap = 8;

}  // namespace

Chain strip_base(std::span<const XY> line, const Stroke& stroke) {
  Chain base;
  base.reserve(line.size());
  for (const XY next : line) {
    poll_interrupt();
    if (base.size() >= 2 && on_segment(base.back(), {base[base.size() - 2], next})) base.pop_back();
    base.push_back(next);
  }
  if (stroke.right == 0) std::reverse(base.begin(), base.end());
  return base;
}

Outlines::StripSegment::StripSegment(XY start, XY end, double offset, Join corner, const Visibility& visibility)
    : OffsetSegment(start, end, offset, corner),
      cut_top(visibility.beside({start, end}, {first_corner(), last_corner()})) {}

void Outlines::add_strip(std::span<const XY> line, double distance, const Visibility& visibility) {
  const StripSegment first(line[0], line[1], distance, style_.join, visibility);
  if (!first.cut_top) curve_.push_back(first.first_corner());
  const StripSegment last = add_strip_joins(line, first, visibility).last;
  if (!last.cut_top) curve_.push_back(last.last_corner());
  curve_.insert(curve_.end(), line.rbegin(), line.rend());
  end_curve();
}

void Outlines::add_closed_strip(std::span<const XY> loop, double distance, const Visibility& visibility) {
  const StripSegment first(loop[0], loop[1], distance, style_.join, visibility);
  const StripJoins joins = add_strip_joins(loop, first, visibility);
  add_strip_join(joins.last, first, visibility, !joins.are_all_short);
  end_curve();
  curve_.assign(loop.rbegin(), loop.rend());
  end_curve();
}

// Also adds the tops that are cut short. A whole top is implied by the joins at its two ends.
Outlines::StripJoins Outlines::add_strip_joins(std::span<const XY> line, const StripSegment& first,
                                               const Visibility& visibility) {
  if (first.join == Join::round) require_room_for_arcs(line);
  StripJoins joins{first};
  for (std::size_t n = 2;; ++n) {
    poll_interrupt();
    if (const std::optional<Chain>& top = joins.last.cut_top) {
      require_room_for(static_cast<double>(curve_.size() + top->size()));
      curve_.insert(curve_.end(), top->begin(), top->end());
    }
    if (n == line.size()) return joins;
    StripSegment out(line[n - 1], line[n], first.distance, first.join, visibility);
    joins.are_all_short &= add_strip_join(joins.last, out, visibility, true);
    joins.last = std::move(out);
  }
}

// Returns whether it was cut short.
bool Outlines::add_strip_join(const StripSegment& in, const StripSegment& out, const Visibility& visibility,
                              bool may_cut_short) {
  const double cosine = dot(in.direction, out.direction);
  const int turn = orient(in.from, in.to, out.to);
  if (turn > 0 || (turn == 0 && cosine < 0)) {
    add_outward_strip_join(in, out, visibility);
    return false;
  }
  const bool is_short = may_cut_short && !in.cut_top && !out.cut_top && cosine >= cosine_of_right_angle;
  if (!is_short) {
    add_inward_strip_join(in, out);
  } else if (turn < 0) {
    add_short_inward_join(in, out, Pieces::rectangles);
  }
  return is_short;
}

void Outlines::add_inward_strip_join(const StripSegment& in, const StripSegment& out) {
  const XY vertex = in.to;
  const XY arrival = in.cut_top && !in.cut_top->empty() ? in.cut_top->back() : in.last_corner();
  const XY departure = out.cut_top && !out.cut_top->empty() ? out.cut_top->front() : out.first_corner();
  const double shared_reach = std::min(norm(arrival - vertex), norm(departure - vertex));
  const double overlap = shared_reach * norm(in.direction - out.direction);
  if (!in.cut_top) curve_.push_back(arrival);
  if (overlap > least_overlap * rounding_margin(magnitude(vertex) + shared_reach)) curve_.push_back(vertex);
  if (!out.cut_top) curve_.push_back(departure);
}

void Outlines::add_outward_strip_join(const StripSegment& in, const StripSegment& out, const Visibility& visibility) {
  const std::size_t start = curve_.size();
  add_outward_join(in, out);
  Chain rim{in.last_corner()};
  rim.insert(rim.end(), curve_.begin() + static_cast<std::ptrdiff_t>(start), curve_.end());
  rim.push_back(out.first_corner());
  rim.erase(std::unique(rim.begin(), rim.end()), rim.end());
  const std::optional<Chain> cut_rim = visibility.around(in.to, rim);
  if ((!cut_rim || cut_rim->empty()) && !in.cut_top && !out.cut_top) return;
  curve_.resize(start);
  const Chain& reached = cut_rim ? *cut_rim : rim;
  if (!in.cut_top) curve_.push_back(in.last_corner());
  curve_.insert(curve_.end(), reached.begin(), reached.end());
  if (!out.cut_top) curve_.push_back(out.first_corner());
}

}  // namespace spatial
