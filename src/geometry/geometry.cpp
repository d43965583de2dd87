#include "geometry/geometry.h"

namespace spatial {

void Geometry::read_tables() {
  const std::byte* base = bytes_.data();
  const auto counts = format::load<format::Counts>(base + format::counts_offset(*this));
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

void refuse_non_finite(const Geometry& geometry) {
  const auto xy = geometry.xy();
  const auto bad = std::find_if(xy.begin(), xy.end(), [](XY p) { return !is_finite(p); });
  throw Error(Fault::invalid_argument,
              concat("cannot compute with the non-finite coordinate (", *bad, ") at vertex ", bad - xy.begin() + 1),
              "ST_IsValid is false for such geometries.");
}

}  // namespace spatial
