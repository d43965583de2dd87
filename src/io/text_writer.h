// The growing text of a writer.
#pragma once

#include <algorithm>
#include <array>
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

inline std::array<double, 3> xyz_of(const Vertex& vertex) { return {vertex.xy.x, vertex.xy.y, vertex.z}; }
inline std::array<double, 3> yxz_of(const Vertex& vertex) { return {vertex.xy.y, vertex.xy.x, vertex.z}; }
inline std::size_t xyz_count(const Given& geometry) { return geometry.has_z() ? 3 : 2; }

class TextWriter {
 public:
  // Starts with about the room that `geometry` needs.
  TextWriter(const Given& geometry, Decimals decimals);
  TextWriter(const TextWriter&) = delete;
  TextWriter& operator=(const TextWriter&) = delete;

  // Appends characters, strings and doubles.
  template <class... Pieces>
  void write(const Pieces&... pieces) {
    char* next = room_for((longest(pieces) + ...));
    ((next = put(next, pieces)), ...);
    next_ = next;
  }

  // Appends `count` positions. ordinates_of(n) gives an array that starts with those of each.
  void write_positions(Index count, const PositionStyle& style, const auto& ordinates_of) {
    if (count == 0) return;
    using Position = decltype(ordinates_of(0));
    std::array<double, ordinates_in_batch + std::tuple_size_v<Position>> batch;
    for (Index n = 0; n < count;) {
      poll_interrupt();
      std::size_t size = 0;
      for (; n < count && size + style.ordinate_count <= ordinates_in_batch; ++n, size += style.ordinate_count) {
        format::store(reinterpret_cast<std::byte*>(&batch[size]), ordinates_of(n));
      }
      next_ = io::write_positions(room_for(size * max_ordinate_length), {batch.data(), size}, style, decimals_);
    }
    next_ -= style.between_positions.size();
  }

  // Calls write_item() for each item, with the separator between them.
  void join(const auto& items, char separator, const auto& write_item) {
    bool is_first = true;
    for (const auto& item : items) {
      poll_interrupt();
      if (!std::exchange(is_first, false)) write(separator);
      write_item(item);
    }
  }
  void join_non_empty(const auto& parts, char separator, const auto& write_part) {
    bool is_first = true;
    for_each_non_empty(parts, [&](const Part& part) {
      if (!std::exchange(is_first, false)) write(separator);
      write_part(part);
    });
  }

  std::string finish() {
    text_.erase(used());
    return std::move(text_);
  }

 private:
  static std::size_t longest(char /*character*/) { return 1; }
  static std::size_t longest(std::string_view text) { return text.size(); }
  static std::size_t longest(double /*number*/) { return max_number_length; }

  static char* put(char* to, char character) {
    *to = character;
    return to + 1;
  }
  static char* put(char* to, std::string_view text) { return std::copy_n(text.data(), text.size(), to); }
  char* put(char* to, double number) const { return write_number(to, number, decimals_); }

  std::size_t used() const { return static_cast<std::size_t>(next_ - text_.data()); }
  char* room_for(std::size_t size) {
    if (static_cast<std::size_t>(end_ - next_) < size) [[unlikely]] {
      grow(used() + size);
    }
    return next_;
  }
  void grow(std::size_t size);

  std::string text_;
  char* next_;
  char* end_;
  Decimals decimals_;
};

}  // namespace spatial::io
