// The geocentric boxes of geodetic values, as indexes use them.
#include "geometry/builder.h"
#include "globe/globe.h"
#include "globe/values.h"

namespace spatial::globe {

// A distance that is_within_distance() would refuse reaches everything, so that the refusal is left to it.
Value reach(const GlobeBox& box, double metres, const Spheroid& spheroid) {
  constexpr Frame frame{.srid = wgs84_srid, .geodetic = true};
  if (box.is_empty()) return make_empty(frame, Type::line_string);
  const Value carrier = make_atom(frame, Type::line_string, std::array<XY, 2>{});
  const GlobeBox reached = expanded(box, metres >= 0 ? std::min(metres / spheroid.least_radius(), 2.0) : 2);
  Block block(carrier.bytes().size());
  std::memcpy(block.data(), carrier.bytes().data(), carrier.bytes().size());
  format::store(block.data() + format::body_offset, reached);
  return Value(std::move(block));
}

double squared_gap(const GlobeBox& a, const GlobeBox& b) {
  double sum = 0;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const double gap = std::max({0.0, double{a.low[axis]} - b.high[axis], double{b.low[axis]} - a.high[axis]});
    sum += gap * gap;
  }
  return sum;
}

double least_angle(const GlobeBox& a, const GlobeBox& b) {
  const double chord = std::sqrt(squared_gap(a, b));
  // The first two terms of the arcsine's series fall short of it, and for a short chord by less than the boxes'
  // rounding.
  constexpr double short_chord = 0.1;
  return chord < short_chord ? chord * (1 + chord * chord / 24) : 2 * std::asin(std::min(chord / 2, 1.0));
}

}  // namespace spatial::globe
