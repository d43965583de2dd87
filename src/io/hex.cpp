// WKB as hexadecimal digits.
#include "io/io.h"
#include "io/scanner.h"
#include "kernel/text.h"

namespace spatial {
namespace {

constexpr std::string_view hex_digits = "0123456789ABCDEF";
constexpr std::uint8_t not_a_digit = 0xFF;

constexpr auto digit_values = [] {
  std::array<std::uint8_t, 256> values{};
  for (std::size_t c = 0; c < values.size(); ++c) {
    const std::size_t value = hex_digits.find(to_upper(static_cast<char>(c)));
    values[c] = value == std::string_view::npos ? not_a_digit : static_cast<std::uint8_t>(value);
  }
  return values;
}();

constexpr auto digit_pairs = [] {
  std::array<std::array<char, 2>, 256> pairs{};
  for (std::size_t byte = 0; byte < pairs.size(); ++byte) pairs[byte] = {hex_digits[byte / 16], hex_digits[byte % 16]};
  return pairs;
}();

unsigned value_of(char digit) { return digit_values[static_cast<unsigned char>(digit)]; }

// Decodes pairs of digits until there are no more, and returns how many there were.
std::size_t decode_pairs(std::string_view text, std::byte* to) {
  std::size_t count = 0;
  for (; count < text.size() / 2; ++count) {
    const unsigned high = value_of(text[2 * count]);
    const unsigned low = value_of(text[2 * count + 1]);
    if ((high | low) == not_a_digit) break;
    to[count] = static_cast<std::byte>(high << 4 | low);
  }
  return count;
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
  return srid ? GivenValue::copy_of(value, *srid) : std::move(value);
}

std::string write_hex_ewkb(const Given& geometry, std::endian order) {
  const Bytes bytes = write_wkb(geometry, WkbDialect::extended, order);
  if (2 * bytes.size() > format::max_size) fail(Fault::limit_exceeded, "the hex WKB would be above the limit of 1 GB");
  std::string text(2 * bytes.size(), '\0');
  char* next = text.data();
  for (const std::byte byte : bytes) {
    poll_interrupt();
    std::memcpy(next, digit_pairs[std::to_integer<std::size_t>(byte)].data(), 2);
    next += 2;
  }
  return text;
}

}  // namespace spatial
