// Vector tiles. The SQL tests hold the single cases.
#include "tiles/tiles.h"
#include "distance/distance.h"
#include "edit/edit.h"
#include "kernel/memory_limit.h"
#include "overlay/overlay.h"
#include "plain_shapes.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "tiles/clipping.h"
#include "validity/validity.h"

namespace spatial {
namespace {

TEST(Tiles, AnyPolygonComesOutValidOnTheGridAndCoversTheSameGround) {
  for_each_case(400, [](Random& random) {
    const Value polygon = tangled_polygon(random, -5, 15);
    const std::optional<Value> fitted = tile_geometry(polygon, {{{0, 0}, {10, 10}}, 20, 2});
    if (fitted) {
      EXPECT_TRUE(is_valid(*fitted));
      EXPECT_EQ(atom_type(fitted->type()), Type::polygon);
      EXPECT_TRUE(has_winding(*fitted, Winding::counter_clockwise));
      EXPECT_TRUE((Box{{-2, -2}, {22, 22}}.contains(exact_box(*fitted))));
      for (const XY p : fitted->xy()) EXPECT_EQ(p, (XY{std::round(p.x), std::round(p.y)}));
    }
    const Value outline = boundary(polygon);
    for (int n = 0; n < 20; ++n) {
      const XY p = random.point(0, 10);
      if (*distance(outline, make_point({}, {p})) < 0.75) continue;
      const Location found = fitted ? locate(*fitted, {2 * p.x, 20 - 2 * p.y}) : Location::exterior;
      EXPECT_EQ(found, locate(polygon, p));
    }
  });
}

// On a tile of 10 cells whose cells are its units.
constexpr TileGrid unit_grid{{{0, 0}, {10, 10}}, 10, 1};
constexpr Box unit_cells{{-1, -1}, {11, 11}};

Value rounded_whole(const Geometry& geometry) {
  return map_vertices(geometry, {}, [](const Vertex& v) { return XY{std::rint(v.xy.x), std::rint(10 - v.xy.y)}; });
}

// Wanders in and out of the tile, often within a cell of where it is clipped. Long ones carry a tree.
Vector<XY> wobbly_path(Random& random) {
  Vector<XY> path(random.integer(3, random.one_in(4) ? 200 : 10));
  const double reach = random.one_in(2) ? 3 : 60;
  for (XY& p : path) {
    p = random.point(-reach, 10 + reach);
    if (random.one_in(3)) (random.one_in(2) ? p.x : p.y) = (random.one_in(2) ? -1 : 11) + random.real(-0.7, 0.7);
  }
  return path;
}

// Laps of the tile, or of a point beside it, with a few vertices that dip into it.
Value lapping_polygon(Random& random) {
  Builder builder({.has_z = random.one_in(4), .has_m = random.one_in(4)});
  builder.begin(Type::polygon);
  for (int rings = random.integer(1, 3); rings > 0; --rings) {
    Vector<XY> ring(random.integer(3, 150));
    const XY centre = random.point(-20, 30);
    const double step = 6.283 * random.integer(-2, 2) / static_cast<double>(ring.size());
    for (double angle = random.real(0, 7); XY & p : ring) {
      angle += step;
      p = random.one_in(60) ? random.point(-2, 12)
                            : centre + XY{std::cos(angle), std::sin(angle)} * random.real(20, 30);
    }
    ring.push_back(ring.front());
    builder.add(ring);
    builder.end_path();
  }
  builder.end();
  return builder.finish();
}

TEST(Tiles, NeedlessCellsAreThoseOnTheWay) {
  for_each_case(500, [](Random& random) {
    const XY far = random.one_in(3) ? random.grid_point(2) * 0x1p53 : XY{};
    Vector<XY> cells;
    Vector<XY> wanted;
    for (int n = random.integer(1, 30); n > 0; --n) {
      const XY cell = random.grid_point(3) + (random.one_in(4) ? far : XY{});
      cells.push_back(cell);
      if (!wanted.empty() && cell == wanted.back()) continue;
      if (wanted.size() > 1 && on_segment(wanted.back(), {wanted.end()[-2], cell})) wanted.pop_back();
      wanted.push_back(cell);
    }
    drop_needless_cells(cells);
    EXPECT_EQ(cells, wanted);
  });
}

TEST(Tiles, LinesAreClippedAfterRounding) {
  for_each_case(1000, [](Random& random) {
    Builder builder({.has_z = random.one_in(4), .has_m = random.one_in(4)});
    const bool is_mixed = random.one_in(4);
    builder.begin(is_mixed ? Type::collection : Type::multi_line_string);
    for (int n = random.integer(1, 3); n > 0; --n) builder.add_atom(Type::line_string, wobbly_path(random));
    if (is_mixed) builder.add_atom(Type::point, random.point(0, 10));
    builder.end();
    const Value lines = builder.finish();

    const Value cut = clip(rounded_whole(lines), unit_cells);
    const std::optional<Value> expected =
        cut.has_lines()
            ? tile_geometry(
                  map_vertices(cut, {}, [](const Vertex& v) { return XY{std::rint(v.xy.x), 10 - std::rint(v.xy.y)}; }),
                  unit_grid)
            : std::nullopt;
    const std::optional<Value> fitted = tile_geometry(lines, unit_grid);
    ASSERT_EQ(fitted.has_value(), expected.has_value());
    if (fitted) {
      EXPECT_TRUE(std::ranges::equal(fitted->bytes().subspan(format::tag_offset),
                                     expected->bytes().subspan(format::tag_offset)));
    }
  });
}

TEST(Tiles, ClippedRingsHoldTheCellsThatTheRoundedOnesHold) {
  for_each_case(1000, [](Random& random) {
    Vector<XY> ring = wobbly_path(random);
    ring.push_back(ring.front());
    const Value polygon = random.one_in(2) ? make_atom({}, Type::polygon, ring) : lapping_polygon(random);
    const Value whole = rounded_whole(polygon);
    const Value outline = boundary(whole);
    const Value clipped = clip_areas_to_cells(polygon, CellMap(unit_grid));
    const std::optional<Value> fitted = tile_geometry(polygon, unit_grid);
    EXPECT_TRUE(!fitted || (is_valid(*fitted) && atom_type(fitted->type()) == Type::polygon));
    EXPECT_TRUE(clipped.is_empty() || unit_cells.contains(exact_box(clipped)));
    for (int n = 0; n < 20; ++n) {
      // Only the cuts move, by half a cell at most.
      const XY p = random.point(-1, 11);
      if (*distance(outline, make_point({}, {p})) > 0.5) {
        EXPECT_EQ(locate(clipped, p), locate(whole, p));
      }
      // Mending moves edges by less than a cell more.
      if (*distance(outline, make_point({}, {p})) > 1.5) {
        EXPECT_EQ(fitted ? locate(*fitted, p) : Location::exterior, locate(whole, p));
      }
    }
  });
}

TEST(Tiles, ALayerKeepsNothingOutsideItsMemory) {
  std::pmr::monotonic_buffer_resource memory(std::pmr::new_delete_resource());
  std::pmr::memory_resource* const usual = std::pmr::set_default_resource(std::pmr::null_memory_resource());
  const std::string text(100, 'x');
  const Value point = make_point({}, {});
  const std::size_t before = memory_in_use();
  TileLayer layer(text, 256, &memory);
  EXPECT_NO_THROW(layer.add(point, 1, std::array{TileAttribute{text, text}}));
  EXPECT_NO_THROW(TileLayer(layer.encode(), &memory));
  EXPECT_EQ(memory_in_use(), before);
  std::pmr::set_default_resource(usual);
}

TEST(Tiles, MergingLayersEqualsFillingOne) {
  for_each_case(50, [](Random& random) {
    TileLayer whole("a", 256);
    std::array<TileLayer, 2> halves{TileLayer("a", 256), TileLayer("a", 256)};
    for (TileLayer& half : halves) {
      for (int n = random.integer(0, 9); n > 0; --n) {
        const Value polygon = tangled_polygon(random, 0, 256);
        const std::array attributes{TileAttribute{random.one_in(2) ? "x" : "y", std::int64_t{random.integer(-2, 2)}}};
        for (TileLayer* layer : {&whole, &half}) layer->add(polygon, n, attributes);
      }
    }
    TileLayer merged(halves[0].encode());
    merged.absorb(halves[1].encode());
    EXPECT_EQ(merged.encode(), whole.encode());
  });
}

}  // namespace
}  // namespace spatial
