#include "io/sexagesimal.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "io/scanner.h"
#include "kernel/memory.h"

namespace spatial {
namespace {

constexpr std::string_view default_pattern = "D°M'S.SSS\"C";

// The units, from the largest, and then the hemisphere.
constexpr std::string_view letters = "DMSC";
constexpr std::size_t hemisphere = 3;

// Far past the digits of a double.
constexpr std::size_t longest_field = 100;

struct Field {
  std::string_view text_before;
  std::size_t letter = 0;
  std::size_t width = 0;
  int decimals = 0;
};

class Pattern {
 public:
  explicit Pattern(std::string_view text) : rest_(text) {
    std::array<bool, letters.size()> is_used{};
    for (std::size_t start = 0; (start = rest_.find_first_of(letters)) != std::string_view::npos;) {
      const Field field = take_field(start);
      if (is_used[field.letter])
        refuse("the format ", io::excerpt(text), " has ", letters[field.letter], " in two places");
      is_used[field.letter] = true;
      fields_.push_back(field);
    }
    if (!is_used[0]) refuse("the format ", io::excerpt(text), " has no D for the degrees");
    if (is_used[2] && !is_used[1])
      refuse("the format ", io::excerpt(text), " has S for the seconds but no M for the minutes");
    smallest_unit_ = is_used[2] ? 2 : is_used[1] ? 1 : 0;
    has_hemisphere_ = is_used[hemisphere];
  }

  // `hemispheres` has the letters for a positive angle and a negative one.
  void write(std::string& out, double angle, std::string_view hemispheres) const {
    std::array<double, 3> amounts = split(std::abs(angle));
    if (angle < 0 && !has_hemisphere_) amounts[0] = -amounts[0];
    for (const Field& field : fields_) {
      out += field.text_before;
      if (field.letter == hemisphere) {
        out += hemispheres[angle < 0 ? 1 : 0];
      } else {
        const Digits digits(amounts[field.letter], field.decimals);
        out.append(field.width - std::min(field.width, digits.text().size()), ' ').append(digits.text());
      }
    }
    out += rest_;
  }

 private:
  class Digits {
   public:
    Digits(double amount, int decimals)
        : end_(std::to_chars(digits_.begin(), digits_.end(), amount, std::chars_format::fixed, decimals).ptr) {}
    std::string_view text() const { return {digits_.data(), end_}; }

   private:
    std::array<char, 2 * longest_field> digits_{};
    const char* end_;
  };

  Field take_field(std::size_t start) {
    const char letter = rest_[start];
    Field field{rest_.substr(0, start), letters.find(letter)};
    rest_.remove_prefix(start);
    const std::array members{letter, '.'};
    const std::string_view run =
        rest_.substr(0, field.letter == hemisphere ? 1 : rest_.find_first_not_of(members.data(), 0, members.size()));
    if (run.size() > longest_field) refuse("the format has more than ", longest_field, " characters for one number");
    rest_.remove_prefix(run.size());
    field.width = std::min(run.find('.'), run.size());
    field.decimals = static_cast<int>(std::ranges::count(run.substr(field.width), letter));
    return field;
  }

  std::array<double, 3> split(double size) const {
    std::array<double, 3> amounts{size};
    if (smallest_unit_ == 0) return amounts;
    for (std::size_t unit = 1; unit <= smallest_unit_; ++unit)
      amounts[unit] = std::modf(amounts[unit - 1], &amounts[unit - 1]) * 60;
    const int decimals = std::ranges::find(fields_, smallest_unit_, &Field::letter)->decimals;
    if (amounts[smallest_unit_] > 59 && Digits(amounts[smallest_unit_], decimals).text().starts_with("60"))
      amounts[smallest_unit_] = 60;
    for (std::size_t unit = smallest_unit_; unit > 0 && amounts[unit] == 60; --unit) {
      amounts[unit] = 0;
      ++amounts[unit - 1];
    }
    return amounts;
  }

  std::string_view rest_;  // In the end, what follows the last field.
  Vector<Field> fields_;
  std::size_t smallest_unit_ = 0;
  bool has_hemisphere_ = false;
};

// Takes whole turns off an angle until it is no larger than `limit`, which is at least 180.
double wrapped(double degrees, double limit) {
  const double rest = std::fmod(degrees, 360);
  return std::abs(rest) > limit ? rest - std::copysign(360, rest) : rest;
}

}  // namespace

std::string write_sexagesimal(const Geometry& point, std::string_view pattern) {
  require_type(point, Type::point, "the geometry");
  if (point.is_empty()) refuse("an empty point has no latitude or longitude");
  require_finite(point);
  double longitude = point.xy()[0].x;
  double latitude = wrapped(point.xy()[0].y, 270);
  if (std::abs(latitude) > 90) {  // Over the pole.
    latitude = std::copysign(180, latitude) - latitude;
    longitude += 180;
  }
  const Pattern fields(pattern.empty() ? default_pattern : pattern);
  std::string text;
  fields.write(text, latitude, "NS");
  text += ' ';
  fields.write(text, wrapped(longitude, 180), "EW");
  return text;
}

}  // namespace spatial
