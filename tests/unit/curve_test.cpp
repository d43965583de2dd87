#include "curve/curve.h"

#include <numbers>

#include "distance/distance.h"
#include "edit/edit.h"
#include "geometry/identity.h"
#include "kernel/circular_arc.h"
#include "measure/measure.h"
#include "overlay/overlay.h"
#include "random_values.h"
#include "structure/structure.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

using curve::Fineness;
constexpr double pi = std::numbers::pi;

// Small whole numbers make full circles, straight arcs and shared points common.
XY some_point(Random& random, XY corner) {
  return corner + (random.one_in(2) ? random.grid_point(4) : random.point(0, 4));
}

bool is_nearly_straight(XY a, XY b, XY c) {
  const auto arc = CircularArc::through(a, b, c);
  return arc && arc->radius() > 20;
}

// From `start`, and back there if it is a ring.
void add_compound(Builder& builder, Random& random, XY corner, int pieces, bool is_ring) {
  const XY start = some_point(random, corner);
  XY from = start;
  builder.begin(Type::compound_curve);
  for (int n = 1; n <= pieces; ++n) {
    const XY to = is_ring && n == pieces ? start : some_point(random, corner);
    const XY middle = some_point(random, corner);
    const bool is_straight = random.one_in(3) || is_nearly_straight(from, middle, to);
    builder.add_atom(is_straight ? Type::line_string : Type::circular_string, std::array{from, middle, to});
    from = to;
  }
  builder.end();
}

// Some have enough vertices for a tree.
GivenValue random_shape(Random& random) {
  Builder builder({});
  builder.begin(Type::collection);
  const bool is_large = random.one_in(8);
  for (int n = is_large ? 14 : 1; n > 0; --n) {
    const XY corner = random.grid_point(is_large ? 30 : 4);
    const int kind = random.integer(0, 4);
    if (kind == 0) {
      builder.add_atom(Type::point, some_point(random, corner));
    } else if (kind == 1) {
      const XY p = some_point(random, corner);
      builder.add_atom(Type::polygon, std::array{p, some_point(random, corner), some_point(random, corner), p});
    } else if (kind == 2) {
      add_compound(builder, random, corner, random.integer(1, 3), false);
    } else {
      builder.begin(Type::curve_polygon);
      add_compound(builder, random, corner, random.integer(1, 3), true);
      builder.end();
    }
  }
  builder.end();
  return builder.finish_as_given();
}

constexpr double deviation = 1e-5;

Value fine_chords(const Given& shape) {
  return curve::to_chords(shape, {deviation, Fineness::Measure::deviation, Fineness::Spacing::even});
}

TEST(Version, IsTheLowestThatHoldsTheValueAndSurvivesACopy) {
  const GivenValue open = read_hex_wkb_as_given("010200000001000000000000000000F03F0000000000000040");
  const GivenValue arc = given("GEOMETRYCOLLECTION(POINT(1 2),CIRCULARSTRING(0 0,1 1,2 0))");
  for (const Given& value : {as_given(open), as_given(arc)}) {
    EXPECT_EQ(value.version(), format::Version::as_given);
    EXPECT_EQ(GivenValue::copy_of(value, 4326).bits(), value.bits() + 4326);
    EXPECT_EQ(plain(value).version(), format::Version::plain);
    EXPECT_NE(refusal_of([&] { Geometry{value}; }), "accepted");
  }
  EXPECT_EQ(member_at(arc, 1)->version(), format::Version::plain);
  for_each_case(200, [](Random& random) {
    const Value value = random_value(random, [&] { return random.real(-9, 9); });
    const GivenValue again = read_hex_wkb_as_given(write_hex_ewkb(value));
    EXPECT_EQ(again.version(), format::Version::plain);
    EXPECT_TRUE(std::ranges::equal(again.bytes().subspan(4), value.bytes().subspan(4)));
    EXPECT_EQ(GivenValue::copy_of(again, 7).version(), format::Version::plain);
  });
}

