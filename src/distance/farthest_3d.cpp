// Branch and bound on pairs of nodes of two k-d trees, whose nodes are split only when the search opens them, as in
// Har-Peled's practical diameter algorithm (2001). A pair is dropped when no link between its nodes can beat the best.
#include <algorithm>
#include <cmath>
#include <span>

#include "distance/distance.h"
#include "kernel/cuboid.h"
#include "kernel/interrupt.h"
#include "kernel/memory.h"

namespace spatial {
namespace {

// A node this small is searched by trying every pair, against however many points.
constexpr std::size_t leaf_size = 16;
// A bound carries a few roundings. Without this allowance, every pair of repeated points would be tried.
constexpr double tie = 1 + 0x1p-49;

double square(XYZ v) { return dot(v, v); }

struct Site {
  XYZ place;  // From the middle of both geometries, scaled to about 1.
  Index vertex = 0;
};

struct Node {
  std::span<Site> sites;
  Cuboid box;
  double radius = 0;  // Of the ball about the middle that holds the sites.
  Vector<Node> halves;

  explicit Node(std::span<Site> own) : sites(own) {
    poll_interrupt();
    double squared_radius = 0;
    for (const Site& site : sites) {
      box.add(site.place);
      squared_radius = std::max(squared_radius, square(site.place));
    }
    radius = std::sqrt(squared_radius);
  }

  bool is_leaf() const { return sites.size() <= leaf_size; }
  double extent() const { return magnitude(box.high - box.low); }

  void split() {
    if (!halves.empty()) return;
    const XYZ sides = box.high - box.low;
    const double XYZ::* axis = sides.x == extent() ? &XYZ::x : sides.y == extent() ? &XYZ::y : &XYZ::z;
    const std::size_t half = sites.size() / 2;
    std::ranges::nth_element(sites, sites.begin() + static_cast<std::ptrdiff_t>(half), {},
                             [axis](const Site& site) { return site.place.*axis; });
    halves.reserve(2);
    halves.emplace_back(sites.first(half));
    halves.emplace_back(sites.subspan(half));
  }
};

// No squared link between the nodes is longer. The boxes' far corners give one bound. It is slack where very many links
// are nearly longest, as across rings or domes about the middle, but there another is tight. For |p| <= r and |q| <= s,
// expanding the squares shows that |p - q|^2 <= (r + s)^2 - |s p + r q|^2 / (r s).
double squared_bound(const Node& a, const Node& b) {
  const double r = a.radius;
  const double s = b.radius;
  double between_corners = 0;
  double least_sum = 0;
  for (const double XYZ::* axis : {&XYZ::x, &XYZ::y, &XYZ::z}) {
    const double span = std::max(a.box.high.*axis - b.box.low.*axis, b.box.high.*axis - a.box.low.*axis);
    const double sum =
        std::max({s * a.box.low.*axis + r * b.box.low.*axis, -(s * a.box.high.*axis + r * b.box.high.*axis), 0.0});
    between_corners += span * span;
    least_sum += sum * sum;
  }
  return std::min(between_corners, (r + s) * (r + s) - (least_sum > 0 ? least_sum / (r * s) : 0));
}

struct FarthestPair {
  double squared_length = -1;
  Index from = 0;
  Index to = 0;

  void search(Node& a, Node& b) {
    if (squared_bound(a, b) <= squared_length * tie) return;
    poll_interrupt();
    if (a.is_leaf() && b.is_leaf()) return try_all(a.sites, b.sites);
    const bool opens_a = b.is_leaf() || (!a.is_leaf() && a.extent() >= b.extent());
    Node& opened = opens_a ? a : b;
    const Node& other = opens_a ? b : a;
    opened.split();
    const bool second_is_likelier = squared_bound(opened.halves[1], other) > squared_bound(opened.halves[0], other);
    for (const bool is_second : {second_is_likelier, !second_is_likelier}) {
      Node& half = opened.halves[is_second ? 1 : 0];
      search(opens_a ? half : a, opens_a ? b : half);
    }
  }

  void try_all(std::span<const Site> a, std::span<const Site> b) {
    for (const Site& p : a) {
      poll_interrupt();
      for (const Site& q : b) {
        if (const double length = square(p.place - q.place); length > squared_length) {
          *this = {length, p.vertex, q.vertex};
        }
      }
    }
  }
};

Vector<Site> sites_of(const Geometry& geometry, XYZ middle, double scale) {
  Vector<Site> sites;
  sites.reserve(geometry.vertex_count());
  for (Index n = 0; n < geometry.vertex_count(); ++n) {
    poll_interrupt();
    sites.push_back({(XYZ::of(geometry.vertex(n)) - middle) * scale, n});
  }
  return sites;
}

}  // namespace

std::optional<SpaceLink> longest_link_3d(const Geometry& a, const Geometry& b) {
  for (const Geometry* geometry : {&a, &b}) {
    require_finite(*geometry);
    require_finite(geometry->z(), 'Z');
  }
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  Cuboid box = Cuboid::of_vertices(Path(a, 0, a.vertex_count()).vertices());
  poll_interrupt();
  for (Index n = 0; n < b.vertex_count(); ++n) box.add(XYZ::of(b.vertex(n)));
  const XYZ middle = box.centre();
  const double scale = unit_scale(magnitude(box.high - middle));
  Vector<Site> of_a = sites_of(a, middle, scale);
  Vector<Site> of_b = sites_of(b, middle, scale);
  FarthestPair pair;
  if (std::min(of_a.size(), of_b.size()) <= leaf_size) {
    pair.try_all(of_a, of_b);
  } else {
    Node root_a(of_a);
    Node root_b(of_b);
    pair.search(root_a, root_b);
  }
  const XYZ from = XYZ::of(a.vertex(pair.from));
  const XYZ to = XYZ::of(b.vertex(pair.to));
  return SpaceLink{from, to, std::isfinite(magnitude(to - from)) ? norm(to - from) : infinity};
}

std::optional<double> greatest_distance_3d(const Geometry& a, const Geometry& b) {
  if (!a.has_z() || !b.has_z()) return greatest_distance(a, b);
  const std::optional<SpaceLink> link = longest_link_3d(a, b);
  return link ? std::optional(link->length) : std::nullopt;
}

bool is_fully_within_distance_3d(const Geometry& a, const Geometry& b, double radius) {
  require_not_negative(radius, "the distance");
  const std::optional<double> greatest = greatest_distance_3d(a, b);
  return greatest && *greatest <= radius;
}

}  // namespace spatial
