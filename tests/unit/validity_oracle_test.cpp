// Validity against the standard's definition, by brute force in rationals.
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <string_view>
#include <vector>

#include "point_set.h"
#include "shapes.h"
#include "validity/sweep.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

using oracle::Edge;
using oracle::Point;
using Edges = std::vector<Edge>;

// Those of some length.
template <class Paths>
Edges edges_of(const Paths& paths) {
  Edges edges;
  for (const Path path : paths) {
    for (Index n = 1; n < path.size(); ++n) {
      if (path.xy()[n - 1] != path.xy()[n]) edges.push_back({path.xy()[n - 1], path.xy()[n]});
    }
  }
  return edges;
}

// For a point on none of the rings.
bool encloses(const Edges& rings, const Point& p) {
  const auto crosses_ray = [&](const Edge& edge) {
    return (edge.a.y > p.y) != (edge.b.y > p.y) && (side(edge.a, edge.b, p) > 0) == (edge.b.y > p.y);
  };
  return std::count_if(rings.begin(), rings.end(), crosses_ray) % 2 == 1;
}

// A piece between nodes lies wholly inside or outside any other rings, so its middle speaks for it.
std::vector<Point> middles_of(const Edges& edges, const std::vector<Point>& nodes) {
  std::vector<Point> middles;
  for (const auto& [a, b] : pieces_of(edges, nodes)) middles.push_back((a + b) * oracle::Rational(1, 2));
  return middles;
}

// A closed walk that comes to no node twice has as many nodes as pieces, and then no piece is less than an edge.
bool is_simple_ring(const Edges& ring) {
  const std::vector<Point> nodes = nodes_of(ring);
  return ring.size() >= 3 && nodes.size() == ring.size() && pieces_of(ring, nodes).size() == ring.size();
}

// By Euler's formula: each piece that joins what is joined already closes one.
std::size_t count_bounded_faces(const Edges& edges) {
  const std::vector<Point> nodes = nodes_of(edges);
  std::map<Point, std::size_t> parts;
  for (const Point& node : nodes) parts.emplace(node, parts.size());
  std::size_t faces = 0;
  for (const auto& [a, b] : pieces_of(edges, nodes)) {
    const std::size_t kept = parts[a];
    const std::size_t joined = parts[b];
    faces += kept == joined ? 1 : 0;
    for (auto& [node, part] : parts) part = part == joined ? kept : part;
  }
  return faces;
}

// Its rings share no piece.
bool is_valid_polygon(const Part& polygon, const std::vector<Point>& nodes) {
  std::vector<Edges> rings;
  for (const Path ring : polygon.paths()) rings.push_back(edges_of(std::array{ring}));
  if (!std::all_of(rings.begin(), rings.end(), is_simple_ring)) return false;
  for (std::size_t hole = 1; hole < rings.size(); ++hole) {
    for (const Point& p : middles_of(rings[hole], nodes)) {
      for (std::size_t other = 0; other < rings.size(); ++other) {
        if (other != hole && encloses(rings[other], p) != (other == 0)) return false;
      }
    }
  }
  // The interior is one face, and each hole another.
  return count_bounded_faces(edges_of(polygon.paths())) == rings.size();
}

bool are_valid_areas(const Part& areas) {
  const Edges edges = edges_of(areas.paths());
  const std::vector<Point> nodes = nodes_of(edges);
  const std::vector<Point> middles = middles_of(edges, nodes);
  if (std::set(middles.begin(), middles.end()).size() != middles.size()) return false;
  for (Index n = 0; n < areas.atoms().size(); ++n) {
    if (!is_valid_polygon(areas.atoms()[n], nodes)) return false;
    const Edges rings = edges_of(areas.atoms()[n].paths());
    for (Index other = 0; other < areas.atoms().size(); ++other) {
      if (other == n) continue;
      for (const Point& p : middles_of(edges_of(areas.atoms()[other].paths()), nodes)) {
        if (encloses(rings, p)) return false;
      }
    }
  }
  return true;
}

bool is_valid_by_definition(const Part& part) {
  if (part.type() == Type::polygon || part.type() == Type::multi_polygon) return are_valid_areas(part);
  if (part.type() == Type::line_string) return part.is_empty() || !edges_of(part.paths()).empty();
  for (const Part member : part.members()) {
    if (!is_valid_by_definition(member)) return false;
  }
  return true;
}

using Ring = Vector<XY>;
using Polygons = Vector<Vector<Ring>>;

Value multi_polygon_of(const Polygons& polygons) {
  Builder builder({});
  builder.begin(Type::multi_polygon);
  for (const Vector<Ring>& rings : polygons) {
    builder.begin(Type::polygon);
    for (const Ring& ring : rings) {
      builder.add(ring);
      builder.add(ring.front());
      builder.end_path();
    }
    builder.end();
  }
  builder.end();
  return builder.finish();
}

