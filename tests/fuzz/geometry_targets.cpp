// The targets that compute: relate, overlay and buffer.
#include "../unit/point_set.h"
#include "buffer/buffer.h"
#include "decoder.h"
#include "distance/distance.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "structure/structure.h"
#include "targets.h"
#include "validity/validity.h"

namespace spatial::fuzz {
namespace {

using oracle::Rational;

// The bound of docs/overlay.md.
constexpr double most_ulps = 128;

Matrix transposed(Matrix matrix) {
  std::swap(matrix.cells[1], matrix.cells[3]);
  std::swap(matrix.cells[2], matrix.cells[6]);
  std::swap(matrix.cells[5], matrix.cells[7]);
  return matrix;
}

void check_named_predicates(const Geometry& a, const Geometry& b, const Matrix& matrix) {
  const auto is = [&](std::string_view pattern) { return Pattern(pattern).matches(matrix); };
  const bool meet = !is("FF*FF****");
  check(intersects(a, b) == meet && common_point(a, b).has_value() == meet, "intersects agrees with the matrix");
  check((distance(a, b) == 0.0) == meet, "the distance is 0 exactly when they meet");
  check(equals(a, b) == is("**F**FFF*"), "equals agrees with the matrix");
  check(touches(a, b) == (meet && is("F********")), "touches agrees with the matrix");
  check(contains(a, b) == is("T*****FF*"), "contains agrees with the matrix");
  check(covers(a, b) == (meet && is("******FF*")), "covers agrees with the matrix");
  check(contains_properly(a, b) == is("T**FF*FF*"), "contains_properly agrees with the matrix");
  check(crosses(a, b) == crosses(b, a) && overlaps(a, b) == overlaps(b, a), "crosses and overlaps are symmetric");
  check(coincident(a, b) == coincident(b, a), "coincident is symmetric");
  check(matches(a, b, Pattern(matrix.text())), "they match their own matrix");
}

double magnitude_of(const Geometry& geometry) {
  double size = 0;
  for (const XY p : geometry.xy()) size = std::max(size, magnitude(p));
  return size;
}

// No less than the length of its lines and rings, with `per_vertex` more for each vertex.
Rational length_bound(const Geometry& geometry, double per_vertex) {
  Rational sum = Rational(per_vertex) * geometry.vertex_count();
  for (const Path path : geometry.paths()) {
    for (Index n = 1; n < path.size(); ++n) {
      if (path.xy()[n] == path.xy()[n - 1]) continue;
      const oracle::Point step = oracle::Point(path.xy()[n]) - path.xy()[n - 1];
      sum += abs(step.x) + abs(step.y);
    }
  }
  return sum;
}

// Of a result, whose shells run clockwise and holes the other way.
Rational exact_area(const Geometry& result) {
  Rational twice = 0;
  for (Index n = 0; n < result.path_count(); ++n) {
    if (result.path_dimension(n) < 2) continue;
    const std::span<const XY> ring = result.path(n).xy();
    for (std::size_t i = 1; i < ring.size(); ++i) twice += oracle::cross(ring[i], ring[i - 1]);
  }
  return twice / 2;
}

bool is_near(const Geometry& geometry, XY point, double bound) {
  return is_within_distance(geometry, make_point({}, {point}), bound);
}

bool stays_near(const Geometry& geometry, const Geometry& other, double bound) {
  return std::all_of(geometry.xy().begin(), geometry.xy().end(), [&](XY p) { return is_near(other, p, bound); });
}

void check_valid(std::string_view name, const Geometry& result) {
  if (is_valid(result)) return;
  note(name, result);
  check(false, concat("the result of ", name, " is valid"));
}

Precision decode_precision(Decoder& decoder) {
  if (!decoder.one_in(3)) return {};
  if (decoder.one_in(4)) {
    note("single precision");
    return Precision::single();
  }
  const double size = decoder.length();
  note(concat("grid: ", size));
  return Precision::fixed(size);
}

void check_set_operations(const Geometry& a, const Geometry& b, const Precision& precision) {
  const double size = std::max(magnitude_of(a), magnitude_of(b));
  const bool on_grid = precision.grid() && precision.grid()->resolves(size);
  const double bound =
      on_grid ? precision.spacing(size) + most_ulps * Precision().spacing(size) : most_ulps * precision.spacing(size);
  const auto checked = [&](std::string_view name, Value result) {
    check_valid(name, result);
    check(is_valid(atoms_of_dimension(result, 2)), concat("the polygons of ", name, " do not overlap"));
    check(is_simple(atoms_of_dimension(result, 1)), concat("the lines of ", name, " are noded"));
    for (const XY p : result.xy()) check(precision.round(p) == p, concat(name, " keeps to the precision"));
    return result;
  };
  const Value both = checked("intersection", overlay(SetOperation::intersection, a, b, precision));
  const Value either = checked("union", overlay(SetOperation::union_, a, b, precision));
  const Value first = checked("difference", overlay(SetOperation::difference, a, b, precision));
  const Value one = checked("symmetric difference", overlay(SetOperation::symmetric_difference, a, b, precision));
  const Value whole = checked("unary union", unite(alone(a), precision));

  check(stays_near(both, a, bound) && stays_near(both, b, bound), "an intersection lies in both");
  check(stays_near(first, a, bound), "a difference lies in the first");
  for (const Geometry* input : {&a, &b}) {
    check(input->has_areas() || stays_near(*input, either, bound), "a union holds all points and lines");
  }
  if (std::isinf(bound)) return;
  const Rational slack = 6 * Rational(bound) * (length_bound(a, bound) + length_bound(b, bound));
  const Rational shared = exact_area(both);
  check(abs(exact_area(first) + shared - exact_area(whole)) <= slack, "difference and intersection make up the first");
  check(abs(exact_area(one) + shared - exact_area(either)) <= slack,
        "symmetric difference and intersection make up the union");
}

void check_repair_and_cutting(Decoder& decoder, const Geometry& a, const Geometry& b, const Precision& precision) {
  switch (decoder.below(8)) {
    case 0: return check_valid("linework repair", make_valid(a));
    case 1: return check_valid("structure repair", make_valid(a, {RepairMethod::structure, decoder.one_in(2)}));
    case 2: return check_valid("build_area", build_area(a));
    case 3: return check_valid("polygonize", polygonize(alone(a)));
    case 4: return check_valid("reduce_precision", reduce_precision(a, precision));
    case 5: return check_valid("clip", clip(unite(alone(a)), exact_box(b), precision));
    case 6: {
      const Value whole = unite(alone(a));
      for (const Geometry& piece : subdivide(whole, 8, precision)) check_valid("subdivide", piece);
      return;
    }
    default:
      if (b.dimension() > 0 && !b.has_points()) check_valid("split", split(atoms_of_dimension(unite(alone(a)), 2), b));
  }
}

BufferStyle decode_style(Decoder& decoder) {
  if (!decoder.one_in(2)) return {};
  const std::string text =
      concat("quad_segs=", decoder.one_of({2, 1, 3, 8, 17}), " endcap=", decoder.one_of({"round", "flat", "square"}),
             " join=", decoder.one_of({"round", "mitre", "bevel"}),
             " mitre_limit=", decoder.one_of({5.0, 1.0, 0.0, 0.5, 1.5, -1.0, 1e9, 1e300}),
             " side=", decoder.one_of({"both", "both", "left", "right"}));
  note(text);
  return BufferStyle::parse(text);
}

// Rounding may move the outline of `result` by `bound`.
void check_depth(const Geometry& shape, double distance, const BufferStyle& style, const Geometry& result,
                 double bound) {
  if (distance <= 0) check(stays_near(result, shape, bound), "an eroded area stays within the area");
  if (shape.is_empty() || std::abs(distance) <= 8 * bound || (distance > 0 && style.cap == Cap::flat)) return;
  if (style.join != Join::round) {
    check(distance < 0 || stays_near(shape, result, bound), "a buffer with cut corners reaches each vertex");
    return;
  }
  check(distance < 0 || covers(result, shape), "a buffer covers its input");
  if (style.cap != Cap::round) return;
  // One chord to a quarter circle comes within 0.71 of the distance.
  const Value origin = distance > 0 ? Value::copy_of(shape) : boundary(atoms_of_dimension(unite(alone(shape)), 2));
  check(!is_within_distance(boundary(result), origin, std::abs(distance) / 2), "the outline keeps its distance");
}

}  // namespace

void fuzz_relate(std::string_view input) {
  constexpr Index most_for_the_oracle = 14;
  Decoder decoder(input);
  const Value a = decoder.geometry();
  const Value b = decoder.geometry();
  note("a", a);
  note("b", b);
  const Matrix matrix = relate(a, b);
  note(matrix.text());
  check(relate(b, a).cells == transposed(matrix).cells, "swapping the geometries transposes the matrix");
  check(equals(a, a), "a geometry equals itself");
  check_named_predicates(a, b, matrix);
  if (a.vertex_count() + b.vertex_count() > most_for_the_oracle || !is_sampled(input)) return;
  check(oracle::relate(oracle::PointSet(a), oracle::PointSet(b)).cells == matrix.cells, "the matrix is the true one");
}

void fuzz_overlay(std::string_view input) {
  Decoder decoder(input);
  const Precision precision = decode_precision(decoder);
  const bool combines = !decoder.one_in(3);
  Decoder choices = decoder;
  decoder.below(256);
  const Value a = decoder.geometry();
  const Value b = decoder.geometry();
  note("a", a);
  note("b", b);
  try {
    combines ? check_set_operations(a, b, precision) : check_repair_and_cutting(choices, a, b, precision);
  } catch (const Error& error) {
    // The nearest number of a precision may be past the largest.
    const double size = std::max(magnitude_of(a), magnitude_of(b));
    if (error.fault() != Fault::out_of_range || precision.is_full() || size < 1e38) throw;
  }
}

void fuzz_buffer(std::string_view input) {
  Decoder decoder(input);
  const BufferStyle style = decode_style(decoder);
  const double width = decoder.one_in(32) ? 0 : decoder.length();
  const double distance = decoder.one_in(4) ? -width : width;
  const Value shape = decoder.geometry();
  note(concat("distance: ", distance));
  note("shape", shape);

  const double reach = width * (style.join == Join::mitre ? std::max(style.mitre_limit, 0.0) + 2 : 2);
  const double size = magnitude_of(shape) + reach;
  const auto result = unless_refused({Fault::out_of_range}, [&] { return buffer(shape, distance, style); });
  check(result || size > 1e307, "only a buffer that doubles cannot hold is refused");
  if (!result) return;
  check_valid("buffer", *result);
  check(result->type() == Type::polygon || result->type() == Type::multi_polygon, "a buffer is polygonal");

  const double bound = 8 * most_ulps * Precision().spacing(std::min(size, std::numeric_limits<double>::max()));
  check(stays_near(*result, shape, reach + bound), "a buffer stays within its reach");
  if (style.side == Side::both) check_depth(shape, distance, style, *result, bound);
  if (!shape.has_lines() || !is_sampled(input)) return;
  const Value lines = atoms_of_dimension(shape, 1);
  const auto curve = unless_refused({Fault::out_of_range}, [&] { return offset_curve(lines, distance, style); });
  check(curve ? stays_near(*curve, lines, reach + bound) : size > 1e307, "an offset curve stays within its reach");
}

}  // namespace spatial::fuzz
