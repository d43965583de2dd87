// Branch and bound over squares, as for the pole of inaccessibility (Garcia-Castellanos and Lombardo; Agafonkin): no
// centre in a square has more room than its middle has, plus half its diagonal.
//
// Room is measured roughly, against the few segments that are near each square. It is rounded correctly only where two
// measures are too close to call, so the search takes the very steps that it would with correct rounding throughout.
#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "distance/distance.h"
#include "overlay/overlay.h"
#include "shape/hatching.h"
#include "shape/proximity.h"
#include "shape/shape.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// A ridge of equally good centres would take too long at a fine tolerance, so that holds for the first splits only.
struct Effort {
  double fine_tolerance = 0;
  std::size_t fine_splits = 0;
  double coarse_tolerance = 0;
};

// The default, with tolerances as shares of the box's longer side. The splits suffice to close in on one peak.
constexpr Effort usual_effort{1e-9, 128, 1e-3};

// What a caller's own tolerance gets: a few milliseconds' worth, and more for a value that can have more peaks.
constexpr std::size_t patient_splits = 1 << 15;
constexpr std::size_t patient_splits_per_vertex = 16;

// More than most searches take.
constexpr std::size_t many_splits = 512;

// By then each large square has been tried, so lines that run side by side over a wide area have been met.
constexpr std::size_t splits_to_meet_hatching = 4 * many_splits;

// Half the diagonal of a square over half its side, rounded up.
constexpr double reach_per_half_side = 1.4143;

struct Square {
  XY middle;
  double half_side = 0;

  double reach() const { return half_side * reach_per_half_side; }
};

Square square_around(const Box& box) { return {box.centre(), magnitude(box.high * 0.5 - box.low * 0.5)}; }

class CentreSearch {
 public:
  CentreSearch(const Geometry& obstacles, const Geometry& domain, const Square& whole, XY first_centre)
      : field_(field_of(obstacles, whole)),
        obstacles_(obstacles, field_),
        doubt_(4 * obstacles_.error()),
        slack_(doubt_ + std::max(magnitude(field_.low), magnitude(field_.high)) * 0x1p-49) {
    if (&domain != &obstacles) separate_domain_.emplace(domain, field_);
    cells_.reserve(2 * usual_effort.fine_splits);
    queue_.reserve(4 * usual_effort.fine_splits);
    best_ = measure(first_centre, {});
    offer(measure(point_on_surface(domain).xy().front(), {}));
  }

  // Returns the half side of the best square that was left at the coarse tolerance, or 0 if the fine one was met.
  double explore(const Square& root, const Effort& effort) {
    cells_.clear();
    queue_.clear();
    finest_ = effort.fine_tolerance;
    try_square(root, {});
    if (!separate_domain_ && fills_a_strip()) return 0;
    double unsettled = 0;
    for (std::size_t splits = 0; !queue_.empty(); ++splits) {
      poll_interrupt();
      const bool is_fine = splits < effort.fine_splits;
      const double tolerance = is_fine ? effort.fine_tolerance : effort.coarse_tolerance;
      const Bound top = queue_.front();
      if (!may_beat_best(top, tolerance))
        return is_fine || top.cell == no_index ? unsettled : cells_[top.cell].square.half_side;
      const Cell cell = cells_[top.cell];
      if (cell.square.half_side <= tolerance / 2) return is_fine ? 0 : cell.square.half_side;
      std::pop_heap(queue_.begin(), queue_.end(), by_bound());
      queue_.pop_back();
      const bool may_be_hatched =
          splits > many_splits && (splits < splits_to_meet_hatching || (hatching_ && hatching_->was_met()));
      if (!may_be_hatched || !is_hatched(cell.square, tolerance)) {
        split(cell);
      } else if (!is_fine) {
        unsettled = tolerance;
      }
    }
    return unsettled;
  }

  XY centre() const { return best_.centre; }

  InscribedCircle circle() const {
    const std::optional<NearSegment> nearest = nearest_segment(obstacles_.index(), best_.centre);
    if (!nearest || nearest->distance == 0) return {{best_.centre, 0}, best_.centre};
    return {{best_.centre, nearest->distance},
            interpolate(nearest->segment, nearest_fraction(best_.centre, nearest->segment))};
  }

 private:
  struct Trial {
    XY centre;
    double room = 0;
    Proximity::Shortlist near;
    bool is_rounded = false;
  };

  // What a square knows, and hands down to its quarters.
  struct Surroundings {
    Proximity::Shortlist obstacles;
    Proximity::Shortlist outline;  // Of the domain.
    double to_outline = 0;         // From its middle.
    bool is_inside = false;
  };

