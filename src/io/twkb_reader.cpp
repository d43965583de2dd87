#include <cstdlib>
#include <optional>
#include <protozero/varint.hpp>

#include "geometry/builder.h"
#include "io/scanner.h"
#include "io/twkb.h"
#include "kernel/small_vector.h"
#include "kernel/varint.h"

namespace spatial {
namespace {

namespace twkb = io::twkb;

// One ordinate of the grid, and where the last vertex left it.
class Axis {
 public:
  explicit Axis(int precision = 0)
      : power_(io::powers_of_ten[static_cast<std::size_t>(std::abs(precision))]), is_coarse_(precision < 0) {}

  // The power of ten is exact, so this rounds once, to the double nearest the decimal.
  double step(std::uint64_t zigzag) {
    if (__builtin_add_overflow(cell_, protozero::decode_zigzag64(zigzag), &cell_))
      refuse("an ordinate does not fit in 64 bits");
    return is_coarse_ ? static_cast<double>(cell_) * power_ : static_cast<double>(cell_) / power_;
  }

 private:
  double power_;
  bool is_coarse_;
  std::int64_t cell_ = 0;
};

class TwkbReader {
 public:
  explicit TwkbReader(std::span<const std::byte> bytes)
      : begin_(reinterpret_cast<const char*>(bytes.data())), next_(begin_), end_(begin_ + bytes.size()) {}

  Value read() {
    try {
      return read_whole();
    } catch (const Error& error) {
      refuse_here(error.what(), io::as_input_fault(error, Fault::invalid_binary), error.hint());
    } catch (const protozero::varint_too_long_exception&) {
      blamed_ = next_;
      refuse_here(concat("a number is longer than ", int{protozero::max_varint_length}, " bytes"));
    } catch (const protozero::end_of_buffer_exception&) {
      refuse_here(concat("the data is cut off after ", end_ - begin_, " bytes"));
    }
  }

 private:
  struct Header {
    const char* start;
    Type type;
    Frame frame;
    bool is_empty;
    bool has_ids;
    std::optional<std::uint64_t> size;  // From `sized_from` on.
    const char* sized_from;
  };

  Value read_whole() {
    const Header header = read_header();
    frame_ = header.frame;
    Value value = header.type == Type::point && !header.is_empty ? make_point(frame_, take_vertex()) : build(header);
    check_size(header);
    blamed_ = next_;
    if (next_ != end_) refuse("the geometry ends here, but the data has ", end_ - begin_, " bytes");
    return value;
  }

  Value build(const Header& header) {
    const bool is_one_path =
        header.type == Type::line_string || (header.type == Type::polygon && next_ != end_ && *next_ == 1);
    if (is_one_path && !header.is_empty && frame_.ordinate_count() == 2) return build_one_path(header.type);
    Builder builder(frame_);
    read_content(header, builder);
    return builder.finish();
  }

  Value build_one_path(Type type) {
    if (type == Type::polygon) read_count(1, "rings");
    SmallVector<XY, 64> points;
    const std::span<XY> given = points.extend(read_count(2, "points"));
    if (!given.empty()) take_all(given);
    if (type == Type::polygon && !given.empty() && given.back() != given.front()) points.push_back(given.front());
    return make_atom(frame_, type, points);
  }

  // Starts the axes anew, and passes over the box.
  Header read_header() {
    const char* start = blamed_ = next_;
    const unsigned first = take_byte();
    const unsigned code = first & ((1U << twkb::precision_shift) - 1);
    if (code < 1 || code > static_cast<unsigned>(Type::collection)) refuse("unknown type code ", code);
    const unsigned flags = take_byte();
    const unsigned ordinates = (flags & twkb::has_ordinates) != 0 ? take_byte() : 0;
    x_ = y_ = Axis(protozero::decode_zigzag32(first >> twkb::precision_shift));
    z_ = Axis(static_cast<int>(ordinates >> twkb::z_precision_shift) & twkb::max_precision);
    m_ = Axis(static_cast<int>(ordinates >> twkb::m_precision_shift) & twkb::max_precision);
    const Header header{.start = start,
                        .type = static_cast<Type>(code),
                        .frame = {.has_z = (ordinates & twkb::has_z) != 0, .has_m = (ordinates & twkb::has_m) != 0},
                        .is_empty = (flags & twkb::is_empty) != 0,
                        .has_ids = (flags & twkb::has_ids) != 0,
                        .size = (flags & twkb::has_size) != 0 ? std::optional(take_unsigned()) : std::nullopt,
                        .sized_from = next_};
    if ((flags & twkb::has_box) != 0 && !header.is_empty)
      skip(2 * static_cast<std::size_t>(header.frame.ordinate_count()));
    return header;
  }

