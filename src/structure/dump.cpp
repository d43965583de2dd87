#include "structure/dump.h"

#include "geometry/gather.h"
#include "structure/structure.h"

namespace spatial {
namespace {

using Address = Vector<std::int32_t>;

// The parts that is_whole(type), without going deeper there. While each is out, `address` ends in its positions.
Generator<Part> parts_of(Part root, bool (*is_whole)(Type), Address& address) {
  Vector<Part> ancestors;
  for (Part part = root;; part = ancestors.back().member(static_cast<Index>(address.back()++))) {
    poll_interrupt();
    if (is_whole(part.type())) {
      co_yield part;
    } else {
      ancestors.push_back(part);
      address.push_back(0);
    }
    while (!ancestors.empty() && static_cast<Index>(address.back()) == ancestors.back().member_count()) {
      ancestors.pop_back();
      address.pop_back();
    }
    if (ancestors.empty()) break;
  }
}

// The number of each path, likewise. Only rings have a position of their own.
Generator<Index> paths_of(const Given& geometry, Address& address) {
  for (const Part& atom : parts_of(geometry.root(), is_atom, address)) {
    const bool has_rings = dimension_of(atom.type()) == 2;
    if (has_rings) address.push_back(0);
    for (Index path = atom.begin_path(); path < atom.end_path(); ++path) {
      if (has_rings) ++address.back();
      co_yield path;
    }
    if (has_rings) address.pop_back();
  }
}

GivenValue make_segment(const Frame& frame, const Path& vertices) {
  return make_atom_as_given(frame, vertices.size() == 3 ? Type::circular_string : Type::line_string, vertices);
}

GivenValue ring_as_polygon(const Given& polygon, Index n) {
  if (polygon.type() != Type::curve_polygon) return make_atom_as_given(polygon.frame(), Type::polygon, polygon.path(n));
  return wrap_parts(polygon.frame(), Type::curve_polygon, std::array{polygon.root().member(n)});
}

bool stays_whole(Type type) { return is_atom(type) || type == Type::curve_polygon; }

}  // namespace

Generator<DumpedPiece> dump_atoms(const Given& geometry) {
  if (geometry.is_empty()) co_return;
  Address address;
  if (is_atom(geometry.type())) {
    const DumpedPiece whole(address, geometry);
    co_yield whole;
    co_return;
  }
  for (const Part& part : parts_of(geometry.root(), stays_whole, address)) {
    const GivenValue value = extract_as_given(part);
    const DumpedPiece piece(address, value);
    co_yield piece;
  }
}

Generator<DumpedPiece> dump_points(const Given& geometry) {
  Address address;
  for (const Index number : paths_of(geometry, address)) {
    const Path path = geometry.path(number);
    address.push_back(0);
    for (Index n = 0; n < path.size(); ++n) {
      ++address.back();
      const Value point = make_point(geometry.frame(), path.vertex(n));
      const DumpedPiece piece(address, point);
      co_yield piece;
    }
    address.pop_back();
  }
}

Generator<DumpedPiece> dump_segments(const Given& geometry) {
  Address address;
  for (const Index number : paths_of(geometry, address)) {
    const Index end = geometry.path(number).end_vertex();
    const Index stride = geometry.path_type(number) == Type::circular_string ? 2 : 1;
    address.push_back(0);
    for (Index start = geometry.path(number).begin_vertex(); start + 1 < end; start += stride) {
      ++address.back();
      const GivenValue segment = make_segment(geometry.frame(), {geometry, start, std::min(start + stride + 1, end)});
      const DumpedPiece piece(address, segment);
      co_yield piece;
    }
    address.pop_back();
  }
}

Generator<DumpedPiece> dump_rings(const Given& polygon) {
  if (!count_holes(polygon)) require_type(polygon, Type::polygon, "the geometry");
  const auto count = static_cast<std::int32_t>(count_rings(polygon));
  for (std::int32_t n = 0; n < count; ++n) {
    const GivenValue ring = ring_as_polygon(polygon, static_cast<Index>(n));
    const DumpedPiece piece(std::span(&n, 1), ring);
    co_yield piece;
  }
}

}  // namespace spatial