TEST(Gate, AnyValueSurvivesAsGivenAndHasAPlainFormWithItsBox) {
  for_each_case(1500, [](Random& random) {
    const double scale = random.one_in(4) ? std::ldexp(1.0, random.integer(-1070, 1020)) : 1;
    const double offset = random.one_in(4) ? 1e15 : 0;
    const GivenValue value = random_given(
        random, [&] { return (offset + (random.one_in(2) ? random.integer(0, 3) : random.real(0, 3))) * scale; });
    EXPECT_TRUE(is_identical(read_hex_wkb_as_given(write_hex_ewkb(value)), value)) << text(value);
    if (!value.is_malformed()) {
      EXPECT_TRUE(is_identical(given(write_ewkt(value)), value)) << text(value);
    }
    EXPECT_EQ(first_malformation(value).has_value(), value.is_malformed());
    EXPECT_TRUE(is_identical(reverse(reverse(value)), value)) << text(value);

    const Value form = plain(value);
    EXPECT_EQ(form.box(), value.box()) << text(value);
    EXPECT_EQ(exact_box(form), exact_box(value)) << text(value);
    EXPECT_EQ(form.dimension(), value.dimension()) << text(value);
    EXPECT_EQ(form.is_finite(), value.is_finite()) << text(value);
  });
}

TEST(Gate, AnArcHasTheSameChordsFromEitherEnd) {
  for_each_case(500, [](Random& random) {
    Builder builder({.has_z = true});
    builder.begin(Type::circular_string);
    for (int n = 0; n < 3; ++n) builder.add(Vertex{random.point(0, 9), random.real(0, 9)});
    builder.end();
    const GivenValue arc = builder.finish_as_given();
    const Value chords = plain(arc);
    EXPECT_TRUE(is_identical(reverse(chords), plain(reverse(arc)))) << text(arc);
    EXPECT_TRUE(is_simple(chords)) << text(arc);

    const CircularArc circle = *CircularArc::through(arc.xy()[0], arc.xy()[1], arc.xy()[2]);
    const XY centre = circle.start() + circle.to_centre();
    for (Index n = 1; n < chords.vertex_count(); ++n) {
      EXPECT_NEAR(norm(chords.xy()[n] - centre), circle.radius(), circle.radius() * 1e-13);
      EXPECT_LE(norm(chords.xy()[n] - chords.xy()[n - 1]), circle.radius() * pi / 64);
    }
  });
  EXPECT_EQ(plain(given("CIRCULARSTRING(0.1 0.1,0.7 0.1,0.1 0.1)")).vertex_count(), 129U);
}

TEST(Gate, RefusesTooManyChordsBeforeMakingThem) {
  EXPECT_NE(refusal_of([] { curve::to_chords(given("CIRCULARSTRING(0 0,1 1,2 0)"), {1e9}); }).find("above the limit"),
            std::string::npos);
}

TEST(Curve, BoxAndSizesAreThoseOfFineChords) {
  for_each_case(150, [](Random& random) {
    const GivenValue shape = random_shape(random);
    const Value fine = fine_chords(shape);
    const double around = length(fine) + perimeter(fine);
    EXPECT_NEAR(curve::length(shape), length(fine), 1e-3) << text(shape);
    EXPECT_NEAR(curve::perimeter(shape), perimeter(fine), 1e-3) << text(shape);
    EXPECT_NEAR(curve::area(shape), area(fine), around * deviation) << text(shape);
    EXPECT_TRUE(exact_box(shape).expanded(1e-12).contains(exact_box(fine))) << text(shape);
    EXPECT_TRUE(exact_box(fine).expanded(2 * deviation).contains(exact_box(shape))) << text(shape);
    EXPECT_TRUE(has_winding(with_winding(shape, Winding::clockwise), Winding::clockwise)) << text(shape);

    const GivenValue raised = map_vertices(shape, {.has_z = true}, [](Vertex v) { return Vertex{v.xy, v.xy.x}; });
    EXPECT_NEAR(curve::length_3d(raised), length_3d(fine_chords(raised)), 0.05) << text(raised);
  });
}

