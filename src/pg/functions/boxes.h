// Lets SQL functions take and return box2d, as a Box, and box3d.
#pragma once

#include "extent/extent.h"
#include "pg/bridge/function.h"

namespace spatial::pg {

template <>
inline constexpr bool is_stored_plainly<Box> = true;
template <>
inline constexpr bool is_stored_plainly<Box3D> = true;

static_assert(sizeof(Box) == 32 && sizeof(Box3D) == 56, "sql/install/boxes.sql declares these lengths");

}  // namespace spatial::pg
