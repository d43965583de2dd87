// Draws the raw offset curves of a buffer, as JTS's OffsetCurveBuilder does. The literature on Minkowski sums calls
// them the convolution of a path with a circle.
//
// A buffer is the union of *pieces*: the areas themselves, a rectangle for each side of a segment, a wedge for each
// outward turn, and the caps. Add up their counter-clockwise outlines, and the sides that two pieces share cancel. What
// is left is one closed curve for each ring or line, which may cross itself freely and winds around a point once for
// each piece that holds it. So the buffer is exactly where the winding number is positive. Each simplification of the
// curve here keeps that sign, and says why.
//
//   Outlines outlines(srid, style);
//   outlines.add_ring(shell, distance);
//   outlines.add_line(line, Stroke::of(distance, style));
//   const Value area = fill(outlines.finish());
//
// Every path must be a Chain, and all must be drawn at one distance. The pieces of an eroded ring count negatively, so
// it must not share an Outlines with lines or points. docs/internals/buffer.md has an example.
#pragma once

#include <optional>
#include <span>

#include "buffer/buffer.h"
#include "buffer/heading.h"
#include "buffer/raw_curves.h"
#include "buffer/visibility.h"
#include "geometry/builder.h"

namespace spatial {

// Such a line has a join in place of its caps.
inline bool is_loop(std::span<const XY> line) { return line.front() == line.back() && line.size() >= 4; }

// The line of a one-sided stroke, run so that its strip is on its right, less the vertices where it goes straight on.
Chain strip_base(std::span<const XY> line, const Stroke& stroke);

class Outlines {
 public:
  Outlines(std::int32_t srid, const BufferStyle& style);

  // A disc, a square or nothing, by the style's cap.
  void add_point(XY centre, double distance);
  // These two take a stroke that has both sides. A loop gets a curve for each side.
  void add_line(std::span<const XY> line, const Stroke& stroke);
  void add_loop(std::span<const XY> loop, const Stroke& stroke);

  // The strip on the right of a line, or of a section of the line that `visibility` has. Each piece of it ends where it
  // runs into that line.
  void add_strip(std::span<const XY> line, double distance, const Visibility& visibility);
  void add_closed_strip(std::span<const XY> loop, double distance, const Visibility& visibility);

  // A line or loop given once for each side, with the same segments at its ends. The curves start with the right side
  // of `forth`; returns how many points that has. The rest is round in any style, so that it hides what is nearer than
  // the distance and no more.
  Index add_offset(std::span<const XY> forth, std::span<const XY> back, double distance);

  // A closed ring with its area on the left, moved outward, or inward by a negative distance.
  void add_ring(std::span<const XY> ring, double distance);

  // Drops each vertex at which the chain turns right, if its neighbours are no farther apart than a step of an arc, c.
  // JTS's BufferInputLineSimplifier has the same purpose. Both ends of a new segment are vertices of the input, so
  // however deep the concavity is, a round buffer moves by at most c^2 / 8d, and only outward.
  void simplify_concavities(Chain& chain, double distance) const;

  // Call it once. Refuses curves that doubles cannot hold.
  RawCurves finish();

 private:
  // One segment, offset to its right.
  struct OffsetSegment {
    OffsetSegment(XY start, XY end, double offset, Join corner)
        : from(start), to(end), length(norm(end - start)), distance(offset), join(corner) {
      const XY along = end - start;
      direction = length > shortest_plain && length < longest_plain ? XY{along.x / length, along.y / length}
                                                                    : direction_of({start, end});
    }

    // Between these lengths, a plain division gives the direction with no overflow or loss of digits.
    static constexpr double shortest_plain = 0x1p-800;
    static constexpr double longest_plain = 0x1p800;

    XY from;
    XY to;
    double length;
    XY direction;
    double distance;
    Join join;  // At its end.

    XY normal() const { return {direction.y, -direction.x}; }
    XY offset() const { return normal() * distance; }
  };

  // What a curve outlines. The more its pieces overlap, the more of an inward turn can be left out.
  enum class Pieces : std::uint8_t {
    rectangles,  // One at each side of a line, or the area at one side of a ring.
    capsules,    // Both sides of one open line, with round joins and caps.
  };

  struct Joins {
    OffsetSegment last;
    bool are_all_short = true;  // Whether each is an inward turn with part of its kite left out.
  };

  // A segment of a strip.
  struct StripSegment : OffsetSegment {
    StripSegment(XY start, XY end, double offset, Join corner, const Visibility& visibility);

    XY first_corner() const { return from + offset(); }
    XY last_corner() const { return to + offset(); }

    std::optional<Chain> cut_top;  // The far side of its rectangle, if the line cuts that short.
  };

  struct StripJoins {
    StripSegment last;
    bool are_all_short = true;
  };

  StripJoins add_strip_joins(std::span<const XY> line, const StripSegment& first, const Visibility& visibility);
  bool add_strip_join(const StripSegment& in, const StripSegment& out, const Visibility& visibility,
                      bool may_cut_short);
  void add_inward_strip_join(const StripSegment& in, const StripSegment& out);
  void add_outward_strip_join(const StripSegment& in, const StripSegment& out, const Visibility& visibility);

  void require_room_for_arcs(std::span<const XY> chain) const;
  Index add_sides(std::span<const XY> forth, std::span<const XY> back, const Stroke& stroke, Join left_join);
  void add_closed(double distance, Join join, Pieces pieces);
  void note_centres(double distance);
  Joins add_joins(std::span<const XY> chain, const OffsetSegment& first, Pieces pieces);
  bool add_join(const OffsetSegment& in, const OffsetSegment& out, Pieces pieces, bool may_cut_short);
  void add_short_inward_join(const OffsetSegment& in, const OffsetSegment& out, Pieces pieces);
  void add_outward_join(const OffsetSegment& in, const OffsetSegment& out);
  void add_cap(const OffsetSegment& in, const OffsetSegment& out, Cap cap);
  void add_arc(XY centre, XY from, XY to, double angle);
  void add_mitre_point(const OffsetSegment& in, const OffsetSegment& out);
  Index end_curve();  // Returns how many points it has.

  Builder builder_;
  BufferStyle style_;
  double arc_step_;  // In radians.
  double cosine_of_step_;
  double chord_reach_;  // The share of its radius that every chord of an arc keeps from the centre.

  // Of the curve in progress.
  Chain chain_;  // What add_closed() follows.
  Vector<XY> curve_;
  Vector<Index> join_ends_;  // The size of the curve after each join.
  Index loop_count_ = 0;     // The inward turns at which it crosses itself.
  Vector<Index> curve_origins_;

  // As in RawCurves.
  Index vertex_count_ = 0;
  Vector<XY> centres_;
  Vector<Index> origins_;
  double clearance_ = 0;
};

}  // namespace spatial
