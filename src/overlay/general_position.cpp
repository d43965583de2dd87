#include "overlay/general_position.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "arrangement/arrangement.h"
#include "geometry/builder.h"
#include "kernel/predicates.h"
#include "kernel/small_vector.h"
#include "overlay/linked_crossings.h"
#include "overlay/monotone_chains.h"
#include "validity/validity.h"

namespace spatial {
namespace {

// A simple ring turns its own way at its lowest vertex.
bool is_counter_clockwise(std::span<const XY> ring, Index lowest) {
  return orient(ring[lowest == 0 ? ring.size() - 2 : lowest - 1], ring[lowest], ring[lowest + 1]) > 0;
}

void copy_ring(std::span<const XY> ring, Index start, bool is_reversed, std::span<XY> copy) {
  const std::span<const XY> head = ring.subspan(start, ring.size() - 1 - start);
  const std::span<const XY> tail = ring.first(start + 1);
  if (is_reversed) {
    std::ranges::reverse_copy(head, std::ranges::reverse_copy(tail, copy.begin()).out);
  } else {
    std::ranges::copy(tail, std::ranges::copy(head, copy.begin()).out);
  }
}

Value make_polygon(const Frame& frame, std::span<const XY> ring, Index start, bool is_reversed) {
  FixedBuilder builder(frame, Type::polygon, ring.size());
  copy_ring(ring, start, is_reversed, builder.xy());
  return Value(builder.finish());
}

// The rings that the kept stretches link up into.
class Outline {
 public:
  Outline(LinkedCrossings& crossings, const Geometry& first, const std::optional<Box>& window)
      : first_(first), window_(window), frame_(first.frame().flat()) {
    crossings.trace(xy_, [&](const LinkedCrossings::Stretch& stretch, Index begin) {
      rings_.push_back({stretch, begin, static_cast<Index>(xy_.size()) - begin});
    });
    for (Ring& ring : rings_) ring.lowest = lowest_of(points_of(ring));
  }

  std::size_t ring_count() const { return rings_.size(); }

  bool are_rings_simple_and_apart() const {
    SmallVector<std::span<const XY>, few_rings> paths;
    for (const Ring& ring : rings_) paths.push_back(points_of(ring));
    const std::optional<Flow> flow = for_each_contact(paths, stop_at_contact);
    if (flow) return flow == Flow::proceed;
    // Long parts side by side need a sweep. Closed lines have no boundary, so they are simple only if they are apart.
    Builder lines(frame_);
    lines.begin(Type::multi_line_string);
    for (const std::span<const XY> path : paths) lines.add_atom(Type::line_string, path);
    lines.end();
    return is_simple(lines.finish());
  }

  Value as_shells() {
    if (rings_.size() == 1) {
      const bool is_reversed = has_area_on_left(rings_[0], true);
      return make_polygon(frame_, points_of(rings_[0]), start_of(rings_[0], is_reversed), is_reversed);
    }
    Builder builder(frame_);
    builder.reserve(xy_.size());
    builder.begin(Type::multi_polygon);
    for (const Ring& ring : rings_) {
      builder.begin(Type::polygon);
      add(ring, true, builder);
      builder.end();
    }
    builder.end();
    return builder.finish();
  }

  Value as_shell_and_holes() {
    const Ring& shell =
        *std::ranges::min_element(rings_, is_lower, [&](const Ring& ring) { return points_of(ring)[ring.lowest]; });
    Builder builder(frame_);
    builder.reserve(xy_.size());
    builder.begin(Type::polygon);
    add(shell, true, builder);
    for (const Ring& ring : rings_) {
      if (&ring != &shell) add(ring, false, builder);
    }
    builder.end();
    return builder.finish();
  }

 private:
  static constexpr std::size_t few_rings = 8;

  struct Ring {
    LinkedCrossings::Stretch stretch;  // Of the first area, with which it begins.
    Index begin = 0;
    Index size = 0;
    Index lowest = 0;
  };

  std::span<const XY> points_of(const Ring& ring) const { return std::span(xy_).subspan(ring.begin, ring.size); }

  bool has_area_on_left(const Ring& ring, bool is_shell) const {
    return is_counter_clockwise(points_of(ring), ring.lowest) == is_shell;
  }

