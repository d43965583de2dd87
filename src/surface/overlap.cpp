// Whether patches run into each other. Two in one plane are related there as polygons. Two in different planes can meet
// only on the line where the planes do, and are compared along it.
#include <bitset>

#include "kernel/box_index.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"
#include "relate/relate.h"
#include "surface/plane.h"
#include "surface/surface.h"

namespace spatial {
namespace {

struct Patch {
  Part part;
  Plane plane;
  Index member = 0;  // Of the MultiSurface.
};

// The sides of a plane on which a patch has vertices.
struct Sides {
  bool above = false;
  bool below = false;

  Sides(const Part& patch, const Plane& plane) {
    for (const Path ring : patch.paths()) {
      for (const Vertex vertex : ring.vertices()) {
        poll_interrupt();
        const int side = plane.side(XYZ::of(vertex));
        above |= side > 0;
        below |= side < 0;
      }
    }
  }

  bool none() const { return !above && !below; }
  bool both() const { return above && below; }
};

// A quick test for small patches: whether, seen along `axis`, the line of an edge of `a` has one on each side.
bool edge_separates(const Part& a, const Part& b, int axis) {
  constexpr Index most_vertices = 9;
  const Path own = a.paths()[0];
  const Path other = b.paths()[0];
  if (own.size() > most_vertices || other.size() > most_vertices) return false;
  const auto seen = [&](const Path& ring, Index n) { return XYZ::of(ring.vertex(n)).seen_along(axis); };
  for (Index n = 1; n < own.size(); ++n) {
    const Segment edge{seen(own, n - 1), seen(own, n)};
    const auto reaches = [&](const Path& ring, int side) {
      for (Index k = 1; k < ring.size(); ++k) {
        if (orient(edge.a, edge.b, seen(ring, k)) == side) return true;
      }
      return false;
    };
    for (const int side : {1, -1}) {
      if (edge.a != edge.b && !reaches(own, -side) && !reaches(other, side)) return true;
    }
  }
  return false;
}

// A place on the planes' common line, as a fraction with a positive divisor, where a patch's outline passes it.
struct Passage {
  Exact dividend;
  Exact divisor;
  std::size_t track = 0;

  friend int compare(const Passage& a, const Passage& b) {
    return (a.dividend * b.divisor - b.dividend * a.divisor).sign();
  }
};

// The line is inside the patch where it is so both just above and just below `plane`. Each has its own track.
void add_passages(const Part& patch, const Plane& plane, int axis, std::size_t first_track, Vector<Passage>& passages) {
  for (const Path ring : patch.paths()) {
    for (Index n = 1; n < ring.size(); ++n) {
      poll_interrupt();
      XYZ low = XYZ::of(ring.vertex(n - 1));
      XYZ high = XYZ::of(ring.vertex(n % (ring.size() - 1)));
      if (plane.side(low) == plane.side(high)) continue;
      if (plane.side(low) > plane.side(high)) std::swap(low, high);
      const auto depth = plane.height<Exact>(low);
      const auto height = plane.height<Exact>(high);
      const Exact place = height * low.along(axis) - depth * high.along(axis);
      if (height.sign() > 0) passages.push_back({place, height - depth, first_track});
      if (depth.sign() < 0) passages.push_back({place, height - depth, first_track + 1});
    }
  }
}

// An axis along which the common line of two planes advances.
int axis_of_common_line(const Plane& a, const Plane& b) {
  const auto advances = [&](int i, int j) {
    return (a.normal<Exact>(i) * b.normal<Exact>(j) - a.normal<Exact>(j) * b.normal<Exact>(i)).sign() != 0;
  };
  if (advances(1, 2)) return 0;
  return advances(2, 0) ? 1 : 2;
}

bool pierce_each_other(const Patch& a, const Patch& b) {
  const int axis = axis_of_common_line(a.plane, b.plane);
  Vector<Passage> passages;
  add_passages(a.part, b.plane, axis, 0, passages);
  add_passages(b.part, a.plane, axis, 2, passages);
  sort(passages, [](const Passage& p, const Passage& q) { return compare(p, q) < 0; });
  std::bitset<4> inside;
  for (std::size_t n = 0; n + 1 < passages.size(); ++n) {
    if (inside.flip(passages[n].track).all() && compare(passages[n], passages[n + 1]) != 0) return true;
  }
  return false;
}

// The reason why two patches may not be as they are, or nothing.
std::string_view flaw_between(const Patch& a, const Patch& b) {
  constexpr std::string_view overlap = "Patches intersect";
  const int axis = a.plane.axis();
  if (a.member == b.member && (edge_separates(a.part, b.part, axis) || edge_separates(b.part, a.part, axis))) return {};
  if (const Sides sides(b.part, a.plane); !sides.none()) {
    return sides.both() && Sides(a.part, b.plane).both() && pierce_each_other(a, b) ? overlap : "";
  }
  const Matrix matrix = relate(seen_along(a.part, axis), seen_along(b.part, axis));
  if (Pattern("T********").matches(matrix)) return overlap;
  return a.member != b.member && Pattern("****1****").matches(matrix) ? "Surfaces in one plane share an edge" : "";
}

Vector<Patch> planar_patches(const Geometry& surface) {
  Vector<Patch> patches;
  const auto add = [&](const Part& part, Index member) {
    for (const Part atom : part.atoms()) {
      if (atom.is_empty()) continue;
      if (const Plane plane(atom); Sides(atom, plane).none()) patches.push_back({atom, plane, member});
    }
  };
  const Part root = surface.root();
  if (root.type() != Type::multi_surface) {
    add(root, 0);
    return patches;
  }
  for (Index n = 0; n < root.member_count(); ++n) add(root.member(n), n);
  return patches;
}

}  // namespace

void find_overlap_flaws(const Geometry& surface, const FlawVisitor& visit) {
  const Vector<Patch> patches = planar_patches(surface);
  Vector<Cuboid> boxes;
  for (const Patch& patch : patches) boxes.push_back(Cuboid::of_vertices(patch.part.paths()[0].vertices()));
  CuboidIndex(boxes).for_each_pair([&](Index i, Index j) {
    const std::string_view reason = flaw_between(patches[i], patches[j]);
    return reason.empty() ? Flow::proceed : visit(reason, patches[std::max(i, j)].part.xy().front());
  });
}

}  // namespace spatial
