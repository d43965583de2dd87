// A missing segment clears the triangles that it crosses, which leaves a cavity on each side. Every corner of a cavity
// can see the segment, so each convex one is an ear (Toussaint and Avis). Ears are clipped in random order, and then
// put back in reverse with Lawson's flips, as in Chew's algorithm for convex polygons. The mesh is a triangulation at
// every step, and the random order keeps the flips few.
#include "triangulation/constrained_delaunay.h"

#include <algorithm>
#include <utility>

#include "kernel/predicates.h"
#include "kernel/sort.h"

namespace spatial {

ConstrainedDelaunay::ConstrainedDelaunay(const Part& part)
    : Delaunay(part, 0), marks_(edge_count()), edge_from_(sites().size()) {
  if (edge_count() == 0) return;
  for (Index edge = 0; edge < edge_count(); ++edge) {
    if (start(edge) != outside) edge_from_[start(edge)] = edge;
  }
  // Those that are edges already go first, in their own order, which is kind to the cache.
  Vector<Link> missing;
  for (const Link link : links_of(part)) {
    const Index edge = edge_between(link);
    if (edge != no_index) {
      constrain(edge, link);
      continue;
    }
    missing.push_back(link);
    std::swap(missing.back(), missing[random_.bits() % missing.size()]);
  }
  for (const Link link : missing) insert(link);
}

// Spreads from a triangle across each edge for which enter(edge, triangle_beyond) returns true.
template <class Enter>
void ConstrainedDelaunay::flood(Index first, const Enter& enter) const {
  for (Vector<Index> waiting{first}; !waiting.empty();) {
    poll_interrupt();
    const Index triangle = waiting.back();
    waiting.pop_back();
    for (Index edge = 3 * triangle; edge < 3 * triangle + 3; ++edge) {
      if (enter(edge, twin(edge) / 3)) waiting.push_back(twin(edge) / 3);
    }
  }
}

Vector<Index> ConstrainedDelaunay::faces() const {
  Vector<Index> faces(edge_count() / 3, no_index);
  Index face = outer_face;
  const auto fill = [&](Index first) {
    faces[first] = face;
    flood(first, [&](Index edge, Index beyond) {
      if (is_constrained(edge) || faces[beyond] != no_index) return false;
      faces[beyond] = face;
      return true;
    });
    ++face;
  };
  fill(ghost_edge() / 3);
  for (Index triangle = 0; triangle < faces.size(); ++triangle) {
    if (faces[triangle] == no_index) fill(triangle);
  }
  return faces;
}

Vector<bool> ConstrainedDelaunay::inside_rings() const {
  Vector<bool> inside(edge_count() / 3);
  Vector<bool> reached(inside.size());
  const Index ghost = ghost_edge() / 3;
  reached[ghost] = true;
  flood(ghost, [&](Index edge, Index beyond) {
    if (reached[beyond]) return false;
    inside[beyond] = !is_in_ghost(3 * beyond) && inside[edge / 3] != ((marks_[edge] & odd) != 0);
    reached[beyond] = true;
    return true;
  });
  return inside;
}

Vector<ConstrainedDelaunay::Link> ConstrainedDelaunay::links_of(const Part& part) const {
  Vector<Link> links;
  links.reserve(part.xy().size());
  for (Index path = part.begin_path(); path < part.end_path(); ++path) {
    const bool is_ring = dimension_of(part.whole().path_type(path)) == 2;
    Index from = no_index;
    for (const XY p : part.whole().path(path).xy()) {
      poll_interrupt();
      const auto to = static_cast<Index>(std::lower_bound(sites().begin(), sites().end(), p) - sites().begin());
      if (from != no_index && from != to) links.push_back({from, to, is_ring});
      from = to;
    }
  }
  return links;
}

// Turns around both ends at once, and so costs only the lesser of their degrees.
Index ConstrainedDelaunay::edge_between(Link link) const {
  Index forward = edge_from_[link.from];
  Index backward = edge_from_[link.to];
  do {
    poll_interrupt();
    if (end(forward) == link.to) return forward;
    if (end(backward) == link.from) return backward;
    forward = twin(previous(forward));
    backward = twin(previous(backward));
  } while (forward != edge_from_[link.from] && backward != edge_from_[link.to]);
  return no_index;
}

// Sets out from whichever end finds its way first, for the same reason.
void ConstrainedDelaunay::insert(Link link) {
  while (link.from != link.to) {
    poll_interrupt();
    Index edge = edge_from_[link.from];
    Index at_other_end = edge_from_[link.to];
    while (!leads_toward(edge, link.to)) {
      poll_interrupt();
      edge = std::exchange(at_other_end, twin(previous(edge)));
      std::swap(link.from, link.to);
    }
    const Index reached = insert_stretch(edge, link);
    if (reached == no_index) {
      left_out_.push_back({sites()[link.from], sites()[link.to]});
      return;
    }
    link.from = reached;
  }
}

// Whether the way from the edge's start to a site runs along it, or into its triangle.
bool ConstrainedDelaunay::leads_toward(Index edge, Index site) const {
  if (end(edge) == outside) return false;
  const auto [a, b] = segment(edge);
  const XY goal = sites()[site];
  const int side = orient(a, b, goal);
  if (side == 0) return (a < b) == (a < goal);
  return side > 0 && apex(edge) != outside && orient(a, sites()[apex(edge)], goal) < 0;
}

// Goes as far as the first site on the way, and returns that. Changes nothing, and returns no_index, if a constrained
// edge lies across.
Index ConstrainedDelaunay::insert_stretch(Index edge, Link link) {
  const auto side_of = [&](Index site) { return orient(sites()[link.from], sites()[link.to], sites()[site]); };
  if (side_of(end(edge)) == 0) {
    constrain(edge, link);
    return end(edge);
  }
  crossed_ = {edge - edge % 3};
  right_ = {edge};
  left_ = {previous(edge)};
  for (Index exit = next(edge); !is_constrained(exit);) {
    poll_interrupt();
    const Index entry = twin(exit);
    crossed_.push_back(entry - entry % 3);
    const int side = side_of(apex(entry));
    if (side <= 0) right_.push_back(next(entry));
    if (side >= 0) left_.push_back(previous(entry));
    if (side == 0) {
      const Index reached = apex(entry);
      replace_crossed(link);
      return reached;
    }
    exit = side < 0 ? previous(entry) : next(entry);
  }
  return no_index;
}

// While it works, the new edges are held, so that no flip reaches past the ears that are back.
void ConstrainedDelaunay::replace_crossed(Link link) {
  std::reverse(left_.begin(), left_.end());
  sides_.clear();
  for (const Vector<Index>* cavity : {&right_, &left_}) {
    for (const Index edge : *cavity) sides_.push_back({start(edge), edge, twin(edge), no_index, marks_[edge]});
  }
  const std::span<Side> right = std::span(sides_).first(right_.size());
  const std::span<Side> left = std::span(sides_).subspan(right_.size());
  const std::span<const Index> triangles = crossed_;
  const Index right_base = clip_ears(right, left.front().site, triangles.first(right.size() - 1));
  const Index left_base = clip_ears(left, right.front().site, triangles.last(left.size() - 1));
  join(right_base, left_base);
  constrain(right_base, link);
  rejoin_sides();

  for (std::size_t n = triangles.size(); n-- > 0;) {
    if (!is_constrained(triangles[n])) restore_delaunay(triangles[n]);
  }
  for (const Index first : triangles) {
    for (Index edge = first; edge < first + 3; ++edge) {
      marks_[edge] &= constrained | odd;
      edge_from_[start(edge)] = edge;
    }
  }
}

// Fills the cavity that has these sides, counter-clockwise up to `last_site`, with an ear in each of `triangles`. The
// first edge of an ear is its base. Returns that of the last, which runs along the segment.
Index ConstrainedDelaunay::clip_ears(std::span<Side> sides, Index last_site, std::span<const Index> triangles) {
  const auto last = static_cast<Index>(sides.size());
  corners_.clear();
  for (Index n = 0; n <= last; ++n) corners_.push_back({n < last ? sides[n].site : last_site, n - 1, n + 1});
  const auto place_of = [&](Index corner) { return sites()[corners_[corner].site]; };
  const auto offer = [&](Index n) {
    Corner& corner = corners_[n];
    if (n == 0 || n == last || corner.is_ear) return;
    corner.is_ear = orient(place_of(corner.previous), place_of(n), place_of(corner.next)) > 0;
    if (corner.is_ear) ears_.push_back(n);
  };
  const auto lay = [&](Index edge, Index n) {
    set_start(edge, corners_[n].site);
    marks_[edge] = held;
    if (corners_[n].ear_beyond == no_index) {
      sides[n].new_edge = edge;
    } else {
      join(edge, corners_[n].ear_beyond);
    }
  };
  for (Index n = 1; n < last; ++n) offer(n);
  for (const Index base : triangles) {
    poll_interrupt();
    std::swap(ears_.back(), ears_[random_.bits() % ears_.size()]);
    const Index tip = ears_.back();
    ears_.pop_back();
    const Index before = corners_[tip].previous;
    const Index after = corners_[tip].next;
    set_start(base, corners_[after].site);
    marks_[base] = held;
    lay(base + 1, before);
    lay(base + 2, tip);
    corners_[before].ear_beyond = base;
    corners_[before].next = after;
    corners_[after].previous = before;
    offer(before);
    offer(after);
  }
  return triangles.back();
}

// An edge that juts into a cavity is two of its sides, so its twin has moved as well.
void ConstrainedDelaunay::rejoin_sides() {
  sort(sides_, [](const Side& a, const Side& b) { return a.old_edge < b.old_edge; });
  for (const Side& side : sides_) {
    const auto beyond = std::ranges::lower_bound(sides_, side.old_twin, {}, &Side::old_edge);
    const bool has_moved = beyond != sides_.end() && beyond->old_edge == side.old_twin;
    join(side.new_edge, has_moved ? beyond->new_edge : side.old_twin);
    marks_[side.new_edge] |= side.marks;
  }
}

// Puts an ear back: frees its base, and flips the edges that face its tip until their circles are empty.
void ConstrainedDelaunay::restore_delaunay(Index base) {
  marks_[base] = marks_[twin(base)] = 0;
  suspects_ = {base};
  while (!suspects_.empty()) {
    poll_interrupt();
    const Index edge = suspects_.back();
    suspects_.pop_back();
    if (marks_[edge] != 0) continue;
    const Index other = twin(edge);
    const auto [a, b] = segment(other);
    if (in_circle(a, b, sites()[apex(other)], sites()[apex(edge)]) <= 0) continue;
    flip(edge);
    marks_[edge] = std::exchange(marks_[previous(other)], 0);
    marks_[other] = std::exchange(marks_[previous(edge)], 0);
    suspects_.push_back(edge);
    suspects_.push_back(next(other));
  }
}

void ConstrainedDelaunay::constrain(Index edge, Link link) {
  for (const Index half : {edge, twin(edge)}) marks_[half] = (marks_[half] | constrained) ^ (link.is_of_ring ? odd : 0);
}

}  // namespace spatial
