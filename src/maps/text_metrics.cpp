#include "maps/text_metrics.h"

#include "kernel/text.h"

namespace spatial::maps {
namespace {

// In thousandths of the font size, from the space to the tilde, as Helvetica and Arial have them.
constexpr std::array<std::int16_t, 95> ascii_widths{
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333,  278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667,  611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278,  556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500,  500, 334, 260, 334, 584};

double ems_of(std::string_view letter, bool is_monospaced) {
  constexpr double monospaced = 0.6;   // As Courier has it.
  constexpr double alphabetic = 0.64;  // For the letters of two bytes: accented Latin, Greek, Cyrillic and so on.
  if (letter.size() > 2) return 1;     // Mostly Chinese, Japanese and Korean, whose letters are square.
  if (is_monospaced) return monospaced;
  const auto position = static_cast<std::size_t>(static_cast<unsigned char>(letter[0]) - ' ');
  return position < ascii_widths.size() ? ascii_widths[position] / 1000.0 : alphabetic;
}

}  // namespace

std::string_view take_letter(std::string_view& text) {
  poll_interrupt();
  const auto size = static_cast<std::size_t>(std::max(std::countl_one(static_cast<unsigned char>(text[0])), 1));
  const std::string_view letter = text.substr(0, size);
  text.remove_prefix(letter.size());
  return letter;
}

double width_of(const TextRun& run) {
  constexpr double bold_widening = 1.1;
  const Font& font = run.font;
  const bool is_monospaced = font.family.ends_with("monospace") || font.family.starts_with("Courier");
  const bool is_bold = equals_ignoring_case(font.weight, "bold") || (font.weight >= "600" && font.weight <= "900");
  double ems = 0;
  for (std::string_view rest = run.text; !rest.empty();) ems += ems_of(take_letter(rest), is_monospaced);
  return ems * font.size * (is_bold && !is_monospaced ? bold_widening : 1);
}

bool has_separate_letters(std::string_view text) {
  // By lead byte: combining marks, then Hebrew to Khmer.
  return std::none_of(text.begin(), text.end(), [](unsigned char c) { return c == 0xCC || (c >= 0xD6 && c <= 0xE1); });
}

}  // namespace spatial::maps
