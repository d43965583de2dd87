// A geometry or geography datum, ready to read, whatever storage it came from.
#pragma once

#include "geometry/head.h"
#include "geometry/value.h"
#include "pg/bridge/varlena.h"

namespace spatial::pg {

// A plain value is read in place, a packed one from the stack, and a TOASTed one from the cache.
class LoadedGeometry {
 public:
  explicit LoadedGeometry(Datum datum) : view_(load(pointer_from<varlena>(datum))) {}
  LoadedGeometry(const LoadedGeometry&) = delete;
  LoadedGeometry& operator=(const LoadedGeometry&) = delete;

  const Geometry& get() const { return view_; }

 private:
  static constexpr std::size_t largest_packed = VARHDRSZ + VARATT_SHORT_MAX;

  std::span<const std::byte> load(varlena* stored) {
    const auto* bytes = reinterpret_cast<const std::byte*>(stored);
    if (VARATT_IS_4B_U(stored) && reinterpret_cast<std::uintptr_t>(stored) % alignof(double) == 0) {
      return {bytes, VARSIZE(stored)};
    }
    if (!VARATT_IS_SHORT(stored) || VARATT_IS_EXTERNAL(stored)) return load_slowly(stored);
    const std::size_t payload = VARSIZE_SHORT(stored) - VARHDRSZ_SHORT;
    constexpr std::size_t point_payload = sizeof(format::Tag) + sizeof(XY);
    if (payload == point_payload) {  // A fixed size lets the compiler do without a call.
      std::memcpy(unpacked_.data() + VARHDRSZ, bytes + VARHDRSZ_SHORT, point_payload);
    } else {
      std::memmove(unpacked_.data() + VARHDRSZ, bytes + VARHDRSZ_SHORT, payload);
    }
    return std::span(unpacked_).first(VARHDRSZ + payload);
  }
  std::span<const std::byte> load_slowly(varlena* stored);

  alignas(double) std::array<std::byte, largest_packed> unpacked_;
  std::shared_ptr<const Value> held_;
  Geometry view_;
};

// The first format::head_size bytes of a value, or all of a shorter one. Fetches and inflates no more than that.
using HeadBytes = std::array<std::byte, format::head_size>;
HeadBytes load_head_bytes(Datum datum);

inline Head load_head(Datum datum) {
  const auto* stored = pointer_from<const std::byte>(datum);
  if (VARATT_IS_4B_U(stored)) return Head({stored, VARSIZE(stored)});
  if (VARATT_IS_SHORT(stored) && !VARATT_IS_EXTERNAL(stored)) {
    // Head never reads the length word, so the 3 bytes that a packed value lacks of it do not matter.
    constexpr std::size_t missing = VARHDRSZ - VARHDRSZ_SHORT;
    return Head({stored - missing, VARSIZE_SHORT(stored) + missing});
  }
  return Head(load_head_bytes(datum));
}

}  // namespace spatial::pg
