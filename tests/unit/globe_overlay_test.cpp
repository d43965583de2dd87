// Overlay and repair on the globe.
#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numbers>
#include <utility>
#include <vector>

#include "arrangement/noder.h"
#include "arrangement/seams.h"
#include "geometry/gather.h"
#include "globe/globe.h"
#include "globe_area.h"
#include "globe_set.h"
#include "globe_shapes.h"
#include "overlay_checks.h"

namespace spatial {
namespace {

using oracle::GlobeEdge;
using oracle::GlobeSet;

constexpr double pi = std::numbers::pi;

Value geography(std::string_view wkt_text) { return globe::to_geodetic(wkt(wkt_text), 4326); }

double steradians(const Geometry& areas) { return globe::area(areas, globe::Spheroid(1, 0)); }

bool is_near(const GlobeEdge& edge, XYZ p, double reach) {
  if (norm(p - edge.a.unit) <= reach || norm(p - edge.b.unit) <= reach) return true;
  const XYZ pole = edge.normal.unit;
  return !edge.is_point() && std::abs(dot(pole, p)) <= reach && dot(cross(pole, edge.a.unit), p - edge.a.unit) > 0 &&
         dot(cross(pole, edge.b.unit), p - edge.b.unit) < 0;
}

void expect_sound(const Geometry& result) {
  EXPECT_TRUE(result.is_geodetic());
  EXPECT_TRUE(is_valid(result));
  for (const Path path : result.paths()) {
    const Vector<globe::Position> positions = globe::positions_of(path.xy());
    for (Index n = 1; n < path.size(); ++n) EXPECT_FALSE((globe::Arc{positions[n - 1], positions[n]}.is_half_turn()));
  }
}

// What an operation should give, where the first operand is the union of all inputs but the last.
class Expected {
 public:
  // Edges may move by `reach` radians.
  Expected(SetOperation operation, std::span<const Geometry> inputs, double reach)
      : operation_(operation), inputs_(inputs), reach_(reach) {
    for (const Geometry& input : inputs) {
      const std::vector<GlobeEdge>& edges = sets_.emplace_back(input).edges();
      edges_.insert(edges_.end(), edges.begin(), edges.end());
    }
  }

  void check_at_points(const Geometry& result, GlobeShapes& shapes, Random& random) const {
    for (int n = 0; n < 4; ++n) {
      XYZ between;
      for (int corner = 0; corner < 3; ++corner) between = between + unit_vector(shapes.point()) * random.fraction();
      const XY point = n == 0 ? XY{random.real(-180, 180), random.real(-90, 90)} : degrees_of(between);
      if (edges_near(unit_vector(point)) > 0) continue;
      EXPECT_EQ(locate(result, point) != Location::exterior, holds(point)) << concat("at ", point);
    }
  }

  // At a point of each line's edge, and at each point, that nothing else comes near.
  void check_lines(const Geometry& result, Random& random) const {
    for (std::size_t owner = 0; owner < sets_.size(); ++owner) {
      for (const GlobeEdge& edge : sets_[owner].edges()) {
        const double angle = angle_between(edge.a.unit, edge.b.unit) * random.fraction();
        const XYZ p = edge.a.unit * std::cos(angle) + cross(edge.normal.unit, edge.a.unit) * std::sin(angle);
        if (edge.dimension == 2 || edges_near(p, 4) != 1) continue;
        const Value point = make_point(GlobeShapes::frame, {degrees_of(p)});
        const bool is_kept = locate(result, degrees_of(p)) != Location::exterior || comes_near(result, p);
        const XYZ aside = edge.is_point() ? normalized(cross(p, {3, 5, 7})) : edge.normal.unit;
        EXPECT_EQ(is_kept, holds(degrees_of(p), owner) || holds(degrees_of(p + aside * reach_)))
            << "on a line at " << text(point);
      }
    }
  }

  void check_area(const Geometry& result) const {
    std::vector<GlobeSet> areas;
    for (const Geometry& input : inputs_) areas.emplace_back(atoms_of_dimension(input, 2));
    double length = 0;
    for (const GlobeEdge& edge : edges_) length += angle_between(edge.a.unit, edge.b.unit);
    const double expected = oracle::Lunes(edges_).area(
        [&](XY point) { return decide([&](std::size_t n) { return areas[n].locate(point) == Location::interior; }); });
    double found = 0;
    for (const Part atom : result.atoms()) {
      for (Index n = 0; n < atom.paths().size() && atom.type() == Type::polygon; ++n) {
        const GlobeSet ring(make_atom(result.frame(), Type::polygon, atom.paths()[n]));
        const double area =
            oracle::Lunes(ring.edges()).area([&](XY p) { return ring.locate(p) == Location::interior; });
        found += n == 0 ? area : -area;
      }
    }
    EXPECT_NEAR(found, expected, (length + expected) * reach_);
  }

