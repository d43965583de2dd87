#include <algorithm>
#include <cstring>

#include "edit/edit.h"
#include "kernel/instructions.h"
#include "kernel/packed_xy.h"
#include "kernel/text.h"

namespace spatial {
namespace {

// A factor of 0 leaves its ordinate out, so that a NaN in Z or M stays where it is.
double evaluate(const Affine::Row& row, const Vertex& offset) {
  double sum = row[0] * offset.xy.x + row[1] * offset.xy.y;
  if (row[2] != 0) sum += row[2] * offset.z;
  if (row[3] != 0) sum += row[3] * offset.m;
  return sum + row[4];
}

// What evaluate() adds for Z and M where a vertex has neither. Adding -0 changes no bit.
double terms_of_absent(const Affine::Row& row, const Vertex& origin) {
  return (row[2] != 0 ? row[2] * (0 - origin.z) : -0.0) + (row[3] != 0 ? row[3] * 0 : -0.0);
}

// A map's effect on a vertex without Z and M. It rounds as evaluate() does, but does not look for overflow.
struct PlanarMap {
  explicit PlanarMap(const Affine& map)
      : origin{map.origin.xy.x, map.origin.xy.y},
        own{map.x[0], map.y[1]},
        other{map.x[1], map.y[0]},
        absent{terms_of_absent(map.x, map.origin), terms_of_absent(map.y, map.origin)},
        constant{map.x[4], map.y[4]} {}

  XY operator()(const XY& p) const {
    const PackedXY offset = packed(p) - origin;
    return unpacked(own * offset + other * PackedXY{offset[1], offset[0]} + absent + constant);
  }

