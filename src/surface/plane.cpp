#include "surface/plane.h"

#include "kernel/predicates.h"
#include "surface/surface.h"

namespace spatial {
namespace {

// The first vertex with the highest score.
template <class Score>
XYZ best_vertex(const Path& ring, const Score& score) {
  XYZ best = XYZ::of(ring.vertex(0));
  double best_score = 0;
  for (const Vertex vertex : ring.vertices()) {
    poll_interrupt();
    if (const double value = score(XYZ::of(vertex)); value > best_score) {
      best = XYZ::of(vertex);
      best_score = value;
    }
  }
  return best;
}

// About twice the area of a triangle as seen along an axis, and 0 only if that is.
double shadow_of(XYZ a, XYZ b, XYZ c, int axis) {
  const XY p = a.seen_along(axis);
  const XY q = b.seen_along(axis);
  const XY r = c.seen_along(axis);
  if (orient(p, q, r) == 0) return 0;
  return std::fmax(std::abs(cross(q - p, r - p)), std::numeric_limits<double>::denorm_min());
}

}  // namespace

bool are_in_line(XYZ a, XYZ b, XYZ c) {
  return std::all_of(all_axes.begin(), all_axes.end(),
                     [&](int axis) { return orient(a.seen_along(axis), b.seen_along(axis), c.seen_along(axis)) == 0; });
}

Plane::Plane(const Part& patch) {
  const Path shell = patch.paths()[0];
  a_ = XYZ::of(shell.vertex(0));
  b_ = best_vertex(shell, [&](XYZ p) { return std::abs(p.x - a_.x) + std::abs(p.y - a_.y) + std::abs(p.z - a_.z); });
  c_ = best_vertex(shell,
                   [&](XYZ p) { return shadow_of(a_, b_, p, 0) + shadow_of(a_, b_, p, 1) + shadow_of(a_, b_, p, 2); });
  axis_ = *std::max_element(all_axes.begin(), all_axes.end(),
                            [&](int i, int j) { return shadow_of(a_, b_, c_, i) < shadow_of(a_, b_, c_, j); });
}

int Plane::side(XYZ p) const {
  if (p == a_ || p == b_ || p == c_) return 0;
  const double level = p.along(axis_);
  if (a_.along(axis_) == level && b_.along(axis_) == level && c_.along(axis_) == level) return 0;
  return exact_sign([&]<class Number>() { return height<Number>(p); });
}

Value seen_along(const Part& patch, int axis) {
  Builder builder({});
  builder.begin(Type::polygon);
  for (const Path ring : patch.paths()) {
    for (Index n = 0; n + 1 < ring.size(); ++n) builder.add(XYZ::of(ring.vertex(n)).seen_along(axis));
    builder.add(XYZ::of(ring.vertex(0)).seen_along(axis));
    builder.end_path();
  }
  builder.end();
  return builder.finish();
}

PatchView view_patch(const Part& patch) {
  const int axis = Plane(patch).axis();
  return {seen_along(patch, axis), axis == 2};
}

}  // namespace spatial
