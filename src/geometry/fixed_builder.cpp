// The block starts as a readable value that lacks only its vertices and their summary. What the vertices turn out to
// call for beyond that, such as a refusal or another number of leaves, is left to a Builder.
#include "geometry/fixed_builder.h"

#include <algorithm>

#include "geometry/builder.h"
#include "geometry/summary.h"

namespace spatial {
namespace {

using format::Counts;
using format::Layout;
using format::Tag;
using format::Version;

std::size_t size_of_vertices(const Frame& frame, std::size_t count) {
  return count * static_cast<std::size_t>(frame.ordinate_count()) * sizeof(double);
}

Block block_like(const Given& model, const Frame& frame) {
  const Tag tag(model.type(), frame, model.is_empty(), true, model.version());
  if (model.type() == Type::point) return begin_point(tag, size_of_vertices(frame, model.vertex_count()));
  const auto counts = format::load<Counts>(model.bytes().data() + format::counts_offset(model));
  const Index leaf_count = leaf_count_of(model);
  const Layout layout(tag, counts, leaf_count);
  Block block = begin_value(tag, counts, leaf_count, layout);
  std::copy_n(model.content().data(), layout.xy - layout.path_starts, block.data() + layout.path_starts);
  return block;
}

bool is_plain_path(Type atom, std::size_t size) {
  if (atom == Type::line_string) return size >= 2;
  return atom == Type::polygon ? size >= 4 : atom == Type::triangle && size == 4;
}

Block block_for_vertices(const Frame& frame, Type type, std::size_t size) {
  require_room_for(static_cast<double>(size));
  const auto count = static_cast<Index>(size);
  const bool are_points = type == Type::multi_point;
  const bool is_plain = are_points || is_plain_path(type, size);
  const Tag tag(type, frame, count == 0, true, is_plain ? Version::plain : Version::as_given);
  const Counts counts = are_points ? Counts{count, count, count} : Counts{count, std::min<Index>(count, 1), 1};
  // A leaf holds as many points as segments.
  const Index leaf_count = counts.is_indexed() ? leaves_of_path(are_points ? count + 1 : count) : 0;
  return begin_value(tag, counts, leaf_count, Layout(tag, counts, leaf_count));
}

void copy_or_clear(std::span<const double> source, std::span<double> to) {
  if (source.empty()) {
    std::ranges::fill(to, 0);
  } else {
    std::copy_n(source.begin(), to.size(), to.begin());
  }
}

bool are_rings_closed(const Given& value) {
  if (!value.has_areas()) return true;
  if (value.path_count() == 1) return value.xy().front() == value.xy().back();
  for (const Part atom : value.atoms()) {
    if (dimension_of(atom.type()) < 2) continue;
    for (const Path ring : atom.paths()) {
      poll_interrupt();
      if (!ring.is_closed()) return false;
    }
  }
  return true;
}

// False if the value is not what its head says.
bool summarize(const Given& value, std::byte* bytes) {
  if (!value.is_plain()) return false;
  if (value.type() == Type::point) return value.is_empty() || is_finite(value.xy().front());
  if (!are_rings_closed(value)) return false;
  if (value.vertex_count() <= format::max_unindexed_vertices && !value.is_geodetic())
    return write_box(value.xy(), bytes);
  const LeafPlan plan = plan_leaves(value);
  return plan.leaf_count == leaf_count_of(value) && write_summary(value, plan, Edges::straight, bytes);
}

[[gnu::noinline]] GivenValue rebuilt(const Given& value, Tolerated tolerated) {
  Builder builder(value.frame(), tolerated);
  builder.reserve(value.vertex_count());
  builder.add_part(value.root());
  return builder.finish_as_given();
}

}  // namespace

FixedBuilder::FixedBuilder(Block block, const Frame& frame, std::size_t vertex_count)
    : block_(std::move(block)),
      xy_(reinterpret_cast<XY*>(block_.bytes().last(size_of_vertices(frame, vertex_count)).data())),
      vertex_count_(vertex_count),
      has_z_(frame.has_z),
      has_m_(frame.has_m) {}

[[gnu::flatten]] FixedBuilder::FixedBuilder(const Given& model, const Frame& frame)
    : FixedBuilder(block_like(model, frame), frame, model.vertex_count()) {}

[[gnu::flatten]] FixedBuilder::FixedBuilder(const Frame& frame, Type type, std::size_t vertex_count)
    : FixedBuilder(block_for_vertices(frame, type, vertex_count), frame, vertex_count) {}

void FixedBuilder::set(std::size_t first, const Path& path) const {
  if (path.size() == 1) return set(first, path.vertex(0));
  std::copy_n(path.xy().data(), path.size(), xy_ + first);
  if (has_z_) copy_or_clear(path.z(), z().subspan(first, path.size()));
  if (has_m_) copy_or_clear(path.m(), m().subspan(first, path.size()));
}

void FixedBuilder::copy_z_and_m(const Given& source) const {
  if (has_z_) copy_or_clear(source.z(), z());
  if (has_m_) copy_or_clear(source.m(), m());
}

GivenValue FixedBuilder::finish(Tolerated tolerated) {
  std::byte* bytes = block_.data();
  GivenValue value(std::move(block_));
  if (!summarize(value, bytes)) value = rebuilt(value, tolerated);
  return value;
}

GivenValue FixedBuilder::finish_unmoved(const Given& model) {
  const bool is_planar = !model.is_geodetic() && !format::load_tag(block_.bytes()).is_geodetic();
  if (model.type() == Type::point || !model.is_plain() || !model.is_finite() || !is_planar) {
    return finish(Tolerated::everything);
  }
  std::byte* bytes = block_.data();
  std::copy(model.bytes().data() + format::body_offset, model.content().data(), bytes + format::body_offset);
  GivenValue value(std::move(block_));
  write_hash(value, bytes);
  return value;
}

}  // namespace spatial
