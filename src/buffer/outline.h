// The raw curves of a buffer.
//
// A buffer is the union of the areas themselves, a rectangle for each segment, a wedge for each outward turn, and the
// caps. The outlines of these pieces add up to one closed curve for each ring or line, which winds around a point once
// for each piece that holds it. So the buffer is where the winding number is positive.
#pragma once

#include "buffer/buffer.h"
#include "geometry/builder.h"

namespace spatial {

// How a line is widened.
struct Stroke {
  double left = 0;
  double right = 0;
  Cap start = Cap::round;
  Cap end = Cap::round;
};

class Outlines {
 public:
  Outlines(std::int32_t srid, const BufferStyle& style);

  // Paths must have no repeated points.
  void add_point(XY centre, double distance);
  void add_line(std::span<const XY> line, const Stroke& stroke);

  // A closed ring with its area on the left, moved outward, or inward by a negative distance.
  void add_ring(std::span<const XY> ring, double distance);

  // A multilinestring. Refuses one that doubles cannot hold.
  Value finish();

 private:
  // One segment, offset to its right.
  struct Leg {
    Leg(XY start, XY end, double offset);

    XY from;
    XY to;
    double length;
    XY direction;
    double distance;

    XY normal() const { return {direction.y, -direction.x}; }
    XY offset() const { return normal() * distance; }
  };

  void trace_tour(Vector<XY> tour, double distance);
  bool add_join(const Leg& in, const Leg& out, bool may_cut_short);
  void add_outward_join(const Leg& in, const Leg& out);
  void add_cap(const Leg& in, const Leg& out, Cap cap);
  void add_arc(XY centre, XY from, XY to, double angle);
  void add_mitre_point(const Leg& in, const Leg& out);
  void end_curve();

  Builder builder_;
  BufferStyle style_;
  double arc_step_;
  double cosine_of_step_;
  Vector<XY> curve_;
};

// A clockwise ring that starts on the +x axis and has a vertex on each axis.
Vector<XY> circle(XY centre, double radius, std::int32_t quarter_segments);

}  // namespace spatial
