// X3D's geometry nodes, in its XML encoding.
#pragma once

#include <string>

#include "io/io.h"

namespace spatial {

struct X3dOptions {
  Decimals decimals{};
  bool y_first = false;
  bool as_geo_coordinates = false;  // Degrees on WGS 84.
};

// A Point or Triangle gives bare numbers, and a collection a Shape for each member. Each ring is a face of its own,
// since X3D has no holes. Leaves out M and empty parts, and makes up no Z.
std::string write_x3d(const Geometry& geometry, const X3dOptions& options);

}  // namespace spatial
