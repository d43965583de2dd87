// Tells the text formats apart by their first character.
#include "io/io.h"
#include "io/scanner.h"

namespace spatial {

GivenValue read_text_as_given(std::string_view text) {
  io::Scanner in(text, "geometry");
  in.accept_srid();
  in.skip_space();
  if (io::is_digit(in.peek()) || in.peek() == '\\') return read_hex_wkb_as_given(text);
  if (in.peek() != '{') return read_wkt_as_given(text);
  std::optional<GivenValue> value = read_geojson_as_given(text);
  if (!value) {
    throw Error(Fault::invalid_text, "the GeoJSON Feature has no geometry", "ST_GeomFromGeoJSON gives NULL for it.");
  }
  return std::move(*value);
}

}  // namespace spatial
