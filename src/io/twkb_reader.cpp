#include <cstdlib>
#include <protozero/varint.hpp>

#include "geometry/builder.h"
#include "io/scanner.h"
#include "io/twkb.h"

namespace spatial {
namespace {

namespace twkb = io::twkb;

class TwkbReader {
 public:
  explicit TwkbReader(std::span<const std::byte> bytes) : bytes_(bytes) {}

  Value read() {
    try {
      read_geometry(true);
      blamed_ = offset_;
      if (remaining() != 0) refuse("the geometry ends here, but the data has ", bytes_.size(), " bytes");
    } catch (const Error& error) {
      throw Error(io::as_input_fault(error, Fault::invalid_binary),
                  concat("invalid TWKB at byte ", blamed_ + 1, ": ", error.what()), error.hint());
    }
    return builder_.finish();
  }

 private:
  // One ordinate of the grid, and where the last vertex left it.
  struct Axis {
    int precision = 0;
    std::int64_t cell = 0;
  };

  void read_geometry(bool is_root) {
    const std::size_t start = blamed_ = offset_;
    const unsigned first = take_byte();
    const unsigned code = first & ((1U << twkb::precision_shift) - 1);
    if (code < 1 || code > static_cast<unsigned>(Type::collection)) refuse("unknown type code ", code);
    const auto type = static_cast<Type>(code);
    const unsigned flags = take_byte();
    const unsigned ordinates = (flags & twkb::has_ordinates) != 0 ? take_byte() : 0;
    const bool is_empty = (flags & twkb::is_empty) != 0;

    const Frame frame{.has_z = (ordinates & twkb::has_z) != 0, .has_m = (ordinates & twkb::has_m) != 0};
    if (is_root) builder_.set_frame(frame);
    if (!is_empty && frame != builder_.frame()) {
      refuse("mixed dimensions: a ", type_name(type), " differs in Z or M from the geometry that holds it");
    }
    x_ = y_ = {protozero::decode_zigzag32(first >> twkb::precision_shift)};
    z_ = {static_cast<int>(ordinates >> twkb::z_precision_shift) & twkb::max_precision};
    m_ = {static_cast<int>(ordinates >> twkb::m_precision_shift) & twkb::max_precision};

    const bool has_size = (flags & twkb::has_size) != 0;
    const std::uint64_t size = has_size ? take_unsigned() : 0;
    const std::size_t content = offset_;
    if ((flags & twkb::has_box) != 0 && !is_empty) skip(2 * static_cast<std::size_t>(frame.ordinate_count()));
    builder_.begin(type);
    if (!is_empty && is_atom(type)) read_paths(type);
    if (!is_empty && !is_atom(type)) read_members(type, (flags & twkb::has_ids) != 0);
    builder_.end();
    blamed_ = start;
    if (has_size && size != offset_ - content)
      refuse("the size is given as ", size, " bytes, but is ", offset_ - content);
  }

  void read_members(Type type, bool has_ids) {
    const std::size_t count = read_count(1, "members");
    if (has_ids) skip(count);
    for (std::size_t n = 0; n < count; ++n) {
      if (type == Type::collection) {
        read_geometry(false);
      } else {
        builder_.begin(atom_type(type));
        read_paths(atom_type(type));
        builder_.end();
      }
    }
  }

  void read_paths(Type type) {
    if (type == Type::point) builder_.add(take_vertex());
    if (type == Type::line_string) read_path(false);
    if (type != Type::polygon) return;
    for (std::size_t n = read_count(1, "rings"); n > 0; --n) read_path(true);
  }

  // A ring need not repeat its first point.
  void read_path(bool is_ring) {
    const std::size_t count = read_count(static_cast<std::size_t>(builder_.frame().ordinate_count()), "points");
    Vertex first;
    Vertex last;
    for (std::size_t n = 0; n < count; ++n) {
      poll_interrupt();
      last = take_vertex();
      if (n == 0) first = last;
      builder_.add(last);
    }
    if (is_ring && last.xy != first.xy) builder_.add(first);
    builder_.end_path();
  }

  std::size_t read_count(std::size_t least_item_size, std::string_view items) {
    blamed_ = offset_;
    const std::uint64_t count = take_unsigned();
    if (count > remaining() / least_item_size) {
      refuse("a count of ", count, " ", items, " does not fit in the ", remaining(), " bytes that are left");
    }
    return count;
  }

  Vertex take_vertex() {
    const Frame& frame = builder_.frame();
    return {{take_ordinate(x_), take_ordinate(y_)},
            frame.has_z ? take_ordinate(z_) : 0,
            frame.has_m ? take_ordinate(m_) : 0};
  }

  // The power of ten is exact, so this rounds once, to the double nearest the decimal.
  double take_ordinate(Axis& axis) {
    if (__builtin_add_overflow(axis.cell, protozero::decode_zigzag64(take_unsigned()), &axis.cell)) {
      refuse("an ordinate does not fit in 64 bits");
    }
    const double power = io::powers_of_ten[static_cast<std::size_t>(std::abs(axis.precision))];
    const auto cell = static_cast<double>(axis.cell);
    return axis.precision < 0 ? cell * power : cell / power;
  }

  void skip(std::size_t numbers) {
    for (; numbers > 0; --numbers) {
      poll_interrupt();
      take_unsigned();
    }
  }

  std::uint64_t take_unsigned() {
    const char* start = reinterpret_cast<const char*>(bytes_.data());
    const char* next = start + offset_;
    try {
      const std::uint64_t number = protozero::decode_varint(&next, start + bytes_.size());
      offset_ = static_cast<std::size_t>(next - start);
      return number;
    } catch (const protozero::varint_too_long_exception&) {
      blamed_ = offset_;
      refuse("a number is longer than ", protozero::max_varint_length + 0, " bytes");
    } catch (const protozero::end_of_buffer_exception&) {
      refuse_cut_off();
    }
  }

  unsigned take_byte() {
    if (remaining() == 0) refuse_cut_off();
    return std::to_integer<unsigned>(bytes_[offset_++]);
  }

  std::size_t remaining() const { return bytes_.size() - offset_; }
  [[noreturn]] void refuse_cut_off() const { refuse("the data is cut off after ", bytes_.size(), " bytes"); }

  std::span<const std::byte> bytes_;
  std::size_t offset_ = 0;
  std::size_t blamed_ = 0;  // The start of the header or count that an error would be about.
  Axis x_;
  Axis y_;
  Axis z_;
  Axis m_;
  Builder builder_{Frame{}};
};

}  // namespace

Value read_twkb(std::span<const std::byte> bytes) { return TwkbReader(bytes).read(); }

}  // namespace spatial
