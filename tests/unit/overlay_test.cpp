#include "overlay/overlay.h"

#include "measure/measure.h"
#include "overlay/noder.h"
#include "point_set.h"
#include "relate/relate.h"
#include "shapes.h"
#include "structure/structure.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

using oracle::Point;
using oracle::PointSet;
using oracle::Rational;
using Pair = std::pair<Value, Value>;

// The bounds of docs/overlay.md.
constexpr double most_ulps = 128;
constexpr double most_cells = 0.7072;

Value ring_of(Vector<XY> points) {
  points.push_back(points.front());
  return make_atom({}, Type::polygon, points);
}

// A ring that runs to and fro between two clusters a few ulps wide.
Value bundle(Random& random, XY from, XY to) {
  Vector<XY> points;
  for (int n = random.integer(2, 4); n > 0; --n)
    points.insert(points.end(), {random.nudge(from, 4), random.nudge(to, 4)});
  if (random.one_in(2)) points.push_back(random.point(-1, 1) * magnitude(from));
  return ring_of(points);
}

// A ring with several edges through almost one point.
Value star(Random& random, XY centre) {
  Vector<XY> points;
  for (int n = random.integer(2, 3); n > 0; --n) {
    const XY arm = random.point(-1, 1) * magnitude(centre);
    points.insert(points.end(), {centre + arm, centre - arm * random.real(0.5, 1)});
  }
  return ring_of(points);
}

Value sliver(Random& random, XY from, XY to) {
  return ring_of({from, to, random.nudge(from + (to - from) * random.real(0, 1), 3)});
}

Pair awkward_pair(Random& random) {
  const double scale = random.one_in(4) ? std::pow(10.0, random.integer(-150, 150)) : 1;
  const XY from = random.point(-9, 9) * scale;
  const XY to = random.point(-9, 9) * scale;
  Shapes shapes(random);
  switch (random.integer(0, 7)) {
    case 0: return {bundle(random, from, to), bundle(random, from, random.one_in(2) ? to : from + (to - from) * 0.7)};
    case 1: return {star(random, from), star(random, from)};
    case 2:
      return {sliver(random, from, to), random.one_in(2) ? sliver(random, from, to) : star(random, (from + to) * 0.5)};
    case 3: {
      Value shape = shapes.make(Type::multi_polygon);
      const bool turns = random.one_in(2);
      Value copy = map_vertices(shape, {}, [&, seed = random.bits()](Vertex v) {
        return turns ? v.xy + XY{-v.xy.y, v.xy.x} * 1e-15 : Random(seed).nudge(v.xy, 3);
      });
      return {std::move(shape), std::move(copy)};
    }
    default: return {shapes.any(), shapes.any()};
  }
}

bool applies(SetOperation operation, bool in_a, bool in_b) {
  const std::array answers{in_a && in_b, in_a || in_b, in_a && !in_b, in_a != in_b};
  return answers[static_cast<std::size_t>(operation)];
}

Rational exact_area(const Geometry& valid) {
  Rational sum = 0;
  for (const Part atom : valid.atoms()) {
    for (Index n = 0; atom.type() == Type::polygon && n < atom.paths().size(); ++n) {
      const std::span<const XY> ring = atom.paths()[n].xy();
      Rational twice = 0;
      for (std::size_t i = 1; i < ring.size(); ++i) twice += oracle::cross(ring[i - 1], ring[i]);
      sum += abs(twice) / (n == 0 ? 2 : -2);
    }
  }
  return sum;
}

// Judges one result against the true one, allowing its outline to move by `bound`.
class Judge {
 public:
  Judge(SetOperation operation, const Geometry& a, const Geometry& b, double bound)
      : operation_(operation), a_(a), b_(b), bound_(bound), edges_(a_.edges()) {
    edges_.insert(edges_.end(), b_.edges().begin(), b_.edges().end());
    pieces_ = oracle::pieces_of(edges_, oracle::nodes_of(edges_));
    const auto ends = [](const oracle::Edge& edge) { return std::tie(edge.a, edge.b); };
    std::sort(pieces_.begin(), pieces_.end(), [&](const auto& s, const auto& t) { return ends(s) < ends(t); });
    pieces_.erase(
        std::unique(pieces_.begin(), pieces_.end(), [&](const auto& s, const auto& t) { return ends(s) == ends(t); }),
        pieces_.end());
  }

