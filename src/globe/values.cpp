// Makes geodetic values, and checks their positions.
#include "globe/values.h"

#include <algorithm>

#include "geometry/builder.h"
#include "globe/globe.h"

namespace spatial::globe {
namespace {

// In degrees, or about 0.1 mm. World maps that went through a projection and back overshoot the poles by less.
constexpr double pole_noise = 1e-9;

void check_edge(XY a, XY b) {
  if (a.y == -b.y && (std::abs(a.y) == 90 || std::abs(a.x - b.x) == 180)) refuse_half_turn(a, b);
}

bool is_one_edge(const Given& geometry) { return geometry.type() == Type::line_string && geometry.vertex_count() == 2; }

}  // namespace

XY brought_into_range(XY degrees) {
  if (!is_finite(degrees)) refuse("longitude and latitude must be finite numbers, not (", degrees, ")");
  if (std::abs(degrees.y) > 90 + pole_noise) {
    throw Error(Fault::invalid_argument,
                concat("latitude ", degrees.y, " of (", degrees, ") is not between -90 and 90"),
                "Longitude comes first, then latitude, both in degrees.");
  }
  return {std::abs(degrees.x) <= 180 ? degrees.x : std::remainder(degrees.x, 360) + 0.0,
          std::clamp(degrees.y, -90.0, 90.0)};
}

void require_known_course(const Given& geography) {
  if (is_one_edge(geography)) check_edge(geography.xy()[0], geography.xy()[1]);
}

GivenValue to_geodetic(const Given& geometry, std::int32_t srid) {
  const Frame frame{srid, geometry.has_z(), geometry.has_m(), true};
  const auto checked = [](Vertex vertex) { return Vertex{checked_position(vertex.xy), vertex.z, vertex.m}; };
  if (is_one_point(geometry)) return make_point(frame, checked(geometry.vertex(0)));
  if (geometry.is_malformed()) to_geodetic(plain(geometry), srid);  // Checks the edges that close its rings.
  FixedBuilder builder(geometry, frame);
  const std::span<XY> positions = builder.xy();
  for (const Path path : geometry.paths()) {
    for (Index n = path.begin_vertex(); n < path.end_vertex(); ++n) {
      poll_interrupt();
      positions[n] = checked_position(geometry.xy()[n]);
      if (n > path.begin_vertex() && !is_one_edge(geometry)) check_edge(positions[n - 1], positions[n]);
    }
  }
  builder.copy_z_and_m(geometry);
  return builder.finish(Tolerated::everything);
}

GivenValue to_planar(const Given& geography) {
  const Frame frame{geography.srid(), geography.has_z(), geography.has_m()};
  if (is_one_point(geography)) return make_point(frame, geography.vertex(0));
  FixedBuilder builder(geography, frame);
  builder.set(0, Path(geography, 0, geography.vertex_count()));
  return builder.finish(Tolerated::everything);
}

}  // namespace spatial::globe
