// Decides, exactly, which shortcuts leave the topology of a value as it is.
//
// Vertices where the value meets itself are pinned, so a stretch between pins crosses nothing. Then any segment that
// would cross a shortcut has an end in the area between the shortcut and its stretch, and only vertices need testing.
#pragma once

#include <optional>

#include "geometry/segment_index.h"
#include "geometry/value.h"

namespace spatial {

class TopologyGuard {
 public:
  explicit TopologyGuard(const Geometry& geometry);

  // Vertices go by their numbers in the whole value.
  bool is_pinned(Index vertex) const { return pinned_[vertex]; }

  // Takes the shortcut over a stretch that has no pin or shortcut within it, and returns whether it could.
  bool try_shortcut(Index first, Index last);

 private:
  // It lies in its box, and in the band along its shortcut that reaches from `leftmost` to `rightmost`.
  struct Stretch {
    Stretch(std::span<const XY> xy, Index first, Index last);
    bool may_reach(const Box& other) const;

    Index first;
    Index last;
    Segment shortcut;
    Box box;
    XY leftmost;
    XY rightmost;
  };

  void pin_contact(const PathSegment& s, const PathSegment& t);
  bool is_obstructed(const Stretch& stretch) const;
  bool obstructs(Index vertex, const Stretch& stretch) const;
  bool encloses(const Stretch& stretch, XY p) const;

  std::span<const XY> xy_;
  SegmentIndex index_;
  // The vertices as a MultiPoint, if the value's own tree is tangled. Their numbers are the same.
  std::optional<Value> loose_vertices_;
  SegmentIndex vertex_index_;
  Vector<bool> pinned_;
  Vector<bool> dropped_;
  Vector<Index> next_;  // The vertex that now follows each, or itself at the end of a path.
};

}  // namespace spatial
