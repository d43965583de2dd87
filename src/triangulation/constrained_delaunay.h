// The constrained Delaunay triangulation (Lee and Lin; Chew): the segments of a value's paths are edges, and no
// triangle's circle holds a site that can be seen from the triangle without looking across one of them.
#pragma once

#include <cstdint>
#include <span>

#include "kernel/random.h"
#include "triangulation/delaunay.h"

namespace spatial {

// Starts from the Delaunay triangulation and inserts the missing segments in random order, which bounds the expected
// number of triangles replaced by O(n log^2 n), and by O(n) on ordinary shapes (Agarwal, Arge and Yi). A segment is
// split at each site that lies on it. No site is ever added, so of two segments that cross, one is left out.
class ConstrainedDelaunay : public Delaunay {
 public:
  explicit ConstrainedDelaunay(const Part& part);

  // Whether a segment runs along the edge.
  bool is_constrained(Index edge) const { return (marks_[edge] & constrained) != 0; }

  // The stretches of segments that are no edges, because they cross others.
  std::span<const Segment> left_out() const { return left_out_; }

  // For each triangle, the number of its face: the triangles that no constrained edge parts. The ghosts are in the
  // outer face, and the numbers are below the count of triangles.
  static constexpr Index outer_face = 0;
  Vector<Index> faces() const;

  // For each triangle, whether an odd number of rings enclose it. It means little if a segment was left out.
  Vector<bool> inside_rings() const;

 private:
  // An edge is odd if an odd number of rings run along it.
  enum Mark : std::uint8_t { constrained = 1, odd = 2, held = 4 };

  struct Link {
    Index from = 0;
    Index to = 0;
    bool is_of_ring = false;
  };

  // A side of a cavity, which runs from `site`.
  struct Side {
    Index site = 0;
    Index old_edge = 0;
    Index old_twin = 0;
    Index new_edge = no_index;
    std::uint8_t marks = 0;
  };

  // A corner of what is left of a cavity.
  struct Corner {
    Index site = 0;
    Index previous = 0;
    Index next = 0;
    Index ear_beyond = no_index;  // The base of the ear that was clipped between it and the next.
    bool is_ear = false;
  };

  template <class Enter>
  void flood(Index first, const Enter& enter) const;
  Vector<Link> links_of(const Part& part) const;
  Index edge_between(Link link) const;
  void insert(Link link);
  bool leads_toward(Index edge, Index site) const;
  Index insert_stretch(Index edge, Link link);
  void replace_crossed(Link link);
  Index clip_ears(std::span<Side> sides, Index last_site, std::span<const Index> triangles);
  void rejoin_sides();
  void restore_delaunay(Index base);
  void constrain(Index edge, Link link);

  RandomStream random_{1};
  Vector<std::uint8_t> marks_;  // By edge.
  Vector<Index> edge_from_;     // By site.
  Vector<Segment> left_out_;

  // The work on one segment.
  Vector<Index> crossed_;  // The first edge of each triangle that it passes through.
  Vector<Index> right_;    // Their edges that it does not cross, on each side.
  Vector<Index> left_;
  Vector<Side> sides_;
  Vector<Corner> corners_;
  Vector<Index> ears_;
  Vector<Index> suspects_;
};

}  // namespace spatial