  void add(const Ring& ring, bool is_shell, Builder& builder) {
    const bool is_reversed = has_area_on_left(ring, is_shell);
    copy_ring(points_of(ring), start_of(ring, is_reversed), is_reversed, builder.extend(ring.size));
    builder.end_path();
  }

  // The graph starts a ring on its first edge, at the end from which the area is on the left. That edge is what the
  // ring's first stretch has after any seam, up to the lowest vertex of its strand.
  Index start_of(const Ring& ring, bool is_area_on_left) {
    const auto [path, from, to, passes_seam] = ring.stretch;
    const Index edge_start = passes_seam ? first_.path(path).end_vertex() - 1 - from : 0;
    if (is_area_on_left) return edge_start;
    const Index first = passes_seam ? first_.path(path).begin_vertex() : from;
    const Index lowest = first + lowest_of(first_.xy().subspan(first, to + 2 - first));
    const bool ends_at_lowest = lowest > first && lowest <= to && is_lowest_of_strand(lowest);
    return edge_start + (ends_at_lowest ? lowest : to + 1) - first;
  }

  bool is_lowest_of_strand(Index vertex) {
    if (strand_lows_.empty()) find_strand_lows();
    return std::ranges::binary_search(strand_lows_, vertex);
  }

  void find_strand_lows() {
    if (!window_) {
      for (const Path ring : first_.paths()) {
        poll_interrupt();
        strand_lows_.push_back(ring.begin_vertex() + lowest_of(ring.xy()));
      }
      return;
    }
    Strands strands;
    strands.add_within(*window_, first_, first_operand);
    strands.for_each_strand([&](Index first, Index last) {
      const Index lowest = first + lowest_of(std::span(strands.xy).subspan(first, last + 1 - first));
      if (strands.strand_of(first).source != nullptr) strand_lows_.push_back(strands.origins[lowest].source_vertex);
    });
  }

  const Geometry& first_;
  const std::optional<Box>& window_;
  Frame frame_;
  LinkedCrossings::Points xy_;
  SmallVector<Ring, few_rings> rings_;
  SmallVector<Index, few_rings> strand_lows_;  // Vertices of the first area, in ascending order.
};

}  // namespace

Index lowest_of(std::span<const XY> points) {
  const double low = Box::of(points).low.y;
  Index lowest = no_index;
  for (Index n = 0; n < points.size(); ++n) {
    if (points[n].y == low && (lowest == no_index || points[n].x < points[lowest].x)) [[unlikely]] {
      lowest = n;
    }
  }
  return lowest;
}

std::optional<Value> fill_simple_ring(const Frame& frame, std::span<const XY> ring) {
  if (!is_plainly_simple(ring)) return std::nullopt;
  const Index lowest = lowest_of(ring);
  const bool is_reversed = is_counter_clockwise(ring, lowest);
  return make_polygon(frame, ring, is_reversed ? 0 : lowest, is_reversed);
}

std::optional<Value> overlay_in_general_position(SetOperation operation, const Geometry& a, const Geometry& b,
                                                 const std::optional<Box>& window, Type if_empty) {
  const bool is_a_single = a.path_count() == 1 && (b.path_count() != 1 || a.vertex_count() < b.vertex_count());
  const Geometry& single = is_a_single ? a : b;
  if (single.path_count() != 1) return std::nullopt;

  LinkedCrossings crossings(a, b, {operation == SetOperation::intersection, operation != SetOperation::union_});
  if (!crossings.link()) return std::nullopt;
  if (!crossings.whole_ring().empty()) return fill_simple_ring(a.frame().flat(), crossings.whole_ring());
  Outline outline(crossings, a, window);
  if (outline.ring_count() == 0) return make_empty(a.frame().flat(), if_empty);
  if (!outline.are_rings_simple_and_apart()) return std::nullopt;
  if (outline.ring_count() == 1) return outline.as_shells();
  if (!is_plainly_simple(single.xy())) return std::nullopt;
  return operation == SetOperation::union_ ? outline.as_shell_and_holes() : outline.as_shells();
}

}  // namespace spatial
