#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <protozero/varint.hpp>

#include "io/twkb.h"
#include "kernel/error.h"
#include "kernel/interrupt.h"

namespace spatial {
namespace {

namespace twkb = io::twkb;

// A vertex on the grid, with the ordinates that the value has at the front.
using Cell = std::array<std::int64_t, 4>;

struct CellBox {
  static constexpr std::int64_t far = std::numeric_limits<std::int64_t>::max();

  Cell low{far, far, far, far};
  Cell high{-far, -far, -far, -far};

  void add(const CellBox& other) {
    for (std::size_t axis = 0; axis < low.size(); ++axis) {
      low[axis] = std::min(low[axis], other.low[axis]);
      high[axis] = std::max(high[axis], other.high[axis]);
    }
  }
};

// Cells to a unit. It is a float, as PostGIS's is, so that a negative precision gives the same bytes.
double scale_of(int precision, int least, std::string_view axes) {
  if (precision < least || precision > twkb::max_precision) {
    refuse("TWKB keeps from ", least, " to ", twkb::max_precision, " decimals of ", axes, ", not ", precision);
  }
  return static_cast<float>(std::pow(10.0, precision));
}

std::int64_t to_grid(double ordinate, double scale) {
  constexpr double limit = 0x1p62;  // So that a difference fits too.
  const double scaled = ordinate * scale;
  if (!(std::abs(scaled) < limit)) fail(Fault::out_of_range, "TWKB cannot hold the ordinate ", ordinate);
  return std::llround(scaled);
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

class TwkbWriter {
 public:
  TwkbWriter(const Frame& frame, const TwkbOptions& options)
      : frame_(frame),
        options_(options),
        axes_(static_cast<std::size_t>(frame.ordinate_count())),
        xy_scale_(scale_of(options.xy_precision, -twkb::max_precision, "X and Y")),
        z_scale_(frame.has_z ? scale_of(options.z_precision, 0, "Z") : 0),
        m_scale_(frame.has_m ? scale_of(options.m_precision, 0, "M") : 0) {}

  Bytes write(const Part& root, std::span<const std::int64_t> ids) && {
    write_geometry(root, ids);
    return std::move(out_);
  }

 private:
  CellBox write_geometry(const Part& part, std::span<const std::int64_t> ids = {}) {
    poll_interrupt();
    write_header(part, !ids.empty());
    const std::size_t start = out_.size();
    CellBox box;
    if (!part.is_empty()) {
      last_ = {};
      box = is_atom(part.type()) ? write_atom(part) : write_members(part, ids);
      if (options_.with_boxes) insert_at(start, [&] { write_box(box); });
    }
    if (options_.with_sizes) insert_at(start, [&] { put_unsigned(out_.size() - start); });
    return box;
  }

  void write_header(const Part& part, bool with_ids) {
    const bool is_empty = part.is_empty();
    put_byte(static_cast<unsigned>(written_type(part.type())) | protozero::encode_zigzag32(options_.xy_precision)
                                                                    << twkb::precision_shift);
    put_byte((options_.with_boxes && !is_empty ? twkb::has_box : 0) | (options_.with_sizes ? twkb::has_size : 0) |
             (with_ids && !is_empty ? twkb::has_ids : 0) | (axes_ > 2 ? twkb::has_ordinates : 0) |
             (is_empty ? twkb::is_empty : 0));
    if (axes_ == 2) return;
    const auto bits = [](int precision) { return static_cast<unsigned>(precision & twkb::max_precision); };
    put_byte((frame_.has_z ? twkb::has_z : 0) | (frame_.has_m ? twkb::has_m : 0) |
             bits(options_.z_precision) << twkb::z_precision_shift |
             bits(options_.m_precision) << twkb::m_precision_shift);
  }

  void write_box(const CellBox& box) {
    for (std::size_t axis = 0; axis < axes_; ++axis) {
      put_signed(box.low[axis]);
      put_signed(box.high[axis] - box.low[axis]);
    }
  }

  CellBox write_members(const Part& part, std::span<const std::int64_t> ids) {
    const bool is_collection = written_type(part.type()) == Type::collection;
    const auto is_written = [&](const Part& atom) { return part.type() != Type::multi_point || !atom.is_empty(); };
    if (is_collection) {
      put_unsigned(part.member_count());
    } else {
      put_unsigned(part.type() == Type::multi_point ? part.paths().size() : part.atoms().size());
    }
    for (Index n = 0; n < ids.size(); ++n) {
      poll_interrupt();
      if (is_written(part.member(n))) put_signed(ids[n]);
    }
    CellBox box;
    if (is_collection) {
      for (const Part member : part.members()) box.add(write_geometry(member));
    } else {
      for (const Part atom : part.atoms()) box.add(write_atom(atom));
    }
    return box;
  }

  CellBox write_atom(const Part& atom) {
    poll_interrupt();
    const int dimension = dimension_of(atom.type());
    if (dimension == 2 || (dimension == 1 && atom.is_empty())) put_unsigned(atom.paths().size());
    CellBox box;
    for (const Path path : atom.paths()) {
      snap(path, atom.type() == Type::polygon ? 4 : 2);
      if (dimension > 0) put_unsigned(cells_.size());
      for (const Cell& cell : cells_) {
        poll_interrupt();
        for (std::size_t axis = 0; axis < axes_; ++axis) put_signed(cell[axis] - last_[axis]);
        last_ = cell;
        box.add({cell, cell});
      }
    }
    return box;
  }

  // Fills cells_ with a path, less its first repeats, for as long as that leaves `fewest`.
  void snap(const Path& path, Index fewest) {
    cells_.clear();
    Index spare = path.size() - std::min(path.size(), fewest);
    for (const Vertex vertex : path.vertices()) {
      poll_interrupt();
      Cell cell{to_grid(vertex.xy.x, xy_scale_), to_grid(vertex.xy.y, xy_scale_)};
      if (frame_.has_z) cell[2] = to_grid(vertex.z, z_scale_);
      if (frame_.has_m) cell[axes_ - 1] = to_grid(vertex.m, m_scale_);
      if (spare > 0 && !cells_.empty() && cell == cells_.back()) {
        --spare;
      } else {
        cells_.push_back(cell);
      }
    }
  }

  // For what comes before the content but is known only after it.
  template <class Write>
  void insert_at(std::size_t offset, Write write) {
    const std::size_t end = out_.size();
    write();
    std::rotate(out_.data() + offset, out_.data() + end, out_.data() + out_.size());
  }

  void put_byte(unsigned bits) { out_.push_back(static_cast<std::byte>(bits)); }
  void put_signed(std::int64_t number) { put_unsigned(protozero::encode_zigzag64(number)); }
  void put_unsigned(std::uint64_t number) {
    std::array<char, protozero::max_varint_length> varint{};
    const auto length = static_cast<std::size_t>(protozero::add_varint_to_buffer(varint.data(), number));
    for (const char byte : std::span(varint).first(length)) out_.push_back(static_cast<std::byte>(byte));
  }

  Frame frame_;
  TwkbOptions options_;
  std::size_t axes_;
  double xy_scale_;
  double z_scale_;
  double m_scale_;
  Cell last_{};
  Vector<Cell> cells_;
  Bytes out_;
};

}  // namespace

Bytes write_twkb(const Geometry& geometry, const TwkbOptions& options, std::span<const std::int64_t> ids) {
  return TwkbWriter(geometry.frame(), options).write(geometry.root(), ids);
}

}  // namespace spatial
