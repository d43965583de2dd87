// Cutting a geometry into small pieces.
#include "kernel/hilbert.h"
#include "kernel/sort.h"
#include "overlay/combination.h"
#include "overlay/members.h"

namespace spatial {
namespace {

using Emit = std::function<void(const Geometry&)>;

class Subdivision {
 public:
  Subdivision(Index max_vertices, const Precision& precision, const Emit& emit)
      : max_vertices_(max_vertices), precision_(precision), emit_(emit) {}

  void cut(const Geometry& geometry, int depth) const {
    if (geometry.type() == Type::multi_point) return cut_points(geometry);
    for (const Part atom : geometry.atoms()) {
      if (atom.is_empty()) continue;
      if (atom.xy().size() <= max_vertices_ || depth == deepest) {
        emit_(extract(atom));
      } else if (atom.type() == Type::line_string) {
        cut_line(atom);
      } else if (is_atom(geometry.type())) {
        halve(geometry, depth);
      } else {
        halve(extract(atom), depth);
      }
    }
  }

 private:
  // Only shapes a few units in the last place wide, or a few cells, can resist being cut this often.
  static constexpr int deepest = 100;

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
      const Path stretch(atom.owner(), first, std::min(first + max_vertices_, line.end_vertex()));
      emit_(make_atom(atom.owner().frame(), Type::line_string, stretch));
    }
  }

  // The median ordinate of the vertices, among those strictly within the box.
  static std::optional<double> middle_of(const Geometry& polygon, const Box& box, double XY::* axis) {
    Vector<double> inner;
    for (const XY p : polygon.xy().subspan(1)) {
      if (p.*axis > box.low.*axis && p.*axis < box.high.*axis) inner.push_back(p.*axis);
    }
    if (inner.empty()) return std::nullopt;
    const auto middle = inner.begin() + static_cast<std::ptrdiff_t>(inner.size() / 2);
    std::nth_element(inner.begin(), middle, inner.end());
    return *middle;
  }

  // A cut through a vertex adds the fewest new ones.
  void halve(const Geometry& polygon, int depth) const {
    const Box box = exact_box(polygon);
    const bool is_wide = box.width() >= box.height();
    for (double XY::* axis : {is_wide ? &XY::x : &XY::y, is_wide ? &XY::y : &XY::x}) {
      const std::optional<double> middle = middle_of(polygon, box, axis);
      if (!middle) continue;
      for (XY Box::* side : {&Box::high, &Box::low}) {
        Box half = Box::everything();
        half.*side.*axis = *middle;
        cut(clip(polygon, half, precision_), depth + 1);
      }
      return;
    }
    // Its vertices are all corners of its box, so most of them are repeats.
    cut(dissolve(polygon, precision_, Extras::none), deepest);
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
    subdivision.cut(geometry, 0);
  } else {
    subdivision.cut(reduce_precision(geometry, precision), 0);
  }
}

}  // namespace spatial
