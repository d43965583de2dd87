// The raw curves of a buffer.
//
// A buffer is the union of the areas themselves, a rectangle for each segment, a wedge for each outward turn, and the
// caps. The outlines of these pieces add up to one closed curve for each ring or line, which winds around a point once
// for each piece that holds it. So the buffer is where the winding number is positive.
#pragma once

#include <optional>
#include <span>

#include "buffer/buffer.h"
#include "buffer/heading.h"
#include "buffer/visibility.h"
#include "geometry/builder.h"

namespace spatial {

// A path with no point twice in a row.
using Chain = Vector<XY>;
Chain without_repeats(std::span<const XY> path);

// Such a line has a join in place of its caps.
inline bool is_loop(std::span<const XY> line) { return line.front() == line.back() && line.size() >= 4; }

// The line of a one-sided stroke, run so that its strip is on its right, less the vertices where it goes straight on.
Chain strip_base(std::span<const XY> line, const Stroke& stroke);

class Outlines {
 public:
  Outlines(std::int32_t srid, const BufferStyle& style);

  void add_point(XY centre, double distance);
  // These two take a stroke that has both sides.
  void add_line(std::span<const XY> line, const Stroke& stroke);
  void add_loop(std::span<const XY> loop, const Stroke& stroke);

  // The strip on the right of a line, or of a stretch of the line that `visibility` has. Each piece of it ends where it
  // runs into that line.
  void add_strip(std::span<const XY> line, double distance, const Visibility& visibility);
  void add_closed_strip(std::span<const XY> loop, double distance, const Visibility& visibility);

  // A line or loop given once for each side, with the same segments at its ends. The curves start with the right side
  // of `forth`; returns how many points that has. The rest is round in any style, so that it hides what is nearer than
  // the distance and no more.
  Index add_offset(std::span<const XY> forth, std::span<const XY> back, double distance);

  // A closed ring with its area on the left, moved outward, or inward by a negative distance.
  void add_ring(std::span<const XY> ring, double distance);

  // Bridges the pockets on the right whose mouths are no wider than a step of an arc, c. However deep a pocket is, that
  // moves a round buffer by at most c^2 / 8d, and only outward.
  void bridge_pockets(Chain& chain, double distance) const;

  // A multilinestring. Refuses one that doubles cannot hold.
  Value finish();

 private:
  // One segment, offset to its right.
  struct Leg {
    Leg(XY start, XY end, double offset, Join corner)
        : from(start), to(end), length(norm(end - start)), distance(offset), join(corner) {
      const XY along = end - start;
      direction =
          length > 0x1p-800 && length < 0x1p800 ? XY{along.x / length, along.y / length} : direction_of({start, end});
    }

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
  enum class Band : std::uint8_t {
    rectangles,  // One at each side of a line, or the area at one side of a ring.
    capsules,    // Both sides of one open line, with round joins and caps.
  };

  struct Joins {
    Leg last;
    bool are_all_short = true;
  };

  // A leg of a strip.
  struct StripLeg : Leg {
    StripLeg(XY start, XY end, double offset, Join corner, const Visibility& visibility);

    XY first_corner() const { return from + offset(); }
    XY last_corner() const { return to + offset(); }

    std::optional<Chain> cut_top;  // The far side of its rectangle, if the line cuts that short.
  };

  struct StripJoins {
    StripLeg last;
    bool are_all_short = true;
  };

  StripJoins add_strip_joins(std::span<const XY> line, const StripLeg& first, const Visibility& visibility);
  bool add_strip_join(const StripLeg& in, const StripLeg& out, const Visibility& visibility, bool may_cut_short);
  void add_inward_strip_join(const StripLeg& in, const StripLeg& out);
  void add_outward_strip_join(const StripLeg& in, const StripLeg& out, const Visibility& visibility);

  void require_room_for_arcs(std::span<const XY> chain) const;
  Index add_sides(std::span<const XY> forth, std::span<const XY> back, const Stroke& stroke, Join left_join);
  void add_tour(Chain tour, double distance, Join join, Band band);
  Joins add_joins(std::span<const XY> chain, const Leg& first, Band band);
  bool add_join(const Leg& in, const Leg& out, Band band, bool may_cut_short);
  void add_short_inward_join(const Leg& in, const Leg& out, Band band);
  void add_outward_join(const Leg& in, const Leg& out);
  void add_cap(const Leg& in, const Leg& out, Cap cap);
  void add_arc(XY centre, XY from, XY to, double angle);
  void add_mitre_point(const Leg& in, const Leg& out);
  Index end_curve();

  Builder builder_;
  BufferStyle style_;
  double arc_step_;
  double cosine_of_step_;
  double chord_reach_;  // The share of its radius that every chord of an arc keeps from the centre.
  Vector<XY> curve_;
};

// Whether curves run over each other so much that to node them at once could take quadratic time.
bool is_crowded(const Geometry& curves);

// A clockwise ring that starts on the +x axis and has a vertex on each axis.
Vector<XY> circle(XY centre, double radius, std::int32_t quarter_segments);

}  // namespace spatial
