#include "overlay/lone_points.h"

#include "geometry/builder.h"
#include "geometry/path_ends.h"
#include "kernel/box_index.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"
#include "measure/distance.h"
#include "relate/relate.h"
#include "relate/star.h"

namespace spatial {
namespace {

// The farthest that the rounding of crossings moves an edge.
constexpr double most_ulps_moved = 128;

bool is_lone(const Path& path, const Precision& precision) {
  const XY first = precision.round(path.xy().front());
  return std::all_of(path.xy().begin(), path.xy().end(), [&](XY p) {
    poll_interrupt();
    return precision.round(p) == first;
  });
}

struct LonePoint {
  XY xy;
  Index input;  // Counted through both operands.
  Index vertex;

  friend bool operator<(const LonePoint& a, const LonePoint& b) {
    return a.xy != b.xy ? a.xy < b.xy : std::pair(a.input, a.vertex) < std::pair(b.input, b.vertex);
  }
};

// An input's lines and areas as the precision leaves them.
Value extended_part(const Geometry& input, const Precision& precision) {
  Value extended = rewrite_paths(input, input.frame(), [&](const Part& /*atom*/, const Path& path, Builder& builder) {
    if (!is_lone(path, precision)) builder.add(path);
  });
  if (precision.is_full()) return extended;
  return dissolve(extended, precision, Extras::collapses_too);
}

// Offers the Z and M of every segment through the sample's point.
void offer_segments(const Geometry& extended, Sample& sample) {
  const XY point = sample.vertex().xy;
  SegmentIndex(extended).search(Box::of(point), [&](const PathSegment& segment) {
    if (!on_segment(point, segment)) return;
    const bool at_end = point == segment.b && point != segment.a;
    sample.offer(extended, segment.vertex + (at_end ? 1 : 0), at_end || point == segment.a);
  });
}

// Whether a line or some area reaches a point that lies on a ring.
bool has_line_or_area_at(const Geometry& geometry, XY point) {
  Star star;
  star.observe(SegmentIndex(geometry), point);
  while (star.next_ray() != nullptr) {
    const Star::Spoke spoke = star.pass_rays();
    if (spoke.has_line || spoke.area_after) return true;
  }
  return false;
}

class PointSifter {
 public:
  PointSifter(const Combination& combination, const Box& window, const Assembly& assembly)
      : combination_(combination), assembly_(assembly) {
    const std::size_t count = combination.first.size() + combination.second.size();
    for (Index n = 0; n < count; ++n) gather(n, window);
    if (points_.empty()) return;
    sort(points_);
    Vector<Box> boxes;
    Index gathered = 0;
    for (Index n = 0; n < count; ++n) {
      const bool has_points = gathered < with_points_.size() && with_points_[gathered] == n;
      gathered += has_points ? 1 : 0;
      if (input(n).dimension() < 1) continue;
      const bool is_changed = has_points || !combination.precision.is_full();
      if (is_changed) owned_.push_back(extended_part(input(n), combination.precision));
      extended_.push_back({is_changed ? static_cast<const Geometry&>(owned_.back()) : input(n), operand_of(n)});
      boxes.push_back(widen(extended_.back().geometry.box()));
    }
    index_.emplace(boxes);
  }

  Vector<Sample> sift() {
    Vector<Sample> kept;
    for (auto same = points_.begin(); same != points_.end();) {
      poll_interrupt();
      Sample sample(same->xy);
      const Label on_extended = locate_on_extended(sample);
      Label anywhere = on_extended;
      for (const XY point = same->xy; same != points_.end() && same->xy == point; ++same) {
        anywhere |= operand_of(same->input);
        sample.offer(input(same->input), same->vertex, true);
      }
      if (!is_kept(combination_.operation, anywhere)) continue;
      if (is_kept(combination_.operation, on_extended) && is_reached(sample.vertex().xy)) continue;
      if ((on_extended & second_operand) != 0) offer_segments(extended_.back().geometry, sample);
      kept.push_back(sample);
    }
    return kept;
  }

 private:
  // An input's lines and areas.
  struct Extended {
    Geometry geometry;
    Operand operand;
  };

  Operand operand_of(Index n) const { return n < combination_.first.size() ? first_operand : second_operand; }
  const Geometry& input(Index n) const {
    return operand_of(n) == first_operand ? combination_.first[n] : combination_.second[n - combination_.first.size()];
  }

  void gather(Index n, const Box& window) {
    poll_interrupt();
    const Geometry& geometry = input(n);
    const std::size_t before = points_.size();
    for_each_path_end(SegmentIndex(geometry), window, [&](Index number, XY /*end*/) {
      poll_interrupt();
      const Path path = geometry.path(number);
      if (geometry.path_dimension(number) == 2 && combination_.extras != Extras::collapses_too) return;
      if (is_lone(path, combination_.precision))
        points_.push_back({combination_.precision.round(path.xy().front()), n, path.begin_vertex()});
    });
    if (points_.size() != before) with_points_.push_back(n);
  }

  // The first operand's lines and rings offer their values ahead of any point's.
  Label locate_on_extended(Sample& sample) const {
    Label label = 0;
    index_->search(Box::of(sample.vertex().xy), [&](Index n) {
      const Extended& part = extended_[n];
      if ((label & part.operand) != 0 || !holds(part.geometry, sample.vertex().xy)) return;
      label |= part.operand;
      if (part.operand == first_operand && (part.geometry.has_z() || part.geometry.has_m()))
        offer_segments(part.geometry, sample);
    });
    return label;
  }

  // A stretch of ring with no area beside it holds a point only if the result keeps such stretches.
  bool holds(const Geometry& extended, XY point) const {
    const Location location = locate(extended, point);
    if (location != Location::boundary || !extended.has_areas() || combination_.extras == Extras::collapses_too)
      return location != Location::exterior;
    return has_line_or_area_at(extended, point);
  }

  // Whether the line or area that held a point is still there. The rounding of crossings can flatten a sliver.
  bool is_reached(XY point) {
    if (combination_.extras == Extras::collapses_too) return true;
    if (!assembled_) {
      assembled_ = assembly_.finish(Type::polygon);
      reach_ = most_ulps_moved * combination_.precision.spacing(largest_ordinate());
    }
    return is_within_distance(*assembled_, make_point({}, {point}), reach_);
  }

  double largest_ordinate() const {
    double largest = 0;
    for (const Extended& part : extended_) {
      poll_interrupt();
      for (const XY p : part.geometry.xy()) largest = std::max(largest, magnitude(p));
    }
    return largest;
  }

  const Combination& combination_;
  const Assembly& assembly_;
  std::optional<Value> assembled_;  // Made when first needed, with its reach.
  double reach_ = 0;
  Vector<LonePoint> points_;
  Vector<Index> with_points_;
  Vector<Value> owned_;
  Vector<Extended> extended_;
  std::optional<BoxIndex> index_;
};

}  // namespace

Vector<Sample> lone_points(const Combination& combination, const Box& window, const Assembly& assembly) {
  return PointSifter(combination, window, assembly).sift();
}

}  // namespace spatial
