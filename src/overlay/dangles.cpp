#include "overlay/dangles.h"

#include <algorithm>
#include <cstddef>
#include <optional>

#include "kernel/box_index.h"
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

  void add_segment(Index start) { *this = {std::min(first, start), std::max(last, start + 1)}; }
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

// What the contacts between paths show. A group is the paths that they connect.
class Contacts {
 public:
  explicit Contacts(Paths paths) : paths_(paths), groups_(paths.size()), records_(paths.size()) {}

  // Returns false if the search gave up, or if paths touch: then noding might snap an edge to a dangle.
  bool find() {
    const auto note = [&](const SegmentContact& contact) {
      records_[contact.paths[0]].closes_cycle |= !groups_.merge(contact.paths[0], contact.paths[1]);
      for (const std::size_t n : {0, 1}) records_[contact.paths[n]].range.add_segment(contact.segments[n]);
      return stop_if(!contact.is_clear_crossing);
    };
    return for_each_contact(paths_, note) == Flow::proceed;
  }

  void add_strands(Strands& strands) {
    const Vector<Box> boxes = boxes_of_cycles();
    if (boxes.empty()) return;
    std::optional<BoxIndex> index;
    const auto may_lie_in_face = [&](XY point) {
      if (!index) index.emplace(boxes);
      return index->search(Box::of(point), [](Index /*box*/) { return Flow::stop; }) == Flow::stop;
    };
    // The order of faces follows from all the edges in them, so a tree that may lie in one stays, if only as a stub.
    for (Index n = 0; n < paths_.size(); ++n) {
      poll_interrupt();
      if (records_[groups_.find(n)].closes_cycle || may_lie_in_face(paths_[n].front())) strands.add({}, trimmed(n));
    }
  }

 private:
  struct Record {
    Range range;                // Of its contacts.
    bool closes_cycle = false;  // For the first path of a group, it ends up saying whether any does.
  };

  bool is_closed(Index path) const { return paths_[path].front() == paths_[path].back(); }

  // Of the groups that have one.
  Vector<Box> boxes_of_cycles() {
    for (Index n = 0; n < paths_.size(); ++n) {
      if (records_[n].closes_cycle || is_closed(n)) records_[groups_.find(n)].closes_cycle = true;
    }
    Vector<Box> boxes;
    for (Index n = 0; n < paths_.size(); ++n) {
      poll_interrupt();
      if (!records_[groups_.find(n)].closes_cycle) continue;
      boxes.resize(paths_.size());
      boxes[groups_.find(n)].add(Box::of(paths_[n]));
    }
    std::erase(boxes, Box{});
    return boxes;
  }

  // The start of a ring follows from the nodes, so a line keeps the one at its lowest vertex but the last.
  std::span<const XY> trimmed(Index number) const {
    const std::span<const XY> path = paths_[number];
    if (is_closed(number)) return path;
    Range range = records_[number].range;
    range.add_segment(lowest_of(path.first(path.size() - 1)));
    return path.subspan(range.first, range.last + 1 - range.first);
  }

  Paths paths_;
  DisjointSets groups_;
  Vector<Record> records_;
};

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
  if (Contacts contacts(paths); has_many_loose_ends(paths) && contacts.find()) {
    contacts.add_strands(strands);
  } else {
    for (const std::span<const XY> path : paths) strands.add({}, path);
  }
  return strands;
}

}  // namespace spatial
