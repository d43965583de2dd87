// Read-only views of a stored value.
//
// A value is a tree of parts. Its leaves are atoms (points, lines, polygons, triangles), an atom is a list of paths
// (its point, its line or its rings, shell first), and a path is a stretch of the value's one array of vertices. An
// empty atom has no path.
//
// There are two views. A Geometry is plain: its edges are straight, a line has at least 2 vertices, and a ring has at
// least 4 and ends where it starts. A Given is any value that a column can hold, which may have circular arcs and
// malformed paths. Algorithms take a Geometry, and plain() makes one of any Given.
//
// Most algorithms need no recursion: they go over atoms(), paths() or xy().
#pragma once

#include <span>

#include "geometry/format.h"
#include "kernel/sequence.h"

namespace spatial {

class Given;
class Geometry;

// A point, a line or a ring. Lives no longer than its view.
class Path {
 public:
  Path(const Given& owner, Index begin, Index end) : owner_(&owner), begin_(begin), end_(end) {}

  // The numbers, in the whole value, of its first vertex and of the one after its last.
  Index begin_vertex() const { return begin_; }
  Index end_vertex() const { return end_; }

  Index size() const { return end_ - begin_; }
  std::span<const XY> xy() const;
  std::span<const double> z() const;  // Empty if the value has none.
  std::span<const double> m() const;
  Vertex vertex(Index n) const;
  auto vertices() const {
    return Sequence(0, size(), [*this](Index n) { return vertex(n); });
  }
  bool is_closed() const { return xy().front() == xy().back(); }

 private:
  const Given* owner_;
  Index begin_;
  Index end_;
};

// The whole value, or a member at any depth. Lives no longer than its view.
class Part {
 public:
  Part(const Given& owner, const format::Member& member) : owner_(&owner), member_(member) {}

  const Given& whole() const { return *owner_; }
  Type type() const { return member_.type; }
  bool is_empty() const { return begin_path() == end_path(); }

  // An atom has no members.
  Index member_count() const;
  Part member(Index n) const;
  auto members() const {
    return Sequence(0, member_count(), [*this](Index n) { return member(n); });
  }

  // All that lie at any depth within it. An atom's only atom is itself.
  auto atoms() const;
  auto paths() const;
  std::span<const XY> xy() const;

  // The numbers, in the whole value, of its first path and of the one after its last.
  Index begin_path() const;
  Index end_path() const;

 private:
  const Given* owner_;
  format::Member member_;
};

// Divides a run of items among consecutive groups: by a table of starts, or evenly if there is none.
class Partition {
 public:
  Partition() = default;
  Partition(const Index* starts, Index groups, Index items)
      : starts_(starts), groups_(groups), stride_(groups > 1 ? items / groups : items) {}

  Index size() const { return groups_; }
  Index start(Index group) const { return starts_ != nullptr ? starts_[group] : group * stride_; }
  Index group_of(Index item) const {
    if (starts_ == nullptr) return groups_ == 1 ? 0 : item / stride_;
    return static_cast<Index>(std::upper_bound(starts_, starts_ + groups_, item) - starts_ - 1);
  }

 private:
  const Index* starts_ = nullptr;
  Index groups_ = 0;
  Index stride_ = 0;
};

// A view of a whole value as it was given: it owns nothing, and making one allocates nothing. The tag gives its type
// and frame. The vertices of a CircularString are its control points, and the rings of a CurvePolygon are line atoms.
class Given : public format::Tag {
 public:
  // The bytes must be aligned for doubles.
  explicit Given(std::span<const std::byte> bytes) : Tag(format::load_tag(bytes)), bytes_(bytes) {
    if (type() != Type::point) {
      read_tables();
      return;
    }
    vertex_count_ = is_empty() ? 0 : 1;
    xy_ = reinterpret_cast<const XY*>(bytes.data() + format::body_offset);
    paths_ = {nullptr, vertex_count_, vertex_count_};
    atoms_ = {nullptr, 1, vertex_count_};
  }

  std::span<const std::byte> bytes() const { return bytes_; }

  // Whether it has an open or short ring, a line of one point, or another fault that geometry/builder.h lists.
  bool is_malformed() const {
    return !is_plain() && format::load<format::Counts>(bytes_.data() + format::counts_offset(*this)).is_malformed();
  }

  // Whether it holds a point, line or area of that dimension that is not empty.
  bool has_dimension(int dimension) const { return (dimensions() >> dimension & 1) != 0; }
  bool has_points() const { return has_dimension(0); }
  bool has_lines() const { return has_dimension(1); }
  bool has_areas() const { return has_dimension(2); }
  // The highest of those, or -1.
  int dimension() const { return static_cast<int>(std::bit_width(dimensions())) - 1; }

  Index vertex_count() const { return vertex_count_; }
  std::span<const XY> xy() const { return {xy_, vertex_count_}; }
  std::span<const double> z() const { return {ordinates(), has_z() ? vertex_count_ : 0}; }
  std::span<const double> m() const { return {ordinates() + z().size(), has_m() ? vertex_count_ : 0}; }
  Vertex vertex(Index n) const { return {xy_[n], has_z() ? z()[n] : 0, has_m() ? m()[n] : 0}; }

