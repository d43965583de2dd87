// A cursor over text that people have typed or pasted, and the errors that point into it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/digits.h"
#include "kernel/error.h"

namespace spatial::io {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

class Scanner {
 public:
  // `format` is what errors call the text.
  Scanner(std::string_view text, std::string_view format) : text_(text), format_(format) {}

  std::size_t offset() const { return offset_; }
  void move_to(std::size_t offset) { offset_ = offset; }
  void advance(std::size_t count) { offset_ += count; }
  bool at_end() const { return offset_ == text_.size(); }
  std::string_view rest() const { return {text_.data() + offset_, text_.size() - offset_}; }
  // A null character at the end.
  char peek() const { return at_end() ? '\0' : text_[offset_]; }

  // Passes over white space, which includes Unicode's spaces and the byte-order mark. Says whether there was any.
  bool skip_space() {
    const std::size_t start = offset_;
    if (peek() == ' ') ++offset_;
    if (static_cast<signed char>(peek()) <= ' ') skip_more_space();
    return offset_ != start;
  }

  // The double that starts at the cursor, correctly rounded. It may be NaN or an infinity.
  double read_number() {
    const ShortDecimal decimal = read_short_decimal(rest());
    advance(decimal.length);
    return decimal.length != 0 ? decimal.value : read_any_number();
  }

  // The rest skip white space first. Words are runs of letters, in any case.
  bool accept(char symbol) {
    skip_space();
    if (peek() != symbol) return false;
    ++offset_;
    return true;
  }
  void expect(char symbol) {
    if (!accept(symbol)) refuse_unexpected(concat('"', symbol, '"'));
  }
  void expect_end();
  std::string_view peek_word();
  bool accept_word(std::string_view word);

  // Passes over "SRID=4326;", if that comes next, and returns the number.
  std::optional<std::int32_t> accept_srid();

  // These throw an Error that gives the cursor's position.
  [[noreturn]] void refuse_here(std::string_view cause, std::string hint = {}, Fault fault = Fault::invalid_text) const;
  [[noreturn]] void refuse_unexpected(std::string_view expected, std::string hint = {}) const;
  [[noreturn]] void refuse_for(const Error& error) const;

 private:
  void skip_more_space();
  double read_any_number();

  std::string_view text_;
  std::string_view format_;
  std::size_t offset_ = 0;
};

// The start of some text, in quotes, for a message.
std::string excerpt(std::string_view text);

// What a reader reports when the code that it called refuses a value: an invalid argument is then malformed input.
inline Fault as_input_fault(const Error& error, Fault malformed) {
  return error.fault() == Fault::invalid_argument ? malformed : error.fault();
}

}  // namespace spatial::io
