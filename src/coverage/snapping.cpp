#include "coverage/snapping.h"

#include "coverage/point_tree.h"
#include "geometry/builder.h"
#include "kernel/sort.h"
#include "overlay/equal_points.h"
#include "overlay/nearness.h"

namespace spatial {
namespace {

// Leader clustering. Moves the points, and returns the leaders, which lie more than `distance` apart. A point leaves
// the tree as it moves, so a larger distance costs no more.
Vector<XY> move_to_leaders(std::span<XY> points, double distance) {
  Vector<XY> distinct;
  Vector<Index> numbers(points.size());
  match_equal_points(std::span<const XY>(points), [&](Index n, Index first) {
    numbers[n] = n == first ? static_cast<Index>(distinct.size()) : numbers[first];
    if (n == first) distinct.push_back(points[n]);
  });
  PointTree tree(distinct);
  Vector<XY> leaders;
  Vector<Index> leader_of(distinct.size(), no_index);
  Vector<Index> followers;
  for (Index n = 0; n < distinct.size(); ++n) {
    if (leader_of[n] != no_index) continue;
    const XY leader = distinct[n];
    followers.clear();
    tree.search_near({leader, leader}, distance, [&](Index other) {
      if (norm(distinct[other] - leader) <= distance) followers.push_back(other);
    });
    for (const Index follower : followers) {
      poll_interrupt();
      leader_of[follower] = static_cast<Index>(leaders.size());
      tree.remove(follower);
    }
    leaders.push_back(leader);
  }
  for (Index n = 0; n < points.size(); ++n) points[n] = leaders[leader_of[numbers[n]]];
  return leaders;
}

}  // namespace

void snap_together(Strands& strands, double distance) {
  const Vector<XY> leaders = move_to_leaders(strands.xy, distance);
  const PointTree tree(leaders);
  const Strands old = strands.take_vertices(strands.size());
  Vector<XY> beside;
  for (Index vertex = 0; vertex < old.size(); ++vertex) {
    poll_interrupt();
    Origin origin = old.origins[vertex];
    strands.append(old.xy[vertex], origin);
    if (!old.starts_segment(vertex) || old.xy[vertex] == old.xy[vertex + 1]) continue;
    const Segment segment = old.segment(vertex);
    beside.clear();
    tree.search_near(segment, distance, [&](Index n) {
      if (gap_beside(segment, leaders[n]) <= distance) beside.push_back(leaders[n]);
    });
    if (beside.empty()) continue;
    require_room_for(static_cast<double>(strands.size() + beside.size()));
    sort(beside, [&](XY p, XY q) {
      const int ahead = dot_sign(segment, {p, q});
      return ahead != 0 ? ahead > 0 : comes_before(segment, p, q);
    });
    origin.is_source_vertex = false;
    for (const XY point : beside) strands.append(point, origin);
  }
}

}  // namespace spatial
