#include "kernel/predicates.h"
#include "kernel/sort.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// A part or a ring, in a form that can be reordered.
struct Node {
  Type type;
  std::span<const Vertex> vertices;  // Of a point, a line or a ring.
  Vector<Node> children;             // Rings or members.
};

std::ptrdiff_t rank_of(Type type) {
  static constexpr std::array order{
      Type::point,         Type::multi_point, Type::line_string, Type::multi_line_string,  Type::polygon,
      Type::multi_polygon, Type::triangle,    Type::tin,         Type::polyhedral_surface, Type::multi_surface,
      Type::collection};
  return std::find(order.begin(), order.end(), type) - order.begin();
}

std::weak_ordering by_position(const Vertex& a, const Vertex& b) {
  if (a.xy == b.xy) return std::weak_ordering::equivalent;
  return a.xy < b.xy ? std::weak_ordering::less : std::weak_ordering::greater;
}

std::weak_ordering by_z_and_m(const Vertex& a, const Vertex& b) {
  const std::weak_ordering by_z = std::weak_order(a.z, b.z);
  return std::is_neq(by_z) ? by_z : std::weak_order(a.m, b.m);
}

template <class Order>
std::weak_ordering compare_by(const Node& a, const Node& b, Order order) {
  if (a.type != b.type) return rank_of(a.type) <=> rank_of(b.type);
  const std::weak_ordering own = std::lexicographical_compare_three_way(a.vertices.begin(), a.vertices.end(),
                                                                        b.vertices.begin(), b.vertices.end(), order);
  if (std::is_neq(own)) return own;
  return std::lexicographical_compare_three_way(a.children.begin(), a.children.end(), b.children.begin(),
                                                b.children.end(),
                                                [&](const Node& p, const Node& q) { return compare_by(p, q, order); });
}

// Z and M only break ties.
bool precedes(const Node& a, const Node& b) {
  const std::weak_ordering planar = compare_by(a, b, by_position);
  return std::is_lt(std::is_neq(planar) ? planar : compare_by(a, b, by_z_and_m));
}

Node path_node(std::span<const Vertex> path) { return {Type::line_string, path, {}}; }

void keep_lesser(std::span<Vertex> path, std::span<const Vertex> rival) {
  if (precedes(path_node(rival), path_node(path))) std::copy(rival.begin(), rival.end(), path.begin());
}

// Where to start a cycle so that it reads least. Two candidates race, and a loser skips all that it has matched.
std::size_t least_start(std::span<const Vertex> cycle) {
  std::size_t first = 0;
  std::size_t second = 1;
  for (std::size_t matched = 0; std::max({first, second, matched}) < cycle.size();) {
    poll_interrupt();
    const XY p = cycle[(first + matched) % cycle.size()].xy;
    const XY q = cycle[(second + matched) % cycle.size()].xy;
    ++matched;
    if (p == q) continue;
    (p < q ? second : first) += matched;
    if (first == second) ++second;
    matched = 0;
  }
  return std::min(first, second);
}

void restart(std::span<Vertex> ring) {
  const std::span<Vertex> cycle = ring.first(ring.size() - 1);
  std::rotate(cycle.begin(), cycle.begin() + static_cast<std::ptrdiff_t>(least_start(cycle)), cycle.end());
  ring.back() = ring.front();
}

// `ring` is a copy of `path`. `orientation` is the one wanted, or 0 to keep the ring's own.
void normalize_ring(std::span<Vertex> ring, const Path& path, int orientation) {
  const int actual = orientation == 0 ? 0 : ring_orientation(path.xy());
  if (actual == orientation) {
    restart(ring);
    return;
  }
  Vector<Vertex> reversed(ring.rbegin(), ring.rend());
  restart(reversed);
  if (actual == 0) {
    restart(ring);
    keep_lesser(ring, reversed);
  } else {
    std::copy(reversed.begin(), reversed.end(), ring.begin());
  }
}

// Reorders `vertices`, a copy of the whole geometry's, within each path. The nodes point into it.
// The direction of a patch's rings says which side is its top, so it stays.
Node normal_node(const Part& part, bool is_patch, std::span<Vertex> vertices) {
  poll_interrupt();
  const auto copy_of = [&](const Path& path) { return vertices.subspan(path.begin_vertex(), path.size()); };
  Node node{part.type(), {}, {}};
  if (!is_atom(part.type())) {
    node.children.reserve(part.member_count());
    for (const Part member : part.members()) {
      node.children.push_back(normal_node(member, is_polyhedral(part.type()), vertices));
    }
    sort(node.children, precedes);
  } else if (part.is_empty()) {
    return node;
  } else if (dimension_of(part.type()) < 2) {
    const std::span<Vertex> path = copy_of(part.paths()[0]);
    keep_lesser(path, Vector<Vertex>(path.rbegin(), path.rend()));
    node.vertices = path;
  } else {
    for (const Path ring : part.paths()) {
      const int orientation = node.children.empty() ? -1 : 1;
      normalize_ring(copy_of(ring), ring, is_patch ? 0 : orientation);
      node.children.push_back(path_node(copy_of(ring)));
    }
    sort(std::span(node.children).subspan(1), precedes);
  }
  return node;
}

void add_node(Builder& builder, const Node& node) {
  builder.begin(node.type);
  builder.add(node.vertices);
  for (const Node& child : node.children) {
    if (is_atom(node.type)) {
      builder.add(child.vertices);
      builder.end_path();
    } else {
      add_node(builder, child);
    }
  }
  builder.end();
}

}  // namespace

Value normalize(const Geometry& geometry) {
  require_finite(geometry);
  Builder builder(geometry.frame());
  builder.reserve(geometry.vertex_count());
  Vector<Vertex> vertices;
  vertices.reserve(geometry.vertex_count());
  for (Index n = 0; n < geometry.vertex_count(); ++n) {
    poll_interrupt();
    vertices.push_back(geometry.vertex(n));
  }
  add_node(builder, normal_node(geometry.root(), false, vertices));
  return builder.finish();
}

}  // namespace spatial
