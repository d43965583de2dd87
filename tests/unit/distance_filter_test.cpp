// The searches that filter with rough distances, against correct rounding of every pair. Sizes lie on both sides of
// each shortcut's limit.
#include <algorithm>

#include "cluster/cluster.h"
#include "distance/distance.h"
#include "distance/nearest.h"
#include "kernel/hull.h"
#include "kernel/predicates.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "support.h"

namespace spatial {
namespace {

// Draws points that are often tied or nearly so, at any scale.
class Figures {
 public:
  explicit Figures(Random& random)
      : random_(random), scale_(random.one_in(8) ? std::ldexp(1.0, random.integer(-600, 600)) : 1) {}

  XY point() { return (random_.one_in(2) ? random_.grid_point(6) : random_.point(-9, 9)) * scale_; }

  // On a lattice, on a circle, or along a walk.
  Vector<XY> points(int most) {
    const int kind = random_.integer(0, 2);
    const int count = random_.integer(2, most);
    const int ulps = scale_ == 1 ? random_.integer(0, 1) : 0;
    XY p = random_.grid_point(2);
    Vector<XY> drawn;
    for (int n = 0; n < count; ++n) {
      const double angle = 6.3 * n / count;
      if (kind == 0) p = random_.grid_point(6) + XY{1, 1};
      if (kind == 1) p = {3 + std::cos(angle), 3 + std::sin(angle)};
      if (kind == 2 && !random_.one_in(9)) p = p + random_.point(-1, 1);
      drawn.push_back((p.x == 0 || p.y == 0 ? p : random_.nudge(p, ulps)) * scale_);
    }
    return drawn;
  }

  Value line(int most) {
    return make_atom({.has_z = random_.one_in(2), .has_m = random_.one_in(2)}, Type::line_string, points(most));
  }

  // A line, some points, or a collection of both.
  Value any(int most) {
    if (random_.one_in(2)) return line(most);
    if (random_.one_in(2)) return make_multi_point({}, points(most));
    Builder builder({});
    builder.begin(Type::collection);
    builder.add_atom(Type::point, point());
    builder.add_atom(Type::line_string, points(most));
    builder.end();
    return builder.finish();
  }

