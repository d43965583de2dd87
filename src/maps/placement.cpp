#include "maps/placement.h"

#include "distance/distance.h"
#include "edit/edit.h"
#include "kernel/sort.h"
#include "linear_referencing/linear_referencing.h"
#include "maps/letters.h"
#include "measure/measure.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "simplify/simplify.h"

namespace spatial::maps {
namespace {

constexpr double most_spill = 400;

// On two lines, broken at the space nearest the middle, if it is a plain phrase that is wider than `room`.
Vector<Phrase> wrapped(std::span<const Phrase> phrases, double room) {
  const auto [text, font] = phrases.front();
  const std::size_t middle = text.size() / 2;
  const std::size_t before = text.rfind(' ', middle);
  const std::size_t after = text.find(' ', middle);
  const std::size_t space = before != std::string_view::npos && middle - before < after - middle ? before : after;
  if (phrases.size() > 1 || space == std::string_view::npos || text.find('\n') != std::string_view::npos ||
      width_of(phrases.front()) <= room) {
    return {phrases.begin(), phrases.end()};
  }
  return {{text.substr(0, space), font}, {"\n", font}, {text.substr(space + 1), font}};
}

// Upright, and turning gently enough to read.
bool is_legible(const Setting& setting) {
  for (std::size_t n = 0; n < setting.slugs.size(); ++n) {
    const XY direction = setting.slugs[n].direction;
    if (direction.x < -0.3 || (n > 0 && dot(direction, setting.slugs[n - 1].direction) < 0.93)) return false;
  }
  return true;
}

}  // namespace

Placement::Placement(const Box& page)
    : limits_(page.expanded(most_spill)),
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

void Placement::force(Setting setting) {
  for (const Slug& slug : setting.slugs) slug.cover([&](const Box& box) { reserve(box); });
  if (setting.leader) reserve(Box::of(*setting.leader));
  settings_.push_back(std::move(setting));
}

bool Placement::try_place(Setting setting) {
  bool fits = true;
  for (const Slug& slug : setting.slugs) slug.cover([&](const Box& box) { fits = fits && is_free(box); });
  if (fits) force(std::move(setting));
  return fits;
}

void Placement::place_beside(std::span<const Phrase> phrases, XY point, double mark_radius) {
  // First the sides that keep it on the page.
  for (const bool may_spill : {false, true}) {
    for (int side = 0; side < side_count; ++side) {
      Setting setting = set_beside(phrases, point, mark_radius, side);
      const bool spills = !limits_.expanded(-most_spill).contains(setting.box());
      if (spills == may_spill && try_place(std::move(setting))) return;
    }
  }
}

void Placement::place_along(std::span<const Phrase> phrases, const Geometry& line) {
  const Value calm = smooth(simplify(line, 1, Collapsed::keep), 3, true);
  const double whole = length(calm);
  const double needed = set_at(phrases, {}, {}).box().width();
  for (const double middle : {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9}) {
    if (whole * std::min(middle, 1 - middle) <= needed / 2) break;
    const std::optional<Value> stretch = line_substring(calm, middle - needed / whole / 2, middle + needed / whole / 2);
    Vector<XY> course(stretch->xy().begin(), stretch->xy().end());
    if (course.back().x < course.front().x) std::reverse(course.begin(), course.end());
    Setting setting = set_along(phrases, course, {Across::center, Down::bottom});
    if (is_legible(setting) && try_place(std::move(setting))) return;
  }
  place_beside(phrases, point_at_fraction(line, 0.5, Metric::planar).xy().front(), 2);
}

// Free points inside it. Those far from its outline and near its centre come first.
Vector<XY> Placement::roomiest_spots(const Geometry& polygon) const {
  // Text is wide, so room to the sides is worth more.
  const auto squeezed = [](XY p) { return Vertex{{p.x / 2, p.y}}; };
  const Value outline = boundary(map_vertices(polygon, {}, [&](const Vertex& vertex) { return squeezed(vertex.xy); }));
  const XY centre = *centroid(polygon);

  Vector<std::pair<double, XY>> rated;
  const auto rate = [&](XY p) {
    if (!is_free(Box::of(p)) || locate(polygon, p) == Location::exterior) return;
    rated.emplace_back(*distance(outline, make_point({}, squeezed(p))) - norm(p - centre) / 6, p);
  };
  rate(centre);
  rate(point_on_surface(polygon).xy().front());
  const Box box = exact_box(polygon);
  const int steps = std::min(static_cast<int>(magnitude(box.high - box.low) / 4), 16);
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

bool Placement::place_within(std::span<const Phrase> phrases, const Geometry& polygon) {
  const double size = phrases.front().font.size;
  const Box box = exact_box(polygon);
  if (area(polygon) < 1.5 * size * size && box.height() < 2 * size) return false;
  const Vector<Phrase> lines = wrapped(phrases, box.width() * 0.7);
  const Box needed = set_at(lines, {}, {Across::center, Down::center}).box();
  for (const XY spot : roomiest_spots(polygon)) {
    if (!is_free({needed.low + spot, needed.high + spot})) continue;
    force(set_at(lines, spot, {Across::center, Down::center}));
    return true;
  }
  return false;
}

void Placement::place_as_callout(std::span<const Phrase> phrases, XY point) {
  if (!is_free(Box::of(point))) return;
  for (const double reach : {10.0, 22.0}) {
    for (int side = 0; side < side_count; ++side) {
      Setting setting = set_beside(phrases, point, reach, side);
      const Box box = setting.box();
      const XY nearest{std::clamp(point.x, box.low.x, box.high.x), std::clamp(point.y, box.low.y, box.high.y)};
      setting.leader = Segment{point, nearest};
      if (is_free(Box::of(*setting.leader)) && try_place(std::move(setting))) return;
    }
  }
}

}  // namespace spatial::maps
