#include "tiles/commands.h"

#include <algorithm>
#include <protozero/varint.hpp>
#include <utility>

#include "kernel/predicates.h"
#include "kernel/small_vector.h"
#include "kernel/varint.h"
#include "tiles/grid.h"

namespace spatial {
namespace {

enum class Command : std::uint8_t { move_to = 1, line_to = 2, close_path = 7 };

// The step between any two cells within it fits in 32 bits.
constexpr double cell_limit = 0x1p30;

[[noreturn, gnu::cold, gnu::noinline]] void refuse_far_point(XY p) {
  throw Error(Fault::out_of_range, concat("the point ", p, " is too far out for a tile"),
              "ST_AsMVTGeom brings a geometry onto a tile's grid.");
}

bool reaches_far(const Geometry& geometry) {
  const Box box = widen(geometry.box());
  return std::max(magnitude(box.low), magnitude(box.high)) >= cell_limit - 1;
}

class Pen {
 public:
  Pen(const Geometry& geometry, Varints& varints)
      : may_be_far_(geometry.dimension() > 0 && reaches_far(geometry)), varints_(varints) {}

  void add_points(const Geometry& points) {
    cells_.resize(0);
    for (const XY p : points.xy()) cells_.push_back(cell_at(p));
    command(Command::move_to, points.vertex_count());
    step_through(cells_);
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

 private:
  static XY cell_at(XY p) {
    poll_interrupt();
    const XY cell = nearest_cell(p);
    if (!(magnitude(cell) < cell_limit)) refuse_far_point(p);
    return cell;
  }

  void trace(const Path& path) {
    poll_interrupt();
    const std::span<const XY> xy = path.xy();
    cells_.resize(0);
    const std::span<XY> cells = cells_.extend(xy.size());
    if (may_be_far_) std::ranges::for_each(xy, cell_at);
    std::size_t count = 0;
    PackedXY last{infinity, infinity};
    for (const XY& p : xy) {
      const PackedXY cell = nearest_small_cell(packed(p));
      const auto differs = cell != last;
      last = cell;
      cells[count] = unpacked(cell);
      count += static_cast<std::size_t>((differs[0] | differs[1]) & 1);
    }
    cells_.resize(count);
  }

  void draw() {
    command(Command::move_to, 1);
    step_through(std::span(cells_).first(1));
    command(Command::line_to, cells_.size() - 1);
    step_through(std::span(cells_).subspan(1));
  }

  void command(Command command, std::size_t count) {
    write_varints(
        1, [&](auto write) { write(static_cast<std::uint32_t>(count << 3) | static_cast<std::uint32_t>(command)); });
  }

  void step_through(std::span<const XY> cells) {
    write_varints(2 * cells.size(), [&, position = position_](auto write) mutable {
      for (const XY cell : cells) {
        const XY step = cell - std::exchange(position, cell);
        write(protozero::encode_zigzag32(static_cast<std::int32_t>(step.x)));
        write(protozero::encode_zigzag32(static_cast<std::int32_t>(step.y)));
      }
    });
    position_ = cells.back();
  }

  // produce(write) calls write(word) that many times.
  template <class Produce>
  void write_varints(std::size_t count, Produce produce) {
    constexpr std::size_t longest_varint = 5;
    char* next = varints_.extend(count * longest_varint).data();
    produce([&](std::uint32_t word) { next = write_varint(next, word); });
    varints_.resize(static_cast<std::size_t>(next - varints_.data()));
  }

  bool may_be_far_;
  Varints& varints_;
  SmallVector<XY, 64> cells_;
  XY position_;
};

}  // namespace

void add_drawing_commands(const Geometry& geometry, Varints& commands) {
  require_finite(geometry);
  const int dimension = geometry.dimension();
  Pen pen(geometry, commands);
  if (dimension == 0) return pen.add_points(geometry);
  for (const Part atom : geometry.atoms()) {
    if (atom.is_empty() || dimension_of(atom.type()) != dimension) continue;
    if (dimension == 1) pen.add_line(atom.paths()[0]);
    if (dimension == 2) pen.add_polygon(atom);
  }
}

}  // namespace spatial
