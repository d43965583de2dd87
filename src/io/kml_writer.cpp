#include "io/io.h"
#include "io/xml_writer.h"

namespace spatial {
namespace {

void write_part(io::XmlWriter& out, const Part& part) {
  if (is_atom(part.type())) {
    out.gml2_atom(part);
    return;
  }
  out.element("MultiGeometry",
              [&] { io::for_each_non_empty(part.members(), [&](const Part& member) { write_part(out, member); }); });
}

}  // namespace

std::optional<std::string> write_kml(const Geometry& geometry, Decimals decimals, std::string_view prefix) {
  io::XmlWriter out(geometry, decimals, prefix);
  if (geometry.is_empty()) return std::nullopt;
  write_part(out, geometry.root());
  return out.finish();
}

}  // namespace spatial
