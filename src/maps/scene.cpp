#include "maps/scene.h"

#include <algorithm>

#include "geometry/members.h"
#include "globe/globe.h"
#include "globe/planar.h"
#include "kernel/sort.h"
#include "maps/text_block.h"
#include "overlay/overlay.h"

namespace spatial::maps {
namespace {

constexpr double full_turn = 360;
// Shapes are clipped this fraction outside the viewport, so that the outlines which clipping makes are out of sight.
constexpr double clip_margin = 0.02;
// How many copies of the world a viewport may show to each side of the usual one.
constexpr int most_turns = 2;

Value shifted(const Geometry& geometry, int turns) {
  return map_vertices(geometry, {}, [&](const Vertex& vertex) { return vertex.xy + XY{full_turn * turns, 0}; });
}

bool shows(Box box, int turns, const Box& window) {
  box.low.x += full_turn * turns;
  box.high.x += full_turn * turns;
  return window.intersects(box);
}

}  // namespace

Scene::Scene(std::span<const MapFeature> features, const std::optional<Box>& viewport) {
  const auto inspect = [&](const Geometry& geometry) {
    poll_interrupt();
    require_finite(geometry);
    is_geodetic_ |= geometry.is_geodetic();
    is_in_degrees_ = is_geodetic_ || geometry.srid() == wgs84_srid;
  };
  for (const MapFeature& feature : features) {
    if (feature.geometry) inspect(*feature.geometry);
    for_each_geometry(feature.label, inspect);
    shapes_.push_back(feature.geometry && !feature.geometry->is_empty() ? feature.geometry : std::nullopt);
  }
  if (is_geodetic_) flatten(viewport);

  if (viewport) {
    const XY size{viewport->width(), viewport->height()};
    if (!(size.x > 0 && size.y > 0 && is_finite(size))) refuse("the viewport must have a finite width and height");
    window_ = viewport->expanded(magnitude(size) * clip_margin);
    turns_ = is_in_degrees_ ? most_turns : 0;
  } else if (is_in_degrees_) {
    start_at_widest_gap();
  }

  for (std::optional<Geometry>& shape : shapes_) {
    poll_interrupt();
    if (shape && turns_ > 0) replace(shape, visible_copies(*shape));
    if (shape && !window_.contains(exact_box(*shape))) replace(shape, clip(*shape, window_));
    if (shape) extent_.add(exact_box(*shape));
  }
  for (const MapFeature& feature : features) {
    for_each_geometry(feature.label, [&](const Geometry& mark) {
      if (const std::optional<Value> placed = place(mark)) extent_.add(exact_box(*placed));
    });
  }
  extent_ = viewport.value_or(extent_);
}

std::optional<Value> Scene::place(const Geometry& mark) const {
  if (mark.is_empty()) return std::nullopt;
  for (int step = 0; step <= 2 * turns_; ++step) {
    const int turns = step % 2 == 0 ? -step / 2 : (step + 1) / 2;
    if (!shows(exact_box(mark), turns, window_)) continue;
    Value placed = shifted(mark, turns);
    constexpr double most_widths = 1e6;  // Further out, its pixels could overflow.
    if (window_.expanded(most_widths * window_.width()).contains(exact_box(placed))) return placed;
  }
  return std::nullopt;
}

// Edges follow their great circles to a fraction of a pixel. A small viewport does not ask that of whole continents.
void Scene::flatten(const std::optional<Box>& viewport) {
  constexpr double steps_per_map = 8000;  // About ten to a pixel.
  constexpr double greatest_zoom = 1000;
  constexpr double least_metres = 0.001;  // The finest that to_map() takes.
  const globe::Spheroid& earth = globe::Spheroid::wgs84();
  GlobeBox box;
  for (const std::optional<Geometry>& shape : shapes_) {
    if (shape) box.add(globe::box_of(shape->bytes()));
  }
  double angle = magnitude(XYZ{box.high[0] - box.low[0], box.high[1] - box.low[1], box.high[2] - box.low[2]});
  if (viewport) angle = std::max(angle / greatest_zoom, std::min(angle, viewport->height() * radians_per_degree));
  const double metres = std::max(angle * earth.mean_radius() / steps_per_map, least_metres);
  for (std::optional<Geometry>& shape : shapes_) {
    if (shape) replace(shape, globe::to_map(*shape, metres, earth));
  }
}

void Scene::start_at_widest_gap() {
  constexpr double near_antimeridian = 170;   // A shape that passes this on both sides is taken to be cut at 180.
  constexpr double farthest_longitude = 181;  // Data that goes further has chosen its own range.
  Vector<std::pair<double, double>> spans;
  bool is_any_across = false;
  for (const std::optional<Geometry>& shape : shapes_) {
    if (!shape) continue;
    const Box whole = exact_box(*shape);
    is_any_across |= whole.low.x < -near_antimeridian && whole.high.x > near_antimeridian;
    for (const Part atom : shape->atoms()) {
      poll_interrupt();
      if (const Box box = Box::of(atom.xy()); !box.is_empty()) spans.emplace_back(box.low.x, box.high.x);
    }
  }
  if (spans.empty() || !(is_geodetic_ || is_any_across)) return;
  sort(spans, std::less());
  double east = spans.front().second;
  double widest = 0;
  double start = 0;
  for (const auto& [low, high] : spans) {
    if (low - east > widest) {
      widest = low - east;
      start = east + widest / 2;
    }
    east = std::max(east, high);
  }
  const double west = spans.front().first;
  if (west < -farthest_longitude || east > farthest_longitude) return;
  if (widest <= std::max(full_turn - (east - west), is_geodetic_ ? 0 : full_turn / 2)) return;
  window_ = {{start, -infinity}, {start + full_turn, infinity}};
  turns_ = 1;
}

// The copies of its atoms that show. Areas that were cut at longitude 180 are joined again.
Value Scene::visible_copies(const Geometry& shape) const {
  Vector<Value> copies;
  for (int turns = -turns_; turns <= turns_; ++turns) {
    if (!shows(quick_box(shape), turns, window_)) continue;
    const Value atoms = atoms_where(shape, [&](const Part& atom) { return shows(Box::of(atom.xy()), turns, window_); });
    if (!atoms.is_empty()) copies.push_back(shifted(atoms, turns));
  }
  if (copies.size() > 1 && !shape.has_points() && !shape.has_lines()) return unite(views_of(copies));
  return most_specific({}, copies, Type::collection);
}

void Scene::replace(std::optional<Geometry>& shape, Value by) {
  shape.reset();
  if (!by.is_empty()) shape = made_.emplace_back(std::move(by));
}

}  // namespace spatial::maps
