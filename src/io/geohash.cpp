// A geohash halves the world again and again, by longitude and latitude in turn, and spells the choices in base 32.
#include <algorithm>
#include <array>
#include <utility>

#include "io/io.h"
#include "io/scanner.h"
#include "kernel/packed_xy.h"
#include "kernel/text.h"

namespace spatial {
namespace {

constexpr std::string_view alphabet = "0123456789bcdefghjkmnpqrstuvwxyz";
constexpr std::size_t bits_per_character = 5;
constexpr std::size_t length_for_a_point = 20;
constexpr std::size_t longest_written = 100;
constexpr Box world{{-180, -90}, {180, 90}};

constexpr std::size_t not_a_digit = alphabet.size();
constexpr auto digit_values = [] {
  std::array<std::uint8_t, 256> values{};
  values.fill(not_a_digit);
  for (std::size_t n = 0; n < alphabet.size(); ++n) {
    for (const char letter : {alphabet[n], to_upper(alphabet[n])}) {
      values[static_cast<unsigned char>(letter)] = static_cast<std::uint8_t>(n);
    }
  }
  return values;
}();

// Two characters halve each axis five times.
constexpr std::size_t halvings_per_pair = bits_per_character;

// The first 45 halvings of an axis leave bounds that are multiples of 45 * 2^-43 degrees. Doubles hold those exactly,
// so whole numbers give the same cell without halving. Later halvings round, and are carried out.
constexpr std::size_t exact_halvings = 45;
constexpr std::size_t exact_length = exact_halvings * 2 / bits_per_character;

// Moves bit n of five to bit 2n.
constexpr auto spread_bits = [] {
  std::array<std::uint16_t, alphabet.size()> table{};
  for (std::size_t n = 1; n < table.size(); ++n) table[n] = static_cast<std::uint16_t>(table[n / 2] << 2 | n % 2);
  return table;
}();

// Numbers of a cell from the south-west.
struct Place {
  std::int64_t column = 0;
  std::int64_t row = 0;
};

// After that many halvings of each axis, which must be exact.
Box cell_at(Place place, std::size_t x_halvings, std::size_t y_halvings) {
  const XY size{world.width() / static_cast<double>(std::int64_t{1} << x_halvings),
                world.height() / static_cast<double>(std::int64_t{1} << y_halvings)};
  const XY low = world.low + XY{static_cast<double>(place.column) * size.x, static_cast<double>(place.row) * size.y};
  return {low, low + size};
}

// Among those of exact_halvings, on an axis that spans `span` degrees, 45 times a power of two. The axis's end is in
// the last cell.
std::int64_t cell_number(double degrees, double span) {
  constexpr std::int64_t count = std::int64_t{1} << exact_halvings;
  const double scaled = degrees * (45 * count / span);  // A cell is 45 long.
  const auto whole = static_cast<std::int64_t>(scaled);
  const std::int64_t below = whole - static_cast<std::int64_t>(static_cast<double>(whole) > scaled);
  return std::min((below + 45 * count / 2) / 45, count - 1);
}

// Halves both axes at once, and without a branch.
class Cell {
 public:
  explicit Cell(const Box& box) : low_(packed(box.low)), high_(packed(box.high)) {}

  PackedXY middle() const { return low_ * 0.5 + high_ * 0.5; }

  // Keeps the part that holds the point, and returns the two bits that say which.
  std::size_t halve_towards(XY point) {
    const PackedXY cut = middle();
    const auto is_upper = packed(point) >= cut;
    low_ = is_upper ? cut : low_;
    high_ = is_upper ? high_ : cut;
    return static_cast<std::size_t>((is_upper[0] & 2) | (is_upper[1] & 1));
  }

