#include "pg/join/packed_rows.h"

#include <bit>
#include <cstring>

#include "pg/bridge/guard.h"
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

// The block that is being filled may go unused, so it is a small part of the limit.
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

std::size_t PackedRows::room_within(std::size_t memory_limit) { return memory_limit - largest_block(memory_limit); }

PackedRows::PackedRows(Vector<int> columns, bool keeps_geometries, const KeyTree::Options& options,
                       std::size_t memory_limit)
    : columns_(std::move(columns)),
      keeps_geometries_(keeps_geometries),
      options_(options),
      memory_limit_(room_within(memory_limit)),
      context_(make_context(largest_block(memory_limit))),
      tree_(options) {}

void PackedRows::clear() {
  rows_ = Vector<Row*>();
  tree_ = KeyTree(options_);
  MemoryContextReset(context_);
}

void PackedRows::add(const TupleTableSlot& slot, const std::optional<JoinKey>& key) {
  std::optional<LoadedGiven> loaded;
  if (key && keeps_geometries_) loaded.emplace(key->geometry);
  const std::span<const std::byte> bytes = loaded ? loaded->get().bytes() : std::span<const std::byte>();
  const std::size_t geometry_offset = sizeof(Row) + columns_.size() * sizeof(NullableDatum);
  std::byte* memory = allocate(geometry_offset + bytes.size(), context_);

  Row* row = new (memory) Row{key.value_or(JoinKey{}), key.has_value()};
  rows_.push_back(row);
  if (loaded) {
    std::memcpy(memory + geometry_offset, bytes.data(), bytes.size());
    SET_VARSIZE(memory + geometry_offset, bytes.size());
    row->geometry = PointerGetDatum(memory + geometry_offset);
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
      *kept++ = {is_the_geometry ? row->geometry : copy_value(value, attribute, context_), false};
    }
  }
}

void PackedRows::build_tree() {
  Vector<JoinKey*> keys;
  keys.reserve(rows_.size());
  std::ranges::copy_if(rows_, std::back_inserter(keys), &Row::has_key);
  tree_.build(std::move(keys));
}

std::size_t PackedRows::memory_used() const { return context_->mem_allocated + rows_.size() * tree_overhead; }

void PackedRows::copy_columns(const Row* row, TupleTableSlot& slot) const {
  for (std::size_t n = 0; n < columns_.size(); ++n) {
    const NullableDatum kept =
        row != nullptr ? reinterpret_cast<const NullableDatum*>(row + 1)[n] : NullableDatum{0, true};
    slot.tts_values[columns_[n]] = kept.value;
    slot.tts_isnull[columns_[n]] = kept.isnull;
  }
}

}  // namespace spatial::pg
