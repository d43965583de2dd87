#include "coverage/snapping.h"

#include "arrangement/arrangement.h"
#include "geometry/builder.h"
#include "kernel/equal_points.h"
#include "kernel/point_tree.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// The leader algorithm. Returns the leader of each point, and leaves only the leaders in the tree. They lie more than
// `distance` apart, and the others go as they are found, so a larger distance costs no more.
Vector<Index> find_leaders(std::span<const XY> points, double distance, PointTree& tree) {
  Vector<Index> leaders(points.size(), no_index);
  Vector<Index> followers;
  for (Index n = 0; n < points.size(); ++n) {
    if (leaders[n] != no_index) continue;
    leaders[n] = n;
    followers.clear();
    tree.search_near({points[n], points[n]}, distance, [&](Index other) {
      if (other > n && norm(points[other] - points[n]) <= distance) followers.push_back(other);
    });
    for (const Index follower : followers) {
      poll_interrupt();
      leaders[follower] = n;
      tree.remove(follower);
    }
  }
  return leaders;
}

}  // namespace

void snap_together(Strands& strands, double distance) {
  const DistinctPoints distinct(strands.xy);
  const std::span<const XY> points = distinct.points;
  PointTree tree(points);
  const Vector<Index> leaders = find_leaders(points, distance, tree);
  const auto moved = [&](Index vertex) { return points[leaders[distinct.numbers[vertex]]]; };
  const Strands old = strands.take_vertices(strands.size());
  Vector<XY> beside;
  for (Index vertex = 0; vertex < old.size(); ++vertex) {
    poll_interrupt();
    Origin origin = old.origins[vertex];
    strands.append(moved(vertex), origin);
    if (!old.starts_segment(vertex) || moved(vertex) == moved(vertex + 1)) continue;
    const Segment segment{moved(vertex), moved(vertex + 1)};
    beside.clear();
    tree.search_near(segment, distance, [&](Index n) {
      if (gap_beside(segment, points[n]) <= distance) beside.push_back(points[n]);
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
