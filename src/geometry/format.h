// The bytes of a stored value, as docs/format.md describes them. Only this folder and the server boundary read it.
#pragma once

#include <cstring>
#include <span>

#include "geometry/type.h"
#include "kernel/box_tree.h"
#include "kernel/error.h"

namespace spatial::format {

// A value has the lowest version that holds it, and keeps that version. This release reads them all.
enum class Version : std::uint8_t {
  plain = 1,     // Straight edges and closed rings.
  as_given = 2,  // Also the curved types, and malformed paths.
  newest = as_given,
};

constexpr std::size_t max_size = (std::size_t{1} << 30) - 1;

// The host's length word comes first. The engine leaves it alone.
constexpr std::size_t tag_offset = 4;
constexpr std::size_t body_offset = 8;

// A value with more vertices than this carries a tree.
constexpr Index max_unindexed_vertices = 64;
constexpr Index segments_per_leaf = 20;
static_assert(segments_per_leaf % 2 == 0, "a leaf of a CircularString holds whole arcs");

template <class T>
T load(const std::byte* from) {
  T value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

template <class T>
void store(std::byte* to, const T& value) {
  std::memcpy(to, &value, sizeof value);
}

// The word that every value starts with.
class Tag {
 public:
  Tag() = default;
  Tag(Type type, const Frame& frame, bool empty, bool finite, Version version = Version::plain)
      : bits_(static_cast<std::uint32_t>(frame.srid) | static_cast<std::uint32_t>(type) << type_shift |
              (frame.has_z ? z_bit : 0) | (frame.has_m ? m_bit : 0) | (frame.geodetic ? geodetic_bit : 0) |
              (empty ? empty_bit : 0) | (finite ? 0 : non_finite_bit) |
              static_cast<std::uint32_t>(version) << version_shift) {}

  std::uint32_t bits() const { return bits_; }
  Version version() const { return static_cast<Version>(bits_ >> version_shift); }
  // Whether it can be read as a Geometry as it is.
  bool is_plain() const { return version() == Version::plain; }
  Type type() const { return static_cast<Type>(bits_ >> type_shift & 0xF); }
  std::int32_t srid() const { return static_cast<std::int32_t>(bits_ & srid_mask); }
  bool has_z() const { return (bits_ & z_bit) != 0; }
  bool has_m() const { return (bits_ & m_bit) != 0; }
  bool is_geodetic() const { return (bits_ & geodetic_bit) != 0; }
  Frame frame() const { return {srid(), has_z(), has_m(), is_geodetic()}; }
  // Whether there is no vertex at all.
  bool is_empty() const { return (bits_ & empty_bit) != 0; }
  // Whether every X and Y is finite.
  bool is_finite() const { return (bits_ & non_finite_bit) == 0; }

  Tag with_srid(std::int32_t srid) const {
    Tag tag = *this;
    tag.bits_ = (bits_ & ~srid_mask) | static_cast<std::uint32_t>(srid);
    return tag;
  }

 private:
  static constexpr unsigned type_shift = 20;
  static constexpr std::uint32_t srid_mask = (1U << type_shift) - 1;
  static constexpr std::uint32_t z_bit = 1U << 24;
  static constexpr std::uint32_t m_bit = 1U << 25;
  static constexpr std::uint32_t geodetic_bit = 1U << 26;
  static constexpr std::uint32_t empty_bit = 1U << 27;
  static constexpr std::uint32_t non_finite_bit = 1U << 28;
  static constexpr unsigned version_shift = 29;

  std::uint32_t bits_ = 0;
};

// Refuses a value that a later release wrote.
inline Tag load_tag(std::span<const std::byte> bytes) {
  const auto tag = load<Tag>(bytes.data() + tag_offset);
  if (tag.version() < Version::plain || tag.version() > Version::newest)
    fail(Fault::corrupt_value, "stored geometry has unknown format version ", static_cast<int>(tag.version()));
  return tag;
}

struct Counts {
  static constexpr Index malformed_bit = 1U << 29;
  static constexpr Index path_table_bit = 1U << 30;
  static constexpr Index atom_table_bit = 1U << 31;

  Index vertices = 0;
  Index paths = 0;
  Index atoms = 0;
  Index members_and_flags = 0;

  Index members() const { return members_and_flags & (malformed_bit - 1); }
  bool is_malformed() const { return (members_and_flags & malformed_bit) != 0; }
  // A table of starts is left out when all its items have one size.
  bool has_path_table() const { return (members_and_flags & path_table_bit) != 0; }
  bool has_atom_table() const { return (members_and_flags & atom_table_bit) != 0; }
  bool is_indexed() const { return vertices > max_unindexed_vertices; }
};

struct IndexHead {
  std::uint64_t content_hash = 0;
  Index leaves = 0;
  Index zero = 0;
};

// A leaf holds one stretch of a long path, from `skip` vertices into it, or whole short paths up to the next leaf's
// slot. A slot is a position in the list of paths in spatial order.
struct Leaf {
  Index slot = 0;
  Index skip = 0;
};

// A mixed part, or one of its members.
struct Member {
  Type type = Type::collection;
  std::uint8_t dimensions = 0;  // Bit d: it holds a point, line or area of dimension d that is not empty.
  std::uint16_t zero = 0;
  Index first_atom = 0;
  Index atom_count = 0;
  Index first_member = 0;  // These two are 0 unless the type is mixed.
  Index member_count = 0;
};

inline std::size_t counts_offset(Tag tag) {
  return body_offset + (tag.is_geodetic() ? sizeof(FloatBoxOf<3>) : sizeof(FloatBox));
}
inline std::size_t index_head_offset(Tag tag) { return counts_offset(tag) + sizeof(Counts); }

// This much of any value holds its tag, box, counts and hash, or all of a point.
constexpr std::size_t head_size = body_offset + sizeof(FloatBoxOf<3>) + sizeof(Counts) + sizeof(IndexHead);

// Where each section of a value other than a point starts.
struct Layout {
  Layout(Tag tag, const Counts& counts, Index leaf_count) {
    size = index_head_offset(tag);
    if (counts.is_indexed()) {
      size += sizeof(IndexHead);
      tree =
          append<float>(tag.is_geodetic() ? BoxTreeOf<3>::float_count(leaf_count) : BoxTree::float_count(leaf_count));
      leaves = append<Leaf>(counts.paths > 1 ? leaf_count + 1 : 0);
      path_order = append<Index>(counts.paths > 1 ? counts.paths : 0);
      align();
    }
    path_starts = append<Index>(counts.has_path_table() ? counts.paths + 1 : 0);
    atom_starts = append<Index>(counts.has_atom_table() ? counts.atoms + 1 : 0);
    members = append<Member>(counts.members());
    atom_types = append<Type>(is_mixed(tag.type()) ? counts.atoms : 0);
    align();
    xy = append<XY>(counts.vertices);
    size += sizeof(double) * counts.vertices * static_cast<std::size_t>(tag.frame().ordinate_count() - 2);
  }

  std::size_t tree = 0;
  std::size_t leaves = 0;
  std::size_t path_order = 0;
  std::size_t path_starts = 0;  // The content, which owes nothing to the index, runs from here to the end.
  std::size_t atom_starts = 0;
  std::size_t members = 0;
  std::size_t atom_types = 0;
  std::size_t xy = 0;  // Then all Z, then all M.
  std::size_t size = 0;

 private:
  template <class T>
  std::size_t append(std::size_t count) {
    size += count * sizeof(T);
    return size - count * sizeof(T);
  }
  void align() { size = (size + 7) & ~std::size_t{7}; }
};

}  // namespace spatial::format
