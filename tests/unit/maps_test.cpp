// The placing of labels. The SQL tests hold the single cases.
#include "maps/placement.h"
#include "plain_shapes.h"
#include "shape/shape.h"

namespace spatial {
namespace {

TEST(Maps, PlacedLabelsNeverOverlap) {
  for_each_case(10, [](Random& random) {
    maps::Placement placement({{0, 0}, {400, 400}});
    for (int n = 0; n < 30; ++n) {
      const std::array runs{maps::TextRun{"Some name", {.size = random.real(8, 20)}}};
      const Value polygon = tangled_polygon(random, 0, 400);
      placement.place_beside(runs, random.point(0, 400), 3);
      placement.place_along(runs, boundary(polygon));
      placement.place_within(runs, polygon);
      placement.place_as_callout(runs, random.point(0, 400));
    }
    EXPECT_GT(placement.texts().size(), 20U);
    Vector<Box> earlier;
    for (const maps::PlacedText& placed : placement.texts()) {
      Vector<Box> own;
      for (const maps::TextChunk& chunk : placed.chunks) chunk.cover([&](const Box& box) { own.push_back(box); });
      for (const Box& box : own) {
        for (const Box& other : earlier) ASSERT_FALSE(box.intersects(other));
      }
      earlier.insert(earlier.end(), own.begin(), own.end());
    }
  });
}

}  // namespace
}  // namespace spatial
