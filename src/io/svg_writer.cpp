#include "io/io.h"
#include "io/text_writer.h"

namespace spatial {
namespace {

class SvgWriter {
 public:
  SvgWriter(const Geometry& geometry, SvgMoves moves, Decimals decimals)
      : is_relative_(moves == SvgMoves::relative),
        scale_(decimals ? std::pow(10.0, std::max(*decimals, 0)) : infinity),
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
    XY pen;
    const auto write_step = [&](XY p) {
      const XY step = is_relative_ ? snapped(p) - pen : p;
      if (!is_finite(step)) fail(Fault::out_of_range, "the step to (", p, ") is too long for a relative SVG path");
      pen = pen + step;
      out_.write(step.x, ' ', 0 - step.y);
    };
    out_.write("M ");
    write_step(path.front());
    out_.write(is_relative_ ? " l " : " L ");
    out_.join(path.subspan(1), ' ', write_step);
    if (is_ring) out_.write(is_relative_ ? " z" : " Z");
  }

  // Steps between rounded positions keep rounding errors from adding up along a path.
  XY snapped(XY p) const { return {snapped(p.x), snapped(p.y)}; }
  double snapped(double ordinate) const {
    const double scaled = ordinate * scale_;
    return std::abs(scaled) < 0x1p53 ? std::round(scaled) / scale_ : ordinate;
  }

  bool is_relative_;
  double scale_;
  io::TextWriter out_;
};

}  // namespace

std::string write_svg(const Geometry& geometry, SvgMoves moves, Decimals decimals) {
  require_finite(geometry);
  return SvgWriter(geometry, moves, decimals).write(geometry.root());
}

}  // namespace spatial
