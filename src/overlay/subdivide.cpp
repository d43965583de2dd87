// Cutting a geometry into small pieces.
#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <utility>

#include "geometry/members.h"
#include "kernel/hilbert.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"
#include "overlay/combination.h"

namespace spatial {
namespace {

// Only shapes a few units in the last place wide, or a few cells, can resist being cut this often.
constexpr int deepest = 100;
// Cuts in a row that shed no vertex, before one goes through a concave corner. A plain shape can take a few.
constexpr int most_idle_cuts = 3;

// The cuts that led to a piece.
struct Descent {
  int depth = 0;
  int idle_cuts = 0;  // Since the number of vertices was last at a new low.
  Index fewest_vertices = no_index;

  Descent past(const Geometry& piece) const {
    const bool gains = piece.vertex_count() < fewest_vertices;
    return {depth + 1, gains ? 0 : idle_cuts + 1, std::min(fewest_vertices, piece.vertex_count())};
  }
};

// The vertices at which the area is concave, if it lies to the right of its rings.
Vector<XY> reflex_vertices(const Geometry& polygon) {
  Vector<XY> reflex;
  for (const Path path : polygon.paths()) {
    const std::span<const XY> ring = path.xy();
    for (std::size_t n = 1; n < ring.size(); ++n) {
      poll_interrupt();
      if (orient(ring[n - 1], ring[n], ring[n + 1 < ring.size() ? n + 1 : 1]) > 0) reflex.push_back(ring[n]);
    }
  }
  return reflex;
}

// The median ordinate of the vertices, among those strictly within the box.
std::optional<double> middle_of(std::span<const XY> vertices, const Box& box, double XY::* axis) {
  Vector<double> inner;
  for (const XY p : vertices) {
    if (p.*axis > box.low.*axis && p.*axis < box.high.*axis) inner.push_back(p.*axis);
  }
  if (inner.empty()) return std::nullopt;
  const auto middle = inner.begin() + static_cast<std::ptrdiff_t>(inner.size() / 2);
  std::nth_element(inner.begin(), middle, inner.end());
  return *middle;
}

using HalfPlanes = std::array<Box, 2>;

// The sides of a cut through one of the vertices, across the box's longer side if one allows that.
std::optional<HalfPlanes> cut_through(std::span<const XY> vertices, const Box& box) {
  const bool is_wide = box.width() >= box.height();
  for (double XY::* axis : {is_wide ? &XY::x : &XY::y, is_wide ? &XY::y : &XY::x}) {
    if (const std::optional<double> middle = middle_of(vertices, box, axis)) {
      HalfPlanes halves{Box::everything(), Box::everything()};
      halves[0].high.*axis = halves[1].low.*axis = *middle;
      return halves;
    }
  }
  return std::nullopt;
}

// A cut through a vertex adds the fewest new ones. Along a thin notch such cuts only creep, each leaving a smaller copy
// of the shape, until one goes through the notch's tip.
std::optional<HalfPlanes> choose_cut(const Geometry& polygon, Descent descent) {
  const Box box = exact_box(polygon);
  if (descent.idle_cuts > most_idle_cuts) {
    if (const std::optional<HalfPlanes> halves = cut_through(reflex_vertices(polygon), box)) return halves;
  }
  return cut_through(polygon.xy().subspan(1), box);
}

Value gather_points(const Geometry& points, std::span<const Index> numbers) {
  Builder builder(points.frame());
  builder.begin(Type::multi_point);
  for (const Index n : numbers) builder.add_atom(Type::point, points.vertex(n));
  builder.end();
  return builder.finish();
}

class Subdivision {
 public:
  Subdivision(Index max_vertices, const Precision& precision) : max_vertices_(max_vertices), precision_(precision) {}

  Generator<Geometry> cut(const Geometry& geometry, Descent descent) const {
    return geometry.type() == Type::multi_point ? cut_points(geometry) : cut_atoms(geometry, descent);
  }

 private:
  Generator<Geometry> cut_atoms(const Geometry& geometry, Descent descent) const {
    std::optional<Value> member;
    for (const Part atom : geometry.atoms()) {
      poll_interrupt();
      if (atom.is_empty()) continue;
      const Geometry& whole = is_atom(geometry.type()) ? geometry : member.emplace(extract(atom));
      if (whole.vertex_count() <= max_vertices_ || descent.depth == deepest) {
        co_yield whole;
      } else {
        for (const Geometry& piece : cut_atom(whole, descent)) co_yield piece;
      }
    }
  }

  Generator<Geometry> cut_atom(const Geometry& atom, Descent descent) const {
    return atom.type() == Type::line_string ? cut_line(atom) : halve(atom, descent.past(atom));
  }

  Generator<Geometry> cut_points(const Geometry& points) const {
    const Vector<Index> order = hilbert_order(points.xy());
    for (std::size_t first = 0; first < order.size(); first += max_vertices_) {
      const std::size_t count = std::min<std::size_t>(max_vertices_, order.size() - first);
      const Value group = gather_points(points, std::span(order).subspan(first, count));
      co_yield group;
    }
  }

  Generator<Geometry> cut_line(const Geometry& line) const {
    for (Index first = 0; first + 1 < line.vertex_count(); first += max_vertices_ - 1) {
      const Path stretch(line, first, std::min(first + max_vertices_, line.vertex_count()));
      const Value piece = make_atom(line.frame(), Type::line_string, stretch);
      co_yield piece;
    }
  }

  Generator<Geometry> halve(const Geometry& polygon, Descent descent) const {
    const std::optional<HalfPlanes> halves = choose_cut(polygon, descent);
    if (!halves) {  // Its vertices are all corners of its box, so most of them are repeats.
      const Value dissolved = dissolve(polygon, precision_, Extras::none);
      descent.depth = deepest;
      for (const Geometry& piece : cut(dissolved, descent)) co_yield piece;
      co_return;
    }
    for (const Box& side : *halves) {
      const Value half = clip(polygon, side, precision_);
      for (const Geometry& piece : cut(half, descent)) co_yield piece;
    }
  }

  Index max_vertices_;
  const Precision& precision_;
};

}  // namespace

Generator<Geometry> subdivide(const Geometry& geometry, std::int32_t max_vertices, Precision precision) {
  constexpr std::int32_t of_rectangle = 5;
  if (max_vertices < of_rectangle)
    refuse("a piece must be allowed at least ", of_rectangle, " vertices, not ", max_vertices);
  require_finite(geometry);
  std::optional<Value> rounded;
  const Geometry& whole = precision.is_full() ? geometry : rounded.emplace(reduce_precision(geometry, precision));
  if (is_atom(whole.type()) && std::cmp_less_equal(whole.vertex_count(), max_vertices)) {
    if (!whole.is_empty()) co_yield whole;
    co_return;
  }
  const Subdivision subdivision(static_cast<Index>(max_vertices), precision);
  const Descent top;
  for (const Geometry& piece : subdivision.cut(whole, top)) co_yield piece;
}

}  // namespace spatial
