// Noding by rounds. A rounded crossing bends both its segments, so each round tests again what the last one bent.
// Rounding the new crossings in turn would seldom end on nearly parallel segments. So later rounds prefer to lead one
// segment through an end of the other, which adds no new point.
//
// Ordinary input is done after the first round. If bending makes new crossings, the input has detail finer than the
// numbers can draw, and chance would decide which hairline slivers survive. So noding starts over, and welds them
// first.
#include "overlay/noder.h"

#include <numeric>
#include <utility>

#include "geometry/builder.h"
#include "kernel/crossing.h"
#include "kernel/separation.h"
#include "kernel/sort.h"
#include "overlay/strand_index.h"

namespace spatial {
namespace {

class Round {
 public:
  // A segment may be led through an end that is within `reach` times the precision's spacing of it.
  Round(Strands& strands, const Precision& precision, double reach)
      : strands_(strands), precision_(precision), reach_(reach) {}

  // Returns whether it bent any segment.
  bool run() {
    StrandIndex(strands_).for_each_unchecked_pair([&](Index i, Index j) { meet(i, j); });
    if (!cuts_.empty()) apply_cuts();
    return bends_;
  }

  // Leads each segment through all the vertices within reach beside it.
  void weld() {
    Vector<XY> vertices = strands_.xy;
    sort_unique(vertices);
    Vector<Box> boxes;
    for (const XY vertex : vertices) boxes.push_back(Box::of(vertex));
    const BoxIndex index(boxes);
    for (Index n = 0; n < strands_.size(); ++n) {
      if (!strands_.starts_segment(n)) continue;
      const Segment segment = strands_.segment(n);
      const double limit = reach_around(segment);
      index.search(Box::of(segment).reach(limit), [&](Index k) {
        if (gap_beside(segment, vertices[k]) <= limit) cut(n, vertices[k], true);
      });
    }
    apply_cuts();
    for (Origin& origin : strands_.origins) origin.is_unchecked = true;
  }

 private:
  struct Cut {
    XY point;
    Index segment = 0;
    bool bends = false;
  };

  void meet(Index i, Index j) {
    const Segment s = strands_.segment(i);
    const Segment t = strands_.segment(j);
    if (s.a == t.a) return meet_from(s.a, i, s.b, j, t.b);
    if (s.a == t.b) return meet_from(s.a, i, s.b, j, t.a);
    if (s.b == t.a) return meet_from(s.b, i, s.a, j, t.b);
    if (s.b == t.b) return meet_from(s.b, i, s.a, j, t.a);
    const Contact kind = contact(s, t);
    if (kind == Contact::crossing) {
      resolve_crossing(i, j);
    } else if (kind != Contact::none) {
      for (const auto& [segment, end] : {std::pair(i, t.a), {i, t.b}, {j, s.a}, {j, s.b}}) {
        if (on_segment(end, strands_.segment(segment))) cut(segment, end, false);
      }
    }
  }

  // Segments i and j both run from `shared`, to `p` and to `q`.
  void meet_from(XY shared, Index i, XY p, Index j, XY q) {
    if (p == q || (shared < p) != (shared < q) || orient(shared, p, q) != 0) return;
    const bool p_is_nearer = (p < q) == (shared < p);
    cut(p_is_nearer ? j : i, p_is_nearer ? p : q, false);
  }

  void resolve_crossing(Index i, Index j) {
    if (reach_ > 0 && lead_through_an_end(i, j)) return;
    const XY point = precision_.round(rounded_crossing(strands_.segment(i), strands_.segment(j)));
    cut(i, point, true);
    cut(j, point, true);
  }

  double reach_around(Segment s) const { return reach_ * precision_.spacing(std::max(magnitude(s.a), magnitude(s.b))); }

