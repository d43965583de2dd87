// Equality, order and hash of values, as btree and hash indexes store them.
//
// Two values are identical when their frames, structure and coordinate bits are: -0 is not 0, and a NaN equals itself.
// None of this looks at the tree.
#pragma once

#include <compare>

#include "geometry/geometry.h"
#include "geometry/head.h"

namespace spatial {

bool is_identical(const Given& a, const Given& b);

// A total order that goes by sort_key() first, so that it keeps neighbours together.
std::strong_ordering compare(const Given& a, const Given& b);

// The place of a box's centre on a Hilbert curve over all floats. An empty box comes first.
std::uint64_t sort_key(const FloatBox& box);

// That of a planar value's box, or of a geodetic value's first vertex: its box owes its last bits to the C library.
std::uint64_t sort_key(const Given& geometry);

// The same for identical values.
std::uint64_t hash_of(const Given& geometry, std::uint64_t seed);

std::uint64_t hash_content(std::span<const std::byte> content, std::uint64_t seed);

}  // namespace spatial
