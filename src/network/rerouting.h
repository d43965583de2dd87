// Collects small changes to the course of lines, and makes them all at once.
//
// Each new vertex stands for one place on its line, and they are joined in the order of those places. So if each is
// within some distance of its place, the whole line is within that Fréchet distance. It takes Z and M from its place.
#pragma once

#include <optional>
#include <span>

#include "geometry/builder.h"

namespace spatial {

// Lines and vertices go by their numbers in one MultiLineString, and segments by their first vertices.
class Rerouting {
 public:
  Rerouting(const Geometry& lines, const Vector<bool>& is_junction);

  // Leads a segment through a point.
  void insert(Index segment, XY point);

  // Puts a vertex at a point for good. It fails for an end, and for a junction or a vertex already put elsewhere.
  bool try_to_move(Index line, Index vertex, XY point);

  // Puts an end at a node, and drops the vertices next to it that are within `reach` of the node and serve no purpose.
  // A line that would shrink to nothing keeps its vertices, and only its nearer end moves.
  void move_end(Index line, Index vertex, XY node, double reach);

  // Leads a line on from its end to a node.
  void extend_end(Index line, Index vertex, XY node);

  // Nothing if no change was asked for.
  std::optional<Value> finish();

 private:
  struct Insertion {
    Index segment = 0;
    double fraction = 0;
    XY point;
  };
  struct EndMove {
    XY node;
    double reach = 0;
    bool extends = false;
  };
  struct LineEnds {
    std::optional<EndMove> start;
    std::optional<EndMove> finish;
  };
  struct Station {
    Vertex vertex;
    bool is_fixed = false;
  };
  using Course = Vector<Station>;

  void set_end(Index line, Index vertex, const EndMove& move);
  Course course_of(const Path& line, std::span<const Insertion>& insertions) const;
  static Course with_start_moved(const Course& course, const std::optional<EndMove>& move);
  static Course with_ends_moved(Course course, const LineEnds& ends);

  const Geometry& lines_;
  Vector<XY> xy_;
  Vector<bool> is_fixed_;
  Vector<Insertion> insertions_;
  Vector<LineEnds> ends_;
  bool has_changes_ = false;
};

}  // namespace spatial
