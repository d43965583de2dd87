#include "simplify/level_by_level.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

#include "kernel/interrupt.h"
#include "kernel/packed_xy.h"
#include "kernel/small_vector.h"
#include "simplify/farthest_vertex.h"

namespace spatial {
namespace {

using Lanes = PackedXY;
using LaneBits [[gnu::vector_size(sizeof(Lanes))]] = std::uint64_t;

// A measure carries its vertex's position in these lowest bits, which moves it by less than 2^-28 of itself.
constexpr std::uint64_t position_mask = (1 << 24) - 1;

// A path this short needs no allocation.
constexpr std::size_t short_path = 128;

struct Stretch {
  Index first;
  Index last;
};

// A vertex's measure is its squared distance from the segment, times the segment's squared length.
struct Ranking {
  double greatest = 0;
  double second = 0;
  double squared_length = 0;

  Index farthest() const { return static_cast<Index>(std::bit_cast<std::uint64_t>(greatest) & position_mask); }

  // The root of a measure is off by at most 2^-49 of the squared length, besides its position. This is far more, and
  // its last term covers underflow, here and in FarthestVertex.
  double doubt() const { return greatest * 0x1p-20 + squared_length * squared_length * 0x1p-70 + 0x1p-700; }
};

// Takes two vertices at a time. An odd one out is paired with the stretch's end, which measures about 0.
Ranking rank_vertices(std::span<const XY> path, Stretch stretch) {
  const XY start = path[stretch.first];
  const XY along = path[stretch.last] - start;
  const double half = dot(along, along) / 2;
  Lanes greatest{};
  Lanes second{};
  LaneBits positions = LaneBits{1, 2} + stretch.first;
  for (Index n = stretch.first + 1; n < stretch.last; n += 2, positions += 2) {
    const Lanes p = packed(path[n]) - packed(start);
    const Lanes q = packed(path[n + 1]) - packed(start);
    const Lanes x{p[0], q[0]};
    const Lanes y{p[1], q[1]};
    const Lanes aside = along.x * y - along.y * x;
    const Lanes from_middle = x * along.x + y * along.y - half;
    const Lanes past_an_end = packed_max(Lanes{}, packed_max(from_middle, -from_middle) - half);
    const Lanes measure = aside * aside + past_an_end * past_an_end;
    const auto marked = std::bit_cast<Lanes>((std::bit_cast<LaneBits>(measure) & ~position_mask) | positions);
    second = packed_max(second, packed_min(greatest, marked));
    greatest = packed_max(greatest, marked);
  }
  const Lanes swapped{greatest[1], greatest[0]};
  second = packed_max(packed_max(second, Lanes{second[1], second[0]}), packed_min(greatest, swapped));
  return {packed_max(greatest, swapped)[0], second[0], 2 * half};
}

}  // namespace

bool split_level_by_level(std::span<const XY> path, double tolerance, Vector<Index>& kept) {
  if (path.size() < 2 || path.size() > position_mask) return false;
  const auto count = static_cast<Index>(path.size());
  SmallVector<std::uint8_t, short_path> stays;
  stays.resize(count);
  stays[0] = stays[count - 1] = 1;
  // Each stretch that waits has a farthest vertex of its own, so they are fewer than the vertices.
  SmallVector<Stretch, short_path> waiting;
  waiting.extend(count).front() = {0, count - 1};
  std::ptrdiff_t scans_left = FarthestVertex::scans_per_vertex * std::ssize(path);
  for (std::size_t next = 0, end = count > 2 ? 1 : 0; next < end; ++next) {
    poll_interrupt();
    const auto [first, last] = waiting[next];
    // FarthestVertex also counts the stretches of one segment, which are fewer than the vertices.
    scans_left -= last - first;
    if (scans_left < count) return false;
    const Ranking ranking = rank_vertices(path, {first, last});
    const double limit = tolerance * tolerance * ranking.squared_length;
    Index vertex = ranking.farthest();
    bool splits = ranking.greatest > limit;
    const double lead = std::min(ranking.greatest - limit, ranking.greatest - ranking.second);
    if (!(std::max(limit - ranking.greatest, lead) > ranking.doubt())) [[unlikely]] {
      const auto found = FarthestVertex::among(path.subspan(first + 1, last - first - 1), {path[first], path[last]}, 1);
      vertex = first + 1 + found.vertex;
      splits = found.distance > tolerance;
    }
    const auto counts = static_cast<std::uint8_t>(splits);
    stays[vertex] |= counts;
    waiting[end] = {first, vertex};
    end += counts & static_cast<std::uint8_t>(vertex - first > 1);
    waiting[end] = {vertex, last};
    end += counts & static_cast<std::uint8_t>(last - vertex > 1);
  }
  kept.resize(count);
  std::size_t kept_count = 0;
  for (Index n = 0; n < count; kept_count += stays[n++]) kept[kept_count] = n;
  kept.resize(kept_count);
  return true;
}

}  // namespace spatial
