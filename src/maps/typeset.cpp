#include "maps/typeset.h"

#include "kernel/sphere.h"
#include "maps/text_metrics.h"

namespace spatial::maps {
namespace {

// As fractions of the font size.
constexpr double ascent = 0.9;
constexpr double descent = 0.25;
// The viewer's font may be this much wider than the one that we measure.
constexpr double width_allowance = 1.18;

// Y runs down the page.
XY below(XY direction) { return perpendicular(direction); }

XY direction_of(XY step) {
  const double length = norm(step);
  return length > 0 ? XY{step.x / length, step.y / length} : XY{1, 0};
}

// The fraction of the text that comes before its anchor.
double fraction_before(HAlign anchor) {
  if (anchor == HAlign::start) return 0;
  return anchor == HAlign::end ? 1 : 0.5;
}

double total_width(std::span<const TextRun> runs) {
  double width = 0;
  for (const TextRun& run : runs) width += width_of(run);
  return width;
}

struct TextLine {
  Vector<TextRun> runs;
  double size = 0;
  double drop = 0;  // Of its baseline, below the location.
};

Vector<TextLine> break_into_lines(std::span<const TextRun> runs, VAlign vertical) {
  Vector<TextLine> lines(1);
  for (const TextRun& run : runs) {
    for (std::string_view rest = run.text;; lines.emplace_back()) {
      poll_interrupt();
      const std::size_t end = rest.find('\n');
      const std::string_view text = rest.substr(0, end);
      if (!text.empty()) lines.back().runs.push_back({text, run.font});
      lines.back().size = std::max(lines.back().size, run.font.size);
      if (end == std::string_view::npos) break;
      rest.remove_prefix(end + 1);
    }
  }

  double height = 0;
  for (TextLine& line : lines) {
    line.drop = height + ascent * line.size;
    height = line.drop + descent * line.size;
  }
  const double lift = std::array{0.0, height / 2, lines.front().drop, height}[static_cast<std::size_t>(vertical)];
  for (TextLine& line : lines) line.drop -= lift;
  std::erase_if(lines, [](const TextLine& line) { return line.runs.empty(); });
  return lines;
}

// Gives the point at any distance along a line, which goes straight on past its ends.
class LengthIndexedLine {
 public:
  explicit LengthIndexedLine(std::span<const XY> line) : points_{line.front()}, distances_{0} {
    for (const XY p : line) {
      poll_interrupt();
      if (p != points_.back()) extend_to(p);
    }
    if (points_.size() == 1) extend_to(points_.front() + XY{1e-6, 0});  // A line of no length runs to the right.
  }

  double length() const { return distances_.back(); }

  XY at(double distance) const {
    const auto n = std::upper_bound(distances_.begin() + 1, distances_.end() - 1, distance) - distances_.begin() - 1;
    return points_[n] + direction_of(points_[n + 1] - points_[n]) * (distance - distances_[n]);
  }

  // Whether it strays by under half a pixel between two distances.
  bool is_straight(double from, double to) const {
    constexpr int samples = 8;
    for (int n = 1; n < samples; ++n) {
      const double fraction = static_cast<double>(n) / samples;
      if (norm(at(std::lerp(from, to, fraction)) - (at(from) * (1 - fraction) + at(to) * fraction)) > 0.5) return false;
    }
    return true;
  }

 private:
  void extend_to(XY p) {
    distances_.push_back(distances_.back() + norm(p - points_.back()));
    points_.push_back(p);
  }

