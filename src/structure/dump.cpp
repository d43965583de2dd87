#include "structure/structure.h"

namespace spatial {
namespace {

using Address = Vector<std::int32_t>;

// Calls visit(item) for each item, with its position at the end of `address`.
template <class Items, class Visitor>
void enumerate(const Items& items, Address& address, const Visitor& visit) {
  address.push_back(0);
  for (const auto item : items) {
    poll_interrupt();
    ++address.back();
    visit(item);
  }
  address.pop_back();
}

// Calls visit(part) for each part that is_whole(type), and goes no deeper there.
template <class Visitor>
void walk(const Part& part, bool (*is_whole)(Type), Address& address, const Visitor& visit) {
  if (is_whole(part.type())) {
    visit(part);
  } else {
    enumerate(part.members(), address, [&](const Part& member) { walk(member, is_whole, address, visit); });
  }
}

// Calls visit(atom, path). Only rings have a position of their own.
template <class Visitor>
void walk_paths(const Given& geometry, Address& address, const Visitor& visit) {
  walk(geometry.root(), is_atom, address, [&](const Part& atom) {
    if (dimension_of(atom.type()) == 2) {
      enumerate(atom.paths(), address, [&](const Path& ring) { visit(atom, ring); });
    } else if (!atom.is_empty()) {
      visit(atom, atom.paths()[0]);
    }
  });
}

}  // namespace

void dump_atoms(const Given& geometry, const PieceVisitor& visit) {
  if (geometry.is_empty()) return;
  Address address;
  const auto is_whole = [](Type type) { return is_atom(type) || type == Type::curve_polygon; };
  walk(geometry.root(), is_whole, address, [&](const Part& part) { visit(address, extract_as_given(part)); });
}

void dump_points(const Given& geometry, const PieceVisitor& visit) {
  Address address;
  walk_paths(geometry, address, [&](const Part& /*atom*/, const Path& path) {
    enumerate(path.vertices(), address,
              [&](const Vertex& vertex) { visit(address, make_point(geometry.frame(), vertex)); });
  });
}

void dump_segments(const Given& geometry, const PieceVisitor& visit) {
  Address address;
  walk_paths(geometry, address, [&](const Part& atom, const Path& path) {
    const Index stride = atom.type() == Type::circular_string ? 2 : 1;
    const Sequence segments(0, (path.size() + stride - 2) / stride, [&](Index n) {
      const Index start = path.begin_vertex() + n * stride;
      return Path(geometry, start, std::min(start + stride + 1, path.end_vertex()));
    });
    enumerate(segments, address, [&](const Path& segment) {
      Builder builder(geometry.frame());
      builder.add_atom(segment.size() == 3 ? Type::circular_string : Type::line_string, segment);
      visit(address, builder.finish_as_given());
    });
  });
}

void dump_rings(const Given& polygon, const PieceVisitor& visit) {
  if (!count_holes(polygon)) require_type(polygon, Type::polygon, "the geometry");
  const Index count = count_rings(polygon);
  for (Index n = 0; n < count; ++n) {
    Builder builder(polygon.frame(), Tolerated::everything);
    if (polygon.type() == Type::curve_polygon) {
      builder.begin(Type::curve_polygon);
      builder.add_part(polygon.root().member(n));
      builder.end();
    } else {
      builder.add_atom(Type::polygon, polygon.path(n));
    }
    visit(std::array{static_cast<std::int32_t>(n)}, builder.finish_as_given());
  }
}

}  // namespace spatial
