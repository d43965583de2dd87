#include "geometry/encoder.h"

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
  return {static_cast<Index>(draft.xy.size()), draft.path_count(), draft.atom_count(),
          static_cast<Index>(draft.members.size()) | flags};
}

format::Tag tag_of(const Draft& draft, bool is_finite) {
  const bool is_plain = !draft.has_curved_type && !draft.is_malformed;
  return {draft.type, draft.frame, draft.xy.empty(), is_finite,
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

}  // namespace

GivenValue encode(const Draft& draft) {
  if (draft.type == Type::point) return encode_point(draft.frame, only_vertex(draft));
  const format::Tag tag = tag_of(draft, true);
  const format::Counts counts = count(draft);
  const LeafPlan plan = plan_leaves(draft);
  const format::Layout layout(tag, counts, plan.leaf_count());

  Block block = begin_value(tag, counts, plan.leaf_count(), layout);
  std::byte* base = block.data();
  if (counts.has_path_table()) write(base + layout.path_starts, draft.path_starts);
  if (counts.has_atom_table()) write(base + layout.atom_starts, draft.atom_starts);
  write(base + layout.members, draft.members);
  write(base + layout.atom_types, draft.atom_types);
  write(write(write(base + layout.xy, draft.xy), draft.z), draft.m);

  if (!write_summary(Given(block.bytes()), plan, draft.has_curved_type ? Edges::some_circular : Edges::straight, base))
    format::store(base + format::tag_offset, tag_of(draft, false));
  if (tag.is_geodetic() && !tag.is_plain()) {  // The edge that closes a ring can bulge out of the box of the others.
    const Value closed = plain(Given(block.bytes()));
    format::store(base + format::body_offset, format::load<FloatBoxOf<3>>(closed.bytes().data() + format::body_offset));
  }
  return GivenValue(std::move(block));
}

Value encode_point(const Frame& frame, const std::optional<Vertex>& vertex) {
  return Value(vertex ? point_block(frame, *vertex) : begin_point({Type::point, frame, true, true}, 0));
}

}  // namespace spatial
