#include "globe_set.h"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>
#include <optional>
#include <set>

#include "kernel/sphere.h"

namespace spatial::oracle {
namespace {

// Far more than the error of a product of unit vectors.
constexpr double clear = 1e-14;

std::uint64_t bit(Index n) { return std::uint64_t{1} << n; }

mpz_class two_by_two(const mpz_class& a, const mpz_class& b, const mpz_class& c, const mpz_class& d) {
  mpz_class result = a * b;
  mpz_submul(result.get_mpz_t(), c.get_mpz_t(), d.get_mpz_t());
  return result;
}

Ray cross(const Ray& u, const Ray& v) {
  return {two_by_two(u.y, v.z, u.z, v.y), two_by_two(u.z, v.x, u.x, v.z), two_by_two(u.x, v.y, u.y, v.x)};
}

int dot_sign(const Ray& u, const Ray& v) {
  if (const double rough = dot(u.unit, v.unit); std::abs(rough) > clear) return rough > 0 ? 1 : -1;
  static mpz_class sum;
  sum = u.x * v.x;
  mpz_addmul(sum.get_mpz_t(), u.y.get_mpz_t(), v.y.get_mpz_t());
  mpz_addmul(sum.get_mpz_t(), u.z.get_mpz_t(), v.z.get_mpz_t());
  return sgn(sum);
}

int dot_sign(const Ray& normal, Beside p) {
  for (const Ray* term : p) {
    if (const int sign = dot_sign(normal, *term); sign != 0) return sign;
  }
  return 0;
}

bool is_copy(const Ray& p, const Ray& q) { return p.unit == q.unit && p.x == q.x && p.y == q.y && p.z == q.z; }

bool is_same(const Ray& p, const Ray& q) {
  return magnitude(p.unit - q.unit) < clear && (is_copy(p, q) || cross(p, q).unit == XYZ{});
}

// The sense of the short turn from p to q about a normal.
int turn(const Ray& normal, const Ray& p, const Ray& q) {
  if (const double rough = dot(normal.unit, cross(p.unit, q.unit)); std::abs(rough) > clear) return rough > 0 ? 1 : -1;
  return is_copy(p, q) ? 0 : dot_sign(normal, cross(p, q));
}

// No test draws near it or its opposite.
const Ray apex(3183, -5772, 7519);
const Ray x_axis(1, 0, 0);
const Ray y_axis(0, 1, 0);
const Ray z_axis(0, 0, 1);

double signed_area(XYZ a, XYZ b, XYZ c) {
  return 2 * std::atan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
}

double fan_area(const GlobeEdge& edge) {
  if (dot(edge.a.unit, edge.b.unit) >= 0) return signed_area(apex.unit, edge.a.unit, edge.b.unit);
  const XYZ quarter = cross(edge.normal.unit, edge.a.unit);
  return signed_area(apex.unit, edge.a.unit, quarter) + signed_area(apex.unit, quarter, edge.b.unit);
}

// The edges of one or two sets, cut wherever any of them meet.
struct Arrangement {
  struct Node {
    Ray point;
    std::vector<const GlobeEdge*> edges;
  };
  struct Piece {
    std::vector<const GlobeEdge*> edges;
    std::array<std::array<std::uint64_t, 2>, 2> rings{};  // Of each set, on each side.
  };

  explicit Arrangement(std::initializer_list<const GlobeSet*> sets) {
    std::vector<const GlobeEdge*> edges;
    for (const GlobeSet* set : sets) {
      for (const GlobeEdge& edge : set->edges()) edges.push_back(&edge);
    }
    for (std::size_t n = 0; n < edges.size(); ++n) {
      add_node(edges[n]->a);
      add_node(edges[n]->b);
      for (std::size_t k = 0; k < n; ++k) add_crossing(*edges[n], *edges[k]);
    }
    for (const GlobeEdge* edge : edges) cut(*edge);
    for (auto& [ends, piece] : pieces) {
      const Ray& p = nodes[ends.first].point;
      const Ray& q = nodes[ends.second].point;
      const Ray middle = between(p, q);
      const Ray& left = piece.edges.front()->normal;
      const Ray right(-left.x, -left.y, -left.z);
      for (std::size_t n = 0; n < sets.size(); ++n) {
        const GlobeSet& set = *sets.begin()[n];
        piece.rings[n] = {set.rings_at({&middle, &left, &q}), set.rings_at({&middle, &right, &q})};
      }
    }
  }

