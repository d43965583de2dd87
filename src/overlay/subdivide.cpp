// Cutting a geometry into small pieces.
#include <algorithm>
#include <optional>
#include <span>

#include "kernel/hilbert.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"
#include "overlay/combination.h"
#include "overlay/members.h"

namespace spatial {
namespace {

using Emit = std::function<void(const Geometry&)>;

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

class Subdivision {
 public:
  Subdivision(Index max_vertices, const Precision& precision, const Emit& emit)
      : max_vertices_(max_vertices), precision_(precision), emit_(emit) {}

  void cut(const Geometry& geometry, Descent descent = {}) const {
    if (geometry.type() == Type::multi_point) return cut_points(geometry);
    for (const Part atom : geometry.atoms()) {
      if (atom.is_empty()) continue;
      if (atom.xy().size() <= max_vertices_ || descent.depth == deepest) {
        emit_(extract(atom));
      } else if (atom.type() == Type::line_string) {
        cut_line(atom);
      } else if (is_atom(geometry.type())) {
        halve(geometry, descent.past(geometry));
      } else {
        const Value polygon = extract(atom);
        halve(polygon, descent.past(polygon));
      }
    }
  }

 private:
  // Only shapes a few units in the last place wide, or a few cells, can resist being cut this often.
  static constexpr int deepest = 100;
  static constexpr int most_idle_cuts = 3;

  void cut_points(const Geometry& points) const {
    const Vector<Index> order = hilbert_order(points.xy());
    for (std::size_t first = 0; first < order.size(); first += max_vertices_) {
      Builder builder(points.frame());
      builder.begin(Type::multi_point);
      for (std::size_t n = first; n < std::min(first + max_vertices_, order.size()); ++n)
        builder.add_atom(Type::point, points.vertex(order[n]));
      builder.end();
      emit_(builder.finish());
    }
  }

  void cut_line(const Part& atom) const {
    const Path line = atom.paths()[0];
    for (Index first = line.begin_vertex(); first + 1 < line.end_vertex(); first += max_vertices_ - 1) {
      const Path stretch(atom.whole(), first, std::min(first + max_vertices_, line.end_vertex()));
      emit_(make_atom(atom.whole().frame(), Type::line_string, stretch));
    }
  }

  // The median ordinate of the vertices, among those strictly within the box.
  static std::optional<double> middle_of(std::span<const XY> vertices, const Box& box, double XY::* axis) {
    Vector<double> inner;
    for (const XY p : vertices) {
      if (p.*axis > box.low.*axis && p.*axis < box.high.*axis) inner.push_back(p.*axis);
    }
    if (inner.empty()) return std::nullopt;
    const auto middle = inner.begin() + static_cast<std::ptrdiff_t>(inner.size() / 2);
    std::nth_element(inner.begin(), middle, inner.end());
    return *middle;
  }

  // A cut through a vertex adds the fewest new ones. Along a thin notch such cuts only creep, each leaving a smaller
  // copy of the shape, until one goes through the notch's tip.
  void halve(const Geometry& polygon, Descent descent) const {
    if (descent.idle_cuts > most_idle_cuts && halve_at(reflex_vertices(polygon), polygon, descent)) return;
    if (halve_at(polygon.xy().subspan(1), polygon, descent)) return;
    // Its vertices are all corners of its box, so most of them are repeats.
    cut(dissolve(polygon, precision_, Extras::none), {.depth = deepest});
  }

  // Returns whether one of the vertices allowed a cut.
  bool halve_at(std::span<const XY> vertices, const Geometry& polygon, Descent descent) const {
    const Box box = exact_box(polygon);
    const bool is_wide = box.width() >= box.height();
    for (double XY::* axis : {is_wide ? &XY::x : &XY::y, is_wide ? &XY::y : &XY::x}) {
      const std::optional<double> middle = middle_of(vertices, box, axis);
      if (!middle) continue;
      for (XY Box::* side : {&Box::high, &Box::low}) {
        Box half = Box::everything();
        half.*side.*axis = *middle;
        cut(clip(polygon, half, precision_), descent);
      }
      return true;
    }
    return false;
  }

  Index max_vertices_;
  const Precision& precision_;
  const Emit& emit_;
};

}  // namespace

void subdivide(const Geometry& geometry, std::int32_t max_vertices, const Precision& precision, const Emit& emit) {
  if (max_vertices < 5) refuse("a piece must be allowed at least 5 vertices, not ", max_vertices);
  require_finite(geometry);
  const Subdivision subdivision(static_cast<Index>(max_vertices), precision, emit);
  if (precision.is_full()) {
    subdivision.cut(geometry);
  } else {
    subdivision.cut(reduce_precision(geometry, precision));
  }
}

}  // namespace spatial