  void check_area(const Geometry& result) const {
    Rational truth = 0;
    Rational allowed = 0;
    for (const auto& [from, to] : pieces_) {
      const Point middle = (from + to) * Rational(1, 2);
      const Point left{from.y - to.y, to.x - from.x};
      truth += cross(from, to) *
               (static_cast<int>(has_area(middle, left)) - static_cast<int>(has_area(middle, left * -1))) / 2;
      allowed += (abs(left.x) + abs(left.y) + 2 * bound_) * 2 * bound_;
    }
    EXPECT_LE(abs(exact_area(result) - truth), allowed);
  }

  void check_samples(Random& random, const Geometry& result) const {
    const PointSet found(result);
    for (int n = 0; n < 4 && !pieces_.empty(); ++n) {
      const auto& [from, to] = pieces_[random.integer(0, static_cast<int>(pieces_.size()) - 1)];
      const Point middle = (from + to) * Rational(1, 2);
      const Point beside = middle + Point(random.point(-1, 1)) * (bound_ * std::pow(4.0, random.integer(1, 24)));
      if (!is_near(beside, edges_)) {
        EXPECT_EQ(found.locate(beside) == Location::interior, holds(beside));
      }
      // A stretch of line that stays clear of the other operand cannot vanish.
      const bool is_line = !a_.has_area_at(middle, XY{1, 3}, XY{-3, 1}) && a_.locate(middle) == Location::interior;
      if (is_line && holds(middle) && !is_near(middle, b_.edges(), 2)) {
        EXPECT_TRUE(found.locate(middle) != Location::exterior || is_near(middle, found.edges()) ||
                    is_near_a_ring(middle));
      }
    }
    for (const XY vertex : result.xy()) EXPECT_TRUE(is_near(vertex, edges_));
  }

 private:
  bool holds(const Point& p) const {
    return applies(operation_, a_.locate(p) != Location::exterior, b_.locate(p) != Location::exterior);
  }
  bool has_area(const Point& p, const Point& step) const {
    const Point drift{-step.y, step.x};
    return applies(operation_, a_.has_area_at(p, step, drift), b_.has_area_at(p, step, drift));
  }
  bool is_near(const Point& p, const std::vector<oracle::Edge>& edges, int bounds = 1) const {
    const Point reach(bound_ * bounds, bound_ * bounds);
    const Point low = p - reach;
    const Point high = p + reach;
    return std::any_of(edges.begin(), edges.end(), [&](const auto& edge) {
      return p == edge.a ||
             (boxes_meet(low, high, edge.a, edge.b) && squared_distance(p, edge.a, edge.b) <= reach.x * reach.x);
    });
  }
  bool is_near_a_ring(const Point& p) const { return is_near(p, a_.rings(), 2); }

  SetOperation operation_;
  PointSet a_;
  PointSet b_;
  Rational bound_;
  std::vector<oracle::Edge> edges_;
  std::vector<oracle::Edge> pieces_;
};

double magnitude_of(const Geometry& a, const Geometry& b) {
  double size = 0;
  for (const Geometry* geometry : {&a, &b}) {
    for (const XY p : geometry->xy()) size = std::max(size, magnitude(p));
  }
  return size;
}

void expect_well_formed(const Geometry& result, const Precision& precision) {
  EXPECT_TRUE(is_valid(result));
  EXPECT_TRUE(is_valid(atoms_of_dimension(result, 2)));
  EXPECT_TRUE(is_simple(atoms_of_dimension(result, 1)));
  for (const XY vertex : result.xy()) EXPECT_EQ(precision.round(vertex), vertex);
}

Precision random_precision(Random& random, double size) {
  if (!random.one_in(3) || size < 1e-200) return {};
  if (random.one_in(5) && size < 1e30 && size > 1e-30) return Precision::single();
  const int digits = random.one_in(2) ? random.integer(0, 1) : random.integer(2, 17);
  return Precision::fixed(std::pow(10.0, std::floor(std::log10(size)) - digits) * random.integer(1, 3));
}

