// Numbers strings in the order that they first appear.
#pragma once

#include <cstdint>
#include <functional>
#include <memory_resource>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "kernel/sequence.h"

namespace spatial {

// A hash table with linear probing. The words lie end to end in one string, so a new one allocates nothing of its own.
class Dictionary {
 public:
  explicit Dictionary(std::pmr::memory_resource* memory) : text_(memory), ends_(memory), slots_(memory) {}
  Dictionary(const Dictionary&) = delete;
  Dictionary& operator=(const Dictionary&) = delete;

  Index number_of(std::string_view wanted) {
    if (2 * ends_.size() >= slots_.size()) grow();
    const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(wanted));
    Slot& slot = find(hash, [&](const Slot& full) { return full.hash == hash && word(full.number) == wanted; });
    if (slot.number == no_index) {
      text_ += wanted;
      ends_.push_back(text_.size());
      slot = {hash, size() - 1};
    }
    return slot.number;
  }

  Index size() const { return static_cast<Index>(ends_.size()); }
  auto words() const {
    return Sequence(0, size(), [this](Index n) { return word(n); });
  }
  std::size_t byte_count() const { return text_.size(); }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Index number = no_index;
  };

  std::string_view word(Index n) const { return {text_.data() + (n == 0 ? 0 : ends_[n - 1]), text_.data() + ends_[n]}; }

  // The first slot that matches or is empty. Their count is a power of two, and at most half are full.
  Slot& find(std::uint32_t hash, const auto& matches) {
    for (std::size_t n = hash;; ++n) {
      Slot& slot = slots_[n & (slots_.size() - 1)];
      if (slot.number == no_index || matches(slot)) return slot;
    }
  }

  void grow() {
    constexpr std::size_t fewest_slots = 16;
    std::pmr::vector<Slot> old(slots_.empty() ? fewest_slots : 2 * slots_.size(), slots_.get_allocator());
    old.swap(slots_);
    for (const Slot& slot : old) {
      if (slot.number != no_index) find(slot.hash, [](const Slot& /*full*/) { return false; }) = slot;
    }
  }

  std::pmr::string text_;
  std::pmr::vector<std::size_t> ends_;
  std::pmr::vector<Slot> slots_;
};

}  // namespace spatial
