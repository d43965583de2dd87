// The varints of Protocol Buffers, as protozero writes and reads them. The steps between vertices vary in length too
// freely for a processor to foresee, so the short ones are done without a branch.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <protozero/varint.hpp>

namespace spatial {

// Needs room for at least 2 bytes, and returns the end of those that count.
inline char* write_varint(char* to, std::uint64_t number) {
  if (number >= 1U << 14) return to + protozero::add_varint_to_buffer(to, number);
  const auto high = static_cast<unsigned>(number >> 7);
  const auto has_high = static_cast<unsigned>(high != 0);
  to[0] = static_cast<char>((number & 0x7F) | has_high << 7);
  to[1] = static_cast<char>(high);
  return to + 1 + has_high;
}

// Moves `next` past it. Throws as protozero does.
inline std::uint64_t read_varint(const char*& next, const char* end) {
  std::uint32_t word = ~0U;
  if (std::endian::native == std::endian::little && end - next >= 4) std::memcpy(&word, next, sizeof word);
  const std::uint32_t last_bytes = ~word & 0x8080'8080;
  if (last_bytes == 0) {
    const char* cursor = next;
    const std::uint64_t number = protozero::decode_varint(&cursor, end);
    next = cursor;
    return number;
  }
  next += std::countr_zero(last_bytes) / 8 + 1;
  word &= last_bytes ^ (last_bytes - 1);
  return (word & 0x7F) | (word >> 1 & 0x7F << 7) | (word >> 2 & 0x7F << 14) | (word >> 3 & 0x7F << 21);
}

}  // namespace spatial
