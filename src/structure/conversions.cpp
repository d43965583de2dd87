#include "structure/structure.h"

namespace spatial {
namespace {

template <class Parts>
void add_group(Builder& builder, Type container, const Parts& members) {
  builder.begin(container);
  for (const Part member : members) builder.add_part(member);
  builder.end();
}

template <class Parts>
Value make_group(const Frame& frame, Type container, const Parts& members) {
  Builder builder(frame);
  add_group(builder, container, members);
  return builder.finish();
}

Type basic_type_of(const Part& part) {
  if (part.type() == Type::triangle) return Type::polygon;
  if (part.type() <= Type::collection) return part.type();
  if (part.type() != Type::multi_surface) return Type::collection;  // Patches touch as a MultiPolygon's may not.
  for (const Part member : part.members()) {
    if (!is_atom(member.type())) return Type::collection;
  }
  return Type::multi_polygon;
}

void add_with_basic_types(Builder& builder, const Part& part) {
  if (is_atom(part.type())) {
    builder.add_part_as(basic_type_of(part), part);
    return;
  }
  builder.begin(basic_type_of(part));
  for (const Part member : part.members()) add_with_basic_types(builder, member);
  builder.end();
}

}  // namespace

Value with_ordinates(const Geometry& geometry, bool has_z, bool has_m, const Vertex& filler) {
  const Frame frame = geometry.frame().with_ordinates(has_z, has_m);
  if (frame == geometry.frame()) return Value::copy_of(geometry);
  return map_vertices(geometry, frame, [&](const Vertex& vertex) {
    return Vertex{vertex.xy, geometry.has_z() ? vertex.z : filler.z, geometry.has_m() ? vertex.m : filler.m};
  });
}

Value as_multi(const Geometry& geometry) {
  if (!is_atom(geometry.type())) return Value::copy_of(geometry);
  if (geometry.is_empty()) return make_empty(geometry.frame(), multi_type(geometry.type()));
  return make_group(geometry.frame(), multi_type(geometry.type()), geometry.atoms());
}

Value as_collection(const Geometry& geometry) {
  if (is_atom(geometry.type())) return make_group(geometry.frame(), Type::collection, geometry.atoms());
  return make_group(geometry.frame(), Type::collection, geometry.root().members());
}

Value as_basic_types(const Geometry& geometry) {
  Builder builder(geometry.frame());
  add_with_basic_types(builder, geometry.root());
  return builder.finish();
}

Value as_multi_point(const Geometry& geometry) {
  Builder builder(geometry.frame());
  builder.reserve(geometry.vertex_count());
  builder.begin(Type::multi_point);
  for (Index n = 0; n < geometry.vertex_count(); ++n) builder.add_atom(Type::point, geometry.vertex(n));
  builder.end();
  return builder.finish();
}

Value atoms_of_dimension(const Geometry& geometry, int dimension) {
  const Type type = type_of_dimension(dimension);
  Builder builder(geometry.frame());
  if (is_atom(geometry.type())) {
    if (!geometry.has_dimension(dimension)) return make_empty(geometry.frame(), type);
    builder.add_part_as(type, geometry.root());
    return builder.finish();
  }
  builder.begin(multi_type(type));
  for (const Part atom : geometry.atoms()) {
    if (dimension_of(atom.type()) == dimension && !atom.is_empty()) builder.add_part_as(type, atom);
  }
  builder.end();
  return builder.finish();
}

Value homogenize(const Geometry& geometry) {
  if (geometry.is_empty()) return make_empty(geometry.frame(), geometry.type());
  if (is_polyhedral(geometry.type()) && geometry.atom_count() > 1) return Value::copy_of(geometry);
  Vector<Vector<Part>> groups;
  for (const Type type : {Type::point, Type::line_string, Type::polygon, Type::triangle}) {
    Vector<Part> group;
    for (const Part atom : geometry.atoms()) {
      poll_interrupt();
      if (atom.type() == type) group.push_back(atom);
    }
    if (!group.empty()) groups.push_back(std::move(group));
  }
  Builder builder(geometry.frame());
  if (groups.size() > 1) builder.begin(Type::collection);
  for (const Vector<Part>& group : groups) {
    if (group.size() == 1) {
      builder.add_part(group.front());
    } else {
      add_group(builder, multi_type(group.front().type()), group);
    }
  }
  if (groups.size() > 1) builder.end();
  return builder.finish();
}

}  // namespace spatial
