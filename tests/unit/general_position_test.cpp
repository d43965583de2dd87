// Whatever is made without the graph has the bytes that the graph gives.
#include "overlay/general_position.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "geometry/members.h"
#include "kernel/predicates.h"
#include "overlay/monotone_chains.h"
#include "shapes.h"
#include "wkt.h"

namespace spatial {
namespace {

constexpr std::array operations{SetOperation::intersection, SetOperation::union_, SetOperation::difference};

template <class Work>
void expect_as_by_graph(const Geometry& a, const Geometry& b, Work&& work) {
  const Value quick = work();
  tries_general_position = false;
  const Value slow = work();
  tries_general_position = true;
  EXPECT_TRUE(std::ranges::equal(quick.bytes(), slow.bytes()))
      << text(a) << "\n"
      << text(b) << "\ngave " << text(quick) << "\nnot  " << text(slow);
}

void check_all(const Geometry& a, const Geometry& b) {
  for (const SetOperation operation : operations) expect_as_by_graph(a, b, [&] { return overlay(operation, a, b); });
  const std::array both{a, b};
  expect_as_by_graph(a, b, [&] { return clip(a, exact_box(b)); });
  expect_as_by_graph(a, b, [&] { return unite(both); });
  expect_as_by_graph(a, b, [&] { return polygonize(both); });
  expect_as_by_graph(a, a, [&] { return unite(alone(a)); });
  expect_as_by_graph(a, a, [&] { return resolve(a); });
  expect_as_by_graph(a, a, [&] { return build_area(a); });
  expect_as_by_graph(a, a, [&] { return polygonize(alone(a)); });
  expect_as_by_graph(a, a, [&] { return node_lines(paths_as_lines(a)); });
}

// A closed path around a centre, either way round. Some cross themselves.
Vector<XY> random_ring(Random& random, XY centre, double radius) {
  const int count = random.one_in(4) ? random.integer(50, 250) : random.integer(3, 12);
  const double step = (random.one_in(2) ? 2 : -2) * std::numbers::pi / count;
  const double phase = random.real(0, 7);
  const double roughness = random.real(0, 0.9);
  const double shuffle = random.one_in(6) ? 1.5 : 0.4;
  Vector<XY> ring;
  for (int n = 0; n < count; ++n) {
    const double angle = phase + step * (n + random.real(-shuffle, shuffle));
    ring.push_back(centre + XY{std::cos(angle), std::sin(angle)} * radius * (1 - random.real(0, roughness)));
  }
  ring.push_back(ring.front());
  return ring;
}

// Its polygons may overlap or nest, and its holes may stray.
Value random_area(Random& random, const Frame& frame = {}) {
  const int count = random.one_in(3) ? random.integer(1, 3) : 0;
  Builder builder(frame);
  if (count > 0) builder.begin(random.one_in(4) ? Type::collection : Type::multi_polygon);
  for (int n = 0; n < std::max(count, 1); ++n) {
    const XY centre = random.point(-1, 1);
    const double radius = random.real(0.1, 2);
    builder.begin(Type::polygon);
    builder.add(random_ring(random, centre, radius));
    builder.end_path();
    if (random.one_in(5)) builder.add(random_ring(random, centre, radius * random.real(0.1, 0.6)));
    builder.end();
  }
  if (count > 0) builder.end();
  return builder.finish();
}

Value random_walk(Random& random) {
  Vector<XY> line{random.point(-1, 1)};
  double heading = random.real(0, 7);
  for (int n = random.integer(1, 90); n > 0; --n) {
    heading += random.real(-0.7, 0.7);
    line.push_back(line.back() + XY{std::cos(heading), std::sin(heading)} * 0.1);
  }
  return make_atom({}, Type::line_string, line);
}

Value strips(int count, double width) {
  Builder builder({});
  builder.begin(Type::multi_polygon);
  for (int n = 0; n < count; ++n) {
    const double x = 3 * n + 1.5;
    builder.add_atom(Type::polygon,
                     Vector<XY>{{x, 0}, {x + (n == 100 ? width : 1), 0}, {x + 1001, 1000}, {x + 1000, 1000}, {x, 0}});
  }
  builder.end();
  return builder.finish();
}

TEST(GeneralPosition, AreasComeOutAsFromTheGraph) {
  for_each_case(500, [](Random& random) {
    const Value a = random_area(random, {.srid = 4326, .has_z = random.one_in(20)});
    check_all(a, random_area(random, {.srid = 4326, .has_m = random.one_in(20)}));
  });
}

TEST(GeneralPosition, LinesComeOutAsFromTheGraph) {
  for_each_case(500, [](Random& random) {
    const Value a = random_walk(random);
    check_all(a, random_walk(random));
  });
}

TEST(GeneralPosition, ScatteredLinesEncloseWhatTheyDoInTheGraph) {
  for_each_case(150, [](Random& random) {
    Vector<Value> paths;
    for (int n = random.integer(3, 30); n > 0; --n) {
      const XY shift = random.point(0, 20);
      const Value path = random.one_in(6) ? make_atom({}, Type::line_string, random_ring(random, {}, random.real(1, 9)))
                                          : random_walk(random);
      paths.push_back(map_vertices(path, {}, [&](const Vertex& vertex) { return Vertex{vertex.xy + shift}; }));
    }
    const Value all = collection_of({}, paths);
    expect_as_by_graph(all, all, [&] { return polygonize(views_of(paths)); });
    expect_as_by_graph(all, all, [&] { return build_area(all); });
  });
}

// About one other seed in 20,000 meets the exception that overlay/general_position.h states.
TEST(GeneralPosition, NearMissesComeOutAsFromTheGraph) {
  for_each_case(3000, [](Random& random) {
    Shapes shapes(random);
    const Value a = random.one_in(2) ? shapes.any() : shapes.make(Type::polygon);
    const Value b = shapes.make(Type::polygon);
    if (!b.is_empty()) check_all(a, b);
  });
}

TEST(GeneralPosition, ResultsMeetTheirOwnInputsAsInTheGraph) {
  for_each_case(60, [](Random& random) {
    const Value a = random_area(random);
    const Value rest = overlay(SetOperation::difference, random_area(random), a);
    check_all(rest, a);
  });
}

TEST(GeneralPosition, RingsStartAlikeWhereAStrandLeavesTheWindowDownward) {
  for_each_case(300, [](Random& random) {
    // The teeth of a comb, some of which leave the box for lower ground.
    Vector<XY> ring;
    for (int n = 0; n < 70; ++n) ring.push_back({n * 1.0, n % 2 == 0 ? random.real(0, 9) : random.real(8, 12)});
    ring.insert(ring.end(), {{70, 20}, {0, 20}, ring.front()});
    if (random.one_in(2)) std::ranges::reverse(ring);
    const Value comb = make_atom({}, Type::polygon, ring);
    const double left = random.real(0, 60);
    expect_as_by_graph(comb, comb, [&] { return clip(comb, {{left, -1}, {left + 6, 10}}); });
  });
}

TEST(GeneralPosition, TakesLongPartsUnlessTheyOverlap) {
  const Value box =
      make_atom({}, Type::polygon, Vector<XY>{{600, 300}, {600, 700}, {1000, 700}, {1000, 300}, {600, 300}});
  for (const int count : {110, 200}) {
    for (const double width : {1, 7}) {
      const Value parts = strips(count, width);
      expect_as_by_graph(parts, box, [&] { return clip(parts, exact_box(box)); });
      EXPECT_EQ(overlay_in_general_position(SetOperation::intersection, parts, box, {}, Type::polygon).has_value(),
                width == 1);
    }
  }
}

TEST(MonotoneChains, FindWhatEveryPairShows) {
  for_each_case(600, [](Random& random) {
    Vector<XY> path = random_ring(random, {}, random.integer(2, 400));
    for (XY& p : path) p = {std::round(p.x), std::round(p.y)};
    if (random.one_in(2)) path.pop_back();
    const std::size_t count = path.size() - 1;
    bool is_simple = true;
    for (std::size_t i = 0; i < count; ++i) {
      is_simple &= path[i] != path[i + 1];
      for (std::size_t j = i + 1; j < count; ++j) {
        const bool are_joined = j == i + 1 || (i == 0 && j + 1 == count && path.front() == path.back());
        const Contact kind = contact({path[i], path[i + 1]}, {path[j], path[j + 1]});
        is_simple &= kind == (are_joined ? Contact::touch : Contact::none);
      }
    }
    const std::array paths{std::span<const XY>(path)};
    const std::optional<Flow> flow = for_each_contact(paths, stop_at_contact);
    EXPECT_TRUE(flow ? (flow == Flow::proceed) == is_simple : count > 20);
  });
}

}  // namespace
}  // namespace spatial
