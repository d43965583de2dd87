// To round the new crossings of nearly parallel segments again and again seldom ends. So later rounds prefer to lead
// one segment through an end of the other, which adds no new point. How near that end must be is the round's reach.
//
// Ordinary input is done after the first round, which the second confirms. If bending makes new crossings, the input
// has detail finer than the numbers can draw, and chance would decide which hairline slivers survive. So noding starts
// over, and first closes them all by snapping each segment to the vertices beside it.
#include "arrangement/noder.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <span>
#include <type_traits>
#include <utility>

#include "arrangement/arc_runs.h"
#include "arrangement/near_points.h"
#include "arrangement/strand_index.h"
#include "geometry/builder.h"
#include "kernel/crossing.h"
#include "kernel/equal_points.h"
#include "kernel/separation.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// Reaches, in spacings of the precision, which for doubles are ulps.
constexpr double no_reach = 0;
// Rounding moves each of two segments by up to 0.71, so it can close a gap of 1.42. This is the next power of two.
constexpr double snapping_reach = 2;
// On a grid of degrees, the vertices have just been rounded by up to 0.71.
constexpr double snapping_reach_on_globe = 1;

// It starts as small as it can and doubles, so that no segment moves much further than its tangle needs.
double reach_of_round(int round) { return round == 0 ? no_reach : std::ldexp(1.0, round - 1); }

// Of two segments that run from `shared` to different points: -1 if `p` is on the way to `q`, +1 if `q` is on the way
// to `p`, else 0.
int compare_lengths(XY shared, XY p, XY q) {
  if (orient(shared, p, q) != 0 || (shared < p) != (shared < q)) return 0;
  return (p < q) == (shared < p) ? -1 : 1;
}

int compare_lengths(const globe::Position& shared, const globe::Position& p, const globe::Position& q) {
  if (orient(shared, p, q) != 0) return 0;
  return static_cast<int>(on_segment(q, {shared, p})) - static_cast<int>(on_segment(p, {shared, q}));
}

// Tests the unchecked segments against all others, notes where each must be cut, and then makes all the cuts at once.
// A cut bends its segment unless the point is known to lie on it. Only the pieces of a bent segment stay unchecked.
template <class Space>
class Round {
  using Point = typename Space::Point;
  using Line = typename Space::Line;
  using Pairs = std::conditional_t<is_planar<Space>, StrandIndex, globe::ArcRuns>;

 public:
  // A segment may be led through an end that is within `reach` times the precision's spacing of it.
  Round(Strands& strands, const Precision& precision, double reach)
      : strands_(strands), precision_(precision), reach_(reach) {}

  // Returns whether it bent any segment.
  bool run() {
    Pairs(strands_).for_each_unchecked_pair([&](Index i, Index j) { meet(i, j); });
    if (!cuts_.empty()) apply_cuts();
    return bends_;
  }

  // As run(), but gives up at the first bend, and then leaves the strands as they were.
  bool run_until_bend() {
    Pairs(strands_).for_each_unchecked_pair([&](Index i, Index j) { meet(i, j); }, bends_);
    if (bends_) return true;
    if (!cuts_.empty()) apply_cuts();
    return false;
  }

  // As run(), just after `snapping`. Between two segments that it left whole, the cuts are those that an `earlier`
  // round of the same reach found before it, so only the snapped ones need a search.
  bool run_after(const Round& snapping, const Round& earlier, Index earlier_size) {
    Vector<Index> numbers(earlier_size);
    for (const Cut& cut : snapping.cuts_) numbers[cut.segment] = no_index;
    Index next = 0;
    for (Index& number : numbers) {
      if (number == no_index) continue;
      while (strands_.origins[next].is_unchecked) ++next;
      number = next++;
    }
    for (const Cut& old : earlier.cuts_) {
      poll_interrupt();
      if (numbers[old.segment] != no_index && numbers[old.other] != no_index)
        cut(numbers[old.segment], old.point, old.bends);
    }
    return run();
  }

