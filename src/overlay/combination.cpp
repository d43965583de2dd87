#include "overlay/combination.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "arrangement/arrangement.h"
#include "geometry/gather.h"
#include "overlay/general_position.h"
#include "overlay/lone_points.h"
#include "overlay/monotone_chains.h"

namespace spatial {
namespace {

// The box of a geometry, with room for anything that rounding could move into reach of it.
Box surroundings(const Geometry& geometry, const Precision& precision) {
  const Box box = quick_box(geometry);
  const double rounding = precision.spacing(std::max(magnitude(box.low), magnitude(box.high)));
  // A share of the box keeps the stand-ins of arrangement/window.cpp well clear of it, and takes in few more edges.
  constexpr double margin = 1.0 / 256;
  // Noding moves an edge by at most 128 spacings, or under 1 on a grid, and two edges may move towards each other.
  const double spacings = precision.grid() ? 16 : 256;
  const Box wider = box.expanded((box.width() + box.height()) * margin + rounding * spacings);
  return is_finite(wider.low) && is_finite(wider.high) ? wider : Box::everything();
}

// The operand that bounds the result, so that only what is near it matters of the other. Null if neither does.
const Geometry* bounding_operand(const Combination& c) {
  if (c.operation == SetOperation::difference) return c.first.data();
  if (c.operation != SetOperation::intersection) return nullptr;
  return c.first[0].vertex_count() < c.second[0].vertex_count() ? c.first.data() : c.second.data();
}

bool is_taken_whole(const Geometry& input, const Geometry* bounding, const Box& window) {
  const bool is_small_area = input.has_areas() && input.vertex_count() <= format::max_unindexed_vertices;
  return &input == bounding || is_small_area || input.is_geodetic() || window.contains(widen(input.box()));
}

Strands gather_strands(const Combination& c, const Geometry* bounding, const Box& window) {
  Strands strands;
  if (bounding != nullptr && bounding->dimension() < 1) return strands;
  const std::span<const Geometry> first = c.partly_united.empty() ? c.first : c.partly_united;
  const std::size_t count = vertex_count(first) + vertex_count(c.second);
  if (first.front().is_geodetic()) strands.positions.reserve(count);
  if (bounding == nullptr) {
    strands.xy.reserve(count);
    strands.origins.reserve(count);
  }
  for (const auto& [inputs, operand] : {std::pair(first, first_operand), {c.second, second_operand}}) {
    for (const Geometry& input : inputs) {
      if (is_taken_whole(input, bounding, window)) {
        strands.add(input, operand);
      } else {
        strands.add_within(window, input, operand);
      }
    }
  }
  return strands;
}

bool holds_only_areas(const Geometry& input) { return input.has_areas() && !input.has_lines() && !input.has_points(); }

// The union of one path that does not meet itself.
std::optional<Value> simple_path(const Geometry& input, Extras extras) {
  if (input.path_count() != 1 || input.has_points()) return std::nullopt;
  if (input.has_areas()) return fill_simple_ring(input.frame(), input.xy());
  if (extras == Extras::none || !is_plainly_simple(input.xy())) return std::nullopt;
  return make_atom(input.frame(), Type::line_string, input.xy());
}

bool has_edges(const Combination& c) {
  const auto has_some = [](const Geometry& input) { return input.dimension() > 0; };
  return std::ranges::any_of(c.first, has_some) || std::ranges::any_of(c.second, has_some);
}

Value points_alone(const Combination& c, const Frame& frame, const Box& window, Type if_empty) {
  const Vector<ZMSample> points = c.extras != Extras::none ? lone_points(c, window) : Vector<ZMSample>{};
  if (points.empty()) return make_empty(frame, if_empty);
  if (points.size() == 1) return make_point(frame, points.front().vertex());
  FixedBuilder builder(frame, Type::multi_point, points.size());
  for (std::size_t n = 0; n < points.size(); ++n) builder.set(n, points[n].vertex());
  return Value(builder.finish());
}

std::optional<Value> run_without_graph(const Combination& c, const Geometry* bounding, const Box& window,
                                       Type if_empty) {
  const std::size_t count = c.first.size() + c.second.size();
  if (count > 2 || !c.partly_united.empty() || c.operation == SetOperation::symmetric_difference) return std::nullopt;
  const Geometry& a = c.first.front();
  if (count == 1) return simple_path(a, c.extras);
  const Geometry& b = c.second.empty() ? c.first.back() : c.second.front();
  if (!holds_only_areas(a) || !holds_only_areas(b)) return std::nullopt;
  const std::optional<Box> window_on_a = is_taken_whole(a, bounding, window) ? std::nullopt : std::optional(window);
  return overlay_in_general_position(c.operation, a, b, window_on_a, if_empty);
}

Value all_inputs(const Combination& c, const Frame& frame) {
  Vector<Geometry> inputs(c.first.begin(), c.first.end());
  inputs.insert(inputs.end(), c.second.begin(), c.second.end());
  return gather(frame, roots_of(inputs), Wrapping::collection);
}

class Selection {
 public:
  Selection(const Combination& combination, const Graph& graph)
      : combination_(combination),
        graph_(graph),
        labels_(label_faces(graph, FillRule::even_odd)),
        faces_(choose(labels_, [&](Label label) { return is_kept(combination.operation, label); })) {}

