#include <array>
#include <string>
#include <utility>

#include "arrangement/noder.h"
#include "distance/distance.h"
#include "measure/measure.h"
#include "overlay/combination.h"
#include "overlay/overlay.h"
#include "overlay_checks.h"
#include "plain_shapes.h"

namespace spatial {
namespace {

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

bool is_within(const Rational& distance, const Point& p, const std::vector<oracle::Edge>& edges) {
  const Point low = p - Point(distance, distance);
  const Point high = p + Point(distance, distance);
  return std::any_of(edges.begin(), edges.end(), [&](const auto& edge) {
    return p == edge.a ||
           (boxes_meet(low, high, edge.a, edge.b) && squared_distance(p, edge.a, edge.b) <= distance * distance);
  });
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

  // Without a grid there is no tolerance for an input's point. One on a ring is left to the tests of exact figures.
  void check_points(const Geometry& input, const Geometry& result) const {
    const PointSet found(result);
    const Value written = atoms_of_dimension(result, 0);
    for (const Part atom : input.atoms()) {
      if (atom.type() != Type::point || atom.is_empty()) continue;
      const XY p = atom.xy().front();
      if (operation_ != SetOperation::union_ && (is_within(0, p, a_.rings()) || is_within(0, p, b_.rings()))) continue;
      if (holds(p)) {
        EXPECT_NE(found.locate(p), Location::exterior);
      } else if (operation_ != SetOperation::intersection) {
        EXPECT_EQ(locate(written, p), Location::exterior);
      }
    }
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
    return is_within(bound_ * bounds, p, edges);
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

Precision random_precision(Random& random, double size) {
  if (!random.one_in(3) || size < 1e-200) return {};
  if (random.one_in(5) && size < 1e30 && size > 1e-30) return Precision::single();
  const int digits = random.one_in(2) ? random.integer(0, 1) : random.integer(2, 17);
  return Precision::fixed(std::pow(10.0, std::floor(std::log10(size)) - digits) * random.integer(1, 3));
}

double bound_for(const Precision& precision, double size) {
  const bool on_grid = precision.grid() && precision.grid()->resolves(size);
  return on_grid ? most_cells * precision.spacing(size) + most_ulps * Precision().spacing(size)
                 : most_ulps * precision.spacing(size);
}

Vertex on_slope(const Vertex& v) { return {v.xy, v.xy.x + v.xy.y / 2, v.xy.y - v.xy.x / 4}; }

// A vertex that has moved by `bound` still has the values of where it was.
void expect_on_slope(const Geometry& result, double bound, double size) {
  for (Index n = 0; n < result.vertex_count(); ++n) {
    const Vertex vertex = result.vertex(n);
    EXPECT_NEAR(vertex.z, result.has_z() ? on_slope(vertex).z : 0, 3 * bound + size * 1e-11);
    EXPECT_NEAR(vertex.m, result.has_m() ? on_slope(vertex).m : 0, 3 * bound + size * 1e-11);
  }
}

void check_random_overlay(Random& random) {
  const auto [a, b] = awkward_pair(random);
  const auto operation = static_cast<SetOperation>(random.integer(0, 3));
  const double size = magnitude_of(a, b);
  const Precision precision = random_precision(random, size);
  const double bound = bound_for(precision, size) * (max_noding_rounds > 0 ? 1 : 2);
  const bool has_trees = random.one_in(3);
  const auto dressed = [&](const Geometry& flat) {
    const Frame frame = random_ordinates(random);
    return has_trees ? map_vertices(with_tree(flat), frame, on_slope) : map_vertices(flat, frame, on_slope);
  };
  const std::array inputs{dressed(a), dressed(b)};
  const Value result = overlay(operation, inputs[0], inputs[1], precision);
  expect_well_formed(result, max_noding_rounds > 0 ? precision : Precision());
  for (const auto has : {&Frame::has_z, &Frame::has_m}) {
    EXPECT_EQ(result.frame().*has, must_have(has, operation, views_of(inputs)).value_or(result.frame().*has));
  }
  expect_on_slope(result, bound, size);
  const Judge judge(operation, a, b, bound);
  judge.check_area(result);
  judge.check_samples(random, result);
  if (precision.is_full()) {
    judge.check_points(a, result);
    judge.check_points(b, result);
  }
  ASSERT_FALSE(testing::Test::HasFailure()) << describe(operation, views_of(inputs), precision, result);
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

  // Whatever else the result holds, and however many inputs it has.
  const Value far = wkt("POLYGON((100 0,101 0,101 1,100 0))");
  const Value more = collect(std::array<Geometry, 3>{extract(slivers.atom(0)), extract(slivers.atom(1)), far});
  EXPECT_TRUE(intersects(overlay(SetOperation::union_, point, more), point));
  EXPECT_TRUE(intersects(overlay(SetOperation::union_, more, point), point));
  for (Vector<Geometry> inputs{point, more}; inputs.size() < 30; inputs.push_back(far)) {
    EXPECT_TRUE(intersects(unite(inputs), point)) << inputs.size();
  }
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

TEST(Overlay, ManyUniteAsPairsDo) {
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

// The whole arrangement of so many is beyond the oracle, so it is asked about single points.
void check_union(Random& random, std::span<const Geometry> inputs) {
  const Value whole = collect(inputs);
  const double size = magnitude_of(whole, whole);
  const Precision precision = random_precision(random, size);
  const double bound = 2 * bound_for(precision, size);
  const Value result = unite(inputs, precision);
  expect_well_formed(result, precision);
  EXPECT_EQ(result.frame(), whole.frame());
  expect_on_slope(result, bound, size);
  const PointSet given(whole);
  const PointSet found(result);
  const auto any_vertex = [&](const Geometry& of) {
    return random.integer(0, static_cast<int>(of.vertex_count()) - 1);
  };
  for (int n = 0; n < 8 && !whole.is_empty(); ++n) {
    const XY p = interpolate({whole.xy()[any_vertex(whole)], whole.xy()[any_vertex(whole)]}, random.real(-0.2, 1.2));
    if (!is_within(bound, p, given.edges())) {
      EXPECT_EQ(found.locate(p), given.locate(p));
    }
    EXPECT_TRUE(result.is_empty() || is_within(bound, result.xy()[any_vertex(result)], given.edges()));
  }
  // No point or line is lost, and on a grid no ring either.
  for (Index number = 0; number < whole.path_count(); ++number) {
    const int dimension = whole.path_dimension(number);
    if (dimension == 2 && precision.is_full()) continue;
    const Vertex start = whole.path(number).vertex(0);
    EXPECT_TRUE(dimension == 0 ? locate(result, precision.round(start.xy)) != Location::exterior
                               : is_within_distance(result, make_point({}, start), bound));
  }
  ASSERT_FALSE(testing::Test::HasFailure()) << describe(SetOperation::union_, inputs, precision, result);
}

// Their boxes are crowded, but no level of the cascade has anything to do, unless one more polygon crosses them all.
TEST(Overlay, ConcentricBandsUniteAsInOnePass) {
  for_each_case(20, [](Random& random) {
    const Frame frame{.has_z = random.one_in(2), .has_m = random.one_in(2)};
    const int count = random.integer(10, 300);
    Vector<Value> inputs;
    for (int n = 1; n <= count; ++n) {
      Builder band(frame);
      band.begin(Type::polygon);
      // Some reach over the bands within them.
      for (const double size : {4.0 * n + 1, random.one_in(9) ? 1.0 / n : 4.0 * n}) {
        for (const XY corner : {XY{1, 1}, {-1, 1}, {-1, -1}, {1, -1}, {1, 1}}) band.add(corner * size);
        band.end_path();
      }
      band.end();
      inputs.push_back(band.finish());
    }
    if (random.one_in(3)) inputs.push_back(make_rectangle(frame, {0, 0}, {8.0 * count, 1.5}));
    const Value united = unite(views_of(inputs));
    const Value in_one_pass = dissolve(views_of(inputs), {}, Extras::none);
    EXPECT_TRUE(is_valid(united));
    EXPECT_TRUE(equals(united, in_one_pass));
    EXPECT_EQ(united.vertex_count(), in_one_pass.vertex_count());
  });
}

// The corners of the diamond round onto the square's sides, but the cascade has dropped it by then.
TEST(Overlay, AHiddenRingAmongBandsLeavesNoVertexOnAGrid) {
  const auto square = [](double size) {
    return concat('(', -size, ' ', -size, ',', size, ' ', -size, ',', size, ' ', size, ',', -size, ' ', size, ',',
                  -size, ' ', -size, ')');
  };
  Vector<Value> inputs;
  for (int n = 1; n < 48; ++n) inputs.push_back(wkt(concat("POLYGON(", square(n + 0.5), ',', square(n), ')')));
  inputs[36] = wkt("POLYGON((1000.1 0,0 1000.1,-1000.1 0,0 -1000.1,1000.1 0))");
  inputs.push_back(wkt(concat("POLYGON(", square(1000.2), ')')));
  EXPECT_EQ(unite(views_of(inputs), Precision::fixed(1)).vertex_count(), 5U);
}

TEST(Overlay, UnitesOneToAHundredAwkwardInputs) {
  std::size_t count = 0;
  for_each_case(100, [&](Random& random) {
    Shapes shapes(random);
    const Frame frame = random_ordinates(random);
    Vector<Value> inputs;
    while (inputs.size() <= count % 100) inputs.push_back(map_vertices(shapes.any(), frame, on_slope));
    ++count;
    check_union(random, views_of(inputs));
  });
}

// Copies of the last input add nothing, but make the union go by levels.
TEST(Overlay, ACascadeHasTheHeightsOfOnePass) {
  for_each_case(50, [](Random& random) {
    const auto rough = [&](const Vertex& v) { return Vertex{v.xy, random.real(0, 9), random.real(0, 9)}; };
    Vector<Value> few;
    for (int n = 0; n < 6; ++n) few.push_back(map_vertices(tangled_polygon(random, 0, 9), {0, true, true}, rough));
    Vector<Geometry> many = views_of(few);
    many.resize(40, few.back());
    const Precision precision = Precision::fixed(random.one_in(2) ? 0 : 0.01);
    const Value expected = unite(views_of(few), precision);
    const Value found = unite(many, precision);
    Index compared = 0;
    for (Index i = 0; i < found.vertex_count(); ++i) {
      for (Index j = 0; j < expected.vertex_count(); ++j) {
        if (norm(found.xy()[i] - expected.xy()[j]) > 1e-12) continue;
        EXPECT_NEAR(found.z()[i], expected.z()[j], 1e-9);
        EXPECT_NEAR(found.m()[i], expected.m()[j], 1e-9);
        ++compared;
      }
    }
    EXPECT_GE(compared, expected.vertex_count() / 2);
  });
}

TEST(Overlay, ACornerWithinAnAreaTakesThatAreasHeight) {
  const Value roofs =
      wkt("GEOMETRYCOLLECTION Z(POLYGON Z((0 0 10,4 0 10,4 4 10,0 4 10,0 0 10)),"
          "POLYGON Z((4 0 20,8 0 20,8 4 20,4 4 20,4 0 20)),POLYGON Z((2 1 30,6 1 30,6 9 30,2 9 30,2 1 30)))");
  EXPECT_EQ(text(overlay(SetOperation::intersection, wkt("MULTIPOINT(3 2,3 5,5 2)"), roofs)),
            "MULTIPOINT Z ((3 2 10),(3 5 30),(5 2 20))");
  // On a surface that is no plane, the value stays within those of the rings, and nears that of an edge close by.
  const Value saddle = wkt("POLYGON Z((0 0 0,4 0 8,4 4 0,0 4 8,0 0 0))");
  const auto height_at = [&](XY p) { return overlay(SetOperation::intersection, saddle, make_point({}, {p})).z()[0]; };
  EXPECT_EQ(height_at({2, 2}), 4);
  EXPECT_NEAR(height_at({1, 1e-9}), 2, 1e-8);
  const Value vast = wkt("POLYGON Z((-1.7e308 -1.7e308 5,1.7e308 -1.7e308 5,0 1.7e308 5,-1.7e308 -1.7e308 5))");
  EXPECT_EQ(overlay(SetOperation::intersection, vast, wkt("POINT(1e308 -1.6e308)")).z()[0], 5);
}

TEST(Overlay, MergingKeepsWhatRunsStraightUp) {
  const auto merged = [](const char* lines) { return text(merge_lines(wkt(lines), false)); };
  const std::string goalpost = "LINESTRING Z (0 0 0,0 0 3,8 0 3,8 0 0)";
  EXPECT_EQ(merged("MULTILINESTRING Z((0 0 0,0 0 3,0 0 3,8 0 3,8 0 0))"), goalpost);
  EXPECT_EQ(merged("MULTILINESTRING Z((0 0 0,0 0 3),(0 0 3,8 0 3),(8 0 0,8 0 3),(5 5 5,5 5 5))"), goalpost);
  EXPECT_EQ(merged("MULTILINESTRING Z((0 0 0,1 1 1),(1 1 2,3 3 2,3 3 4))"),
            "LINESTRING Z (0 0 0,1 1 1,1 1 2,3 3 2,3 3 4)");
  EXPECT_EQ(merged("MULTILINESTRING M((0 0 0,1 1 1),(1 1 1,1 1 6),(1 1 6,2 2 7))"),
            "LINESTRING M (0 0 0,1 1 1,1 1 6,2 2 7)");
  EXPECT_EQ(merged("MULTILINESTRING Z((0 0 0,1 1 0),(1 1 0,2 2 0),(1 1 5,1 1 9))"),
            "MULTILINESTRING Z ((0 0 0,1 1 0,2 2 0),(1 1 5,1 1 9))");
  EXPECT_EQ(text(reduce_precision(wkt("LINESTRING Z(0 0.1 0,0 0.1 3,0.1 0 4,8 0 3,8 0 0)"), Precision::fixed(1))),
            goalpost);
}

TEST(Overlay, SubdividingDoesNotCreepAlongANotch) {
  const Value notched = wkt("POLYGON((0 0,90 100,92 100,1e-13 1e-13,100 100,100 0,0 0))");
  ASSERT_TRUE(is_valid(notched));
  int pieces = 0;
  for (const Geometry& piece : subdivide(notched, 5)) {
    EXPECT_LE(piece.vertex_count(), 5);
    ++pieces;
  }
  EXPECT_LT(pieces, 30);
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
    for (const Geometry& piece : subdivide(whole, 5)) {
      EXPECT_TRUE(is_valid(piece));
      EXPECT_TRUE(piece.vertex_count() <= 5 || area(piece) < size * size * 1e-14);
      pieces += area(piece);
    }
    EXPECT_NEAR(pieces, area(whole), size * size * 1e-12);
    if (b.dimension() > 0) {
      EXPECT_NEAR(area(split(whole, b)), area(whole), size * size * 1e-12);
    }
    ASSERT_FALSE(HasFailure()) << text(a) << "\n" << text(b);
  });
}

}  // namespace
}  // namespace spatial
