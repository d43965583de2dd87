// Strands::add_within(): takes from a large geometry only what matters within a window. It does the job of JTS's
// RingClipper and LineLimiter, but computes no crossing, so the segments that are kept do not move.
//
// The tree gives the sections of path that come near the window. What is left out of a ring lies wholly outside, so it
// adds the same to the winding number of every point within. Any other paths outside can stand in for it, if they join
// the same loose ends and add the same parity. One ray from the window's centre counts both parities, and where they
// differ, a ring around the whole window makes up for it.
#include "arrangement/strands.h"

#include <algorithm>
#include <array>
#include <utility>

#include "geometry/segment_index.h"
#include "kernel/odd_ones.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// Consecutive vertices of one path, from `first` to `last`.
struct Section {
  Index path;
  Index first;
  Index last;
};

// A stand-in along the frame starts at a loose end, which may be far from the window, and crosses whatever lies
// between. So their crossings grow with the square of the sections. Up to this many, that costs little.
constexpr std::size_t few_sections = 32;
// A stand-in along the frame has nearly this many segments, so it saves nothing on a shorter piece of ring.
constexpr Index short_gap = 8;

// Keeps the rings themselves where stand-ins would be no shorter.
Vector<Section> bridge_short_gaps(const Geometry& geometry, std::span<const Section> sections) {
  Vector<Section> bridged;
  while (!sections.empty()) {
    poll_interrupt();
    const Index number = sections.front().path;
    const bool is_ring = geometry.path_dimension(number) == 2;
    const std::size_t first = bridged.size();
    for (; !sections.empty() && sections.front().path == number; sections = sections.subspan(1)) {
      if (is_ring && bridged.size() > first && sections.front().first - bridged.back().last <= short_gap) {
        bridged.back().last = sections.front().last;
      } else {
        bridged.push_back(sections.front());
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

Vector<Section> sections_near(const SegmentIndex& index, const Box& window) {
  Vector<Section> sections;
  const auto extend = [](Vector<Section>& list, const Section& next) {
    if (!list.empty() && list.back().last == next.first) {
      list.back().last = next.last;
    } else {
      list.push_back(next);
    }
  };
  index.search(window, [&](const PathSegment& segment) {
    if (index.geometry().path_dimension(segment.path) > 0)
      extend(sections, {segment.path, segment.vertex, segment.vertex + 1});
  });
  sort(sections, [](const Section& a, const Section& b) { return a.first < b.first; });
  return sections;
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

// Whether a segment crosses the ray that runs right from the window's centre. Its box must miss the window's interior.
bool crosses_ray(Segment segment, XY centre) {
  return (segment.a.y > centre.y) != (segment.b.y > centre.y) && segment.a.x > centre.x;
}

// The polygons whose rings, where they are left out, cross that ray an odd number of times. In ascending order.
Vector<Index> polygons_wound_outside(const SegmentIndex& index, const Box& window, std::span<const Section> kept) {
  const Geometry& geometry = index.geometry();
  const XY centre = window.centre();
  Vector<Index> crossed;
  if (!geometry.has_areas()) return crossed;
  const auto is_kept = [&](Index vertex) {
    const auto section = std::ranges::upper_bound(kept, vertex, {}, &Section::last);
    return section != kept.end() && section->first <= vertex;
  };
  index.search({centre, {infinity, centre.y}}, [&](const PathSegment& segment) {
    if (crosses_ray(segment, centre) && geometry.path_dimension(segment.path) == 2 && !is_kept(segment.vertex)) {
      crossed.push_back(geometry.atom_of_path(segment.path));
    }
  });
  keep_odd_ones(crossed);
  return crossed;
}

// Closes one polygon's rings again by pairing their loose ends in order around the frame. With `takes_chords`, two ends
// on one side of the window are joined directly.
void add_stand_ins(Strands& strands, const Strand& strand, const Box& window, Vector<XY>& loose_ends, bool wound,
                   bool takes_chords) {
  const WindowFrame frame(window);
  // Two ends at one point, as at a ring's seam, are joined already.
  keep_odd_ones(loose_ends);
  sort(loose_ends, [&](XY a, XY b) { return frame.comes_before(a, b); });
  for (std::size_t n = 0; n < loose_ends.size(); n += 2) {
    const Segment chord{loose_ends[n], loose_ends[n + 1]};
    const bool is_direct = takes_chords && !window.intersects(Box::of(chord));
    const Vector<XY> detour = is_direct ? Vector<XY>{chord.a, chord.b} : frame.detour(chord.a, chord.b);
    for (std::size_t k = 1; k < detour.size(); ++k) wound ^= crosses_ray({detour[k - 1], detour[k]}, window.centre());
    strands.add(strand, detour);
  }
  if (wound) strands.add(strand, frame.ring());
}

}  // namespace

void Strands::add_within(const Box& window, const Geometry& geometry, Operand operand) {
  const SegmentIndex index(geometry);
  Vector<Section> sections = sections_near(index, window);
  const bool are_many = sections.size() > few_sections;
  if (are_many) sections = bridge_short_gaps(geometry, sections);
  const Vector<Index> wound = polygons_wound_outside(index, window, sections);
  std::size_t wound_and_near = 0;
  Vector<XY> loose_ends;
  for (auto section = sections.begin(); section != sections.end();) {
    const Index atom = geometry.atom_of_path(section->path);
    const bool is_area = geometry.path_dimension(section->path) == 2;
    const Index layer = is_area ? layer_count++ : no_index;
    loose_ends.clear();
    for (; section != sections.end() && section->path < geometry.atom(atom).end_path(); ++section) {
      const auto points = geometry.xy().subspan(section->first, section->last + 1 - section->first);
      add({&geometry, layer, operand}, points, section->first);
      // A ring's seam within the window is no loose end: there the ring goes on.
      for (const XY end : {points.front(), points.back()}) {
        if (!window.contains(end)) loose_ends.push_back(end);
      }
    }
    if (!is_area) continue;
    const bool is_wound = std::ranges::binary_search(wound, atom);
    wound_and_near += static_cast<std::size_t>(is_wound);
    add_stand_ins(*this, {nullptr, layer, operand}, window, loose_ends, is_wound, are_many);
  }
  // The others hold the whole window.
  if (wound.size() > wound_and_near) add({nullptr, layer_count++, operand}, WindowFrame(window).ring());
}

}  // namespace spatial
