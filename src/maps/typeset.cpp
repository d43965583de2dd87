#include "maps/typeset.h"

#include "kernel/sphere.h"
#include "maps/letters.h"

namespace spatial::maps {
namespace {

// As shares of the font size.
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

// The share of the text that comes before its anchor.
double share_before(Across anchor) {
  if (anchor == Across::start) return 0;
  return anchor == Across::end ? 1 : 0.5;
}

double total_width(std::span<const Phrase> phrases) {
  double width = 0;
  for (const Phrase& phrase : phrases) width += width_of(phrase);
  return width;
}

struct TextLine {
  Vector<Phrase> phrases;
  double size = 0;
  double drop = 0;  // Of its baseline, below the location.
};

Vector<TextLine> break_into_lines(std::span<const Phrase> phrases, Down down) {
  Vector<TextLine> lines(1);
  for (const Phrase& phrase : phrases) {
    for (std::string_view rest = phrase.text;; lines.emplace_back()) {
      poll_interrupt();
      const std::size_t end = rest.find('\n');
      const std::string_view text = rest.substr(0, end);
      if (!text.empty()) lines.back().phrases.push_back({text, phrase.font});
      lines.back().size = std::max(lines.back().size, phrase.font.size);
      if (end == std::string_view::npos) break;
      rest.remove_prefix(end + 1);
    }
  }

  double height = 0;
  for (TextLine& line : lines) {
    line.drop = height + ascent * line.size;
    height = line.drop + descent * line.size;
  }
  const double lift = std::array{0.0, height / 2, lines.front().drop, height}[static_cast<std::size_t>(down)];
  for (TextLine& line : lines) line.drop -= lift;
  std::erase_if(lines, [](const TextLine& line) { return line.phrases.empty(); });
  return lines;
}

// A line measured along its length.
class Track {
 public:
  explicit Track(std::span<const XY> line) : points_{line.front()}, distances_{0} {
    for (const XY p : line) {
      poll_interrupt();
      if (p != points_.back()) extend_to(p);
    }
    if (points_.size() == 1) extend_to(points_.front() + XY{1e-6, 0});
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
      const double share = static_cast<double>(n) / samples;
      if (norm(at(std::lerp(from, to, share)) - (at(from) * (1 - share) + at(to) * share)) > 0.5) return false;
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

void add_letters(Setting& setting, const TextLine& line, const Track& track, double distance) {
  const auto direction_at = [&](double along) {
    return direction_of(track.at(along + line.size) - track.at(along - line.size));
  };
  const auto waist_at = [&](double along) {
    return track.at(along) + below(direction_at(along)) * (line.drop - line.size / 4);
  };
  for (const Phrase& phrase : line.phrases) {
    for (std::string_view rest = phrase.text; !rest.empty();) {
      const Phrase letter{take_letter(rest), phrase.font};
      // Letters on the outside of a bend take up less of the line, and those on the inside more.
      const double stretch = norm(waist_at(distance + line.size) - waist_at(distance)) / line.size;
      const double step = width_of(letter) / std::clamp(stretch, 0.5, 2.0);
      const double middle = distance + step / 2;
      const XY direction = direction_at(middle);
      setting.slugs.push_back({{letter}, track.at(middle) + below(direction) * line.drop, direction, Across::center});
      distance += step;
    }
  }
  setting.is_curved = true;
}

}  // namespace

Box Slug::unrotated_box() const {
  double size = 0;
  double halo = 0;
  for (const Phrase& phrase : phrases) {
    size = std::max(size, phrase.font.size);
    halo = std::max(halo, phrase.font.halo_width);
  }
  const double width = total_width(phrases) * width_allowance;
  const double left = -width * share_before(anchor);
  return Box{{left, -ascent * size}, {left + width, descent * size}}.expanded(halo / 2);
}

Box Slug::on_page(const Box& unrotated) const {
  Box box;
  for (const double x : {unrotated.low.x, unrotated.high.x}) {
    for (const double y : {unrotated.low.y, unrotated.high.y}) box.add(origin + direction * x + below(direction) * y);
  }
  return box;
}

Box Setting::box() const {
  Box whole;
  for (const Slug& slug : slugs) slug.cover([&](const Box& box) { whole.add(box); });
  return whole;
}

Setting set_at(std::span<const Phrase> phrases, XY point, const Layout& layout) {
  const double angle = std::fmod(layout.rotation, 360) * radians_per_degree;
  const XY direction{std::cos(angle), -std::sin(angle)};
  Setting setting;
  for (TextLine& line : break_into_lines(phrases, layout.down)) {
    setting.slugs.push_back({std::move(line.phrases), point + below(direction) * line.drop, direction, layout.across});
  }
  return setting;
}

Setting set_along(std::span<const Phrase> phrases, std::span<const XY> line, const Layout& layout) {
  const Track track(line);
  const double share = share_before(layout.across);
  Setting setting;
  for (TextLine& text : break_into_lines(phrases, layout.down)) {
    const double width = total_width(text.phrases);
    const double start = (track.length() - width) * share;
    const bool can_bend = std::all_of(text.phrases.begin(), text.phrases.end(),
                                      [](const Phrase& phrase) { return has_separate_letters(phrase.text); });
    if (can_bend && !track.is_straight(start, start + width)) {
      add_letters(setting, text, track, start);
      continue;
    }
    const XY direction = direction_of(track.at(start + width) - track.at(start));
    const XY origin = track.at(start + width * share) + below(direction) * text.drop;
    setting.slugs.push_back({std::move(text.phrases), origin, direction, layout.across});
  }
  return setting;
}

Setting set_beside(std::span<const Phrase> phrases, XY point, double mark_radius, int side) {
  struct Side {
    XY toward;
    Layout layout;
  };
  static constexpr std::array<Side, side_count> sides{{{{1, 0}, {Across::start, Down::center}},
                                                       {{-1, 0}, {Across::end, Down::center}},
                                                       {{0, -1}, {Across::center, Down::bottom}},
                                                       {{0, 1}, {Across::center, Down::top}},
                                                       {{1, -0.3}, {Across::start, Down::bottom}},
                                                       {{1, 0.3}, {Across::start, Down::top}},
                                                       {{-1, -0.3}, {Across::end, Down::bottom}},
                                                       {{-1, 0.3}, {Across::end, Down::top}}}};
  const double gap = mark_radius + phrases.front().font.halo_width / 2 + 2;
  return set_at(phrases, point + sides[side].toward * gap, sides[side].layout);
}

Setting set_passage(const Passage& passage, std::span<const XY> location) {
  return location.size() == 1 ? set_at(passage.phrases, location.front(), passage.layout)
                              : set_along(passage.phrases, location, passage.layout);
}

}  // namespace spatial::maps
