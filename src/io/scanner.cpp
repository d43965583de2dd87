#include "io/scanner.h"

#include <array>
#include <charconv>

#include "geometry/type.h"
#include "kernel/interrupt.h"
#include "kernel/text.h"

namespace spatial::io {
namespace {

bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) != 0x80; }

// The length in bytes of the white space character that `text` starts with, or 0.
std::size_t space_length(std::string_view text) {
  if (text.empty()) return 0;
  if (text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r')) return 1;
  const std::string_view wide = text.substr(0, 3);
  if (wide >= "\u2000" && wide <= "\u200B") return 3;
  constexpr std::array<std::string_view, 7> others{"\u00A0", "\u2028", "\u2029", "\u202F",
                                                   "\u205F", "\u3000", "\uFEFF"};
  for (const std::string_view space : others) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

}  // namespace

void Scanner::skip_more_space() {
  while (const std::size_t length = space_length(rest())) {
    poll_interrupt();
    offset_ += length;
  }
}

double Scanner::read_any_number() {
  std::string_view text = rest();
  if (text.size() < decimal_lookahead) {
    std::array<char, decimal_lookahead> padded{};
    text.copy(padded.data(), text.size());
    if (const ShortDecimal decimal = read_short_decimal({padded.data(), padded.size()}); decimal.length != 0) {
      advance(decimal.length);
      return decimal.value;
    }
  }
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  double number = 0;
  const auto [end, status] = std::from_chars(text.begin(), text.end(), number);
  if (status == std::errc::invalid_argument) refuse_unexpected("a number");
  if (status == std::errc::result_out_of_range) {
    refuse_here(concat(excerpt({text.begin(), end}), " is out of range for a double"), {}, Fault::out_of_range);
  }
  advance(static_cast<std::size_t>(end - rest().begin()));
  return number;
}

void Scanner::expect_end() {
  skip_space();
  if (!at_end()) refuse_unexpected("the end of the text");
}

std::string_view Scanner::peek_word() {
  constexpr std::size_t longer_than_any_keyword = 32;
  skip_space();
  const std::string_view ahead = rest().substr(0, longer_than_any_keyword);
  return {ahead.begin(), std::find_if_not(ahead.begin(), ahead.end(), is_letter)};
}

bool Scanner::accept_word(std::string_view word) {
  if (!equals_ignoring_case(peek_word(), word)) return false;
  advance(word.size());
  return true;
}

std::optional<std::int32_t> Scanner::accept_srid() {
  if (!accept_word("SRID")) return std::nullopt;
  expect('=');
  skip_space();
  std::int64_t srid = 0;
  const auto [end, status] = std::from_chars(rest().begin(), rest().end(), srid);
  if (status != std::errc{} || srid > max_srid) refuse_unexpected(concat("an SRID of at most ", max_srid));
  advance(static_cast<std::size_t>(end - rest().begin()));
  expect(';');
  return checked_srid(srid);
}

void Scanner::refuse_here(std::string_view cause, std::string hint, Fault fault) const {
  const std::string_view before = text_.substr(0, offset_);
  const auto position = std::count_if(before.begin(), before.end(), starts_character) + 1;
  throw Error(fault, concat("invalid ", format_, " at character ", position, ": ", cause), std::move(hint));
}

void Scanner::refuse_unexpected(std::string_view expected, std::string hint) const {
  refuse_here(concat("expected ", expected, " but ", at_end() ? "the text ends" : "found " + excerpt(rest())),
              std::move(hint));
}

void Scanner::refuse_for(const Error& error) const {
  refuse_here(error.what(), error.hint(), as_input_fault(error, Fault::invalid_text));
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t longest = 24;
  std::size_t length = std::min(text.size(), longest);
  while (length > 0 && length < text.size() && !starts_character(text[length])) --length;
  std::string shown(text.substr(0, length));
  std::replace_if(shown.begin(), shown.end(), [](unsigned char c) { return c < ' '; }, ' ');
  return concat('"', shown, length < text.size() ? "..." : "", '"');
}

}  // namespace spatial::io
