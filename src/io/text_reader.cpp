#include "io/io.h"
#include "io/scanner.h"

namespace spatial {

Value read_text(std::string_view text) {
  io::Scanner in(text, "geometry");
  in.accept_srid();
  in.skip_space();
  if (io::is_digit(in.peek()) || in.peek() == '\\') return read_hex_wkb(text);
  return read_wkt(text);
}

}  // namespace spatial
