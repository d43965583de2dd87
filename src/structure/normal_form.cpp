#include <algorithm>

#include "geometry/loan.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// A path in the order in which it is to be written. A ring starts anywhere, and ends with its new start.
struct Reading {
  Index size() const { return path.size(); }
  Vertex vertex(Index n) const {
    Index position = start + n;
    if (is_ring && position >= size() - 1) position -= size() - 1;
    return path.vertex(is_reversed ? size() - 1 - position : position);
  }

  Path path;
  bool is_ring = false;
  bool is_reversed = false;
  Index start = 0;  // Counted in the direction of reading.
};

// A part or a ring, in a form that can be reordered.
struct Node {
  Type type;
  Reading reading;        // Of a point, a line or a ring. Otherwise it has no vertex.
  Vector<Node> children;  // Rings or members.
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
std::weak_ordering compare_by(const Reading& a, const Reading& b, Order order) {
  for (Index n = 0; n < std::min(a.size(), b.size()); ++n) {
    poll_interrupt();
    if (const std::weak_ordering found = order(a.vertex(n), b.vertex(n)); std::is_neq(found)) return found;
  }
  return a.size() <=> b.size();
}

template <class Order>
std::weak_ordering compare_by(const Node& a, const Node& b, Order order) {
  if (a.type != b.type) return rank_of(a.type) <=> rank_of(b.type);
  if (const std::weak_ordering own = compare_by(a.reading, b.reading, order); std::is_neq(own)) return own;
  return std::lexicographical_compare_three_way(a.children.begin(), a.children.end(), b.children.begin(),
                                                b.children.end(),
                                                [&](const Node& p, const Node& q) { return compare_by(p, q, order); });
}

// Z and M only break ties.
template <class T>
bool precedes(const T& a, const T& b) {
  const std::weak_ordering planar = compare_by(a, b, by_position);
  return std::is_lt(std::is_neq(planar) ? planar : compare_by(a, b, by_z_and_m));
}

// Where to start a ring so that it reads least: the least circular shift, in linear time. Two candidates race, and a
// loser skips all that it has matched, since no start among those can beat the winner's counterpart.
Reading from_least_start(const Path& ring, bool is_reversed) {
  const std::span<const XY> xy = ring.xy();
  const Index count = ring.size() - 1;
  const auto at = [&](Index n) {
    const Index position = n < count ? n : n - count;
    return xy[is_reversed ? count - position : position];
  };
  Index first = 0;
  Index second = 1;
  for (Index matched = 0; std::max({first, second, matched}) < count;) {
    poll_interrupt();
    const XY p = at(first + matched);
    const XY q = at(second + matched);
    ++matched;
    if (p == q) continue;
    if (p < q) {
      second += matched;
    } else {
      first += matched;
    }
    if (first == second) ++second;
    matched = 0;
  }
  return {ring, true, is_reversed, std::min(first, second)};
}

Reading lesser_of(const Reading& forward, const Reading& backward) {
  return precedes(backward, forward) ? backward : forward;
}

Reading normal_line(const Path& line) { return lesser_of({line}, {.path = line, .is_reversed = true}); }

// `orientation` is the one wanted, or 0 to keep the ring's own.
Reading normal_ring(const Path& ring, int orientation) {
  const int actual = orientation == 0 ? 0 : ring_orientation(ring.xy());
  if (actual != 0 || orientation == 0) return from_least_start(ring, actual != orientation);
  return lesser_of(from_least_start(ring, false), from_least_start(ring, true));
}

constexpr int clockwise = -1;

// The direction of a patch's rings says which side is its top, so it stays.
Node normal_node(const Part& part, bool is_patch) {
  poll_interrupt();
  Node node{part.type(), {Path(part.whole(), 0, 0)}, {}};
  if (!is_atom(part.type())) {
    node.children.reserve(part.member_count());
    for (const Part member : part.members()) node.children.push_back(normal_node(member, is_polyhedral(part.type())));
    sort(node.children, precedes<Node>);
  } else if (part.is_empty()) {
    return node;
  } else if (dimension_of(part.type()) < 2) {
    node.reading = normal_line(part.paths()[0]);
  } else {
    for (const Path ring : part.paths()) {
      const int orientation = node.children.empty() ? clockwise : -clockwise;
      node.children.push_back({Type::line_string, normal_ring(ring, is_patch ? 0 : orientation), {}});
    }
    sort(std::span(node.children).subspan(1), precedes<Node>);
  }
  return node;
}

// Copies one array of a path, XY, Z or M, in the order of the reading.
template <class T>
void copy_in_order(const Reading& reading, std::span<const T> from, std::span<T> to) {
  if (to.empty()) return;
  const auto copy = [&](const auto& first) {
    std::rotate_copy(first, first + reading.start, first + (reading.size() - (reading.is_ring ? 1 : 0)), to.begin());
  };
  reading.is_reversed ? copy(from.rbegin()) : copy(from.begin());
  if (reading.is_ring) to.back() = to.front();
}

void add_path(Builder& builder, const Reading& reading) {
  if (builder.frame().has_z || builder.frame().has_m) {
    for (Index n = 0; n < reading.size(); ++n) builder.add(reading.vertex(n));
  } else {
    copy_in_order(reading, reading.path.xy(), builder.extend(reading.size()));
  }
}

void add_node(Builder& builder, const Node& node) {
  builder.begin(node.type);
  add_path(builder, node.reading);
  for (const Node& child : node.children) {
    if (is_atom(node.type)) {
      add_path(builder, child.reading);
      builder.end_path();
    } else {
      add_node(builder, child);
    }
  }
  builder.end();
}

Value normalize_lone_path(const Geometry& atom) {
  const Path path = atom.path(0);
  const Reading reading = atom.has_areas() ? normal_ring(path, clockwise) : normal_line(path);
  if (!reading.is_ring && !reading.is_reversed) return unchanged(atom);
  FixedBuilder builder(atom, atom.frame());
  copy_in_order(reading, path.xy(), builder.xy());
  copy_in_order(reading, path.z(), builder.z());
  copy_in_order(reading, path.m(), builder.m());
  return Value(builder.finish());
}

}  // namespace

Value normalize(const Geometry& geometry) {
  require_finite(geometry);
  if (geometry.type() == Type::point) return unchanged(geometry);
  if (is_atom(geometry.type()) && geometry.path_count() == 1) return normalize_lone_path(geometry);
  Builder builder(geometry.frame());
  builder.reserve(geometry.vertex_count());
  add_node(builder, normal_node(geometry.root(), false));
  return builder.finish();
}

}  // namespace spatial
