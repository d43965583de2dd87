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
    // Long parts side by side need a sweep.
    return flow ? flow == Flow::proceed : are_simple_and_apart(paths);
  }

  // Makes them all shells, or else one polygon. Returns nothing if only noding could tell where a ring starts.
  std::optional<Value> assemble(bool is_one_polygon) {
    const auto lowest_point = [&](const Ring& ring) { return points_of(ring)[ring.lowest]; };
    const Ring& lowest = *std::ranges::min_element(rings_, is_lower, lowest_point);
    for (Ring& ring : rings_) {
      poll_interrupt();
      const bool is_shell = !is_one_polygon || &ring == &lowest;
      ring.has_area_on_left = is_counter_clockwise(points_of(ring), ring.lowest) == is_shell;
      ring.start = start_of(ring);
      if (ring.start == no_index) return std::nullopt;
    }
    if (rings_.size() == 1) return make_polygon(frame_, points_of(lowest), lowest.start, lowest.has_area_on_left);

    Builder builder(frame_);
    builder.reserve(xy_.size());
    builder.begin(is_one_polygon ? Type::polygon : Type::multi_polygon);
    if (is_one_polygon) add(lowest, builder);
    for (const Ring& ring : rings_) {
      if (!is_one_polygon) {
        builder.begin(Type::polygon);
        add(ring, builder);
        builder.end();
      } else if (&ring != &lowest) {
        add(ring, builder);
      }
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
    Index start = 0;
    bool has_area_on_left = false;
  };

  // The graph has a node at the lowest vertex of each strand, not counting its last. If that one is lower, so may be a
  // crossing before it.
  struct StrandLow {
    Index vertex = 0;  // Of the first area.
    bool is_certain = true;
  };

  std::span<const XY> points_of(const Ring& ring) const { return std::span(xy_).subspan(ring.begin, ring.size); }

  void add(const Ring& ring, Builder& builder) const {
    copy_ring(points_of(ring), ring.start, ring.has_area_on_left, builder.extend(ring.size));
    builder.end_path();
  }

  // The graph starts a ring on its first edge, at the end from which the area is on the left. That edge is what the
  // ring's first stretch has after any seam, up to the next node. Returns no_index if that is not certain.
  Index start_of(const Ring& ring) {
    const auto [path, from, to, passes_seam] = ring.stretch;
    const Index edge_start = passes_seam ? first_.path(path).end_vertex() - 1 - from : 0;
    if (ring.has_area_on_left) return edge_start;
    const Index first = passes_seam ? first_.path(path).begin_vertex() : from;
    const Index steps = to + 1 - first;
    const Index lowest = lowest_of(points_of(ring).subspan(edge_start, steps + 1));
    const StrandLow* low = lowest > 0 && lowest < steps ? strand_low_at(first + lowest) : nullptr;
    if (low == nullptr) return edge_start + steps;
    return low->is_certain ? edge_start + lowest : no_index;
  }

  const StrandLow* strand_low_at(Index vertex) {
    if (strand_lows_.empty()) find_strand_lows();
    const StrandLow* low = std::ranges::lower_bound(strand_lows_, vertex, {}, &StrandLow::vertex);
    return low != strand_lows_.end() && low->vertex == vertex ? low : nullptr;
  }

  void find_strand_lows() {
    if (!window_) {
      for (const Path ring : first_.paths()) {
        poll_interrupt();
        strand_lows_.push_back({ring.begin_vertex() + lowest_of(ring.xy())});
      }
      return;
    }
    Strands strands;
    strands.add_within(*window_, first_, first_operand);
    strands.for_each_strand([&](Index first, Index last) {
      if (strands.strand_of(first).source == nullptr) return;
      const Index lowest = first + lowest_of(std::span(strands.xy).subspan(first, last - first));
      strand_lows_.push_back({strands.origins[lowest].source_vertex, !is_lower(strands.xy[last], strands.xy[lowest])});
    });
  }

  const Geometry& first_;
  const std::optional<Box>& window_;
  Frame frame_;
  LinkedCrossings::Points xy_;
  SmallVector<Ring, few_rings> rings_;
  SmallVector<StrandLow, few_rings> strand_lows_;  // In ascending order.
};

}  // namespace

Index lowest_of(std::span<const XY> points) {
  // Boxes are found with vector instructions, so only the blocks that reach the lowest level are read point by point.
  constexpr std::size_t block = 128;
  double low = infinity;
  std::size_t first = 0;
  std::size_t end = 0;
  for (std::size_t n = 0; n < points.size(); n += block) {
    const std::size_t size = std::min(block, points.size() - n);
    const double level = Box::of(points.subspan(n, size)).low.y;
    if (level < low) first = n;
    if (level <= low) end = n + size;
    low = std::min(low, level);
  }
  return static_cast<Index>(std::min_element(&points[first], points.data() + end, is_lower) - points.data());
}

// Closed lines have no boundary, so they are simple only if they are apart.
bool are_simple_and_apart(std::span<const std::span<const XY>> rings) {
  Builder lines({});
  lines.begin(Type::multi_line_string);
  for (const std::span<const XY> ring : rings) lines.add_atom(Type::line_string, ring);
  lines.end();
  return is_simple(lines.finish());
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
  if (outline.ring_count() > 1 && !is_plainly_simple(single.xy())) return std::nullopt;
  return outline.assemble(operation == SetOperation::union_);
}

}  // namespace spatial
