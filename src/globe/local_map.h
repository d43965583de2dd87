// A flat map, in metres, that keeps the distances and azimuths from its centre (azimuthal equidistant).
#pragma once

#include <cstdint>
#include <span>

#include "geometry/value.h"
#include "globe/spheroid.h"

namespace spatial::globe {

// In metres. Lifting a vertex and rounding it to degrees move it by far less.
constexpr double lift_error = 1e-6;

class LocalMap {
 public:
  LocalMap(XY centre, std::int32_t srid, const Spheroid& spheroid)
      : centre_(centre), srid_(srid), spheroid_(spheroid) {}

  // One whose vertices return to just where ST_Project puts them, as befits those around a point.
  static LocalMap of_point(XY centre, std::int32_t srid, const Spheroid& spheroid) {
    LocalMap map(centre, srid, spheroid);
    map.is_of_point_ = true;
    return map;
  }

  XY draw(XY degrees) const;
  Value draw(const Geometry& geography) const;

  // How the long edges of a drawn area return to the globe, once it reaches past the map's hemisphere.
  enum class Edges : std::uint8_t {
    chords,    // As arcs between their ends, none of which is off the map.
    as_drawn,  // In short steps.
  };

  // A valid area back on the globe, in pieces if it is too large for one ring. Rounding may leave a small one invalid.
  Value lift(const Geometry& area, Edges edges) const;

  // What lift() made of `drawn` if it is valid, or else what its rings wind around.
  Value mended(Value lifted, const Geometry& drawn) const;

 private:
  Value lift_vertices(const Geometry& drawn) const;
  Value lift_around_point(const Geometry& drawn) const;
  bool lifts_star_shaped(std::span<const XY> ring) const;
  XY far_side() const { return {centre_.x > 0 ? centre_.x - 180 : centre_.x + 180, -centre_.y}; }

  XY centre_;
  std::int32_t srid_;
  const Spheroid& spheroid_;
  bool is_of_point_ = false;
};

}  // namespace spatial::globe
