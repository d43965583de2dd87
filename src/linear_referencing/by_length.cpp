#include <numeric>
#include <ranges>

#include "distance/distance.h"
#include "geometry/segment_index.h"
#include "kernel/separation.h"
#include "kernel/small_vector.h"
#include "linear_referencing/linear_referencing.h"
#include "linear_referencing/pieces.h"

namespace spatial {
namespace {

// The share of the whole length that lies before each vertex. Lines of no length share it out by vertex.
class Stations {
 public:
  explicit Stations(const Geometry& lines, Metric metric = Metric::planar, const Ruler* ruler = nullptr)
      : lines_(lines), ruler_(ruler) {
    require_finite(lines);
    const bool in_space = metric == Metric::spatial && lines.has_z();
    if (in_space) require_finite(lines.z(), 'Z');
    const double scale = ruler != nullptr ? 1 : std::min(working_scale(lines), 1.0);
    const std::span<const XY> xy = lines.xy();
    const std::span<const double> z = lines.z();
    if (ruler == nullptr && !in_space) {
      add_up([=](Index n) { return norm(xy[n] * scale - xy[n - 1] * scale); });
    } else {
      add_up([=](Index n) {
        const double step =
            ruler != nullptr ? ruler->length({xy[n - 1], xy[n]}) : norm(xy[n] * scale - xy[n - 1] * scale);
        return in_space ? norm({step, z[n] * scale - z[n - 1] * scale}) : step;
      });
    }
    const double total = lengths_.empty() ? 0 : lengths_.back();
    if (total == infinity) fail(Fault::out_of_range, "the length of the line is out of range");
    if (total == 0) std::iota(lengths_.begin(), lengths_.end(), 0.0);
  }

  double operator[](Index vertex) const { return lengths_[vertex] / lengths_.back(); }

  // The first place with that share. Where one part ends and the next starts, that is the end.
  Vertex place(double share) const {
    const auto parts = std::views::iota(Index{0}, lines_.path_count() - 1);
    const auto ends_sooner = [&](Index n) { return share == 1 || (*this)[lines_.path(n).end_vertex() - 1] < share; };
    return place(lines_.path(static_cast<Index>(std::ranges::partition_point(parts, ends_sooner) - parts.begin())),
                 share);
  }

  // The first place on `path` with that share, which must be within its own. Its end has the share 1.
  Vertex place(const Path& path, double share) const {
    if (share == 1) return path.vertex(path.size() - 1);
    const double total = lengths_.back();
    const auto found =
        std::partition_point(lengths_.begin() + path.begin_vertex(), lengths_.begin() + path.end_vertex(),
                             [&](double length) { return length / total < share; });
    const auto n = static_cast<Index>(found - lengths_.begin());
    if ((*this)[n] == share || n == path.begin_vertex()) return lines_.vertex(n);
    // Lengths are more often round numbers than their shares are.
    const double fraction = std::clamp(fraction_between(lengths_[n - 1], lengths_[n], share * total), 0.0, 1.0);
    Vertex vertex = interpolate(lines_.vertex(n - 1), lines_.vertex(n), fraction);
    if (ruler_ != nullptr) vertex.xy = ruler_->point_at({lines_.xy()[n - 1], lines_.xy()[n]}, fraction);
    return vertex;
  }

  // The vertices of `path` that a piece passes between its cuts. A line can stand still at a cut, and that pause goes
  // to the piece after it.
  Path inner_vertices(const Path& path, double low, double high) const {
    const auto first_not = [&](Index from, auto holds) {
      const auto vertices = std::views::iota(from, path.end_vertex() - 1);
      return from + static_cast<Index>(std::ranges::partition_point(vertices, holds) - vertices.begin());
    };
    const Index begin =
        first_not(path.begin_vertex() + 1, [&](Index n) { return (*this)[n - 1] < low && (*this)[n] <= low; });
    return {lines_, begin, first_not(begin, [&](Index n) { return (*this)[n] < high || high == 1; })};
  }

 private:
  // Takes the length of the edge that ends at a vertex.
  template <class LengthTo>
  void add_up(LengthTo length_to) {
    const std::span<double> lengths = lengths_.extend(lines_.vertex_count());
    double total = 0;
    for (const Path path : lines_.paths()) {
      lengths[path.begin_vertex()] = total;
      for (Index n = path.begin_vertex() + 1, end = path.end_vertex(); n < end; ++n) {
        poll_interrupt();
        lengths[n] = total += length_to(n);
      }
    }
  }

