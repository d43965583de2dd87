#include "xml/document.h"

#include <expat.h>

#include <algorithm>
#include <cstring>
#include <exception>
#include <map>
#include <memory>
#include <new>
#include <random>
#include <utility>

#include "geometry/format.h"
#include "io/scanner.h"

namespace spatial::xml {
namespace {

// Expat's blocks come from the arena, each after a header with its size. No exception may pass through Expat.
constexpr std::size_t block_header = alignof(std::max_align_t);

// What a callback has caught, until Expat returns. Its allocator has no argument in which to keep that.
std::exception_ptr failure;

void* allocate(std::size_t size) noexcept {
  if (failure) return nullptr;
  try {
    poll_interrupt();  // Within one huge tag, Expat calls nothing else.
    std::byte* block = acquire_block(block_header + size);
    format::store(block, size);
    return block + block_header;
  } catch (...) {
    failure = std::current_exception();
    return nullptr;
  }
}

std::byte* header_of(void* memory) { return static_cast<std::byte*>(memory) - block_header; }
std::size_t size_of(void* memory) { return format::load<std::size_t>(header_of(memory)); }

void release(void* memory) noexcept {
  if (memory != nullptr) release_block(header_of(memory), block_header + size_of(memory));
}

void* reallocate(void* memory, std::size_t size) noexcept {
  void* moved = allocate(size);
  if (moved == nullptr || memory == nullptr) return moved;
  std::memcpy(moved, memory, std::min(size, size_of(memory)));
  release(memory);
  return moved;
}

void rethrow_failure() {
  if (failure) std::rethrow_exception(std::exchange(failure, nullptr));
}

// Left to itself, Expat would ask the system for a salt for each document. It takes 0 for none.
unsigned long hash_salt() {
  static const unsigned long salt = std::random_device()() | 1UL;
  return salt;
}

}  // namespace

class Document::Parser {
 public:
  explicit Parser(Document& document) : document_(document) {
    static constexpr XML_Memory_Handling_Suite arena{allocate, reallocate, release};
    expat_.reset(XML_ParserCreate_MM("UTF-8", &arena, nullptr));
    rethrow_failure();
    if (!expat_) throw std::bad_alloc();
    XML_SetHashSalt(expat_.get(), hash_salt());
    XML_SetUserData(expat_.get(), this);
    XML_SetElementHandler(expat_.get(), handler<&Parser::start_element>, handler<&Parser::end_element>);
    XML_SetCharacterDataHandler(expat_.get(), handler<&Parser::add_text>);
    XML_SetStartDoctypeDeclHandler(expat_.get(), handler<&Parser::refuse_doctype>);
  }

  void parse() {
    io::Scanner in(document_.text_, document_.vocabulary_.format);
    in.skip_space();
    skipped_ = in.offset();
    // This also keeps Expat from taking the bytes for UTF-16, so that no string is longer than its source.
    if (in.peek() != '<' || in.rest().substr(1).starts_with('\0')) {
      const std::string found = in.at_end() ? "the text ends" : "found " + io::excerpt(in.rest());
      document_.refuse_at(skipped_, "expected an XML element but " + found);
    }
    document_.strings_.reserve(in.rest().size());

    // The pieces let a cancel in. They grow, because Expat scans a token anew for each piece that it reaches into.
    constexpr std::size_t least_piece = std::size_t{1} << 20;
    while (!in.at_end()) {
      poll_interrupt();
      const std::string_view piece = in.rest().substr(0, std::max(least_piece, in.offset() / 8));
      in.advance(piece.size());
      const auto status =
          XML_Parse(expat_.get(), piece.data(), static_cast<int>(piece.size()), static_cast<int>(in.at_end()));
      rethrow_failure();
      if (status != XML_STATUS_OK) refuse_syntax();
    }
  }

 private:
  struct Open {
    Index element;
    std::size_t first_binding;
    std::size_t text_start;
  };
  struct Binding {
    std::string_view prefix;
    bool was_foreign;
  };

  template <auto method, class... Arguments>
  static void handler(void* self, Arguments... arguments) noexcept {
    Parser& parser = *static_cast<Parser*>(self);
    if (failure) return;
    try {
      poll_interrupt();
      (parser.*method)(arguments...);
    } catch (...) {
      failure = std::current_exception();
      XML_StopParser(parser.expat_.get(), XML_FALSE);
    }
  }

  void start_element(const char* name, const char** attributes) {
    if (open_.size() == max_depth) {
      document_.refuse_at(byte(), concat("elements are nested more than ", max_depth, " deep"), {},
                          Fault::limit_exceeded);
    }
    const std::size_t first_binding = bindings_.size();
    for (const char** pair = attributes; *pair != nullptr; pair += 2) bind(pair[0], pair[1]);

    const auto number = static_cast<Index>(document_.elements_.size());
    Element element{.name = keep(own_name(name)),
                    .begin_byte = byte(),
                    .start_tag_size = static_cast<Index>(XML_GetCurrentByteCount(expat_.get())),
                    .distance_to_parent = open_.empty() ? 0 : number - open_.back().element,
                    .first_attribute = static_cast<Index>(document_.attributes_.size())};
    for (const char** pair = attributes; *pair != nullptr; pair += 2) {
      poll_interrupt();
      if (std::string_view(pair[0]).starts_with("xmlns")) continue;
      document_.attributes_.push_back({keep(own_name(pair[0])), keep(pair[1])});
      ++element.attribute_count;
    }
    document_.elements_.push_back(element);
    open_.push_back({number, first_binding, document_.strings_.size()});
  }

