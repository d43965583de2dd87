// Filters, wrapping and quantizing, by what each must leave unchanged.
#include "simplify/filter.h"

#include "edit/quantize.h"
#include "measure/measure.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "shapes.h"
#include "support.h"
#include "wkt.h"

namespace spatial {
namespace {

TEST(OutOfView, ChangesNothingWithinTheBox) {
  for_each_case(2000, [](Random& random) {
    const bool is_ring = random.one_in(2);
    Vector<XY> vertices(static_cast<std::size_t>(random.integer(3, random.one_in(8) ? 90 : 12)));
    for (XY& vertex : vertices) vertex = random.grid_point(12);
    if (is_ring) vertices.push_back(vertices.front());
    const Value whole = make_atom({}, is_ring ? Type::polygon : Type::line_string, vertices);
    const XY corner = random.grid_point(10);
    const Box view{corner, corner + random.grid_point(3)};
    const Value kept =
        remove_out_of_view(whole, view, random.one_in(2) ? OutOfView::clear_of_box : OutOfView::beyond_one_side);
    for (double x = view.low.x; x <= view.high.x; x += 0.25) {
      for (double y = view.low.y; y <= view.high.y; y += 0.25) {
        const Value point = make_point({}, {{x, y}});
        ASSERT_EQ(intersects(kept, point), intersects(whole, point)) << text(whole) << " at " << text(point);
      }
    }
  });
}

TEST(OutOfView, DropsMoreWhenEdgesStayStraight) {
  const Value square = wkt("POLYGON((0 30,15 30,30 30,30 0,0 0,0 30))");
  const Box view{{12, 12}, {18, 18}};
  EXPECT_EQ(text(remove_out_of_view(square, view, OutOfView::beyond_one_side)), "POLYGON((0 30,30 30,30 0,0 0,0 30))");
  EXPECT_EQ(text(remove_out_of_view(square, view, OutOfView::clear_of_box)), "POLYGON((15 30,30 0,0 0,15 30))");
}

TEST(Wrap, MovesExactlyOneSide) {
  for_each_case(1000, [](Random& random) {
    const Value shape = Shapes(random, 6).any();
    const Value whole = unite(alone(shape));
    const double cut = random.integer(0, 12) / 2.0;
    const double shift = random.one_in(2) ? 64 : -64;
    const Value wrapped = wrap_x(whole, cut, shift);
    EXPECT_NEAR(area(wrapped), area(whole), 1e-9) << text(whole);
    EXPECT_NEAR(length(wrapped), length(whole), 1e-9) << text(whole);
    for (const XY p : wrapped.xy()) {
      const bool has_moved = std::abs(p.x) > 32;
      const double past_cut = ((has_moved ? p.x - shift : p.x) - cut) * shift;
      EXPECT_TRUE(has_moved ? past_cut <= 0 : past_cut >= 0) << text(whole) << " cut at " << cut;
    }
  });
}

TEST(Quantize, KeepsTheDecimalsAndLittleMore) {
  for_each_case(5000, [](Random& random) {
    const int decimals = random.integer(-3, 12);
    const double given = std::ldexp(random.real(-1, 1), random.integer(-20, 30));
    const double kept = quantize(make_point({}, {{given, 0}}), {.x = decimals}).xy()[0].x;
    const double unit = std::pow(10.0, -decimals);
    EXPECT_LE(std::abs(kept), std::abs(given));
    EXPECT_LE(std::abs(kept - given), unit / 2);
    if (std::abs(given) > unit) {
      EXPECT_EQ(std::fmod(kept, std::ldexp(1.0, std::ilogb(unit) - 1)), 0);
    }
  });
}

}  // namespace
}  // namespace spatial