  const Geometry& lines_;
  const Ruler* ruler_;
  SmallVector<double, format::max_unindexed_vertices> lengths_;  // Up to each vertex, in any unit.
};

// A place on a line, as a fraction of the segment that starts at `vertex`.
struct Place {
  Index vertex = 0;
  double fraction = 0;
};

std::optional<Place> nearest_place(const Geometry& line, const Geometry& point) {
  require_lines(line);
  require_type(point, Type::point, "the point");
  require_finite(line);
  require_finite(point);
  if (line.is_empty() || point.is_empty()) return std::nullopt;
  const XY p = point.xy().front();
  const PathSegment nearest = nearest_segment(SegmentIndex(line), p)->segment;
  return Place{nearest.vertex, nearest_fraction(p, nearest)};
}

}  // namespace

void require_lines(const Geometry& lines) {
  if (lines.type() == Type::line_string || lines.type() == Type::multi_line_string) return;
  refuse("the line must be a LineString or a MultiLineString, not a ", type_name(lines.type()));
}

Value point_at_fraction(const Geometry& line, double fraction, Metric metric, const Ruler* ruler) {
  require_lines(line);
  require_fraction(fraction, "the fraction");
  if (line.is_empty()) return make_empty(line.frame(), Type::point);
  return make_point(line.frame(), Stations(line, metric, ruler).place(fraction));
}

Value points_at_fractions(const Geometry& line, double step, const Ruler* ruler) {
  if (!(step > 0 && step <= 0.5) || line.is_empty()) return point_at_fraction(line, step, Metric::planar, ruler);
  require_lines(line);
  // A step that was meant to divide 1, and was only rounded, reaches the end.
  const double nearest_count = std::round(1 / step);
  const bool divides = std::abs(nearest_count * step - 1) <= 0x1p-50;
  const double count = divides ? nearest_count : std::floor(1 / step);
  require_room_for(count);

  const Stations stations(line, Metric::planar, ruler);
  Builder builder(line.frame());
  builder.begin(Type::multi_point);
  for (Index n = 1; n <= static_cast<Index>(count); ++n) {
    builder.add_atom(Type::point, stations.place(divides ? n / count : n * step));
  }
  builder.end();
  return builder.finish();
}

std::optional<double> fraction_nearest(const Geometry& line, const Geometry& point) {
  const std::optional<Place> place = nearest_place(line, point);
  if (!place) return std::nullopt;
  const Stations stations(line);
  return interpolate(stations[place->vertex], stations[place->vertex + 1], place->fraction);
}

std::optional<double> measure_nearest(const Geometry& line, const Geometry& point) {
  const std::optional<Place> place = nearest_place(line, point);
  if (!line.has_m()) throw Error(Fault::invalid_argument, "the line has no M", "ST_AddMeasure gives it some.");
  if (!place) return std::nullopt;
  require_finite(line.m(), 'M');
  return interpolate(line.m()[place->vertex], line.m()[place->vertex + 1], place->fraction);
}

std::optional<Value> line_substring(const Geometry& lines, double from, double to, const Ruler* ruler) {
  require_lines(lines);
  require_fraction(from, "the start fraction");
  require_fraction(to, "the end fraction");
  if (from > to) refuse("the start fraction ", from, " is above the end fraction ", to);
  if (lines.is_empty()) return std::nullopt;

  const Stations stations(lines, Metric::planar, ruler);
  Pieces pieces;
  for (const Path path : lines.paths()) {
    poll_interrupt();
    const double low = std::max(from, stations[path.begin_vertex()]);
    const double high = std::min(to, stations[path.end_vertex() - 1]);
    if (low > high) continue;
    pieces.add(stations.place(path, low));
    if (low < high) pieces.add(stations.inner_vertices(path, low, high));
    pieces.add(stations.place(path, high));
    pieces.end();
  }
  if (pieces.empty()) return make_empty(lines.frame(), lines.type());
  return lines.type() == Type::line_string ? pieces.first(lines.frame()) : pieces.all(lines.frame());
}

Value add_measures(const Geometry& lines, double start, double end) {
  require_lines(lines);
  require_finite(start, "the start measure");
  require_finite(end, "the end measure");
  const Stations stations(lines);
  Index n = 0;
  return map_vertices(lines, lines.frame().with_ordinates(lines.has_z(), true), [&](const Vertex& vertex) {
    return Vertex{vertex.xy, vertex.z, interpolate(start, end, stations[n++])};
  });
}

}  // namespace spatial