 private:
  bool holds(XY point, std::size_t known_to_hold = no_index) const {
    return decide([&](std::size_t n) { return n == known_to_hold || sets_[n].locate(point) != Location::exterior; });
  }

  bool decide(const std::function<bool(std::size_t)>& in) const {
    bool in_first = false;
    for (std::size_t n = 0; n + 1 < sets_.size(); ++n) in_first = in_first || in(n);
    return applies(operation_, in_first, in(sets_.size() - 1));
  }

  long edges_near(XYZ p, double reaches = 1) const {
    return std::ranges::count_if(edges_, [&](const GlobeEdge& edge) { return is_near(edge, p, reaches * reach_); });
  }

  bool comes_near(const Geometry& result, XYZ p) const {
    for (const Path path : result.paths()) {
      const GlobeSet set(make_atom(result.frame(), path.size() == 1 ? Type::point : Type::line_string, path));
      if (std::ranges::any_of(set.edges(), [&](const GlobeEdge& edge) { return is_near(edge, p, reach_); }))
        return true;
    }
    return false;
  }

  SetOperation operation_;
  std::span<const Geometry> inputs_;
  double reach_;
  std::vector<GlobeSet> sets_;
  std::vector<GlobeEdge> edges_;
};

// In radians, and about 0.4 micrometres: 128 ulps of 180 degrees.
constexpr double usual_reach = 0x1p-44;

Value any_shape(GlobeShapes& shapes, Random& random) {
  return random.one_in(2) ? shapes.make(Type::polygon) : shapes.any();
}

// The slow checks run on one case in `slow_share`.
void check_pair(Random& random, double reach, int slow_share) {
  GlobeShapes shapes(random);
  const Value a = random.one_in(40) ? globe::whole_globe(GlobeShapes::frame) : any_shape(shapes, random);
  const Value b = any_shape(shapes, random);
  const auto operation = static_cast<SetOperation>(random.integer(0, 3));
  const Value result = overlay(operation, a, b);
  const std::array<Geometry, 2> inputs{a, b};
  const Expected expected(operation, inputs, reach);
  expect_sound(result);
  expected.check_at_points(result, shapes, random);
  if (random.one_in(slow_share)) {
    expected.check_area(result);
    expected.check_lines(result, random);
  }
  EXPECT_FALSE(testing::Test::HasFailure()) << describe(operation, inputs, {}, result);
}

TEST(GlobeOverlay, MatchesTheOracle) {
  const auto slow_share = static_cast<int>(setting("SLOW_SHARE", 4));
  for_each_case(1500, [&](Random& random) { check_pair(random, usual_reach, slow_share); });
}

TEST(GlobeOverlay, MatchesTheOracleAfterTheLastResort) {
  const int usual = std::exchange(max_noding_rounds, 0);
  for_each_case(200, [](Random& random) { check_pair(random, 0x1p-36, 4); });
  max_noding_rounds = usual;
}

// From 12 polygons on, a union may go by levels.
TEST(GlobeOverlay, UnitesMany) {
  for_each_case(40, [](Random& random) {
    GlobeShapes shapes(random);
    Vector<Value> inputs;
    for (int n = random.integer(1, 30); n > 0; --n) inputs.push_back(any_shape(shapes, random));
    const Vector<Geometry> views = views_of(inputs);
    const Value result = unite(views);
    expect_sound(result);
    const Expected expected(SetOperation::union_, views, usual_reach);
    for (int n = 0; n < 8; ++n) expected.check_at_points(result, shapes, random);
    EXPECT_FALSE(testing::Test::HasFailure()) << describe(SetOperation::union_, views, {}, result);
  });
}

// Over a kilometre, a measure that is linear in degrees is as good as linear along arcs.
TEST(GlobeOverlay, CarriesZAndMAtEverySize) {
  const auto field = [](XY p) { return 1000 * (std::remainder(p.x - 180, 360) + 2 * p.y); };
  for_each_case(30, [&](Random& random) {
    Vector<Value> inputs;
    for (int n = random.integer(2, 40); n > 0; --n) {
      Vector<Vertex> ring;
      for (int corner = 0; corner < 3; ++corner) {
        const XY p{std::remainder(180 + random.real(-0.01, 0.01), 360), random.real(-0.01, 0.01)};
        ring.push_back({p, 7, field(p)});
      }
      ring.push_back(ring.front());
      inputs.push_back(make_atom({4326, true, true, true}, Type::polygon, ring));
    }
    const Value flat = extract(inputs[1].root(), GlobeShapes::frame);
    for (const Value& result : {unite(views_of(inputs)), overlay(SetOperation::intersection, flat, inputs[0])}) {
      ASSERT_TRUE(result.has_z() && result.has_m());
      for (Index n = 0; n < result.vertex_count(); ++n) {
        EXPECT_EQ(result.z()[n], 7);
        EXPECT_NEAR(result.m()[n], field(result.xy()[n]), 1e-5);
      }
    }
  });
}

TEST(GlobeOverlay, RepairsAnything) {
  for_each_case(600, [](Random& random) {
    GlobeShapes shapes(random);
    const Value input = random.one_in(2) ? shapes.make(Type::multi_polygon) : any_shape(shapes, random);
    const RepairOptions options{random.one_in(2) ? RepairMethod::linework : RepairMethod::structure, random.one_in(2)};
    const Value repaired = make_valid(input, options);
    expect_sound(repaired);
    for (const XY vertex : input.xy()) {
      if (options.method == RepairMethod::linework) {
        EXPECT_NE(locate(repaired, vertex), Location::exterior);
      }
    }
    EXPECT_FALSE(testing::Test::HasFailure()) << text(input) << "\ngave " << text(repaired);
  });
}

TEST(GlobeOverlay, NestsRingsAroundEveryAxis) {
  const globe::Spheroid sphere(1, 0);
  for (const XY centre : {XY{0, 90}, XY{180, 0}, XY{-90, 0}, XY{33, -44}}) {
    Value target = make_empty(GlobeShapes::frame, Type::polygon);
    double expected = 0;
    for (int ring = 12; ring > 0; --ring) {
      const Value disc = globe::buffer(make_point(GlobeShapes::frame, {centre}), ring * 0.25, {}, sphere);
      target = overlay(SetOperation::symmetric_difference, target, disc);
      expected += ring % 2 == 0 ? steradians(disc) : -steradians(disc);
    }
    expect_sound(target);
    EXPECT_NEAR(steradians(target), expected, 1e-12);
  }
}

TEST(GlobeOverlay, CutsOnlyWhatHasNoShell) {
  const Value world = globe::whole_globe(GlobeShapes::frame);
  EXPECT_NEAR(steradians(world), 4 * pi, 1e-14);
  const Value caps = geography(
      "MULTIPOLYGON(((10 30,130 30,-110 30,10 30),(10 80,130 80,-110 80,10 80)),((10 -30,130 -30,-110 -30,10 -30)))");
  const Value rest = overlay(SetOperation::difference, world, caps);
  EXPECT_EQ(rest.type(), Type::collection);
  EXPECT_EQ(rest.atom_count(), 5);  // The band in four, and the hole around the pole whole.
  EXPECT_NEAR(steradians(rest) + steradians(caps), 4 * pi, 1e-13);
  EXPECT_EQ(overlay(SetOperation::difference, world, rest).type(), Type::multi_polygon);

  // Which side a ring along the equator encloses depends on its direction, so a hemisphere comes in pieces too.
  const Value north = unite(alone(geography("POLYGON((0 0,120 0,-120 0,0 0))")));
  EXPECT_EQ(north.type(), Type::collection);
  EXPECT_EQ(locate(north, {45, 45}), Location::interior);
  EXPECT_EQ(locate(north, {45, -45}), Location::exterior);
}

TEST(GlobeOverlay, GivesSeamsTheHeightsOfTheirArea) {
  const Value world = map_vertices(globe::whole_globe(GlobeShapes::frame), {4326, true, false, true},
                                   [](const Vertex& vertex) { return Vertex{vertex.xy, 5}; });
  const Value island = geography("POLYGON((10 10,20 10,20 20,10 10))");
  for (const Value& result : {unite(alone(world)), overlay(SetOperation::difference, world, island)}) {
    EXPECT_NEAR(steradians(result), 4 * pi, 0.02);
    EXPECT_EQ(std::ranges::count(result.z(), 5), result.vertex_count());
  }
}

TEST(GlobeOverlay, TakesAShapeWithinALargeAreaAsItIs) {
  const Value route = geography("LINESTRING Z(179 1 3,-179 2 4)");
  for (const int segments : {2, 64}) {
    const Value sea = globe::buffer(geography("POINT(180 0)"), 1e6, {segments}, globe::Spheroid::wgs84());
    EXPECT_EQ(text(overlay(SetOperation::intersection, sea, route)), text(route));
    EXPECT_EQ(text(overlay(SetOperation::intersection, route, sea)), text(route));
  }
}

}  // namespace
}  // namespace spatial
