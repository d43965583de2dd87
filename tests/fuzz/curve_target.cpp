// Values as given: their plain form, and the closed forms against it.
#include <cmath>

#include "curve/curve.h"
#include "decoder.h"
#include "distance/distance.h"
#include "edit/edit.h"
#include "geometry/identity.h"
#include "targets.h"
#include "validity/validity.h"

namespace spatial::fuzz {
namespace {

void check_distance(const Given& a, const Given& b) {
  const std::optional<double> found = curve::distance(a, b);
  check(found.has_value() == (!a.is_empty() && !b.is_empty()), "only an empty value has no distance");
  if (!found) return;
  check(*found >= least_distance(widen(a.box()), widen(b.box())), "a distance is no less than that of the boxes");
  check(curve::is_within_distance(a, b, *found), "a value is within its distance");

  // A chord strays by under a hundredth of the arc's size, and its vertices are rounded.
  Box both = exact_box(a);
  both.add(exact_box(b));
  const double reach = std::max(magnitude(both.low), magnitude(both.high));
  if (reach > 1e300 || reach < 1e-290) return;
  const double slack = (both.width() + both.height()) * 0.02 + reach * 0x1p-48;
  check(std::abs(*found - distance(plain(a), plain(b)).value()) <= slack, "a distance is near that of the chords");
}

}  // namespace

void check_gate(const Given& value) {
  const Value form = plain(value);
  check(form.box() == value.box(), "the plain form has the stored box");
  check(form.dimension() == value.dimension(), "the plain form has the same dimension");
  check(form.is_finite() == value.is_finite(), "the plain form is finite if the value is");
  check(first_malformation(value).has_value() == value.is_malformed(), "a malformed value has a reason");
  check(is_identical(reverse(reverse(value)), value), "reversing twice changes nothing");
}

void fuzz_curve(std::string_view input) {
  Decoder decoder(input);
  const GivenValue a = decoder.given();
  const GivenValue b = decoder.one_in(2) ? decoder.given() : decoder.geometry();
  note("a", a);
  note("b", b);
  check_gate(a);
  check_distance(a, b);
  check(curve::length(a) >= 0 && curve::perimeter(a) >= 0, "a length is a number");
  const auto area = unless_refused({Fault::out_of_range}, [&] { return curve::area(a); });
  check(!area || !std::isnan(*area), "an area is a number");

  const Value chords =
      curve::to_chords(a, {4, curve::Fineness::Measure::chords_per_quarter, curve::Fineness::Spacing::even});
  check(chords.is_finite(), "chords are finite");
  check(!curve::to_arcs(chords).is_malformed(), "found arcs join up");
}

}  // namespace spatial::fuzz
