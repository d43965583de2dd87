// An XML document as a tree of elements, parsed by Expat. All its memory comes from the arena.
//
// It is read with one vocabulary in mind. A name comes without its prefix unless that is bound to a namespace outside
// the vocabulary, so a foreign name equals none of the vocabulary's. A prefix need not be bound at all, because
// fragments are often cut from under their declarations.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "kernel/error.h"
#include "kernel/interrupt.h"
#include "kernel/memory.h"

namespace spatial::xml {

// Room for collections nested as deep as a geometry's can be, at two elements a level. Code may recurse because of it.
constexpr std::size_t max_depth = 500;

struct Vocabulary {
  std::string_view format;                       // What errors call the text.
  std::span<const std::string_view> namespaces;  // How their URIs start, after "http://" or "https://".
};

struct Attribute {
  std::string_view name;
  std::string_view value;
};

// Elements lie in one array in the order of their start tags, so each is followed by its descendants.
struct Element {
  std::string_view name;
  std::string_view text{};  // Empty if it has children.
  std::size_t begin_byte = 0;
  std::size_t end_byte = 0;
  Index start_tag_size = 0;
  Index distance_to_parent = 0;
  Index descendant_count = 0;
  Index first_attribute = 0;
  Index attribute_count = 0;

  bool is_foreign() const { return name.find(':') != std::string_view::npos; }
  bool has_children() const { return descendant_count != 0; }
  const Element* parent() const { return distance_to_parent != 0 ? this - distance_to_parent : nullptr; }
  // Itself and its descendants.
  std::span<const Element> subtree() const { return {this, std::size_t{descendant_count} + 1}; }

  struct Children {
    const Element* next;
    const Element* last;

    Children begin() const { return *this; }
    const Element* end() const { return last; }
    const Element& operator*() const { return *next; }
    bool operator==(const Element* other) const { return next == other; }
    void operator++() {
      poll_interrupt();
      next += next->subtree().size();
    }
  };
  Children children() const { return {this + 1, this + subtree().size()}; }
};

class Document {
 public:
  // Refuses text that is not well formed, has a DTD, or nests deeper than max_depth. Keeps a view of the text.
  Document(std::string_view text, const Vocabulary& vocabulary);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  const Element& root() const { return elements_.front(); }
  std::size_t size() const { return text_.size(); }

  // The second leaves out the white space around the value.
  std::optional<std::string_view> written_attribute(const Element& element, std::string_view name) const;
  std::optional<std::string_view> attribute(const Element& element, std::string_view name) const;

  // These throw an Error that gives the line and column of the element.
  [[noreturn]] void refuse(const Element& element, std::string_view cause, std::string hint = {},
                           Fault fault = Fault::invalid_text) const {
    refuse_at(element.begin_byte, cause, std::move(hint), fault);
  }
  [[noreturn]] void refuse_for(const Element& element, const Error& error) const;

  // The result of `work`, whose errors lack a place and are given that of the element.
  auto blaming(const Element& element, const auto& work) const {
    try {
      return work();
    } catch (const Error& error) {
      refuse_for(element, error);
    }
  }

 private:
  class Parser;

  [[noreturn]] void refuse_at(std::size_t byte, std::string_view cause, std::string hint = {},
                              Fault fault = Fault::invalid_text) const;

  std::string_view text_;
  Vocabulary vocabulary_;
  Vector<char> strings_;
  Vector<Attribute> attributes_;
  Vector<Element> elements_;
};

// Without XML's white space at either end.
std::string_view trimmed(std::string_view text);

// The element's name in quotes, for a message.
std::string quoted(const Element& element);

}  // namespace spatial::xml
