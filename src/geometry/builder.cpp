#include "geometry/builder.h"

namespace spatial {
namespace {

bool is_all_nan(const Frame& frame, const Vertex& vertex) {
  return std::isnan(vertex.xy.x) && std::isnan(vertex.xy.y) && (!frame.has_z || std::isnan(vertex.z)) &&
         (!frame.has_m || std::isnan(vertex.m));
}

// Appends `source`, or zeros if it is empty, until there are `size` ordinates.
void extend(Vector<double>& ordinates, std::span<const double> source, std::size_t size) {
  ordinates.insert(ordinates.end(), source.begin(), source.end());
  ordinates.resize(size);
}

}  // namespace

void require_room_for(double vertex_count) {
  if (vertex_count <= static_cast<double>(max_vertices)) return;
  fail(Fault::limit_exceeded, "the geometry would have ", std::ceil(vertex_count), " vertices, above the limit of ",
       max_vertices);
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
    member.first_member = static_cast<Index>(draft_.members.size());
    member.member_count = static_cast<Index>(closed_.size() - first_closed);
    draft_.members.insert(draft_.members.end(), closed_.end() - member.member_count, closed_.end());
    closed_.resize(first_closed);
  }
  if (open_.empty()) {
    if (is_mixed(member.type)) draft_.members.push_back(member);
    return;
  }
  open_.back().member.dimensions |= member.dimensions;
  if (is_mixed(open_.back().member.type)) closed_.push_back(member);
}

void Builder::add(std::span<const XY> points) {
  draft_.xy.insert(draft_.xy.end(), points.begin(), points.end());
  if (frame().has_z) draft_.z.resize(draft_.xy.size());
  if (frame().has_m) draft_.m.resize(draft_.xy.size());
}

void Builder::add(std::span<const Vertex> vertices) {
  for (const Vertex& vertex : vertices) {
    poll_interrupt();
    add(vertex);
  }
}

void Builder::add(const Path& path) {
  draft_.xy.insert(draft_.xy.end(), path.xy().begin(), path.xy().end());
  if (frame().has_z) extend(draft_.z, path.z(), draft_.xy.size());
  if (frame().has_m) extend(draft_.m, path.m(), draft_.xy.size());
}

void Builder::end_path() {
  poll_interrupt();
  const std::span<const XY> path = std::span(draft_.xy).subspan(draft_.path_starts.back());
  if (path.empty()) return;
  check_path(path);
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

void Builder::check_path(std::span<const XY> path) const {
  const Type type = open_.back().member.type;
  if (type != Type::polygon && draft_.path_count() != draft_.atom_starts.back()) {
    refuse("a ", type_name(type), " has only one list of points");
  }
  if (type == Type::point && path.size() != 1) refuse("a Point has 1 position, not ", path.size());
  if (type == Type::line_string && path.size() < 2) refuse("a LineString needs at least 2 points, but has 1");
  if (type == Type::triangle && path.size() != 4) refuse("a Triangle's ring has 4 points, not ", path.size());
  if (dimension_of(type) < 2) return;
  if (!same_number(path.front().x, path.back().x) || !same_number(path.front().y, path.back().y)) {
    refuse("a ring is not closed: it starts at (", path.front(), ") and ends at (", path.back(), ")");
  }
  if (path.size() < 4) refuse("a ring needs at least 4 points, but has ", path.size());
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

Value make_point(const Frame& frame, const Vertex& vertex) {
  return encode_point(frame, is_all_nan(frame, vertex) ? std::nullopt : std::optional(vertex));
}

Value make_empty(const Frame& frame, Type type) {
  Builder builder(frame);
  builder.begin(type);
  builder.end();
  return builder.finish();
}

Value make_multi_point(const Frame& frame, std::span<const XY> points) {
  Builder builder(frame);
  builder.reserve(points.size());
  builder.begin(Type::multi_point);
  for (const XY point : points) builder.add_atom(Type::point, point);
  builder.end();
  return builder.finish();
}

Value extract(const Part& part) { return extract(part, part.owner().frame()); }

Value extract(const Part& part, const Frame& frame) {
  Builder builder(frame);
  builder.reserve(part.xy().size());
  builder.add_part(part);
  return builder.finish();
}

}  // namespace spatial
