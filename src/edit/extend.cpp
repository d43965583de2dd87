#include "edit/extend.h"

#include "geometry/builder.h"
#include "geometry/loan.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// The two must differ in X or Y.
Vertex past(const Vertex& from, const Vertex& to, double distance) {
  if (distance == 0) return to;
  const double length = norm(to.xy - from.xy);
  const auto go_on = [&](double start, double end) { return end + (end - start) / length * distance; };
  const Vertex beyond{{go_on(from.xy.x, to.xy.x), go_on(from.xy.y, to.xy.y)}, go_on(from.z, to.z), go_on(from.m, to.m)};
  if (!std::isfinite(length) || !is_finite(beyond.xy)) {
    fail(Fault::out_of_range, "the point at a distance of ", distance, " past (", to.xy, ") is out of range");
  }
  return beyond;
}

}  // namespace

std::optional<Value> project_past(const Geometry& from, const Geometry& to, double distance) {
  const std::optional<Vertex> start = vertex_of(from, "the first geometry");
  const std::optional<Vertex> end = vertex_of(to, "the second geometry");
  require_finite(from);
  require_finite(to);
  require_finite(distance, "the distance");
  if (!start || !end) return std::nullopt;
  const Frame frame = from.frame().with_ordinates(from.has_z() && to.has_z(), from.has_m() && to.has_m());
  return make_point(frame, start->xy == end->xy ? *end : past(*start, *end, distance));
}

std::optional<Value> extend(const Geometry& line, double forward, double backward) {
  require_type(line, Type::line_string, "the geometry");
  require_finite(line);
  for (const double distance : {forward, backward}) {
    require_finite(distance, "a distance");
    require_not_negative(distance, "a distance");
  }
  if (line.is_empty()) return std::nullopt;
  const std::span<const XY> xy = line.xy();
  const Index last = line.vertex_count() - 1;
  Index second = 1;
  while (second <= last && xy[second] == xy.front()) ++second;
  if (second > last) return unchanged(line);
  Index last_but_one = last - 1;
  while (xy[last_but_one] == xy.back()) --last_but_one;

  const std::size_t before = backward > 0 ? 1 : 0;
  FixedBuilder builder(line.frame(), Type::line_string, before + xy.size() + (forward > 0 ? 1 : 0));
  if (backward > 0) builder.set(0, past(line.vertex(second), line.vertex(0), backward));
  builder.set(before, line.path(0));
  if (forward > 0) builder.set(before + xy.size(), past(line.vertex(last_but_one), line.vertex(last), forward));
  return Value(builder.finish());
}

}  // namespace spatial
