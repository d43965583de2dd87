#include "tiles/commands.h"

#include <protozero/varint.hpp>

#include "kernel/predicates.h"
#include "tiles/grid.h"

namespace spatial {
namespace {

enum class Command : std::uint8_t { move_to = 1, line_to = 2, close_path = 7 };

class Pen {
 public:
  void add_points(const Geometry& points) {
    command(Command::move_to, points.vertex_count());
    for (const XY p : points.xy()) step_to(cell_at(p));
  }

  void add_line(const Path& line) {
    trace(line);
    if (cells_.size() > 1) draw();
  }

  void add_polygon(const Part& polygon) {
    bool is_shell = true;
    for (const Path ring : polygon.paths()) {
      trace(ring);
      const int orientation = cells_.size() < 4 ? 0 : ring_orientation(cells_);
      if (orientation == 0 && is_shell) return;
      if (orientation == 0) continue;
      if ((orientation > 0) != is_shell) std::reverse(cells_.begin(), cells_.end());
      cells_.pop_back();
      draw();
      command(Command::close_path, 1);
      is_shell = false;
    }
  }

  Vector<std::uint32_t> finish() { return std::move(words_); }

 private:
  static XY cell_at(XY p) {
    poll_interrupt();
    const XY cell = nearest_cell(p);
    if (magnitude(cell) < 0x1p30) return cell;
    throw Error(Fault::out_of_range, concat("the point ", p, " is too far out for a tile"),
                "ST_AsMVTGeom brings a geometry onto a tile's grid.");
  }

  void trace(const Path& path) {
    cells_.clear();
    for (const XY p : path.xy()) {
      const XY cell = cell_at(p);
      if (cells_.empty() || cell != cells_.back()) cells_.push_back(cell);
    }
  }

  void draw() {
    command(Command::move_to, 1);
    step_to(cells_.front());
    command(Command::line_to, cells_.size() - 1);
    for (const XY cell : std::span(cells_).subspan(1)) step_to(cell);
  }

  void command(Command command, std::size_t count) {
    words_.push_back(static_cast<std::uint32_t>(count << 3) | static_cast<std::uint32_t>(command));
  }

  void step_to(XY cell) {
    words_.push_back(protozero::encode_zigzag32(static_cast<std::int32_t>(cell.x - position_.x)));
    words_.push_back(protozero::encode_zigzag32(static_cast<std::int32_t>(cell.y - position_.y)));
    position_ = cell;
  }

  Vector<std::uint32_t> words_;
  Vector<XY> cells_;
  XY position_;
};

}  // namespace

Vector<std::uint32_t> drawing_commands(const Geometry& geometry) {
  require_finite(geometry);
  const int dimension = geometry.dimension();
  Pen pen;
  if (dimension == 0) pen.add_points(geometry);
  for (const Part atom : geometry.atoms()) {
    if (atom.is_empty() || dimension_of(atom.type()) != dimension) continue;
    if (dimension == 1) pen.add_line(atom.paths()[0]);
    if (dimension == 2) pen.add_polygon(atom);
  }
  return pen.finish();
}

}  // namespace spatial
