#include "extent/extent.h"
#include "io/number.h"
#include "io/scanner.h"

namespace spatial {
namespace {

double read_ordinate(io::Scanner& in) {
  in.skip_space();
  const std::size_t start = in.offset();
  const double number = in.read_number();
  if (std::isnan(number)) {
    in.move_to(start);
    in.refuse_here("a box cannot hold NaN");
  }
  if (!in.skip_space() && in.peek() != ',' && in.peek() != ')') in.refuse_unexpected("a space, \",\" or \")\"");
  return number;
}

// Reads all that follows the keyword.
Box3D read_corners(io::Scanner& in, bool may_have_z) {
  in.expect('(');
  const XY first{read_ordinate(in), read_ordinate(in)};
  const bool has_z = may_have_z && in.peek() != ',';
  const double first_z = has_z ? read_ordinate(in) : 0;
  in.expect(',');
  const XY second{read_ordinate(in), read_ordinate(in)};
  const double second_z = has_z ? read_ordinate(in) : 0;
  in.expect(')');
  in.expect_end();
  return {Box::of(Segment{first, second}), Range::of(std::array{first_z, second_z})};
}

std::string write_corner(std::initializer_list<double> ordinates) {
  std::string text;
  for (const double ordinate : ordinates) {
    std::array<char, io::max_number_length> digits{};
    if (!text.empty()) text += ' ';
    text.append(digits.data(), io::write_number(digits.data(), ordinate, std::nullopt));
  }
  return text;
}

}  // namespace

Box read_box2d(std::string_view text) {
  io::Scanner in(text, "box2d");
  if (!in.accept_word("BOX")) in.refuse_unexpected("BOX");
  return read_corners(in, false).xy;
}

Box3D read_box3d(std::string_view text) {
  io::Scanner in(text, "box3d");
  if (!in.accept_word("BOX") || !in.accept('3') || !in.accept_word("D")) {
    in.move_to(0);
    in.refuse_unexpected("BOX3D");
  }
  return read_corners(in, true);
}

std::string write_box2d(const Box& box) {
  return concat("BOX(", write_corner({box.low.x, box.low.y}), ',', write_corner({box.high.x, box.high.y}), ')');
}

std::string write_box3d(const Box3D& box) {
  const auto [low, high] = box.xy;
  return concat("BOX3D(", write_corner({low.x, low.y, box.z.low}), ',', write_corner({high.x, high.y, box.z.high}),
                ')');
}

}  // namespace spatial
