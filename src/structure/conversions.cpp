#include <algorithm>

#include "geometry/gather.h"
#include "geometry/loan.h"
#include "geometry/relabel.h"
#include "structure/structure.h"

namespace spatial {
namespace {

template <class Parts>
void add_group(Builder& builder, Type container, const Parts& members) {
  builder.begin(container);
  for (const Part member : members) builder.add_part(member);
  builder.end();
}

void find_singles(const Part& part, Vector<Part>& singles) {
  poll_interrupt();
  if (is_single(part.type())) {
    singles.push_back(part);
    return;
  }
  for (const Part member : part.members()) find_singles(member, singles);
}

Type basic_type_of(const Part& part) {
  if (part.type() == Type::triangle) return Type::polygon;
  if (is_polyhedral(part.type())) return Type::collection;  // Patches touch as a MultiPolygon's may not.
  if (part.type() != Type::multi_surface) return part.type();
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

GivenValue with_ordinates(const Given& geometry, bool has_z, bool has_m, const Vertex& filler) {
  if (has_z == geometry.has_z() && has_m == geometry.has_m()) return unchanged(geometry);
  FixedBuilder builder(geometry, geometry.frame().with_ordinates(has_z, has_m));
  builder.set(0, Path(geometry, 0, geometry.vertex_count()));
  if (!geometry.has_z()) std::ranges::fill(builder.z(), filler.z);
  if (!geometry.has_m()) std::ranges::fill(builder.m(), filler.m);
  return builder.finish_unmoved(geometry);
}

GivenValue as_multi(const Given& geometry) {
  if (!is_single(geometry.type())) return unchanged(geometry);
  if (can_be_retyped(geometry)) return retyped(geometry, multi_type(geometry.type()));
  if (geometry.type() == Type::point && geometry.is_finite()) return as_multi_point(geometry);
  if (geometry.is_empty()) return wrap_parts(geometry.frame(), multi_type(geometry.type()), {});
  return wrap_parts(geometry.frame(), multi_type(geometry.type()), std::array{geometry.root()});
}

GivenValue as_collection(const Given& geometry) {
  const bool is_whole = is_atom(geometry.type()) || geometry.type() == Type::curve_polygon;
  if (is_whole) return wrap_parts(geometry.frame(), Type::collection, std::array{geometry.root()});
  return wrap_parts(geometry.frame(), Type::collection, list_of(geometry.root().members()));
}

GivenValue as_curved_type(const Given& geometry) {
  const Frame frame = geometry.frame();
  switch (geometry.type()) {
    case Type::line_string: return wrap_parts(frame, Type::compound_curve, list_of(geometry.atoms()));
    case Type::multi_line_string: return wrap_parts(frame, Type::multi_curve, list_of(geometry.atoms()));
    case Type::multi_polygon: return wrap_parts(frame, Type::multi_surface, list_of(geometry.atoms()));
    case Type::polygon: break;
    default: return unchanged(geometry);
  }
  Builder builder(frame, Tolerated::everything);
  builder.begin(Type::curve_polygon);
  for (const Path ring : geometry.paths()) builder.add_atom(Type::line_string, ring);
  builder.end();
  return builder.finish_as_given();
}

Value as_basic_types(const Geometry& geometry) {
  if (geometry.type() < Type::collection) return unchanged(geometry);
  Builder builder(geometry.frame());
  add_with_basic_types(builder, geometry.root());
  return builder.finish();
}

Value as_multi_point(const Given& geometry) {
  FixedBuilder builder(geometry.frame(), Type::multi_point, geometry.vertex_count());
  builder.set(0, Path(geometry, 0, geometry.vertex_count()));
  return Value(builder.finish());
}

Value atoms_of_dimension(const Geometry& geometry, int dimension) {
  const Type type = type_of_dimension(dimension);
  if (geometry.type() == type) return unchanged(geometry);
  if (!geometry.has_dimension(dimension)) {
    return make_empty(geometry.frame(), is_atom(geometry.type()) ? type : multi_type(type));
  }
  Builder builder(geometry.frame());
  if (is_atom(geometry.type())) {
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

GivenValue homogenize(const Given& geometry) {
  const Type whole = geometry.type();
  if (geometry.is_empty()) return wrap_parts(geometry.frame(), whole, {});
  if (is_atom(whole)) return unchanged(geometry);
  Vector<Part> singles;
  find_singles(geometry.root(), singles);
  const bool has_curves = whole == Type::multi_curve || (whole == Type::multi_surface && !geometry.is_plain());
  if ((is_polyhedral(whole) || has_curves) && singles.size() > 1) return unchanged(geometry);
  Vector<Vector<Part>> groups;
  for (const Type type : all_types) {
    if (!is_single(type)) continue;
    Vector<Part> group;
    for (const Part& single : singles) {
      poll_interrupt();
      if (single.type() == type) group.push_back(single);
    }
    if (!group.empty()) groups.push_back(std::move(group));
  }
  Builder builder(geometry.frame(), Tolerated::everything);
  if (groups.size() > 1) builder.begin(Type::collection);
  for (const Vector<Part>& group : groups) {
    if (group.size() == 1) {
      builder.add_part(group.front());
    } else {
      add_group(builder, multi_type(group.front().type()), group);
    }
  }
  if (groups.size() > 1) builder.end();
  return builder.finish_as_given();
}

}  // namespace spatial
