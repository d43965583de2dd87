#include "network/junctions.h"

#include <algorithm>
#include <span>

#include "kernel/sort.h"

namespace spatial {
namespace {

// One time that a line is at a point: the vertices in a row that lie there.
struct Stay {
  XY point;
  Index first = 0;
  Index last : 31 = 0;
  bool is_end : 1 = false;
};

Vector<Stay> stays_of(const Geometry& lines) {
  const std::span<const XY> xy = lines.xy();
  Vector<Stay> stays;
  stays.reserve(xy.size());
  for (const Path line : lines.paths()) {
    for (Index first = line.begin_vertex(), last = first; first < line.end_vertex(); first = ++last) {
      poll_interrupt();
      while (last + 1 < line.end_vertex() && xy[last + 1] == xy[first]) ++last;
      stays.push_back({xy[first], first, last, first == line.begin_vertex() || last + 1 == line.end_vertex()});
    }
  }
  return stays;
}

// Takes all the stays at one point.
bool is_junction(std::span<const XY> xy, std::span<const Stay> stays) {
  const auto is_end = [](const Stay& stay) { return stay.is_end; };
  if (std::ranges::any_of(stays, is_end)) return !std::ranges::all_of(stays, is_end);
  const auto neighbours = [&](const Stay& stay) { return std::minmax(xy[stay.first - 1], xy[stay.last + 1]); };
  const auto way = neighbours(stays.front());
  return way.first == way.second ||
         std::ranges::any_of(stays.subspan(1), [&](const Stay& stay) { return neighbours(stay) != way; });
}

}  // namespace

Vector<bool> find_junctions(const Geometry& lines) {
  Vector<Stay> stays = stays_of(lines);
  sort(stays, [](const Stay& a, const Stay& b) { return a.point < b.point; });
  Vector<bool> found(lines.vertex_count());
  for (auto first = stays.begin(), last = first; first != stays.end(); first = last) {
    poll_interrupt();
    while (last != stays.end() && last->point == first->point) ++last;
    const std::span<const Stay> together(first, last);
    if (!is_junction(lines.xy(), together)) continue;
    for (const Stay& stay : together) std::fill(found.begin() + stay.first, found.begin() + stay.last + 1, true);
  }
  return found;
}

}  // namespace spatial
