#include "arrangement/arc_runs.h"

namespace spatial::globe {
namespace {

Vector<ArcRuns::Run> whole_strands(const Strands& strands) {
  Vector<ArcRuns::Run> all;
  strands.for_each_strand([&](Index first, Index last) { all.push_back({first, last}); });
  return all;
}

Cuboid box_of_segment(const Strands& strands, Index segment) {
  return Cuboid::around_arc(strands.positions[segment].unit, strands.positions[segment + 1].unit);
}

}  // namespace

ArcRuns::ArcRuns(const Strands& strands) : ArcRuns(strands, whole_strands(strands)) {}

ArcRuns::ArcRuns(const Strands& strands, std::span<const Run> stretches)
    : strands_(&strands), tree_(gather_runs(stretches), HilbertMap::longitude_and_latitude) {}

Cuboid ArcRuns::box_of(const Strands& strands, const Run& run) {
  Cuboid box;
  for (Index segment = run.first; segment < run.last; ++segment) {
    poll_interrupt();
    box.add(box_of_segment(strands, segment));
  }
  return box;
}

std::span<const Cuboid> ArcRuns::gather_runs(std::span<const Run> stretches) {
  for (const Run& stretch : stretches) {
    for (Index first = stretch.first; first < stretch.last; first += longest_run) {
      runs_.push_back({first, std::min(first + longest_run, stretch.last), stretch.owner});
      boxes_.push_back(box_of(*strands_, runs_.back()));
    }
  }
  return boxes_;
}

bool ArcRuns::spans_plane(const Cuboid& box, XYZ normal) {
  // The normal is a rounded product of two unit vectors, and so is off by no more than 2^-49 an axis.
  constexpr double rounding = 0x1p-45;
  const XYZ slope{std::abs(normal.x), std::abs(normal.y), std::abs(normal.z)};
  return std::abs(dot(normal, box.centre())) <= dot(slope, (box.high - box.low) * 0.5) + rounding;
}

ArcRuns::NearSegments ArcRuns::segments_near(const Run& run, const Cuboid& box) const {
  NearSegments near;
  for (Index segment = run.first; segment < run.last; ++segment) {
    near.segments[near.count] = segment;
    near.boxes[near.count] = box_of_segment(*strands_, segment);
    if (near.boxes[near.count].intersects(box)) ++near.count;
  }
  return near;
}

bool ArcRuns::has_unchecked(const Run& run) const {
  const auto origins = std::span(strands_->origins).subspan(run.first, run.last - run.first);
  return std::any_of(origins.begin(), origins.end(), [](Origin origin) { return origin.is_unchecked; });
}

}  // namespace spatial::globe
