#include <algorithm>
#include <bit>
#include <cstdint>

#include "kernel/grid.h"
#include "kernel/packed_xy.h"
#include "simplify/simplify.h"
#include "simplify/thin.h"

namespace spatial {
namespace {

using Bits [[gnu::vector_size(sizeof(PackedXY))]] = std::uint64_t;

Bits signs_of(PackedXY p) { return std::bit_cast<Bits>(p) & std::bit_cast<Bits>(-PackedXY{}); }
PackedXY with_signs_flipped(PackedXY p, Bits signs) { return std::bit_cast<PackedXY>(std::bit_cast<Bits>(p) ^ signs); }
PackedXY magnitudes(PackedXY p) { return with_signs_flipped(p, signs_of(p)); }

// As std::rint of each. From 2^52 on all doubles are whole, so adding that much rounds the fraction away.
PackedXY nearest_integers(PackedXY p) {
  const PackedXY size = magnitudes(p);
  return size < 0x1p52 ? with_signs_flipped(size + 0x1p52 - 0x1p52, signs_of(p)) : p;
}

void require_axis(double origin, double size) {
  require_finite(origin, "the grid's origin");
  require_finite(size, "the grid size");
  require_not_negative(size, "the grid size");
}

// The grid along two axes: X and Y, or Z and M.
class GridPair {
 public:
  GridPair(XY origin, XY size)
      : origin_{origin.x, origin.y},
        most_cells_{size.x > 0 ? countable : 0, size.y > 0 ? countable : 0},
        first_(size.x > 0 ? size.x : 1),
        second_(size.y > 0 && size.y != size.x ? Grid(size.y) : first_) {}

  // A grid that is finer than the doubles, or that runs past them, leaves an ordinate alone.
  PackedXY snap(PackedXY p) const {
    const PackedXY offset = p - origin_;
    const PackedXY cells = nearest_integers(PackedXY{first_.to_cells(offset[0]), second_.to_cells(offset[1])});
    const PackedXY snapped = origin_ + PackedXY{first_.from_cells(cells[0]), second_.from_cells(cells[1])};
    const PackedXY in_range = magnitudes(snapped) < infinity ? snapped : p;
    return magnitudes(cells) < most_cells_ ? in_range : p;
  }

 private:
  static constexpr double countable = 0x1p53;

  PackedXY origin_;
  PackedXY most_cells_;  // 0 for an axis without a grid.
  Grid first_;
  Grid second_;
};

// Keeps the vertices that differ, in any ordinate, from the one before.
void keep_distinct(const Ordinates& ordinates, const Path& path, Vector<Index>& kept) {
  const Index first = path.begin_vertex();
  if (!ordinates.z.empty() || ordinates.has_m) {
    keep_where(path.size(), kept,
               [&](Index n) { return n == 0 || ordinates.vertex(first + n) != ordinates.vertex(first + n - 1); });
    return;
  }
  keep_where(path.size(), kept, [xy = ordinates.xy.subspan(first)](Index n) {
    if (n == 0) return true;
    const auto differs = packed(xy[n]) != packed(xy[n - 1]);
    return (differs[0] | differs[1]) != 0;
  });
}

}  // namespace

Value snap_to_grid(const Geometry& geometry, const Vertex& origin, const Vertex& size) {
  require_axis(origin.xy.x, size.xy.x);
  require_axis(origin.xy.y, size.xy.y);
  require_axis(origin.z, size.z);
  require_axis(origin.m, size.m);
  if (size == Vertex{}) return unchanged(geometry);
  require_finite(geometry);
  const Index count = geometry.vertex_count();
  const GridPair plane(origin.xy, size.xy);
  const bool is_flat = !geometry.has_z() && !geometry.has_m();
  if (is_flat && geometry.type() == Type::point && count == 1)
    return make_point(geometry.frame(), {unpacked(plane.snap(packed(geometry.xy().front())))});

  Ordinates snapped(geometry);
  SmallVector<XY, format::max_unindexed_vertices> xy;
  std::ranges::transform(geometry.xy(), xy.extend(count).begin(),
                         [plane](const XY& p) { return unpacked(plane.snap(packed(p))); });
  snapped.xy = xy;
  Vector<double> z;
  Vector<double> m;
  if (!is_flat) {
    const GridPair others({origin.z, origin.m}, {size.z, size.m});
    z.resize(count);
    m.resize(count);
    for (Index n = 0; n < count; ++n) {
      poll_interrupt();
      const PackedXY both = others.snap(PackedXY{geometry.vertex(n).z, geometry.vertex(n).m});
      z[n] = both[0];
      m[n] = both[1];
    }
    if (geometry.has_z()) snapped.z = z;
    snapped.m = m;
  }
  return thin_paths(geometry, snapped, [&](const Path& path, PathRole /*role*/, Vector<Index>& kept) {
    keep_distinct(snapped, path, kept);
  });
}

}  // namespace spatial
