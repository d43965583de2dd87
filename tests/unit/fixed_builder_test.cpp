// Whatever is written in place has the bytes, or the refusal, that a Builder gives a vertex at a time.
#include <bit>
#include <cctype>
#include <cstring>
#include <functional>

#include "edit/edit.h"
#include "io/io.h"
#include "kernel/arc_bounds.h"
#include "kernel/point_scan.h"
#include "outcomes.h"
#include "structure/structure.h"

namespace spatial {
namespace {

GivenValue slowly_mapped(const Given& value, const Frame& frame, const std::function<Vertex(Vertex)>& move) {
  return rewrite_paths(value, frame, [&](const Part& /*atom*/, const Path& path, Builder& builder) {
    for (const Vertex vertex : path.vertices()) builder.add(move(vertex));
  });
}

TEST(PointScan, AddsThePointsAsIfInOrder) {
  for_each_case(2000, [](Random& random) {
    const auto ordinate = [&] { return random.one_in(3) ? rough_ordinate(random) : random.integer(0, 3); };
    Vector<XY> points(random.bits() % 9);
    Box box;
    for (XY& p : points) box.add(p = XY{ordinate(), -ordinate()});
    using Bits = std::array<std::uint64_t, 4>;
    EXPECT_EQ(std::bit_cast<Bits>(scan_points(points).box), std::bit_cast<Bits>(box));
    EXPECT_EQ(std::bit_cast<Bits>(Box::of(points)), std::bit_cast<Bits>(box));
    EXPECT_EQ(scan_points(points).is_finite, std::ranges::all_of(points, [](XY p) { return is_finite(p); }));
  });
}

TEST(ArcBounds, AreThoseOfExactUnitVectors) {
  for_each_case(4000, [](Random& random) {
    const double step = std::pow(10.0, random.real(-9, 0.7));
    const auto start = [&](int limit) {
      return random.one_in(3) ? 90.0 * random.integer(-1, 1) : random.real(-limit, limit);
    };
    Vector<XY> walk{{start(180), start(90)}};
    for (int n = random.integer(0, 70); n > 0; --n) {
      const XY move = random.one_in(2) ? random.point(-1, 1) : random.grid_point(2) - XY{1, 1};
      walk.push_back(walk.back() + move * step);
    }
    EXPECT_EQ(box_of_arcs_in_degrees(walk), box_of_arcs(unit_vectors(walk)));
  });
}

TEST(FixedBuilder, MapsVerticesIntoAnyFrame) {
  const std::array<std::function<Vertex(Vertex)>, 4> moves{
      [](Vertex v) { return v; }, [](Vertex v) { return Vertex{{v.xy.y, -v.xy.x}, v.m, v.z}; },
      [](Vertex v) { return Vertex{{v.z, v.xy.y}}; }, [](Vertex /*v*/) { return Vertex{}; }};
  for_each_case(1500, [&](Random& random) {
    const bool is_geodetic = random.one_in(4);
    const GivenValue value = any_value(random, is_geodetic);
    const Frame frame{wgs84_srid, random.one_in(2), random.one_in(2), is_geodetic};
    const auto& move = moves[random.bits() % moves.size()];
    EXPECT_SAME_OUTCOME(map_vertices(as_given(value), frame, move), slowly_mapped(value, frame, move));
  });
}

TEST(FixedBuilder, MakesAtomsOfEverySize) {
  for_each_case(4, [](Random& random) {
    for (std::size_t size = 0; size < 105; ++size) {
      const Frame frame{0, random.one_in(2), random.one_in(2), random.one_in(4)};
      Vector<Vertex> vertices(size);
      for (Vertex& vertex : vertices) vertex = {random.point(-9, 9), random.fraction(), random.fraction()};
      if (size > 0 && !random.one_in(5)) vertices.back().xy = vertices.front().xy;
      const auto fill = [&](Builder& builder) { builder.add(vertices); };
      for (const Type type : {Type::point, Type::line_string, Type::polygon, Type::triangle}) {
        EXPECT_SAME_OUTCOME(make_atom(frame, type, vertices), slowly_made(frame, type, fill, Tolerated::nothing));
      }
      const GivenValue line = slowly_made(frame, Type::line_string, fill);
      EXPECT_SAME_OUTCOME(as_multi_point(line), slowly_made(frame, Type::multi_point, [&](Builder& builder) {
                            for (const Vertex& vertex : vertices) builder.add_atom(Type::point, vertex);
                          }));
    }
  });
}

TEST(FixedBuilder, ServesEdits) {
  for_each_case(1500, [](Random& random) {
    const GivenValue value = any_value(random);
    const Frame frame = value.frame().with_ordinates(random.one_in(2), random.one_in(2));
    EXPECT_SAME_OUTCOME(with_ordinates(value, frame.has_z, frame.has_m, {{}, 7, 8}),
                        slowly_mapped(value, frame, [&](Vertex v) {
                          return Vertex{v.xy, value.has_z() ? v.z : 7, value.has_m() ? v.m : 8};
                        }));
    EXPECT_SAME_OUTCOME(swap_ordinates(value, "xy"), swap_ordinates(value, "YX"));
    EXPECT_SAME_OUTCOME(read_wkb_as_given(write_wkb(value, WkbDialect::extended)), as_given(value));
    EXPECT_SAME_OUTCOME(read_hex_wkb_as_given(write_hex_ewkb(value, std::endian::big)), as_given(value));
    if (!value.is_plain()) return;
    EXPECT_SAME_OUTCOME(reverse(value), rewrite_paths(value, value.frame(), [](const Part&, Path path, Builder& to) {
                          for (Index n = path.size(); n > 0; --n) to.add(path.vertex(n - 1));
                        }));
  });
}

// A tab after each number keeps the readers from their shortcuts.
TEST(PlainPairs, AreReadAsOtherPositionsAre) {
  const auto with_tabs = [](std::string_view text) {
    std::string spaced;
    for (const char c : text) {
      if (std::strchr(" ,])", c) != nullptr && std::isdigit(spaced.back()) != 0) spaced += '\t';
      spaced += c;
    }
    return spaced;
  };
  for_each_case(300, [&](Random& random) {
    const Value value = random_value(random, [&] { return random.real(-1, 1) * std::pow(10, random.integer(-1, 8)); });
    const Decimals decimals = random.integer(0, 20);
    const std::string wkt = write_wkt(value, decimals);
    const std::string json = write_geojson(value, {.decimals = decimals});
    EXPECT_SAME_OUTCOME(read_wkt_as_given(wkt), read_wkt_as_given(with_tabs(wkt)));
    EXPECT_SAME_OUTCOME(*read_geojson_as_given(json), *read_geojson_as_given(with_tabs(json)));
  });
}

TEST(FixedBuilder, ServesWrappingAndUnwrapping) {
  for_each_case(1500, [](Random& random) {
    const GivenValue value = any_value(random);
    if (!is_atom(value.type()) || value.is_empty()) return;
    const GivenValue multi = as_multi(value);
    EXPECT_SAME_OUTCOME(as_given(multi), slowly_made(value.frame(), multi_type(value.type()),
                                                     [&](Builder& builder) { builder.add_part(value.root()); }));
    EXPECT_SAME_OUTCOME(*member_at(multi, 1), as_given(value));
    if (dimension_of(value.type()) < 2) return;
    EXPECT_SAME_OUTCOME(*shell_of(value), slowly_made(value.frame(), Type::line_string,
                                                      [&](Builder& builder) { builder.add(value.path(0)); }));
  });
}

TEST(FixedBuilder, MovesFlatValuesAsThoseWithHeights) {
  for_each_case(1500, [](Random& random) {
    const GivenValue flat = with_ordinates(any_value(random, true), false, false);
    const auto factor = [&] {
      return std::array{0.0, -0.0, 1.0, random.real(-2, 2), random.one_in(9) ? 1e307 : 0}[random.bits() % 5];
    };
    const auto row = [&] { return Affine::Row{factor(), factor(), factor(), factor(), factor()}; };
    const Affine map{.x = row(), .y = row(), .origin = {{factor(), factor()}, factor()}};
    EXPECT_SAME_OUTCOME(apply(map, flat), with_ordinates(apply(map, with_ordinates(flat, true, false)), false, false));
  });
}

}  // namespace
}  // namespace spatial