 private:
  PackedXY low_;
  PackedXY high_;
};

// Counts the halvings that pass clear of the box.
std::size_t length_that_holds(const Box& box) {
  if (box.low == box.high) return length_for_a_point;
  Cell cell(world);
  for (std::size_t bits = 0; bits < length_for_a_point * bits_per_character; bits += 2) {
    const auto is_cut = (packed(box.low) <= cell.middle()) & (packed(box.high) >= cell.middle());
    if ((is_cut[0] | is_cut[1]) != 0) return (is_cut[0] != 0 ? bits : bits + 1) / bits_per_character;
    cell.halve_towards(box.low);
  }
  return length_for_a_point;
}

std::string spell(XY point, std::size_t length) {
  std::array<char, longest_written> hash;
  const auto spell_pair = [&](std::size_t first, std::size_t bits) {
    hash[first] = alphabet[bits / alphabet.size()];
    hash[first + 1] = alphabet[bits % alphabet.size()];
  };
  const Place place{cell_number(point.x, world.width()), cell_number(point.y, world.height())};
  std::size_t n = 0;
  for (std::size_t unspelled = exact_halvings; n < std::min(length, exact_length); n += 2) {
    unspelled -= halvings_per_pair;
    const auto next_bits = [&](std::int64_t number) -> std::size_t {
      return spread_bits[static_cast<std::size_t>(number >> unspelled) % spread_bits.size()];
    };
    spell_pair(n, next_bits(place.column) << 1 | next_bits(place.row));
  }
  for (Cell cell(cell_at(place, exact_halvings, exact_halvings)); n < length; n += 2) {
    std::size_t bits = 0;
    for (std::size_t k = 0; k < halvings_per_pair; ++k) bits = bits << 2 | cell.halve_towards(point);
    spell_pair(n, bits);
  }
  return {hash.data(), length};
}

unsigned digit_at(std::string_view hash, std::size_t n) {
  const unsigned digit = digit_values[static_cast<unsigned char>(hash[n])];
  if (digit != not_a_digit) return digit;
  io::Scanner in(hash, "geohash");
  in.move_to(n);
  in.refuse_unexpected("a digit or a letter other than a, i, l and o");
}

// Takes up to exact_length characters. Each gives three bits to one axis and two to the other, which then trade places.
Box exact_cell(std::string_view hash, std::size_t length) {
  std::int64_t next = 0;
  std::int64_t other = 0;
  for (std::size_t n = 0; n < length; ++n) {
    const unsigned digit = digit_at(hash, n);
    next = std::exchange(other, next << 3 | (digit >> 2 & 4) | (digit >> 1 & 2) | (digit & 1)) << 2 | (digit >> 2 & 2) |
           (digit >> 1 & 1);
  }
  const std::size_t bits = length * bits_per_character;
  return cell_at(length % 2 == 0 ? Place{next, other} : Place{other, next}, bits - bits / 2, bits / 2);
}

}  // namespace

std::optional<std::string> write_geohash(const Geometry& geometry, std::optional<std::size_t> length) {
  require_finite(geometry);
  if (geometry.is_empty()) return std::nullopt;
  const Box box = exact_box(geometry);
  if (!world.contains(box)) {
    refuse("a geohash needs longitudes and latitudes in degrees, but the geometry spans (", box.low, ") to (", box.high,
           ")");
  }
  return spell(box.centre(), length ? std::min(*length, longest_written) : length_that_holds(box));
}

Box read_geohash(std::string_view hash) {
  Box cell = exact_cell(hash, std::min(hash.size(), exact_length));
  double XY::* axis = &XY::x;
  for (std::size_t n = exact_length; n < hash.size(); ++n) {
    poll_interrupt();
    const unsigned digit = digit_at(hash, n);
    for (std::size_t bit = bits_per_character; bit-- > 0; axis = axis == &XY::x ? &XY::y : &XY::x) {
      XY& corner = (digit >> bit & 1) != 0 ? cell.low : cell.high;
      corner.*axis = cell.centre().*axis;
    }
  }
  return cell;
}

}  // namespace spatial