  void end_element(const char* /*name*/) {
    const Open closed = open_.back();
    open_.pop_back();
    Element& element = document_.elements_[closed.element];
    element.descendant_count = static_cast<Index>(document_.elements_.size()) - closed.element - 1;
    element.end_byte = byte() + static_cast<std::size_t>(XML_GetCurrentByteCount(expat_.get()));
    if (!element.has_children()) element.text = kept_since(closed.text_start);
    for (; bindings_.size() > closed.first_binding; bindings_.pop_back()) {
      is_foreign_[bindings_.back().prefix] = bindings_.back().was_foreign;
    }
  }

  void add_text(const char* text, int length) { keep({text, static_cast<std::size_t>(length)}); }

  void refuse_doctype(const char* /*name*/, const char* /*system*/, const char* /*id*/, int /*has_subset*/) {
    document_.refuse_at(byte(), "a DOCTYPE is not allowed", "Remove it, and write out the entities that it defines.");
  }

  [[noreturn]] void refuse_syntax() const {
    const XML_Error code = XML_GetErrorCode(expat_.get());
    if (code == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (code == XML_ERROR_NO_ELEMENTS && !open_.empty()) {
      const Element& unclosed = document_.elements_[open_.back().element];
      document_.refuse(unclosed, concat("the text ends before ", quoted(unclosed), " is closed"));
    }
    document_.refuse_at(byte(), concat("the XML is malformed: ", XML_ErrorString(code)));
  }

  // Notes an attribute if it declares a prefix.
  void bind(std::string_view name, std::string_view uri) {
    constexpr std::string_view lead = "xmlns:";
    poll_interrupt();
    if (!name.starts_with(lead)) return;
    for (const std::string_view scheme : {"http://", "https://"}) {
      if (uri.starts_with(scheme)) uri.remove_prefix(scheme.size());
    }
    const std::string_view prefix = keep(name.substr(lead.size()));
    const bool is_own = std::ranges::any_of(document_.vocabulary_.namespaces,
                                            [&](std::string_view own) { return uri.starts_with(own); });
    bindings_.push_back({prefix, std::exchange(is_foreign_[prefix], !is_own)});
  }

  std::string_view own_name(std::string_view name) const {
    const std::size_t colon = name.find(':');
    if (colon == std::string_view::npos) return name;
    const auto bound = is_foreign_.find(name.substr(0, colon));
    return bound != is_foreign_.end() && bound->second ? name : name.substr(colon + 1);
  }

  // The strings never move, since there is room for all of the source.
  std::string_view keep(std::string_view text) {
    const std::size_t start = document_.strings_.size();
    document_.strings_.resize(start + text.size());
    text.copy(document_.strings_.data() + start, text.size());
    return kept_since(start);
  }
  std::string_view kept_since(std::size_t start) const {
    return {document_.strings_.data() + start, document_.strings_.size() - start};
  }

  std::size_t byte() const {
    return skipped_ + static_cast<std::size_t>(std::max<XML_Index>(XML_GetCurrentByteIndex(expat_.get()), 0));
  }

  Document& document_;
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> expat_{nullptr, XML_ParserFree};
  std::size_t skipped_ = 0;
  Vector<Open> open_;
  Vector<Binding> bindings_;
  std::map<std::string_view, bool, std::less<>, ArenaAllocator<std::pair<const std::string_view, bool>>> is_foreign_;
};

Document::Document(std::string_view text, const Vocabulary& vocabulary) : text_(text), vocabulary_(vocabulary) {
  Parser(*this).parse();
}

std::optional<std::string_view> Document::written_attribute(const Element& element, std::string_view name) const {
  for (const Attribute& given : std::span(attributes_).subspan(element.first_attribute, element.attribute_count)) {
    if (given.name == name) return given.value;
  }
  return std::nullopt;
}

std::optional<std::string_view> Document::attribute(const Element& element, std::string_view name) const {
  const std::optional<std::string_view> value = written_attribute(element, name);
  return value ? std::optional(trimmed(*value)) : std::nullopt;
}

void Document::refuse_for(const Element& element, const Error& error) const {
  refuse(element, error.what(), error.hint(), io::as_input_fault(error, Fault::invalid_text));
}

void Document::refuse_at(std::size_t byte, std::string_view cause, std::string hint, Fault fault) const {
  const std::string_view before = text_.substr(0, byte);
  const std::string_view on_line = before.substr(before.find_last_of("\r\n") + 1);
  const auto line = std::max(std::ranges::count(before, '\n'), std::ranges::count(before, '\r')) + 1;
  const auto column = std::ranges::count_if(on_line, [](unsigned char c) { return (c & 0xC0) != 0x80; }) + 1;
  throw Error(fault, concat("invalid ", vocabulary_.format, " at line ", line, ", column ", column, ": ", cause),
              std::move(hint));
}

std::string_view trimmed(std::string_view text) {
  const auto is_space = [](char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; };
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string quoted(const Element& element) { return io::excerpt(element.name); }

}  // namespace spatial::xml
