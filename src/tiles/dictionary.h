// Numbers strings in the order that they first appear.
#pragma once

#include <memory_resource>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "kernel/coordinate.h"

namespace spatial {

class Dictionary {
 public:
  explicit Dictionary(std::pmr::memory_resource* memory) : numbers_(memory), words_(memory) {}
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

  std::pmr::unordered_map<std::pmr::string, Index, Hash, std::equal_to<>> numbers_;
  std::pmr::vector<std::string_view> words_;
  std::size_t byte_count_ = 0;
};

}  // namespace spatial