Ring random_ring(Random& random, int size) {
  const int width = random.integer(1, size);
  const XY corner = random.grid_point(size - width);
  const double side = width;
  Ring ring{corner, corner + XY{side, 0}, corner + XY{side, side}, corner + XY{0, side}};
  if (!random.one_in(4)) {
    ring.resize(random.one_in(3) ? random.integer(4, 7) : 3);
    for (XY& p : ring) p = corner + random.grid_point(width);
  }
  if (random.one_in(2)) std::reverse(ring.begin(), ring.end());
  std::rotate(ring.begin(), ring.begin() + random.integer(0, 2), ring.end());
  return ring;
}

// Shells and holes that touch a lot, and are valid but for perhaps the last. That one mostly crosses nothing, so that
// the rarer defects show.
Value crowded_rings(Random& random) {
  const int size = random.integer(3, 9);
  const double side = size;
  Polygons polygons;
  if (!random.one_in(4)) polygons.push_back({{{0, 0}, {side, 0}, {side, side}, {0, side}}});
  const bool may_cross = random.one_in(4);
  const int growth = random.integer(0, 60);
  for (int tries = 0; tries < growth + 20; ++tries) {
    Polygons grown = polygons;
    const auto owner = static_cast<std::size_t>(random.integer(0, static_cast<int>(grown.size())));
    if (owner == grown.size()) grown.emplace_back();
    grown[owner].push_back(random_ring(random, size));
    const std::optional<Defect> defect = first_defect(multi_polygon_of(grown));
    const bool is_crude = defect && (defect->reason == "Self-intersection" || defect->reason.starts_with("Too few"));
    const bool is_last = tries >= growth && (may_cross || !is_crude);
    if (!defect || is_last) polygons = std::move(grown);
    if (is_last) break;
  }
  return multi_polygon_of(polygons);
}

// The areas, and clear of them a valid comb whose long slanted teeth make the check take to the sweep.
Value beside_a_comb(const Geometry& areas) {
  double unit = 1;
  for (const XY p : areas.xy()) unit = std::max(unit, std::ldexp(2.0, std::ilogb(1 + magnitude(p))));
  Ring comb;
  for (double x = 2; comb.size() < 1400; x += 2) comb.insert(comb.end(), {XY{x, 0} * unit, XY{x + 4096, 4096} * unit});
  comb.insert(comb.end(), {{comb.back().x, -unit}, {comb.front().x, -unit}, comb.front()});
  Builder builder({});
  builder.begin(Type::multi_polygon);
  builder.add_atom(Type::polygon, comb);
  for (const Part polygon : areas.atoms()) builder.add_part(polygon);
  builder.end();
  return builder.finish();
}

void expect_verdict(const Geometry& shape) {
  const bool truth = is_valid_by_definition(shape.root());
  EXPECT_EQ(is_valid(shape), truth) << text(shape);
  EXPECT_EQ(is_valid(with_tree(shape)), truth) << text(shape);
  EXPECT_EQ(find_defects(shape, 100).empty(), truth) << text(shape);
  if (atom_type(shape.type()) != Type::polygon) return;
  const Value tangled = beside_a_comb(shape);
  EXPECT_TRUE(is_tangled(SegmentIndex(tangled)));
  EXPECT_EQ(is_valid(tangled), truth) << text(shape);
}

TEST(Validity, MatchesItsDefinitionOnAwkwardShapes) {
  for_each_case(1000, [](Random& random) { expect_verdict(Shapes(random).any()); });
}

TEST(Validity, MatchesItsDefinitionWhereRingsTouch) {
  std::set<std::string_view> verdicts;
  for_each_case(1000, [&](Random& random) {
    const Value areas = crowded_rings(random);
    expect_verdict(areas);
    verdicts.insert(first_defect(areas).value_or(Defect{"Valid", {}}).reason);
    // A turn rounds the vertices, which makes near misses of the touches along edges.
    if (random.one_in(4)) {
      const XY turn = random.point(-1, 1);
      expect_verdict(map_vertices(areas, {}, [&](Vertex v) { return turn * v.xy.x + XY{-turn.y, turn.x} * v.xy.y; }));
    }
  });
  if (setting("CASES", 1000) < 1000) return;
  EXPECT_EQ(verdicts, (std::set<std::string_view>{"Valid", "Too few points in geometry component", "Self-intersection",
                                                  "Ring Self-intersection", "Hole lies outside shell",
                                                  "Holes are nested", "Nested shells", "Interior is disconnected"}));
}

}  // namespace
}  // namespace spatial