TEST(Curve, DistanceIsThatOfFineChords) {
  for_each_case(600, [](Random& random) {
    const GivenValue a = random_shape(random);
    const GivenValue b = random_shape(random);
    const Value fine_a = fine_chords(a);
    const Value fine_b = fine_chords(b);
    SCOPED_TRACE(text(a) + " " + text(b));
    const double found = *curve::distance(a, b);
    EXPECT_NEAR(found, *distance(fine_a, fine_b), 2.1 * deviation);
    EXPECT_NEAR(found, *curve::distance(b, a), 1e-13);
    EXPECT_GE(found, least_distance(widen(a.box()), widen(b.box())));
    EXPECT_TRUE(curve::is_within_distance(a, b, found));
    EXPECT_TRUE(found == 0 || !curve::is_within_distance(a, b, std::nextafter(found, 0)));

    const Segment link = *curve::shortest_link(a, b);
    EXPECT_NEAR(norm(link.b - link.a), found, 1e-12);
    EXPECT_LE(*distance(make_point({}, {link.a}), fine_a), 1.1 * deviation);
    EXPECT_LE(*distance(make_point({}, {link.b}), fine_b), 1.1 * deviation);
  });
}

// Its centre is 5e11 away, where doubles are 6e-5 apart.
TEST(Curve, ANearlyStraightArcKeepsItsDigits) {
  const GivenValue arc = given("CIRCULARSTRING(-1 0,0.5 0.75e-12,1 0)");
  EXPECT_NEAR(exact_box(arc).high.y, 1e-12, 1e-27);
  EXPECT_NEAR(curve::length(arc), 2, 1e-15);
  EXPECT_NEAR(*curve::distance(arc, wkt("POINT(0 3e-12)")), 2e-12, 1e-26);
  EXPECT_NEAR(*curve::distance(arc, wkt("LINESTRING(-9 3e-12,9 3e-12)")), 2e-12, 1e-26);
  EXPECT_EQ(curve::distance(arc, wkt("LINESTRING(-9 0.9e-12,9 0.9e-12)")), 0);
  const GivenValue lens = given("CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(-1 0,0 1e-12,1 0),(1 0,-1 0)))");
  EXPECT_NEAR(curve::area(lens), 4e-12 / 3, 1e-26);
}

TEST(Curve, ChordsTurnBackIntoTheirArc) {
  for_each_case(300, [](Random& random) {
    const XY corner = random.one_in(2) ? XY{} : XY{500'000, 5'000'000};
    const std::array points{corner + random.point(0, 99), corner + random.point(0, 99), corner + random.point(0, 99)};
    Builder builder({});
    builder.add_atom(Type::circular_string, std::array{points[0], points[1], points[random.one_in(4) ? 0 : 2]});
    const GivenValue arc = builder.finish_as_given();
    const Value chords =
        curve::to_chords(arc, {random.real(0.02, 0.7), Fineness::Measure::angle, Fineness::Spacing::even});
    const GivenValue found = curve::to_arcs(chords);
    ASSERT_EQ(found.type(), chords.vertex_count() > 3 ? Type::circular_string : Type::line_string) << text(arc);
    if (has_arc(found)) {
      EXPECT_NEAR(curve::length(found) / curve::length(arc), 1, 1e-8) << text(arc);
    }
  });
}

TEST(Malformed, IsMendedByRepair) {
  for_each_case(300, [](Random& random) {
    const GivenValue value = random_given(random, [&] { return random.integer(0, 5); });
    if (has_arc(value) || value.has_z()) return;
    EXPECT_TRUE(is_valid(make_valid(plain(value), {}))) << text(value);
  });
}

}  // namespace
}  // namespace spatial
