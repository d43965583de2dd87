#include "pg/join/packed_rows.h"

#include "kernel/hilbert.h"
#include "pg/bridge/loaded_geometry.h"

extern "C" {
#include <utils/datum.h>
#include <utils/memutils.h>
}

namespace spatial::pg {
namespace {

// Unlike the usual kind of context, this one does not round sizes up to powers of two.
MemoryContext make_context(std::size_t largest_block) {
  return call_server([&] {
    return GenerationContextCreate(CurrentMemoryContext, "spatial join rows", 0, ALLOCSET_DEFAULT_INITSIZE,
                                   largest_block);
  });
}

std::size_t largest_block(std::size_t memory_limit) {
  return std::clamp<std::size_t>(std::bit_floor(memory_limit / 16), ALLOCSET_DEFAULT_INITSIZE,
                                 ALLOCSET_DEFAULT_MAXSIZE);
}

Datum copy_value(Datum value, const FormData_pg_attribute& column, MemoryContext context) {
  if (column.attbyval) return value;
  return call_server([&] {
    MemoryContext caller = MemoryContextSwitchTo(context);
    const Datum copy = datumCopy(value, false, column.attlen);
    MemoryContextSwitchTo(caller);
    return copy;
  });
}

}  // namespace

PackedRows::PackedRows(Vector<int> columns, bool keeps_geometries, std::size_t memory_limit)
    : columns_(std::move(columns)),
      keeps_geometries_(keeps_geometries),
      memory_limit_(memory_limit - largest_block(memory_limit)),
      context_(make_context(largest_block(memory_limit))) {}

void PackedRows::clear() {
  rows_ = Vector<Row*>();
  leaves_ = Vector<Row*>();
  empties_ = Vector<Row*>();
  floats_ = Vector<float>();
  tree_ = {};
  MemoryContextReset(context_);
}

void PackedRows::add(const TupleTableSlot& slot, const std::optional<JoinKey>& key) {
  std::optional<LoadedGiven> loaded;
  if (key && keeps_geometries_) loaded.emplace(key->geometry);
  const std::span<const std::byte> bytes = loaded ? loaded->get().bytes() : std::span<const std::byte>();
  const std::size_t geometry_offset = sizeof(Row) + columns_.size() * sizeof(NullableDatum);
  std::byte* memory = allocate(geometry_offset + bytes.size(), context_);

  Row* row = new (memory) Row;
  rows_.push_back(row);
  if (key) {
    row->box = key->box;
    row->radius = key->radius;
    if (key->box.is_empty()) empties_.push_back(row);
  }
  if (loaded) {
    std::memcpy(memory + geometry_offset, bytes.data(), bytes.size());
    SET_VARSIZE(memory + geometry_offset, bytes.size());
    row->geometry = memory + geometry_offset;
  }

  auto* kept = reinterpret_cast<NullableDatum*>(row + 1);
  for (const int column : columns_) {
    const FormData_pg_attribute& attribute = *TupleDescAttr(slot.tts_tupleDescriptor, column);
    const Datum value = slot.tts_values[column];
    // A TOAST pointer is kept as it is, since it is cheaper for whatever sorts or stores the join's rows.
    const bool is_the_geometry =
        loaded && value == key->geometry && !attribute.attbyval && !VARATT_IS_EXTERNAL(DatumGetPointer(value));
    if (slot.tts_isnull[column]) {
      *kept++ = {0, true};
    } else {
      *kept++ = {is_the_geometry ? PointerGetDatum(row->geometry) : copy_value(value, attribute, context_), false};
    }
  }
}

void PackedRows::build_tree() {
  Vector<XY> centres(rows_.size());
  for (std::size_t n = 0; n < rows_.size(); ++n) centres[n] = widen(rows_[n]->box).centre();
  const Vector<Index> order = hilbert_order(centres);
  centres = Vector<XY>();

  Vector<FloatBox> boxes;
  boxes.reserve(rows_.size());
  leaves_.reserve(rows_.size());
  for (const Index n : order) {
    poll_interrupt();
    if (rows_[n]->box.is_empty()) continue;
    leaves_.push_back(rows_[n]);
    boxes.push_back(rows_[n]->box);
  }
  const auto count = static_cast<Index>(boxes.size());
  floats_.resize(BoxTree::float_count(count) + BoxTree::slack);
  tree_ = BoxTree(floats_.data(), count, BoxTree::pack(boxes, floats_.data()));
}

std::size_t PackedRows::memory_used() const { return context_->mem_allocated + rows_.size() * tree_overhead; }

void PackedRows::search(BoxRelation relation, const FloatBox& box, Vector<Row*>& found) const {
  found.clear();
  if (box.is_empty()) {
    if (relation == BoxRelation::same) found = empties_;
    return;
  }
  tree_.search(box, [&](const BoxTree::Node& leaf) {
    if (holds(relation, leaf.bounds, box)) found.push_back(leaves_[leaf.number]);
  });
}

void PackedRows::copy_columns(const Row* row, TupleTableSlot& slot) const {
  for (std::size_t n = 0; n < columns_.size(); ++n) {
    const NullableDatum kept =
        row != nullptr ? reinterpret_cast<const NullableDatum*>(row + 1)[n] : NullableDatum{0, true};
    slot.tts_values[columns_[n]] = kept.value;
    slot.tts_isnull[columns_[n]] = kept.isnull;
  }
}

}  // namespace spatial::pg
