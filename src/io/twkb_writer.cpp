#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <functional>
#include <limits>
#include <protozero/varint.hpp>
#include <span>
#include <utility>

#include "geometry/gather.h"
#include "io/digits.h"
#include "io/twkb.h"
#include "kernel/error.h"
#include "kernel/interrupt.h"
#include "kernel/small_vector.h"
#include "kernel/varint.h"

namespace spatial {
namespace {

namespace twkb = io::twkb;

// Cells to a unit. It is a float, as PostGIS's is, so that a negative precision gives the same bytes.
double scale_of(int precision, int least, std::string_view axes) {
  if (precision < least || precision > twkb::max_precision) {
    refuse("TWKB keeps from ", least, " to ", twkb::max_precision, " decimals of ", axes, ", not ", precision);
  }
  const double power = io::powers_of_ten[static_cast<std::size_t>(std::abs(precision))];
  return static_cast<float>(precision < 0 ? 1 / power : power);
}

std::int64_t to_grid(double ordinate, double scale) {
  constexpr double limit = 0x1p62;  // So that a difference fits too.
  const double scaled = ordinate * scale;
  if (!(std::abs(scaled) < limit)) fail(Fault::out_of_range, "TWKB cannot hold the ordinate ", ordinate);
  return io::round_half_away(scaled);
}

// The nearest of the seven types that the format has.
Type written_type(Type type) {
  switch (type) {
    case Type::triangle: return Type::polygon;
    case Type::tin: return Type::collection;
    case Type::polyhedral_surface:
    case Type::multi_surface: return Type::multi_polygon;
    default: return type;
  }
}

template <std::size_t Axes>
class TwkbWriter {
 public:
  TwkbWriter(const Frame& frame, const TwkbOptions& options)
      : frame_(frame),
        options_(options),
        xy_scale_(scale_of(options.xy_precision, -twkb::max_precision, "X and Y")),
        z_scale_(frame.has_z ? scale_of(options.z_precision, 0, "Z") : 0),
        m_scale_(frame.has_m ? scale_of(options.m_precision, 0, "M") : 0) {}

  Bytes write(const Part& root) {
    write_part(root);
    return bytes();
  }

  Bytes write(std::span<const Geometry> members, std::span<const std::int64_t> ids) {
    const Type type = written_type(container_for(members, [](const Geometry& member) { return member.type(); }));
    const bool is_empty = std::ranges::all_of(members, [](const Geometry& member) { return member.is_empty(); });
    write_geometry(type, is_empty, true, [&] { return write_members(type, roots_of(members), ids); });
    return bytes();
  }

 private:
  // A vertex on the grid.
  using Cell = std::array<std::int64_t, Axes>;

  struct CellBox {
    CellBox() {
      low.fill(std::numeric_limits<std::int64_t>::max());
      high.fill(std::numeric_limits<std::int64_t>::min());
    }

    void add(const CellBox& other) { add(other.low, other.high); }
    void add(const Cell& other_low, const Cell& other_high) {
      for (std::size_t axis = 0; axis < Axes; ++axis) {
        low[axis] = std::min(low[axis], other_low[axis]);
        high[axis] = std::max(high[axis], other_high[axis]);
      }
    }

    Cell low;
    Cell high;
  };

  CellBox write_part(const Part& part) {
    const Type type = written_type(part.type());
    return write_geometry(type, part.is_empty(), false, [&] {
      if (is_atom(type)) return write_atom(part);
      return type == Type::collection ? write_members(type, part.members()) : write_members(type, part.atoms());
    });
  }

  // write_content() returns the box of what it wrote.
  CellBox write_geometry(Type type, bool is_empty, bool with_ids, const auto& write_content) {
    poll_interrupt();
    write_header(type, is_empty, with_ids);
    const std::size_t start = out_.size();
    CellBox box;
    if (!is_empty) {
      last_ = {};
      box = write_content();
      if (options_.with_boxes) insert_at(start, [&] { write_box(box); });
    }
    if (options_.with_sizes) insert_at(start, [&] { put_unsigned(out_.size() - start); });
    return box;
  }

  void write_header(Type type, bool is_empty, bool with_ids) {
    put_byte(static_cast<unsigned>(type) | protozero::encode_zigzag32(options_.xy_precision) << twkb::precision_shift);
    put_byte((options_.with_boxes && !is_empty ? twkb::has_box : 0) | (options_.with_sizes ? twkb::has_size : 0) |
             (with_ids && !is_empty ? twkb::has_ids : 0) | (Axes > 2 ? twkb::has_ordinates : 0) |
             (is_empty ? twkb::is_empty : 0));
    if (Axes == 2) return;
    const auto bits = [](int precision) { return static_cast<unsigned>(precision & twkb::max_precision); };
    put_byte((frame_.has_z ? twkb::has_z : 0) | (frame_.has_m ? twkb::has_m : 0) |
             bits(options_.z_precision) << twkb::z_precision_shift |
             bits(options_.m_precision) << twkb::m_precision_shift);
  }

  void write_box(const CellBox& box) {
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      put_signed(box.low[axis]);
      put_signed(box.high[axis] - box.low[axis]);
    }
  }

