// Decides, exactly, which shortcuts leave the topology of a value as it is.
//
// Vertices where the value meets itself are pinned, so a section between pins crosses nothing. Then any segment that
// would cross a shortcut has an end in the area between the shortcut and its section, and only vertices need testing.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <utility>

#include "geometry/segment_index.h"
#include "kernel/point_tree.h"

namespace spatial {

class TopologyGuard {
 public:
  explicit TopologyGuard(const Geometry& geometry);

  // Vertices go by their numbers in the whole value.
  bool is_pinned(Index vertex) const { return pinned_[vertex]; }

  // Takes the shortcut over a section that has no pin or shortcut within it, and returns whether it could.
  bool try_shortcut(Index first, Index last);

  // The same for the shortcut past the start of a ring, which is not pinned, once the rest of the ring is done.
  // `before` is the last vertex that stays before its end.
  bool try_dropping_start(const Path& ring, Index before);

 private:
  // It lies in its box, and in the band along its shortcut that reaches from `leftmost` to `rightmost`.
  struct BoundedSection {
    BoundedSection(std::span<const XY> xy, Index first, Index last);
    bool may_reach(const Box& other) const;  // Given that the boxes meet.
    bool has_segment(Index vertex) const { return vertex - first < xy.size() - 1; }

    std::span<const XY> xy;
    Index first;  // The numbers of its ends.
    Index last;
    Segment shortcut;
    Box box;
    XY leftmost;
    XY rightmost;
  };

  using Ends = std::pair<XY, XY>;
  using SegmentSet = std::set<Ends, std::less<>, ArenaAllocator<Ends>>;

  bool are_neighbours(const PathSegment& first, const PathSegment& second) const;
  void pin_contact(const PathSegment& s, const PathSegment& t);
  void link(Index from, Index to);
  bool is_obstructed(const BoundedSection& section);
  bool obstructs(Index vertex, const BoundedSection& section) const;
  bool encloses(const BoundedSection& section, XY p) const;
  const SegmentSet& segments_from_pins();

  std::span<const XY> xy_;
  SegmentIndex index_;
  PointTree vertices_;
  Vector<std::uint8_t> pinned_;
  Vector<std::uint8_t> dropped_;
  Vector<Index> next_;  // The vertex that now follows each, or itself at the end of a path.
  std::optional<SegmentSet> segments_from_pins_;
};

}  // namespace spatial
