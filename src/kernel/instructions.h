// The choice of vector instructions, for loops that are compiled once for each set.
#pragma once

#include <cstdint>

namespace spatial {

// The answer is the same with either. Tests ask for the baseline, which every processor of the architecture has.
enum class Instructions : std::uint8_t { baseline, widest };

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