  // The choice depends on the two segments alone, so that equal segments stay equal.
  bool lead_through_an_end(Index i, Index j) {
    const Segment s = strands_.segment(i);
    const Segment t = strands_.segment(j);
    double nearest = std::max(reach_around(s), reach_around(t));
    std::optional<Cut> best;
    for (const auto& [segment, end] : {std::pair(i, t.a), {i, t.b}, {j, s.a}, {j, s.b}}) {
      const double gap = gap_beside(strands_.segment(segment), end);
      if (gap > nearest || (best && gap == nearest && best->point < end)) continue;
      nearest = gap;
      best = Cut{end, segment};
    }
    if (best) cut(best->segment, best->point, true);
    return best.has_value();
  }

  void cut(Index segment, XY point, bool bends) {
    if (point == strands_.xy[segment] || point == strands_.xy[segment + 1]) return;
    if (cuts_.size() == cuts_.capacity()) require_room_for(static_cast<double>(cuts_.size()));
    cuts_.push_back({point, segment, bends});
    bends_ |= bends;
  }

  void apply_cuts() {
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
        sort(own, [&](const Cut& a, const Cut& b) { return comes_before(old.segment(n), a.point, b.point); });
      for (const Cut& cut : own) strands_.append(cut.point, origin);
    }
    copy_as_checked(old, copied, old.size());
  }

  void copy_as_checked(const Strands& old, Index first, Index last) {
    strands_.xy.insert(strands_.xy.end(), old.xy.begin() + first, old.xy.begin() + last);
    auto origin =
        strands_.origins.insert(strands_.origins.end(), old.origins.begin() + first, old.origins.begin() + last);
    for (; origin != strands_.origins.end(); ++origin) origin->is_unchecked = false;
  }

  Strands& strands_;
  const Precision& precision_;
  double reach_;
  Vector<Cut> cuts_;
  bool bends_ = false;
};

// Returns whether the strands are noded by the last round.
bool settle(Strands& strands, const Precision& precision, int first_round, int rounds = max_noding_rounds) {
  for (int round = first_round; round < rounds; ++round) {
    if (!Round(strands, precision, round == 0 ? 0 : std::ldexp(1.0, round - 1)).run()) return true;
  }
  return false;
}

void round_vertices(Strands& strands, const Precision& precision) {
  const Strands old = strands.take_vertices(strands.size());
  for (Index n = 0; n < old.size(); ++n) {
    poll_interrupt();
    strands.append(precision.round(old.xy[n]), old.origins[n]);
  }
}

double magnitude_of(const Strands& strands) {
  const Box box = Box::of(strands.xy);
  return std::max(magnitude(box.low), magnitude(box.high));
}

// The finest power of two that snap rounding can use. Its multiples are doubles, and floats if those are asked for.
Grid last_resort_grid(const Strands& strands, const Precision& precision) {
  const double size = magnitude_of(strands);
  return Grid(std::ldexp(1.0, std::ilogb(std::max(precision.spacing(size), 4 * Precision().spacing(size)))));
}

}  // namespace

double gap_beside(Segment segment, XY point) {
  if (point == segment.a || point == segment.b) return infinity;
  if (dot_sign(segment, {segment.a, point}) <= 0 || dot_sign(segment, {segment.b, point}) >= 0) return infinity;
  return rounded_distance(point, segment);
}

void node(Strands& strands, const Precision& precision) {
  if (strands.xy.empty()) return;
  const std::optional<Grid>& grid = precision.grid();
  const bool fits_grid = grid && grid->resolves(magnitude_of(strands));
  if (!fits_grid && !precision.is_full()) round_vertices(strands, precision);
  poll_interrupt();
  const Strands original{{}, strands.xy, strands.origins};
  const auto start_over = [&] {
    strands.xy = original.xy;
    strands.origins = original.origins;
  };

  if (fits_grid) {
    snap_round(strands, *grid);
    // The doubles nearest to decimal grid points are not quite evenly spaced, which can tip a near miss over.
    if (grid->is_binary() || settle(strands, precision, 1)) return;
  } else {
    if (settle(strands, precision, 0, std::min(2, max_noding_rounds))) return;
    start_over();
    Round(strands, precision, 2).weld();
    if (settle(strands, precision, 0)) return;
  }
  start_over();
  snap_round(strands, last_resort_grid(strands, precision));
}

}  // namespace spatial
