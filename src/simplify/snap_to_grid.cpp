#include <optional>

#include "kernel/grid.h"
#include "simplify/simplify.h"
#include "simplify/thin.h"

namespace spatial {
namespace {

// The grid along one axis.
class Ruler {
 public:
  Ruler(double origin, double size) : origin_(origin) {
    require_finite(origin, "the grid's origin");
    require_finite(size, "the grid size");
    require_not_negative(size, "the grid size");
    if (size > 0) grid_.emplace(size);
  }

  double snap(double value) const {
    if (!grid_) return value;
    const double steps = std::rint(grid_->to_cells(value - origin_));
    const double snapped = origin_ + grid_->from_cells(steps);
    // A grid that is finer than the doubles, or that runs past them, leaves the value alone.
    return std::abs(steps) < 0x1p53 && std::isfinite(snapped) ? snapped : value;
  }

 private:
  double origin_;
  std::optional<Grid> grid_;
};

}  // namespace

Value snap_to_grid(const Geometry& geometry, const Vertex& origin, const Vertex& size) {
  const Ruler x(origin.xy.x, size.xy.x);
  const Ruler y(origin.xy.y, size.xy.y);
  const Ruler z(origin.z, size.z);
  const Ruler m(origin.m, size.m);
  if (size == Vertex{}) return Value::copy_of(geometry);
  return thin_paths(geometry, [&](const Path& path, PathRole /*role*/, Vector<Vertex>& kept) {
    for (const Vertex vertex : path.vertices()) {
      poll_interrupt();
      const Vertex snapped{{x.snap(vertex.xy.x), y.snap(vertex.xy.y)}, z.snap(vertex.z), m.snap(vertex.m)};
      if (kept.empty() || kept.back() != snapped) kept.push_back(snapped);
    }
  });
}

}  // namespace spatial