  struct Cell {
    Square square;
    Surroundings around;
    double to_obstacles = 0;  // From its middle, or more.
    Trial trial;              // At its middle, or if that is outside, at the nearest point of the domain.
  };

  // The most room that a cell may have. There is no cell if that cannot beat the best.
  struct Bound {
    double most_room = -infinity;
    Index cell = no_index;
  };

  static Box field_of(const Geometry& obstacles, const Square& whole) {
    Box field = Box::of(whole.middle).expanded(2 * whole.half_side);
    field.add(exact_box(obstacles));
    return field;
  }

  Proximity& domain() { return separate_domain_ ? *separate_domain_ : obstacles_; }

  Trial measure(XY centre, Proximity::Shortlist near) const {
    return {centre, obstacles_.rough_distance(centre, near), near, near.is_all()};
  }

  double rounded_room(Trial& trial) const {
    if (!trial.is_rounded) trial.room = obstacles_.rounded_distance(trial.centre, trial.near);
    trial.is_rounded = true;
    return trial.room;
  }

  double rounded_bound(Bound bound) {
    Cell& cell = cells_[bound.cell];
    return rounded_room(cell.trial) + cell.square.reach();
  }

  bool is_close(double a, double b) const { return std::abs(a - b) < doubt_; }

  struct ByBound {
    CentreSearch* search;

    bool operator()(Bound a, Bound b) const {
      if (search->is_close(a.most_room, b.most_room)) [[unlikely]] {
        return search->rounded_bound(a) < search->rounded_bound(b);
      }
      return a.most_room < b.most_room;
    }
  };
  ByBound by_bound() { return {this}; }

  bool may_beat_best(Bound bound, double tolerance) {
    if (is_close(bound.most_room, best_.room + tolerance))
      return rounded_bound(bound) > rounded_room(best_) + tolerance;
    return bound.most_room > best_.room + tolerance;
  }

  void offer(Trial trial) {
    if (is_close(trial.room, best_.room) ? rounded_room(trial) > rounded_room(best_) : trial.room > best_.room) {
      best_ = trial;
    }
  }

  // Whether the circle is as wide, but for rounding, as a strip that holds the whole area. That settles a rectangle,
  // whose ridge would take thousands of splits.
  bool fills_a_strip() const {
    const InscribedCircle found = circle();
    const std::optional<NearSegment> side = nearest_segment(obstacles_.index(), found.centre);
    if (doubt_ == 0 || !side || found.radius <= slack_ || side->segment.a == side->segment.b) return false;
    const XY along = side->segment.b - side->segment.a;
    const XY across = perpendicular(along) * (1 / norm(along));
    return std::ranges::all_of(obstacles_.geometry().xy(),
                               [&](XY p) { return std::abs(dot(p - found.centre, across)) <= found.radius + slack_; });
  }

  // Whether lines run through the square so closely that no centre in it beats the best by the tolerance.
  bool is_hatched(const Square& square, double tolerance) {
    if (doubt_ == 0 || !std::isfinite(tolerance) || !OrientedIndex::accepts(field_)) return false;
    const std::optional<NearSegment> nearest = obstacles_.nearest_segment(square.middle);
    if (!nearest) return false;
    if (!hatching_) hatching_.emplace(obstacles_.geometry());
    return hatching_->leaves_no_room(square.middle, square.reach() + slack_, nearest->segment.b - nearest->segment.a,
                                     best_.room + tolerance - 2 * slack_);
  }

  // Every centre that is tried within the square lies within its reach of the middle. So its nearest segment is no
  // farther from the middle than the middle's own, plus twice that.
  void split(const Cell& cell) {
    const auto [middle, half_side] = cell.square;
    const double margin = 2 * cell.square.reach() + 4 * slack_;
    Surroundings around = cell.around;
    around.obstacles = obstacles_.narrow(around.obstacles, middle, cell.to_obstacles + margin);
    if (!separate_domain_) {
      around.outline = around.obstacles;
    } else if (!around.is_inside || around.to_outline <= margin / 2) {
      around.outline = separate_domain_->narrow(around.outline, middle, around.to_outline + margin);
    }
    const double half = half_side / 2;
    for (const XY way : {XY{-1, -1}, XY{1, -1}, XY{-1, 1}, XY{1, 1}}) try_square({middle + way * half, half}, around);
  }

