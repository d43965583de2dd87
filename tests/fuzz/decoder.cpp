#include "decoder.h"

namespace spatial::fuzz {
namespace {

constexpr double largest = std::numeric_limits<double>::max();
constexpr double smallest = std::numeric_limits<double>::denorm_min();
constexpr int grid_size = 8;

double made_finite(double number) { return std::isnan(number) ? 0 : std::clamp(number, -largest, largest); }

}  // namespace

Decoder::Decoder(std::string_view input) : rest_(input) {
  if (one_in(4)) scale_ = magnitude();
  if (one_in(3)) origin_ = XY{1, -0.7} * one_of({-4.0, 0.1, 177.0, 1e9, 0x1p50, 0x1p53 - 4});
  if (one_in(3)) along_ = one_of<XY>({{1, 1e-15}, {0.6, 0.8}, {0.1, 0}, {1, 1}, {1, 1e-200}, {1.0 / 3, 1.0 / 7}});
}

int Decoder::below(int count) {
  if (rest_.empty()) return 0;
  const int byte = static_cast<unsigned char>(rest_.front());
  rest_.remove_prefix(1);
  return byte % count;
}

double Decoder::magnitude() {
  if (one_in(2)) return one_of({smallest, 0x1p-1040, 0x1p-1022, 0x1p-537, 0x1p-149, 0x1p125, 0x1p511, 0x1p1020});
  return std::pow(10.0, (below(256) - 128) * 2.4);
}

double Decoder::any_double() {
  std::uint64_t bits = 0;
  for (int n = 0; n < 8; ++n) bits = bits << 8 | static_cast<std::uint64_t>(below(256));
  return made_finite(std::bit_cast<double>(bits));
}

double Decoder::length() {
  const double cells = one_of({1.0, 0.5, 2.0, 0.1, 0.3, 3.0, std::sqrt(2.0), 1e-3, 100.0});
  const double length = one_in(16) ? magnitude() : std::ldexp(cells, one_in(4) ? 8 - below(64) : 0) * scale_;
  return std::clamp(length, smallest, largest);
}

double Decoder::nudged(double ordinate) {
  const int steps = below(7) - 3;
  for (int n = 0; n < std::abs(steps); ++n) ordinate = std::nextafter(ordinate, steps * infinity);
  return ordinate;
}

XY Decoder::grid_point(int cell) const {
  const int column = cell % grid_size;
  const int row = cell / grid_size;
  return (origin_ + along_ * column + XY{-along_.y, along_.x} * row) * scale_;
}

XY Decoder::earlier_point() {
  return points_.empty() ? XY{} : points_[points_.size() - 1 - below(256) % points_.size()];
}

XY Decoder::derived_point() {
  const XY p = earlier_point();
  switch (below(16)) {
    case 0: return {any_double(), any_double()};
    case 1: return p * magnitude();
    case 2: return p * -1;
    case 3: return {p.x, earlier_point().y};
    case 4:
    case 5: return p + XY{below(5) - 2.0, below(5) - 2.0} * length();
    case 6:
    case 7:
    case 8: return p + (earlier_point() - p) * (below(31) / 15.0);
    case 9:
    case 10: {
      // Where two lines cross, roughly.
      const XY step = earlier_point() - p;
      const XY q = earlier_point();
      const XY other_step = earlier_point() - q;
      return p + step * (cross(q - p, other_step) / cross(step, other_step));
    }
    default: return {nudged(p.x), nudged(p.y)};
  }
}

XY Decoder::point() {
  const int choice = below(2 * grid_size * grid_size);
  const XY p = choice < grid_size * grid_size ? grid_point(choice)
               : choice % 4 == 0              ? earlier_point()
                                              : derived_point();
  return points_.emplace_back(XY{made_finite(p.x), made_finite(p.y)});
}

Value Decoder::geometry() {
  const int form = below(16);
  copies_ = form == 15 ? 17 : 1;
  Builder builder({.has_z = form == 14 || form == 13, .has_m = form == 13});
  add_part(builder, one_in(2) ? traits_of(all_types[below(all_types.size())]).straight : Type::polygon, 0);
  return builder.finish();
}

void Decoder::add_part(Builder& builder, Type type, int depth) {
  builder.begin(type);
  if (one_in(32)) {
    // Left empty.
  } else if (type == Type::point) {
    builder.add(Vertex{point(), 1, 2});
  } else if (type == Type::line_string) {
    for (int n = 2 + below(one_in(8) ? 24 : 4); n > 0; --n) add_vertex(builder, point());
  } else if (is_atom(type)) {
    for (int n = type == Type::polygon && one_in(4) ? 2 + below(2) : 1; n > 0; --n) add_ring(builder, type);
  } else {
    for (int n = 1 + below(4); n > 0; --n) {
      const Type member = is_mixed(type) ? traits_of(all_types[below(all_types.size())]).straight : atom_type(type);
      const bool fits = can_hold(type, member) && (depth < 2 || is_atom(member));
      add_part(builder, fits ? member : Type::polygon, depth + 1);
    }
  }
  builder.end();
}

GivenValue Decoder::given() {
  copies_ = 1;
  Builder builder({.has_z = one_in(8)}, Tolerated::everything);
  add_given_part(builder,
                 one_of({Type::circular_string, Type::compound_curve, Type::curve_polygon, Type::multi_curve,
                         Type::multi_surface, Type::collection, Type::polygon, Type::line_string, Type::tin}),
                 0);
  return builder.finish_as_given();
}

void Decoder::add_given_part(Builder& builder, Type type, int depth) {
  builder.begin(type);
  if (!is_atom(type)) {
    for (int n = one_in(32) ? 0 : 1 + below(3); n > 0; --n) {
      if (type != Type::compound_curve) pen_.reset();
      const Type member = all_types[below(all_types.size())];
      const bool fits = can_hold(type, member) && (depth < 2 || member != Type::collection);
      const Type curved = type == Type::multi_surface ? Type::curve_polygon : Type::circular_string;
      add_given_part(builder, fits ? member : is_mixed(type) ? curved : usual_member(type), depth + 1);
    }
  } else if (!one_in(32)) {
    const XY first = pen_ && !one_in(16) ? *pen_ : point();
    add_vertex(builder, first);
    const int more = type == Type::point ? 0 : one_in(8) ? below(4) : 2 * (1 + below(one_in(8) ? 40 : 2));
    for (int n = more; n > 0; --n) add_vertex(builder, pen_.emplace(n == 1 && !one_in(2) ? first : point()));
  }
  builder.end();
}

void Decoder::add_ring(Builder& builder, Type type) {
  Vector<XY> ring{point(), point()};
  if (type == Type::polygon && one_in(4)) {
    ring = {ring[0], {ring[1].x, ring[0].y}, ring[1], {ring[0].x, ring[1].y}};
  } else {
    for (int n = type == Type::triangle ? 1 : 1 + below(one_in(8) ? 24 : 4); n > 0; --n) ring.push_back(point());
  }
  ring.push_back(ring.front());
  for (const XY p : ring) type == Type::triangle ? builder.add(p) : add_vertex(builder, p);
  builder.end_path();
}

void Decoder::add_vertex(Builder& builder, XY point) const {
  for (int n = 0; n < copies_; ++n) builder.add(Vertex{point, point.x, point.y});
}

}  // namespace spatial::fuzz
