// Surfaces in space, on axis-parallel rectangles whose answers can be counted, under exact shears.
#include "surface/surface.h"

#include "edit/edit.h"
#include "measure/measure.h"
#include "shape/shape.h"
#include "structure/structure.h"
#include "support.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

using Cell = std::array<int, 3>;

// Flat along `axis`.
struct Rectangle {
  int axis = 0;
  Cell low{};
  Cell high{};

  void add_to(Builder& builder, bool flipped) const {
    const int u = (axis + (flipped ? 2 : 1)) % 3;
    const int v = (axis + (flipped ? 1 : 2)) % 3;
    std::array<Cell, 5> ring{low, low, high, low, low};
    ring[1][u] = high[u];
    ring[3][v] = high[v];
    builder.begin(Type::polygon);
    for (const Cell& c : ring) builder.add(Vertex{{1.0 * c[0], 1.0 * c[1]}, 1.0 * c[2]});
    builder.end();
  }
};

Rectangle random_rectangle(Random& random) {
  Rectangle rectangle{random.integer(0, 2)};
  for (int axis = 0; axis < 3; ++axis) {
    rectangle.low[axis] = random.integer(0, 2);
    rectangle.high[axis] = rectangle.low[axis] + (axis == rectangle.axis ? 0 : random.integer(1, 2));
  }
  return rectangle;
}

// A map of whole numbers with determinant 1, which changes no incidence.
Value sheared(const Geometry& geometry, Random& random) {
  const auto k = [&] { return 1.0 * random.integer(-2, 2); };
  const Value once = plain(apply({.x = {1, k(), k(), 0, 0}, .y = {0, 1, k(), 0, 0}}, geometry));
  return plain(apply({.y = {k(), 1, 0, 0, 0}, .z = {k(), k(), 1, 0, 0}}, once));
}

std::string_view reason_of(const Geometry& geometry) { return first_defect(geometry).value_or(Defect{}).reason; }

std::string_view true_reason(const Rectangle& a, const Rectangle& b) {
  int shared_dimensions = 0;
  bool interiors_meet = true;
  for (int axis = 0; axis < 3; ++axis) {
    const int shared = std::min(a.high[axis], b.high[axis]) - std::max(a.low[axis], b.low[axis]);
    if (shared < 0) return "";
    shared_dimensions += shared > 0 ? 1 : 0;
    interiors_meet &= (a.axis == axis && b.axis == axis) || (a.low[axis] < b.high[axis] && b.low[axis] < a.high[axis]);
  }
  if (interiors_meet) return "Patches intersect";
  return a.axis == b.axis && shared_dimensions == 1 ? "Surfaces in one plane share an edge" : "";
}

TEST(Surface, MembersOfAMultiSurfaceMayTouchButNotIntersect) {
  for_each_case(10000, [](Random& random) {
    const Rectangle a = random_rectangle(random);
    const Rectangle b = random_rectangle(random);
    Builder builder({.has_z = true});
    builder.begin(Type::multi_surface);
    a.add_to(builder, random.one_in(2));
    b.add_to(builder, random.one_in(2));
    builder.end();
    const Value surface = sheared(builder.finish(), random);
    EXPECT_EQ(reason_of(surface), true_reason(a, b)) << text(surface);
  });
}

struct Face {
  Rectangle rectangle;
  bool flipped = false;
};

// The outside of a cube of side 4. Faces are cut in two at random, so that corners lie on their neighbours' edges.
Vector<Face> cube_faces(Random& random) {
  Vector<Face> faces;
  for (int side = 0; side < 6; ++side) {
    Face face{{side / 2, {0, 0, 0}, {4, 4, 4}}, side % 2 == 0};
    face.rectangle.low[side / 2] = face.rectangle.high[side / 2] = side % 2 * 4;
    faces.push_back(face);
    if (random.one_in(2)) continue;
    const int across = (side / 2 + random.integer(1, 2)) % 3;
    faces.back().rectangle.high[across] = face.rectangle.low[across] = random.integer(1, 3);
    faces.push_back(face);
  }
  return faces;
}

Value surface_of(std::span<const Face> faces) {
  Builder builder({.has_z = true});
  builder.begin(Type::polyhedral_surface);
  for (const Face& face : faces) face.rectangle.add_to(builder, face.flipped);
  builder.end();
  return builder.finish();
}

TEST(Surface, PatchesJoinAlongPartsOfEdges) {
  for_each_case(500, [](Random& random) {
    Vector<Face> faces = cube_faces(random);
    std::swap(faces.back(), faces[random.integer(0, static_cast<int>(faces.size()) - 1)]);
    const Value closed = sheared(surface_of(faces), random);
    EXPECT_TRUE(is_closed(closed) && boundary(closed).is_empty());
    EXPECT_EQ(reason_of(closed), "") << text(closed);
    EXPECT_EQ(reason_of(normalize(closed)), "");

    const Value open = surface_of(std::span(faces).first(faces.size() - 1));
    EXPECT_FALSE(is_closed(open));
    EXPECT_EQ(reason_of(open), "");
    EXPECT_EQ(boundary(open).type(), Type::line_string);
    EXPECT_EQ(length_3d(boundary(open)), perimeter_3d(surface_of({&faces.back(), 1})));

    faces.back().flipped = !faces.back().flipped;
    EXPECT_EQ(reason_of(sheared(surface_of(faces), random)), "Patches are not oriented alike");
    faces.push_back(faces.front());
    EXPECT_FALSE(is_closed(surface_of(faces)));
  });
}

}  // namespace
}  // namespace spatial
