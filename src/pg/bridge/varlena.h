// Reading and making the server's variable-length values.
#pragma once

#include <concepts>

#include "pg/bridge/guard.h"
#include "pg/bridge/prefetch.h"
#include "pg/bridge/text.h"

namespace spatial::pg {

struct Pfree {
  void operator()(void* memory) const noexcept { pfree(memory); }
};

// A value in plain form, with its 4-byte header. Frees the copy if it had to make one.
class Detoasted {
 public:
  explicit Detoasted(varlena* stored) : plain_(stored) {
    if (VARATT_IS_EXTENDED(stored)) own(call_server([&] { return pg_detoast_datum(stored); }));
  }

  // Only the first `size` bytes, header included.
  static Detoasted prefix(varlena* stored, std::size_t size) {
    Detoasted slice;
    slice.own(call_server([&] { return pg_detoast_datum_slice(stored, 0, static_cast<int32>(size) - VARHDRSZ); }));
    return slice;
  }

  varlena* get() const { return plain_; }
  std::span<const std::byte> bytes() const { return {reinterpret_cast<const std::byte*>(plain_), VARSIZE(plain_)}; }
  std::span<const std::byte> payload() const { return bytes().subspan(VARHDRSZ); }
  // The payload of a text, as UTF-8.
  std::string_view text() const { return to_utf8({VARDATA(plain_), payload().size()}); }

 private:
  Detoasted() = default;
  void own(varlena* copy) {
    copy_.reset(copy);
    plain_ = copy;
  }

  varlena* plain_ = nullptr;
  std::unique_ptr<varlena, Pfree> copy_;
};

// The payload of a bytea or a text, at any alignment. A packed value is read where it lies.
class Payload {
 public:
  explicit Payload(varlena* stored) {
    if (VARATT_IS_EXTERNAL(stored) || VARATT_IS_COMPRESSED(stored)) stored = fetched_.emplace(stored).get();
    bytes_ = {reinterpret_cast<const std::byte*>(VARDATA_ANY(stored)), VARSIZE_ANY_EXHDR(stored)};
    prefetch_next_row(bytes_);
  }

  std::span<const std::byte> bytes() const { return bytes_; }
  // As UTF-8.
  std::string_view text() const { return to_utf8({reinterpret_cast<const char*>(bytes_.data()), bytes_.size()}); }

 private:
  std::optional<Detoasted> fetched_;
  std::span<const std::byte> bytes_;
};

// A value whose payload of that size fill(payload) writes.
template <std::invocable<std::span<std::byte>> Fill>
Datum make_varlena(std::size_t size, Fill fill, MemoryContext context = CurrentMemoryContext) {
  std::byte* memory = allocate(VARHDRSZ + size, context);
  SET_VARSIZE(memory, VARHDRSZ + size);
  fill(std::span(memory + VARHDRSZ, size));
  return PointerGetDatum(memory);
}

inline Datum make_varlena(std::span<const std::byte> payload, MemoryContext context = CurrentMemoryContext) {
  const auto copy = [&](std::span<std::byte> to) { std::copy(payload.begin(), payload.end(), to.begin()); };
  return make_varlena(payload.size(), copy, context);
}

}  // namespace spatial::pg
