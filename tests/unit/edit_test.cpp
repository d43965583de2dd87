// Edits that add, move or reorder vertices, against their guarantees.
#include "edit/edit.h"
#include "plain_shapes.h"
#include "relate/relate.h"
#include "shapes.h"
#include "simplify/simplify.h"
#include "structure/structure.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

TEST(Segmentize, KeepsTheVerticesAndBoundsTheSegments) {
  for_each_case(300, [](Random& random) {
    const Value line = line_of(random_walk(random, 10));
    const double longest = random.real(0.05, 1);
    const Value dense = segmentize(line, longest);
    for (Index n = 1; n < dense.vertex_count(); ++n)
      EXPECT_LE(norm(dense.xy()[n] - dense.xy()[n - 1]), longest + 1e-12);
    EXPECT_TRUE(equals_exactly(simplify(dense, 1e-12, Collapsed::keep), line));
  });
}

TEST(Segmentize, LeavesATriangleAtAnyLength) {
  const Value triangle = wkt("TRIANGLE((0 0,1 0,0 1,0 0))");
  EXPECT_EQ(text(segmentize(triangle, 1e-12)), text(triangle));
}

TEST(Snap, MovesNothingFurtherThanTheToleranceAndTakesALoneMagnet) {
  for_each_case(300, [](Random& random) {
    const Value star = random_star(random);
    const Vector<XY> magnets = scatter(random, 40);
    const Value snapped = snap(star, make_multi_point({}, magnets), 0.5);
    for (const XY p : snapped.xy()) EXPECT_LT(distance_to_path(p, star.xy()), 1);
    for (const XY p : star.xy()) EXPECT_LT(distance_to_path(p, snapped.xy()), 0.5);
    const Value drawn = snap(star, make_point({}, {magnets[0]}), 2);
    EXPECT_EQ(distance_to_path(magnets[0], drawn.xy()) == 0, distance_to_path(magnets[0], star.xy()) < 2);
  });
}

TEST(Snap, CopesWithAnyShapeAtAnyScale) {
  for_each_case(150, [](Random& random) {
    Shapes shapes(random);
    const Value a = shapes.any();
    const Value b = shapes.any();
    if (a.is_empty() || b.is_empty()) return;
    SCOPED_TRACE(text(a) + " " + text(b));
    EXPECT_GE(snap(a, b, random.real(0, 2)).vertex_count(), a.vertex_count());
  });
}

// With members in another order, paths reversed and rings restarted at random.
Value scrambled(const Geometry& geometry, Random& random) {
  const Value turned = rewrite_paths(geometry, {}, [&](const Part& atom, const Path& path, Builder& builder) {
    Vector<XY> xy(path.xy().begin(), path.xy().end());
    if (atom.type() == Type::polygon) {
      xy.pop_back();
      std::rotate(xy.begin(), xy.begin() + random.integer(0, static_cast<int>(xy.size()) - 1), xy.end());
      xy.push_back(xy.front());
    }
    if (random.one_in(2)) std::reverse(xy.begin(), xy.end());
    builder.add(xy);
  });
  if (is_atom(turned.type())) return Value::copy_of(turned);
  Builder builder({});
  builder.begin(turned.type());
  for (Index n = turned.root().member_count(); n > 0; --n) builder.add_part(turned.root().member(n - 1));
  builder.end();
  return builder.finish();
}

TEST(NormalForm, IsTheSameForAnyOrderOfOneShape) {
  for_each_case(10000, [](Random& random) {
    const Value shape = Shapes(random).any();
    const Value normal = normalize(shape);
    EXPECT_TRUE(equals_exactly(normal, normalize(scrambled(shape, random)))) << text(shape);
    EXPECT_TRUE(has_winding(normal, Winding::clockwise)) << text(shape);
    EXPECT_TRUE(!is_valid(shape) || equals(normal, shape)) << text(shape);
  });
}

}  // namespace
}  // namespace spatial
