#include "network/rerouting.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "kernel/separation.h"
#include "kernel/sort.h"

namespace spatial {

Rerouting::Rerouting(const Geometry& lines, const Vector<bool>& is_junction)
    : lines_(lines), xy_(lines.xy().begin(), lines.xy().end()), is_fixed_(is_junction), ends_(lines.path_count()) {}

void Rerouting::insert(Index segment, XY point) {
  require_room_for(static_cast<double>(insertions_.size()));
  insertions_.push_back({segment, nearest_fraction(point, {lines_.xy()[segment], lines_.xy()[segment + 1]}), point});
  has_changes_ = true;
}

bool Rerouting::try_to_move(Index line, Index vertex, XY point) {
  if (is_fixed_[vertex]) return xy_[vertex] == point;
  // Those that repeat it go with it.
  const Path path = lines_.path(line);
  Index first = vertex;
  Index last = vertex;
  while (first > path.begin_vertex() && lines_.xy()[first - 1] == lines_.xy()[vertex]) --first;
  while (last + 1 < path.end_vertex() && lines_.xy()[last + 1] == lines_.xy()[vertex]) ++last;
  if (first == path.begin_vertex() || last + 1 == path.end_vertex()) return false;
  std::fill(xy_.begin() + first, xy_.begin() + last + 1, point);
  std::fill(is_fixed_.begin() + first, is_fixed_.begin() + last + 1, true);
  has_changes_ = true;
  return true;
}

void Rerouting::move_end(Index line, Index vertex, XY node, double reach) { set_end(line, vertex, {node, reach}); }
void Rerouting::extend_end(Index line, Index vertex, XY node) { set_end(line, vertex, {node, 0, true}); }

void Rerouting::set_end(Index line, Index vertex, const EndMove& move) {
  if (move.node == xy_[vertex]) return;
  (vertex == lines_.path(line).begin_vertex() ? ends_[line].start : ends_[line].finish) = move;
  has_changes_ = true;
}

// Takes the line's insertions from the front of those that are left.
Rerouting::Course Rerouting::course_of(const Path& line, std::span<const Insertion>& insertions) const {
  Course course;
  course.reserve(line.size());
  for (Index n = line.begin_vertex(); n < line.end_vertex(); ++n) {
    poll_interrupt();
    const Vertex given = lines_.vertex(n);
    course.push_back({{xy_[n], given.z, given.m}, is_fixed_[n]});
    for (; !insertions.empty() && insertions.front().segment == n; insertions = insertions.subspan(1)) {
      const Insertion& insertion = insertions.front();
      const Vertex place = interpolate(given, lines_.vertex(n + 1), insertion.fraction);
      if (course.back().vertex.xy == insertion.point) {
        course.back().is_fixed = true;
      } else {
        course.push_back({{insertion.point, place.z, place.m}, true});
      }
    }
  }
  return course;
}

Rerouting::Course Rerouting::with_start_moved(const Course& course, const std::optional<EndMove>& move) {
  if (!move) return course;
  const Vertex start = course.front().vertex;
  const auto at_node = [&](const Vertex& vertex) { return Station{{move->node, vertex.z, vertex.m}, true}; };
  Course moved{at_node(start)};
  if (move->extends || course.front().is_fixed) {
    moved.insert(moved.end(), course.begin(), course.end());
    moved[1].is_fixed = true;
    return moved;
  }
  auto kept = course.begin() + 1;
  const auto last = course.end() - 1;
  // Those that repeat the start go with it, to keep their Z and M.
  for (; kept != last && !kept->is_fixed && kept->vertex.xy == start.xy; ++kept) moved.push_back(at_node(kept->vertex));
  kept = std::find_if(kept, last, [&](const Station& station) {
    return station.is_fixed || rounded_distance(station.vertex.xy, move->node) > move->reach;
  });
  if (kept != last && kept->vertex.xy == move->node) ++kept;  // The line overshot it.
  moved.insert(moved.end(), kept, course.end());
  return moved;
}

Rerouting::Course Rerouting::with_ends_moved(Course course, const LineEnds& ends) {
  if (!ends.start && !ends.finish) return course;
  Course moved = with_start_moved(course, ends.start);
  std::ranges::reverse(moved);
  moved = with_start_moved(moved, ends.finish);
  std::ranges::reverse(moved);

  const XY node = moved.front().vertex.xy;
  const auto is_at_node = [&](const Station& station) { return station.vertex.xy == node; };
  if (!std::ranges::all_of(moved, is_at_node)) return moved;
  if (std::ranges::none_of(course, is_at_node)) {
    XY& start = course.front().vertex.xy;
    XY& finish = course.back().vertex.xy;
    (rounded_distance(start, node) <= rounded_distance(finish, node) ? start : finish) = node;
  }
  return course;
}

std::optional<Value> Rerouting::finish() {
  if (!has_changes_) return std::nullopt;
  sort(insertions_, [](const Insertion& a, const Insertion& b) {
    return std::tie(a.segment, a.fraction, a.point.x, a.point.y) <
           std::tie(b.segment, b.fraction, b.point.x, b.point.y);
  });
  std::span<const Insertion> insertions = insertions_;
  auto ends = ends_.begin();
  return rewrite_paths(lines_, lines_.frame(), [&](const Part& /*atom*/, const Path& line, Builder& builder) {
    for (const Station& station : with_ends_moved(course_of(line, insertions), *ends++)) builder.add(station.vertex);
  });
}

}  // namespace spatial
