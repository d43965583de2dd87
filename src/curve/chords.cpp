#include <algorithm>
#include <cmath>
#include <numbers>

#include "curve/curve.h"
#include "geometry/straighten.h"

namespace spatial::curve {
namespace {

using Measure = Fineness::Measure;
using Spacing = Fineness::Spacing;

// The inner vertices lie at first + n * step, for each n below count, from the end that was given first.
struct Division {
  double first = 0;
  double step = 0;
  double count = 0;
};

double widest_angle(const CircularArc& arc, const Fineness& fineness) {
  switch (fineness.measure) {
    case Measure::chords_per_quarter: return std::numbers::pi / 2 / fineness.tolerance;
    // A chord over the angle a strays by 2 r sin^2(a / 4).
    case Measure::deviation: return 4 * std::asin(std::sqrt(std::min(fineness.tolerance / (2 * arc.radius()), 1.0)));
    default: return fineness.tolerance;
  }
}

Division divide(const ArcEdge& arc, const Fineness& fineness) {
  constexpr double slack = 0x1p-30;  // Rounding must not leave a sliver of a step over.
  const double sweep = arc.angles()[2];
  const double step = widest_angle(arc, fineness);
  const double fewest = arc.is_circle() ? 3 : 2;
  const double steps = sweep / step;
  const double chords = std::ceil(steps - slack);
  if (!(chords >= fewest)) return {sweep / fewest, sweep / fewest, fewest - 1};
  if (fineness.spacing == Spacing::from_start) return {step, step, chords - 1};
  if (fineness.spacing == Spacing::even || chords - steps <= slack) return {sweep / chords, sweep / chords, chords - 1};
  return {(sweep - (chords - 1) * step) / 2, step, chords};
}

}  // namespace

Value to_chords(const Given& given, const Fineness& fineness) {
  require_positive(fineness.tolerance, "the tolerance");
  if (fineness.measure == Measure::chords_per_quarter && fineness.tolerance != std::round(fineness.tolerance)) {
    refuse("the number of segments in a quarter circle must be whole, not ", fineness.tolerance);
  }
  require_finite(given);
  const auto count = [&](const ArcEdge& arc) { return divide(arc, fineness).count + 1; };
  const auto add_vertices = [&](const ArcEdge& arc, Vector<Vertex>& between) {
    const Division division = divide(arc, fineness);
    const bool goes_backward = arc.is_reversed() && fineness.spacing == Spacing::from_start;
    for (Index n = 0; n < division.count; ++n) {
      poll_interrupt();
      const double travelled = division.first + n * division.step;
      const double angle = goes_backward ? arc.angles()[2] - travelled : travelled;
      const bool is_middle = std::abs(angle - arc.angles()[1]) <= arc.angles()[2] * 0x1p-50;
      between.push_back(is_middle ? arc.vertices()[1] : arc.vertex_at(angle));
    }
    if (goes_backward) std::reverse(between.begin(), between.end());
  };
  return straighten(given, {count, add_vertices});
}

}  // namespace spatial::curve
