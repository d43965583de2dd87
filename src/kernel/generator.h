// A sequence whose items are made when they are asked for, by a coroutine: C++23's std::generator, cut down.
//
//   Generator<Value> corners(const Geometry& geometry) {
//     for (const XY p : geometry.xy()) {
//       const Value corner = make_point({}, {p});
//       co_yield corner;
//     }
//   }
//
// Nothing runs, and so nothing is refused, until the first item is asked for. Whatever the coroutine takes by reference
// must outlive the generator, and an item lasts until the next is asked for. Dropping a generator unwinds it.
//
// Yield a named object: GCC 12 destroys some temporaries in a co_yield twice.
#pragma once

#include <coroutine>
#include <cstddef>
#include <memory>
#include <utility>

#include "kernel/interrupt.h"
#include "kernel/memory.h"

namespace spatial {

template <class Item>
class [[nodiscard]] Generator {
 public:
  struct promise_type {
    const Item* item = nullptr;

    static void* operator new(std::size_t size) { return acquire_block(size); }
    static void operator delete(void* frame, std::size_t size) { release_block(static_cast<std::byte*>(frame), size); }

    Generator get_return_object() { return Generator(Coroutine::from_promise(*this)); }
    std::suspend_always initial_suspend() noexcept { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(const Item& next) noexcept {
      item = std::addressof(next);
      return {};
    }
    void return_void() noexcept { item = nullptr; }
    [[noreturn]] void unhandled_exception() { throw; }
  };

  struct Iterator {
    Generator* generator;
    const Item* item;

    const Item& operator*() const { return *item; }
    void operator++() { item = generator->next(); }
    bool operator==(std::nullptr_t) const { return item == nullptr; }
  };

  Generator(Generator&& other) noexcept : coroutine_(std::exchange(other.coroutine_, {})) {}
  ~Generator() {
    if (coroutine_) coroutine_.destroy();
  }

  // Null at the end. Polls for an interrupt. Do not ask again after the end or an exception.
  const Item* next() {
    poll_interrupt();
    coroutine_.resume();
    return coroutine_.promise().item;
  }

  Iterator begin() { return {this, next()}; }
  static std::nullptr_t end() { return nullptr; }

 private:
  using Coroutine = std::coroutine_handle<promise_type>;

  explicit Generator(Coroutine coroutine) : coroutine_(coroutine) {}

  Coroutine coroutine_;
};

}  // namespace spatial
