#include "shape/median.h"

#include <algorithm>
#include <span>

#include "geometry/builder.h"
#include "kernel/cuboid.h"
#include "kernel/interrupt.h"

namespace spatial {
namespace {

constexpr double tolerance_per_extent = 1e-6;
constexpr double least_default_tolerance = 1e-8;
// Nearer than this to a site, a guess is on it. Sites are scaled to about 1, so its pull could otherwise overflow.
constexpr double coincident = 0x1p-500;

struct Site {
  XYZ place;
  double weight = 1;
};

// A guess, with the sum and its gradient there.
struct Iterate {
  XYZ guess;
  double sum = 0;          // Of the weighted distances.
  XYZ pull{};              // The sum of the weighted unit vectors towards the sites, which is the way downhill.
  double stiffness = 0;    // The sum of weight / distance.
  double weight_here = 0;  // Of the sites at the guess, which count in neither.

  Iterate(std::span<const Site> sites, XYZ from) : guess(from) {
    poll_interrupt();
    for (const Site& site : sites) {
      const XYZ offset = site.place - guess;
      const double distance = std::sqrt(dot(offset, offset));
      if (distance < coincident) {
        weight_here += site.weight;
        continue;
      }
      sum += site.weight * distance;
      pull = pull + offset * (site.weight / distance);
      stiffness += site.weight / distance;
    }
  }

  // The guess is the median if the weight on it can hold the pull.
  bool is_median() const { return norm(pull) <= weight_here; }
  XYZ next_guess() const { return guess + pull * ((1 - weight_here / norm(pull)) / stiffness); }
};

double default_tolerance(const Cuboid& box, bool has_z) {
  const XYZ sides = box.high * 0.5 - box.low * 0.5;
  const double shortest = std::min({sides.x, sides.y, has_z ? sides.z : infinity});
  return std::max(least_default_tolerance, shortest * (2 * tolerance_per_extent));
}

double greatest_weight(const Geometry& points) {
  if (!points.has_m()) return 1;
  require_finite(points.m(), 'M');
  const auto [least, greatest] = std::ranges::minmax(points.m());
  require_not_negative(least, "a weight");
  if (greatest == 0) refuse("the weights must not all be 0");
  return greatest;
}

XYZ centroid_of(std::span<const Site> sites) {
  XYZ moment;
  double weight = 0;
  for (const Site& site : sites) {
    moment = moment + site.place * site.weight;
    weight += site.weight;
  }
  return {moment.x / weight, moment.y / weight, moment.z / weight};
}

XYZ descend(std::span<const Site> sites, double least_gain, const MedianSearch& search) {
  Iterate best(sites, centroid_of(sites));
  for (std::int32_t step = 0; !best.is_median(); ++step) {
    if (step == search.most_steps) {
      if (search.must_converge) refuse("the median did not converge in ", step, " iterations");
      break;
    }
    const Iterate next(sites, best.next_guess());
    if (next.sum >= best.sum || best.sum - next.sum < least_gain) break;
    best = next;
  }
  return best.guess;
}

}  // namespace

Value geometric_median(const Geometry& points, const MedianSearch& search) {
  require_not_negative(search.tolerance.value_or(0), "the tolerance");
  require_not_negative(search.most_steps, "the number of iterations");
  if (points.type() == Type::point) return Value::copy_of(points);
  require_type(points, Type::multi_point, "the geometry");
  require_finite(points);
  require_finite(points.z(), 'Z');
  if (points.is_empty()) return make_empty(points.frame().flat(), Type::point);

  const Cuboid box = Cuboid::of_vertices(Path(points, 0, points.vertex_count()).vertices());
  const double scale = unit_scale(std::max(magnitude(box.low), magnitude(box.high)));
  const double weight_scale = unit_scale(greatest_weight(points));
  Vector<Site> sites;
  sites.reserve(points.vertex_count());
  for (Index n = 0; n < points.vertex_count(); ++n) {
    const Vertex vertex = points.vertex(n);
    sites.push_back({XYZ::of(vertex) * scale, points.has_m() ? vertex.m * weight_scale : 1});
  }
  const double tolerance = search.tolerance.value_or(default_tolerance(box, points.has_z()));
  const XYZ median = descend(sites, tolerance * scale * weight_scale, search) * (1 / scale);
  return make_point(points.frame().with_ordinates(points.has_z(), false), {{median.x, median.y}, median.z});
}

}  // namespace spatial
