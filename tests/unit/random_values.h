// Random values of every type and frame, for tests of structure rather than of shape.
#pragma once

#include "support.h"

namespace spatial {

// Adds a part with random members, some of them empty. ordinate() makes each number.
template <class Ordinate>
void add_random_part(Builder& builder, Type type, Random& random, Ordinate& ordinate, int depth = 0) {
  const auto vertex = [&] { return Vertex{{ordinate(), ordinate()}, ordinate(), ordinate()}; };
  builder.begin(type);
  const bool has_one_path = is_atom(type) && type != Type::polygon;
  for (int count = random.one_in(6) ? 0 : random.integer(1, has_one_path ? 1 : 3); count > 0; --count) {
    if (!is_atom(type)) {
      Type member = type;
      do {
        member = all_types[random.bits() % all_types.size()];
      } while (!can_hold(type, member) || is_curved(member) || (member == Type::collection && depth > 2));
      add_random_part(builder, member, random, ordinate, depth + 1);
      continue;
    }
    const Vertex first = vertex();
    builder.add(first);
    const int more = type == Type::triangle ? 2 : random.integer(dimension_of(type), 12 * dimension_of(type));
    for (int n = 0; n < more; ++n) builder.add(vertex());
    if (dimension_of(type) == 2) builder.add(first);
    builder.end_path();
  }
  builder.end();
}

template <class Ordinate>
Value random_value(Random& random, Ordinate ordinate) {
  Builder builder({random.one_in(2) ? unknown_srid : random.integer(1, max_srid), random.one_in(2), random.one_in(2)});
  add_random_part(builder, traits_of(all_types[random.bits() % all_types.size()]).straight, random, ordinate);
  return builder.finish();
}

// As add_random_part(), with the curved types too. Paths have any size, and are open or closed by chance.
template <class Ordinate>
void add_given_part(Builder& builder, Type type, Random& random, Ordinate& ordinate, int depth = 0) {
  const auto vertex = [&] { return Vertex{{1.0 * ordinate(), 1.0 * ordinate()}, 1.0 * ordinate(), 1.0 * ordinate()}; };
  builder.begin(type);
  const bool has_one_path = is_atom(type) && type != Type::polygon;
  for (int count = random.one_in(6) ? 0 : random.integer(1, has_one_path ? 1 : 3); count > 0; --count) {
    if (!is_atom(type)) {
      Type member = type;
      do {
        member = all_types[random.bits() % all_types.size()];
      } while (!can_hold(type, member) || (member == Type::collection && depth > 1));
      add_given_part(builder, member, random, ordinate, depth + 1);
      continue;
    }
    const Vertex first = vertex();
    builder.add(first);
    for (int n = type == Type::point ? 0 : random.integer(0, random.one_in(9) ? 70 : 4); n > 0; --n)
      builder.add(n == 1 && random.one_in(2) ? first : vertex());
    builder.end_path();
  }
  builder.end();
}

template <class Ordinate>
GivenValue random_given(Random& random, Ordinate ordinate) {
  Builder builder({unknown_srid, random.one_in(2), random.one_in(2)}, Tolerated::everything);
  add_given_part(builder, all_types[random.bits() % all_types.size()], random, ordinate);
  return builder.finish_as_given();
}

}  // namespace spatial
