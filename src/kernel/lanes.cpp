#include "kernel/lanes.h"

#ifdef __x86_64__
#include <immintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

namespace spatial {
namespace {

unsigned low_bits(std::size_t count) { return (1U << count) - 1; }

unsigned node_scalar(const float* bounds, std::size_t width, const float* query, std::size_t axes) {
  unsigned hits = low_bits(width);
  for (std::size_t axis = 0; axis < axes; ++axis) {
    for (std::size_t i = 0; i < width; ++i) {
      const bool apart =
          bounds[axis * width + i] > query[axes + axis] || bounds[(axes + axis) * width + i] < query[axis];
      hits &= ~(static_cast<unsigned>(apart) << i);
    }
  }
  return hits;
}

std::uint64_t chain_scalar(std::span<const XY> chain, const Box& query) {
  std::uint64_t hits = 0;
  for (std::size_t i = 0; i + 1 < chain.size(); ++i) {
    hits |= static_cast<std::uint64_t>(Box::of(Segment{chain[i], chain[i + 1]}).intersects(query)) << i;
  }
  return hits;
}

#ifdef __x86_64__

unsigned node_sse2(const float* bounds, std::size_t width, const float* query, std::size_t axes) {
  unsigned hits = low_bits(width);
  for (std::size_t axis = 0; axis < axes; ++axis) {
    for (std::size_t half = 0; half < 8; half += 4) {
      const __m128 low = _mm_loadu_ps(bounds + axis * width + half);
      const __m128 high = _mm_loadu_ps(bounds + (axes + axis) * width + half);
      const __m128 apart =
          _mm_or_ps(_mm_cmpgt_ps(low, _mm_set1_ps(query[axes + axis])), _mm_cmplt_ps(high, _mm_set1_ps(query[axis])));
      hits &= ~(static_cast<unsigned>(_mm_movemask_ps(apart)) << half);
    }
  }
  return hits;
}

std::uint64_t chain_sse2(std::span<const XY> chain, const Box& query) {
  const __m128d low = _mm_loadu_pd(&query.low.x);
  const __m128d high = _mm_loadu_pd(&query.high.x);
  std::uint64_t hits = 0;
  for (std::size_t i = 0; i + 1 < chain.size(); ++i) {
    const __m128d a = _mm_loadu_pd(&chain[i].x);
    const __m128d b = _mm_loadu_pd(&chain[i + 1].x);
    const __m128d near = _mm_and_pd(_mm_cmple_pd(_mm_min_pd(a, b), high), _mm_cmpge_pd(_mm_max_pd(a, b), low));
    hits |= static_cast<std::uint64_t>(_mm_movemask_pd(near) == 3) << i;
  }
  return hits;
}

[[gnu::target("avx")]] unsigned node_avx(const float* bounds, std::size_t width, const float* query, std::size_t axes) {
  __m256 apart = _mm256_setzero_ps();
  for (std::size_t axis = 0; axis < axes; ++axis) {
    const __m256 low = _mm256_loadu_ps(bounds + axis * width);
    const __m256 high = _mm256_loadu_ps(bounds + (axes + axis) * width);
    apart = _mm256_or_ps(apart, _mm256_cmp_ps(low, _mm256_set1_ps(query[axes + axis]), _CMP_GT_OQ));
    apart = _mm256_or_ps(apart, _mm256_cmp_ps(high, _mm256_set1_ps(query[axis]), _CMP_LT_OQ));
  }
  return ~static_cast<unsigned>(_mm256_movemask_ps(apart)) & low_bits(width);
}

// For the segments that start at first[0] and first[2]: whether each reaches the query in x and in y.
[[gnu::target("avx")]] __m256d near_on_each_axis(const XY* first, __m256d low, __m256d high) {
  const __m256d a = _mm256_loadu2_m128d(&first[2].x, &first[0].x);
  const __m256d b = _mm256_loadu2_m128d(&first[3].x, &first[1].x);
  return _mm256_and_pd(_mm256_cmp_pd(_mm256_min_pd(a, b), high, _CMP_LE_OQ),
                       _mm256_cmp_pd(_mm256_max_pd(a, b), low, _CMP_GE_OQ));
}

[[gnu::target("avx")]] std::uint64_t chain_avx(std::span<const XY> chain, const Box& query) {
  const std::size_t segments = chain.size() - 1;
  if (segments < 4) return chain_sse2(chain, query);
  const __m256d low = _mm256_loadu2_m128d(&query.low.x, &query.low.x);
  const __m256d high = _mm256_loadu2_m128d(&query.high.x, &query.high.x);
  std::uint64_t hits = 0;
  for (std::size_t next = 0; next < segments; next += 4) {
    const std::size_t i = std::min(next, segments - 4);  // The last round overlaps the one before.
    const __m256d even = near_on_each_axis(&chain[i], low, high);
    const __m256d odd = near_on_each_axis(&chain[i + 1], low, high);
    const __m256d near = _mm256_and_pd(_mm256_unpacklo_pd(even, odd), _mm256_unpackhi_pd(even, odd));
    hits |= static_cast<std::uint64_t>(_mm256_movemask_pd(near)) << i;
  }
  return hits;
}

constexpr std::array<BoxTests, 3> built{{{node_scalar, chain_scalar}, {node_sse2, chain_sse2}, {node_avx, chain_avx}}};

std::size_t runnable_count() {
  __builtin_cpu_init();
  return __builtin_cpu_supports("avx") ? 3 : 2;
}

#elif defined(__aarch64__)

unsigned node_neon(const float* bounds, std::size_t width, const float* query, std::size_t axes) {
  const uint32x4_t lane_bits{1, 2, 4, 8};
  unsigned hits = low_bits(width);
  for (std::size_t axis = 0; axis < axes; ++axis) {
    for (std::size_t half = 0; half < 8; half += 4) {
      const float32x4_t low = vld1q_f32(bounds + axis * width + half);
      const float32x4_t high = vld1q_f32(bounds + (axes + axis) * width + half);
      const uint32x4_t apart =
          vorrq_u32(vcgtq_f32(low, vdupq_n_f32(query[axes + axis])), vcltq_f32(high, vdupq_n_f32(query[axis])));
      hits &= ~(vaddvq_u32(vandq_u32(apart, lane_bits)) << half);
    }
  }
  return hits;
}

constexpr std::array<BoxTests, 2> built{{{node_scalar, chain_scalar}, {node_neon, chain_scalar}}};
std::size_t runnable_count() { return built.size(); }

#else

constexpr std::array<BoxTests, 1> built{{{node_scalar, chain_scalar}}};
std::size_t runnable_count() { return built.size(); }

#endif

}  // namespace

std::span<const BoxTests> supported_box_tests() { return std::span(built).first(runnable_count()); }

const BoxTests box_tests = supported_box_tests().back();

}  // namespace spatial
