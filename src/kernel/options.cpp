#include "kernel/options.h"

#include <charconv>

#include "kernel/interrupt.h"

namespace spatial {
namespace {

constexpr std::string_view spaces = " \t\r\n";
constexpr std::string_view separators = " \t\r\n,;";

void skip(std::string_view& text, std::string_view characters) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(characters)));
}

std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find_first_of(" \t\r\n,;="));
  text.remove_prefix(word.size());
  skip(text, spaces);
  return word;
}

}  // namespace

double Option::number() const {
  double parsed = 0;
  const std::string_view digits = value.substr(value.starts_with('+') && !value.starts_with("+-") ? 1 : 0);
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), parsed);
  if (error != std::errc() || end != digits.end() || !std::isfinite(parsed)) {
    refuse("option \"", name, "\" must be a finite number, not \"", value, "\"");
  }
  return parsed;
}

Vector<Option> parse_options(std::string_view text) {
  Vector<Option> options;
  for (skip(text, separators); !text.empty(); skip(text, separators)) {
    poll_interrupt();
    const std::string_view name = take_word(text);
    if (!text.starts_with('=')) refuse("option \"", name, "\" has no value: write name=value");
    text.remove_prefix(1);
    skip(text, spaces);
    options.push_back({name, take_word(text)});
  }
  return options;
}

}  // namespace spatial
