// WKB as hexadecimal digits.
#include "geometry/relabel.h"
#include "io/io.h"
#include "io/scanner.h"
#include "kernel/text.h"

namespace spatial {
namespace {

constexpr std::string_view hex_digits = "0123456789ABCDEF";
constexpr std::uint8_t not_a_digit = 0xFF;
constexpr std::size_t chunk_size = 16;  // The bytes in a vector register.

constexpr auto digit_values = [] {
  std::array<std::uint8_t, 256> values{};
  for (std::size_t c = 0; c < values.size(); ++c) {
    const std::size_t value = hex_digits.find(to_upper(static_cast<char>(c)));
    values[c] = value == std::string_view::npos ? not_a_digit : static_cast<std::uint8_t>(value);
  }
  return values;
}();

unsigned value_of(char digit) { return digit_values[static_cast<unsigned char>(digit)]; }

// Writes chunk_size bytes, and says whether all their characters were digits. The compiler makes vector instructions of
// its loops.
bool decode_chunk(const char* from, std::byte* to) {
  auto halves = format::load<std::array<std::uint8_t, 2 * chunk_size>>(reinterpret_cast<const std::byte*>(from));
  for (std::uint8_t& half : halves) {
    const auto digit = static_cast<std::uint8_t>(half - '0');
    const auto letter = static_cast<std::uint8_t>((half | ('a' - 'A')) - 'a');
    half = digit < 10 ? digit : letter < 6 ? static_cast<std::uint8_t>(letter + 10) : not_a_digit;
  }
  std::array<std::uint8_t, chunk_size> bytes;
  std::array<std::uint8_t, chunk_size> seen;
  for (std::size_t n = 0; n < chunk_size; ++n) {
    bytes[n] = static_cast<std::uint8_t>(halves[2 * n] << 4 | halves[2 * n + 1]);
    seen[n] = halves[2 * n] | halves[2 * n + 1];
  }
  format::store(to, bytes);
  const auto [first, second] = std::bit_cast<std::array<std::uint64_t, 2>>(seen);
  return ((first | second) & 0xF0F0'F0F0'F0F0'F0F0) == 0;
}

// Decodes pairs of digits until there are no more, and returns how many there were.
std::size_t decode_pairs(std::string_view text, std::byte* to) {
  std::size_t count = 0;
  while (count + chunk_size <= text.size() / 2 && decode_chunk(&text[2 * count], to + count)) count += chunk_size;
  for (; count < text.size() / 2; ++count) {
    const unsigned high = value_of(text[2 * count]);
    const unsigned low = value_of(text[2 * count + 1]);
    if ((high | low) == not_a_digit) break;
    to[count] = static_cast<std::byte>(high << 4 | low);
  }
  return count;
}

// Spells `Count` bytes. It reads them all before it writes, and the compiler makes vector instructions of its loop.
template <std::size_t Count>
void encode_bytes(const std::byte* from, std::byte* to) {
  const auto spell = [](std::uint8_t half) { return static_cast<std::uint8_t>(half + (half > 9 ? 'A' - 10 : '0')); };
  const auto bytes = format::load<std::array<std::uint8_t, Count>>(from);
  std::array<std::uint8_t, 2 * Count> digits;
  for (std::size_t n = 0; n < Count; ++n) {
    digits[2 * n] = spell(bytes[n] >> 4);
    digits[2 * n + 1] = spell(bytes[n] & 0xF);
  }
  format::store(to, digits);
}

}  // namespace

GivenValue read_hex_wkb_as_given(std::string_view text) {
  constexpr std::size_t digits_between_polls = 1 << 16;
  io::Scanner in(text, "hex WKB");
  const std::optional<std::int32_t> srid = in.accept_srid();
  in.skip_space();
  if (const std::string_view prefix = in.rest().substr(0, 2); prefix == "\\x" || equals_ignoring_case(prefix, "0x")) {
    in.advance(prefix.size());
  }
  const Block bytes(in.rest().size() / 2);
  std::size_t size = 0;
  while (const std::size_t count = decode_pairs(in.rest().substr(0, digits_between_polls), bytes.data() + size)) {
    poll_interrupt();
    size += count;
    in.advance(2 * count);
    in.skip_space();
  }
  if (!in.at_end()) in.refuse_unexpected("a pair of hex digits");
  GivenValue value = read_wkb_as_given(bytes.bytes().first(size));
  return srid ? relabelled(std::move(value), *srid) : std::move(value);
}

std::size_t hex_ewkb_size(const Given& geometry) {
  const std::size_t size = 2 * wkb_size(geometry, WkbDialect::extended);
  if (size > format::max_size) fail(Fault::limit_exceeded, "the hex WKB would be above the limit of 1 GB");
  return size;
}

// The WKB goes into the second half, where the digits never overtake what is still to be read.
void write_hex_ewkb(const Given& geometry, std::endian order, std::span<std::byte> to) {
  const std::span<std::byte> wkb = to.last(to.size() / 2);
  write_wkb(geometry, WkbDialect::extended, order, wkb);
  std::size_t n = 0;
  for (; n + chunk_size <= wkb.size(); n += chunk_size) {
    poll_interrupt();
    encode_bytes<chunk_size>(&wkb[n], &to[2 * n]);
  }
  for (; n < wkb.size(); ++n) encode_bytes<1>(&wkb[n], &to[2 * n]);
}

std::string write_hex_ewkb(const Given& geometry, std::endian order) {
  std::string text(hex_ewkb_size(geometry), '\0');
  write_hex_ewkb(geometry, order, std::as_writable_bytes(std::span(text)));
  return text;
}

}  // namespace spatial
