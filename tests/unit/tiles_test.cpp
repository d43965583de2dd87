// Vector tiles. The SQL tests hold the single cases.
#include "tiles/tiles.h"
#include "edit/edit.h"
#include "measure/distance.h"
#include "plain_shapes.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "validity/validity.h"

namespace spatial {
namespace {

TEST(Tiles, AnyPolygonComesOutValidOnTheGridAndCoversTheSameGround) {
  for_each_case(400, [](Random& random) {
    const Value polygon = tangled_polygon(random, -5, 15);
    const std::optional<Value> fitted = tile_geometry(polygon, {{{0, 0}, {10, 10}}, 20, 2});
    if (fitted) {
      EXPECT_TRUE(is_valid(*fitted));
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
