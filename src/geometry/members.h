// For operations that treat a value's members one by one.
#pragma once

#include <span>
#include <utility>

#include "geometry/gather.h"

namespace spatial {

// A collection of the non-empty atoms for which keeps(atom) holds.
template <class Keeps>
Value atoms_where(const Geometry& geometry, Keeps&& keeps) {
  Builder builder(geometry.frame());
  builder.begin(Type::collection);
  for (const Part atom : geometry.atoms()) {
    if (!atom.is_empty() && keeps(atom)) builder.add_part(atom);
  }
  builder.end();
  return builder.finish();
}

// A multilinestring of every line and ring.
inline Value paths_as_lines(const Geometry& geometry) {
  Builder builder(geometry.frame());
  builder.begin(Type::multi_line_string);
  for (const Path path : geometry.paths()) {
    if (path.size() > 1) builder.add_atom(Type::line_string, path);
  }
  builder.end();
  return builder.finish();
}

// The frame of the first input, with each ordinate that any has.
inline Frame widest_frame(std::span<const Geometry> inputs) {
  Frame widest = inputs.front().frame();
  for (const Geometry& input : inputs) {
    widest = widest.with_ordinates(widest.has_z || input.has_z(), widest.has_m || input.has_m());
  }
  return widest;
}

// A collection of `members`, with those ordinates of `frame` that all the non-empty ones have.
inline Value collection_of(const Frame& frame, std::span<const Value> members) {
  return gather(frame, roots_of(members), Wrapping::collection);
}

// A collection of change(member) for each member, less those that come out empty.
template <class Change>
Value change_members(const Geometry& collection, Change&& change) {
  Vector<Value> members;
  for (const Part member : collection.root().members()) {
    Value changed = change(extract(member));
    if (!changed.is_empty()) members.push_back(std::move(changed));
  }
  return collection_of(collection.frame(), members);
}

}  // namespace spatial