  void check_size(const Header& header) {
    const auto size = static_cast<std::uint64_t>(next_ - header.sized_from);
    blamed_ = header.start;
    if (header.size.value_or(size) != size) refuse("the size is given as ", *header.size, " bytes, but is ", size);
  }

  void read_content(const Header& header, Builder& builder) {
    builder.begin(header.type);
    if (!header.is_empty && is_atom(header.type)) read_paths(header.type, builder);
    if (!header.is_empty && !is_atom(header.type)) read_members(header, builder);
    builder.end();
  }

  void read_members(const Header& header, Builder& builder) {
    const std::size_t count = read_count(1, "members");
    if (header.has_ids) skip(count);
    for (std::size_t n = 0; n < count; ++n) {
      if (header.type == Type::collection) {
        read_whole_member(builder);
      } else {
        builder.begin(atom_type(header.type));
        read_paths(atom_type(header.type), builder);
        builder.end();
      }
    }
  }

  void read_whole_member(Builder& builder) {
    const Header header = read_header();
    if (!header.is_empty && header.frame != frame_) {
      refuse("mixed dimensions: a ", type_name(header.type), " differs in Z or M from the geometry that holds it");
    }
    read_content(header, builder);
    check_size(header);
  }

  void read_paths(Type type, Builder& builder) {
    if (type == Type::point) {
      builder.add(take_vertex());
      return;
    }
    for (std::size_t n = type == Type::polygon ? read_count(1, "rings") : 1; n > 0; --n) read_path(type, builder);
  }

  // A ring need not repeat its first point.
  void read_path(Type type, Builder& builder) {
    const std::size_t count = read_count(static_cast<std::size_t>(frame_.ordinate_count()), "points");
    if (count > 0) {
      const Vertex first = take_vertex();
      builder.add(first);
      XY last = first.xy;
      if (frame_.ordinate_count() > 2) {
        for (std::size_t n = 1; n < count; ++n) {
          poll_interrupt();
          const Vertex vertex = take_vertex();
          builder.add(vertex);
          last = vertex.xy;
        }
      } else if (count > 1) {
        last = take_all(builder.extend(count - 1));
      }
      if (type == Type::polygon && last != first.xy) builder.add(first);
    }
    builder.end_path();
  }

  // Returns the last. It works on copies of the axes, which the compiler can keep in registers.
  [[gnu::flatten]] XY take_all(std::span<XY> points) {
    Axis x = x_;
    Axis y = y_;
    for (XY& point : points) {
      poll_interrupt();
      point.x = x.step(take_unsigned());
      point.y = y.step(take_unsigned());
    }
    x_ = x;
    y_ = y;
    return points.back();
  }

  std::size_t read_count(std::size_t least_item_size, std::string_view items) {
    blamed_ = next_;
    const std::uint64_t count = take_unsigned();
    const auto remaining = static_cast<std::size_t>(end_ - next_);
    if (count > remaining / least_item_size) {
      refuse("a count of ", count, " ", items, " does not fit in the ", remaining, " bytes that are left");
    }
    return count;
  }

  Vertex take_vertex() {
    return {{x_.step(take_unsigned()), y_.step(take_unsigned())},
            frame_.has_z ? z_.step(take_unsigned()) : 0,
            frame_.has_m ? m_.step(take_unsigned()) : 0};
  }

  void skip(std::size_t numbers) {
    for (; numbers > 0; --numbers) {
      poll_interrupt();
      take_unsigned();
    }
  }

  std::uint64_t take_unsigned() { return read_varint(next_, end_); }
  unsigned take_byte() {
    if (next_ == end_) throw protozero::end_of_buffer_exception();
    return static_cast<unsigned char>(*next_++);
  }

  [[noreturn]] void refuse_here(std::string_view cause, Fault fault = Fault::invalid_binary,
                                const std::string& hint = {}) const {
    throw Error(fault, concat("invalid TWKB at byte ", blamed_ - begin_ + 1, ": ", cause), hint);
  }

  const char* begin_;
  const char* next_;
  const char* end_;
  const char* blamed_ = begin_;  // The start of the header or count that an error would be about.
  Frame frame_;
  Axis x_;
  Axis y_;
  Axis z_;
  Axis m_;
};

}  // namespace

Value read_twkb(std::span<const std::byte> bytes) { return TwkbReader(bytes).read(); }

}  // namespace spatial
