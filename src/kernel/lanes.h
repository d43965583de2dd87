// The two box tests that searches spend their time in, with vector instructions. They only compare, so every
// instruction set gives the same answers.
#pragma once

#include <bit>
#include <span>

#include "kernel/box.h"

namespace spatial {

struct BoxTests {
  // Bit i says that box i of a tree node intersects `query`, given as its low then its high corner. The node has
  // `width` (1 to 8) boxes, stored as one array per bound in that same order. Reads up to 7 floats past them.
  unsigned (*node)(const float* bounds, std::size_t width, const float* query, std::size_t axes);

  // Bit i says that the box of the segment from chain[i] to chain[i + 1] intersects `query`. Takes 2 to 64 points.
  std::uint64_t (*chain)(std::span<const XY> chain, const Box& query);
};

// The vertices of a chain from the first of these segments to the last. There is one at least.
inline std::span<const XY> spanned_by(std::span<const XY> chain, std::uint64_t segments) {
  return chain.first(std::bit_width(segments) + 1U).subspan(static_cast<std::size_t>(std::countr_zero(segments)));
}

// Those that this processor can run, from plain scalar code to the widest.
std::span<const BoxTests> supported_box_tests();

// The widest of them.
extern const BoxTests box_tests;

}  // namespace spatial