  std::vector<Node> nodes;
  std::map<std::pair<std::size_t, std::size_t>, Piece> pieces;  // By the numbers of their ends.

 private:
  // Weights of like size keep it clear of both, which only saves time.
  static Ray between(const Ray& p, const Ray& q) {
    const auto bits = [](const Ray& r) {
      return std::max(
          {mpz_sizeinbase(r.x.get_mpz_t(), 2), mpz_sizeinbase(r.y.get_mpz_t(), 2), mpz_sizeinbase(r.z.get_mpz_t(), 2)});
    };
    if (bits(p) > bits(q)) return between(q, p);
    const std::size_t shift = bits(q) - bits(p);
    return {(p.x << shift) + q.x, (p.y << shift) + q.y, (p.z << shift) + q.z};
  }

  void add_node(const Ray& p) {
    if (std::ranges::none_of(nodes, [&](const Node& node) { return is_same(node.point, p); })) nodes.push_back({p, {}});
  }

  void add_crossing(const GlobeEdge& s, const GlobeEdge& t) {
    const auto straddles = [](const GlobeEdge& edge, const Ray& normal) {
      return dot_sign(normal, edge.a) * dot_sign(normal, edge.b) < 0;
    };
    if (!straddles(s, t.normal) || !straddles(t, s.normal)) return;
    for (const Ray& p : {cross(s.normal, t.normal), cross(t.normal, s.normal)}) {
      if (s.holds(p) && t.holds(p)) add_node(p);
    }
  }

