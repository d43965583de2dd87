// Finds segments among strands on the globe, as StrandIndex does on the plane.
#pragma once

#include <array>
#include <span>

#include "arrangement/strands.h"
#include "kernel/box_index.h"

namespace spatial::globe {

// Lives no longer than the strands stay as they are.
class ArcRuns {
 public:
  // The segments from vertex `first` to vertex `last` of one strand, and a number for the caller's use.
  struct Run {
    Index first = 0;
    Index last = 0;
    Index owner = 0;
  };

  explicit ArcRuns(const Strands& strands);
  ArcRuns(const Strands& strands, std::span<const Run> stretches);

  // Calls visit(segment, other_segment) once for each pair whose boxes intersect, unless both are checked already.
  template <class Visitor>
  void for_each_unchecked_pair(Visitor&& visit) const {
    const auto compare = [&](Index i, Index j) {
      if (!has_unchecked(runs_[i]) && !has_unchecked(runs_[j])) return;
      const NearSegments mine = segments_near(runs_[i], boxes_[j]);
      if (mine.count == 0) return;
      const NearSegments theirs = i == j ? mine : segments_near(runs_[j], boxes_[i]);
      for (Index n = 0; n < mine.count; ++n) {
        for (Index k = i == j ? n + 1 : 0; k < theirs.count; ++k) {
          const Index s = mine.segments[n];
          const Index t = theirs.segments[k];
          if (mine.boxes[n].intersects(theirs.boxes[k]) && (is_unchecked(s) || is_unchecked(t))) visit(s, t);
        }
      }
    };
    for (Index n = 0; n < runs_.size(); ++n) {
      poll_interrupt();
      compare(n, n);
    }
    tree_.for_each_pair(compare);
  }

  // Calls visit(run) for each part of a stretch that the arc between two unit vectors may meet.
  template <class Visitor>
  void search_along(XYZ from, XYZ to, Visitor&& visit) const {
    const Cuboid around = Cuboid::around_arc(from, to);
    const XYZ normal = cross(from, to);
    tree_.search_where([&](const Cuboid& box) { return box.intersects(around) && spans_plane(box, normal); },
                       [&](Index n) { visit(runs_[n]); });
  }

  static Cuboid box_of(const Strands& strands, const Run& run);

 private:
  static constexpr Index longest_run = 8;

  struct NearSegments {
    std::array<Index, longest_run> segments{};
    std::array<Cuboid, longest_run> boxes;
    Index count = 0;
  };

  static bool spans_plane(const Cuboid& box, XYZ normal);
  std::span<const Cuboid> gather_runs(std::span<const Run> stretches);
  NearSegments segments_near(const Run& run, const Cuboid& box) const;
  bool is_unchecked(Index segment) const { return strands_->origins[segment].is_unchecked; }
  bool has_unchecked(const Run& run) const;

  const Strands* strands_;
  Vector<Run> runs_;
  Vector<Cuboid> boxes_;
  CuboidIndex tree_;
};

}  // namespace spatial::globe
