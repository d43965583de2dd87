// Snap rounding, as noder.h states it. Works in units of cells, where every centre is a pair of whole numbers and every
// test is exact.
#include "arrangement/near_points.h"
#include "arrangement/noder.h"
#include "arrangement/strand_index.h"
#include "geometry/builder.h"
#include "kernel/crossing.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

XY in_cells(XY p, const Grid& grid) { return {grid.to_cells(p.x), grid.to_cells(p.y)}; }

XY cell_of(XY p) { return {Grid::nearest_cell(p.x), Grid::nearest_cell(p.y)}; }

// A crossing just short of a cell's edge can round onto it.
XY cell_of(const Crossing& crossing) {
  XY cell = cell_of(crossing.rounded());
  if (crossing.compare_x(cell.x - 0.5) < 0) cell.x -= 1;
  if (crossing.compare_y(cell.y - 0.5) < 0) cell.y -= 1;
  return cell;
}

// A cell has its left and bottom edges, but not the other two.
bool passes_through(Segment segment, XY cell) {
  const XY low = cell - XY{0.5, 0.5};
  const XY high = cell + XY{0.5, 0.5};
  const Box box = Box::of(segment);
  if (box.high.x < low.x || box.low.x >= high.x || box.high.y < low.y || box.low.y >= high.y) return false;
  if (segment.a.x == segment.b.x || segment.a.y == segment.b.y) return true;
  // The two corners furthest to either side of the segment's line.
  if ((segment.a.x < segment.b.x) == (segment.a.y < segment.b.y)) {
    return orient(segment.a, segment.b, {low.x, high.y}) * orient(segment.a, segment.b, {high.x, low.y}) < 0;
  }
  const int low_side = orient(segment.a, segment.b, low);
  return low_side == 0 || low_side * orient(segment.a, segment.b, high) < 0;
}

Vector<XY> hot_pixels(const Strands& strands) {
  Vector<XY> cells;
  for (const XY p : strands.xy) {
    poll_interrupt();
    if (cells.empty() || cells.back() != cell_of(p)) cells.push_back(cell_of(p));
  }
  StrandIndex(strands).for_each_unchecked_pair([&](Index i, Index j) {
    const Segment s = strands.segment(i);
    const Segment t = strands.segment(j);
    if (s.b == t.a || s.a == t.b || contact(s, t) != Contact::crossing) return;
    if (cells.size() == cells.capacity()) require_room_for(static_cast<double>(cells.size()));
    cells.push_back(cell_of(Crossing(s, t)));
  });
  sort_unique(cells);
  return cells;
}

struct Passage {
  XY pixel;
  Index segment = 0;
};

// Where segments pass through hot pixels other than those of their ends, in the order of the strands.
Vector<Passage> passages_of(const Strands& strands) {
  // No point of a pixel is further than this from its centre. Half the diagonal is 0.7072.
  constexpr double pixel_radius = 0.75;
  const Vector<XY> pixels = hot_pixels(strands);
  Vector<Passage> passages;
  const auto try_pixel = [&](Index n, Index k) {
    const Segment segment = strands.segment(n);
    const XY pixel = pixels[k];
    if (pixel == cell_of(segment.a) || pixel == cell_of(segment.b) || !passes_through(segment, pixel)) return;
    if (passages.size() == passages.capacity()) require_room_for(static_cast<double>(strands.size() + passages.size()));
    passages.push_back({pixel, n});
  };
  for_each_point_near(strands, pixels, [](Segment /*segment*/) { return pixel_radius; }, try_pixel);
  sort(passages, [&](const Passage& a, const Passage& b) {
    return a.segment != b.segment ? a.segment < b.segment : comes_before(strands.segment(a.segment), a.pixel, b.pixel);
  });
  return passages;
}

}  // namespace

bool is_snapped_through(Segment segment, XY grid_point, const Grid& grid) {
  return passes_through({in_cells(segment.a, grid), in_cells(segment.b, grid)}, cell_of(in_cells(grid_point, grid)));
}

void snap_round(Strands& strands, const Grid& grid) {
  Strands scaled = strands.take_vertices(strands.size());
  for (XY& p : scaled.xy) {
    poll_interrupt();
    p = in_cells(p, grid);
  }
  const Vector<Passage> passages = passages_of(scaled);
  require_room_for(static_cast<double>(scaled.size() + passages.size()));
  const auto append = [&](XY cell, Origin origin) {
    strands.append(XY{require_in_range(grid.from_cells(cell.x)), require_in_range(grid.from_cells(cell.y))}, origin);
  };

  auto passage = passages.begin();
  for (Index n = 0; n < scaled.size(); ++n) {
    poll_interrupt();
    Origin origin = scaled.origins[n];
    append(cell_of(scaled.xy[n]), origin);
    origin.is_source_vertex = false;
    for (; passage != passages.end() && passage->segment == n; ++passage) append(passage->pixel, origin);
  }
}

}  // namespace spatial
