#include "pg/planner/histogram.h"

#include "extent/extent.h"
#include "kernel/interrupt.h"
#include "kernel/sphere.h"

namespace spatial::pg {
namespace {

constexpr std::size_t bound_count = 4;

// Low X, low Y, high X or high Y, kept so far from infinity that sums and differences fit a float.
double bound(const Footprint& footprint, std::size_t n) {
  constexpr float farthest = 1e37F;
  return std::clamp(n < 2 ? footprint.box.low[n] : footprint.box.high[n - 2], -farthest, farthest);
}

std::size_t most_varied_bound(std::span<const Footprint> footprints) {
  std::array<Range, bound_count> ranges;
  for (const Footprint& footprint : footprints) {
    poll_interrupt();
    for (std::size_t n = 0; n < bound_count; ++n) ranges[n].add(bound(footprint, n));
  }
  const auto is_shorter = [](Range a, Range b) { return a.length() < b.length(); };
  return std::max_element(ranges.begin(), ranges.end(), is_shorter) - ranges.begin();
}

// Cutting by bounds, not centres, parts large boxes from small ones as well as far ones from near.
void divide(std::span<Footprint> footprints, std::size_t parts, double share_of_each, Vector<Bucket>& buckets) {
  if (parts == 1) {
    buckets.push_back(Bucket::of(footprints, share_of_each * static_cast<double>(footprints.size())));
    return;
  }
  const std::size_t by = most_varied_bound(footprints);
  const std::size_t cut = footprints.size() * (parts / 2) / parts;
  std::nth_element(footprints.begin(), footprints.begin() + static_cast<std::ptrdiff_t>(cut), footprints.end(),
                   [&](const Footprint& a, const Footprint& b) { return bound(a, by) < bound(b, by); });
  divide(footprints.first(cut), parts / 2, share_of_each, buckets);
  divide(footprints.subspan(cut), parts - parts / 2, share_of_each, buckets);
}

// The chance that the sum of two numbers is below `x`, each drawn evenly from a range of that length around 0.
double chance_below(double x, double longer, double shorter) {
  if (x > 0) return 1 - chance_below(-x, longer, shorter);
  const double past_least = x + (longer + shorter) / 2;
  if (past_least <= 0) return 0;
  return past_least < shorter ? past_least * past_least / (2 * longer * shorter) : 0.5 + x / longer;
}

// The chance that two boxes come within `radius` of each other along one axis, if the middles are `offset` apart.
double chance_of_overlap(const Bucket::Axis& a, const Bucket::Axis& b, double offset, double radius) {
  const double reach = (double{a.size} + b.size) / 2 + radius;
  const double play = (double{a.spread} + b.spread) / 2;
  if (offset - play > reach) return 0;
  if (offset + play <= reach) return 1;
  const auto [shorter, longer] = std::minmax(a.spread, b.spread);
  return chance_below(reach - offset, longer, shorter) - chance_below(-reach - offset, longer, shorter);
}

// Of the pairs whose boxes overlap along one axis, the part that also answers the question there.
double part_answering(const Question& question, const Bucket& a, const Bucket& b, std::size_t axis, double radius) {
  const double size_a = a.axes[axis].size;
  const double size_b = b.axes[axis].size;
  const double whole = size_a + size_b + 2 * radius;
  if (whole == 0 || std::isinf(whole)) return 1;
  const double solid_a = question.needs_contact ? size_a * a.solidity : size_a;
  const double solid_b = question.needs_contact ? size_b * b.solidity : size_b;
  switch (question.boxes) {
    case BoxRelation::contains: return solid_a / whole;
    case BoxRelation::within: return solid_b / whole;
    case BoxRelation::same: return 0;
    default: return (solid_a + solid_b + 2 * radius) / whole;
  }
}

double chance_along(const Question& question, const Bucket& a, const Bucket& b, std::size_t axis) {
  const double offset = std::abs(double{a.axes[axis].middle} - b.axes[axis].middle);
  const double overlap = chance_of_overlap(a.axes[axis], b.axes[axis], offset, question.radius);
  return overlap > 0 ? overlap * part_answering(question, a, b, axis, question.radius) : 0;
}

// How many degrees of longitude the radius spans where the two meet, which is within the one of fewer latitudes.
double radius_along_parallel(double radius, const Bucket::Axis& a, const Bucket::Axis& b) {
  if (radius == 0) return 0;
  const double latitude = std::abs(a.spread + a.size < b.spread + b.size ? a.middle : b.middle);
  return latitude + radius >= 90 ? 180 : radius / std::cos(latitude * radians_per_degree);
}

// Longitudes can meet either way round.
double chance_along_parallels(const Question& question, const Bucket& a, const Bucket& b) {
  const double radius = radius_along_parallel(question.radius, a.axes[1], b.axes[1]);
  const double offset = std::abs(double{a.axes[0].middle} - b.axes[0].middle);
  double overlap = 0;
  for (const double turn : {-360, 0, 360}) {
    overlap += chance_of_overlap(a.axes[0], b.axes[0], std::abs(offset + turn), radius);
  }
  return overlap > 0 ? std::min(overlap, 1.0) * part_answering(question, a, b, 0, radius) : 0;
}

}  // namespace

Bucket Bucket::of(std::span<const Footprint> footprints, double share) {
  const auto count = static_cast<double>(footprints.size());
  Bucket bucket;
  bucket.share = static_cast<float>(share);
  for (std::size_t axis = 0; axis < 2; ++axis) {
    Range centres;
    double sizes = 0;
    for (const Footprint& footprint : footprints) {
      const Range side{bound(footprint, axis), bound(footprint, axis + 2)};
      centres.add(side.middle());
      sizes += side.length();
    }
    bucket.axes[axis] = {static_cast<float>(centres.middle()), static_cast<float>(centres.length()),
                         static_cast<float>(sizes / count)};
  }
  double fills = 0;
  for (const Footprint& footprint : footprints) fills += footprint.fill;
  bucket.solidity = static_cast<float>(std::sqrt(fills / count));
  return bucket;
}

Vector<Bucket> make_buckets(std::span<Footprint> sample, std::size_t row_count, std::size_t most) {
  Vector<Bucket> buckets;
  if (!sample.empty()) divide(sample, std::min(most, sample.size()), 1 / static_cast<double>(row_count), buckets);
  return buckets;
}

double chance(const Question& question, std::span<const Bucket> a, std::span<const Bucket> b) {
  double sum = 0;
  for (const Bucket& first : a) {
    for (const Bucket& second : b) {
      const double along_y = chance_along(question, first, second, 1);
      if (along_y == 0) continue;
      const double along_x = question.is_on_globe ? chance_along_parallels(question, first, second)
                                                  : chance_along(question, first, second, 0);
      sum += double{first.share} * second.share * along_x * along_y;
    }
  }
  return sum;
}

}  // namespace spatial::pg
