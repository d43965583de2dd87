// Web Mercator (EPSG method 1024) to and from degrees, by its closed form. That is two calls of the C library a point,
// where PROJ spends as much again on getting to them.
//
// Each step rounds as PROJ's does, so the results have the same bits. Since that rests on another library's inner
// workings, the caller checks it on sample_points() against the PROJ in use before it relies on it.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "kernel/coordinate.h"
#include "kernel/memory.h"

namespace spatial::srs {

class WebMercator {
 public:
  // Nothing unless the PROJ string is exactly this conversion, one way or the other, on the sphere of WGS 84.
  static std::optional<WebMercator> recognize(std::string_view pipeline);

  // Whether none needs its longitude wrapped, or lies by a pole. PROJ has rules for those, which are left to it.
  bool covers(std::span<const XY> points) const;
  // In place, on points that it covers.
  void run(std::span<XY> points) const;

  // Covered points of all sizes, with zeros and the corners of what is covered.
  Vector<XY> sample_points() const;

 private:
  explicit WebMercator(bool is_inverse) : is_inverse_(is_inverse) {}

  XY reach() const;

  bool is_inverse_;
};

}  // namespace spatial::srs
