// One of PROJ's operations between two systems, with longitude or easting first.
#pragma once

#include <span>
#include <string_view>

#include "srs/srs.h"

namespace spatial::srs {

class Operation {
 public:
  // Refuses with `failure` and the cause.
  Operation(std::string_view failure, const PJconsts* from, const PJconsts* to);

  // In place. With an empty `z` the points lie at height 0. One that has no image comes out not finite.
  void run(std::span<XY> xy, std::span<double> z) const;

  // Why a vertex has no image, as one of PROJ's error codes. 0 if it has one, or PROJ does not say.
  int error_at(const Vertex& vertex) const;

 private:
  // Most operations only project from degrees. PROJ's pipeline would add much to the time of that one step, so it is
  // run by itself, on radians. The results are the same, bit for bit.
  ProjObject operation_;
  double scale_ = 1;
};

}  // namespace spatial::srs
