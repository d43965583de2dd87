#include "overlay/dangles.h"

#include <algorithm>
#include <cstddef>

#include "kernel/disjoint_sets.h"
#include "kernel/equal_points.h"
#include "overlay/general_position.h"
#include "overlay/monotone_chains.h"

namespace spatial {
namespace {

using Paths = std::span<const std::span<const XY>>;

// The first and the last of some vertices of a path.
struct Range {
  Index first = no_index;
  Index last = 0;

  void add(Index vertex) { *this = {std::min(first, vertex), std::max(last, vertex)}; }
};

// Where most ends are joined to others, as in a noded network, there is little to trim.
bool has_many_loose_ends(Paths paths) {
  Vector<XY> ends;
  ends.reserve(2 * paths.size());
  for (const std::span<const XY> path : paths) ends.insert(ends.end(), {path.front(), path.back()});
  std::size_t repeats = 0;
  match_equal_points<XY>(ends, [&](Index end, Index first) { repeats += end != first ? 1 : 0; });
  return 2 * repeats < paths.size();
}

// For each path, the vertices that it keeps, or an empty list if none can bound a face.
Vector<Range> ranges_to_keep(Paths paths) {
  Vector<Range> ranges(paths.size());
  DisjointSets trees(paths.size());
  bool has_cycle = false;
  const auto note = [&](const SegmentContact& contact) {
    has_cycle |= !trees.merge(contact.paths[0], contact.paths[1]);
    for (const std::size_t n : {0, 1}) {
      ranges[contact.paths[n]].add(contact.segments[n]);
      ranges[contact.paths[n]].add(contact.segments[n] + 1);
    }
    return Flow::proceed;
  };
  const bool are_known = has_many_loose_ends(paths) && for_each_contact(paths, note);
  const auto is_closed = [](std::span<const XY> path) { return path.front() == path.back(); };
  if (are_known && !has_cycle && std::ranges::none_of(paths, is_closed)) return {};

  for (Index n = 0; n < paths.size(); ++n) {
    poll_interrupt();
    const auto last = static_cast<Index>(paths[n].size() - 1);
    if (!are_known || is_closed(paths[n])) {
      ranges[n] = {0, last};
    } else {
      // The order of faces and the start of rings follow from the nodes, so each line keeps that at its lowest vertex.
      const Index lowest = lowest_of(paths[n]);
      ranges[n].add(lowest);
      ranges[n].add(lowest == last ? lowest - 1 : lowest + 1);
    }
  }
  return ranges;
}

}  // namespace

Strands strands_without_dangles(std::span<const Geometry> inputs) {
  Vector<std::span<const XY>> paths;
  for (const Geometry& input : inputs) {
    for (const Path path : input.paths()) {
      poll_interrupt();
      if (path.size() > 1) paths.push_back(path.xy());
    }
  }
  Strands strands;
  if (paths.empty()) return strands;
  const Vector<Range> ranges = ranges_to_keep(paths);
  for (Index n = 0; n < ranges.size(); ++n) {
    strands.add({}, paths[n].subspan(ranges[n].first, ranges[n].last + 1 - ranges[n].first));
  }
  return strands;
}

}  // namespace spatial
