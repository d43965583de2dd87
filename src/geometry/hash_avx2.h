// XXH3 compiled for AVX2, where it takes half the time on long input. Its values are the same.
#pragma once

#include <cstddef>
#include <cstdint>

namespace spatial {

// Call it only if uses_avx2().
std::uint64_t xxh3_with_avx2(const void* bytes, std::size_t size, std::uint64_t seed);

}  // namespace spatial
