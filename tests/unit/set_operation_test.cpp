// Set operations on figures whose crossings are all exact, so that every point, height and measure has one right value.
#include <algorithm>
#include <array>
#include <bitset>
#include <optional>
#include <vector>

#include "overlay/overlay.h"
#include "overlay_checks.h"

namespace spatial {
namespace {

constexpr int board = 8;
constexpr std::array<XY, 8> compass{{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

// Draws between even points, along the axes and the diagonals. So edges meet only at whole points with an even sum.
class Figures {
 public:
  Figures(Random& random, int size) : random_(random), size_(size) {}

  Value make(Type type) {
    Builder builder({});
    add(builder, type);
    return builder.finish();
  }

  Value any() {
    constexpr std::array types{Type::multi_point, Type::line_string,   Type::multi_line_string, Type::polygon,
                               Type::polygon,     Type::multi_polygon, Type::collection,        Type::collection};
    return make(types[random_.integer(0, types.size() - 1)]);
  }

 private:
  XY point() { return random_.grid_point(size_ / 2) * 2; }

  // By way of the diagonal.
  static void go(Vector<XY>& path, XY to) {
    const XY way = to - path.back();
    const double slant = std::min(std::abs(way.x), std::abs(way.y));
    path.insert(path.end(), {path.back() + XY{std::copysign(slant, way.x), std::copysign(slant, way.y)}, to});
  }

  void add_path(Builder& builder, int stops, bool closes) {
    Vector<XY> path{point()};
    for (int n = 0; n < stops; ++n) go(path, point());
    if (closes) go(path, path.front());
    builder.add(path);
    builder.end_path();
  }

  void add(Builder& builder, Type type) {
    builder.begin(type);
    if (random_.one_in(30)) {
      // Left empty.
    } else if (type == Type::point) {
      builder.add(point());
    } else if (type == Type::line_string) {
      add_path(builder, random_.integer(1, 2), false);
    } else if (type == Type::polygon) {
      for (int n = random_.one_in(5) ? 2 : 1; n > 0; --n) add_path(builder, random_.integer(1, 2), true);
    } else {
      for (int n = random_.integer(1, 3); n > 0; --n) {
        add(builder, type == Type::collection ? type_of_dimension(random_.integer(0, 2)) : atom_type(type));
      }
    }
    builder.end();
  }

  Random& random_;
  int size_;
};

// What a set holds around one node: eight rays and the sectors after them in turn, then the node itself.
using Rosette = std::bitset<17>;

Rosette closure(Rosette rosette) {
  for (std::size_t ray = 0; ray < 16; ray += 2)
    rosette[ray] = rosette[ray] || rosette[ray + 1] || rosette[(ray + 15) % 16];
  rosette[16] = rosette.any();
  return rosette;
}

// An input as an operation reads it.
class Reading {
 public:
  Reading(const Geometry& geometry, bool with_collapses) : set_(geometry) {
    for (Index number = 0; number < geometry.path_count(); ++number) {
      const std::span<const XY> xy = geometry.path(number).xy();
      const int dimension = geometry.path_dimension(number);
      if (dimension == 0) thin_.push_back({xy[0], xy[0]});
      for (std::size_t n = 1; n < xy.size(); ++n) {
        paths_.push_back({xy[n - 1], xy[n]});
        if (dimension == 1 || with_collapses) thin_.push_back(paths_.back());
      }
    }
  }

  // Adds what it holds to `known`.
  Rosette around(XY node, Rosette known = {}) const {
    const Point centre(node);
    for (std::size_t n = 0; n < 8; ++n) {
      const XY next = compass[(n + 1) % 8];
      known[2 * n + 1] = known[2 * n + 1] || set_.has_area_at(centre, compass[n] + next, next);
    }
    known = closure(known);
    for (std::size_t n = 0; n < 8; ++n) known[2 * n] = known[2 * n] || is_on(thin_, node + compass[n] * 0.5);
    known[16] = known.any() || is_on(thin_, centre);
    return known;
  }

  bool has_path_at(XY p) const { return is_on(paths_, p); }
  bool has_path_or_point_at(XY p) const { return is_on(set_.edges(), p); }

 private:
  static bool is_on(const std::vector<oracle::Edge>& edges, const Point& p) {
    return std::any_of(edges.begin(), edges.end(), [&](const auto& edge) { return lies_on(p, edge.a, edge.b); });
  }

  PointSet set_;
  std::vector<oracle::Edge> paths_;
  std::vector<oracle::Edge> thin_;
};

// Each input has planes of its own.
Vertex on_planes_of(std::size_t input, XY p) {
  const auto n = static_cast<double>(input);
  return {p, p.x * (n + 1) - p.y + 100 * n, p.y * (n + 2) + p.x - 50 * n};
}

Value lifted(const Geometry& flat, std::size_t input, const Frame& frame) {
  return map_vertices(flat, frame, [&](const Vertex& v) { return on_planes_of(input, v.xy); });
}

class ExactCase {
 public:
  ExactCase(SetOperation operation, std::span<const Geometry> inputs, const Precision& precision)
      : operation_(operation), inputs_(inputs), precision_(precision) {
    for (const Geometry& input : inputs) {
      readings_.emplace_back(input, operation == SetOperation::intersection || !precision.is_full());
    }
  }

  void check(const Geometry& result) const {
    expect_well_formed(result, precision_);
    for (const auto has : {&Frame::has_z, &Frame::has_m}) {
      const std::optional<bool> expected = must_have(has, operation_, inputs_);
      EXPECT_EQ(result.frame().*has, expected ? *expected : lies_on_inputs_with(has, result));
    }
    const Reading found(result, true);
    for (int x = 0; x <= board; ++x) {
      for (int y = x % 2; y <= board; y += 2) {
        const XY node{static_cast<double>(x), static_cast<double>(y)};
        EXPECT_EQ(found.around(node), truth_around(node)) << "at " << x << " " << y;
      }
    }
    for (const Path path : result.paths()) {
      for (const Vertex vertex : path.vertices()) {
        if (result.has_z()) check_ordinate(vertex, path.size() == 1, &Vertex::z, &Frame::has_z);
        if (result.has_m()) check_ordinate(vertex, path.size() == 1, &Vertex::m, &Frame::has_m);
      }
    }
    if (testing::Test::HasFailure()) ADD_FAILURE() << describe(operation_, inputs_, precision_, result);
  }

 private:
  Rosette truth_around(XY node) const {
    Rosette truth;
    if (operation_ == SetOperation::union_) {
      for (const Reading& reading : readings_) truth = reading.around(node, truth);
      return truth;
    }
    const Rosette a = readings_[0].around(node);
    const Rosette b = readings_[1].around(node);
    for (std::size_t n = 0; n < truth.size(); ++n) truth[n] = applies(operation_, a[n], b[n]);
    return closure(truth);
  }

  static bool gives_value(const Reading& input, XY vertex, bool is_point) {
    return is_point ? input.has_path_or_point_at(vertex) && input.around(vertex).any() : input.has_path_at(vertex);
  }

  bool lies_on_inputs_with(bool Frame::* has, const Geometry& result) const {
    for (const Path path : result.paths()) {
      for (const XY vertex : path.xy()) {
        bool is_given = false;
        for (std::size_t n = 0; n < inputs_.size() && !is_given; ++n) {
          is_given = inputs_[n].frame().*has && gives_value(readings_[n], vertex, path.size() == 1);
        }
        if (!is_given) return false;
      }
    }
    return true;
  }

  void check_ordinate(const Vertex& vertex, bool is_point, double Vertex::* ordinate, bool Frame::* has) const {
    const auto first_where = [&](auto&& is_there) -> std::optional<std::size_t> {
      for (std::size_t n = 0; n < inputs_.size(); ++n) {
        if (inputs_[n].frame().*has && is_there(readings_[n])) return n;
      }
      return std::nullopt;
    };
    std::optional<std::size_t> giver =
        first_where([&](const Reading& input) { return gives_value(input, vertex.xy, is_point); });
    if (!giver) giver = first_where([&](const Reading& input) { return input.around(vertex.xy).any(); });
    ASSERT_TRUE(giver);
    EXPECT_NEAR(vertex.*ordinate, on_planes_of(*giver, vertex.xy).*ordinate, 1e-9) << "at " << concat(vertex.xy);
  }

  SetOperation operation_;
  std::span<const Geometry> inputs_;
  Precision precision_;
  std::vector<Reading> readings_;
};

// None of these moves a node, or bends an edge through one.
Precision harmless_precision(Random& random) {
  const std::array choices{Precision(), Precision(), Precision::single(), Precision::fixed(1), Precision::fixed(0.1)};
  return choices[random.integer(0, choices.size() - 1)];
}

TEST(SetOperations, GiveExactlyTheTrueSetAndOrdinates) {
  for_each_case(400, [](Random& random) {
    Vector<Value> inputs;
    for (std::size_t n = 0; n < 2; ++n) {
      const Value figure = Figures(random, 2 * random.integer(2, board / 2)).any();
      const Frame frame = random_ordinates(random);
      inputs.push_back(random.one_in(3) ? lifted(with_tree(figure), n, frame) : lifted(figure, n, frame));
    }
    const auto operation = static_cast<SetOperation>(random.integer(0, 3));
    const Precision precision = harmless_precision(random);
    ExactCase(operation, views_of(inputs), precision).check(overlay(operation, inputs[0], inputs[1], precision));
  });
}

// Most lie in one corner, where they go by levels from a dozen on, and leave the others room to show.
TEST(SetOperations, AUnionFollowsTheSameRulesAtEverySize) {
  std::size_t count = 0;
  for_each_case(100, [&](Random& random) {
    const Frame frame = random_ordinates(random);
    Vector<Value> inputs;
    for (std::size_t n = 0; n <= count % 100; ++n) {
      const Value figure = random.one_in(6) ? Figures(random, board).any() : Figures(random, 4).make(Type::polygon);
      inputs.push_back(lifted(figure, n, random.one_in(200) ? random_ordinates(random) : frame));
    }
    ++count;
    const Precision precision = harmless_precision(random);
    ExactCase(SetOperation::union_, views_of(inputs), precision).check(unite(views_of(inputs), precision));
  });
}

TEST(SetOperations, HiddenFlatInputsCostAUnionNoHeights) {
  const Value roof = wkt("POLYGON Z ((0 0 0,0 10 20,10 0 10,0 0 0))");
  for (const char* hidden : {"POINT(1 1)", "POLYGON((1 1,1 3,3 3,1 1))"}) {
    const Value flat = wkt(hidden);
    for (const std::size_t count : {1, 40}) {
      Vector<Geometry> inputs(count, flat);
      inputs.push_back(roof);
      EXPECT_EQ(text(unite(inputs)), text(roof));
    }
  }
}

TEST(SetOperations, ClippingAndCuttingKeepEveryOrdinate) {
  for_each_case(500, [](Random& random) {
    const Value input = lifted(Figures(random, board).any(), 1, random_ordinates(random));
    const auto check = [&](const Geometry& piece) {
      EXPECT_EQ(piece.frame(), input.frame()) << text(input);
      for (Index n = 0; n < piece.vertex_count(); ++n) {
        const Vertex truth = on_planes_of(1, piece.xy()[n]);
        EXPECT_NEAR(piece.vertex(n).z, input.has_z() ? truth.z : 0, 1e-9) << text(input);
        EXPECT_NEAR(piece.vertex(n).m, input.has_m() ? truth.m : 0, 1e-9) << text(input);
      }
    };
    const Box box = Box::of(Segment{random.point(0, board), random.grid_point(board)});
    check(clip(input, box));
    check(clip(lifted(with_tree(input), 1, input.frame()), box));
    for (const Geometry& piece : subdivide(input, 5)) check(piece);
    const std::array blade{XY{-1, 3}, random.point(0, board), XY{board + 1, 5}};
    if (!input.has_points()) check(split(input, make_atom({}, Type::line_string, blade)));
  });
}

}  // namespace
}  // namespace spatial
