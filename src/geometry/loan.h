// Lets an operation that has nothing to change give back its input without copying it.
#pragma once

#include <cstddef>
#include <utility>

#include "geometry/value.h"

namespace spatial {

// A caller's promise that a value's bytes outlast all the values that are made from the current ValueSource while the
// loan lives.
class Loan {
 public:
  explicit Loan(const Given& lent) : bytes_(lent.bytes().data()), outer_(std::exchange(current_, this)) {}
  Loan(const Loan&) = delete;
  Loan& operator=(const Loan&) = delete;
  ~Loan() { current_ = outer_; }

  static bool covers(const Given& value) {
    return current_ != nullptr && current_->bytes_ == value.bytes().data() &&
           current_->source_ == &ValueSource::current();
  }

  // Gives the lent bytes, which nobody may write to.
  static const BlockSource blocks;

 private:
  static inline const Loan* current_ = nullptr;

  const std::byte* bytes_;
  const BlockSource* source_ = &ValueSource::current();
  const Loan* outer_;
};

inline constexpr BlockSource Loan::blocks{[](std::size_t /*size*/) { return const_cast<std::byte*>(current_->bytes_); },
                                          [](std::byte* /*block*/, std::size_t /*size*/) noexcept {}};

// A value equal to `value`: its very bytes if they are on loan, or else a copy.
inline GivenValue unchanged(const Given& value) {
  return Loan::covers(value) ? GivenValue(Block(value.bytes().size(), Loan::blocks)) : GivenValue::copy_of(value);
}
inline Value unchanged(const Geometry& value) {
  return Loan::covers(value) ? Value(Block(value.bytes().size(), Loan::blocks)) : Value::copy_of(value);
}

}  // namespace spatial