  // Leads each segment through all the vertices within reach beside it. Only the new segments are left unchecked.
  void snap_to_vertices() {
    Vector<Point> vertices;
    if constexpr (is_planar<Space>) {
      vertices = DistinctPoints(strands_.xy).points;
    } else {
      vertices = strands_.positions;
      sort_unique(vertices);
    }
    const auto try_vertex = [&](Index n, Index k) {
      const Line segment = line(n);
      if (gap_beside(segment, vertices[k]) <= reach_around(segment)) cut(n, vertices[k], true);
    };
    if constexpr (is_planar<Space>) {
      for_each_point_near(strands_, vertices, [&](Segment segment) { return reach_around(segment); }, try_vertex);
    } else {
      const PointIndex<Space> index(vertices);
      for (Index n = 0; n < strands_.size(); ++n) {
        if (strands_.starts_segment(n))
          index.search(line(n), reach_around(line(n)), [&](Index k) { try_vertex(n, k); });
      }
    }
    apply_cuts();
  }

  void uncheck_all() {
    for (Origin& origin : strands_.origins) origin.is_unchecked = true;
  }

  // Makes arcs of nearly half a turn safe for their ends to be moved.
  void steady_all() {
    for (Index n = 0; n < strands_.size(); ++n) {
      if (strands_.starts_segment(n)) steady(n);
    }
    apply_cuts();
    uncheck_all();
  }

 private:
  struct Cut {
    Point point;
    Index segment = 0;
    bool bends = false;
    Index other = 0;  // The segment that it meets there, if any.
  };

  Line line(Index segment) const { return strands_.line<Space>(segment); }

  void meet(Index i, Index j) {
    pair_ = {i, j};
    const Line s = line(i);
    const Line t = line(j);
    if (s.a == t.a) return meet_from(s.a, i, s.b, j, t.b);
    if (s.a == t.b) return meet_from(s.a, i, s.b, j, t.a);
    if (s.b == t.a) return meet_from(s.b, i, s.a, j, t.b);
    if (s.b == t.b) return meet_from(s.b, i, s.a, j, t.a);
    const Contact kind = contact(s, t);
    if (kind == Contact::crossing) {
      resolve_crossing(i, j);
    } else if (kind != Contact::none) {
      for (const auto& [segment, end] : {std::pair(i, t.a), {i, t.b}, {j, s.a}, {j, s.b}}) {
        if (on_segment(end, line(segment))) cut(segment, end, false);
      }
    }
  }

  // Segments i and j both run from `shared`, to `p` and to `q`.
  void meet_from(const Point& shared, Index i, const Point& p, Index j, const Point& q) {
    const int order = p == q ? 0 : compare_lengths(shared, p, q);
    if (order != 0) cut(order < 0 ? j : i, order < 0 ? p : q, false);
  }

  void resolve_crossing(Index i, Index j) {
    if (reach_ > 0 && lead_through_an_end(i, j)) return;
    const Point point = Space::point(precision_.round(rounded_crossing(line(i), line(j))));
    cut(i, point, true);
    cut(j, point, true);
  }

  double reach_around(const Line& segment) const { return reach_ * spacing_at(segment, precision_); }

  // The choice depends on the two segments alone, so that equal segments stay equal.
  bool lead_through_an_end(Index i, Index j) {
    const Line s = line(i);
    const Line t = line(j);
    double nearest = std::max(reach_around(s), reach_around(t));
    std::optional<Cut> best;
    for (const auto& [segment, end] : {std::pair(i, t.a), {i, t.b}, {j, s.a}, {j, s.b}}) {
      const double gap = gap_beside(line(segment), end);
      if (gap > nearest || (best && gap == nearest && best->point < end)) continue;
      nearest = gap;
      best = Cut{end, segment};
    }
    if (best) cut(best->segment, best->point, true);
    return best.has_value();
  }

