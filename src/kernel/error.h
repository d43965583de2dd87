// The one exception that the engine throws, besides std::bad_alloc and what the interrupt hook throws.
#pragma once

#include <concepts>
#include <cstdint>
#include <exception>
#include <string>
#include <string_view>

#include "kernel/coordinate.h"

namespace spatial {

// Each has the SQLSTATE that a user sees.
enum class Fault : std::uint8_t {
  invalid_argument,  // 22023
  invalid_text,      // 22P02
  invalid_binary,    // 22P03
  out_of_range,      // 22003
  limit_exceeded,    // 54000
  memory_limit,      // 54000. Unlike the others, it says nothing about the input.
  unsupported,       // 0A000
  corrupt_value,     // XX001
};

namespace detail {
inline void append(std::string& out, std::string_view text) { out += text; }
inline void append(std::string& out, char character) { out += character; }
void append(std::string& out, double number);
void append(std::string& out, XY point);
void append(std::string& out, std::integral auto number) { out += std::to_string(number); }
}  // namespace detail

// Joins text, numbers (in their shortest digits) and points (as "x y").
template <class... Pieces>
std::string concat(const Pieces&... pieces) {
  std::string text;
  (detail::append(text, pieces), ...);
  return text;
}

// The message names the cause and the place, in lower case with no full stop. A hint is a whole sentence.
class Error : public std::exception {
 public:
  Error(Fault fault, std::string message, std::string hint = {})
      : fault_(fault), message_(std::move(message)), hint_(std::move(hint)) {}

  Fault fault() const noexcept { return fault_; }
  const char* what() const noexcept override { return message_.c_str(); }
  const std::string& hint() const noexcept { return hint_; }

 private:
  Fault fault_;
  std::string message_;
  std::string hint_;
};

template <class... Pieces>
[[noreturn, gnu::cold, gnu::noinline]] void fail(Fault fault, const Pieces&... pieces) {
  throw Error(fault, concat(pieces...));
}

// Refuses the caller's argument, with a message joined from `pieces`.
template <class... Pieces>
[[noreturn]] void refuse(const Pieces&... pieces) {
  fail(Fault::invalid_argument, pieces...);
}

inline void require_finite(double number, std::string_view name) {
  if (!std::isfinite(number)) refuse(name, " must be a finite number, not ", number);
}

inline void require_not_negative(double number, std::string_view name) {
  if (!(number >= 0)) refuse(name, " must be 0 or more, not ", number);
}
inline void require_positive(double number, std::string_view name) {
  if (!(number > 0)) refuse(name, " must be above 0, not ", number);
}
inline void require_fraction(double fraction, std::string_view name) {
  if (!(fraction >= 0 && fraction <= 1)) refuse(name, " must be from 0 to 1, not ", fraction);
}

}  // namespace spatial
