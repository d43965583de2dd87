// The kinds of geometry, and what is fixed for all the parts of one value.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace spatial {

// The numbers are stored, in values and in type modifiers. 8 to 11 are reserved for circular arcs.
enum class Type : std::uint8_t {
  point = 1,
  line_string = 2,
  polygon = 3,
  multi_point = 4,
  multi_line_string = 5,
  multi_polygon = 6,
  collection = 7,
  multi_surface = 12,
  polyhedral_surface = 13,
  triangle = 14,
  tin = 15,
};

inline constexpr std::array all_types{Type::point,
                                      Type::line_string,
                                      Type::polygon,
                                      Type::multi_point,
                                      Type::multi_line_string,
                                      Type::multi_polygon,
                                      Type::collection,
                                      Type::multi_surface,
                                      Type::polyhedral_surface,
                                      Type::triangle,
                                      Type::tin};

// An atom is made of paths; every other type is made of members.
constexpr bool is_atom(Type type) { return type <= Type::polygon || type == Type::triangle; }

// Whether the members may differ in type.
constexpr bool is_mixed(Type type) { return type == Type::collection || type == Type::multi_surface; }

// Whether the members are patches, joined along their edges.
constexpr bool is_polyhedral(Type type) { return type == Type::polyhedral_surface || type == Type::tin; }

// The type of all the atoms of a type that is not mixed.
constexpr Type atom_type(Type type) {
  switch (type) {
    case Type::multi_point: return Type::point;
    case Type::multi_line_string: return Type::line_string;
    case Type::multi_polygon:
    case Type::polyhedral_surface: return Type::polygon;
    case Type::tin: return Type::triangle;
    default: return type;
  }
}

// The type that holds several atoms of one type. Other types are their own.
constexpr Type multi_type(Type type) {
  switch (type) {
    case Type::point: return Type::multi_point;
    case Type::line_string: return Type::multi_line_string;
    case Type::polygon: return Type::multi_polygon;
    case Type::triangle: return Type::tin;
    default: return type;
  }
}

// 0, 1 or 2, for a type that is not mixed.
constexpr int dimension_of(Type type) {
  const Type atom = atom_type(type);
  if (atom == Type::point) return 0;
  return atom == Type::line_string ? 1 : 2;
}

// Point, LineString or Polygon.
constexpr Type type_of_dimension(int dimension) { return static_cast<Type>(dimension + 1); }

constexpr bool can_hold(Type container, Type member) {
  if (container == Type::collection) return true;
  if (container == Type::multi_surface)
    return dimension_of(member) == 2 && member != Type::multi_polygon && !is_mixed(member);
  return !is_atom(container) && member == atom_type(container);
}

// As in "MultiLineString".
std::string_view type_name(Type type);

// The type of that name, in any letter case. Refuses the names of circular arcs as unsupported.
std::optional<Type> find_type(std::string_view name);

constexpr std::int32_t unknown_srid = 0;
constexpr std::int32_t wgs84_srid = 4326;
constexpr std::int32_t max_srid = 999'999;

// The SRID to store for one that a user gave: a negative one is unknown, and one past the limit is refused.
std::int32_t checked_srid(std::int64_t srid);

// The coordinate space of a value.
struct Frame {
  std::int32_t srid = unknown_srid;
  bool has_z = false;
  bool has_m = false;
  bool geodetic = false;

  int ordinate_count() const { return 2 + static_cast<int>(has_z) + static_cast<int>(has_m); }
  Frame with_ordinates(bool z, bool m) const { return {srid, z, m, geodetic}; }
  Frame flat() const { return with_ordinates(false, false); }

  friend bool operator==(const Frame&, const Frame&) = default;
};

}  // namespace spatial
