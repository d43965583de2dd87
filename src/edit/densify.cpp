#include <algorithm>
#include <numeric>

#include "edit/edit.h"
#include "geometry/loan.h"
#include "kernel/packed_xy.h"
#include "kernel/separation.h"

namespace spatial {
namespace {

bool takes_more_vertices(const Part& atom) { return atom.type() == Type::line_string || atom.type() == Type::polygon; }

// A value of the same structure, in which each line and ring has size_of(atom, path) vertices. write(atom, path, from,
// to) fills in one of their arrays from the old one: XY, Z or M.
template <class SizeOf, class Write>
Value densified(const Geometry& geometry, SizeOf size_of, Write write) {
  const auto fill = [&](const Part& atom, const Path& path, std::span<XY> xy, std::span<double> z,
                        std::span<double> m) {
    write(atom, path, path.xy(), xy);
    if (geometry.has_z()) write(atom, path, path.z(), z);
    if (geometry.has_m()) write(atom, path, path.m(), m);
  };
  if (takes_more_vertices(geometry.root()) && geometry.path_count() == 1) {
    FixedBuilder builder(geometry.frame(), geometry.type(), size_of(geometry.root(), geometry.path(0)));
    fill(geometry.root(), geometry.path(0), builder.xy(), builder.z(), builder.m());
    return Value(builder.finish());
  }
  return rewrite_paths(geometry, geometry.frame(), [&](const Part& atom, const Path& path, Builder& builder) {
    if (!takes_more_vertices(atom)) return builder.add(path);
    const std::size_t size = size_of(atom, path);
    if (!geometry.has_z() && !geometry.has_m()) return fill(atom, path, builder.extend(size), {}, {});
    Vector<XY> xy(size);
    Vector<double> z(size);
    Vector<double> m(size);
    fill(atom, path, xy, z, m);
    for (std::size_t n = 0; n < size; ++n) builder.add(Vertex{xy[n], z[n], m[n]});
  });
}

// As interpolate(), for a fraction strictly between 0 and 1.
double between(double from, double to, double fraction) { return interpolate(from, to, fraction); }
[[gnu::always_inline]] inline XY between(const XY& from, const XY& to, double fraction) {
  const PackedXY start = packed(from);
  const PackedXY span = packed(to) - start;
  const PackedXY squares = span * span;
  const bool is_ordinary = squares[0] + squares[1] < infinity;
  if (!is_ordinary) [[unlikely]] {
    return interpolate({from, to}, fraction);
  }
  return unpacked(span == 0 ? start : start + span * fraction);
}

// The number of pieces of the segment that ends at each vertex of a value. It is 1 where none ends.
class PieceCounts {
 public:
  PieceCounts(const Geometry& geometry, double longest) : total_(geometry.vertex_count()) {
    std::ranges::fill(counts_.extend(geometry.vertex_count()), 1);
    const std::span<const XY> xy = geometry.xy();
    for (const Part atom : geometry.atoms()) {
      if (!takes_more_vertices(atom)) continue;
      for (const Path path : atom.paths()) {
        for (Index n = path.begin_vertex() + 1; n < path.end_vertex(); ++n) {
          poll_interrupt();
          const double length = norm(xy[n] - xy[n - 1]);
          if (length <= longest) continue;
          const double count = std::ceil(length / longest);
          total_ += count - 1;
          counts_[n] = static_cast<Index>(std::min<double>(count, max_vertices));
        }
      }
    }
  }

  // The vertices of the result.
  double total() const { return total_; }
  std::span<const Index> of(const Path& path) const {
    return std::span(counts_).subspan(path.begin_vertex(), path.size());
  }

 private:
  SmallVector<Index, format::max_unindexed_vertices> counts_;
  double total_;
};

template <class T>
void divide(std::span<const T> from, std::span<const Index> piece_counts, std::span<T> to) {
  T* next = to.data();
  for (std::size_t n = 0; n < from.size(); ++n) {
    const Index pieces = piece_counts[n];
    for (Index k = 1; k < pieces; ++k) {
      poll_interrupt();
      *next++ = between(from[n - 1], from[n], static_cast<double>(k) / pieces);
    }
    *next++ = from[n];
  }
}

std::size_t size_after_cut(std::size_t size, bool keep_ends) { return 2 * (size - 1) + (keep_ends ? 0 : 1); }

// Each segment gives way to its middle half. It works from the end, so that `to` may start where `from` does.
template <class T>
std::span<const T> cut_corners(std::span<const T> from, bool keep_ends, std::span<T> to) {
  const T first = from.front();
  const T last = from.back();
  to = to.first(size_after_cut(from.size(), keep_ends));
  for (std::size_t n = from.size() - 1; n > 0; --n) {
    poll_interrupt();
    const T near = between(from[n - 1], from[n], 0.25);
    to[2 * n - 1] = between(from[n - 1], from[n], 0.75);
    to[2 * n - 2] = near;
  }
  if (keep_ends) to.front() = first;
  to.back() = keep_ends ? last : to.front();
  return to;
}

}  // namespace

Value segmentize(const Geometry& geometry, double longest) {
  require_positive(longest, "the longest segment");
  require_finite(geometry);
  if (geometry.dimension() < 1) return unchanged(geometry);
  const PieceCounts pieces(geometry, longest);
  require_room_for(pieces.total());
  if (pieces.total() == geometry.vertex_count()) return unchanged(geometry);
  return densified(
      geometry,
      [&](const Part& /*atom*/, const Path& path) {
        return std::accumulate(pieces.of(path).begin(), pieces.of(path).end(), std::size_t{0});
      },
      [&](const Part& /*atom*/, const Path& path, auto from, auto to) { divide(from, pieces.of(path), to); });
}

Value smooth(const Geometry& geometry, std::int32_t rounds, bool keep_ring_starts) {
  constexpr std::int32_t most_rounds = 5;
  if (rounds < 1 || rounds > most_rounds) refuse("the iterations must be from 1 to ", most_rounds, ", not ", rounds);
  require_finite(geometry);
  if (geometry.dimension() < 1) return unchanged(geometry);
  require_room_for(static_cast<double>(geometry.vertex_count()) * (1 << rounds));
  const auto keeps_ends = [&](const Part& atom) { return keep_ring_starts || atom.type() == Type::line_string; };
  const auto size_of = [&](const Part& atom, const Path& path) {
    std::size_t size = path.size();
    for (std::int32_t n = 0; n < rounds; ++n) size = size_after_cut(size, keeps_ends(atom));
    return size;
  };
  return densified(geometry, size_of, [&](const Part& atom, const Path& /*path*/, auto from, auto to) {
    for (std::int32_t n = 0; n < rounds; ++n) from = cut_corners(from, keeps_ends(atom), to);
  });
}

}  // namespace spatial
