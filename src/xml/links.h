// Links within a document: xlink:href="#name" stands for the element whose id is that name.
#pragma once

#include <cstddef>
#include <string_view>
#include <utility>

#include "xml/document.h"

namespace spatial::xml {

// Each link that is followed is charged the size of its target, against an allowance in proportion to the document's.
// So reading through links takes linear time, however they are nested.
class Links {
 public:
  explicit Links(const Document& document);

  // Null if the element is no link, or has children, which are then a copy of its target. Refuses a link that leaves
  // the document, has not exactly one target, or goes past the allowance.
  const Element* target_of(const Element& element);

  // Marks an element as being read, while this lives. Refuses one that is already, and a depth past max_depth.
  class Visit {
   public:
    Visit(Links& links, const Element& element);
    ~Visit();
    Visit(const Visit&) = delete;
    Visit& operator=(const Visit&) = delete;

   private:
    Links& links_;
    std::size_t number_;
  };

 private:
  using Named = std::pair<std::string_view, const Element*>;

  const Element& find(const Element& link, std::string_view id);

  const Document& document_;
  std::size_t allowance_;
  Vector<Named> by_id_;  // Made for the first link.
  Vector<bool> is_open_;
  std::size_t depth_ = 0;
};

}  // namespace spatial::xml
