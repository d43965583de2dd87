#include "maps/text_block.h"

#include "io/scanner.h"
#include "kernel/text.h"

namespace spatial::maps {
namespace {

constexpr double largest_size = 1000;

// The position of `word` among the choices.
std::size_t choose(std::string_view word, std::initializer_list<std::string_view> choices, std::string_view name) {
  std::string listed;
  for (const std::string_view& choice : choices) {
    if (equals_ignoring_case(word, choice)) return static_cast<std::size_t>(&choice - choices.begin());
    listed += concat(listed.empty() ? "" : ", ", choice);
  }
  refuse(name, " must be one of ", listed, ", not ", io::excerpt(word));
}

void update(Font& font, const TextAttributes& given) {
  if (given.font_family) font.family = *given.font_family;
  if (given.font_weight) font.weight = *given.font_weight;
  if (given.font_style) font.style = *given.font_style;
  if (given.fill) font.fill = *given.fill;
  if (given.stroke) font.halo = *given.stroke;
  font.size = given.font_size.value_or(font.size);
  font.halo_width = given.stroke_width.value_or(font.halo_width);

  choose(font.weight, {"normal", "bold", "100", "200", "300", "400", "500", "600", "700", "800", "900"}, "font_weight");
  choose(font.style, {"normal", "italic", "oblique"}, "font_style");
  if (given.fill) require_self_contained(font.fill, "fill");
  if (given.stroke) require_self_contained(font.halo, "stroke");
  if (!(font.size >= 1 && font.size <= largest_size))
    refuse("font_size must be from 1 to ", largest_size, ", not ", font.size);
  if (!(font.halo_width >= 0 && font.halo_width <= largest_size))
    refuse("stroke_width must be from 0 to ", largest_size, ", not ", font.halo_width);
}

void update(Layout& layout, const TextAttributes& given) {
  if (const auto& word = given.horizontal_alignment)
    layout.horizontal =
        static_cast<HAlign>(choose(*word, {"start", "center", "end", "beside"}, "horizontal_alignment"));
  if (const auto& word = given.vertical_alignment)
    layout.vertical = static_cast<VAlign>(choose(*word, {"top", "center", "baseline", "bottom"}, "vertical_alignment"));
  layout.rotation = given.rotation.value_or(layout.rotation);
  require_finite(layout.rotation, "rotation");
}

void check_geometries(const Annotation& element) {
  if (element.location) {
    const Type type = element.location->type();
    if (type != Type::point && type != Type::line_string)
      refuse("an annotation's location must be a Point or a LineString, not a ", type_name(type));
    require_finite(*element.location);
  }
  if (element.leader_line) {
    require_type(*element.leader_line, Type::line_string, "a leader line");
    require_finite(*element.leader_line);
  }
}

}  // namespace

std::string TextBlock::text() const {
  std::string joined;
  for (const TextRun& run : runs) joined += run.text;
  return joined;
}

Vector<TextBlock> text_blocks(const Label& label) {
  Vector<TextBlock> blocks;
  TextRun run;
  Layout layout;
  for (const Annotation& element : label) {
    poll_interrupt();
    check_geometries(element);
    update(run.font, element.attributes);
    update(layout, element.attributes);
    if (element.value) run.text = *element.value;
    if (element.location || blocks.empty())
      blocks.push_back({element.location ? &*element.location : nullptr, layout, {}});
    if (!run.text.empty() && (element.value || element.location)) blocks.back().runs.push_back(run);
  }
  std::erase_if(blocks, [](const TextBlock& block) {
    const bool is_blank = block.text().find_first_not_of(" \n") == std::string::npos;
    return is_blank || (block.location != nullptr && block.location->is_empty());
  });
  return blocks;
}

void require_self_contained(std::string_view css, std::string_view name) {
  // Control characters go when the text is escaped, and a backslash can spell any letter.
  std::string plain = to_upper(css);
  std::erase_if(plain, [](unsigned char c) { return c <= ' '; });
  for (const std::string_view opening : {"URL(", "SRC(", "IMAGE(", "IMAGE-SET(", "\\"}) {
    if (plain.find(opening) != std::string::npos)
      refuse(name, " must not hold a URL or a backslash, as ", io::excerpt(css), " does");
  }
}

}  // namespace spatial::maps
