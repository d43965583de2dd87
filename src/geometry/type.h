// The kinds of geometry, and what is fixed for all the parts of one value.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace spatial {

// The numbers are stored, in values and in type modifiers.
enum class Type : std::uint8_t {
  point = 1,
  line_string = 2,
  polygon = 3,
  multi_point = 4,
  multi_line_string = 5,
  multi_polygon = 6,
  collection = 7,
  circular_string = 8,
  compound_curve = 9,
  curve_polygon = 10,
  multi_curve = 11,
  multi_surface = 12,
  polyhedral_surface = 13,
  triangle = 14,
  tin = 15,
};

struct TypeTraits {
  enum class Makeup : std::uint8_t { paths, like_atoms, mixed_members };

  std::string_view name;
  Makeup makeup;
  std::int8_t dimension;          // -1 if its members decide.
  Type multi;                     // What holds several of it. A type that only a collection holds is its own.
  Type straight;                  // What it becomes without arcs.
  std::array<Type, 5> members{};  // What it can hold, the usual type first. A collection holds anything.
};

inline constexpr std::array<TypeTraits, 16> type_traits = [] {
  using enum Type;
  using enum TypeTraits::Makeup;
  // clang-format off
  return std::array<TypeTraits, 16>{{
      {"Geometry",           mixed_members, -1, collection,         collection},
      {"Point",              paths,          0, multi_point,        point},
      {"LineString",         paths,          1, multi_line_string,  line_string},
      {"Polygon",            paths,          2, multi_polygon,      polygon},
      {"MultiPoint",         like_atoms,     0, multi_point,        multi_point,        {point}},
      {"MultiLineString",    like_atoms,     1, multi_line_string,  multi_line_string,  {line_string}},
      {"MultiPolygon",       like_atoms,     2, multi_polygon,      multi_polygon,      {polygon}},
      {"GeometryCollection", mixed_members, -1, collection,         collection},
      {"CircularString",     paths,          1, multi_curve,        line_string},
      {"CompoundCurve",      mixed_members,  1, multi_curve,        line_string,        {line_string, circular_string}},
      {"CurvePolygon",       mixed_members,  2, multi_surface,      polygon,
                                                                    {line_string, circular_string, compound_curve}},
      {"MultiCurve",         mixed_members,  1, multi_curve,        multi_line_string,
                                                                    {line_string, circular_string, compound_curve}},
      {"MultiSurface",       mixed_members,  2, multi_surface,      multi_surface,
                                                          {polygon, curve_polygon, triangle, polyhedral_surface, tin}},
      {"PolyhedralSurface",  like_atoms,     2, polyhedral_surface, polyhedral_surface, {polygon}},
      {"Triangle",           paths,          2, tin,                triangle},
      {"Tin",                like_atoms,     2, tin,                tin,                {triangle}},
  }};
  // clang-format on
}();

constexpr const TypeTraits& traits_of(Type type) { return type_traits[static_cast<std::size_t>(type)]; }

inline constexpr auto all_types = [] {
  std::array<Type, type_traits.size() - 1> types{};
  for (std::size_t n = 0; n < types.size(); ++n) types[n] = static_cast<Type>(n + 1);
  return types;
}();

// As in "MultiLineString".
constexpr std::string_view type_name(Type type) { return traits_of(type).name; }

// An atom is made of paths; every other type is made of members.
constexpr bool is_atom(Type type) { return traits_of(type).makeup == TypeTraits::Makeup::paths; }

// Whether the members may differ in type.
constexpr bool is_mixed(Type type) { return traits_of(type).makeup == TypeTraits::Makeup::mixed_members; }

// Whether the members are patches, joined along their edges.
constexpr bool is_polyhedral(Type type) { return type == Type::polyhedral_surface || type == Type::tin; }

// The four types that exist for the sake of circular arcs. A Geometry holds none of them.
constexpr bool is_curved(Type type) { return traits_of(type).straight != type; }

// The type of a member that does not name its own.
constexpr Type usual_member(Type type) { return traits_of(type).members[0]; }

// The type of all the atoms of a type that is not mixed.
constexpr Type atom_type(Type type) { return is_atom(type) || is_mixed(type) ? type : usual_member(type); }

// The type that holds several of one type. Other types are their own.
constexpr Type multi_type(Type type) { return traits_of(type).multi; }

// One point, line or area: an atom, or a CompoundCurve or CurvePolygon, whose members are its pieces and its rings.
constexpr bool is_single(Type type) { return multi_type(type) != type; }

// 0, 1 or 2, and -1 for a GeometryCollection.
constexpr int dimension_of(Type type) { return traits_of(type).dimension; }

// Point, LineString or Polygon.
constexpr Type type_of_dimension(int dimension) { return static_cast<Type>(dimension + 1); }

constexpr bool can_hold(Type container, Type member) {
  for (const Type held : traits_of(container).members) {
    if (held == member) return true;
  }
  return container == Type::collection;
}

// The type of that name, in any letter case.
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
  std::string_view ordinate_names() const {
    if (has_z) return has_m ? "XYZM" : "XYZ";
    return has_m ? "XYM" : "XY";
  }
  Frame with_ordinates(bool z, bool m) const { return {srid, z, m, geodetic}; }
  Frame flat() const { return with_ordinates(false, false); }

  friend bool operator==(const Frame&, const Frame&) = default;
};

}  // namespace spatial