  void cut(const GlobeEdge& edge) {
    std::vector<std::size_t> along;
    for (std::size_t n = 0; n < nodes.size(); ++n) {
      if (!edge.holds(nodes[n].point)) continue;
      along.push_back(n);
      nodes[n].edges.push_back(&edge);
    }
    std::ranges::sort(
        along, [&](std::size_t i, std::size_t j) { return turn(edge.normal, nodes[i].point, nodes[j].point) > 0; });
    for (std::size_t n = 1; n < along.size(); ++n) pieces[std::minmax(along[n - 1], along[n])].edges.push_back(&edge);
  }
};

// The highest dimension among those of `edges` that are the set's, or -1.
int dimension_among(const GlobeSet& set, const std::vector<const GlobeEdge*>& edges) {
  int dimension = -1;
  for (const GlobeEdge& own : set.edges()) {
    if (std::ranges::find(edges, &own) != edges.end()) dimension = std::max(dimension, own.dimension);
  }
  return dimension;
}

Location location_of(bool is_surrounded, int dimension, bool is_odd_end) {
  if (is_surrounded) return Location::interior;
  if (dimension == 2 || is_odd_end) return Location::boundary;
  return dimension >= 0 ? Location::interior : Location::exterior;
}

// For each node, how many pieces of each path end there. Nothing if two edges share a piece and is_clash() says so.
std::optional<std::vector<std::map<Index, int>>> degrees_of_nodes(const Arrangement& cut, auto&& is_clash) {
  std::vector<std::map<Index, int>> degrees(cut.nodes.size());
  for (const auto& [ends, piece] : cut.pieces) {
    for (const GlobeEdge* edge : piece.edges) {
      if (std::ranges::any_of(piece.edges, [&](const GlobeEdge* e) { return e != edge && is_clash(*e, *edge); }))
        return std::nullopt;
      ++degrees[ends.first][edge->path];
      ++degrees[ends.second][edge->path];
    }
  }
  return degrees;
}

}  // namespace

Ray::Ray(mpz_class x_value, mpz_class y_value, mpz_class z_value)
    : x(std::move(x_value)), y(std::move(y_value)), z(std::move(z_value)) {
  std::array<long, 3> powers{};
  const XYZ digits{mpz_get_d_2exp(&powers[0], x.get_mpz_t()), mpz_get_d_2exp(&powers[1], y.get_mpz_t()),
                   mpz_get_d_2exp(&powers[2], z.get_mpz_t())};
  const auto scaled = [&](int axis) {
    return std::ldexp(digits.along(axis), static_cast<int>(powers[axis] - std::ranges::max(powers)));
  };
  unit = normalized({scaled(0), scaled(1), scaled(2)});
}

Ray::Ray(XY degrees) {
  const XY around = on_circle(degrees.x);
  const XY up = on_circle(degrees.y);
  const std::array<XY, 3> factors{{{up.x, around.x}, {up.x, around.y}, {up.y, 1}}};
  std::array<mpz_class, 3> digits;
  std::array<int, 3> powers{};
  for (std::size_t n = 0; n < 3; ++n) {
    digits[n] = 1;
    for (const double factor : {factors[n].x, factors[n].y}) {
      int power = 0;
      digits[n] *= static_cast<long>(std::ldexp(std::frexp(factor, &power), 53));
      powers[n] += power;
    }
  }
  const int least = std::ranges::min(powers);
  *this = Ray(digits[0] << (powers[0] - least), digits[1] << (powers[1] - least), digits[2] << (powers[2] - least));
}

bool GlobeEdge::holds(const Ray& p) const {
  if (is_point()) return is_same(a, p);
  return dot_sign(normal, p) == 0 && turn(normal, a, p) >= 0 && turn(normal, p, b) >= 0;
}

// The triangles from the apex to a ring's edges cover each point as often as the ring winds around it, less as often as
// it winds around the apex's opposite. The smaller side is that for which the winding adds up to under half a globe.
GlobeSet::GlobeSet(const Geometry& geography) {
  for (Index number = 0; number < geography.path_count(); ++number) {
    const std::span<const XY> path = geography.path(number).xy();
    const int dimension = geography.path_dimension(number);
    atom_of_path_.push_back(geography.atom_of_path(number));
    const std::vector<Ray> vertices(path.begin(), path.end());
    double area = 0;
    for (std::size_t n = path.size() == 1 ? 0 : 1; n < path.size(); ++n) {
      const Ray& a = vertices[n == 0 ? 0 : n - 1];
      edges_.push_back({a, vertices[n], cross(a, vertices[n]), dimension == 2 ? cross(apex, a) : Ray{}, number,
                        atom_of_path_.back(), dimension});
      area += fan_area(edges_.back());
    }
    if (dimension == 1) line_ends_.insert(line_ends_.end(), {vertices.front(), vertices.back()});
    if (dimension == 2 && std::lrint(area / (4 * std::numbers::pi) - 0x1p-30) % 2 != 0)
      rings_opposite_apex_ |= bit(number);
  }
}

std::uint64_t GlobeSet::rings_at(Beside p) const {
  std::uint64_t rings = rings_opposite_apex_;
  for (std::size_t n = 0, first = 0; n < edges_.size(); ++n) {
    const GlobeEdge& edge = edges_[n];
    if (edge.path != edges_[first].path) first = n;
    if (edge.dimension != 2 || edge.is_point()) continue;
    const GlobeEdge& next = edges_[n + 1 < edges_.size() && edges_[n + 1].path == edge.path ? n + 1 : first];
    const int sense = dot_sign(edge.normal, apex);
    if (dot_sign(edge.beside_a, p) == sense && dot_sign(next.beside_a, p) == -sense &&
        dot_sign(edge.normal, p) == sense)
      rings ^= bit(edge.path);
  }
  return rings;
}

std::uint64_t GlobeSet::polygons_of(std::uint64_t rings) const {
  std::uint64_t polygons = 0;
  for (Index ring = 0; ring < atom_of_path_.size(); ++ring) {
    if ((rings & bit(ring)) != 0) polygons ^= bit(atom_of_path_[ring]);
  }
  return polygons;
}

Location GlobeSet::locate(XY degrees) const {
  const Ray p(degrees);
  bool is_surrounded = polygons_of(rings_at({&p, &x_axis, &y_axis, &z_axis})) != 0;
  int dimension = -1;
  for (const GlobeEdge& edge : edges_) {
    if (!edge.holds(p)) continue;
    dimension = std::max(dimension, edge.dimension);
    if (edge.is_point()) continue;
    for (const Ray& along : {cross(edge.normal, p), cross(p, edge.normal)}) {
      const Ray left = cross(p, along);
      is_surrounded &= polygons_of(rings_at({&p, &along, &left})) != 0;
    }
  }
  const auto ends = std::ranges::count_if(line_ends_, [&](const Ray& end) { return is_same(end, p); });
  return location_of(is_surrounded, dimension, ends % 2 == 1);
}

Matrix relate(const GlobeSet& a, const GlobeSet& b) {
  const std::array sets{&a, &b};
  const Arrangement cut{&a, &b};
  Matrix matrix;
  const auto record = [&](auto&& locate_in, int dimension) {
    int& cell = matrix.cells[Matrix::cell(locate_in(0), locate_in(1))];
    cell = std::max(cell, dimension);
  };
  const auto face = [](bool has_area) { return has_area ? Location::interior : Location::exterior; };
  const auto has_area_near = [&](int n, const Ray& p) {
    return sets[n]->polygons_of(sets[n]->rings_at({&p, &x_axis, &y_axis, &z_axis})) != 0;
  };
  record([&](int n) { return face(has_area_near(n, apex)); }, 2);

  std::vector<std::array<bool, 2>> is_exposed(cut.nodes.size());
  for (const auto& [ends, piece] : cut.pieces) {
    const auto has_area = [&](int n, int side) { return sets[n]->polygons_of(piece.rings[n][side]) != 0; };
    const auto is_surrounded = [&](int n) { return has_area(n, 0) && has_area(n, 1); };
    for (const int side : {0, 1}) record([&](int n) { return face(has_area(n, side)); }, 2);
    record([&](int n) { return location_of(is_surrounded(n), dimension_among(*sets[n], piece.edges), false); }, 1);
    for (const int n : {0, 1}) {
      if (!is_surrounded(n)) is_exposed[ends.first][n] = is_exposed[ends.second][n] = true;
    }
  }
  for (std::size_t k = 0; k < cut.nodes.size(); ++k) {
    const Arrangement::Node& node = cut.nodes[k];
    const auto locate_in = [&](int n) {
      const auto ends =
          std::ranges::count_if(sets[n]->line_ends(), [&](const Ray& end) { return is_same(end, node.point); });
      return location_of(!is_exposed[k][n] && has_area_near(n, node.point), dimension_among(*sets[n], node.edges),
                         ends % 2 == 1);
    };
    record(locate_in, 0);
  }
  return matrix;
}

bool is_valid(const GlobeSet& areas) {
  const Arrangement cut{&areas};
  const auto degrees = degrees_of_nodes(cut, [](const GlobeEdge&, const GlobeEdge&) { return true; });
  if (!degrees) return false;
  std::map<Index, Index> atom_of;
  std::map<Index, Index> shell_of_atom;
  std::set<Index> with_length;
  for (const GlobeEdge& edge : areas.edges()) {
    atom_of[edge.path] = edge.atom;
    shell_of_atom.emplace(edge.atom, edge.path);
    if (!edge.is_point()) with_length.insert(edge.path);
  }
  if (with_length.size() != atom_of.size()) return false;

  // Each face is in at most one polygon, and in at most one hole of each, whose shell then holds it too.
  for (const auto& [ends, piece] : cut.pieces) {
    for (const std::uint64_t rings : piece.rings[0]) {
      if (std::popcount(areas.polygons_of(rings)) > 1) return false;
      std::map<Index, int> holes;
      for (const auto& [ring, atom] : atom_of) {
        if ((rings & bit(ring)) == 0 || ring == shell_of_atom[atom]) continue;
        if (++holes[atom] > 1 || (rings & bit(shell_of_atom[atom])) == 0) return false;
      }
    }
  }

  // No ring touches itself, and those of a polygon touch in no cycle.
  std::vector<Index> group(64);
  std::iota(group.begin(), group.end(), 0);
  for (const std::map<Index, int>& at_node : *degrees) {
    std::map<Index, Index> first_of_atom;
    for (const auto& [ring, degree] : at_node) {
      if (degree != 2) return false;
      const auto [first, is_new] = first_of_atom.emplace(atom_of[ring], ring);
      if (is_new) continue;
      if (group[ring] == group[first->second]) return false;
      std::ranges::replace(group, Index{group[ring]}, Index{group[first->second]});
    }
  }
  return true;
}

// A path's boundary is where just one of its pieces ends.
bool is_simple(const GlobeSet& paths) {
  const bool are_rings = paths.line_ends().empty();
  const Arrangement cut{&paths};
  const auto degrees =
      degrees_of_nodes(cut, [&](const GlobeEdge& s, const GlobeEdge& t) { return !are_rings || s.path == t.path; });
  return degrees && std::ranges::all_of(*degrees, [&](const std::map<Index, int>& at_node) {
           const int most = are_rings || at_node.size() == 1 ? 2 : 1;
           return std::ranges::all_of(at_node, [&](const auto& entry) { return entry.second <= most; });
         });
}

}  // namespace spatial::oracle
