#include "io/io.h"
#include "io/wkb.h"

namespace spatial {
namespace {

namespace wkb = io::wkb;

class WkbWriter {
 public:
  WkbWriter(const Given& geometry, WkbDialect dialect, std::endian order)
      : geometry_(geometry), dialect_(dialect), order_(order) {}

  Bytes write() {
    const bool with_srid = dialect_ == WkbDialect::extended && geometry_.srid() != unknown_srid;
    const std::size_t size = size_of(geometry_.root()) + (with_srid ? sizeof(std::uint32_t) : 0);
    if (size > format::max_size) fail(Fault::limit_exceeded, "the WKB would be above the limit of 1 GB");
    Bytes bytes(size);
    next_ = bytes.data();
    write_part(geometry_.root(), with_srid);
    return bytes;
  }

 private:
  std::size_t size_of(const Part& part) const {
    poll_interrupt();
    const std::size_t vertex_size = static_cast<std::size_t>(geometry_.frame().ordinate_count()) * sizeof(double);
    if (part.type() == Type::point) return wkb::header_size + vertex_size;
    std::size_t size = wkb::header_size + sizeof(std::uint32_t);
    if (is_atom(part.type())) size += part.xy().size() * vertex_size;
    if (is_atom(part.type()) && !wkb::is_point_list(part.type())) size += part.paths().size() * sizeof(std::uint32_t);
    for (const Part member : part.members()) size += size_of(member);
    return size;
  }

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

Bytes write_wkb(const Given& geometry, WkbDialect dialect, std::endian order) {
  return WkbWriter(geometry, dialect, order).write();
}

}  // namespace spatial