  Vector<XY> points_;
  Vector<double> distances_;
};

void add_letters(PlacedText& placed, const TextLine& line, const LengthIndexedLine& guide, double distance) {
  const auto direction_at = [&](double along) {
    return direction_of(guide.at(along + line.size) - guide.at(along - line.size));
  };
  const auto midline_at = [&](double along) {
    return guide.at(along) + below(direction_at(along)) * (line.drop - line.size / 4);
  };
  for (const TextRun& run : line.runs) {
    for (std::string_view rest = run.text; !rest.empty();) {
      const TextRun letter{take_letter(rest), run.font};
      // Letters on the outside of a bend take up less of the line, and those on the inside more.
      const double scale = norm(midline_at(distance + line.size) - midline_at(distance)) / line.size;
      const double step = width_of(letter) / std::clamp(scale, 0.5, 2.0);
      const double middle = distance + step / 2;
      const XY direction = direction_at(middle);
      placed.chunks.push_back({{letter}, guide.at(middle) + below(direction) * line.drop, direction, HAlign::center});
      distance += step;
    }
  }
  placed.is_curved = true;
}

}  // namespace

Box TextChunk::unrotated_box() const {
  double size = 0;
  double halo = 0;
  for (const TextRun& run : runs) {
    size = std::max(size, run.font.size);
    halo = std::max(halo, run.font.halo_width);
  }
  const double width = total_width(runs) * width_allowance;
  const double left = -width * fraction_before(anchor);
  return Box{{left, -ascent * size}, {left + width, descent * size}}.expanded(halo / 2);
}

Box TextChunk::on_page(const Box& unrotated) const {
  Box box;
  for (const double x : {unrotated.low.x, unrotated.high.x}) {
    for (const double y : {unrotated.low.y, unrotated.high.y}) box.add(origin + direction * x + below(direction) * y);
  }
  return box;
}

Box PlacedText::box() const {
  Box whole;
  for (const TextChunk& chunk : chunks) chunk.cover([&](const Box& box) { whole.add(box); });
  return whole;
}

PlacedText set_at(std::span<const TextRun> runs, XY point, const Layout& layout) {
  const double angle = std::fmod(layout.rotation, 360) * radians_per_degree;
  const XY direction{std::cos(angle), -std::sin(angle)};
  PlacedText placed;
  for (TextLine& line : break_into_lines(runs, layout.vertical)) {
    placed.chunks.push_back({std::move(line.runs), point + below(direction) * line.drop, direction, layout.horizontal});
  }
  return placed;
}

PlacedText set_along(std::span<const TextRun> runs, std::span<const XY> line, const Layout& layout) {
  const LengthIndexedLine guide(line);
  const double fraction = fraction_before(layout.horizontal);
  PlacedText placed;
  for (TextLine& text : break_into_lines(runs, layout.vertical)) {
    const double width = total_width(text.runs);
    const double start = (guide.length() - width) * fraction;
    const bool can_bend = std::all_of(text.runs.begin(), text.runs.end(),
                                      [](const TextRun& run) { return has_separate_letters(run.text); });
    if (can_bend && !guide.is_straight(start, start + width)) {
      add_letters(placed, text, guide, start);
      continue;
    }
    const XY direction = direction_of(guide.at(start + width) - guide.at(start));
    const XY origin = guide.at(start + width * fraction) + below(direction) * text.drop;
    placed.chunks.push_back({std::move(text.runs), origin, direction, layout.horizontal});
  }
  return placed;
}

PlacedText set_beside(std::span<const TextRun> runs, XY point, double mark_radius, int side) {
  struct Side {
    XY toward;
    Layout layout;
  };
  static constexpr std::array<Side, side_count> sides{{{{1, 0}, {HAlign::start, VAlign::center}},
                                                       {{-1, 0}, {HAlign::end, VAlign::center}},
                                                       {{0, -1}, {HAlign::center, VAlign::bottom}},
                                                       {{0, 1}, {HAlign::center, VAlign::top}},
                                                       {{1, -0.3}, {HAlign::start, VAlign::bottom}},
                                                       {{1, 0.3}, {HAlign::start, VAlign::top}},
                                                       {{-1, -0.3}, {HAlign::end, VAlign::bottom}},
                                                       {{-1, 0.3}, {HAlign::end, VAlign::top}}}};
  constexpr double padding = 2;
  const double gap = mark_radius + runs.front().font.halo_width / 2 + padding;
  return set_at(runs, point + sides[side].toward * gap, sides[side].layout);
}

PlacedText set_block(const TextBlock& block, std::span<const XY> location) {
  return location.size() == 1 ? set_at(block.runs, location.front(), block.layout)
                              : set_along(block.runs, location, block.layout);
}

}  // namespace spatial::maps