  void cut(Index segment, const Point& point, bool bends) {
    if (point == strands_.points<Space>()[segment] || point == strands_.points<Space>()[segment + 1]) return;
    if (cuts_.size() == cuts_.capacity()) require_room_for(static_cast<double>(cuts_.size()));
    cuts_.push_back({point, segment, bends, segment == pair_.first ? pair_.second : pair_.first});
    bends_ |= bends;
  }

  void steady(Index segment) {
    poll_interrupt();
    if (const std::optional<Point> point = steadying_point(line(segment))) cut(segment, *point, true);
  }

  void apply_cuts() {
    if constexpr (!is_planar<Space>) {
      for (std::size_t n = cuts_.size(); n-- > 0;) {
        if (cuts_[n].bends) steady(cuts_[n].segment);
      }
    }
    Vector<Index> starts(strands_.size() + 1);
    for (const Cut& cut : cuts_) ++starts[cut.segment];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    Vector<Cut> grouped(cuts_.size());
    for (const Cut& cut : cuts_) {
      poll_interrupt();
      grouped[--starts[cut.segment]] = cut;
    }

    const Strands old = strands_.take_vertices(strands_.size() + cuts_.size());
    Index copied = 0;
    for (auto next = grouped.begin(); next != grouped.end();) {
      poll_interrupt();
      const Index n = next->segment;
      const std::span<Cut> own(next, starts[n + 1] - starts[n]);
      next += std::ssize(own);
      copy_as_checked(old, std::exchange(copied, n + 1), n + 1);
      Origin& start = strands_.origins.back();
      start.is_unchecked = std::any_of(own.begin(), own.end(), [](const Cut& cut) { return cut.bends; });
      Origin origin = start;
      origin.is_source_vertex = false;
      if (own.size() > 1)
        sort(own, [&](const Cut& a, const Cut& b) { return comes_before(old.line<Space>(n), a.point, b.point); });
      for (const Cut& cut : own) strands_.append(cut.point, origin);
    }
    copy_as_checked(old, copied, old.size());
  }

  void copy_as_checked(const Strands& old, Index first, Index last) {
    strands_.xy.insert(strands_.xy.end(), old.xy.begin() + first, old.xy.begin() + last);
    if constexpr (!is_planar<Space>)
      strands_.positions.insert(strands_.positions.end(), old.positions.begin() + first, old.positions.begin() + last);
    auto origin =
        strands_.origins.insert(strands_.origins.end(), old.origins.begin() + first, old.origins.begin() + last);
    for (; origin != strands_.origins.end(); ++origin) origin->is_unchecked = false;
  }

  Strands& strands_;
  const Precision& precision_;
  double reach_;
  Vector<Cut> cuts_;
  std::pair<Index, Index> pair_;  // The segments that are being compared.
  bool bends_ = false;
};

// Returns whether the strands are noded by the last round.
template <class Space>
bool iterate(Strands& strands, const Precision& precision, int first_round, int rounds = max_noding_rounds) {
  for (int round = first_round; round < rounds; ++round) {
    if (!Round<Space>(strands, precision, reach_of_round(round)).run()) return true;
  }
  return false;
}

template <class Space>
void round_vertices(Strands& strands, const Precision& precision) {
  const Strands old = strands.take_vertices(strands.size());
  for (Index n = 0; n < old.size(); ++n) {
    poll_interrupt();
    strands.append(Space::point(precision.round(old.xy[n])), old.origins[n]);
  }
}

double magnitude_of(const Strands& strands) {
  const Box box = Box::of(strands.xy);
  return std::max(magnitude(box.low), magnitude(box.high));
}