  void assemble(Assembly& assembly) const {
    assembly.set_areas(join_faces(graph_, faces_));
    if (combination_.extras == Extras::none) return;
    Choice lines(graph_.edge_count());
    Vector<Label> at_nodes(graph_.node_count());
    for (Index edge = 0; edge < graph_.edge_count(); ++edge) {
      poll_interrupt();
      const HalfEdge half = edge * 2;
      const bool borders_area = faces_[graph_.left_face(half)] != 0 || faces_[graph_.right_face(half)] != 0;
      const Label label = borders_area ? 0 : label_of(half);
      lines[edge] = is_kept(combination_.operation, label) ? 1 : 0;
      const Label mark = borders_area || lines[edge] != 0 ? in_result : label;
      at_nodes[graph_.start(half)] |= mark;
      at_nodes[graph_.end(half)] |= mark;
    }
    assembly.set_lines(lines, Loops::halved_where_met);
    if (combination_.operation != SetOperation::intersection) return;
    for (Index node = 0; node < graph_.node_count(); ++node) {
      if (at_nodes[node] == (first_operand | second_operand)) assembly.add_node(node);
    }
  }

 private:
  static constexpr Label in_result = 4;

  // The operands that hold an edge: by a line, by an area beside it, or by a ring that has collapsed onto it.
  Label label_of(HalfEdge half) const {
    Label lines = 0;
    Label rings = 0;
    graph_.for_each_use(half, [&](const Strand& strand, bool /*forward*/) {
      (strand.layer == no_index ? lines : rings) |= strand.operand;
    });
    const Label areas = labels_[graph_.left_face(half)] | labels_[graph_.right_face(half)];
    return lines | areas | (combination_.extras == Extras::collapses_too ? rings : 0);
  }

  const Combination& combination_;
  const Graph& graph_;
  Vector<Label> labels_;
  Choice faces_;
};

}  // namespace

std::size_t vertex_count(std::span<const Geometry> inputs) {
  std::size_t count = 0;
  for (const Geometry& input : inputs) count += input.vertex_count();
  return std::min(count, max_vertices);
}

Value Combination::run(Type if_empty) const {
  const Frame kept = frame();
  const Geometry* bounding = bounding_operand(*this);
  const Box window = bounding != nullptr && !kept.geodetic ? surroundings(*bounding, precision) : Box::everything();
  if (allows_shortcuts(kept) && !has_edges(*this)) return points_alone(*this, kept, window, if_empty);
  if (allows_shortcuts(kept) && precision.is_full()) {
    if (std::optional<Value> result = run_without_graph(*this, bounding, window, if_empty)) return std::move(*result);
  }
  const Graph graph(gather_strands(*this, bounding, window), precision);
  Assembly assembly(graph, kept,
                    partly_united.empty() ? sample_strands(graph, kept) : sample_inputs(graph, kept, first, precision));
  if (bounding != nullptr) {
    assembly.add_surface(first.front());
    assembly.add_surface(second.front());
  }
  // Seams have vertices that are on no edge, whatever the operation.
  const std::optional<Value> all = bounding == nullptr && kept.geodetic && kept != kept.flat()
                                       ? std::optional(all_inputs(*this, kept))
                                       : std::nullopt;
  if (all) assembly.add_surface(*all);
  if (graph.edge_count() > 0) Selection(*this, graph).assemble(assembly);
  Vector<ZMSample> points = extras != Extras::none ? lone_points(*this, window) : Vector<ZMSample>{};
  if (!points.empty() && graph.edge_count() > 0) {
    Value result = assembly.finish(if_empty);
    drop_covered(points, result);
    if (points.empty()) return result;
  }
  for (const ZMSample& point : points) assembly.add_point(point);
  return assembly.finish(if_empty);
}

Frame Combination::frame() const {
  Frame widest = first.front().frame();
  for (const std::span<const Geometry> inputs : {first, second}) {
    for (const Geometry& input : inputs) {
      require_finite(input);
      widest = widest.with_ordinates(widest.has_z || input.has_z(), widest.has_m || input.has_m());
    }
  }
  return operation == SetOperation::difference ? first.front().frame() : widest;
}

}  // namespace spatial
