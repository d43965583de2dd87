// Randomized incremental construction: inserts one site after another, and flips edges until every circle is empty
// again (Lawson, 1977). Only edges that face the new site can be wrong, and each flip gives it one more neighbour.
#include "triangulation/delaunay.h"

#include "kernel/box_index.h"
#include "kernel/distinct.h"
#include "kernel/hilbert.h"
#include "kernel/predicates.h"
#include "kernel/random.h"

namespace spatial {
namespace {

// A biased randomized insertion order (Amenta, Choi and Rote, 2003). Random rounds, each four times the last, bound the
// flips. Hilbert order within a round keeps the walks short.
Vector<Index> insertion_order(std::span<const XY> sites) {
  const Vector<Index> along_curve = hilbert_order(sites);
  RandomStream random(1);
  Vector<std::uint32_t> rounds(sites.size());
  for (std::uint32_t& round : rounds) round = static_cast<std::uint32_t>(32 - std::countr_zero(random.bits()) / 2);
  Vector<Index> order = order_by_key(rounds);
  for (Index& position : order) position = along_curve[position];
  return order;
}

Vector<Index> thin_out(std::span<const XY> xy, std::span<const Index> vertices, double tolerance) {
  Vector<Box> boxes;
  for (const Index vertex : vertices) boxes.push_back(Box::of(xy[vertex]));
  const BoxIndex index(boxes);
  Vector<bool> dropped(vertices.size());
  Vector<Index> kept;
  for (Index n = 0; n < vertices.size(); ++n) {
    if (dropped[n]) continue;
    kept.push_back(vertices[n]);
    index.search(boxes[n].reach(tolerance), [&](Index near) {
      if (norm(boxes[near].low - boxes[n].low) < tolerance) dropped[near] = true;
    });
  }
  return kept;
}

}  // namespace

Delaunay::Delaunay(const Part& part, double tolerance)
    : geometry_(&part.whole()), first_vertex_(part.is_empty() ? 0 : part.paths()[0].begin_vertex()) {
  require_finite(part.whole());
  require_not_negative(tolerance, "the tolerance");
  choose_sites(part.xy(), tolerance);
  if (sites_.size() >= 3) triangulate();
}

void Delaunay::choose_sites(std::span<const XY> xy, double tolerance) {
  vertices_ = distinct_positions(xy);
  if (tolerance > 0) vertices_ = thin_out(xy, vertices_, tolerance);
  for (const Index vertex : vertices_) sites_.push_back(xy[vertex]);
}

void Delaunay::triangulate() {
  Vector<Index> order = insertion_order(sites_);
  const auto side_of = [&](Index site) {
    poll_interrupt();
    return orient(sites_[order[0]], sites_[order[1]], sites_[site]);
  };
  const auto third = std::find_if(order.begin() + 2, order.end(), side_of);
  if (third == order.end()) return;
  std::iter_swap(order.begin() + 2, third);
  if (side_of(order[2]) < 0) std::swap(order[0], order[1]);

  starts_.reserve(6 * sites_.size());
  twins_.reserve(6 * sites_.size());
  add_triangle(order[0], order[1], order[2]);
  for (Index edge = 0; edge < 3; ++edge) join(edge, add_triangle(end(edge), start(edge), outside));
  for (Index edge = 0; edge < 3; ++edge) join(previous(twin(edge)), next(twin(next(edge))));

  for (const Index site : std::span(order).subspan(3)) insert(site, locate(sites_[site], edge_count() - 1));
}

Index Delaunay::add_triangle(Index a, Index b, Index c) {
  starts_.insert(starts_.end(), {a, b, c});
  twins_.resize(starts_.size());
  return edge_count() - 3;
}

// Walks from `edge` to a triangle that holds `p`, or to a ghost whose side of the hull it is on.
Index Delaunay::locate(XY p, Index edge) const {
  if (is_in_ghost(edge)) {
    while (apex(edge) != outside) edge = next(edge);
    edge = twin(edge);
  }
  const auto is_behind = [&](Index side) { return orient(sites_[start(side)], sites_[end(side)], p) < 0; };
  if (is_behind(edge)) edge = twin(edge);
  while (apex(edge) != outside) {
    poll_interrupt();
    if (is_behind(next(edge))) {
      edge = twin(next(edge));
    } else if (is_behind(previous(edge))) {
      edge = twin(previous(edge));
    } else {
      break;
    }
  }
  return edge;
}

// Whether `p` is inside the circle of the edge's triangle. A ghost's circle is the half-plane beyond the hull.
bool Delaunay::circle_holds(Index edge, XY p) const {
  if (!is_in_ghost(edge)) return in_circle(sites_[start(edge)], sites_[end(edge)], sites_[apex(edge)], p) > 0;
  while (apex(edge) != outside) edge = next(edge);
  const Segment rim = segment(edge);
  const int side = orient(rim.a, rim.b, p);
  return side > 0 || (side == 0 && Box::of(rim).contains(p));
}

// Splits the edge's triangle in three. If the site is on a side, the flat one among them is flipped away.
void Delaunay::insert(Index site, Index edge) {
  const Index second = add_triangle(end(edge), apex(edge), site);
  const Index third = add_triangle(apex(edge), start(edge), site);
  starts_[previous(edge)] = site;
  join(second, twin(next(edge)));
  join(third, twin(previous(edge)));
  join(next(edge), previous(second));
  join(next(second), previous(third));
  join(next(third), previous(edge));

  suspects_ = {edge, second, third};
  while (!suspects_.empty()) {
    poll_interrupt();
    const Index suspect = suspects_.back();
    suspects_.pop_back();
    const Index other = twin(suspect);
    if (!circle_holds(other, sites_[site])) continue;
    flip(suspect);
    suspects_.push_back(suspect);
    suspects_.push_back(next(other));
  }
}

void Delaunay::flip(Index edge) {
  const Index other = twin(edge);
  const Index near_apex = apex(edge);
  starts_[edge] = apex(other);
  starts_[other] = near_apex;
  const Index beyond_near = twin(previous(edge));
  join(edge, twin(previous(other)));
  join(other, beyond_near);
  join(previous(edge), previous(other));
}

}  // namespace spatial
