#include "io/io.h"
#include "io/scanner.h"

namespace spatial {

GivenValue read_text_as_given(std::string_view text) {
  io::Scanner in(text, "geometry");
  in.accept_srid();
  in.skip_space();
  if (io::is_digit(in.peek()) || in.peek() == '\\') return read_hex_wkb_as_given(text);
  if (in.peek() != '{') return read_wkt_as_given(text);
  return read_text(text);
}

}  // namespace spatial
