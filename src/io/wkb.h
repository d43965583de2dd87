// The numbers that WKB's reader and writer share.
#pragma once

#include <bit>
#include <cstdint>

#include "geometry/type.h"

namespace spatial::io::wkb {

// The extended dialect sets these bits in a type code.
constexpr std::uint32_t z_flag = 0x8000'0000;
constexpr std::uint32_t m_flag = 0x4000'0000;
constexpr std::uint32_t srid_flag = 0x2000'0000;

// The ISO dialect adds these to it.
constexpr std::uint32_t z_offset = 1000;
constexpr std::uint32_t m_offset = 2000;

// A byte order mark and a type code.
constexpr std::size_t header_size = 5;

constexpr std::uint32_t code_of(Type type) {
  switch (type) {
    case Type::polyhedral_surface: return 15;
    case Type::tin: return 16;
    case Type::triangle: return 17;
    default: return static_cast<std::uint32_t>(type);
  }
}

// Whether its content is one list of points.
constexpr bool is_point_list(Type type) { return is_atom(type) && dimension_of(type) == 1; }

// Converts between this machine's byte order and `order`, either way.
inline std::uint32_t reorder(std::uint32_t word, std::endian order) {
  return order == std::endian::native ? word : __builtin_bswap32(word);
}
inline std::uint64_t reorder(std::uint64_t word, std::endian order) {
  return order == std::endian::native ? word : __builtin_bswap64(word);
}

}  // namespace spatial::io::wkb
