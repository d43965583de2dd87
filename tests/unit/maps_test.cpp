// Tiles and maps. The SQL tests hold the single cases.
#include "edit/edit.h"
#include "maps/placement.h"
#include "measure/distance.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "support.h"
#include "tiles/tiles.h"
#include "validity/validity.h"

namespace spatial {
namespace {

Value tangled_polygon(Random& random, double low, double high) {
  Vector<XY> ring(random.integer(3, 12));
  for (XY& p : ring) p = random.point(low, high);
  ring.push_back(ring.front());
  return make_atom({}, Type::polygon, ring);
}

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

TEST(Maps, PlacedLabelsNeverOverlap) {
  for_each_case(10, [](Random& random) {
    maps::Placement placement({{0, 0}, {400, 400}});
    for (int n = 0; n < 30; ++n) {
      const std::array phrases{maps::Phrase{"Some name", {.size = random.real(8, 20)}}};
      const Value polygon = tangled_polygon(random, 0, 400);
      placement.place_beside(phrases, random.point(0, 400), 3);
      placement.place_along(phrases, boundary(polygon));
      placement.place_within(phrases, polygon);
      placement.place_as_callout(phrases, random.point(0, 400));
    }
    EXPECT_GT(placement.settings().size(), 20U);
    Vector<Box> earlier;
    for (const maps::Setting& setting : placement.settings()) {
      Vector<Box> own;
      for (const maps::Slug& slug : setting.slugs) slug.cover([&](const Box& box) { own.push_back(box); });
      for (const Box& box : own) {
        for (const Box& other : earlier) ASSERT_FALSE(box.intersects(other));
      }
      earlier.insert(earlier.end(), own.begin(), own.end());
    }
  });
}

}  // namespace
}  // namespace spatial
