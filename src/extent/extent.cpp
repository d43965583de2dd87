#include "extent/extent.h"

#include "geometry/builder.h"
#include "geometry/loan.h"
#include "geometry/segment_index.h"

namespace spatial {
namespace {

// An ordinate that a geometry lacks, or has only as NaN, reads as 0.
Range ordinate_range(std::span<const double> ordinates) {
  const Range range = Range::of(ordinates);
  return range.is_empty() ? Range{0, 0} : range;
}

// Below this many vertices, scanning them all is quicker than four searches of the tree.
constexpr Index fewest_for_search = 512;

// Rounding outward keeps order, so each extreme vertex is in a leaf whose box reaches that side of the root's.
[[gnu::noinline]] Box box_from_outer_leaves(const Geometry& geometry) {
  const SegmentIndex index(geometry);
  Box box;
  const auto add_leaves_at = [&](const FloatBox& side) {
    index.tree().search(side, [&](const SegmentIndex::Node& leaf) {
      poll_interrupt();
      index.for_each_run(leaf, [&](const Run& run) { box.add(Box::of(run.xy)); });
    });
  };
  const auto [low, high] = geometry.box();
  add_leaves_at({low, {low[0], high[1]}});
  add_leaves_at({low, {high[0], low[1]}});
  add_leaves_at({{high[0], low[1]}, high});
  add_leaves_at({{low[0], high[1]}, high});
  // A bound of 0 has the sign of the first zero in stored order.
  const bool has_zero = box.low.x == 0 || box.low.y == 0 || box.high.x == 0 || box.high.y == 0;
  return has_zero ? Box::of(geometry.xy()) : box;
}

Box3D box_of_corner(const Geometry& corner) {
  if (corner.type() != Type::point) refuse("the corner of a box must be a Point, not a ", type_name(corner.type()));
  if (corner.is_empty()) refuse("the corner of a box cannot be an empty point");
  return *box3d_of(corner);
}

// Corners are numbered by which of their ordinates are high: 1 for X, 2 for Y and 4 for Z.
Vertex corner(const Box3D& box, unsigned number) {
  return {{(number & 1) != 0 ? box.xy.high.x : box.xy.low.x, (number & 2) != 0 ? box.xy.high.y : box.xy.low.y},
          (number & 4) != 0 ? box.z.high : box.z.low};
}

// Each is anticlockwise from outside.
using Face = std::array<unsigned, 4>;
constexpr Face bottom{0, 2, 3, 1};
constexpr std::array<Face, 6> faces{{bottom, {4, 5, 7, 6}, {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}}};

void add_face(Builder& builder, const Box3D& box, const Face& face) {
  builder.begin(Type::polygon);
  for (const unsigned number : face) builder.add(corner(box, number));
  builder.add(corner(box, face.front()));
  builder.end();
}

Value shape_in(const Frame& frame, const Box3D& box) {
  const bool is_wide = box.xy.low.x < box.xy.high.x;
  const bool is_deep = box.xy.low.y < box.xy.high.y;
  const bool is_tall = box.z.low < box.z.high;
  Builder builder(frame);
  switch (static_cast<int>(is_wide) + static_cast<int>(is_deep) + static_cast<int>(is_tall)) {
    case 0: return make_point(frame, corner(box, 0));
    case 1:
      builder.begin(Type::line_string);
      builder.add(corner(box, 0));
      builder.add(corner(box, 7));
      builder.end();
      break;
    case 2: add_face(builder, box, !is_tall ? bottom : is_wide ? Face{0, 1, 5, 4} : Face{0, 2, 6, 4}); break;
    default:
      builder.begin(Type::polyhedral_surface);
      for (const Face& face : faces) add_face(builder, box, face);
      builder.end();
  }
  return builder.finish();
}

}  // namespace

std::optional<Box> box2d_of(const Given& geometry) {
  if (geometry.is_empty()) return std::nullopt;
  require_finite(geometry);
  if (!geometry.is_plain()) return exact_box(geometry);
  const bool is_searched = geometry.vertex_count() >= fewest_for_search && !geometry.is_geodetic();
  return is_searched ? box_from_outer_leaves(Geometry(geometry)) : Box::of(geometry.xy());
}

[[gnu::flatten]] std::optional<Box3D> box3d_of(const Given& geometry) {
  const std::optional<Box> xy = box2d_of(geometry);
  if (!xy) return std::nullopt;
  return Box3D{*xy, ordinate_range(geometry.z()), geometry.srid()};
}

Box3D box_between(const Geometry& a, const Geometry& b) { return combine(box_of_corner(a), box_of_corner(b)); }

[[gnu::flatten]] void extend(Box3D& box, const Given& geometry) {
  if (const std::optional<Box3D> added = box3d_of(geometry)) box = combine(box, *added);
}

Value shape_of(const Box& box) { return shape_in({}, {box}); }
Value shape_of(const Box3D& box) { return shape_in({.srid = box.srid, .has_z = true}, box); }

Value expand(const Geometry& geometry, const Vertex& margins) {
  if (geometry.is_empty()) return unchanged(geometry);
  const std::optional<Box> xy = expand(*box2d_of(geometry), margins.xy);
  if (!xy) return make_empty(geometry.frame(), Type::polygon);
  // Z and M never decide a planar answer, so they shrink no further than to their middle.
  const auto expand_ordinate = [](std::span<const double> ordinates, double margin) {
    const Range range = ordinate_range(ordinates);
    return expand(range, margin).value_or(Range{range.middle(), range.middle()});
  };
  const Range z = expand_ordinate(geometry.z(), margins.z);
  const Range m = expand_ordinate(geometry.m(), margins.m);
  const Vertex low{xy->low, z.low, m.low};
  const Vertex high{xy->high, z.high, m.high};
  const std::array<Vertex, 5> ring{
      low, {{low.xy.x, high.xy.y}, z.low, m.low}, high, {{high.xy.x, low.xy.y}, z.high, m.high}, low};
  return make_atom(geometry.frame(), Type::polygon, ring);
}

}  // namespace spatial