  void try_square(const Square& square, Surroundings around) {
    const XY middle = square.middle;
    if (!is_finite(middle)) return;
    const double reach = square.reach();
    const bool is_on_same_side = around.to_outline > reach + 2 * slack_;
    const bool is_deep_inside = around.is_inside && around.to_outline > 2 * reach + 2 * slack_;
    if (!separate_domain_ || !is_deep_inside) around.to_outline = domain().rough_distance(middle, around.outline);
    if (!is_on_same_side) around.is_inside = domain().covers(middle);

    if (around.is_inside) {
      const Trial trial =
          separate_domain_ ? measure(middle, around.obstacles) : Trial{middle, around.to_outline, around.obstacles};
      enqueue({square, around, trial.room, trial});
    } else if (around.to_outline <= reach + slack_) {
      const std::optional<XY> centre = nearest_in_domain(middle, around.outline);
      if (!centre || !(norm(middle - *centre) <= reach)) return;
      const Trial trial = measure(*centre, around.obstacles);
      enqueue({square, around, trial.room + around.to_outline, trial});
    }
  }

  std::optional<XY> nearest_in_domain(XY outside, Proximity::Shortlist outline) {
    if (const std::optional<XY> nearest = domain().nearest_point(outside, outline)) return nearest;
    const std::optional<Segment> link = shortest_link(domain().geometry(), make_point({}, {outside}));
    return link ? std::optional(link->a) : std::nullopt;
  }

  // A hopeless cell still takes a place in the heap, whose shape decides between equals.
  void enqueue(const Cell& cell) {
    offer(cell.trial);
    const double most_room = cell.trial.room + cell.square.reach();
    if (most_room + doubt_ <= best_.room + finest_) {
      queue_.emplace_back();
      return;
    }
    queue_.push_back({most_room, static_cast<Index>(cells_.size())});
    cells_.push_back(cell);
    std::push_heap(queue_.begin(), queue_.end(), by_bound());
  }

  Box field_;
  Proximity obstacles_;
  std::optional<Proximity> separate_domain_;  // Nothing if the obstacles are their own domain.
  double doubt_;                              // Two rough measures that differ by this much are in their true order.
  double slack_;                              // That, and what rounding a position can add.
  std::optional<Hatching> hatching_;
  double finest_ = 0;
  Trial best_;
  Vector<Cell> cells_;
  Vector<Bound> queue_;  // A heap.
};

Effort usual_effort_in(const Square& whole) {
  return {2 * usual_effort.fine_tolerance * whole.half_side, usual_effort.fine_splits,
          2 * usual_effort.coarse_tolerance * whole.half_side};
}

InscribedCircle find_circle(const Geometry& obstacles, const Geometry& domain, XY first_centre, double tolerance) {
  const Square whole = square_around(exact_box(domain));
  CentreSearch search(obstacles, domain, whole, first_centre);
  const Effort usual = usual_effort_in(whole);
  if (tolerance <= 0) {
    search.explore(whole, usual);
    return search.circle();
  }
  // Half, as the search also ends at a square of half its tolerance. Squares finer than the doubles would never end.
  const double fine = std::max(tolerance / 2, whole.half_side * 0x1p-44);
  const std::size_t splits = patient_splits + patient_splits_per_vertex * obstacles.vertex_count();
  double unsettled = search.explore(whole, {fine, splits, std::max(fine, usual.coarse_tolerance)});
  // On a ridge, climbs to the crest near the best centre, in ever smaller squares.
  for (double last = infinity; unsettled > fine && unsettled < last;) {
    last = unsettled;
    unsettled = search.explore({search.centre(), last}, {fine, usual.fine_splits, infinity});
  }
  return search.circle();
}

}  // namespace

InscribedCircle inscribed_circle(const Geometry& geometry) {
  require_finite(geometry);
  if (geometry.vertex_count() == 1) return {{geometry.xy().front(), 0}, geometry.xy().front()};
  if (geometry.has_areas()) return find_circle(geometry, geometry, geometry.xy().front(), 0);
  return find_circle(geometry, convex_hull(geometry), geometry.xy().front(), 0);
}

InscribedCircle largest_empty_circle(const Geometry& obstacles, const Geometry& domain, double tolerance) {
  require_finite(obstacles);
  require_finite(domain);
  if (std::isnan(tolerance)) refuse("the tolerance must be a number, not NaN");
  if (domain.is_empty() && obstacles.vertex_count() == 1) return inscribed_circle(obstacles);
  const Value bounds = domain.is_empty() ? convex_hull(obstacles) : Value::copy_of(domain);
  const XY first = bounds.xy().front();
  if (!obstacles.has_areas()) return find_circle(obstacles, bounds, first, tolerance);
  const Value open = overlay(SetOperation::difference, bounds, atoms_of_dimension(obstacles, 2));
  if (!open.is_empty()) return find_circle(obstacles, open, open.xy().front(), tolerance);
  return domain.is_empty() ? find_circle(obstacles, bounds, first, tolerance) : InscribedCircle{{first, 0}, first};
}

}  // namespace spatial
