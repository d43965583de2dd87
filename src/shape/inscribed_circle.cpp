// Branch and bound over squares: no centre in a square has more room than its middle has, plus half its diagonal.
#include <queue>

#include "measure/distance.h"
#include "measure/nearest.h"
#include "shape/shape.h"

namespace spatial {
namespace {

// As shares of the box's longer side. A ridge of equally good centres would take too long at the fine one, so that
// holds for the first splits only.
constexpr double fine_tolerance = 1e-9;
constexpr double coarse_tolerance = 1e-3;
constexpr int fine_splits = 128;

struct Square {
  XY middle;
  double half_side = 0;
  double most_room = 0;

  friend bool operator<(const Square& a, const Square& b) { return a.most_room < b.most_room; }
};

class CentreSearch {
 public:
  CentreSearch(const Geometry& obstacles, const Geometry& domain) : obstacles_(obstacles), domain_(&domain) {
    best_.centre = best_.nearest = obstacles.xy().front();
    try_centre(point_on_surface(domain).xy().front());

    const Box box = exact_box(domain);
    const double half_side = magnitude(box.high * 0.5 - box.low * 0.5);
    try_square(box.centre(), half_side);
    for (int splits = 0; !squares_.empty(); ++splits) {
      poll_interrupt();
      const Square square = squares_.top();
      const double tolerance = 2 * (splits < fine_splits ? fine_tolerance : coarse_tolerance) * half_side;
      if (square.most_room <= best_.radius + tolerance || square.half_side <= tolerance / 2) break;
      squares_.pop();
      const double half = square.half_side / 2;
      for (const XY way : {XY{-1, -1}, XY{1, -1}, XY{-1, 1}, XY{1, 1}}) try_square(square.middle + way * half, half);
    }
  }

  const InscribedCircle& best() const { return best_; }

 private:
  // Returns the room that it has.
  double try_centre(XY centre) {
    const std::optional<NearSegment> nearest = nearest_segment(obstacles_, centre);
    if (!nearest) return 0;
    if (nearest->distance > best_.radius) {
      best_ = {{centre, nearest->distance}, interpolate(nearest->segment, nearest_fraction(centre, nearest->segment))};
    }
    return nearest->distance;
  }

  // A middle that is outside gives way to the nearest point inside.
  void try_square(XY middle, double half_side) {
    if (!is_finite(middle)) return;
    const double reach = half_side * 1.4143;
    const std::optional<Segment> link = shortest_link(*domain_, make_point({}, {middle}));
    if (link && norm(link->b - link->a) <= reach) squares_.push({middle, half_side, try_centre(link->a) + reach});
  }

  SegmentIndex obstacles_;
  const Geometry* domain_;
  InscribedCircle best_;
  std::priority_queue<Square, Vector<Square>> squares_;
};

}  // namespace

InscribedCircle inscribed_circle(const Geometry& geometry) {
  require_finite(geometry);
  if (geometry.has_areas()) return CentreSearch(geometry, geometry).best();
  const Value hull = convex_hull(geometry);
  return CentreSearch(geometry, hull).best();
}

}  // namespace spatial
