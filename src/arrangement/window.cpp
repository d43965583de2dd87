// Takes from a large geometry only what matters within a window.
//
// The tree gives the segments that come near. The stretches of ring between them lie wholly outside, so any other path
// around the window can stand in for them, as long as the window keeps its parity. The stand-ins follow its frame.
#include "arrangement/strands.h"
#include "geometry/segment_index.h"
#include "kernel/odd_ones.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// Consecutive vertices of one path, from `first` to `last`.
struct Stretch {
  Index path;
  Index first;
  Index last;
};

// The stand-ins of long segments start far from the window, and can all cross each other on their way to it. Up to
// this many stretches, that costs little.
constexpr std::size_t most_loose_stretches = 32;
// About as many segments as a stand-in has.
constexpr Index short_gap = 8;

// Keeps the rings themselves where stand-ins would be no shorter.
Vector<Stretch> bridge_short_gaps(const Geometry& geometry, std::span<const Stretch> stretches) {
  Vector<Stretch> bridged;
  while (!stretches.empty()) {
    poll_interrupt();
    const Index number = stretches.front().path;
    const bool is_ring = geometry.path_dimension(number) == 2;
    const std::size_t first = bridged.size();
    for (; !stretches.empty() && stretches.front().path == number; stretches = stretches.subspan(1)) {
      if (is_ring && bridged.size() > first && stretches.front().first - bridged.back().last <= short_gap) {
        bridged.back().last = stretches.front().last;
      } else {
        bridged.push_back(stretches.front());
      }
    }
    const Path path = geometry.path(number);
    if (is_ring && path.size() - (bridged.back().last - bridged[first].first) <= short_gap) {
      bridged[first].first = path.begin_vertex();
      bridged.back().last = path.end_vertex() - 1;
    }
  }
  return bridged;
}

Vector<Stretch> stretches_near(const SegmentIndex& index, const Box& window) {
  Vector<Stretch> stretches;
  const auto extend = [](Vector<Stretch>& list, const Stretch& next) {
    if (!list.empty() && list.back().last == next.first) {
      list.back().last = next.last;
    } else {
      list.push_back(next);
    }
  };
  index.search(window, [&](const PathSegment& segment) {
    if (index.geometry().path_dimension(segment.path) > 0)
      extend(stretches, {segment.path, segment.vertex, segment.vertex + 1});
  });
  sort(stretches, [](const Stretch& a, const Stretch& b) { return a.first < b.first; });
  return stretches.size() > most_loose_stretches ? bridge_short_gaps(index.geometry(), stretches) : stretches;
}

// The window's outline, walked counter-clockwise from its lower right corner.
class WindowFrame {
 public:
  explicit WindowFrame(const Box& window)
      : window_(window),
        corners_{{{window.high.x, window.low.y},
                  window.high,
                  {window.low.x, window.high.y},
                  window.low,
                  {window.high.x, window.low.y}}} {}

  std::span<const XY> ring() const { return corners_; }

  bool comes_before(XY a, XY b) const { return place_of(a) < place_of(b); }

  // From one point outside the window to a later one, without entering it or passing the start of the outline.
  Vector<XY> detour(XY from, XY to) const {
    Vector<XY> path{from, nearest(from)};
    for (int side = place_of(from).first; side < place_of(to).first; ++side) path.push_back(corners_[side + 1]);
    path.insert(path.end(), {nearest(to), to});
    return path;
  }

 private:
  XY nearest(XY p) const {
    return {std::clamp(p.x, window_.low.x, window_.high.x), std::clamp(p.y, window_.low.y, window_.high.y)};
  }

  // A side, and how far along it.
  std::pair<int, double> place_of(XY outside) const {
    const XY p = nearest(outside);
    if (p.x == window_.high.x) return {0, p.y};
    if (p.y == window_.high.y) return {1, -p.x};
    return p.x == window_.low.x ? std::pair(2, -p.y) : std::pair(3, p.x);
  }

  Box window_;
  std::array<XY, 5> corners_;
};

// For a segment outside the window: whether it crosses the ray that runs right from the window's centre.
bool crosses_ray(Segment segment, XY centre) {
  return (segment.a.y > centre.y) != (segment.b.y > centre.y) && segment.a.x > centre.x;
}

// The polygons whose rings, where they are left out, cross that ray an odd number of times. In ascending order.
Vector<Index> polygons_wound_outside(const SegmentIndex& index, const Box& window, std::span<const Stretch> kept) {
  const Geometry& geometry = index.geometry();
  const XY centre = window.centre();
  Vector<Index> crossed;
  if (!geometry.has_areas()) return crossed;
  const auto is_kept = [&](Index vertex) {
    const auto stretch = std::ranges::upper_bound(kept, vertex, {}, &Stretch::last);
    return stretch != kept.end() && stretch->first <= vertex;
  };
  index.search({centre, {infinity, centre.y}}, [&](const PathSegment& segment) {
    if (crosses_ray(segment, centre) && geometry.path_dimension(segment.path) == 2 && !is_kept(segment.vertex)) {
      crossed.push_back(geometry.atom_of_path(segment.path));
    }
  });
  keep_odd_ones(crossed);
  return crossed;
}

// Closes one polygon's rings again by pairing their loose ends along the frame.
void add_stand_ins(Strands& strands, const Strand& strand, const Box& window, Vector<XY>& loose_ends, bool wound) {
  const WindowFrame frame(window);
  // Two ends at one point, as at a ring's seam, are joined already.
  keep_odd_ones(loose_ends);
  sort(loose_ends, [&](XY a, XY b) { return frame.comes_before(a, b); });
  for (std::size_t n = 0; n < loose_ends.size(); n += 2) {
    const Vector<XY> detour = frame.detour(loose_ends[n], loose_ends[n + 1]);
    for (std::size_t k = 1; k < detour.size(); ++k) wound ^= crosses_ray({detour[k - 1], detour[k]}, window.centre());
    strands.add(strand, detour);
  }
  if (wound) strands.add(strand, frame.ring());
}

}  // namespace

void Strands::add_within(const Box& window, const Geometry& geometry, Operand operand) {
  const SegmentIndex index(geometry);
  const Vector<Stretch> stretches = stretches_near(index, window);
  const Vector<Index> wound = polygons_wound_outside(index, window, stretches);
  std::size_t wound_and_near = 0;
  Vector<XY> loose_ends;
  for (auto stretch = stretches.begin(); stretch != stretches.end();) {
    const Index atom = geometry.atom_of_path(stretch->path);
    const bool is_area = geometry.path_dimension(stretch->path) == 2;
    const Index layer = is_area ? layer_count++ : no_index;
    loose_ends.clear();
    for (; stretch != stretches.end() && stretch->path < geometry.atom(atom).end_path(); ++stretch) {
      const auto points = geometry.xy().subspan(stretch->first, stretch->last + 1 - stretch->first);
      add({&geometry, layer, operand}, points, stretch->first);
      // A ring's seam within the window is no loose end: there the ring goes on.
      for (const XY end : {points.front(), points.back()}) {
        if (!window.contains(end)) loose_ends.push_back(end);
      }
    }
    if (!is_area) continue;
    const bool is_wound = std::ranges::binary_search(wound, atom);
    wound_and_near += static_cast<std::size_t>(is_wound);
    add_stand_ins(*this, {nullptr, layer, operand}, window, loose_ends, is_wound);
  }
  // The others hold the whole window.
  if (wound.size() > wound_and_near) add({nullptr, layer_count++, operand}, WindowFrame(window).ring());
}

}  // namespace spatial
