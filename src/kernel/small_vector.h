// A vector that holds its first few items within itself, so that a short one allocates nothing.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <span>
#include <type_traits>

#include "kernel/memory.h"

namespace spatial {

template <class T, std::size_t InlineCount>
class SmallVector {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  SmallVector() : begin_(inline_items()), end_(begin_), limit_(begin_ + InlineCount) {}
  explicit SmallVector(T only) : SmallVector() { *end_++ = only; }
  SmallVector(const SmallVector& other) : SmallVector() { append(other); }
  SmallVector& operator=(const SmallVector& other) {
    if (this == &other) return *this;
    end_ = begin_;
    append(other);
    return *this;
  }
  ~SmallVector() { release(); }

  T* data() { return begin_; }
  const T* data() const { return begin_; }
  T* begin() { return begin_; }
  T* end() { return end_; }
  const T* begin() const { return begin_; }
  const T* end() const { return end_; }
  std::size_t size() const { return static_cast<std::size_t>(end_ - begin_); }
  bool empty() const { return begin_ == end_; }

  T& operator[](std::size_t n) { return begin_[n]; }
  const T& operator[](std::size_t n) const { return begin_[n]; }
  T& back() { return end_[-1]; }
  const T& back() const { return end_[-1]; }

  void reserve(std::size_t count) {
    if (count > capacity()) reallocate(count);
  }
  void push_back(T item) { extend(1).front() = item; }
  void pop_back() { --end_; }

  // Adds `count` items for the caller to fill in.
  std::span<T> extend(std::size_t count) {
    if (count > static_cast<std::size_t>(limit_ - end_)) grow_by(count);
    end_ += count;
    return {end_ - count, count};
  }
  // The items must not be its own.
  void append(std::span<const T> items) { std::copy(items.begin(), items.end(), extend(items.size()).begin()); }
  void resize(std::size_t count) {
    if (count > size()) std::ranges::fill(extend(count - size()), T{});
    end_ = begin_ + count;
  }

 private:
  T* inline_items() { return reinterpret_cast<T*>(storage_.data()); }
  std::size_t capacity() const { return static_cast<std::size_t>(limit_ - begin_); }

  void release() noexcept {
    if (begin_ != inline_items()) release_block(reinterpret_cast<std::byte*>(begin_), capacity() * sizeof(T));
  }
  [[gnu::noinline]] void grow_by(std::size_t count) { reallocate(size() + std::max(size(), count)); }
  [[gnu::noinline]] void reallocate(std::size_t new_capacity) {
    T* items = reinterpret_cast<T*>(acquire_block(new_capacity * sizeof(T)));
    T* end = std::copy(begin_, end_, items);
    release();
    begin_ = items;
    end_ = end;
    limit_ = items + new_capacity;
  }

  T* begin_;
  T* end_;
  T* limit_;
  alignas(T) std::array<std::byte, InlineCount * sizeof(T)> storage_;
};

}  // namespace spatial
