#include "simplify/level_by_level.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include "kernel/interrupt.h"
#include "kernel/small_vector.h"
#include "simplify/farthest_vertex.h"
#include "simplify/thin.h"

namespace spatial {
namespace {

constexpr std::size_t most_lanes = 4;

// A measure carries its vertex's position in these lowest bits, which moves it by less than 2^-28 of itself.
constexpr std::uint64_t position_mask = (1 << 24) - 1;
constexpr std::uint64_t sign_bit = std::uint64_t{1} << 63;

// A path this short needs no allocation.
constexpr std::size_t short_path = 128;

// The vertices of a path from one position to another, which a segment may replace.
struct Section {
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

// A path's X and Y apart, each with room to read whole lanes past its end.
struct SplitPath {
  explicit SplitPath(std::span<const XY> path) {
    const std::span<double> xs = x.extend(path.size() + most_lanes);
    const std::span<double> ys = y.extend(path.size() + most_lanes);
    for (std::size_t n = 0; n < path.size(); ++n) {
      xs[n] = path[n].x;
      ys[n] = path[n].y;
    }
    std::ranges::fill(xs.last<most_lanes>(), 0);
    std::ranges::fill(ys.last<most_lanes>(), 0);
  }

  SmallVector<double, short_path> x;
  SmallVector<double, short_path> y;
};

// A position less the last one has all its upper bits set within the section and none past it, where it masks a lane
// out.
template <std::size_t Count>
[[gnu::always_inline]] inline Ranking rank_vertices(const SplitPath& path, Section section) {
  using Doubles = typename Lanes<Count>::Doubles;
  using Bits = typename Lanes<Count>::Bits;
  const XY start{path.x[section.first], path.y[section.first]};
  const XY end{path.x[section.last], path.y[section.last]};
  // A closed section has a segment of no length. With a unit vector along it, the measure is the squared distance.
  const bool is_closed = start == end;
  const XY along = is_closed ? XY{1, 0} : end - start;
  const double half = is_closed ? 0 : dot(along, along) / 2;
  Doubles greatest{};
  Doubles second{};
  constexpr std::array<std::uint64_t, most_lanes> steps{1, 2, 3, 4};
  Bits positions{};
  std::memcpy(&positions, steps.data(), sizeof positions);
  positions += section.first;
  for (std::size_t n = section.first + 1; n < section.last; n += Count, positions += Count) {
    Doubles x{};
    Doubles y{};
    std::memcpy(&x, &path.x[n], sizeof x);
    std::memcpy(&y, &path.y[n], sizeof y);
    x -= start.x;
    y -= start.y;
    const Doubles aside = along.x * y - along.y * x;
    const Doubles from_middle = x * along.x + y * along.y - half;
    const Doubles past = reinterpret_cast<Doubles>(reinterpret_cast<Bits>(from_middle) & ~sign_bit) - half;
    const Doubles past_an_end = past > 0 ? past : Doubles{};
    const auto measure = reinterpret_cast<Bits>(aside * aside + past_an_end * past_an_end);
    const auto marked = reinterpret_cast<Doubles>((measure & (positions - section.last) & ~position_mask) | positions);
    const Doubles lesser = marked < greatest ? marked : greatest;
    second = lesser > second ? lesser : second;
    greatest = marked > greatest ? marked : greatest;
  }
  Ranking ranking{greatest[0], second[0], is_closed ? 1 : 2 * half};
#pragma GCC unroll 4
  for (std::size_t lane = 1; lane < Count; ++lane) {
    const double own = greatest[lane];
    const double runner_up = second[lane];
    ranking.second = std::max(std::max(ranking.second, runner_up), std::min(ranking.greatest, own));
    ranking.greatest = std::max(ranking.greatest, own);
  }
  return ranking;
}

template <std::size_t Count>
[[gnu::always_inline]] inline bool split(std::span<const XY> path, double tolerance, Vector<Index>& kept) {
  if (path.size() < 2 || path.size() > position_mask - most_lanes) return false;
  const auto count = static_cast<Index>(path.size());
  SmallVector<std::uint8_t, short_path> stays;
  stays.resize(count + most_lanes);
  stays[0] = stays[count - 1] = 1;
  // Each section that waits has a farthest vertex of its own, so they are fewer than the vertices.
  SmallVector<Section, short_path> waiting;
  waiting.extend(count).front() = {0, count - 1};
  const SplitPath ordinates(path);
  std::ptrdiff_t scans_left = FarthestVertex::scans_per_vertex * std::ssize(path);
  for (std::size_t next = 0, end = count > 2 ? 1 : 0; next < end; ++next) {
    poll_interrupt();
    const auto [first, last] = waiting[next];
    // FarthestVertex also counts the sections of one segment, which are fewer than the vertices.
    scans_left -= last - first;
    if (scans_left < count) return false;
    const Ranking ranking = rank_vertices<Count>(ordinates, {first, last});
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
  keep_where(count, kept, [flags = stays.data()](Index n) { return flags[n] != 0; });
  return true;
}

WITH_AVX2 bool split_with_avx2(std::span<const XY> path, double tolerance, Vector<Index>& kept) {
  return split<4>(path, tolerance, kept);
}

}  // namespace

bool split_level_by_level(std::span<const XY> path, double tolerance, Vector<Index>& kept, Instructions instructions) {
  return uses_avx2(instructions) ? split_with_avx2(path, tolerance, kept) : split<2>(path, tolerance, kept);
}

}  // namespace spatial
