#include "kernel/predicates.h"

#include "kernel/estimate.h"
#include "kernel/interrupt.h"

namespace spatial {
namespace {

// A difference that was not rounded, and whose products Rounded holds without loss.
bool multiplies_exactly(Rounded difference) {
  constexpr double safe_factor =
      0x1p400;  // The last digit of a product is then above 2^-906, and the first below 2^800.
  const double size = std::abs(difference.value);
  return difference.rest == 0 && size > 1 / safe_factor && size < safe_factor;
}

Contact collinear_contact(Segment s, Segment t) {
  const XY low = std::max(std::min(s.a, s.b), std::min(t.a, t.b));
  const XY high = std::min(std::max(s.a, s.b), std::max(t.a, t.b));
  if (high < low) return Contact::none;
  return low == high ? Contact::touch : Contact::overlap;
}

}  // namespace

// Compares the two products of the determinant. An Estimate cannot confirm a zero, so the usual ones are found first:
// by the signs of the factors, or by exact products where the differences were not rounded, as between nearby points.
int detail::cross_sign_exactly(Segment u, Segment v) {
  if (u.a == v.a && u.b == v.b) return 0;
  const int left_sign = compare(u.b.x, u.a.x) * compare(v.b.y, v.a.y);
  const int right_sign = compare(u.b.y, u.a.y) * compare(v.b.x, v.a.x);
  if (left_sign != right_sign || left_sign == 0) return compare(left_sign, right_sign);

  const Rounded ux = Rounded::sum(u.b.x, -u.a.x);
  const Rounded uy = Rounded::sum(u.b.y, -u.a.y);
  const Rounded vx = Rounded::sum(v.b.x, -v.a.x);
  const Rounded vy = Rounded::sum(v.b.y, -v.a.y);
  if (multiplies_exactly(ux) && multiplies_exactly(uy) && multiplies_exactly(vx) && multiplies_exactly(vy)) {
    const Rounded left = Rounded::product(ux.value, vy.value);
    const Rounded right = Rounded::product(uy.value, vx.value);
    return left.value != right.value ? compare(left.value, right.value) : compare(left.rest, right.rest);
  }
  if (u.a == v.b && u.b == v.a) return 0;
  return exact_sign([&]<class Number>() { return cross(Offset<Number>(u.a, u.b), Offset<Number>(v.a, v.b)); });
}

Contact contact(Segment s, Segment t) {
  const int t_start = orient(s.a, s.b, t.a);
  const int t_end = orient(s.a, s.b, t.b);
  if (t_start * t_end > 0) return Contact::none;
  const int s_start = orient(t.a, t.b, s.a);
  const int s_end = orient(t.a, t.b, s.b);
  if (s_start * s_end > 0) return Contact::none;
  if (t_start == 0 && t_end == 0 && s_start == 0 && s_end == 0) return collinear_contact(s, t);
  return t_start * t_end * s_start * s_end != 0 ? Contact::crossing : Contact::touch;
}

// The shoelace formula, about the first vertex.
int ring_orientation(std::span<const XY> ring) {
  double area = 0;
  double size = 0;
  for (std::size_t i = 2; i < ring.size(); ++i) {
    const XY u = ring[i - 1] - ring[0];
    const XY v = ring[i] - ring[0];
    area += cross(u, v);
    size += std::abs(u.x * v.y) + std::abs(u.y * v.x);
  }
  // A product is rounded at most four times, and once more by each addition. Each rounding is charged twice over.
  constexpr double rounding_error = 0x1p-52;
  constexpr double underflow_error = 0x1p-1022;
  const auto roundings = static_cast<double>(ring.size() + 4);
  if (std::abs(area) > roundings * (size * rounding_error + underflow_error)) return compare(area, 0);
  return exact_sign([&]<class Number>() {
    Number sum = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
      poll_interrupt();
      sum = sum + cross(Offset<Number>(ring[0], ring[i - 1]), Offset<Number>(ring[0], ring[i]));
    }
    return sum;
  });
}

int in_circle(XY a, XY b, XY c, XY d) {
  const XY u = a - d;
  const XY v = b - d;
  const XY w = c - d;
  const double determinant = dot(u, u) * cross(v, w) + dot(v, v) * cross(w, u) + dot(w, w) * cross(u, v);
  // Its 12 terms are each at most size^4, and each is rounded at most 11 times: 132 units of 2^-53, taken as 256.
  constexpr double rounding_error = 0x1p-45;
  constexpr double underflow_error = 0x1p-700;  // Ample up to a size of 1. Past that, the spare units cover it.
  constexpr double largest_size = 0x1p250;      // The terms cannot overflow.
  const double size = std::max({magnitude(u), magnitude(v), magnitude(w)});
  if (size < largest_size && std::abs(determinant) > size * size * size * size * rounding_error + underflow_error)
    return compare(determinant, 0);
  return exact_sign([&]<class Number>() {
    const Offset<Number> p(d, a);
    const Offset<Number> q(d, b);
    const Offset<Number> r(d, c);
    return dot(p, p) * cross(q, r) + dot(q, q) * cross(r, p) + dot(r, r) * cross(p, q);
  });
}

}  // namespace spatial
