// Numbers strings in the order that they first appear.
#pragma once

#include <span>
#include <string>
#include <unordered_map>

#include "kernel/coordinate.h"
#include "kernel/memory.h"

namespace spatial {

class Dictionary {
 public:
  Dictionary() = default;
  Dictionary(const Dictionary&) = delete;
  Dictionary& operator=(const Dictionary&) = delete;

  Index number_of(std::string_view word) {
    if (const auto known = numbers_.find(word); known != numbers_.end()) return known->second;
    const auto added = numbers_.emplace(word, static_cast<Index>(words_.size())).first;
    words_.emplace_back(added->first);
    byte_count_ += word.size();
    return added->second;
  }

  std::span<const std::string_view> words() const { return words_; }
  std::size_t byte_count() const { return byte_count_; }

 private:
  struct Hash : std::hash<std::string_view> {
    using is_transparent = void;
  };

  std::unordered_map<std::string, Index, Hash, std::equal_to<>> numbers_;
  Vector<std::string_view> words_;
  std::size_t byte_count_ = 0;
};

}  // namespace spatial