// The finest power of two that snap rounding can use. Its multiples are doubles, and floats if those are asked for.
Grid last_resort_grid(const Strands& strands, const Precision& precision) {
  // A double is under 2^53 ulps. In such cells it is under 2^51, so the sides of the pixels, at halves, are doubles
  // too.
  constexpr double ulps_per_cell = 4;
  const double size = magnitude_of(strands);
  return Grid(
      std::ldexp(1.0, std::ilogb(std::max(precision.spacing(size), ulps_per_cell * Precision().spacing(size)))));
}

Strands vertices_of(const Strands& strands) { return {{}, strands.xy, strands.origins}; }

void start_over(Strands& strands, const Strands& original) {
  strands.xy = original.xy;
  strands.origins = original.origins;
  if (strands.is_on_globe()) strands.positions = globe::positions_of(strands.xy);
}

// Returns whether the strands are noded, by two rounds or else by all the rounds after snapping to vertices.
bool node_by_rounds(Strands& strands, const Strands& original, const Precision& precision) {
  if (max_noding_rounds < 1) return false;
  Round<Planar> first(strands, precision, reach_of_round(0));
  if (!first.run()) return true;
  if (max_noding_rounds > 1 && !Round<Planar>(strands, precision, reach_of_round(1)).run_until_bend()) return true;
  start_over(strands, original);
  Round<Planar> snapping(strands, precision, snapping_reach);
  snapping.snap_to_vertices();
  return !Round<Planar>(strands, precision, reach_of_round(0)).run_after(snapping, first, original.size()) ||
         iterate<Planar>(strands, precision, 1);
}

void node_in_plane(Strands& strands, const Precision& precision) {
  const std::optional<Grid>& grid = precision.grid();
  const bool fits_grid = grid && grid->resolves(magnitude_of(strands));
  if (!fits_grid && !precision.is_full()) round_vertices<Planar>(strands, precision);
  poll_interrupt();
  const Strands original = vertices_of(strands);
  if (fits_grid) {
    snap_round(strands, *grid);
    // The doubles nearest to decimal grid points are not quite evenly spaced, which can tip a near miss over.
    if (grid->is_binary() || iterate<Planar>(strands, precision, 1)) return;
  } else {
    if (node_by_rounds(strands, original, precision)) return;
  }
  start_over(strands, original);
  snap_round(strands, last_resort_grid(strands, precision));
}

// Around a pole any number of positions lie within reach of each other, so snapping to vertices waits for the last
// resort. No grid on the globe has straight sides, so there is no snap rounding. The last resort is to try again on
// ever coarser grids of degrees.
void node_on_globe(Strands& strands) {
  constexpr int rounds_per_grid = 8;  // As max_noding_rounds, which tests lower.
  // A grid's size in degrees is 2 to these powers: from 4 ulps of 180, or 13 nanometres, in steps of 16 times, to 2.
  constexpr int finest_exponent = -43;
  constexpr int exponent_step = 4;
  constexpr int coarsest_exponent = 1;
  Strands original = vertices_of(strands);
  if (iterate<Spherical>(strands, {}, 0)) return;
  start_over(strands, original);
  Round<Spherical>(strands, {}, no_reach).steady_all();
  original = vertices_of(strands);
  for (int exponent = finest_exponent; exponent <= coarsest_exponent; exponent += exponent_step) {
    const Precision grid = Precision::fixed(std::ldexp(1.0, exponent));
    round_vertices<Spherical>(strands, grid);
    Round<Spherical> snapping(strands, grid, snapping_reach_on_globe);
    snapping.snap_to_vertices();
    snapping.uncheck_all();
    if (iterate<Spherical>(strands, grid, 0, rounds_per_grid)) return;
    start_over(strands, original);
  }
  fail(Fault::limit_exceeded, "the edges still cross after rounding to each grid of degrees");
}

}  // namespace

void node(Strands& strands, const Precision& precision) {
  if (strands.is_on_globe()) {
    node_on_globe(strands);
  } else if (!strands.xy.empty()) {
    node_in_plane(strands, precision);
  }
}

}  // namespace spatial
