// One of PROJ's operations, with longitude or easting first.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "srs/srs.h"
#include "srs/web_mercator.h"

namespace spatial::srs {

class Operation {
 public:
  // Both refuse with `failure` and the cause.
  Operation(std::string_view failure, const PJconsts* from, const PJconsts* to);
  // As Transformation takes a pipeline.
  Operation(std::string_view failure, std::string_view pipeline, Direction direction);

  // In place. With an empty `z` the points lie at height 0. One that has no image comes out not finite.
  void run(std::span<XY> xy, std::span<double> z) const;

  // Why a vertex has no image, as one of PROJ's error codes. 0 if it has one, or PROJ does not say.
  int error_at(const Vertex& vertex) const;

 private:
  void run_in_proj(std::span<XY> xy, std::span<double> z) const;
  bool has_same_bits(const WebMercator& shortcut) const;

  // Most operations only project from degrees, or back. PROJ's pipeline would add much to the time of that one step, so
  // it is run by itself, on radians. The results are the same, bit for bit.
  ProjObject operation_;
  Direction direction_ = Direction::forward;
  double scale_before_ = 1;
  double scale_after_ = 1;
  std::optional<WebMercator> shortcut_;
};

}  // namespace spatial::srs
