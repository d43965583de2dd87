#include "generate/generate.h"
#include "pg/bridge/in_place.h"
#include "pg/bridge/set_function.h"

namespace spatial::pg {
namespace {

template <CellShape shape>
Value cell_of(double side, std::int32_t column, std::int32_t row, const Geometry& origin) {
  if (origin.type() != Type::point || origin.is_empty()) refuse("the origin must be a Point that is not empty");
  require_finite(origin);
  return grid_cell({shape, side, origin.xy().front()}, column, row, origin.frame());
}

template <CellShape shape>
Generator<GridCell> grid_rows(double side, const Geometry& bounds) {
  return cover_with_cells({shape, side}, bounds);
}

std::uint64_t fresh_seed() {
  std::uint64_t seed = 0;
  if (!pg_strong_random(&seed, sizeof seed)) fail(Fault::unsupported, "the system has no source of random numbers");
  return seed;
}

std::optional<Value> points_in(const Geometry& area, std::int32_t count, std::optional<std::int32_t> seed) {
  if (seed && *seed < 1) refuse("the seed must be 1 or more, not ", *seed);
  if (count < 1 || area.is_empty()) return std::nullopt;
  return random_points(area, static_cast<Index>(count), seed ? static_cast<std::uint64_t>(*seed) : fresh_seed());
}

}  // namespace

SQL_FUNCTION_IN_PLACE(st_square, cell_of<CellShape::square>)
SQL_FUNCTION_IN_PLACE(st_hexagon, cell_of<CellShape::hexagon>)
SQL_SET_FUNCTION(st_squaregrid, grid_rows<CellShape::square>)
SQL_SET_FUNCTION(st_hexagongrid, grid_rows<CellShape::hexagon>)
SQL_FUNCTION(st_generatepoints, points_in)

}  // namespace spatial::pg