  PackedXY origin;
  PackedXY own;
  PackedXY other;
  PackedXY absent;
  PackedXY constant;
};

// Moves two points at a time, and returns how many it has moved.
WITH_AVX2 std::size_t move_pairs(const PlanarMap& map, std::span<const XY> from, std::span<XY> to) {
  using Pair = Lanes<4>::Doubles;
  const Pair origin = __builtin_shufflevector(map.origin, map.origin, 0, 1, 0, 1);
  const Pair own = __builtin_shufflevector(map.own, map.own, 0, 1, 0, 1);
  const Pair other = __builtin_shufflevector(map.other, map.other, 0, 1, 0, 1);
  const Pair absent = __builtin_shufflevector(map.absent, map.absent, 0, 1, 0, 1);
  const Pair constant = __builtin_shufflevector(map.constant, map.constant, 0, 1, 0, 1);
  std::size_t n = 0;
  for (; n + 1 < from.size(); n += 2) {
    Pair offset{};
    std::memcpy(&offset, &from[n], sizeof offset);
    offset -= origin;
    const Pair moved = own * offset + other * __builtin_shufflevector(offset, offset, 1, 0, 3, 2) + absent + constant;
    std::memcpy(static_cast<void*>(&to[n]), &moved, sizeof moved);
  }
  return n;
}

GivenValue apply_in_plane(const PlanarMap& map, const Given& geometry) {
  if (geometry.type() == Type::point && !geometry.is_empty())
    return make_point(geometry.frame(), {map(geometry.xy()[0])});
  FixedBuilder moved(geometry, geometry.frame());
  const std::size_t done = uses_avx2() ? move_pairs(map, geometry.xy(), moved.xy()) : 0;
  std::ranges::transform(geometry.xy().subspan(done), moved.xy().subspan(done).begin(), map);
  return moved.finish(Tolerated::everything);
}

[[gnu::noinline]] GivenValue apply_to_each_vertex(const Affine& map, const Given& geometry) {
  return map_vertices(geometry, geometry.frame(), [&](const Vertex& from) {
    const Vertex offset{from.xy - map.origin.xy, from.z - map.origin.z, from.m};
    const Vertex to{
        {evaluate(map.x, offset), evaluate(map.y, offset)}, evaluate(map.z, offset), evaluate(map.m, offset)};
    const bool z_overflows = geometry.has_z() && std::isfinite(from.z) && !std::isfinite(to.z);
    const bool m_overflows = geometry.has_m() && std::isfinite(from.m) && !std::isfinite(to.m);
    if (!is_finite(to.xy) || z_overflows || m_overflows) {
      fail(Fault::out_of_range, "the vertex (", from.xy, ") would move out of range");
    }
    return to;
  });
}

// A sum is finite only if its terms are, so one test mostly does for all.
void require_finite_factors(const Affine& map) {
  const auto sum = [](const Affine::Row& row) { return (row[0] + row[1]) + (row[2] + row[3]) + row[4]; };
  if (std::isfinite((sum(map.x) + sum(map.y)) + (sum(map.z) + sum(map.m)))) return;
  for (const Affine::Row* row : {&map.x, &map.y, &map.z, &map.m}) {
    for (const double coefficient : *row) require_finite(coefficient, "each offset and factor");
  }
}

double& ordinate(Vertex& vertex, char name) {
  switch (name) {
    case 'X': return vertex.xy.x;
    case 'Y': return vertex.xy.y;
    case 'Z': return vertex.z;
    default: return vertex.m;
  }
}

GivenValue swap_x_and_y(const Given& geometry) {
  FixedBuilder swapped(geometry, geometry.frame());
  std::ranges::transform(geometry.xy(), swapped.xy().begin(), [](XY p) { return XY{p.y, p.x}; });
  swapped.copy_z_and_m(geometry);
  return swapped.finish(Tolerated::everything);
}

}  // namespace

Affine Affine::translation(double dx, double dy, double dz) {
  return {.x = {1, 0, 0, 0, dx}, .y = {0, 1, 0, 0, dy}, .z = {0, 0, 1, 0, dz}};
}

Affine Affine::scaling(const Vertex& factors, const Vertex& origin) {
  return {{factors.xy.x, 0, 0, 0, origin.xy.x},
          {0, factors.xy.y, 0, 0, origin.xy.y},
          {0, 0, factors.z, 0, origin.z},
          {0, 0, 0, factors.m, 0},
          {origin.xy, origin.z}};
}

Affine Affine::rotation_about_x(double angle) {
  require_finite(angle, "the angle");
  return {.y = {0, std::cos(angle), -std::sin(angle), 0, 0}, .z = {0, std::sin(angle), std::cos(angle), 0, 0}};
}

Affine Affine::rotation_about_y(double angle) {
  require_finite(angle, "the angle");
  return {.x = {std::cos(angle), 0, std::sin(angle), 0, 0}, .z = {-std::sin(angle), 0, std::cos(angle), 0, 0}};
}

Affine Affine::rotation_about_z(double angle, XY centre) {
  require_finite(angle, "the angle");
  return {.x = {std::cos(angle), -std::sin(angle), 0, 0, centre.x},
          .y = {std::sin(angle), std::cos(angle), 0, 0, centre.y},
          .origin = {centre}};
}

GivenValue apply(const Affine& map, const Given& geometry) {
  require_finite_factors(map);
  require_finite(geometry);
  const bool is_flat = !geometry.has_z() && !geometry.has_m();
  GivenValue moved = is_flat ? apply_in_plane(PlanarMap(map), geometry) : apply_to_each_vertex(map, geometry);
  // A point that has overflowed to NaN is dropped as an empty one. The slower way says which vertex is at fault.
  if (!moved.is_finite() || moved.vertex_count() != geometry.vertex_count()) apply_to_each_vertex(map, geometry);
  return moved;
}

GivenValue swap_ordinates(const Given& geometry, std::string_view names) {
  if (names == "xy") return swap_x_and_y(geometry);
  const std::string upper = to_upper(names);
  if (upper.size() != 2 || upper.find_first_not_of("XYZM") != std::string::npos) {
    refuse("the ordinates must be two of the letters x, y, z and m, not \"", names, '"');
  }
  for (const char name : upper) {
    if ((name == 'Z' && !geometry.has_z()) || (name == 'M' && !geometry.has_m())) refuse("the geometry has no ", name);
  }
  return map_vertices(geometry, geometry.frame(), [&](Vertex vertex) {
    std::swap(ordinate(vertex, upper[0]), ordinate(vertex, upper[1]));
    return vertex;
  });
}

GivenValue shift_longitude(const Given& geometry) {
  require_finite(geometry);
  FixedBuilder shifted(geometry, geometry.frame());
  std::ranges::transform(geometry.xy(), shifted.xy().begin(), [](const XY& from) {
    const PackedXY p = packed(from);
    constexpr PackedXY turn{360, 0};
    constexpr PackedXY west{0, -infinity};
    constexpr PackedXY east{180, infinity};
    return unpacked(p < west ? p + turn : p > east ? p - turn : p);
  });
  shifted.copy_z_and_m(geometry);
  return shifted.finish(Tolerated::everything);
}

}  // namespace spatial
