#include "kernel/box_index.h"
#include "simplify/simplify.h"
#include "simplify/thin.h"

namespace spatial {
namespace {

bool is_repeat(const Vertex& a, const Vertex& b, double tolerance) {
  return tolerance > 0 ? norm(a.xy - b.xy) <= tolerance : a == b;
}

void drop_repeats(const Path& path, std::size_t fewest, double tolerance, Vector<Index>& kept) {
  kept.assign(1, 0);
  Vertex last_kept = path.vertex(0);
  for (Index n = 1; n < path.size(); ++n) {
    poll_interrupt();
    const Vertex vertex = path.vertex(n);
    const Index later = path.size() - 1 - n;
    const bool one_may_go = kept.size() + later >= fewest && is_repeat(last_kept, vertex, tolerance);
    if (!one_may_go) {
      kept.push_back(n);
      last_kept = vertex;
    } else if (later == 0) {
      kept.back() = n;
    }
  }
}

// Marks, by vertex number, the points of each MultiPoint that repeat one kept before.
void mark_repeated_points(const Part& part, double tolerance, Vector<bool>& repeated) {
  if (part.type() == Type::collection) {
    for (const Part member : part.members()) mark_repeated_points(member, tolerance, repeated);
  }
  if (part.type() != Type::multi_point || part.is_empty()) return;
  const Given& owner = part.whole();
  const Index first = part.paths()[0].begin_vertex();
  Vector<Box> boxes;
  for (const XY p : part.xy()) boxes.push_back(Box::of(p));
  const BoxIndex index(boxes);
  for (Index n = 0; n < boxes.size(); ++n) {
    if (repeated[first + n]) continue;
    index.search(boxes[n].reach(tolerance), [&](Index k) {
      if (k > n && is_repeat(owner.vertex(first + n), owner.vertex(first + k), tolerance)) repeated[first + k] = true;
    });
  }
}

}  // namespace

Value remove_repeated_points(const Geometry& geometry, double tolerance) {
  require_not_negative(tolerance, "the tolerance");
  require_finite(geometry);
  const bool is_tidy = tolerance == 0 && !geometry.has_points() && !has_repeated_xy(geometry);
  if (is_tidy || geometry.type() == Type::point) return unchanged(geometry);
  Vector<bool> repeated(geometry.has_points() ? geometry.vertex_count() : 0);
  if (geometry.has_points()) mark_repeated_points(geometry.root(), tolerance, repeated);
  return thin_paths(geometry, [&](const Path& path, PathRole role, Vector<Index>& kept) {
    if (role == PathRole::point && repeated[path.begin_vertex()]) return;
    drop_repeats(path, fewest_vertices(role), tolerance, kept);
  });
}

}  // namespace spatial
