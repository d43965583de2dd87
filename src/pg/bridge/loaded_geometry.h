// A geometry or geography datum, ready to read, whatever storage it came from.
#pragma once

#include "geometry/head.h"
#include "geometry/value.h"
#include "pg/bridge/varlena.h"

namespace spatial::pg {

// An uncompressed value is read in place, a packed one from the stack, and a TOASTed one from the cache.
class LoadedBytes {
 public:
  LoadedBytes(const LoadedBytes&) = delete;
  LoadedBytes& operator=(const LoadedBytes&) = delete;

 protected:
  LoadedBytes() = default;
  ~LoadedBytes() = default;

  std::span<const std::byte> load(varlena* stored) {
    const auto* bytes = reinterpret_cast<const std::byte*>(stored);
    if (VARATT_IS_4B_U(stored) && reinterpret_cast<std::uintptr_t>(stored) % alignof(double) == 0) {
      prefetch_next_row({bytes, VARSIZE(stored)});
      return {bytes, VARSIZE(stored)};
    }
    if (!VARATT_IS_SHORT(stored) || VARATT_IS_EXTERNAL(stored)) return load_slowly(stored);
    const std::size_t payload = VARSIZE_SHORT(stored) - VARHDRSZ_SHORT;
    // A load that spans two stores has to wait for both, so the tag and the body are copied apart.
    const std::byte* tag = bytes + VARHDRSZ_SHORT;
    std::memcpy(unpacked_.data() + format::tag_offset, tag, sizeof(format::Tag));
    const std::size_t body_size = payload - sizeof(format::Tag);
    if (body_size == sizeof(XY)) {  // A fixed size lets the compiler do without a call.
      std::memcpy(unpacked_.data() + format::body_offset, tag + sizeof(format::Tag), sizeof(XY));
    } else {
      std::memmove(unpacked_.data() + format::body_offset, tag + sizeof(format::Tag), body_size);
    }
    return std::span(unpacked_).first(VARHDRSZ + payload);
  }

  // The gate: replaces a value that is not plain by its plain form.
  std::span<const std::byte> admit(std::span<const std::byte> bytes) {
    return format::load<format::Tag>(bytes.data() + format::tag_offset).is_plain() ? bytes : load_plain_form(bytes);
  }

 private:
  static constexpr std::size_t largest_packed = VARHDRSZ + VARATT_SHORT_MAX;

  std::span<const std::byte> load_slowly(varlena* stored);
  std::span<const std::byte> load_plain_form(std::span<const std::byte> bytes);

  alignas(double) std::array<std::byte, largest_packed> unpacked_;
  std::shared_ptr<const Given> held_;
};

// As a Given it is the value itself, and as a Geometry its plain form.
template <class View>
class Loaded : LoadedBytes {
 public:
  explicit Loaded(Datum datum) : view_(for_view(load(pointer_from<varlena>(datum)))) {}
  // From a value that outlives this.
  explicit Loaded(const Given& given) : view_(given.is_plain() ? View(given) : View(for_view(given.bytes()))) {}

  const View& get() const { return view_; }

 private:
  std::span<const std::byte> for_view(std::span<const std::byte> bytes) {
    return std::is_same_v<View, Geometry> ? admit(bytes) : bytes;
  }

  View view_;
};

using LoadedGeometry = Loaded<Geometry>;
using LoadedGiven = Loaded<Given>;

// The first format::head_size bytes of a value, or all of a shorter one. Fetches and inflates no more than that.
using HeadBytes = std::array<std::byte, format::head_size>;
HeadBytes load_head_bytes(Datum datum);

inline Head load_head(Datum datum) {
  const auto* stored = pointer_from<const std::byte>(datum);
  if (VARATT_IS_4B_U(stored)) {
    prefetch_next_row({stored, VARSIZE(stored)}, format::head_size);
    return Head({stored, VARSIZE(stored)});
  }
  if (VARATT_IS_SHORT(stored) && !VARATT_IS_EXTERNAL(stored)) {
    // Head never reads the length word, so the 3 bytes that a packed value lacks of it do not matter.
    constexpr std::size_t missing = VARHDRSZ - VARHDRSZ_SHORT;
    return Head({stored - missing, VARSIZE_SHORT(stored) + missing});
  }
  return Head(load_head_bytes(datum));
}

}  // namespace spatial::pg