  Index path_count() const { return paths_.size(); }
  Path path(Index n) const { return {*this, paths_.start(n), paths_.start(n + 1)}; }
  auto paths() const {
    return Sequence(0, path_count(), [this](Index n) { return path(n); });
  }
  Index atom_of_path(Index path) const { return atoms_.group_of(path); }
  // That of the atom which holds the path.
  Type path_type(Index path) const { return is_mixed(type()) ? atom_types_[atom_of_path(path)] : atom_type(type()); }

  Index atom_count() const { return atoms_.size(); }
  Part atom(Index n) const {
    return {*this, {.type = is_mixed(type()) ? atom_types_[n] : atom_type(type()), .first_atom = n, .atom_count = 1}};
  }
  auto atoms() const {
    return Sequence(0, atom_count(), [this](Index n) { return atom(n); });
  }

  Part root() const {
    return {*this, is_mixed(type()) ? members_.back() : format::Member{.type = type(), .atom_count = atom_count()}};
  }

  // The planar box of the plain form, rounded outward, at no cost. For the exact one see exact_box().
  FloatBox box() const {
    if (type() == Type::point) return round_outward(Box::of(xy()));
    return format::load<FloatBox>(bytes_.data() + format::body_offset);
  }

  // The part tables and coordinates. With the tag and the counts, they are all that equality looks at.
  std::span<const std::byte> content() const { return bytes_.subspan(content_offset_); }

 private:
  friend class Part;

  void read_tables();
  [[gnu::noinline]] void read_layout(format::Counts counts);
  const double* ordinates() const { return reinterpret_cast<const double*>(xy_ + vertex_count_); }
  unsigned dimensions() const {
    if (is_empty()) return 0;
    return is_mixed(type()) ? members_.back().dimensions : 1U << dimension_of(type());
  }

  Index vertex_count_ = 0;
  std::span<const std::byte> bytes_;
  const XY* xy_ = nullptr;
  Partition paths_;
  Partition atoms_;
  std::span<const format::Member> members_;
  const Type* atom_types_ = nullptr;
  std::size_t content_offset_ = format::body_offset;
};

[[noreturn]] void refuse_as_not_plain();

// A view of a value that is plain.
class Geometry : public Given {
 public:
  explicit Geometry(std::span<const std::byte> bytes) : Given(bytes) { require_plain(); }
  explicit Geometry(const Given& given) : Given(given) { require_plain(); }

  // 0 for a point, 1 for a line, 2 for a ring.
  int path_dimension(Index path) const { return dimension_of(path_type(path)); }

 private:
  void require_plain() const {
    if (!is_plain()) refuse_as_not_plain();
  }
};

// Picks the overload that takes any value.
inline Given as_given(const Given& given) { return given; }

inline std::span<const XY> Path::xy() const { return owner_->xy().subspan(begin_, size()); }
inline std::span<const double> Path::z() const {
  return owner_->has_z() ? owner_->z().subspan(begin_, size()) : std::span<const double>{};
}
inline std::span<const double> Path::m() const {
  return owner_->has_m() ? owner_->m().subspan(begin_, size()) : std::span<const double>{};
}
inline Vertex Path::vertex(Index n) const { return owner_->vertex(begin_ + n); }

inline Index Part::member_count() const {
  if (is_atom(type())) return 0;
  return is_mixed(type()) ? member_.member_count : member_.atom_count;
}
inline Part Part::member(Index n) const {
  if (is_mixed(type())) return {*owner_, owner_->members_[member_.first_member + n]};
  return owner_->atom(member_.first_atom + n);
}
inline Index Part::begin_path() const { return owner_->atoms_.start(member_.first_atom); }
inline Index Part::end_path() const { return owner_->atoms_.start(member_.first_atom + member_.atom_count); }
inline auto Part::atoms() const {
  return Sequence(member_.first_atom, member_.first_atom + member_.atom_count,
                  [owner = owner_](Index n) { return owner->atom(n); });
}
inline auto Part::paths() const {
  return Sequence(begin_path(), end_path(), [owner = owner_](Index n) { return owner->path(n); });
}
inline std::span<const XY> Part::xy() const {
  const Index begin = owner_->paths_.start(begin_path());
  return owner_->xy().subspan(begin, owner_->paths_.start(end_path()) - begin);
}

// The exact planar box, which is that of the plain form.
Box exact_box(const Given& given);
inline Box exact_box(const Geometry& geometry) { return Box::of(geometry.xy()); }

// A planar box in constant time: the exact one of a small value, else the stored one.
inline Box quick_box(const Geometry& geometry) {
  return geometry.vertex_count() <= format::max_unindexed_vertices ? exact_box(geometry) : widen(geometry.box());
}

// A power of two that brings a value's coordinates to where products of a few of them stay in range. Mostly 1.
double working_scale(const Geometry& geometry);

[[noreturn]] void refuse_non_finite(const Given& geometry);

// Every computation on coordinates starts with this.
inline void require_finite(const Given& geometry) {
  if (!geometry.is_finite()) refuse_non_finite(geometry);
}

// The same for Z or M, which `name` says.
void require_finite(std::span<const double> ordinates, char name);

// Refuses any other type. `role` names the argument, as in "the shell".
void require_type(const format::Tag& tag, Type type, std::string_view role);

}  // namespace spatial
