// Composes a map: fits the features to the page, draws them in layers, and labels them.
#include "geometry/builder.h"
#include "kernel/sort.h"
#include "kernel/sphere.h"
#include "maps/canvas.h"
#include "maps/palette.h"
#include "maps/placement.h"
#include "maps/scene.h"
#include "measure/measure.h"
#include "shape/shape.h"

namespace spatial {
namespace maps {
namespace {

constexpr XY largest_page{760, 600};
constexpr double margin = 20;

// From map units to pixels, with the top left of the data at the origin. No step overflows.
class Projection {
 public:
  Projection(const Box& data, bool is_in_degrees) {
    if (data.is_empty()) return;
    centre_ = data.centre();
    Box half_size = Box::of(data.high - centre_);
    half_size.add(centre_ - data.low);
    if (magnitude(half_size.high) == 0) return;
    unit_ = magnitude(half_size.high);

    // A degree of longitude is drawn as long as it is at the middle latitude.
    constexpr double least_stretch = 0.2;  // Or a map of a pole would have no width.
    const bool is_on_globe = is_in_degrees && data.low.y >= -90 && data.high.y <= 90;
    const double stretch = is_on_globe ? std::max(std::cos(centre_.y * radians_per_degree), least_stretch) : 1;
    const XY shape{half_size.high.x / unit_ * stretch, half_size.high.y / unit_};
    const double zoom = 0.5 / std::max(shape.x / largest_page.x, shape.y / largest_page.y);
    pixels_per_unit_ = {zoom * stretch, -zoom};
    half_page_ = shape * zoom;
  }

  Box data() const { return {{0, 0}, half_page_ * 2}; }

  Value operator()(const Geometry& geometry) const {
    return map_vertices(geometry, {}, [&](const Vertex& vertex) {
      const XY offset = vertex.xy - centre_;
      return half_page_ + XY{offset.x / unit_ * pixels_per_unit_.x, offset.y / unit_ * pixels_per_unit_.y};
    });
  }

 private:
  XY centre_;
  double unit_ = 1;
  XY pixels_per_unit_;
  XY half_page_;
};

// A feature's geometry in pixels.
struct Shape {
  Value geometry;
  std::string_view style;
  std::optional<TextBlock> name;
};

// The first point, longest line or largest polygon, of the highest dimension.
Value main_atom(const Geometry& geometry) {
  std::optional<Value> best;
  double best_size = 0;
  for (const Part part : geometry.atoms()) {
    poll_interrupt();
    if (part.is_empty() || dimension_of(part.type()) != geometry.dimension()) continue;
    Value atom = extract(part);
    const double size = area(atom) + length(atom);
    if (best && size <= best_size) continue;  // An invalid polygon's area may be negative.
    best_size = size;
    best = std::move(atom);
  }
  return std::move(*best);
}

class Composition {
 public:
  Composition(std::span<const MapFeature> features, const std::optional<Box>& viewport)
      : scene_(features, viewport),
        project_(scene_.extent(), scene_.is_in_degrees()),
        is_fitted_(!viewport),
        page_(project_.data().expanded(is_fitted_ ? margin : 0)),
        placement_(page_) {
    for (std::size_t n = 0; n < features.size(); ++n) add(features[n], scene_.shape(n));
    for (const int dimension : {2, 1, 0}) draw_shapes(dimension);
    for (const Value& leader : leaders_) canvas_.draw_leader(leader);
    place_annotations();
    place_names();
  }

  std::string finish() {
    Box view = page_;
    for (const PlacedText& placed : placement_.texts()) {
      canvas_.draw_text(placed);
      if (is_fitted_) view.add(placed.box().expanded(margin / 4));
    }
    return canvas_.finish(view);
  }

 private:
  void add(const MapFeature& feature, const std::optional<Geometry>& shape) {
    poll_interrupt();
    require_self_contained(feature.style, "a style");
    std::optional<TextBlock> name;
    for (TextBlock& block : text_blocks(feature.label)) {
      if (block.location == nullptr) {
        name = std::move(block);
      } else if (const std::optional<Value> location = scene_.place(*block.location)) {
        annotations_.emplace_back(std::move(block), project_(*location));
      }
    }
    for (const Annotation& element : feature.label) {
      if (!element.leader_line) continue;
      if (const std::optional<Value> leader = scene_.place(*element.leader_line)) leaders_.push_back(project_(*leader));
    }
    if (shape) shapes_.push_back({project_(*shape), feature.style, std::move(name)});
  }

  void draw_shapes(int dimension) {
    Palette palette(page_);
    for (const Shape& shape : shapes_) {
      if (!shape.geometry.has_dimension(dimension)) continue;
      const std::string_view fill = dimension == 2 ? palette.pick(shape.geometry) : "";
      canvas_.draw_shape(shape.geometry, dimension, fill, shape.style, shape.name ? shape.name->text() : "");
      if (dimension > 0) continue;
      for (const Part atom : shape.geometry.atoms()) {
        if (atom.type() == Type::point) placement_.reserve(Box::of(atom.xy()).expanded(dot_radius));
      }
    }
  }

  void place_annotations() {
    for (const auto& [block, location] : annotations_) {
      if (is_beside(block)) {
        canvas_.draw_ring(location.xy().front(), block.runs.front().font.fill, block.text());
        placement_.reserve(exact_box(location).expanded(ring_radius));
      } else {
        placement_.force(set_block(block, location.xy()));
      }
    }
    for (const auto& [block, location] : annotations_) {
      if (is_beside(block)) placement_.place_beside(block.runs, location.xy().front(), ring_radius);
    }
  }

  // Points, then lines, each by row; then areas from the largest down, and last those that had no room inside.
  void place_names() {
    struct Named {
      Value atom;
      double size;
      const Shape* shape;
    };
    Vector<Named> named;
    for (const Shape& shape : shapes_) {
      if (!shape.name) continue;
      Value atom = main_atom(shape.geometry);
      const double size = area(atom);
      named.push_back({std::move(atom), size, &shape});
    }
    sort(named, [](const Named& a, const Named& b) {
      return std::tuple(a.atom.dimension(), -a.size, a.shape) < std::tuple(b.atom.dimension(), -b.size, b.shape);
    });
    Vector<std::pair<std::span<const TextRun>, XY>> callouts;
    for (const auto& [atom, size, shape] : named) {
      const std::span<const TextRun> runs = shape->name->runs;
      if (atom.has_points()) placement_.place_beside(runs, atom.xy().front(), dot_radius);
      if (atom.has_lines()) placement_.place_along(runs, atom);
      if (atom.has_areas() && !placement_.place_within(runs, atom))
        callouts.emplace_back(runs, point_on_surface(atom).xy().front());
    }
    for (const auto& [runs, point] : callouts) placement_.place_as_callout(runs, point);
  }

  Scene scene_;
  Projection project_;
  bool is_fitted_;  // Whether the page grows to hold its text.
  Box page_;
  Placement placement_;
  Canvas canvas_;
  Vector<Shape> shapes_;
  Vector<Value> leaders_;
  Vector<std::pair<TextBlock, Value>> annotations_;  // Each with its location in pixels.
};

}  // namespace
}  // namespace maps

std::string draw_map(std::span<const MapFeature> features, const std::optional<Box>& viewport) {
  return maps::Composition(features, viewport).finish();
}

}  // namespace spatial
