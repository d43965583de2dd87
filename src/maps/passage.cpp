#include "maps/passage.h"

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
    layout.across = static_cast<Across>(choose(*word, {"start", "center", "end", "beside"}, "horizontal_alignment"));
  if (const auto& word = given.vertical_alignment)
    layout.down = static_cast<Down>(choose(*word, {"top", "center", "baseline", "bottom"}, "vertical_alignment"));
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

std::string Passage::text() const {
  std::string joined;
  for (const Phrase& phrase : phrases) joined += phrase.text;
  return joined;
}

Vector<Passage> passages_of(const Label& label) {
  Vector<Passage> passages;
  Phrase phrase;
  Layout layout;
  for (const Annotation& element : label) {
    poll_interrupt();
    check_geometries(element);
    update(phrase.font, element.attributes);
    update(layout, element.attributes);
    if (element.value) phrase.text = *element.value;
    if (element.location || passages.empty())
      passages.push_back({element.location ? &*element.location : nullptr, layout, {}});
    if (!phrase.text.empty() && (element.value || element.location)) passages.back().phrases.push_back(phrase);
  }
  std::erase_if(passages, [](const Passage& passage) {
    const bool is_blank = passage.text().find_first_not_of(" \n") == std::string::npos;
    return is_blank || (passage.location != nullptr && passage.location->is_empty());
  });
  return passages;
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
