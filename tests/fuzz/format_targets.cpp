// The readers of GML, KML and TWKB: what is accepted must survive being written and read again.
#include <algorithm>

#include "../unit/two_systems.h"
#include "geometry/identity.h"
#include "io/twkb.h"
#include "targets.h"
#include "xml/xml.h"

namespace spatial::fuzz {
namespace {

bool has_same_vertices(const Given& a, const Given& b) {
  return std::ranges::equal(a.xy(), b.xy(),
                            [](XY p, XY q) { return same_number(p.x, q.x) && same_number(p.y, q.y); }) &&
         std::ranges::equal(a.z(), b.z(), same_number);
}

}  // namespace

void fuzz_gml(std::string_view input) {
  const TwoSystems systems;
  const auto value = unless_refused(
      {Fault::invalid_text, Fault::invalid_argument, Fault::out_of_range, Fault::unsupported, Fault::limit_exceeded},
      [&] { return read_gml(input, systems); });
  if (!value) return;
  note("value", *value);
  check(!value->is_malformed(), "GML gives no malformed path");
  const std::optional<std::string> text = write_gml(*value, {.version = GmlOptions::Version::three});
  check(!text || has_same_vertices(read_gml(*text, systems), *value), "GML 3 keeps each vertex");
}

void fuzz_kml(std::string_view input) {
  const auto value = unless_refused({Fault::invalid_text, Fault::out_of_range, Fault::limit_exceeded},
                                    [&] { return read_kml(input); });
  if (!value) return;
  note("value", *value);
  const std::optional<std::string> text = write_kml(*value, {}, "");
  check(!text || has_same_vertices(read_kml(*text), *value), "KML keeps each vertex");
}

void fuzz_twkb(std::string_view input) {
  const auto value = unless_refused({Fault::invalid_binary, Fault::limit_exceeded},
                                    [&] { return read_twkb(std::as_bytes(std::span(input))); });
  if (!value) return;
  note("value", *value);
  check(value->is_finite(), "TWKB has only finite numbers");
  const TwkbOptions options{.with_sizes = true, .with_boxes = true};
  const auto bytes = unless_refused({Fault::out_of_range}, [&] { return write_twkb(*value, options); });
  if (!bytes) return;
  const Value rounded = read_twkb(*bytes);
  check(rounded.type() == value->type() && rounded.path_count() == value->path_count(), "TWKB keeps each path");
  check(is_identical(read_twkb(write_twkb(rounded, options)), rounded), "what is on the grid survives as TWKB");
}

}  // namespace spatial::fuzz
