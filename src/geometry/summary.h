// The steps of writing a stored value: its head, and then its summary of its own vertices, which is its box, its tree
// and its hash.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "geometry/encoder.h"
#include "kernel/packed_xy.h"
#include "kernel/point_scan.h"

namespace spatial {

// Which vertices each leaf of the tree holds. A value without a tree has no leaf, and one of a single path needs
// neither list.
struct LeafPlan {
  Index leaf_count = 0;
  Vector<Index> path_order{};
  Vector<format::Leaf> leaves{};  // With one more to mark the end.
};

// The leaves that a path lies in.
inline Index leaves_of_path(std::size_t size) {
  return static_cast<Index>(size < 2 ? 1 : (size - 2) / format::segments_per_leaf + 1);
}

LeafPlan plan_leaves(const Draft& draft);
LeafPlan plan_leaves(const Given& value);
LeafPlan plan_leaves(std::span<const Path> paths, std::size_t vertex_count);

// As encode(draft), for a draft that has only its tables. The vertices are those of `paths`.
GivenValue encode(const Draft& draft, std::span<const Path> paths);

// The number that its head gives. Not for a point.
inline Index leaf_count_of(const Given& value) {
  if (value.vertex_count() <= format::max_unindexed_vertices) return 0;
  return format::load<format::IndexHead>(value.bytes().data() + format::index_head_offset(value)).leaves;
}

// Blocks with all that a view needs to read them. The rest is zero up to the vertices.
inline Block begin_point(format::Tag tag, std::size_t ordinate_bytes) {
  Block block(format::body_offset + ordinate_bytes, ValueSource::current());
  format::store(block.data(), std::uint32_t{0});
  format::store(block.data() + format::tag_offset, tag);
  return block;
}
inline Block begin_value(format::Tag tag, const format::Counts& counts, Index leaf_count,
                         const format::Layout& layout) {
  if (layout.size > format::max_size) {
    fail(Fault::limit_exceeded, "the geometry would take ", layout.size, " bytes, above the limit of 1 GB");
  }
  Block block = begin_point(tag, layout.size - format::body_offset);
  const std::size_t head_end = format::index_head_offset(tag);
  format::store(block.data() + format::counts_offset(tag), counts);
  if (layout.xy > head_end) std::memset(block.data() + head_end, 0, layout.xy - head_end);
  if (counts.is_indexed()) format::store(block.data() + head_end, format::IndexHead{.leaves = leaf_count});
  return block;
}

// The whole of a point that is not empty.
inline Block point_block(const Frame& frame, const Vertex& vertex) {
  Block block = begin_point({Type::point, frame, false, is_finite(vertex.xy)},
                            static_cast<std::size_t>(frame.ordinate_count()) * sizeof(double));
  std::byte* ordinates = block.data() + format::body_offset;
  format::store(ordinates, PackedXY{vertex.xy.x, vertex.xy.y});  // At once, as its readers load it.
  if (frame.has_z) format::store(ordinates + sizeof(XY), vertex.z);
  if (frame.has_m) format::store(block.bytes().last(sizeof(double)).data(), vertex.m);
  return block;
}

enum class Edges : std::uint8_t { straight, some_circular };

// These write into the `bytes` that `value` views, whose tables and vertices are complete. The first writes all three,
// and says whether every X and Y is finite.
bool write_summary(const Given& value, const LeafPlan& plan, Edges edges, std::byte* bytes);
void write_hash(const Given& value, std::byte* bytes);

// All the summary that a planar value with straight edges and no tree has. Says the same.
inline bool write_box(std::span<const XY> vertices, std::byte* bytes) {
  const PointScan scan = scan_points(vertices);
  format::store(bytes + format::body_offset, round_outward(scan.box));
  return scan.is_finite;
}

}  // namespace spatial
