// A walk through JSON text that checks all that it passes, and points into the text when it refuses.
//
// simdjson's On-Demand parser checks only what it is asked to read. Its other parser checks everything, but is slower,
// and refuses some JSON, such as a very large number. So whoever walks an array or object must hand each value in it
// to one of the functions here, if only to pass_over().
#pragma once

#include <simdjson.h>

#include <cstddef>
#include <string>
#include <string_view>

#include "geometry/value.h"
#include "io/scanner.h"
#include "kernel/interrupt.h"

namespace spatial::io {

namespace json = simdjson::ondemand;

class JsonDocument {
 public:
  // The JSON is the rest of `in`. The parser is in use for as long as the document lives.
  JsonDocument(const Scanner& in, json::parser& parser);

  // The document must be an object. After walking it, call expect_end().
  json::value root();
  void expect_end();

  json::object open(json::value object) { return take(object.get_object(), "an object"); }

  // Calls visit(key, value) for each member.
  template <class Visitor>
  void for_each_member(json::object object, Visitor visit) {
    for (auto member : object) {
      poll_interrupt();
      json::field field = take(member);
      visit(unquote(key_of(field)), field.value());
    }
  }

  template <class Visitor>
  void for_each_element(json::value array, Visitor visit) {
    for (auto element : take(array.get_array(), "an array")) {
      poll_interrupt();
      visit(take(element));
    }
  }

  // Calls read(value) for the first member with that key, if there is one, and goes back to the object's start.
  template <class Read>
  void look_ahead(json::object& object, std::string_view key, Read read) {
    for (auto member : object) {
      poll_interrupt();
      json::field field = take(member);
      if (unquote(key_of(field)) != key) continue;
      read(field.value());
      break;
    }
    take(object.reset());
  }

  // Checks any value, and returns its text.
  std::string_view pass_over(json::value value, std::size_t depth = 0);

  std::string read_string(json::value value, std::string_view expected);

  // A finite number, which may be in quotes.
  double read_number(json::value value) {
    const ShortDecimal decimal = read_plain_number(place_of(value));
    return decimal.length != 0 ? decimal.value : read_any_number(value);
  }

  // Reads an array of pairs of plain numbers straight from the text, and leaves the parser to skip it. False for any
  // other value, which is then still to be walked.
  bool read_pairs(json::value array, Vector<XY>& pairs) const;

  static bool is_null(json::value value) { return token_of(value) == "null"; }

  // A value's first character, and a scanner there for an error.
  static const char* place_of(json::value value) { return value.raw_json_token().data(); }
  Scanner at(const char* place) const;

 private:
  char* start() const { return reinterpret_cast<char*>(padded_.data()); }

  static bool has_leading_zero(const char* number) {
    const char* digits = number + static_cast<int>(*number == '-');
    return digits[0] == '0' && is_digit(digits[1]);
  }

  ShortDecimal read_plain_number(const char* place) const {
    const ShortDecimal decimal = read_short_decimal({place, start() + padded_.bytes().size()});
    return place[decimal.length] != ')' && !has_leading_zero(place) ? decimal : ShortDecimal{};
  }

  // A scalar's text, without the white space after it.
  static std::string_view token_of(json::value value) {
    const std::string_view token = value.raw_json_token();
    return token.substr(0, token.find_last_not_of(" \t\r\n") + 1);
  }

  // In quotes, with whatever lies between it and its value.
  static std::string_view key_of(json::field& field) { return {field.key().raw() - 1, place_of(field.value())}; }

  template <class T>
  T take(simdjson::simdjson_result<T> result, std::string_view expected = "a value") {
    if (result.error() != simdjson::SUCCESS) refuse_json(result.error(), expected);
    return std::move(result).value_unsafe();
  }

  [[noreturn, gnu::cold]] void refuse_json(simdjson::error_code error, std::string_view expected);
  [[noreturn, gnu::cold]] void refuse_characters(simdjson::error_code error) const;
  const char* next_place();
  std::string_view take_quoted(json::value value, std::string_view expected);
  void check_escapes(std::string_view quoted) const;
  std::string unquote(std::string_view quoted) const;
  double read_any_number(json::value value);

  Scanner in_;
  json::parser& parser_;
  std::size_t size_;
  Block padded_;
  json::document document_;
};

}  // namespace spatial::io
