#include "geometry/builder.h"

#include <algorithm>

#include "geometry/summary.h"

namespace spatial {
namespace {

constexpr std::string_view too_few_points = "Too few points in geometry component";

bool is_same_place(XY a, XY b) { return same_number(a.x, b.x) && same_number(a.y, b.y); }

bool is_all_nan(const Frame& frame, const Vertex& vertex) {
  return std::isnan(vertex.xy.x) && std::isnan(vertex.xy.y) && (!frame.has_z || std::isnan(vertex.z)) &&
         (!frame.has_m || std::isnan(vertex.m));
}

// Appends `source`, or zeros if it is empty, until there are `size` ordinates.
void fill_up(auto& ordinates, std::span<const double> source, std::size_t size) {
  ordinates.append(source);
  ordinates.resize(size);
}

template <class Vertices>
[[gnu::noinline]] GivenValue make_checked_point(const Frame& frame, const Vertices& vertices) {
  Builder builder(frame);
  builder.add_atom(Type::point, vertices);
  return builder.finish_as_given();
}

// fill(builder) sets the vertices of a FixedBuilder.
template <class Vertices, class Fill>
GivenValue make_fixed(const Frame& frame, Type type, const Vertices& vertices, Tolerated tolerated, Fill fill) {
  if (type == Type::point) return make_checked_point(frame, vertices);
  FixedBuilder builder(frame, type, vertices.size());
  fill(builder);
  return builder.finish(tolerated);
}

Value from_points(const Frame& frame, Type type, std::span<const XY> points) {
  if (type == Type::point && points.size() == 1) return make_point(frame, {points.front()});
  return Value(make_fixed(frame, type, points, Tolerated::nothing, [&](const FixedBuilder& builder) {
    std::copy(points.begin(), points.end(), builder.xy().begin());
    std::ranges::fill(builder.z(), 0);
    std::ranges::fill(builder.m(), 0);
  }));
}

GivenValue copy_path(const Frame& frame, Type type, const Path& path, Tolerated tolerated) {
  if (type == Type::point && path.size() == 1) return make_point(frame, path.vertex(0));
  return make_fixed(frame, type, path, tolerated, [&](const FixedBuilder& builder) { builder.set(0, path); });
}

GivenValue copy_part(const Part& part, const Frame& frame, Tolerated tolerated) {
  if (is_atom(part.type()) && part.paths().size() == 1)
    return copy_path(frame, part.type(), part.paths()[0], tolerated);
  Builder builder(frame, tolerated);
  builder.reserve(part.xy().size());
  builder.add_part(part);
  return builder.finish_as_given();
}

}  // namespace

void require_room_for(double vertex_count) {
  if (vertex_count <= static_cast<double>(max_vertices)) return;
  fail(Fault::limit_exceeded, "the geometry would have ", std::ceil(vertex_count), " vertices, above the limit of ",
       max_vertices);
}

void Builder::set_frame(const Frame& frame) {
  draft_.frame = frame;
  draft_.z.resize(frame.has_z ? draft_.xy.size() : 0);
  draft_.m.resize(frame.has_m ? draft_.xy.size() : 0);
}

void Builder::reserve(std::size_t vertex_count) {
  require_room_for(static_cast<double>(vertex_count));
  draft_.xy.reserve(vertex_count);
  if (frame().has_z) draft_.z.reserve(vertex_count);
  if (frame().has_m) draft_.m.reserve(vertex_count);
}

void Builder::begin(Type type) {
  poll_interrupt();
  if (open_.size() == max_nesting) fail(Fault::limit_exceeded, "geometry is nested more than ", max_nesting, " deep");
  if (open_.empty()) {
    draft_.type = type;
  } else if (const Type container = open_.back().member.type; !can_hold(container, type)) {
    refuse("a ", type_name(container), " cannot hold a ", type_name(type));
  }
  if (is_curved(type)) {
    if (frame().geodetic) {
      throw Error(Fault::unsupported, concat("a geography cannot hold a ", type_name(type)),
                  "ST_CurveToLine turns its arcs into straight edges.");
    }
    draft_.has_curved_type = true;
  }
  open_.push_back({{.type = type, .first_atom = draft_.atom_count()}, closed_.size()});
}

void Builder::end() {
  if (is_atom(open_.back().member.type)) {
    end_path();
    draft_.atom_starts.push_back(draft_.path_count());
    if (is_mixed(draft_.type)) draft_.atom_types.push_back(open_.back().member.type);
  }
  auto [member, first_closed] = open_.back();
  open_.pop_back();
  member.atom_count = draft_.atom_count() - member.first_atom;
  if (is_mixed(member.type)) {
    if (member.type == Type::curve_polygon && member.dimensions != 0) member.dimensions = 1U << 2;
    member.first_member = static_cast<Index>(draft_.members.size());
    member.member_count = static_cast<Index>(closed_.size() - first_closed);
    draft_.members.append(std::span(closed_).subspan(first_closed));
    closed_.resize(first_closed);
  }
  if (open_.empty()) {
    if (is_mixed(member.type)) draft_.members.push_back(member);
    return;
  }
  if (open_.back().member.type == Type::curve_polygon) check_curved_ring(member);
  open_.back().member.dimensions |= member.dimensions;
  if (is_mixed(open_.back().member.type)) closed_.push_back(member);
}

std::span<XY> Builder::extend(std::size_t count) {
  const std::span<XY> added = draft_.xy.extend(count);
  if (frame().has_z) draft_.z.resize(draft_.xy.size());
  if (frame().has_m) draft_.m.resize(draft_.xy.size());
  return added;
}

void Builder::add(std::span<const XY> points) {
  std::copy(points.begin(), points.end(), extend(points.size()).begin());
}

void Builder::add(std::span<const Vertex> vertices) {
  poll_interrupt();
  std::ranges::transform(vertices, draft_.xy.extend(vertices.size()).begin(), &Vertex::xy);
  if (frame().has_z) std::ranges::transform(vertices, draft_.z.extend(vertices.size()).begin(), &Vertex::z);
  if (frame().has_m) std::ranges::transform(vertices, draft_.m.extend(vertices.size()).begin(), &Vertex::m);
}

void Builder::add(const Path& path) {
  draft_.xy.append(path.xy());
  if (frame().has_z) fill_up(draft_.z, path.z(), draft_.xy.size());
  if (frame().has_m) fill_up(draft_.m, path.m(), draft_.xy.size());
}

void Builder::end_path() {
  poll_interrupt();
  const std::span<const XY> path = std::span(draft_.xy).subspan(draft_.path_starts.back());
  if (path.empty()) return;
  check_path(path);
  if (draft_.has_curved_type) check_joint();
  format::Member& atom = open_.back().member;
  const Vertex last{path.back(), frame().has_z ? draft_.z.back() : 0, frame().has_m ? draft_.m.back() : 0};
  if (atom.type == Type::point && is_all_nan(frame(), last)) {
    drop_vertex();
    return;
  }
  require_room_for(static_cast<double>(draft_.xy.size()));
  draft_.path_starts.push_back(static_cast<Index>(draft_.xy.size()));
  atom.dimensions = static_cast<std::uint8_t>(1U << dimension_of(atom.type));
}

template <class... Pieces>
void Builder::keep_or_refuse(Tolerated level, const Malformation& malformation, const Pieces&... message) {
  if (tolerated_ < level) refuse(message...);
  if (!malformation_) malformation_ = malformation;
  draft_.is_malformed = true;
}

void Builder::check_path(std::span<const XY> path) {
  constexpr Tolerated level = Tolerated::everything;
  const Type type = open_.back().member.type;
  if (type != Type::polygon && draft_.path_count() != draft_.atom_starts.back()) {
    refuse("a ", type_name(type), " has only one list of points");
  }
  const std::size_t size = path.size();
  if (type == Type::point && size != 1) refuse("a Point has 1 position, not ", size);
  if (type == Type::line_string && size < 2) {
    keep_or_refuse(level, {too_few_points, path.front()}, "a LineString needs at least 2 points, but has 1");
  }
  if (type == Type::circular_string && (size < 3 || size % 2 == 0)) {
    keep_or_refuse(level, {size < 3 ? too_few_points : "Even number of points in circular string", path.back()},
                   "a CircularString needs an odd number of points, at least 3, but has ", size);
  }
  if (type == Type::triangle && size != 4) {
    keep_or_refuse(level, {size < 4 ? too_few_points : "Too many points in triangle", path.front()},
                   "a Triangle's ring has 4 points, not ", size);
  }
  if (dimension_of(type) == 2) check_ring(path, 4, level);
}

void Builder::check_ring(std::span<const XY> ring, std::size_t fewest, Tolerated level) {
  if (!is_same_place(ring.front(), ring.back())) {
    keep_or_refuse(level, {"Ring is not closed", ring.front()}, "a ring is not closed: it starts at (", ring.front(),
                   ") and ends at (", ring.back(), ")");
  }
  if (ring.size() < fewest) {
    keep_or_refuse(level, {too_few_points, ring.front()}, "a ring needs at least ", fewest, " points, but has ",
                   ring.size());
  }
}

// Between the open path and the one before, if both are pieces of one CompoundCurve.
void Builder::check_joint() {
  if (open_.size() < 2) return;
  const format::Member& container = open_[open_.size() - 2].member;
  if (container.type != Type::compound_curve || container.dimensions == 0) return;
  const XY end = draft_.xy[draft_.path_starts.back() - 1];
  const XY start = draft_.xy[draft_.path_starts.back()];
  if (is_same_place(end, start)) return;
  keep_or_refuse(Tolerated::joints, {"Curve is not continuous", end}, "a CompoundCurve has a gap: one piece ends at (",
                 end, ") and the next starts at (", start, ")");
}

// One arc is enough for a ring, as a full circle.
void Builder::check_curved_ring(const format::Member& ring) {
  const std::span<const XY> xy = std::span(draft_.xy).subspan(draft_.path_starts[draft_.atom_starts[ring.first_atom]]);
  if (!xy.empty()) check_ring(xy, ring.type == Type::line_string ? 4 : 3, Tolerated::joints);
}

void Builder::drop_vertex() {
  draft_.xy.pop_back();
  if (frame().has_z) draft_.z.pop_back();
  if (frame().has_m) draft_.m.pop_back();
}

void Builder::add_part_as(Type type, const Part& part) {
  begin(type);
  if (is_atom(part.type())) {
    for (const Path path : part.paths()) {
      add(path);
      end_path();
    }
  }
  for (const Part member : part.members()) add_part(member);
  end();
}

[[gnu::flatten]] Value make_point(const Frame& frame, const Vertex& vertex) {
  return is_all_nan(frame, vertex) ? encode_point(frame, std::nullopt) : Value(point_block(frame, vertex));
}

Value make_empty(const Frame& frame, Type type) {
  if (type == Type::point) return encode_point(frame, std::nullopt);
  if (is_curved(type)) refuse_as_not_plain();
  const format::Tag tag(type, frame, true, true);
  const format::Counts counts{.atoms = is_atom(type) ? 1U : 0U, .members_and_flags = is_mixed(type) ? 1U : 0U};
  const format::Layout layout(tag, counts, 0);
  Block block = begin_value(tag, counts, 0, layout);
  if (frame.geodetic) {
    format::store(block.data() + format::body_offset, FloatBoxOf<3>{});
  } else {
    format::store(block.data() + format::body_offset, FloatBox{});
  }
  if (is_mixed(type)) format::store(block.data() + layout.members, format::Member{.type = type});
  return Value(std::move(block));
}

Value make_multi_point(const Frame& frame, std::span<const XY> points) {
  return from_points(frame, Type::multi_point, points);
}

Value make_atom(const Frame& frame, Type type, std::span<const XY> points) { return from_points(frame, type, points); }

Value make_atom(const Frame& frame, Type type, std::span<const Vertex> vertices) {
  if (type == Type::point && vertices.size() == 1) return make_point(frame, vertices.front());
  return Value(make_fixed(frame, type, vertices, Tolerated::nothing, [&](const FixedBuilder& builder) {
    std::ranges::transform(vertices, builder.xy().begin(), &Vertex::xy);
    if (frame.has_z) std::ranges::transform(vertices, builder.z().begin(), &Vertex::z);
    if (frame.has_m) std::ranges::transform(vertices, builder.m().begin(), &Vertex::m);
  }));
}

Value make_atom(const Frame& frame, Type type, const Path& path) {
  return Value(copy_path(frame, type, path, Tolerated::nothing));
}

GivenValue make_atom_as_given(const Frame& frame, Type type, const Path& path) {
  return copy_path(frame, type, path, Tolerated::everything);
}

Value extract(const Part& part) { return extract(part, part.whole().frame()); }
Value extract(const Part& part, const Frame& frame) { return Value(copy_part(part, frame, Tolerated::nothing)); }
GivenValue extract_as_given(const Part& part) { return copy_part(part, part.whole().frame(), Tolerated::everything); }

}  // namespace spatial
