// What an index makes of a scan's query, worked out once for all the keys that it is tested against.
#pragma once

#include "geometry/head.h"
#include "pg/bridge/guard.h"

namespace spatial::pg {

// Whether a datum's head can be read where it lies.
inline bool is_in_place(Datum value) {
  return !VARATT_IS_EXTERNAL(DatumGetPointer(value)) && !VARATT_IS_COMPRESSED(DatumGetPointer(value));
}

// The server does not say when a scan restarts with another query, which may lie at the same address. So the query is
// known by its stored bytes, without being fetched or inflated. A TOAST pointer will do, as a scan is in one statement.
template <class Reading>
class ScanQuery {
 public:
  // read(), or what it last gave for this query. `site` is the scan key's own function, whose fn_extra is used.
  template <class Read>
  static Reading& once(FmgrInfo& site, Datum query, const Read& read) {
    if (site.fn_extra == nullptr) site.fn_extra = new (allocate(sizeof(ScanQuery), site.fn_mcxt)) ScanQuery;
    auto& last = *static_cast<ScanQuery*>(site.fn_extra);
    const std::span<const std::byte> bytes = identity_of(query);
    if (bytes.size() != last.size_ || std::memcmp(bytes.data(), last.room_.data(), last.size_) != 0) {
      last.size_ = 0;
      last.reading_ = read();
      last.remember(bytes, site.fn_mcxt);
    }
    return last.reading_;
  }

 private:
  static_assert(std::is_trivially_destructible_v<Reading>);

  // The head of a large value has a hash of the rest. An indirect pointer says nothing of the value.
  static std::span<const std::byte> identity_of(Datum query) {
    const auto* stored = pointer_from<const std::byte>(query);
    if (VARATT_IS_EXTERNAL_INDIRECT(stored)) {
      return identity_of(PointerGetDatum(format::load<varatt_indirect>(stored + VARHDRSZ_EXTERNAL).pointer));
    }
    const std::span<const std::byte> bytes(stored, VARSIZE_ANY(stored));
    const bool is_hashed = VARATT_IS_4B_U(stored) && bytes.size() > format::head_size && stored_hash(bytes);
    return is_hashed ? bytes.first(format::head_size) : bytes;
  }

  void remember(std::span<const std::byte> bytes, MemoryContext context) {
    if (bytes.size() > room_.size()) {
      const std::span<std::byte> larger(allocate(bytes.size(), context), bytes.size());
      if (!room_.empty()) pfree(room_.data());
      room_ = larger;
    }
    std::memcpy(room_.data(), bytes.data(), bytes.size());
    size_ = bytes.size();
  }

  Reading reading_;
  std::span<std::byte> room_;  // In the scan's memory context.
  std::size_t size_ = 0;
};

}  // namespace spatial::pg
