#include "geometry/identity.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "geometry/hash_avx2.h"
#include "kernel/hilbert.h"
#include "kernel/instructions.h"

static_assert(XXH_VERSION_NUMBER >= 800, "XXH3's values, which indexes store, were settled in xxHash 0.8.0");

namespace spatial {
namespace {

// What, beside the content, tells values apart. The format version is not part of it.
std::array<std::uint32_t, 6> outline(const Given& g) {
  const auto ordinates = static_cast<std::uint32_t>(g.has_z()) << 1 | static_cast<std::uint32_t>(g.has_m());
  return {static_cast<std::uint32_t>(g.srid()),
          static_cast<std::uint32_t>(g.type()) << 2 | ordinates,
          g.vertex_count(),
          g.path_count(),
          g.atom_count(),
          static_cast<std::uint32_t>(g.content().size())};
}

// Maps floats to integers in the same order.
std::uint32_t ordered_bits(float value) {
  const auto bits = std::bit_cast<std::uint32_t>(value);
  return (bits >> 31) != 0 ? ~bits : bits | 1U << 31;
}

float middle(float low, float high) {
  const float centre = low * 0.5F + high * 0.5F;
  return std::isnan(centre) || centre == 0 ? 0 : centre;
}

std::strong_ordering compare_contents(const Given& a, const Given& b) {
  if (const auto order = outline(a) <=> outline(b); order != 0) return order;
  return std::memcmp(a.content().data(), b.content().data(), a.content().size()) <=> 0;
}

}  // namespace

bool is_identical(const Given& a, const Given& b) { return compare_contents(a, b) == 0; }

std::strong_ordering compare(const Given& a, const Given& b) {
  if (const auto order = sort_key(a) <=> sort_key(b); order != 0) return order;
  // Points too close for floats to part still come in the order of their coordinates.
  if (!a.is_empty() && !b.is_empty()) {
    if (const auto order = std::strong_order(a.xy()[0].x, b.xy()[0].x); order != 0) return order;
    if (const auto order = std::strong_order(a.xy()[0].y, b.xy()[0].y); order != 0) return order;
  } else if (a.is_empty() != b.is_empty()) {
    return b.is_empty() <=> a.is_empty();
  }
  return compare_contents(a, b);
}

std::uint64_t sort_key(const FloatBox& box) {
  if (box.is_empty()) return 0;
  return hilbert_distance(ordered_bits(middle(box.low[0], box.high[0])), ordered_bits(middle(box.low[1], box.high[1])));
}

std::uint64_t sort_key(const Given& geometry) {
  if (!geometry.is_geodetic()) return sort_key(geometry.box());
  return geometry.is_empty() ? 0 : sort_key(round_outward(Box::of(geometry.xy().front())));
}

std::uint64_t hash_of(const Given& geometry, std::uint64_t seed) {
  const auto numbers = outline(geometry);
  return hash_content(geometry.content(), hash_content(std::as_bytes(std::span(numbers)), seed));
}

std::uint64_t hash_content(std::span<const std::byte> content, std::uint64_t seed) {
  if (content.size() > XXH3_MIDSIZE_MAX && uses_avx2()) return xxh3_with_avx2(content.data(), content.size(), seed);
  return XXH3_64bits_withSeed(content.data(), content.size(), seed);
}

}  // namespace spatial