 private:
  Random& random_;
  double scale_;
};

NearSegment nearest_of_all(const Geometry& geometry, XY point) {
  NearSegment best{{}, infinity};
  for (const Path path : geometry.paths()) {
    const Run whole{path.xy(), 0, path.begin_vertex()};
    for (Index n = 0; n < whole.segment_count(); ++n) {
      const double distance = rounded_distance(point, whole.segment(n));
      if (distance < best.distance) best = {whole.segment(n), distance};
    }
  }
  return best;
}

TEST(RoughDistances, LeaveTheFirstNearestSegment) {
  for_each_case(400, [](Random& random) {
    Figures figures(random);
    const Value shape = figures.any(random.one_in(2) ? 9 : 140);
    const XY p = figures.point();
    const NearSegment wanted = nearest_of_all(shape, p);
    const SegmentIndex index(shape);
    EXPECT_EQ(nearest_segment(index, p)->segment.vertex, wanted.segment.vertex);
    EXPECT_EQ(nearest_segment(index, p, wanted.distance)->distance, wanted.distance);
    EXPECT_FALSE(nearest_segment(index, p, std::nextafter(wanted.distance, -1)));
    const Value point = make_point({}, {p});
    EXPECT_EQ(distance(shape, point), wanted.distance);
    EXPECT_EQ(distance(point, shape), wanted.distance);
    if (shape.type() == Type::line_string && shape.vertex_count() <= format::max_unindexed_vertices &&
        wanted.distance > 0) {
      EXPECT_EQ(shortest_link(shape, point)->a, interpolate(wanted.segment, nearest_fraction(p, wanted.segment)));
    }
  });
}

TEST(RoughDistances, AreTheSameWithEitherInstructions) {
  for_each_case(400, [](Random& random) {
    Figures figures(random);
    const Vector<XY> path = figures.points(format::max_unindexed_vertices);
    const XY p = figures.point();
    const spatial::Run run{path};
    const SetBits near{(random.bits() >> (64 - run.segment_count())) | std::uint64_t{1} << (run.segment_count() / 2)};
    const Contenders narrow = contenders_among(near, run, Box::of(path), p, Instructions::baseline);
    const Contenders wide = contenders_among(near, run, Box::of(path), p, Instructions::widest);
    EXPECT_NE(narrow.segments.mask, 0U);
    EXPECT_EQ(std::tie(narrow.segments.mask, narrow.low, narrow.high),
              std::tie(wide.segments.mask, wide.low, wide.high));
  });
}

TEST(RoughDistances, LeaveTheLeastTheGreatestAndHausdorffs) {
  for_each_case(120, [](Random& random) {
    Figures figures(random);
    const int most = std::array{8, 8, 24, 110}[random.integer(0, 3)];
    const Value a = figures.any(most);
    const Value b = random.one_in(8) ? Value::copy_of(a) : figures.any(most);
    double least = infinity;
    double hausdorff = 0;
    for (const auto& [from, to] : {std::pair(&a, &b), std::pair(&b, &a)}) {
      for (const XY p : from->xy()) {
        const double nearest = nearest_of_all(*to, p).distance;
        least = std::min(least, nearest);
        hausdorff = std::max(hausdorff, nearest);
      }
    }
    double greatest = 0;
    for (const XY p : a.xy()) {
      for (const XY q : b.xy()) greatest = std::max(greatest, rounded_distance(p, q));
    }
    EXPECT_EQ(distance(a, b), intersects(a, b) ? 0 : least);
    EXPECT_EQ(hausdorff_distance(a, b), hausdorff);
    EXPECT_EQ(greatest_distance(a, b), greatest);
    const Segment link = *longest_link(a, b);
    EXPECT_EQ(rounded_distance(link.a, link.b), greatest);
    EXPECT_GT(std::ranges::count(a.xy(), link.a), 0);
    EXPECT_GT(std::ranges::count(b.xy(), link.b), 0);
  });
}

TEST(RoughDistances, GiveWayToCalipersOnConcentricCircles) {
  Vector<XY> outer;
  Vector<XY> inner;
  for (int n = 0; n < 200; ++n) {
    outer.push_back({std::cos(n), std::sin(n)});
    inner.push_back(outer.back() * -0.5);
  }
  double greatest = 0;
  for (Index n = 0; n < outer.size(); ++n) greatest = std::max(greatest, rounded_distance(outer[n], inner[n]));
  EXPECT_EQ(greatest_distance(make_multi_point({}, outer), make_multi_point({}, inner)), greatest);
}

TEST(Hull, OfManyPointsHoldsThemAll) {
  for_each_case(60, [](Random& random) {
    const Vector<XY> points = Figures(random).points(600);
    const Vector<Index> hull = hull_corners(points);
    for (std::size_t n = 0; n < hull.size() && hull.size() > 2; ++n) {
      const XY a = points[hull[n]];
      const XY b = points[hull[(n + 1) % hull.size()]];
      EXPECT_LT(orient(a, b, points[hull[(n + 2) % hull.size()]]), 0);
      EXPECT_TRUE(std::ranges::none_of(points, [&](XY p) { return orient(a, b, p) > 0; }));
    }
  });
}

TEST(BoundingDiagonal, FromTheTreeIsThatOfAllVertices) {
  for_each_case(100, [](Random& random) {
    const Value shape = Figures(random).any(1200);
    const Value diagonal = bounding_diagonal(shape);
    EXPECT_EQ((Box{diagonal.xy()[0], diagonal.xy()[1]}), exact_box(shape));
  });
}

// Repeating its vertices changes no ring, but makes it too long for the shortcut.
TEST(PointLocation, InAShortRingIsAsInALongOne) {
  for_each_case(1000, [](Random& random) {
    Figures figures(random);
    Vector<XY> ring = figures.points(12);
    ring.insert(ring.end(), {figures.point(), ring.front()});
    Vector<XY> longer;
    for (const XY p : ring) longer.insert(longer.end(), 4, p);
    for (const XY p : {figures.point(), ring[1], interpolate({ring[0], ring[1]}, 0.5), XY{ring[0].x, ring[1].y}}) {
      EXPECT_EQ(locate(make_atom({}, Type::polygon, ring), p), locate(make_atom({}, Type::polygon, longer), p));
    }
  });
}

TEST(Clusters, OfAFewGeometriesAreThoseOfDbscan) {
  for_each_case(300, [](Random& random) {
    Vector<Value> rows;
    for (int n = random.integer(0, 6); n > 0; --n) rows.push_back(make_point({}, {random.grid_point(3)}));
    const double radius = random.integer(0, 2);
    EXPECT_EQ(cluster_by_distance(views_of(rows), radius), cluster_by_density(views_of(rows), radius, 1));
  });
}

}  // namespace
}  // namespace spatial
