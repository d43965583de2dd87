// The two crossings between C++ and the server. The server reports errors by longjmp, which skips destructors, and it
// cannot survive an exception. So:
//
//   - whatever the server calls, and might throw, runs inside enter();
//   - within that, a server call that might raise an error runs inside call_server().
#pragma once

#include "pg/bridge/server.h"

namespace spatial::pg {

// A server error on its way out through C++ frames. Never swallow it: enter() must raise it again.
struct ServerError {
  ErrorData* data;
};

namespace detail {
void run_guarded(void (*run)(void*), void* closure);
void capture_exception() noexcept;
[[noreturn]] void raise_captured();
}  // namespace detail

// Runs `work`, turning a server error into a ServerError. `work` must not throw or hold anything with a destructor.
template <class Work>
auto call_server(Work work) {
  if constexpr (std::is_void_v<decltype(work())>) {
    detail::run_guarded([](void* closure) { (*static_cast<Work*>(closure))(); }, &work);
  } else {
    decltype(work()) result{};
    call_server([&] { result = work(); });
    return result;
  }
}

// Runs `work`, turning any exception into a server error with the right SQLSTATE.
template <class Work>
auto enter(Work&& work) -> decltype(work()) {
  try {
    return work();
  } catch (...) {
    detail::capture_exception();
  }
  detail::raise_captured();
}

// palloc that throws instead of jumping.
std::byte* allocate(std::size_t size, MemoryContext context = CurrentMemoryContext);

// An object that is destroyed when `context` is reset, for fn_extra or an aggregate's state.
template <class T, class... Arguments>
T& make_in_context(MemoryContext context, Arguments&&... arguments) {
  struct Owned {
    T object;
    MemoryContextCallback on_reset{};
  };
  static_assert(alignof(Owned) <= MAXIMUM_ALIGNOF);
  auto* owned = new (allocate(sizeof(Owned), context)) Owned{T(std::forward<Arguments>(arguments)...)};
  owned->on_reset.func = [](void* self) { static_cast<Owned*>(self)->~Owned(); };
  owned->on_reset.arg = owned;
  MemoryContextRegisterResetCallback(context, &owned->on_reset);
  return owned->object;
}

// Makes the engine's long loops answer to cancel and statement_timeout.
void install_interrupt_hook();

}  // namespace spatial::pg
