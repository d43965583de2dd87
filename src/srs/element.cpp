#include "srs/element.h"

#include "kernel/text.h"

namespace spatial::srs {
namespace {

constexpr std::string_view white_space = " \t\r\n";
constexpr std::string_view word_ends = " \t\r\n[](),\"";
constexpr int max_depth = 16;

class Reader {
 public:
  explicit Reader(std::string_view text) : text_(text) {}

  std::vector<Element> read_all() {
    std::vector<Element> elements = read_list(0);
    if (!at_end()) refuse_at(offset_, "text follows the closing bracket");
    return elements;
  }

 private:
  bool at_end() {
    offset_ = std::min(text_.find_first_not_of(white_space, offset_), text_.size());
    return offset_ == text_.size();
  }

  bool take(char wanted) {
    if (at_end() || text_[offset_] != wanted) return false;
    ++offset_;
    return true;
  }

  std::vector<Element> read_list(int depth) {
    if (depth > max_depth) refuse_at(offset_, "brackets nest more than ", max_depth, " deep");
    std::vector<Element> elements;
    do {
      elements.push_back(read_element(depth));
    } while (take(','));
    return elements;
  }

  Element read_element(int depth) {
    if (at_end()) refuse_at(offset_, "the text ends too early");
    const std::size_t start = offset_;
    if (take('"')) return {Element::Form::quoted, read_quoted(), start, {}};

    offset_ = std::min(text_.find_first_of(word_ends, start), text_.size());
    const std::string_view word = text_.substr(start, offset_ - start);
    if (word.empty()) refuse_at(start, "expected a keyword, a name or a number before '", text_[start], "'");
    const bool is_square = take('[');
    if (!is_square && !take('(')) return {Element::Form::bare, std::string(word), start, {}};

    Element element{Element::Form::bracketed, to_upper(word), start, read_list(depth + 1)};
    const char closing = is_square ? ']' : ')';
    if (!take(closing)) refuse_at(offset_, "expected a comma or the '", closing, "' that closes ", element.text);
    return element;
  }

  // Within a name, two quotes stand for one.
  std::string read_quoted() {
    const std::size_t opening = offset_ - 1;
    std::string name;
    for (;; ++offset_) {
      const std::size_t quote = text_.find('"', offset_);
      if (quote == std::string_view::npos) refuse_at(opening, "a name lacks its closing quote");
      name += text_.substr(offset_, quote - offset_);
      offset_ = quote + 1;
      if (!text_.substr(offset_).starts_with('"')) return name;
      name += '"';
    }
  }

  std::string_view text_;
  std::size_t offset_ = 0;
};

std::string quoted(std::string_view name) {
  std::string text = "\"";
  for (const char c : name) text.append(c == '"' ? 2 : 1, c);
  return text + '"';
}

}  // namespace

std::string_view trim_definition(std::string_view text) {
  if (text.size() > max_definition_size) {
    fail(Fault::limit_exceeded, "a reference system's definition may take ", max_definition_size, " bytes, not ",
         text.size());
  }
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  if (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
  text.remove_prefix(std::min(text.find_first_not_of(white_space), text.size()));
  return text.substr(0, text.find_last_not_of(white_space) + 1);
}

bool is_wkt(std::string_view text) {
  const std::size_t after_word = text.find_first_not_of(white_space, text.find_first_of(word_ends));
  return after_word != std::string_view::npos && (text[after_word] == '[' || text[after_word] == '(');
}

bool is_bare_name(std::string_view text) {
  const auto holds = [&](std::string_view piece) { return text.find(piece) != std::string_view::npos; };
  const bool is_code = holds(":") && !holds(" ");
  return !(is_wkt(text) || text.starts_with('{') || holds("proj=") || holds("init=") || is_code);
}

std::vector<Element> read_elements(std::string_view text) { return Reader(text).read_all(); }

std::string write_elements(const std::vector<Element>& elements) {
  std::string text;
  for (const Element& element : elements) {
    if (!text.empty()) text += ',';
    text += element.form == Element::Form::quoted ? quoted(element.text) : element.text;
    if (element.form == Element::Form::bracketed) text += '[' + write_elements(element.items) + ']';
  }
  return text;
}

}  // namespace spatial::srs