void check_random_overlay(Random& random) {
  const auto [a, b] = awkward_pair(random);
  const auto operation = static_cast<SetOperation>(random.integer(0, 3));
  const double size = magnitude_of(a, b);
  const Precision precision = random_precision(random, size);
  const bool on_grid = precision.grid() && precision.grid()->resolves(size);
  const double bound = on_grid ? most_cells * precision.spacing(size) + most_ulps * Precision().spacing(size)
                               : most_ulps * precision.spacing(size);
  const bool has_trees = random.one_in(3);
  const Value result =
      has_trees ? overlay(operation, with_tree(a), with_tree(b), precision) : overlay(operation, a, b, precision);
  expect_well_formed(result, max_noding_rounds > 0 ? precision : Precision());
  const Judge judge(operation, a, b, max_noding_rounds > 0 ? bound : 2 * bound);
  judge.check_area(result);
  judge.check_samples(random, result);
  ASSERT_FALSE(testing::Test::HasFailure())
      << text(a) << "\n"
      << text(b) << "\noperation " << static_cast<int>(operation) << " spacing " << precision.spacing(size) << "\n"
      << text(result);
}

TEST(Overlay, MatchesTheRationalOracle) { for_each_case(2000, check_random_overlay); }

TEST(Overlay, TheLastResortMatchesItToo) {
  const int rounds = std::exchange(max_noding_rounds, 0);
  EXPECT_EQ(text(overlay(SetOperation::union_, wkt("LINESTRING(0 0,1 1e-17)"), wkt("POINT EMPTY"))),
            "LINESTRING(0 0,1 0)");
  for_each_case(500, check_random_overlay);
  max_noding_rounds = rounds;
}

TEST(Overlay, TakesItsOwnResultsTwentyTimesOver) {
  for_each_case(30, [](Random& random) {
    auto [a, b] = awkward_pair(random);
    const double size = magnitude_of(a, b);
    for (int round = 0; round < 20; ++round) {
      const auto operation =
          round % 2 == 0 ? SetOperation::symmetric_difference : static_cast<SetOperation>(random.integer(0, 3));
      Value result = overlay(operation, a, b);
      expect_well_formed(result, {});
      if (a.vertex_count() + b.vertex_count() < 30)
        Judge(operation, a, b, most_ulps * Precision().spacing(size)).check_area(result);
      ASSERT_FALSE(HasFailure()) << text(a) << "\n" << text(b);
      if (!result.is_empty()) a = std::move(result);
      b = map_vertices(b, {}, [](Vertex v) { return v.xy + XY{-v.xy.y, v.xy.x} * 1e-15; });
    }
  });
}

// A large ring with a tree, so that only part of it is taken.
Value scribble(Random& random) {
  Vector<XY> points{random.grid_point(40)};
  for (int n = 0; n < 150; ++n)
    points.push_back(random.one_in(12) ? random.grid_point(40) : points.back() + random.grid_point(6) - XY{3, 3});
  return ring_of(points);
}

TEST(Overlay, APointOutlastsTheCollapsedRingThatItLiesOn) {
  const Value point = wkt("POINT(3 0)");
  for (const char* ring :
       {"POLYGON((3 0,3 0,3 0,3 0))", "POLYGON((0 0,4 0,0 0,0 0))", "POLYGON((0 0,4 0,1 0,0 1,0 0))"}) {
    EXPECT_TRUE(intersects(overlay(SetOperation::union_, point, wkt(ring)), point)) << ring;
    EXPECT_EQ(text(overlay(SetOperation::difference, point, wkt(ring))), "POINT(3 0)") << ring;
  }
  EXPECT_TRUE(overlay(SetOperation::difference, point, wkt("POLYGON((0 0,4 0,0 1,0 0))")).is_empty());
}

