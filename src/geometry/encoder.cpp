#include "geometry/encoder.h"

#include <algorithm>

#include "geometry/summary.h"

namespace spatial {
namespace {

bool is_even(std::span<const Index> starts) {
  for (std::size_t n = 2; n < starts.size(); ++n) {
    if (starts[n] - starts[n - 1] != starts[1]) return false;
  }
  return true;
}

format::Counts count(const Draft& draft) {
  const Index flags = (is_even(draft.path_starts) ? 0 : format::Counts::path_table_bit) |
                      (is_even(draft.atom_starts) ? 0 : format::Counts::atom_table_bit) |
                      (draft.is_malformed ? format::Counts::malformed_bit : 0);
  return {draft.path_starts.back(), draft.path_count(), draft.atom_count(),
          static_cast<Index>(draft.members.size()) | flags};
}

format::Tag tag_of(const Draft& draft, bool is_finite) {
  const bool is_plain = !draft.has_curved_type && !draft.is_malformed;
  return {draft.type, draft.frame, draft.path_count() == 0, is_finite,
          is_plain ? format::Version::plain : format::Version::as_given};
}

// Returns the end of what it wrote.
template <class T, std::size_t InlineCount>
std::byte* write(std::byte* to, const SmallVector<T, InlineCount>& items) {
  if (!items.empty()) std::memcpy(to, items.data(), items.size() * sizeof(T));
  return to + items.size() * sizeof(T);
}

std::optional<Vertex> only_vertex(const Draft& draft) {
  if (draft.xy.empty()) return std::nullopt;
  return Vertex{draft.xy[0], draft.z.empty() ? 0 : draft.z[0], draft.m.empty() ? 0 : draft.m[0]};
}

// Writes one array of all the paths, as 0 for those that lack it. Returns the end of what it wrote.
template <class T>
std::byte* write(std::byte* to, std::span<const Path> paths, std::span<const T> (Path::*ordinates)() const) {
  T* next = reinterpret_cast<T*>(to);
  for (const Path& path : paths) {
    const std::span<const T> given = (path.*ordinates)();
    if (given.size() == 1) {  // A fixed size lets the compiler do without a call.
      *next++ = given.front();
    } else {
      next = given.empty() ? std::fill_n(next, path.size(), T{}) : std::copy(given.begin(), given.end(), next);
    }
  }
  return reinterpret_cast<std::byte*>(next);
}

Edges edges_of(const Draft& draft) {
  const bool has_arcs = draft.has_curved_type && (draft.type == Type::circular_string ||
                                                  std::ranges::count(draft.atom_types, Type::circular_string) > 0);
  return has_arcs ? Edges::some_circular : Edges::straight;
}

// write_vertices(to) writes all XY, then all Z, then all M.
template <class WriteVertices>
GivenValue encode(const Draft& draft, const LeafPlan& plan, WriteVertices write_vertices) {
  const format::Tag tag = tag_of(draft, true);
  const format::Counts counts = count(draft);
  const format::Layout layout(tag, counts, plan.leaf_count);

  Block block = begin_value(tag, counts, plan.leaf_count, layout);
  std::byte* base = block.data();
  if (counts.has_path_table()) write(base + layout.path_starts, draft.path_starts);
  if (counts.has_atom_table()) write(base + layout.atom_starts, draft.atom_starts);
  write(base + layout.members, draft.members);
  write(base + layout.atom_types, draft.atom_types);
  write_vertices(base + layout.xy);

  GivenValue value(std::move(block));
  if (!write_summary(value, plan, edges_of(draft), base)) {
    format::store(base + format::tag_offset, tag_of(draft, false));
    value = GivenValue(std::move(value.block()));
  }
  if (tag.is_geodetic() && !tag.is_plain()) {  // The edge that closes a ring can bulge out of the box of the others.
    const Value closed = plain(as_given(value));
    format::store(base + format::body_offset, format::load<FloatBoxOf<3>>(closed.bytes().data() + format::body_offset));
  }
  return value;
}

}  // namespace

GivenValue encode(const Draft& draft) {
  if (draft.type == Type::point) return encode_point(draft.frame, only_vertex(draft));
  return encode(draft, plan_leaves(draft), [&](std::byte* to) { write(write(write(to, draft.xy), draft.z), draft.m); });
}

GivenValue encode(const Draft& draft, std::span<const Path> paths) {
  return encode(draft, plan_leaves(paths, draft.path_starts.back()), [&](std::byte* to) {
    to = write(to, paths, &Path::xy);
    if (draft.frame.has_z) to = write(to, paths, &Path::z);
    if (draft.frame.has_m) write(to, paths, &Path::m);
  });
}

Value encode_point(const Frame& frame, const std::optional<Vertex>& vertex) {
  return Value(vertex ? point_block(frame, *vertex) : begin_point({Type::point, frame, true, true}, 0));
}

}  // namespace spatial
