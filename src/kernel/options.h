// Options written as words: "quad_segs=4 endcap=flat".
#pragma once

#include <initializer_list>
#include <string_view>

#include "kernel/error.h"
#include "kernel/memory.h"
#include "kernel/text.h"

namespace spatial {

// Names and values match in any letter case. Each refusal names the option.
struct Option {
  std::string_view name;
  std::string_view value;

  bool is(std::string_view candidate) const { return equals_ignoring_case(name, candidate); }

  double number() const;

  template <class T>
  T choose(std::initializer_list<std::pair<std::string_view, T>> choices) const {
    std::string known;
    for (const auto& [word, choice] : choices) {
      if (equals_ignoring_case(value, word)) return choice;
      known += concat(known.empty() ? "" : ", ", word);
    }
    refuse("option \"", name, "\" cannot be \"", value, "\": it is one of ", known);
  }

  [[noreturn]] void refuse_unknown(std::string_view known) const {
    refuse("unknown option \"", name, "\": the options are ", known);
  }
};

// Spaces, commas or semicolons part the options.
Vector<Option> parse_options(std::string_view text);

}  // namespace spatial
