// The choice of vector instructions, for loops that are compiled once for each set.
#pragma once

#include <cstddef>
#include <cstdint>

namespace spatial {

// The answer is the same with either. Tests ask for the baseline, which every processor of the architecture has.
enum class Instructions : std::uint8_t { baseline, widest };

// Numbers that one instruction works on. The baseline has room for two, and AVX2 for four.
template <std::size_t Count>
struct Lanes {
  using Doubles [[gnu::vector_size(Count * sizeof(double))]] = double;
  using Bits [[gnu::vector_size(Count * sizeof(double))]] = std::uint64_t;
};

// Marks a function that may be called only if uses_avx2(). On other architectures it is an ordinary one.
#ifdef __x86_64__
#define WITH_AVX2 [[gnu::target("avx2")]]
inline bool uses_avx2(Instructions instructions = Instructions::widest) {
  return instructions == Instructions::widest && __builtin_cpu_supports("avx2");
}
#else
#define WITH_AVX2
inline bool uses_avx2(Instructions /*instructions*/ = Instructions::widest) { return false; }
#endif

}  // namespace spatial
