// A geohash halves the world again and again, by longitude and latitude in turn, and spells the choices in base 32.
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

class Cell {
 public:
  const Box& box() const { return box_; }

  // Of a point, the ordinate that the next halving goes by.
  double ordinate(XY p) const { return p.*axis_; }
  double middle() const { return ordinate(box_.centre()); }

  void halve(bool keep_upper) {
    XY& corner = keep_upper ? box_.low : box_.high;
    corner.*axis_ = middle();
    axis_ = axis_ == &XY::x ? &XY::y : &XY::x;
  }

 private:
  Box box_ = world;
  double XY::* axis_ = &XY::x;
};

// Counts the halvings that pass clear of the box.
std::size_t length_that_holds(const Box& box) {
  if (box.low == box.high) return length_for_a_point;
  Cell cell;
  std::size_t bits = 0;
  for (; bits < length_for_a_point * bits_per_character; ++bits) {
    const bool is_above = cell.ordinate(box.low) > cell.middle();
    if (!is_above && cell.ordinate(box.high) >= cell.middle()) break;
    cell.halve(is_above);
  }
  return bits / bits_per_character;
}

// Halves both axes at once, and without a branch.
void spell(XY point, std::span<char> hash) {
  PackedXY low = packed(world.low);
  PackedXY high = packed(world.high);
  std::size_t choices = 0;
  std::size_t unspelled = 0;
  for (char& character : hash) {
    for (; unspelled < bits_per_character; unspelled += 2) {
      const PackedXY middle = low * 0.5 + high * 0.5;
      const auto is_upper = packed(point) >= middle;
      low = is_upper ? middle : low;
      high = is_upper ? high : middle;
      choices = choices << 2 | static_cast<std::size_t>((is_upper[0] & 2) | (is_upper[1] & 1));
    }
    unspelled -= bits_per_character;
    character = alphabet[(choices >> unspelled) % alphabet.size()];
  }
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
  std::string hash(length ? std::min(*length, longest_written) : length_that_holds(box), ' ');
  spell(box.centre(), hash);
  return hash;
}

Box read_geohash(std::string_view hash) {
  Cell cell;
  for (io::Scanner in(hash, "geohash"); !in.at_end(); in.advance(1)) {
    poll_interrupt();
    const auto matches = [&](char letter) { return to_upper(letter) == to_upper(in.peek()); };
    const auto digit = std::find_if(alphabet.begin(), alphabet.end(), matches) - alphabet.begin();
    if (digit == std::ssize(alphabet)) in.refuse_unexpected("a digit or a letter other than a, i, l and o");
    for (std::size_t bit = bits_per_character; bit-- > 0;) cell.halve((digit >> bit & 1) != 0);
  }
  return cell.box();
}

}  // namespace spatial
