// The growing text of a writer.
#pragma once

#include <string>
#include <string_view>

#include "io/io.h"
#include "io/number.h"

namespace spatial::io {

inline bool has_vertices(const Part& part) { return !part.is_empty(); }

class TextWriter {
 public:
  // Starts with about the room that `geometry` needs.
  TextWriter(const Geometry& geometry, Decimals decimals);

  // Appends characters, strings and doubles.
  template <class... Pieces>
  void write(const Pieces&... pieces) {
    (append(pieces), ...);
  }

  // Calls write_item() for each item, or each that is wanted, with the separator between them.
  void join(const auto& items, char separator, const auto& write_item, const auto& is_wanted) {
    bool is_first = true;
    for (const auto& item : items) {
      poll_interrupt();
      if (!is_wanted(item)) continue;
      if (!is_first) append(separator);
      is_first = false;
      write_item(item);
    }
  }
  void join(const auto& items, char separator, const auto& write_item) {
    join(items, separator, write_item, [](const auto& /*item*/) { return true; });
  }

  std::string finish() {
    text_.resize(used_);
    return std::move(text_);
  }

 private:
  void append(char character) {
    *room_for(1) = character;
    ++used_;
  }
  void append(std::string_view text) { used_ += text.copy(room_for(text.size()), text.size()); }
  void append(double number) {
    char* start = room_for(max_number_length);
    used_ += static_cast<std::size_t>(write_number(start, number, decimals_) - start);
  }

  char* room_for(std::size_t size) {
    if (text_.size() - used_ < size) grow(used_ + size);
    return text_.data() + used_;
  }
  void grow(std::size_t size);

  std::string text_;
  std::size_t used_ = 0;
  Decimals decimals_;
};

}  // namespace spatial::io
