// Lets the host cancel long work. Every loop whose length the input decides calls poll_interrupt().
#pragma once

#include <csignal>

namespace spatial {

struct InterruptHook {
  static constexpr std::sig_atomic_t never = 0;

  const volatile std::sig_atomic_t* pending = &never;
  // Called while *pending is set. Throws to cancel the work, or returns to let it go on.
  void (*handle)() = nullptr;
};

inline InterruptHook interrupt_hook;

// Costs one load and a branch, so it suits inner loops.
inline void poll_interrupt() {
  if (*interrupt_hook.pending != 0) [[unlikely]] {
    interrupt_hook.handle();
  }
}

}  // namespace spatial