TEST(Overlay, APointOutlastsTheSliverThatItLiesIn) {
  const Value point = wkt("POINT(5.1 2.93)");
  // The last triangle is far thinner than an ulp of its height, and crossings close it up.
  const Value slivers =
      wkt("MULTIPOLYGON(((0.1 -0.06999999999999999,7.1 0.93,7.100000000000001 0.9300000000000003,"
          "0.1 -0.06999999999999999)),((0.10000000000000003 -0.06999999999999997,7.100000000000003 0.9300000000000005,"
          "2.392736790176631e-234 8.800114776174739e223,2.3927367901766316e-234 8.800114776174741e223,"
          "0.10000000000000003 -0.06999999999999997)))");
  ASSERT_EQ(locate(slivers, point.xy().front()), Location::interior);
  EXPECT_TRUE(intersects(overlay(SetOperation::union_, point, slivers), point));
  EXPECT_TRUE(intersects(overlay(SetOperation::union_, slivers, point), point));
  EXPECT_TRUE(overlay(SetOperation::difference, point, slivers).is_empty());
}

TEST(Overlay, APointOnAnEdgeIsTakenAwayWhateverCrossesThatEdge) {
  const Value point = wkt("POINT(3 1)");
  for (int n = 0; n < 48; ++n) {
    const std::string across = concat(1 + n / 6, " 0,", 1 + n % 6, " 7");
    for (const std::string& area : {concat("GEOMETRYCOLLECTION(POLYGON((0 0,9 3,0 9,0 0)),LINESTRING(", across, "))"),
                                    concat("POLYGON((0 0,9 3,", across, ",0 0))")}) {
      EXPECT_TRUE(overlay(SetOperation::difference, point, wkt(area)).is_empty()) << area;
    }
  }
}

TEST(Overlay, AWindowChangesNothing) {
  for_each_case(100, [](Random& random) {
    const std::array parts{scribble(random), scribble(random)};
    const Value large = collect(views_of(parts));
    const XY corner = random.grid_point(40);
    const Value small = ring_of({corner, corner + random.grid_point(9), corner + random.grid_point(9)});
    const double outside = area(overlay(SetOperation::union_, large, small)) - area(unite(alone(large)));
    EXPECT_NEAR(area(overlay(SetOperation::difference, small, large)), outside, 1e-9);
    EXPECT_NEAR(area(overlay(SetOperation::intersection, large, small)), area(small) - outside, 1e-9);
  });
}

TEST(Overlay, APileUnitesAsPairsDo) {
  for_each_case(20, [](Random& random) {
    Shapes shapes(random);
    Vector<Value> pile;
    Value running = wkt("POLYGON EMPTY");
    for (int n = 0; n < 60; ++n) {
      pile.push_back(shapes.any());
      running = overlay(SetOperation::union_, running, pile.back());
    }
    const Value united = unite(views_of(pile));
    expect_well_formed(united, {});
    EXPECT_NEAR(area(united), area(running), area(running) * 1e-9);
  });
}

TEST(Overlay, RepairsAndCutsKeepTheArea) {
  for_each_case(1000, [](Random& random) {
    const auto [a, b] = awkward_pair(random);
    for (const RepairMethod method : {RepairMethod::linework, RepairMethod::structure}) {
      EXPECT_TRUE(is_valid(make_valid(a, {method, random.one_in(2)})));
    }
    EXPECT_TRUE(is_valid(build_area(a)) && is_valid(polygonize(alone(a))));
    const Value whole = atoms_of_dimension(unite(alone(a)), 2);
    const double size = magnitude_of(a, b);
    double pieces = 0;
    subdivide(whole, 5, {}, [&](const Geometry& piece) {
      EXPECT_TRUE(is_valid(piece));
      EXPECT_TRUE(piece.vertex_count() <= 5 || area(piece) < size * size * 1e-14);
      pieces += area(piece);
    });
    EXPECT_NEAR(pieces, area(whole), size * size * 1e-12);
    if (b.dimension() > 0) {
      EXPECT_NEAR(area(split(whole, b)), area(whole), size * size * 1e-12);
    }
    ASSERT_FALSE(HasFailure()) << text(a) << "\n" << text(b);
  });
}

}  // namespace
}  // namespace spatial
