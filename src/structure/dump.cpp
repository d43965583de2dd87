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

template <class Visitor>
void walk_atoms(const Part& part, Address& address, const Visitor& visit) {
  if (is_atom(part.type())) {
    visit(part);
  } else {
    enumerate(part.members(), address, [&](const Part& member) { walk_atoms(member, address, visit); });
  }
}

// Only rings have a position of their own.
template <class Visitor>
void walk_paths(const Geometry& geometry, Address& address, const Visitor& visit) {
  walk_atoms(geometry.root(), address, [&](const Part& atom) {
    if (dimension_of(atom.type()) == 2) {
      enumerate(atom.paths(), address, visit);
    } else if (!atom.is_empty()) {
      visit(atom.paths()[0]);
    }
  });
}

}  // namespace

void dump_atoms(const Geometry& geometry, const PieceVisitor& visit) {
  if (geometry.is_empty()) return;
  Address address;
  walk_atoms(geometry.root(), address, [&](const Part& atom) { visit(address, extract(atom)); });
}

void dump_points(const Geometry& geometry, const PieceVisitor& visit) {
  Address address;
  walk_paths(geometry, address, [&](const Path& path) {
    enumerate(path.vertices(), address,
              [&](const Vertex& vertex) { visit(address, make_point(geometry.frame(), vertex)); });
  });
}

void dump_segments(const Geometry& geometry, const PieceVisitor& visit) {
  Address address;
  walk_paths(geometry, address, [&](const Path& path) {
    const Sequence segments(path.begin_vertex(), path.end_vertex() - 1,
                            [&](Index start) { return Path(geometry, start, start + 2); });
    enumerate(segments, address,
              [&](const Path& segment) { visit(address, make_atom(geometry.frame(), Type::line_string, segment)); });
  });
}

void dump_rings(const Geometry& polygon, const PieceVisitor& visit) {
  if (polygon.type() != Type::triangle) require_type(polygon, Type::polygon, "the geometry");
  std::array<std::int32_t, 1> address{};
  for (const Path ring : polygon.paths()) {
    visit(address, make_atom(polygon.frame(), Type::polygon, ring));
    ++address[0];
  }
}

}  // namespace spatial