  // The members of a multi type are atoms.
  CellBox write_members(Type type, const auto& members, std::span<const std::int64_t> ids = {}) {
    const auto is_written = [&](const Part& member) { return type != Type::multi_point || !member.is_empty(); };
    std::size_t count = 0;
    for (const Part member : members) count += is_written(member) ? 1 : 0;
    put_unsigned(count);
    for (Index n = 0; n < ids.size(); ++n) {
      poll_interrupt();
      if (is_written(members[n])) put_signed(ids[n]);
    }
    CellBox box;
    for (const Part member : members) box.add(type == Type::collection ? write_part(member) : write_atom(member));
    return box;
  }

  CellBox write_atom(const Part& atom) {
    poll_interrupt();
    const int dimension = dimension_of(atom.type());
    if (dimension == 2 || (dimension == 1 && atom.is_empty())) put_unsigned(atom.paths().size());
    CellBox box;
    for (const Path path : atom.paths()) {
      const std::span<const Cell> cells = snap(path, atom.type() == Type::polygon ? 4 : 2);
      if (dimension > 0) put_unsigned(cells.size());
      write_steps(cells);
      if (!options_.with_boxes) continue;
      for (const Cell& cell : cells) box.add(cell, cell);
    }
    return box;
  }

  // A path less its first repeats, for as long as that leaves `fewest`. It lasts until the next call.
  std::span<const Cell> snap(const Path& path, Index fewest) {
    cells_.resize(0);
    const std::span<Cell> cells = cells_.extend(path.size());
    const XY* xy = path.xy().data();
    const double* z = path.z().data();
    const double* m = path.m().data();
    std::size_t count = 0;
    Index spare = path.size() - std::min(path.size(), fewest);
    for (std::size_t n = 0; n < cells.size(); ++n) {
      poll_interrupt();
      Cell& cell = cells[count];
      cell[0] = to_grid(xy[n].x, xy_scale_);
      cell[1] = to_grid(xy[n].y, xy_scale_);
      if constexpr (Axes > 2) {
        if (frame_.has_z) cell[2] = to_grid(z[n], z_scale_);
        if (frame_.has_m) cell[Axes - 1] = to_grid(m[n], m_scale_);
      }
      if (spare > 0 && count > 0 && std::ranges::equal(cell, cells[count - 1], std::equal_to())) {
        --spare;
      } else {
        ++count;
      }
    }
    return cells.first(count);
  }

  void write_steps(std::span<const Cell> cells) {
    for (std::size_t first = 0; first < cells.size(); first += cells_in_batch) {
      poll_interrupt();
      const std::span<const Cell> batch = cells.subspan(first, std::min(cells.size() - first, cells_in_batch));
      char* next = room_for_varints(batch.size() * Axes);
      Cell last = last_;
      for (const Cell& cell : batch) {
        for (std::size_t axis = 0; axis < Axes; ++axis) {
          next = write_varint(next, protozero::encode_zigzag64(cell[axis] - std::exchange(last[axis], cell[axis])));
        }
      }
      last_ = last;
      end_at(next);
    }
  }

  // For what comes before the content but is known only after it.
  template <class Write>
  void insert_at(std::size_t offset, Write write) {
    const std::size_t end = out_.size();
    write();
    std::rotate(out_.data() + offset, out_.data() + end, out_.data() + out_.size());
  }

  void put_byte(unsigned bits) { out_.push_back(static_cast<char>(bits)); }
  void put_signed(std::int64_t number) { put_unsigned(protozero::encode_zigzag64(number)); }
  void put_unsigned(std::uint64_t number) { end_at(write_varint(room_for_varints(1), number)); }

  char* room_for_varints(std::size_t count) { return out_.extend(count * protozero::max_varint_length).data(); }
  void end_at(const char* end) { out_.resize(static_cast<std::size_t>(end - out_.data())); }

  Bytes bytes() const {
    const std::span<const std::byte> written = std::as_bytes(std::span(out_));
    Bytes copy(written.size());
    std::memcpy(copy.data(), written.data(), written.size());
    return copy;
  }

  // The buffers hold this many within themselves.
  static constexpr std::size_t cells_in_batch = 64;

  Frame frame_;
  TwkbOptions options_;
  double xy_scale_;
  double z_scale_;
  double m_scale_;
  Cell last_{};
  SmallVector<Cell, cells_in_batch> cells_;
  SmallVector<char, cells_in_batch * Axes * protozero::max_varint_length> out_;
};

Bytes write_in_frame(const Frame& frame, const TwkbOptions& options, const auto&... content) {
  switch (frame.ordinate_count()) {
    case 2: return TwkbWriter<2>(frame, options).write(content...);
    case 3: return TwkbWriter<3>(frame, options).write(content...);
    default: return TwkbWriter<4>(frame, options).write(content...);
  }
}

}  // namespace

Bytes write_twkb(const Geometry& geometry, const TwkbOptions& options) {
  return write_in_frame(geometry.frame(), options, geometry.root());
}

Bytes write_twkb(std::span<const Geometry> members, std::span<const std::int64_t> ids, const TwkbOptions& options) {
  return write_in_frame(members.front().frame(), options, members, ids);
}

}  // namespace spatial
