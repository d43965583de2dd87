// Arithmetic without rounding: the last resort, when an Estimate cannot tell.
#pragma once

#include <memory>

namespace spatial {

// Any sum of products of finite doubles, as an integer of any size times a power of two. So it neither overflows nor
// underflows. Slow: each operation allocates.
class Exact {
 public:
  Exact(double value);

  int sign() const;

  friend Exact operator+(const Exact& a, const Exact& b);
  friend Exact operator-(const Exact& a, const Exact& b);
  friend Exact operator*(const Exact& a, const Exact& b);

  // The doubles nearest to a / b and to its square root, ties to even. `b` is not 0, and for the root a / b is not
  // negative. Past the range of doubles they are infinite.
  friend double nearest_quotient(const Exact& a, const Exact& b);
  friend double nearest_root_of_quotient(const Exact& a, const Exact& b);

 private:
  struct Number;
  explicit Exact(Number number);

  std::shared_ptr<const Number> number_;
};

}  // namespace spatial
