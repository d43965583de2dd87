#include "geometry/geometry.h"

#include "kernel/circular_arc.h"
#include "kernel/prefetch.h"

namespace spatial {

void Given::read_tables() {
  const std::byte* base = bytes_.data();
  const auto counts = format::load<format::Counts>(base + format::counts_offset(*this));
  // Most values have no table at all, and their vertices follow their counts.
  const std::size_t after_counts = format::index_head_offset(*this);
  const std::size_t vertex_size = sizeof(double) * static_cast<std::size_t>(frame().ordinate_count());
  if (bytes_.size() == after_counts + counts.vertices * vertex_size && counts.members_and_flags == 0 &&
      !counts.is_indexed() && !is_mixed(type())) {
    vertex_count_ = counts.vertices;
    xy_ = reinterpret_cast<const XY*>(base + after_counts);
    paths_ = {nullptr, counts.paths, counts.vertices};
    atoms_ = {nullptr, counts.atoms, counts.paths};
    content_offset_ = after_counts;
    // A row is seldom in the processor's cache, and the call is about to read all of so small a value.
    if (bytes_.size() > cache_line) prefetch(base + cache_line, bytes_.size() - cache_line);
    return;
  }
  read_layout(counts);
}

void Given::read_layout(format::Counts counts) {
  const std::byte* base = bytes_.data();
  const Index leaves =
      counts.is_indexed() ? format::load<format::IndexHead>(base + format::index_head_offset(*this)).leaves : 0;
  const format::Layout layout(*this, counts, leaves);
  if (layout.size != bytes_.size()) {
    fail(Fault::corrupt_value, "stored geometry has ", bytes_.size(), " bytes where its counts call for ", layout.size);
  }
  const auto table = [&](bool present, std::size_t offset) {
    return present ? reinterpret_cast<const Index*>(base + offset) : nullptr;
  };
  vertex_count_ = counts.vertices;
  xy_ = reinterpret_cast<const XY*>(base + layout.xy);
  paths_ = {table(counts.has_path_table(), layout.path_starts), counts.paths, counts.vertices};
  atoms_ = {table(counts.has_atom_table(), layout.atom_starts), counts.atoms, counts.paths};
  members_ = {reinterpret_cast<const format::Member*>(base + layout.members), counts.members()};
  atom_types_ = reinterpret_cast<const Type*>(base + layout.atom_types);
  content_offset_ = layout.path_starts;
}

void refuse_as_not_plain() {
  fail(Fault::unsupported,
       "this operation takes neither circular arcs nor open rings, short rings or lines of one point");
}

Box exact_box(const Given& given) {
  if (given.is_plain()) return Box::of(given.xy());
  Box box;
  for (const Part atom : given.atoms()) {
    poll_interrupt();
    box.add(atom.type() == Type::circular_string ? box_of_circular_string(atom.xy()) : Box::of(atom.xy()));
  }
  return box;
}

void refuse_non_finite(const Given& geometry) {
  const auto xy = geometry.xy();
  const auto bad = std::find_if(xy.begin(), xy.end(), [](XY p) { return !is_finite(p); });
  throw Error(Fault::invalid_argument,
              concat("cannot compute with the non-finite coordinate (", *bad, ") at vertex ", bad - xy.begin() + 1),
              "ST_IsValid is false for such geometries.");
}

double working_scale(const Geometry& geometry) {
  const auto size_of = [](const Box& box) { return std::max(magnitude(box.low), magnitude(box.high)); };
  // Within this, the stored floats tell the size, and a product of ten coordinates is still a normal double.
  constexpr double ordinary = 0x1p100;
  if (const double rough = size_of(widen(geometry.box())); rough > 1 / ordinary && rough < ordinary) return 1;
  return unit_scale(size_of(exact_box(geometry)));
}

void require_finite(std::span<const double> ordinates, char name) {
  const auto bad = std::find_if(ordinates.begin(), ordinates.end(), [](double value) { return !std::isfinite(value); });
  if (bad == ordinates.end()) return;
  refuse("cannot compute with the non-finite ", name, " value ", *bad, " at vertex ", bad - ordinates.begin() + 1);
}

void require_type(const format::Tag& tag, Type type, std::string_view role) {
  if (tag.type() != type) refuse(role, " must be a ", type_name(type), ", not a ", type_name(tag.type()));
}

}  // namespace spatial
