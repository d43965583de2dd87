#include "buffer/raw_curves.h"

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

#include "buffer/convex.h"
#include "buffer/thinness.h"
#include "geometry/builder.h"
#include "geometry/segment_index.h"
#include "kernel/point_tree.h"
#include "overlay/overlay.h"

namespace spatial {
namespace {

// The radius of the discs that hide loops is less than the clearance by this share. Rings are told apart in that gap.
constexpr double gap_share = 1.0 / 256;
// A disc is sought among this many centres before and after a vertex's own. More would find few other loops.
constexpr Index centres_each_way = 12;
// Between these, the square of a distance neither overflows nor underflows.
constexpr double least_clearance = 0x1p-400;
constexpr double greatest_clearance = 0x1p400;

double squared_distance(XY a, XY b) { return dot(a - b, a - b); }

class LoopTrimming {
 public:
  explicit LoopTrimming(const RawCurves& curves) : curves_(curves), radius_(curves.clearance * (1 - gap_share)) {}

  static bool applies_to(const RawCurves& curves) {
    return !curves.centres.empty() && curves.clearance > least_clearance && curves.clearance < greatest_clearance &&
           curves.clearance * gap_share > rounding_slack(widen(curves.lines.box()), curves.clearance);
  }

  // Nothing if a spurious shell has a true hole, which would have to find its own shell.
  std::optional<Value> run() && {
    Builder trimmed(curves_.lines.frame());
    trimmed.begin(Type::multi_line_string);
    for (const Path path : curves_.lines.paths()) {
      trimmed.begin(Type::line_string);
      for (Index n = path.begin_vertex(), end = n + path.size(); n < end; n = next_kept(n, end))
        trimmed.add(curves_.lines.xy()[n]);
      trimmed.end();
    }
    trimmed.end();
    return without_spurious_rings(wound_area(trimmed.finish()));
  }

 private:
  // The last vertex of a run from `first` that one disc holds, or else the next vertex.
  Index next_kept(Index first, Index end) {
    poll_interrupt();
    if (first + 2 >= end || first + 1 >= curves_.origins.size() || curves_.origins[first + 1] == no_index)
      return first + 1;
    const std::span<const XY> xy = curves_.lines.xy();
    const Index origin = curves_.origins[first + 1];
    const auto last_centre = std::min<std::size_t>(origin + centres_each_way, curves_.centres.size() - 1);
    const double limit = radius_ * radius_;
    Index farthest = first + 1;
    XY best;
    for (Index n = origin - std::min(origin, centres_each_way); n <= last_centre; ++n) {
      const XY centre = curves_.centres[n];
      if (squared_distance(xy[farthest + 1], centre) > limit) continue;
      Index past = first;
      while (past < end && squared_distance(xy[past], centre) <= limit) ++past;
      if (past <= farthest + 1) continue;
      farthest = past - 1;
      best = centre;
      if (past == end) break;
    }
    if (farthest > first + 1) used_centres_.push_back(best);
    return farthest;
  }

  std::optional<Value> without_spurious_rings(Value area) const {
    if (used_centres_.empty()) return area;
    const PointTree tree(used_centres_);
    const double reach = (radius_ + curves_.clearance) / 2;
    const auto is_spurious = [&](const Path& ring) {
      const XY p = ring.xy().front();
      return tree.search_near({p, p}, reach, [&](Index n) {
        return stop_if(squared_distance(p, used_centres_[n]) < reach * reach);
      }) == Flow::stop;
    };

    Vector<Vector<Path>> polygons;
    for (const Part polygon : area.atoms()) {
      Vector<Path> rings;
      for (const Path ring : polygon.paths()) {
        if (!is_spurious(ring)) rings.push_back(ring);
      }
      if (rings.empty()) continue;
      if (rings.front().begin_vertex() != polygon.paths()[0].begin_vertex()) return std::nullopt;
      polygons.push_back(std::move(rings));
    }
    if (polygons.empty()) return make_empty(area.frame(), Type::polygon);

    Builder kept(area.frame());
    if (polygons.size() > 1) kept.begin(Type::multi_polygon);
    for (const Vector<Path>& rings : polygons) {
      kept.begin(Type::polygon);
      for (const Path& ring : rings) {
        kept.add(ring);
        kept.end_path();
      }
      kept.end();
    }
    if (polygons.size() > 1) kept.end();
    return kept.finish();
  }

  const RawCurves& curves_;
  double radius_;
  Vector<XY> used_centres_;
};

}  // namespace

Value fill(const RawCurves& curves) {
  const Geometry& lines = curves.lines;
  if (!takes_buffer_shortcuts) return wound_area(lines);
  if (lines.path_count() == 1 && convex_orientation(lines.xy()) > 0) {
    FixedBuilder polygon(lines.frame(), Type::polygon, lines.vertex_count());
    std::ranges::reverse_copy(lines.xy(), polygon.xy().begin());
    return Value(polygon.finish());
  }
  if (LoopTrimming::applies_to(curves)) {
    if (std::optional<Value> area = LoopTrimming(curves).run()) return std::move(*area);
  }
  return wound_area(lines);
}

// A change to these numbers changes results: a line that is buffered in sections has its arcs' vertices elsewhere.
bool overlaps_heavily(const Geometry& lines) {
  // So few vertices are noded quickly even if all their segments cross.
  constexpr Index always_affordable = 400;
  // A leaf of a line that does not come back overlaps only itself and the next.
  constexpr Index pairs_per_leaf = 8;
  if (lines.vertex_count() <= always_affordable) return false;
  std::size_t room = std::size_t{lines.vertex_count()} / format::segments_per_leaf * pairs_per_leaf;
  return SegmentIndex(lines).tree().self_join(
             [&](const auto& /*leaf*/, const auto& /*other*/) { return stop_if(--room == 0); }) == Flow::stop;
}

}  // namespace spatial
