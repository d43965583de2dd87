// The growing text of a writer.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "io/io.h"
#include "io/number.h"

namespace spatial::io {

// For the formats that have no way to write an empty member.
void for_each_non_empty(const auto& parts, const auto& visit) {
  for (const Part part : parts) {
    poll_interrupt();
    if (!part.is_empty()) visit(part);
  }
}

class TextWriter {
 public:
  // Starts with about the room that `geometry` needs.
  TextWriter(const Given& geometry, Decimals decimals);

  // Appends characters, strings and doubles.
  template <class... Pieces>
  void write(const Pieces&... pieces) {
    (append(pieces), ...);
  }

  // Calls write_item() for each item, with the separator between them.
  void join(const auto& items, char separator, const auto& write_item) {
    bool is_first = true;
    for (const auto& item : items) {
      poll_interrupt();
      if (!std::exchange(is_first, false)) append(separator);
      write_item(item);
    }
  }
  void join_non_empty(const auto& parts, char separator, const auto& write_part) {
    bool is_first = true;
    for_each_non_empty(parts, [&](const Part& part) {
      if (!std::exchange(is_first, false)) append(separator);
      write_part(part);
    });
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
