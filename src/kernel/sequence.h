// Small aids for loops: numbered items, the bits of a mask, and visitors that may stop early.
#pragma once

#include <bit>
#include <cstdint>
#include <type_traits>

#include "kernel/coordinate.h"

namespace spatial {

// The items item(first) to item(last - 1), for a range-based for.
template <class Item>
class Sequence {
 public:
  struct Iterator {
    const Item* item;
    Index position;

    auto operator*() const { return (*item)(position); }
    void operator++() { ++position; }
    bool operator==(const Iterator& other) const { return position == other.position; }
  };

  Sequence(Index first, Index last, Item item) : first_(first), last_(last), item_(item) {}

  Iterator begin() const { return {&item_, first_}; }
  Iterator end() const { return {&item_, last_}; }
  Index size() const { return last_ - first_; }
  bool empty() const { return first_ == last_; }
  auto operator[](Index n) const { return item_(first_ + n); }

 private:
  Index first_;
  Index last_;
  Item item_;
};

// The positions of a mask's set bits, lowest first.
struct SetBits {
  std::uint64_t mask;

  SetBits begin() const { return *this; }
  static SetBits end() { return {0}; }
  Index operator*() const { return static_cast<Index>(std::countr_zero(mask)); }
  void operator++() { mask &= mask - 1; }
  friend bool operator==(SetBits, SetBits) = default;
};

// What a visitor tells the search that calls it, and what the search then tells its own caller.
enum class Flow : std::uint8_t { proceed, stop };

inline Flow stop_if(bool done) { return done ? Flow::stop : Flow::proceed; }

// Calls a visitor, which returns a Flow or nothing, and says whether it asked to stop.
template <class Visitor, class... Arguments>
bool stops(Visitor&& visit, const Arguments&... arguments) {
  if constexpr (std::is_void_v<decltype(visit(arguments...))>) {
    visit(arguments...);
    return false;
  } else {
    return visit(arguments...) == Flow::stop;
  }
}

}  // namespace spatial
