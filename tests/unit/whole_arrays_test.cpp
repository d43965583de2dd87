// What works on whole arrays has the bytes that a Builder gives a vertex at a time.
#include <bit>
#include <cmath>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "edit/edit.h"
#include "extent/extent.h"
#include "geometry/gather.h"
#include "geometry/identity.h"
#include "geometry/relabel.h"
#include "kernel/grid.h"
#include "kernel/point_scan.h"
#include "kernel/separation.h"
#include "measure/measure.h"
#include "outcomes.h"
#include "simplify/simplify.h"
#include "structure/structure.h"

namespace spatial {
namespace {

Value any_finite_value(Random& random) { return plain(any_value(random, true)); }

bool is_line_or_polygon(const Part& atom) { return atom.type() == Type::line_string || atom.type() == Type::polygon; }

TEST(WholeArrays, AreBoundedAsIfInOrder) {
  for_each_case(2000, [](Random& random) {
    const int rarity = random.integer(2, 200);
    const double scale = std::array{1.0, 1e-44, 1e39, 1e308}[random.bits() % 4];
    const auto ordinate = [&] { return random.one_in(rarity) ? rough_ordinate(random) : random.real(-1, 1) * scale; };
    Vector<XY> path(1 + random.bits() % 50);
    for (XY& p : path) p = {ordinate(), ordinate()};
    const std::size_t segments = 1 + random.bits() % 21;
    const Instructions instructions = random.one_in(2) ? Instructions::baseline : Instructions::widest;
    const auto box_of = [](std::span<const XY> points) {
      Box box;
      for (const XY p : points) box.add(p);
      return box;
    };
    const bool all_finite = std::ranges::all_of(path, [](XY p) { return is_finite(p); });

    using BoxBits = std::array<std::uint64_t, 4>;
    EXPECT_EQ(std::bit_cast<BoxBits>(scan_points(path, instructions).box), std::bit_cast<BoxBits>(box_of(path)));
    EXPECT_EQ(scan_points(path, instructions).is_finite, all_finite);

    using FloatBits = std::array<std::uint32_t, 4>;
    const FloatBox before = random.one_in(2) ? FloatBox{} : round_outward(Box::of(random.point(-1, 1)));
    Vector<FloatBox> boxes(std::max<std::size_t>((path.size() + segments - 2) / segments, 1), before);
    EXPECT_EQ(add_boxes_of_runs(path, segments, boxes, instructions), all_finite);
    for (std::size_t n = 0; n < boxes.size(); ++n) {
      const std::span<const XY> rest = std::span(path).subspan(n * segments);
      FloatBox expected = before;
      expected.add(round_outward(box_of(rest.first(std::min(rest.size(), segments + 1)))));
      EXPECT_EQ(std::bit_cast<FloatBits>(boxes[n]), std::bit_cast<FloatBits>(expected));
    }
  });
}

TEST(WholeArrays, HaveTheBoxThatTheirOuterLeavesGive) {
  for_each_case(200, [](Random& random) {
    // Floats cannot tell most of these apart.
    const double centre = random.one_in(3) ? 0 : random.real(-9, 9);
    const double spread = std::pow(10.0, random.integer(-9, 40));
    const auto ordinate = [&] {
      return centre == 0 && random.one_in(50) ? std::copysign(0.0, random.real(-1, 1))
                                              : centre + random.fraction() * spread;
    };
    Builder builder(Frame{0, random.one_in(2), random.one_in(2)});
    builder.begin(Type::collection);
    for (int left = random.integer(400, 700); left > 0;) {
      const int size = random.one_in(2) ? 1 : random.integer(2, 300);
      builder.begin(size == 1 ? Type::point : Type::line_string);
      for (int n = 0; n < size; ++n, --left) builder.add(XY{ordinate(), -ordinate()});
      builder.end();
    }
    builder.end();
    const Value value = builder.finish();
    using Bits = std::array<std::uint64_t, 4>;
    EXPECT_EQ(std::bit_cast<Bits>(*box2d_of(value)), std::bit_cast<Bits>(Box::of(value.xy())));
  });
}

TEST(WholeArrays, HashAlikeOnEveryProcessor) {
  for_each_case(100, [](Random& random) {
    Bytes bytes(random.bits() % 3000);
    for (std::byte& byte : bytes) byte = static_cast<std::byte>(random.bits());
    const std::uint64_t seed = random.one_in(2) ? 0 : random.bits();
    EXPECT_EQ(hash_content(bytes, seed), XXH3_64bits_withSeed(bytes.data(), bytes.size(), seed));
  });
}

TEST(WholeArrays, AddLengthsInOrder) {
  for_each_case(500, [](Random& random) {
    Vector<XY> path(random.bits() % 9);
    for (XY& p : path) p = random.grid_point(2) * std::array{0.1, 0.1, 1e-200, 1e200}[random.bits() % 4];
    double sum = 0;
    for (std::size_t n = 1; n < path.size(); ++n) sum += norm(path[n] - path[n - 1]);
    EXPECT_EQ(length(path), sum);
  });
}

TEST(WholeArrays, MakeEmptyValues) {
  for (const Type type : all_types) {
    if (is_curved(type)) continue;
    for (const Frame frame : {Frame{}, Frame{3857, true, false}, Frame{wgs84_srid, true, true, true}}) {
      EXPECT_SAME_OUTCOME(make_empty(frame, type), slowly_made(frame, type, [](Builder& /*builder*/) {}));
    }
  }
}

TEST(WholeArrays, WrapParts) {
  for_each_case(1500, [](Random& random) {
    const std::array values{any_value(random), any_value(random)};
    Vector<Part> members;
    for (const GivenValue& value : values) {
      if (random.one_in(5)) members.push_back(value.root());
      for (const Part atom : value.atoms()) {
        if (members.empty() || atom.type() == members.front().type() || random.one_in(9)) members.push_back(atom);
      }
    }
    Type type = all_types[random.bits() % all_types.size()];
    if (is_atom(type)) type = Type::collection;
    if (random.one_in(2)) type = container_for(members, [](const Part& part) { return part.type(); });
    const Frame frame{0, random.one_in(2), random.one_in(2)};
    EXPECT_SAME_OUTCOME(wrap_parts(frame, type, members), slowly_made(frame, type, [&](Builder& builder) {
                          for (const Part& member : members) builder.add_part(member);
                        }));
  });
}

TEST(WholeArrays, CutCorners) {
  for_each_case(300, [](Random& random) {
    const Value value = any_finite_value(random);
    const int rounds = random.integer(1, 3);
    const bool keep_ring_starts = random.one_in(2);
    const auto cut = [&](const Part& atom, const Path& path, Builder& builder) {
      Vector<Vertex> from = vertices_of(path);
      for (int round = 0; round < rounds && is_line_or_polygon(atom); ++round) {
        Vector<Vertex> to;
        for (std::size_t n = 1; n < from.size(); ++n) {
          for (const double fraction : {0.25, 0.75}) to.push_back(interpolate(from[n - 1], from[n], fraction));
        }
        if (keep_ring_starts || atom.type() == Type::line_string) {
          to.front() = from.front();
          to.back() = from.back();
        } else {
          to.push_back(to.front());
        }
        from = to;
      }
      for (const Vertex& vertex : from) builder.add(vertex);
    };
    EXPECT_SAME_OUTCOME(smooth(value, rounds, keep_ring_starts), rewrite_paths(value, value.frame(), cut));
  });
}

TEST(WholeArrays, DivideSegments) {
  for_each_case(300, [](Random& random) {
    const Value value = any_finite_value(random);
    const double longest = random.real(20, 250);
    const auto divide = [&](const Part& atom, const Path& path, Builder& builder) {
      builder.add(path.vertex(0));
      for (Index n = 1; n < path.size(); ++n) {
        const double pieces = is_line_or_polygon(atom) ? std::ceil(norm(path.xy()[n] - path.xy()[n - 1]) / longest) : 1;
        for (int k = 1; k < pieces; ++k) builder.add(interpolate(path.vertex(n - 1), path.vertex(n), k / pieces));
        builder.add(path.vertex(n));
      }
    };
    EXPECT_SAME_OUTCOME(segmentize(value, longest), rewrite_paths(value, value.frame(), divide));
  });
}

TEST(WholeArrays, SnapEachOrdinateByItself) {
  for_each_case(2000, [](Random& random) {
    const auto any = [&] {
      return std::array{-0.0, 0.5, -2.5, 0x1p52 - 0.5, 0x1p52 + 1, 1.7e308, random.real(-9, 9)}[random.bits() % 7];
    };
    const auto any_size = [&] { return std::array{0.0, 1.0, 0.1, 0.3, 1e308, random.fraction()}[random.bits() % 6]; };
    const auto snap = [](double value, double origin, double size) {
      if (size == 0) return value;
      const double cells = std::rint(Grid(size).to_cells(value - origin));
      const double snapped = origin + Grid(size).from_cells(cells);
      return std::abs(cells) < 0x1p53 && std::isfinite(snapped) ? snapped : value;
    };
    const Frame frame{0, random.one_in(2), random.one_in(2)};
    const Vertex v{{any(), any()}, any(), any()};
    const Vertex origin = random.one_in(2) ? Vertex{} : Vertex{{any(), any()}, any(), any()};
    const Vertex size{{any_size(), any_size()}, any_size(), any_size()};
    const Vertex snapped{{snap(v.xy.x, origin.xy.x, size.xy.x), snap(v.xy.y, origin.xy.y, size.xy.y)},
                         snap(v.z, origin.z, size.z),
                         snap(v.m, origin.m, size.m)};
    EXPECT_SAME_OUTCOME(snap_to_grid(make_point(frame, v), origin, size), make_point(frame, snapped));
  });
}

TEST(Loan, SharesOnlyTheLentBytesAndNeverWritesToThem) {
  const Value lent = make_point({}, {{1, 2}});
  const Value other = make_point({}, {{1, 2}});
  const auto is_shared = [](const Value& value) { return unchanged(value).bytes().data() == value.bytes().data(); };
  EXPECT_FALSE(is_shared(lent));
  const Loan loan(lent);
  EXPECT_TRUE(is_shared(lent));
  EXPECT_FALSE(is_shared(other));
  EXPECT_EQ(relabelled(unchanged(lent), 3857).srid(), 3857);
  EXPECT_EQ(Given(lent.bytes()).srid(), unknown_srid);
  const ValueSource lasting(exact_blocks);
  EXPECT_FALSE(is_shared(lent));
}

}  // namespace
}  // namespace spatial
