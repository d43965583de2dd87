// Most segments of a coverage match a neighbour's, and are settled by that alone. Each of the others is tested against
// the segments near it. One that meets no other row along its length lies wholly inside or outside of each, which the
// parity of a ray tells.
#include <algorithm>
#include <optional>
#include <utility>

#include "arrangement/arrangement.h"
#include "coverage/borders.h"
#include "coverage/coverage.h"
#include "geometry/builder.h"
#include "geometry/walker.h"
#include "kernel/equal_points.h"
#include "kernel/hilbert.h"
#include "kernel/leftward_ray.h"
#include "kernel/odd_ones.h"
#include "kernel/separation.h"

namespace spatial {
namespace {

// The part of `onto` that `other` lies beside. It runs the way of `other`.
Segment projection(Segment other, Segment onto) {
  return {interpolate(onto, nearest_fraction(other.a, onto)), interpolate(onto, nearest_fraction(other.b, onto))};
}

double length_of(Segment segment) { return norm(segment.b - segment.a); }

// Whether two segments stay within `width` of each other for longer than that.
bool run_alongside(Segment s, Segment t, double width) {
  const int heading = dot_sign(s, t);
  if (heading == 0) return false;
  if (heading < 0) std::swap(t.a, t.b);
  const Segment on_s = projection(t, s);
  if (!(length_of(on_s) > width)) return false;
  const Segment on_t = projection(s, t);
  return length_of(on_t) > width && norm(on_s.a - on_t.a) <= width && norm(on_s.b - on_t.b) <= width;
}

bool meet_improperly(Segment s, Segment t) {
  const Contact kind = contact(s, t);
  const bool share_an_end = s.a == t.a || s.a == t.b || s.b == t.a || s.b == t.b;
  return kind != Contact::none && !(kind == Contact::touch && share_an_end);
}

class CoverageCheck {
 public:
  explicit CoverageCheck(std::span<const Geometry> rows)
      : rows_(rows), borders_(rows), rings_(borders_.rings()), verdicts_(rings_.size(), Verdict::valid) {
    for (Index segment = 0; segment < rings_.size(); ++segment) {
      poll_interrupt();
      if (!rings_.starts_segment(segment)) continue;
      if (borders_.is_doubled(segment)) {
        verdicts_[segment] = Verdict::invalid;
      } else if (!borders_.is_matched(segment)) {
        verdicts_[segment] = Verdict::open;
      }
    }
  }

  void find_contacts() {
    Strands marked = rings_;
    for (Index segment = 0; segment < marked.size(); ++segment) marked.origins[segment].is_unchecked = is_open(segment);
    StrandIndex(marked).for_each_unchecked_pair([&](Index i, Index j) {
      if (!is_open(i) && !is_open(j)) return;
      const bool is_one_row = borders_.row_of(i) == borders_.row_of(j) && is_alone(i) && is_alone(j);
      if (is_one_row || !meet_improperly(rings_.segment(i), rings_.segment(j))) return;
      for (const Index segment : {i, j}) {
        if (is_open(segment)) verdicts_[segment] = Verdict::invalid;
      }
    });
  }

  // Comes after find_contacts(). A ring then enters or leaves another row only at a vertex of both.
  void find_covered() {
    const Vector<bool> is_common = vertices_of_several_rows();
    Vector<Index> leaders;  // Each starts a stretch of open segments that is covered either wholly or not at all.
    for (Index segment = 0; segment < rings_.size(); ++segment) {
      poll_interrupt();
      if (is_open(segment) && (segment == 0 || !is_open(segment - 1) || is_common[segment])) leaders.push_back(segment);
    }
    for (Index segment : those_in_other_rows(leaders)) {
      do {
        verdicts_[segment++] = Verdict::invalid;
      } while (is_open(segment) && !is_common[segment]);
    }
  }

  void find_narrow_gaps(double width) {
    Vector<Index> suspects;
    Vector<Box> boxes;
    for (Index segment = 0; segment < rings_.size(); ++segment) {
      poll_interrupt();
      if (!is_open(segment) || length_of(rings_.segment(segment)) <= width) continue;
      suspects.push_back(segment);
      boxes.push_back(Box::of(rings_.segment(segment)).reach(width));
    }
    const BoxIndex index(boxes);
    TangleGauge gauge(rings_.size(), Box::of(rings_.xy));
    for_each_run([&](const Run& run) {
      if (gauge.is_tangled()) return;
      const Index row = borders_.row_of(run.first_vertex);
      std::int64_t work = 0;
      index.search(Box::of(run.xy), [&](Index item) {
        work += TangleGauge::run_cost;
        const Index suspect = suspects[item];
        if (!is_open(suspect) || borders_.row_of(suspect) == row) return;
        for (const Index n : run.segments_near(boxes[item])) {
          if (run_alongside(rings_.segment(suspect), run.segment(n), width)) verdicts_[suspect] = Verdict::invalid;
        }
      });
      gauge.note_search(work);
    });
    if (gauge.is_tangled()) find_narrow_gaps_in_tangle(suspects, width);
  }

