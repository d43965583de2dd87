#include "geometry/builder.h"
#include "geometry/summary.h"
#include "io/io.h"
#include "io/scanner.h"
#include "io/wkb.h"

namespace spatial {
namespace {

namespace wkb = io::wkb;

std::optional<Type> type_of_code(std::uint32_t code) {
  static constexpr auto types = [] {
    std::array<std::optional<Type>, wkb::code_of(Type::triangle) + 1> table{};
    for (const Type type : all_types) table[wkb::code_of(type)] = type;
    return table;
  }();
  return code < types.size() ? types[code] : std::nullopt;
}

[[noreturn, gnu::cold, gnu::noinline]] void refuse_order_mark(int mark) {
  throw Error(Fault::invalid_argument, concat("the byte order mark is ", mark, ", not 0 or 1"),
              mark == '0' ? "This looks like hex digits. Cast them to geometry as text, not as bytea." : "");
}

class WkbReader {
 public:
  WkbReader(std::span<const std::byte> bytes, Tolerated tolerated) : bytes_(bytes), tolerated_(tolerated) {}

  GivenValue read() {
    try {
      const Header header = read_header();
      if (header.type == Type::point && remaining() == vertex_size(header)) {
        const Vertex vertex = take_vertex(header);
        if (std::isnan(vertex.xy.x)) return make_point(header.frame, vertex);  // It may stand for an empty one.
        return GivenValue(point_block(header.frame, vertex));
      }
      return is_one_path(header) ? read_one_path(header) : read_parts(header);
    } catch (const Error& error) {
      throw Error(io::as_input_fault(error, Fault::invalid_binary),
                  concat("invalid WKB at byte ", blamed_ + 1, ": ", error.what()), error.hint());
    }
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

  // Whether its vertices are laid out as an array of XY is.
  static bool is_native_xy(const Header& header) {
    return header.order == std::endian::native && vertex_size(header) == sizeof(XY);
  }

  [[gnu::always_inline]] Header read_header() {
    blamed_ = offset_;
    require_bytes(wkb::header_size);
    const auto mark = std::to_integer<int>(bytes_[offset_++]);
    if (mark > 1) refuse_order_mark(mark);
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

  // Whether the rest is exactly a line, or a polygon of one ring.
  bool is_one_path(const Header& header) const {
    WkbReader ahead = *this;
    const auto next_count = [&] {
      return ahead.remaining() < sizeof(std::uint32_t) ? no_index : ahead.take<std::uint32_t>(header.order);
    };
    if (header.type != Type::line_string && (header.type != Type::polygon || next_count() != 1)) return false;
    const std::size_t count = next_count();
    return ahead.remaining() == count * vertex_size(header);
  }

  [[gnu::noinline]] GivenValue read_one_path(const Header& header) {
    const std::size_t count = remaining() / vertex_size(header);  // The counts take less than a vertex.
    FixedBuilder builder(header.frame, header.type, count);
    offset_ = bytes_.size() - count * vertex_size(header);
    blamed_ = offset_ - sizeof(std::uint32_t);
    if (is_native_xy(header)) {
      take_all(builder.xy());
      return builder.finish(tolerated_);
    }
    for (std::size_t n = 0; n < count; ++n) {
      poll_interrupt();
      builder.set(n, take_vertex(header));
    }
    return builder.finish(tolerated_);
  }

  [[gnu::noinline]] GivenValue read_parts(const Header& header) {
    Builder builder(header.frame, tolerated_);
    builder.reserve(std::min(remaining() / vertex_size(header), max_vertices));
    read_part(header, builder);
    blamed_ = offset_;
    if (remaining() != 0) refuse("the geometry ends here, but the data has ", bytes_.size(), " bytes");
    return builder.finish_as_given();
  }

  void read_part(const Header& header, Builder& builder) {
    if (header.frame.srid != unknown_srid && header.frame.srid != builder.frame().srid) {
      refuse("a member has SRID ", header.frame.srid, " in a geometry of SRID ", builder.frame().srid);
    }
    builder.begin(header.type);
    if (header.type == Type::point) {
      read_point(header, builder);
    } else if (wkb::is_point_list(header.type)) {
      read_path(header, builder);
    } else if (is_atom(header.type)) {
      for (Index n = read_count(header, sizeof(std::uint32_t), "rings"); n > 0; --n) read_path(header, builder);
    } else {
      for (Index n = read_count(header, wkb::header_size, "members"); n > 0; --n) read_member(header.type, builder);
    }
    builder.end();
  }

  // The standard gives a TIN's members the type code of polygons. Most writers give them that of triangles.
  void read_member(Type container, Builder& builder) {
    Header header = read_header();
    if (container == Type::tin && header.type == Type::polygon) header.type = Type::triangle;
    read_part(header, builder);
  }

  void read_point(const Header& header, Builder& builder) {
    require_bytes(vertex_size(header));
    const Vertex vertex = take_vertex(header);
    const bool is_empty = std::isnan(vertex.xy.x) && std::isnan(vertex.xy.y) &&
                          (!header.frame.has_z || std::isnan(vertex.z)) &&
                          (!header.frame.has_m || std::isnan(vertex.m));
    if (is_empty) return;
    require_same_ordinates(header, builder);
    builder.add(vertex);
  }

  void read_path(const Header& header, Builder& builder) {
    const Index count = read_count(header, vertex_size(header), "points");
    if (count > 0) require_same_ordinates(header, builder);
    if (is_native_xy(header)) {
      take_all(builder.extend(count));
    } else {
      for (Index n = 0; n < count; ++n) {
        poll_interrupt();
        builder.add(take_vertex(header));
      }
    }
    builder.end_path();
  }

  // Empty members are let off, since some writers make them all XY.
  static void require_same_ordinates(const Header& header, const Builder& builder) {
    if (header.frame.has_z != builder.frame().has_z || header.frame.has_m != builder.frame().has_m) {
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
  void take_all(std::span<XY> points) {
    std::copy_n(bytes_.data() + offset_, points.size_bytes(), std::as_writable_bytes(points).data());
    offset_ += points.size_bytes();
  }
  Vertex take_vertex(const Header& header) {
    const auto next = [&] { return std::bit_cast<double>(take<std::uint64_t>(header.order)); };
    return {{next(), next()}, header.frame.has_z ? next() : 0, header.frame.has_m ? next() : 0};
  }

  std::span<const std::byte> bytes_;
  std::size_t offset_ = 0;
  std::size_t blamed_ = 0;  // The start of the header or count that an error would be about.
  Tolerated tolerated_;
};

[[gnu::noinline]] GivenValue read_any(std::span<const std::byte> bytes, Tolerated tolerated) {
  return WkbReader(bytes, tolerated).read();
}

// The commonest input by far: an XY point in this machine's byte order.
bool is_native_point(std::span<const std::byte> bytes) {
  return bytes.size() == wkb::header_size + sizeof(XY) &&
         bytes[0] == std::byte{std::endian::native == std::endian::little} &&
         format::load<std::uint32_t>(&bytes[1]) == wkb::code_of(Type::point);
}

}  // namespace

[[gnu::flatten]] GivenValue read_wkb_as_given(std::span<const std::byte> bytes, Tolerated tolerated) {
  if (is_native_point(bytes)) {
    const auto xy = format::load<XY>(&bytes[wkb::header_size]);
    if (is_finite(xy)) return GivenValue(point_block({}, {xy}));
  }
  return read_any(bytes, tolerated);
}

}  // namespace spatial
