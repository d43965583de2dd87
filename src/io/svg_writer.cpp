#include <array>
#include <numbers>

#include "geometry/curve_edges.h"
#include "io/io.h"
#include "io/text_writer.h"

namespace spatial {
namespace {

class SvgWriter {
 public:
  SvgWriter(const Given& geometry, SvgMoves moves, Decimals decimals)
      : is_relative_(moves == SvgMoves::relative),
        scale_(decimals && is_relative_ ? std::pow(10.0, std::max(*decimals, 0)) : infinity),
        out_(geometry, decimals) {}

  std::string write(const Part& part) {
    write_part(part);
    return out_.finish();
  }

 private:
  void write_part(const Part& part) {
    if (part.type() == Type::collection || part.type() == Type::multi_point) {
      const char separator = part.type() == Type::collection ? ';' : ',';
      out_.join_non_empty(part.members(), separator, [&](const Part& member) { write_part(member); });
    } else if (part.type() == Type::point) {
      for (const XY p : part.xy()) write_point(p);
    } else if (part.type() == Type::curve_polygon) {
      out_.join_non_empty(part.members(), ' ', [&](const Part& ring) { write_curve(ring, true); });
    } else if (part.type() == Type::circular_string || part.type() == Type::compound_curve) {
      if (!part.is_empty()) write_curve(part, false);
    } else if (is_mixed(part.type())) {
      out_.join_non_empty(part.members(), ' ', [&](const Part& member) { write_part(member); });
    } else {
      out_.join(part.paths(), ' ', [&](const Path& path) { write_path(path.xy(), dimension_of(part.type()) == 2); });
    }
  }

  void write_point(XY p) {
    const std::string_view centre = is_relative_ ? "" : "c";
    out_.write(centre, "x=\"", p.x, "\" ", centre, "y=\"", 0 - p.y, '"');
  }

  void write_path(std::span<const XY> path, bool is_ring) {
    if (is_ring) path = path.first(path.size() - 1);
    start_at(path.front());
    out_.write(is_relative_ ? " l " : " L ");
    write_steps(path.subspan(1));
    if (is_ring) close();
  }

  void write_curve(const Part& curve, bool is_ring) {
    if (curve.type() == Type::line_string) {
      write_path(curve.xy(), is_ring);
      return;
    }
    start_at(curve.xy().front());
    bool is_in_line = false;
    for_each_edge(
        curve,
        [&](const Vertex& /*from*/, const Vertex& to) {
          out_.write(std::exchange(is_in_line, true) ? " " : is_relative_ ? " l " : " L ");
          write_step(to.xy);
        },
        [&](const ArcEdge& arc) {
          is_in_line = false;
          if (arc.is_circle()) write_arc(arc, arc.middle());  // SVG draws nothing between equal ends.
          write_arc(arc, arc.destination().xy);
        });
    if (is_ring) close();
  }

  // With Y negated, SVG's positive direction is clockwise on the map.
  void write_arc(const ArcEdge& arc, XY to) {
    const bool is_large = !arc.is_circle() && arc.angles()[2] > std::numbers::pi;
    const bool is_clockwise = (arc.turn() < 0) != arc.is_reversed();
    out_.write(is_relative_ ? " a " : " A ", arc.radius(), ' ', arc.radius(), is_large ? " 0 1" : " 0 0",
               is_clockwise ? " 1 " : " 0 ");
    write_step(to);
  }

  void start_at(XY p) {
    pen_ = {};
    out_.write("M ");
    write_step(p);
  }

  void write_step(XY p) { write_steps({&p, 1}); }
  void write_steps(std::span<const XY> points) {
    out_.write_positions(static_cast<Index>(points.size()), {2, ' ', " "}, [&](Index n) { return step_to(points[n]); });
  }

  std::array<double, 2> step_to(XY p) {
    const XY step = is_relative_ ? snapped(p) - pen_ : p;
    if (!is_finite(step)) fail(Fault::out_of_range, "the step to (", p, ") is too long for a relative SVG path");
    pen_ = pen_ + step;
    return {step.x, 0 - step.y};
  }

  void close() { out_.write(is_relative_ ? " z" : " Z"); }

  // Steps between rounded positions keep rounding errors from adding up along a path.
  XY snapped(XY p) const { return {snapped(p.x), snapped(p.y)}; }
  double snapped(double ordinate) const {
    const double scaled = ordinate * scale_;
    return std::abs(scaled) < 0x1p53 ? std::round(scaled) / scale_ : ordinate;
  }

  bool is_relative_;
  double scale_;
  XY pen_;
  io::TextWriter out_;
};

}  // namespace

std::string write_svg(const Given& geometry, SvgMoves moves, Decimals decimals) {
  require_finite(geometry);
  if (geometry.is_malformed()) return write_svg(plain(geometry), moves, decimals);
  return SvgWriter(geometry, moves, decimals).write(geometry.root());
}

}  // namespace spatial
