// WKB and its hex digits as SQL results, written straight into the server's memory.
#pragma once

#include <bit>

#include "io/io.h"
#include "pg/bridge/varlena.h"

namespace spatial::pg {

inline Datum wkb_bytea(const Given& geometry, WkbDialect dialect, std::endian order = std::endian::little) {
  return make_varlena(wkb_size(geometry, dialect),
                      [&](std::span<std::byte> to) { write_wkb(geometry, dialect, order, to); });
}

// Hex digits are the same in every server encoding.
inline Datum hex_ewkb_text(const Given& geometry, std::endian order) {
  return make_varlena(hex_ewkb_size(geometry), [&](std::span<std::byte> to) { write_hex_ewkb(geometry, order, to); });
}

inline Datum hex_ewkb_cstring(const Given& geometry) {
  const std::size_t size = hex_ewkb_size(geometry);
  std::byte* text = allocate(size + 1);
  write_hex_ewkb(geometry, std::endian::little, {text, size});
  text[size] = std::byte{0};
  return PointerGetDatum(text);
}

}  // namespace spatial::pg
