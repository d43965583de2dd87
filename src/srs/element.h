// The syntax that every version of a reference system's WKT shares: KEYWORD[item, ...], nested.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "kernel/error.h"

namespace spatial::srs {

// Several times the longest in any register. It bounds the work of PROJ's parsers, which cannot be interrupted.
constexpr std::size_t max_definition_size = 20'000;

struct Element {
  enum class Form : std::uint8_t { quoted, bare, bracketed };

  Form form = Form::bare;
  std::string text;  // Without its quotes; a number or word; or the keyword, in upper case.
  std::size_t offset = 0;
  std::vector<Element> items;
};

// The text without a byte-order mark or the white space around it. Refuses one that is too long.
std::string_view trim_definition(std::string_view text);

// Whether trimmed text starts with a keyword and a bracket.
bool is_wkt(std::string_view text);

// Whether trimmed text is no WKT, PROJJSON, PROJ string or code. PROJ would take it for a name, search its whole
// database, and pick something whose name holds it.
bool is_bare_name(std::string_view text);

// Reads trimmed text. Esri's files list a horizontal and a vertical system, so there may be several elements.
std::vector<Element> read_elements(std::string_view text);

// With square brackets and no white space.
std::string write_elements(const std::vector<Element>& elements);

template <class... Pieces>
[[noreturn]] void refuse_at(std::size_t offset, const Pieces&... pieces) {
  fail(Fault::invalid_text, "invalid reference system at position ", offset + 1, ": ", pieces...);
}

}  // namespace spatial::srs
