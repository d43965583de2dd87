#include "io/io.h"
#include "io/wkb.h"

namespace spatial {
namespace {

namespace wkb = io::wkb;

bool has_srid(const Given& geometry, WkbDialect dialect) {
  return dialect == WkbDialect::extended && geometry.srid() != unknown_srid;
}

// Of its headers and counts, and of the NaNs that stand for empty points.
std::size_t size_without_vertices(const Part& part, std::size_t vertex_size) {
  if (part.type() == Type::point) return wkb::header_size + (part.is_empty() ? vertex_size : 0);
  std::size_t size = wkb::header_size + sizeof(std::uint32_t);
  if (is_atom(part.type())) return size + (wkb::is_point_list(part.type()) ? 0 : part.paths().size() * sizeof(Index));
  for (const Part member : part.members()) {
    poll_interrupt();
    size += size_without_vertices(member, vertex_size);
  }
  return size;
}

class WkbWriter {
 public:
  WkbWriter(const Given& geometry, WkbDialect dialect, std::endian order)
      : geometry_(geometry), dialect_(dialect), order_(order) {}

  void write(std::byte* to) {
    next_ = to;
    write_part(geometry_.root(), has_srid(geometry_, dialect_));
  }

 private:
  std::uint32_t type_code(Type type) const {
    const bool is_iso = dialect_ == WkbDialect::iso;
    std::uint32_t code = wkb::code_of(type);
    if (geometry_.has_z()) code += is_iso ? wkb::z_offset : wkb::z_flag;
    if (geometry_.has_m()) code += is_iso ? wkb::m_offset : wkb::m_flag;
    return code;
  }

  void write_part(const Part& part, bool with_srid) {
    poll_interrupt();
    *next_++ = order_ == std::endian::little ? std::byte{1} : std::byte{0};
    put(type_code(part.type()) | (with_srid ? wkb::srid_flag : 0));
    if (with_srid) put(static_cast<std::uint32_t>(geometry_.srid()));
    if (part.type() == Type::point) {
      constexpr double nan = std::numeric_limits<double>::quiet_NaN();
      write_vertex(part.is_empty() ? Vertex{{nan, nan}, nan, nan} : part.paths()[0].vertex(0));
    } else if (is_atom(part.type())) {
      if (!wkb::is_point_list(part.type()) || part.is_empty()) put(part.paths().size());
      for (const Path path : part.paths()) write_path(path);
    } else {
      put(part.member_count());
      for (const Part member : part.members()) write_part(member, false);
    }
  }

  void write_path(const Path& path) {
    put(path.size());
    if (order_ == std::endian::native && geometry_.frame().ordinate_count() == 2) {
      const auto bytes = std::as_bytes(path.xy());
      next_ = std::copy(bytes.begin(), bytes.end(), next_);
      return;
    }
    for (const Vertex vertex : path.vertices()) {
      poll_interrupt();
      write_vertex(vertex);
    }
  }

  void write_vertex(const Vertex& vertex) {
    put(std::bit_cast<std::uint64_t>(vertex.xy.x));
    put(std::bit_cast<std::uint64_t>(vertex.xy.y));
    if (geometry_.has_z()) put(std::bit_cast<std::uint64_t>(vertex.z));
    if (geometry_.has_m()) put(std::bit_cast<std::uint64_t>(vertex.m));
  }

  void put(std::unsigned_integral auto word) {
    format::store(next_, wkb::reorder(word, order_));
    next_ += sizeof word;
  }

  const Given& geometry_;
  WkbDialect dialect_;
  std::endian order_;
  std::byte* next_ = nullptr;
};

}  // namespace

std::size_t wkb_size(const Given& geometry, WkbDialect dialect) {
  const std::size_t vertex_size = static_cast<std::size_t>(geometry.frame().ordinate_count()) * sizeof(double);
  const std::size_t size = size_without_vertices(geometry.root(), vertex_size) + geometry.vertex_count() * vertex_size +
                           (has_srid(geometry, dialect) ? sizeof(std::uint32_t) : 0);
  if (size > format::max_size) fail(Fault::limit_exceeded, "the WKB would be above the limit of 1 GB");
  return size;
}

void write_wkb(const Given& geometry, WkbDialect dialect, std::endian order, std::span<std::byte> to) {
  WkbWriter(geometry, dialect, order).write(to.data());
}

Bytes write_wkb(const Given& geometry, WkbDialect dialect, std::endian order) {
  Bytes bytes(wkb_size(geometry, dialect));
  write_wkb(geometry, dialect, order, bytes);
  return bytes;
}

}  // namespace spatial
