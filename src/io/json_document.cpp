#include "io/json_document.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <cstring>

namespace spatial::io {
namespace {

// Of a value that is passed over.
constexpr std::size_t max_depth = 500;

constexpr std::size_t padding = std::max<std::size_t>(simdjson::SIMDJSON_PADDING, decimal_lookahead);

std::string_view explain(simdjson::error_code error) {
  switch (error) {
    case simdjson::UNCLOSED_STRING: return "a string is not closed";
    case simdjson::UNESCAPED_CHARS: return "a string holds a line break or another control character";
    case simdjson::UTF8_ERROR: return "the text is not UTF-8";
    case simdjson::EMPTY: return "the text is empty";
    case simdjson::STRING_ERROR: return "a string has a bad escape";
    default: return "malformed JSON: a comma, colon, double quote or bracket is missing or out of place";
  }
}

// What JSON demands of a number beyond what from_chars does: no leading zero, and a digit on each side of the point.
bool starts_as_json_number(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  const std::string_view rest(std::find_if_not(text.begin(), text.end(), is_digit), text.end());
  const std::size_t whole_digits = text.size() - rest.size();
  if (whole_digits == 0 || (whole_digits > 1 && text[0] == '0')) return false;
  return !rest.starts_with('.') || (rest.size() > 1 && is_digit(rest[1]));
}

// Of any size.
bool is_json_number(std::string_view text) {
  double number = 0;
  return starts_as_json_number(text) && std::from_chars(text.begin(), text.end(), number).ptr == text.end();
}

// `rest` follows a backslash.
bool is_escape(std::string_view rest) {
  if (!rest.starts_with('u')) return rest.find_first_of("\"\\/bfnrt") == 0;
  return rest.size() > 4 && std::all_of(&rest[1], &rest[1] + 4, [](unsigned char c) { return std::isxdigit(c) != 0; });
}

bool is_json_space(char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; }
bool is_ascii(char byte) { return static_cast<signed char>(byte) >= 0; }

}  // namespace

JsonDocument::JsonDocument(const Scanner& in, json::parser& parser)
    : in_(in), parser_(parser), size_(in.rest().size()), padded_(size_ + padding) {
  std::memset(start() + in.rest().copy(start(), size_), ' ', padding);
  const simdjson::error_code error = parser.iterate(start(), size_, padded_.bytes().size()).get(document_);
  if (error == simdjson::MEMALLOC) throw std::bad_alloc();
  if (error != simdjson::SUCCESS) refuse_characters(error);
}

json::value JsonDocument::root() {
  if (*start() != '{') in_.refuse_unexpected("an object");
  return take(document_.get_value(), "an object");
}

void JsonDocument::expect_end() {
  if (const char* rest = next_place(); rest != start() + size_) at(rest).refuse_unexpected("the end of the text");
}

std::string_view JsonDocument::pass_over(json::value value, std::size_t depth) {
  const char* place = place_of(value);
  if (depth == max_depth) {
    at(place).refuse_here(concat("JSON is nested more than ", max_depth, " deep"), {}, Fault::limit_exceeded);
  }
  if (*place == '"') {
    const std::string_view quoted = take_quoted(value, "a value");
    check_escapes(quoted);
    return quoted;
  }
  if (*place == '[') {
    for_each_element(value, [&](json::value element) { pass_over(element, depth + 1); });
  } else if (*place == '{') {
    for (auto member : open(value)) {
      poll_interrupt();
      json::field field = take(member);
      check_escapes(key_of(field));
      pass_over(field.value(), depth + 1);
    }
  } else {
    const std::string_view token = token_of(value);
    if (!is_json_number(token) && token != "null" && token != "true" && token != "false")
      at(place).refuse_unexpected("a JSON value");
    return token;
  }
  return {place, next_place()};
}

std::string JsonDocument::read_string(json::value value, std::string_view expected) {
  return unquote(take_quoted(value, expected));
}

[[gnu::flatten]] bool JsonDocument::read_pairs(json::value array, Vector<XY>& pairs) const {
  const char* next = place_of(array);
  const char* const end = start() + size_;
  const auto skip_space = [&] {
    while (*next <= ' ' && next < end && is_json_space(*next)) ++next;
  };
  const auto accept = [&](char symbol) {
    skip_space();
    if (*next != symbol) return false;
    ++next;
    return true;
  };
  const auto accept_number = [&](double& number) {
    skip_space();
    const ShortDecimal decimal = read_plain_number(next);
    number = decimal.value;
    next += decimal.length;
    return decimal.length != 0;
  };
  constexpr std::size_t usual_count = 64;
  pairs.clear();
  pairs.reserve(usual_count);
  if (!accept('[')) return false;
  do {
    poll_interrupt();
    XY& pair = pairs.emplace_back();
    if (!(accept('[') && accept_number(pair.x) && accept(',') && accept_number(pair.y) && accept(']'))) return false;
  } while (accept(','));
  return accept(']');
}

Scanner JsonDocument::at(const char* place) const {
  Scanner in = in_;
  in.advance(std::min(static_cast<std::size_t>(place - start()), size_));
  return in;
}

void JsonDocument::refuse_json(simdjson::error_code error, std::string_view expected) {
  // Newer versions of the parser notice a missing last bracket while they are still at the first.
  const Scanner in = at(error == simdjson::INCOMPLETE_ARRAY_OR_OBJECT ? start() + size_ : next_place());
  if (error == simdjson::INCORRECT_TYPE) in.refuse_unexpected(expected);
  in.refuse_here(explain(error));
}

// The parser's first pass says that a character is wrong, but not which.
void JsonDocument::refuse_characters(simdjson::error_code error) const {
  const char* const end = start() + size_;
  const char* open_quote = nullptr;
  for (const char* next = start(); next < end; ++next) {
    poll_interrupt();
    if (!is_ascii(*next)) {
      const char* run_end = std::find_if(next, end, is_ascii);
      if (!simdjson::validate_utf8(next, static_cast<std::size_t>(run_end - next)))
        at(next).refuse_here(explain(simdjson::UTF8_ERROR), "Convert it first, as with iconv -t UTF-8.");
      next = run_end - 1;
    } else if (*next == '"') {
      open_quote = open_quote == nullptr ? next : nullptr;
    } else if (*next == '\\' && (next[1] == '"' || next[1] == '\\')) {
      ++next;
    } else if (*next < ' ' && open_quote != nullptr) {
      at(next).refuse_here(explain(simdjson::UNESCAPED_CHARS));
    }
  }
  at(open_quote != nullptr ? open_quote : end).refuse_here(explain(error));
}

const char* JsonDocument::next_place() {
  const char* place = nullptr;
  return document_.current_location().get(place) == simdjson::SUCCESS ? place : start() + size_;
}

// The parser must be moved past a string: one that it is left to skip, it takes for a key if a colon follows.
std::string_view JsonDocument::take_quoted(json::value value, std::string_view expected) {
  const std::string_view quoted = token_of(value);
  if (!quoted.starts_with('"')) at(place_of(value)).refuse_unexpected(expected);
  take(value.get_raw_json_string());
  return quoted;
}

// Half a surrogate pair is JSON, and programs that cut strings short do write it.
void JsonDocument::check_escapes(std::string_view quoted) const {
  for (std::size_t n = 0; (n = quoted.find('\\', n)) != std::string_view::npos; n += 2) {
    poll_interrupt();
    if (!is_escape(quoted.substr(n + 1, 5))) at(&quoted[n]).refuse_here(explain(simdjson::STRING_ERROR));
  }
}

// The string that `quoted` starts with. The parser's own buffer is of no use: it is null if memory was short.
std::string JsonDocument::unquote(std::string_view quoted) const {
  const std::string_view plain = quoted.substr(1, quoted.find('"', 1) - 1);
  if (plain.find('\\') == std::string_view::npos) return std::string(plain);
  check_escapes(quoted);
  const Block buffer(quoted.size() + simdjson::SIMDJSON_PADDING);
  auto* next = reinterpret_cast<std::uint8_t*>(buffer.data());
  const json::raw_json_string raw(reinterpret_cast<const std::uint8_t*>(plain.data()));
  std::string_view text;
  if (const auto error = parser_.unescape(raw, next).get(text)) at(&quoted.front()).refuse_here(explain(error));
  return std::string(text);
}

// The parser's own get_double() gets some numbers of more than 19 digits wrong.
double JsonDocument::read_any_number(json::value value) {
  const char* place = place_of(value);
  std::string_view digits = token_of(value);
  if (digits.starts_with('"')) {
    digits = take_quoted(value, "a finite number").substr(1, digits.size() - 2);
  } else if (!starts_as_json_number(digits)) {
    at(place).refuse_unexpected("a finite number");
  }
  double number = 0;
  const auto [end, status] = std::from_chars(digits.begin(), digits.end(), number);
  if (status == std::errc::result_out_of_range) at(place).refuse_unexpected("a number that a double can hold");
  if (status != std::errc{} || end != digits.end() || !std::isfinite(number))
    at(place).refuse_unexpected("a finite number");
  return number;
}

}  // namespace spatial::io
