// Finds the points of a list that are equal, by hashing.
#pragma once

#include <bit>
#include <cstdint>
#include <span>

#include "kernel/great_circle.h"
#include "kernel/interrupt.h"
#include "kernel/memory.h"

namespace spatial {

// How many items ahead to fetch the slot of a table, which is enough to hide a miss of the cache.
constexpr Index hash_look_ahead = 12;

// Multiplicative hashing, so the high bits are the good ones. Adding 0 makes -0 hash as 0 does.
inline std::uint64_t hash_of(XY p) {
  const std::uint64_t x = std::bit_cast<std::uint64_t>(p.x + 0.0);
  const std::uint64_t y = std::bit_cast<std::uint64_t>(p.y + 0.0);
  const std::uint64_t mixed = (x ^ x >> 32) * 0x9E3779B97F4A7C15 + y;
  return (mixed ^ mixed >> 32) * 0xD6E8FEB86659FD93;
}

inline std::uint64_t hash_of(const globe::Position& p) {
  return hash_of(XY{p.unit.x + p.unit.z / 2, p.unit.y + p.unit.z / 3});
}

// Calls visit(n, first) for each point in order, with the number of the first that equals it, which may be its own.
template <class Point, class Visitor>
void match_equal_points(std::span<const Point> points, Visitor&& visit) {
  // A sparser table has fewer collisions, which pays for as long as it fits in the processor's cache.
  constexpr std::size_t most_for_sparse_table = 1 << 14;
  const auto bits =
      static_cast<unsigned>(std::bit_width(points.size() | 1)) + (points.size() < most_for_sparse_table ? 3 : 1);
  Vector<Index> table(std::size_t{1} << bits, no_index);
  for (Index n = 0; n < points.size(); ++n) {
    poll_interrupt();
    if (n + hash_look_ahead < points.size())
      __builtin_prefetch(&table[hash_of(points[n + hash_look_ahead]) >> (64 - bits)]);
    std::size_t slot = hash_of(points[n]) >> (64 - bits);
    while (table[slot] != no_index && points[table[slot]] != points[n]) slot = (slot + 1) & (table.size() - 1);
    if (table[slot] == no_index) table[slot] = n;
    visit(n, table[slot]);
  }
}

// Each point of a list once, in their order, and for each of the list which of those it is.
struct DistinctPoints {
  explicit DistinctPoints(std::span<const XY> list) : numbers(list.size()) {
    points.reserve(list.size());
    match_equal_points(list, [&](Index n, Index first) {
      numbers[n] = n == first ? static_cast<Index>(points.size()) : numbers[first];
      if (n == first) points.push_back(list[n]);
    });
  }

  Vector<XY> points;
  Vector<Index> numbers;
};

}  // namespace spatial