  std::optional<Value> invalid_edges(Index row) const {
    Vector<Vector<Vertex>> lines;
    for (Index path = 0; path < rows_[row].path_count(); ++path) add_lines(borders_.ring_of(row, path), lines);
    if (lines.empty()) return std::nullopt;
    Builder builder(rows_[row].frame());
    if (lines.size() > 1) builder.begin(Type::multi_line_string);
    for (const Vector<Vertex>& line : lines) builder.add_atom(Type::line_string, line);
    if (lines.size() > 1) builder.end();
    return builder.finish();
  }

 private:
  // A segment that is still open at the end is valid.
  enum class Verdict : std::uint8_t { valid, open, invalid };

  bool is_alone(Index segment) const { return !borders_.is_matched(segment) && !borders_.is_doubled(segment); }
  bool is_open(Index segment) const { return verdicts_[segment] == Verdict::open; }
  bool is_invalid(Index segment) const { return verdicts_[segment] == Verdict::invalid; }

  template <class Visitor>
  void for_each_run(Visitor&& visit) const {
    constexpr Index longest_run = 8;  // Enough segments to share the cost of a search, and few enough for a tight box.
    rings_.for_each_strand([&](Index first, Index last) {
      for (Index start = first; start < last; start += longest_run) {
        poll_interrupt();
        visit(Run{std::span(rings_.xy).subspan(start, std::min(longest_run, last - start) + 1), 0, start});
      }
    });
  }

  void find_narrow_gaps_in_tangle(std::span<const Index> suspects, double width) {
    Vector<PathSegment> segments;
    for_each_run([&](const Run& run) {
      for (Index n = 0; n < run.segment_count(); ++n) segments.push_back(run.segment(n));
    });
    const OrientedIndex index(segments);
    for (const Index suspect : suspects) {
      if (!is_open(suspect)) continue;
      const auto faces_suspect = [&](const PathSegment& other) {
        return borders_.row_of(other.vertex) != borders_.row_of(suspect) &&
               run_alongside(rings_.segment(suspect), other, width);
      };
      const Flow flow = index.search(rings_.segment(suspect), width, [&](OrientedIndex::Copies copies) {
        return stop_if(std::ranges::any_of(copies, faces_suspect));
      });
      if (flow == Flow::stop) verdicts_[suspect] = Verdict::invalid;
    }
  }

  // For each vertex, whether another row has one there.
  Vector<bool> vertices_of_several_rows() const {
    Vector<bool> is_common(rings_.size());
    Vector<Index> firsts(rings_.size());
    match_equal_points(std::span<const XY>(rings_.xy), [&](Index vertex, Index first) {
      firsts[vertex] = first;
      if (borders_.row_of(vertex) != borders_.row_of(first)) is_common[first] = true;
    });
    for (Index vertex = 0; vertex < rings_.size(); ++vertex) is_common[vertex] = is_common[firsts[vertex]];
    return is_common;
  }

  // Tries the rows whose boxes hold a segment, until those are too many.
  Vector<Index> those_in_other_rows(std::span<const Index> segments) const {
    constexpr std::int64_t row_cost = 4 * TangleGauge::run_cost;  // Of is_in_row(), for a small row.
    Vector<Box> boxes;
    Vector<Index> rows_of_boxes;
    Index layer = no_index;
    rings_.for_each_strand([&](Index first, Index last) {
      if (std::exchange(layer, rings_.strand_of(first).layer) != rings_.strand_of(first).layer) {
        boxes.emplace_back();
        rows_of_boxes.push_back(borders_.row_of(first));
      }
      boxes.back().add(Box::of(std::span(rings_.xy).subspan(first, last - first)));
    });
    const BoxIndex polygons(boxes);
    TangleGauge gauge(rings_.size(), Box::of(rings_.xy));
    Vector<Index> covered;
    for (; !segments.empty() && !gauge.is_tangled(); segments = segments.subspan(1)) {
      poll_interrupt();
      const Index segment = segments.front();
      const Box box = Box::of(rings_.segment(segment));
      std::int64_t work = 0;
      const Flow flow = polygons.search(box, [&](Index polygon) {
        const Index row = rows_of_boxes[polygon];
        const bool may_cover = row != borders_.row_of(segment) && boxes[polygon].contains(box);
        work += may_cover ? row_cost : 1;
        return stop_if(may_cover && is_in_row(segment, row));
      });
      if (flow == Flow::stop) covered.push_back(segment);
      gauge.note_search(work);
    }
    if (!segments.empty()) add_covered_in_tangle(segments, covered);
    return covered;
  }

