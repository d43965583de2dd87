// Fits geometry to a tile: round to cells, clip, and mend what those broke.
#include <algorithm>

#include "edit/edit.h"
#include "geometry/relabel.h"
#include "overlay/overlay.h"
#include "simplify/simplify.h"
#include "tiles/clipping.h"
#include "validity/validity.h"

namespace spatial {
namespace {

// Past this many cells from the tile, a vertex's cell is too inexact to say where its segments cross the tile.
constexpr double farthest_cell = 0x1p44;

void trace(const Path& path, const CellMap& map, Vector<XY>& cells) {
  cells.resize(path.size());
  map.to_cells(path.xy(), cells);
  drop_needless_cells(cells);
}

// A multi type, which may be invalid or empty.
Value round_to_cells(const Geometry& geometry, int dimension, const CellMap& map) {
  const std::size_t fewest = std::size_t{1} << dimension;
  Builder builder(geometry.frame().flat());
  builder.begin(multi_type(type_of_dimension(dimension)));
  Vector<XY> cells;
  for (const Part atom : geometry.atoms()) {
    if (atom.is_empty() || dimension_of(atom.type()) != dimension) continue;
    trace(atom.paths()[0], map, cells);
    if (cells.size() < fewest || (dimension == 0 && !map.kept_cells().contains(cells[0]))) continue;
    builder.begin(type_of_dimension(dimension));
    for (Index n = 0; n < atom.paths().size(); ++n) {
      if (n > 0) trace(atom.paths()[n], map, cells);
      if (cells.size() >= fewest) builder.add(cells);
      builder.end_path();
    }
    builder.end();
  }
  builder.end();
  return builder.finish();
}

// A point or a line that needs no clipping, as most do.
std::optional<Value> round_path_to_cells(const Geometry& geometry, const CellMap& map) {
  Vector<XY> cells;
  trace(geometry.path(0), map, cells);
  const bool is_kept = geometry.type() == Type::point ? map.kept_cells().contains(cells[0]) : cells.size() > 1;
  return is_kept ? std::optional(make_atom(geometry.frame().flat(), geometry.type(), cells)) : std::nullopt;
}

Value clip_to_cells(const Geometry& geometry, int dimension, const CellMap& map) {
  if (dimension == 0) return round_to_cells(clip(geometry, map.window(1)), dimension, map);
  const auto clip_near = dimension == 1 ? clip_lines_to_cells : clip_areas_to_cells;
  const Box reach = map.window(farthest_cell);
  return reach.contains(widen(geometry.box())) ? clip_near(geometry, map) : clip_near(clip(geometry, reach), map);
}

// Where a clipped ring only runs back along the border, nothing crosses, and no edge need bend to pass through a cell.
Value mend_areas(const Geometry& areas, bool is_clipped) {
  if (is_clipped) {
    Value resolved = reduce_precision(areas, Precision{});
    if (std::ranges::all_of(resolved.xy(), [](XY p) { return p == nearest_cell(p); })) return resolved;
  }
  return reduce_precision(areas, Precision::fixed(1));
}

}  // namespace

std::optional<Value> tile_geometry(const Geometry& geometry, const TileGrid& grid) {
  require_tile_extent(grid.extent);
  require_tile_bounds(grid.bounds);
  if (grid.buffer < 0) refuse("a tile's buffer must not be negative, not ", grid.buffer);
  require_finite(geometry);
  if (geometry.is_empty()) return std::nullopt;

  const CellMap map(grid);
  const int dimension = geometry.dimension();
  const Box box = widen(geometry.box());
  if (!map.window(1).intersects(box) || (dimension > 0 && map.is_speck(box))) return std::nullopt;

  const bool is_clipped = !map.window(0).contains(box);
  if (!is_clipped && dimension < 2 && is_atom(geometry.type())) return round_path_to_cells(geometry, map);
  Value fitted = is_clipped ? clip_to_cells(geometry, dimension, map) : round_to_cells(geometry, dimension, map);
  if (dimension == 0 && fitted.atom_count() > 1) fitted = remove_repeated_points(fitted, 0);
  if (dimension == 2) {
    if (!is_valid(fitted)) fitted = mend_areas(fitted, is_clipped);
    if (!has_winding(fitted, Winding::counter_clockwise)) fitted = with_winding(fitted, Winding::counter_clockwise);
  }
  if (fitted.is_empty()) return std::nullopt;
  if (fitted.atom_count() > 1) return fitted;
  if (!can_be_retyped(fitted)) return extract(fitted.atom(0));
  const format::Tag single(type_of_dimension(dimension), fitted.frame(), false, true);
  return Value(with_tag(std::move(fitted), single));
}

}  // namespace spatial
