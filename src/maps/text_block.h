// A label as blocks of text, with its inheritance worked out and its attributes checked.
#pragma once

#include "maps/maps.h"

namespace spatial::maps {

// In the order of the words of TextAttributes.
enum class HAlign : std::uint8_t { start, center, end, beside };
enum class VAlign : std::uint8_t { top, center, baseline, bottom };

struct Font {
  std::string_view family = "Helvetica, Arial, sans-serif";
  double size = 12;
  std::string_view weight = "normal";
  std::string_view style = "normal";
  std::string_view fill = "#2b3640";
  std::string_view halo = "#ffffff";
  double halo_width = 2.5;
};

// Text in one font.
struct TextRun {
  std::string_view text;
  Font font;
};

struct Layout {
  HAlign horizontal = HAlign::start;
  VAlign vertical = VAlign::baseline;
  double rotation = 0;
};

// The text at one location. Lives no longer than its label.
struct TextBlock {
  const Geometry* location = nullptr;  // Only the first of a label can lack it.
  Layout layout;
  Vector<TextRun> runs;

  std::string text() const;
};

// Leaves out what has only blank text, or an empty location.
Vector<TextBlock> text_blocks(const Label& label);

// Refuses CSS that could make a viewer fetch something. `name` is the argument's.
void require_self_contained(std::string_view css, std::string_view name);

// Calls visit(geometry) for each location and leader line.
void for_each_geometry(const Label& label, const auto& visit) {
  for (const Annotation& element : label) {
    if (element.location) visit(*element.location);
    if (element.leader_line) visit(*element.leader_line);
  }
}

}  // namespace spatial::maps
