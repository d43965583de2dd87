// An encoded polyline lists the steps in latitude and longitude between its points, as whole numbers of a decimal unit.
// Each is zigzag-coded and cut into groups of five bits, lowest first, one group a character.
#include "geometry/builder.h"
#include "io/io.h"
#include "io/scanner.h"
#include "kernel/small_vector.h"

namespace spatial {
namespace {

constexpr char first_character = '?';
constexpr int group_bits = 5;
constexpr std::uint64_t more_follow = 1U << group_bits;
constexpr int max_decimals = 15;
// In units. It leaves room for a step between any two ordinates, and for its sign, in 12 groups.
constexpr std::int64_t largest_ordinate = std::int64_t{1} << 58;
constexpr int most_groups = 12;
constexpr std::size_t usual_point_length = 6;

double units_per_degree(int decimals) {
  if (decimals < 0 || decimals > max_decimals) {
    refuse("an encoded polyline has from 0 to ", max_decimals, " decimals, not ", decimals);
  }
  return io::powers_of_ten[static_cast<std::size_t>(decimals)];
}

std::int64_t to_units(double degrees, double scale) {
  if (std::abs(degrees * scale) >= static_cast<double>(largest_ordinate)) {
    fail(Fault::out_of_range, "the coordinate ", degrees, " is too large for an encoded polyline");
  }
  return io::round_half_away(degrees * scale);
}

void write_step(std::string& text, std::int64_t step) {
  auto bits = static_cast<std::uint64_t>(step < 0 ? ~(step * 2) : step * 2);
  for (; bits >= more_follow; bits >>= group_bits) {
    text += static_cast<char>(first_character + (more_follow | bits % more_follow));
  }
  text += static_cast<char>(first_character + bits);
}

std::int64_t read_step(io::Scanner& in) {
  std::uint64_t bits = 0;
  for (int group = 0; group < most_groups; ++group) {
    if (in.peek() < first_character || in.peek() > '~') in.refuse_unexpected(R"(a character from "?" to "~")");
    const auto digit = static_cast<std::uint64_t>(in.peek() - first_character);
    in.advance(1);
    bits |= digit % more_follow << group * group_bits;
    if (digit < more_follow) return static_cast<std::int64_t>(bits % 2 == 1 ? ~(bits / 2) : bits / 2);
  }
  in.refuse_here("a number is too long");
}

}  // namespace

std::string write_polyline(const Geometry& geometry, int decimals) {
  if (geometry.type() != Type::line_string && geometry.type() != Type::multi_point) {
    refuse("an encoded polyline holds a LineString or a MultiPoint, not a ", type_name(geometry.type()));
  }
  if (geometry.srid() != wgs84_srid && geometry.srid() != unknown_srid) {
    throw Error(Fault::invalid_argument, concat("an encoded polyline is in SRID 4326, not ", geometry.srid()),
                "ST_Transform converts coordinates to another SRID.");
  }
  require_finite(geometry);
  const double scale = units_per_degree(decimals);
  std::string text;
  text.reserve(usual_point_length * geometry.vertex_count());
  const auto step_to = [&](std::int64_t& ordinate, double degrees) {
    const std::int64_t next = to_units(degrees, scale);
    write_step(text, next - ordinate);
    ordinate = next;
  };
  std::int64_t latitude = 0;
  std::int64_t longitude = 0;
  for (const XY p : geometry.xy()) {
    poll_interrupt();
    step_to(latitude, p.y);
    step_to(longitude, p.x);
  }
  return text;
}

Value read_polyline(std::string_view text, int decimals) {
  const double scale = units_per_degree(decimals);
  io::Scanner in(text, "encoded polyline");
  const auto step_from = [&](std::int64_t& ordinate) {
    ordinate += read_step(in);
    if (std::abs(ordinate) >= largest_ordinate) in.refuse_here("a coordinate is too large", {}, Fault::out_of_range);
    return static_cast<double>(ordinate) / scale;
  };
  SmallVector<XY, 64> points;
  std::int64_t latitude = 0;
  std::int64_t longitude = 0;
  for (in.skip_space(); !in.at_end(); in.skip_space()) {
    poll_interrupt();
    if (points.size() == max_vertices) require_room_for(static_cast<double>(max_vertices + 1));
    const double y = step_from(latitude);
    points.push_back({step_from(longitude), y});
  }
  if (points.size() == 1) points.push_back(points[0]);  // A route that goes nowhere.
  return make_atom({.srid = wgs84_srid}, Type::line_string, points);
}

}  // namespace spatial
