#include "maps/placement.h"

#include "distance/distance.h"
#include "edit/edit.h"
#include "kernel/sort.h"
#include "linear_referencing/linear_referencing.h"
#include "maps/text_metrics.h"
#include "measure/measure.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "simplify/simplify.h"

namespace spatial::maps {
namespace {

// How far the bitmap reaches past the page, in pixels. Text beyond that is not kept apart.
constexpr double largest_overhang = 400;

// On two lines, broken at the space nearest the middle, if it is a single run that is wider than `room`.
Vector<TextRun> wrapped(std::span<const TextRun> runs, double room) {
  const auto [text, font] = runs.front();
  const std::size_t middle = text.size() / 2;
  const std::size_t before = text.rfind(' ', middle);
  const std::size_t after = text.find(' ', middle);
  const std::size_t space = before != std::string_view::npos && middle - before < after - middle ? before : after;
  if (runs.size() > 1 || space == std::string_view::npos || text.find('\n') != std::string_view::npos ||
      width_of(runs.front()) <= room) {
    return {runs.begin(), runs.end()};
  }
  return {{text.substr(0, space), font}, {"\n", font}, {text.substr(space + 1), font}};
}

// Upright, and turning gently enough to read.
bool is_legible(const PlacedText& placed) {
  constexpr double cos_steepest = -0.3;       // 107 degrees from the horizontal.
  constexpr double cos_sharpest_turn = 0.93;  // 22 degrees from one letter to the next.
  for (std::size_t n = 0; n < placed.chunks.size(); ++n) {
    const XY direction = placed.chunks[n].direction;
    if (direction.x < cos_steepest || (n > 0 && dot(direction, placed.chunks[n - 1].direction) < cos_sharpest_turn))
      return false;
  }
  return true;
}

}  // namespace

Placement::Placement(const Box& page)
    : limits_(page.expanded(largest_overhang)),
      columns_(static_cast<std::size_t>(limits_.width()) + 1),
      taken_(columns_ * (static_cast<std::size_t>(limits_.height()) + 1)) {}

bool Placement::all_cells(const Box& box, const auto& visit) const {
  const Box within = box.intersection(limits_);
  if (within.is_empty()) return true;
  const XY low = within.low - limits_.low;
  const XY high = within.high - limits_.low;
  for (auto row = static_cast<std::size_t>(low.y); row <= static_cast<std::size_t>(high.y); ++row) {
    poll_interrupt();
    for (auto column = static_cast<std::size_t>(low.x); column <= static_cast<std::size_t>(high.x); ++column) {
      if (!visit(row * columns_ + column)) return false;
    }
  }
  return true;
}

bool Placement::is_free(const Box& box) const {
  return all_cells(box, [&](std::size_t cell) { return taken_[cell] == 0; });
}

void Placement::reserve(const Box& box) {
  all_cells(box, [&](std::size_t cell) {
    taken_[cell] = 1;
    return true;
  });
}

void Placement::force(PlacedText placed) {
  for (const TextChunk& chunk : placed.chunks) chunk.cover([&](const Box& box) { reserve(box); });
  if (placed.leader) reserve(Box::of(*placed.leader));
  texts_.push_back(std::move(placed));
}

bool Placement::try_place(PlacedText placed) {
  bool fits = true;
  for (const TextChunk& chunk : placed.chunks) chunk.cover([&](const Box& box) { fits = fits && is_free(box); });
  if (fits) force(std::move(placed));
  return fits;
}

void Placement::place_beside(std::span<const TextRun> runs, XY point, double mark_radius) {
  // First the sides that keep it on the page.
  for (const bool may_overhang : {false, true}) {
    for (int side = 0; side < side_count; ++side) {
      PlacedText placed = set_beside(runs, point, mark_radius, side);
      const bool overhangs = !limits_.expanded(-largest_overhang).contains(placed.box());
      if (overhangs == may_overhang && try_place(std::move(placed))) return;
    }
  }
}

void Placement::place_along(std::span<const TextRun> runs, const Geometry& line) {
  constexpr double tolerance = 1;  // Wiggles of under a pixel would only shake the letters.
  constexpr int smoothing_rounds = 3;
  constexpr double half_line_width = 2;  // With a little air.
  const Value smoothed = smooth(simplify(line, tolerance, Collapsed::keep), smoothing_rounds, true);
  const double whole = length(smoothed);
  const double needed = set_at(runs, {}, {}).box().width();
  for (const double middle : {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9}) {
    if (whole * std::min(middle, 1 - middle) <= needed / 2) break;
    const std::optional<Value> section =
        line_substring(smoothed, middle - needed / whole / 2, middle + needed / whole / 2);
    Vector<XY> baseline(section->xy().begin(), section->xy().end());
    if (baseline.back().x < baseline.front().x) std::reverse(baseline.begin(), baseline.end());
    PlacedText placed = set_along(runs, baseline, {HAlign::center, VAlign::bottom});
    if (is_legible(placed) && try_place(std::move(placed))) return;
  }
  place_beside(runs, point_at_fraction(line, 0.5, Metric::planar).xy().front(), half_line_width);
}

// Free points inside it. Those far from its outline and near its centre come first.
Vector<XY> Placement::candidate_centres(const Geometry& polygon) const {
  constexpr double clearance_per_offset = 6;  // A pixel more from the outline is worth this many off the centre.
  constexpr double sample_spacing = 4;        // In pixels.
  constexpr int most_samples_per_side = 16;
  // Text is wide, so room to the sides is worth more.
  const auto squeezed = [](XY p) { return Vertex{{p.x / 2, p.y}}; };
  const Value outline = boundary(map_vertices(polygon, {}, [&](const Vertex& vertex) { return squeezed(vertex.xy); }));
  const XY centre = *centroid(polygon);

  Vector<std::pair<double, XY>> rated;
  const auto rate = [&](XY p) {
    if (!is_free(Box::of(p)) || locate(polygon, p) == Location::exterior) return;
    rated.emplace_back(*distance(outline, make_point({}, squeezed(p))) - norm(p - centre) / clearance_per_offset, p);
  };
  rate(centre);
  rate(point_on_surface(polygon).xy().front());
  const Box box = exact_box(polygon);
  const int steps = std::min(static_cast<int>(magnitude(box.high - box.low) / sample_spacing), most_samples_per_side);
  for (int row = 1; row < steps; ++row) {
    for (int column = 1; column < steps; ++column) {
      rate(box.low + XY{box.width() * column, box.height() * row} * (1.0 / steps));
    }
  }

  sort(rated, [](const auto& a, const auto& b) { return b < a; });
  Vector<XY> spots;
  for (const auto& [rating, spot] : rated) spots.push_back(spot);
  return spots;
}

bool Placement::place_within(std::span<const TextRun> runs, const Geometry& polygon) {
  constexpr double least_area = 1.5;    // In square ems. One letter would hide a smaller polygon, unless that is tall.
  constexpr double tall = 2;            // In ems.
  constexpr double usable_width = 0.7;  // Of its box, which a polygon seldom fills.
  const double size = runs.front().font.size;
  const Box box = exact_box(polygon);
  if (area(polygon) < least_area * size * size && box.height() < tall * size) return false;
  const Vector<TextRun> lines = wrapped(runs, box.width() * usable_width);
  const Box needed = set_at(lines, {}, {HAlign::center, VAlign::center}).box();
  for (const XY spot : candidate_centres(polygon)) {
    if (!is_free({needed.low + spot, needed.high + spot})) continue;
    force(set_at(lines, spot, {HAlign::center, VAlign::center}));
    return true;
  }
  return false;
}

void Placement::place_as_callout(std::span<const TextRun> runs, XY point) {
  if (!is_free(Box::of(point))) return;
  for (const double leader_length : {10.0, 22.0}) {
    for (int side = 0; side < side_count; ++side) {
      PlacedText placed = set_beside(runs, point, leader_length, side);
      const Box box = placed.box();
      const XY nearest{std::clamp(point.x, box.low.x, box.high.x), std::clamp(point.y, box.low.y, box.high.y)};
      placed.leader = Segment{point, nearest};
      if (is_free(Box::of(*placed.leader)) && try_place(std::move(placed))) return;
    }
  }
}

}  // namespace spatial::maps
