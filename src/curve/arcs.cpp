// Finds the arcs that were cut into chords.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "curve/curve.h"
#include "curve/link.h"
#include "geometry/builder.h"
#include "geometry/loan.h"

namespace spatial::curve {
namespace {

// Any two chords lie on a circle, so it takes a third to show an arc.
constexpr Index fewest_chords = 3;

// What computing the vertices, or writing them with nine decimals, may have moved them by.
double noise_at(XY point, double chord) { return std::min(1e-8, chord * 1e-4) + magnitude(point) * 0x1p-48; }

// Whether the chord from p[2] to p[3] is the one from p[0] to p[1], mirrored in the bisector of the one between, and
// turns by more than noise but no more than an eighth of a circle.
bool continues_evenly(std::span<const XY, 4> p) {
  const XY before = p[1] - p[0];
  const XY after = p[3] - p[2];
  const double chord = norm(p[2] - p[1]);
  if (!std::isnormal(chord)) return false;
  const XY along = (p[2] - p[1]) * (1 / chord);
  const double noise = noise_at(p[3], chord);
  const double swerve = cross(along, after);
  return std::abs(norm(before) - chord) <= noise && std::abs(dot(before - after, along)) <= noise &&
         std::abs(cross(before, along) - swerve) <= noise && std::abs(swerve) > 4 * noise &&
         std::abs(swerve) <= dot(along, after) + 2 * noise;
}

// The vertices from `first` to `last` of a path: straight, or one arc.
struct CurvePiece {
  Index first = 0;
  Index last = 0;
  bool is_arc = false;
};

// The vertex halfway along. A full circle needs the point opposite its start, which an odd number of chords lacks.
Vertex middle_of(const Path& path, const CurvePiece& arc) {
  Vertex middle = path.vertex(arc.first + (arc.last - arc.first) / 2);
  const std::span<const XY> xy = path.xy().subspan(arc.first, arc.last - arc.first + 1);
  if (xy.front() != xy.back() || xy.size() % 2 == 1) return middle;
  if (const auto circle = CircularArc::through(xy.front(), xy[xy.size() / 3], xy[2 * xy.size() / 3])) {
    middle.xy = xy.front() + ((circle->start() - xy.front()) + circle->to_centre()) * 2;
  }
  return middle;
}

// Small errors can add up to a spiral, so the whole is tested too.
bool stays_on_circle(const Path& path, const CurvePiece& piece) {
  const std::span<const XY> xy = path.xy().subspan(piece.first, piece.last - piece.first + 1);
  const auto arc = CircularArc::through(xy.front(), middle_of(path, piece).xy, xy.back());
  const double chord = norm(xy[1] - xy[0]);
  return arc && std::all_of(xy.begin(), xy.end(), [&](XY p) {
           poll_interrupt();
           return std::abs(clearance(*arc, p)) <= 8 * noise_at(p, chord) + arc->radius() * 0x1p-48;
         });
}

// The last vertex of the even run that starts at `first`. It goes round no more than once.
Index end_of_run(std::span<const XY> xy, Index first) {
  Index last = first + 2;
  if (last + 1 >= xy.size()) return last;
  const XY u = xy[first + 1] - xy[first];
  const XY v = xy[first + 2] - xy[first + 1];
  const double most_chords = 2 * std::numbers::pi / std::abs(std::atan2(cross(u, v), dot(u, v)));
  while (last + 1 < xy.size() && continues_evenly(xy.subspan(last - 2).first<4>())) {
    poll_interrupt();
    if (xy[last + 1] == xy[first]) return last + 1;
    if (last + 1 - first > most_chords - 1e-3) break;
    ++last;
  }
  return last;
}

Vector<CurvePiece> find_pieces(const Path& path) {
  Vector<CurvePiece> pieces;
  for (Index first = 0; first + 1 < path.size();) {
    poll_interrupt();
    CurvePiece next{first, end_of_run(path.xy(), first), true};
    if (next.last - first < fewest_chords) {
      next = {first, first + 1, false};
    } else {
      next.is_arc = stays_on_circle(path, next);
    }
    if (!next.is_arc && !pieces.empty() && !pieces.back().is_arc) {
      pieces.back().last = next.last;
    } else {
      pieces.push_back(next);
    }
    first = next.last;
  }
  return pieces;
}

bool has_run(const Part& part) {
  for (const Path path : part.paths()) {
    const Vector<CurvePiece> pieces = find_pieces(path);
    if (std::any_of(pieces.begin(), pieces.end(), [](const CurvePiece& s) { return s.is_arc; })) return true;
  }
  return false;
}

void add_curve(Builder& builder, const Given& whole, const Path& path) {
  const Vector<CurvePiece> pieces = find_pieces(path);
  if (pieces.empty()) builder.add_atom(Type::line_string, path);
  if (pieces.size() > 1) builder.begin(Type::compound_curve);
  for (const CurvePiece& s : pieces) {
    if (s.is_arc) {
      builder.add_atom(Type::circular_string,
                       std::array{path.vertex(s.first), middle_of(path, s), path.vertex(s.last)});
    } else {
      builder.add_atom(Type::line_string, Path(whole, path.begin_vertex() + s.first, path.begin_vertex() + s.last + 1));
    }
  }
  if (pieces.size() > 1) builder.end();
}

void add_with_arcs(Builder& builder, const Part& part) {
  const Type type = part.type();
  const bool may_bend = type == Type::line_string || type == Type::polygon || type == Type::multi_line_string ||
                        type == Type::multi_polygon;
  if (type != Type::collection && !(may_bend && has_run(part))) {
    builder.add_part(part);
  } else if (type == Type::line_string) {
    add_curve(builder, part.whole(), part.paths()[0]);
  } else if (type == Type::polygon) {
    builder.begin(Type::curve_polygon);
    for (const Path ring : part.paths()) add_curve(builder, part.whole(), ring);
    builder.end();
  } else {
    builder.begin(type == Type::collection ? type : dimension_of(type) == 1 ? Type::multi_curve : Type::multi_surface);
    for (const Part member : part.members()) add_with_arcs(builder, member);
    builder.end();
  }
}

}  // namespace

GivenValue to_arcs(const Given& given) {
  require_finite(given);
  if (given.is_plain() && given.dimension() < 1) return unchanged(given);
  Builder builder(given.frame(), Tolerated::everything);
  add_with_arcs(builder, given.root());
  return builder.finish_as_given();
}

}  // namespace spatial::curve
