#include "geometry/builder.h"
#include "io/io.h"
#include "io/scanner.h"
#include "io/wkb.h"

namespace spatial {
namespace {

namespace wkb = io::wkb;

std::optional<Type> type_of_code(std::uint32_t code) {
  for (const Type type : all_types) {
    if (wkb::code_of(type) == code) return type;
  }
  return std::nullopt;
}

class WkbReader {
 public:
  WkbReader(std::span<const std::byte> bytes, Tolerated tolerated) : bytes_(bytes), builder_({}, tolerated) {}

  GivenValue read() {
    try {
      const Header header = read_header();
      builder_.set_frame(header.frame);
      builder_.reserve(std::min(remaining() / vertex_size(header), max_vertices));
      read_part(header);
      blamed_ = offset_;
      if (remaining() != 0) refuse("the geometry ends here, but the data has ", bytes_.size(), " bytes");
    } catch (const Error& error) {
      throw Error(io::as_input_fault(error, Fault::invalid_binary),
                  concat("invalid WKB at byte ", blamed_ + 1, ": ", error.what()), error.hint());
    }
    return builder_.finish_as_given();
  }

 private:
  struct Header {
    std::endian order;
    Type type;
    Frame frame;
  };

  static std::size_t vertex_size(const Header& header) {
    return static_cast<std::size_t>(header.frame.ordinate_count()) * sizeof(double);
  }

  Header read_header() {
    blamed_ = offset_;
    require_bytes(wkb::header_size);
    const auto mark = std::to_integer<int>(bytes_[offset_++]);
    if (mark > 1) {
      throw Error(Fault::invalid_argument, concat("the byte order mark is ", mark, ", not 0 or 1"),
                  mark == '0' ? "This looks like hex digits. Cast them to geometry as text, not as bytea." : "");
    }
    const std::endian order = mark == 0 ? std::endian::big : std::endian::little;
    const auto word = take<std::uint32_t>(order);
    const std::uint32_t code = word & ~(wkb::z_flag | wkb::m_flag | wkb::srid_flag);
    const std::uint32_t thousands = code / wkb::z_offset;
    const std::optional<Type> type = type_of_code(code % wkb::z_offset);
    if (!type || thousands > 3) refuse("unknown type code ", code);
    Frame frame{.has_z = (word & wkb::z_flag) != 0 || thousands % 2 == 1,
                .has_m = (word & wkb::m_flag) != 0 || code >= wkb::m_offset};
    if ((word & wkb::srid_flag) != 0) {
      require_bytes(sizeof(std::uint32_t));
      frame.srid = checked_srid(static_cast<std::int32_t>(take<std::uint32_t>(order)));
    }
    return {order, *type, frame};
  }

  void read_part(const Header& header) {
    if (header.frame.srid != unknown_srid && header.frame.srid != builder_.frame().srid) {
      refuse("a member has SRID ", header.frame.srid, " in a geometry of SRID ", builder_.frame().srid);
    }
    builder_.begin(header.type);
    if (header.type == Type::point) {
      read_point(header);
    } else if (wkb::is_point_list(header.type)) {
      read_path(header);
    } else if (is_atom(header.type)) {
      for (Index n = read_count(header, sizeof(std::uint32_t), "rings"); n > 0; --n) read_path(header);
    } else {
      for (Index n = read_count(header, wkb::header_size, "members"); n > 0; --n) read_member(header.type);
    }
    builder_.end();
  }

  // The standard gives a TIN's members the type code of polygons. Most writers give them that of triangles.
  void read_member(Type container) {
    Header header = read_header();
    if (container == Type::tin && header.type == Type::polygon) header.type = Type::triangle;
    read_part(header);
  }

  void read_point(const Header& header) {
    require_bytes(vertex_size(header));
    const Vertex vertex = take_vertex(header);
    const bool is_empty = std::isnan(vertex.xy.x) && std::isnan(vertex.xy.y) &&
                          (!header.frame.has_z || std::isnan(vertex.z)) &&
                          (!header.frame.has_m || std::isnan(vertex.m));
    if (is_empty) return;
    require_same_ordinates(header);
    builder_.add(vertex);
  }

  void read_path(const Header& header) {
    const Index count = read_count(header, vertex_size(header), "points");
    if (count > 0) require_same_ordinates(header);
    for (Index n = 0; n < count; ++n) {
      poll_interrupt();
      builder_.add(take_vertex(header));
    }
    builder_.end_path();
  }

  // Empty members are let off, since some writers make them all XY.
  void require_same_ordinates(const Header& header) const {
    if (header.frame.has_z != builder_.frame().has_z || header.frame.has_m != builder_.frame().has_m) {
      refuse("mixed dimensions: a ", type_name(header.type), " differs in Z or M from the geometry that holds it");
    }
  }

  Index read_count(const Header& header, std::size_t least_item_size, std::string_view items) {
    blamed_ = offset_;
    require_bytes(sizeof(std::uint32_t));
    const auto count = take<std::uint32_t>(header.order);
    if (count > remaining() / least_item_size) {
      refuse("a count of ", count, " ", items, " does not fit in the ", remaining(), " bytes that are left");
    }
    return count;
  }

  std::size_t remaining() const { return bytes_.size() - offset_; }
  void require_bytes(std::size_t size) const {
    if (remaining() < size) refuse("the data is cut off after ", bytes_.size(), " bytes");
  }

  // These rely on an earlier check that the bytes are there.
  template <class Word>
  Word take(std::endian order) {
    offset_ += sizeof(Word);
    return wkb::reorder(format::load<Word>(&bytes_[offset_ - sizeof(Word)]), order);
  }
  Vertex take_vertex(const Header& header) {
    const auto next = [&] { return std::bit_cast<double>(take<std::uint64_t>(header.order)); };
    return {{next(), next()}, header.frame.has_z ? next() : 0, header.frame.has_m ? next() : 0};
  }

  std::span<const std::byte> bytes_;
  std::size_t offset_ = 0;
  std::size_t blamed_ = 0;  // The start of the header or count that an error would be about.
  Builder builder_;
};

}  // namespace

GivenValue read_wkb_as_given(std::span<const std::byte> bytes, Tolerated tolerated) {
  return WkbReader(bytes, tolerated).read();
}

}  // namespace spatial