  // Walks from the middle of one segment to the next. A row that covers a segment holds its true middle, so it either
  // holds the rounded one or has a side within the rounding of it.
  void add_covered_in_tangle(std::span<const Index> segments, Vector<Index>& covered) const {
    Builder builder({});
    Vector<Index> rows_of_polygons;
    builder.begin(Type::multi_polygon);
    for (Index row = 0; row < rows_.size(); ++row) {
      for (const Part atom : rows_[row].atoms()) {
        poll_interrupt();
        if (dimension_of(atom.type()) != 2 || atom.is_empty()) continue;
        builder.add_part_as(Type::polygon, atom);
        rows_of_polygons.push_back(row);
      }
    }
    builder.end();
    const Value polygons = builder.finish();
    Walker walker{SegmentIndex(polygons)};

    Vector<XY> middles;
    for (const Index segment : segments) middles.push_back(Box::of(rings_.segment(segment)).centre());
    for (const Index n : hilbert_order(middles)) {
      const XY middle = middles[n];
      const auto covers = [&](Index polygon) {
        poll_interrupt();
        const Index row = rows_of_polygons[polygon];
        return row != borders_.row_of(segments[n]) && is_in_row(segments[n], row);
      };
      const auto has_covering_side = [&](OrientedIndex::Copies sides) {
        return stop_if(std::ranges::any_of(
            sides, [&](const PathSegment& side) { return covers(polygons.atom_of_path(side.path)); }));
      };
      const double rounding = magnitude(middle) * 0x1p-51 + 0x1p-1072;
      if (std::ranges::any_of(walker.polygons_around(middle), covers) ||
          walker.segments().search({middle, middle}, rounding, has_covering_side) == Flow::stop) {
        covered.push_back(segments[n]);
      }
    }
  }

  // A level segment counts as rising to the right, by less than any other.
  bool is_in_row(Index segment, Index row) const {
    const auto [a, b] = rings_.segment(segment);
    const LeftwardRay ray(is_lower(a, b) ? Segment{a, b} : Segment{b, a});
    const Geometry& areas = rows_[row];
    Vector<Index> crossed;
    SegmentIndex(areas).search(ray.remaining(), [&](const PathSegment& side) {
      if (areas.path_dimension(side.path) == 2 && LeftwardRay(ray).offer(side))
        crossed.push_back(areas.atom_of_path(side.path));
    });
    keep_odd_ones(crossed);
    return !crossed.empty();
  }

  // A line may run on past the start of its ring.
  void add_lines(Index ring, Vector<Vector<Vertex>>& lines) const {
    const Index first = borders_.begin_vertex(ring);
    if (borders_.end_vertex(ring) <= first + 1) return;
    const Index count = borders_.end_vertex(ring) - first - 1;
    const auto vertex = [&](Index n) { return rings_.strand_of(n).source->vertex(rings_.origins[n].source_vertex); };
    Index start = 0;
    while (start < count && is_invalid(first + start) && is_invalid(first + count - 1)) ++start;
    bool goes_on = false;
    for (Index n = start; n < start + count; ++n) {
      poll_interrupt();
      const Index segment = first + (n < count ? n : n - count);
      if (is_invalid(segment) && !goes_on) lines.push_back({vertex(segment)});
      goes_on = is_invalid(segment);
      if (goes_on) lines.back().push_back(vertex(segment + 1));
    }
  }

  std::span<const Geometry> rows_;
  Borders borders_;
  const Strands& rings_;
  Vector<Verdict> verdicts_;
};

}  // namespace

RowResults invalid_coverage_edges(std::span<const Geometry> rows, double gap_width) {
  require_not_negative(gap_width, "the tolerance");
  for (const Geometry& row : rows) require_finite(row);
  RowResults results(rows.size());
  if (std::ranges::none_of(rows, &Geometry::has_areas)) return results;
  CoverageCheck check(rows);
  check.find_contacts();
  check.find_covered();
  if (gap_width > 0) check.find_narrow_gaps(gap_width);
  for (Index row = 0; row < rows.size(); ++row) {
    if (rows[row].has_areas()) results[row] = check.invalid_edges(row);
  }
  return results;
}

}  // namespace spatial
