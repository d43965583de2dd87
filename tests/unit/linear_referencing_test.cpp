// Linear referencing and trajectories, against their guarantees.
#include "linear_referencing/linear_referencing.h"
#include "distance/distance.h"
#include "measure/measure.h"
#include "plain_shapes.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

TEST(Referencing, PiecesAddUpAndMeet) {
  for_each_case(2000, [](Random& random) {
    const Value line = line_of(random_walk(random, random.integer(2, 80)));
    const double share = random.real(0, 1);
    const Value head = line_substring(line, 0, share).value();
    const Value tail = line_substring(line, share, 1).value();
    const Value cut = point_at_fraction(line, share, Metric::planar);
    EXPECT_NEAR(length(head), share * length(line), 1e-12);
    EXPECT_NEAR(length(tail), (1 - share) * length(line), 1e-12);
    EXPECT_TRUE(head.xy().back() == cut.xy()[0] && tail.xy().front() == cut.xy()[0]);
    EXPECT_NEAR(fraction_nearest(line, cut).value(), share, 1e-9);
    EXPECT_NEAR(measure_nearest(add_measures(line, 10, 0), cut).value(), 10 - 10 * share, 1e-8);
  });
}

// X counts the vertices, so a place is known by its X, and measures fall, repeat and stand still.
TEST(Referencing, LocatesExactlyThePlacesInRange) {
  for_each_case(3000, [](Random& random) {
    Vector<Vertex> vertices(random.integer(2, 9));
    for (std::size_t n = 0; n < vertices.size(); ++n)
      vertices[n] = {{12.0 * static_cast<double>(n), 0}, 0, random.grid_point(4).x};
    const XY bounds = random.grid_point(4);
    const auto [low, high] = std::minmax(bounds.x, bounds.y);
    const Value found =
        locate_between(make_atom({.has_m = true}, Type::line_string, vertices), bounds.x, bounds.y, 0).value();
    for (const double m : found.m()) EXPECT_TRUE(low <= m && m <= high);
    EXPECT_TRUE(is_valid(found) && is_simple(found)) << text(found);
    for (std::size_t n = 1; n < vertices.size(); ++n) {
      for (int step = 0; step <= 12; ++step) {
        const double twelve_m = vertices[n - 1].m * (12 - step) + vertices[n].m * step;
        const Value place = make_point({}, {{vertices[n - 1].xy.x + step, 0}});
        EXPECT_EQ(is_within_distance(found, place, 1e-9), 12 * low <= twelve_m && twelve_m <= 12 * high);
      }
    }
  });
}

TEST(Referencing, CutsAtRoundNumbersWhereTheLengthsAreRound) {
  EXPECT_EQ(text(point_at_fraction(wkt("LINESTRING(0 0,3 0,3 4)"), 0.5, Metric::planar)), "POINT(3 0.5)");
}

TEST(ClosestApproach, IsReachedAndNeverBeaten) {
  for_each_case(200, [](Random& random) {
    const Value a = add_measures(line_of(random_walk(random, 8)), 0, 10);
    const Value b = add_measures(line_of(random_walk(random, 5)), -5, 8);
    const auto gap_at = [&](double time) {
      const auto place = [&](const Value& line) { return locate_between(line, time, time, 0).value().xy()[0]; };
      return norm(place(a) - place(b));
    };
    const Approach closest = closest_approach(a, b).value();
    EXPECT_NEAR(gap_at(closest.time), closest.distance, 1e-12);
    for (int step = 0; step <= 64; ++step) EXPECT_GE(gap_at(step / 8.0), closest.distance - 1e-12);
  });
}

}  // namespace
}  // namespace spatial
