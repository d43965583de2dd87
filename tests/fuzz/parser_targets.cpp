// The targets that read: what is accepted must survive being written and read again, and the rest must be refused.
#include <cstdlib>

#include "buffer/buffer.h"
#include "extent/extent.h"
#include "geometry/builder.h"
#include "geometry/identity.h"
#include "globe/spheroid_text.h"
#include "io/io.h"
#include "kernel/options.h"
#include "overlay/overlay.h"
#include "relate/matrix.h"
#include "srs/element.h"
#include "srs/srs.h"
#include "targets.h"

namespace spatial::fuzz {
namespace {

template <class Read>
auto unless_bad_text(Read&& read) {
  return unless_refused({Fault::invalid_text, Fault::out_of_range, Fault::unsupported, Fault::limit_exceeded}, read);
}

// For text that can be well formed and still make no sense, such as the name of an unknown reference system.
template <class Read>
auto unless_bad_argument(Read&& read) {
  return unless_refused(
      {Fault::invalid_text, Fault::invalid_argument, Fault::out_of_range, Fault::unsupported, Fault::limit_exceeded},
      read);
}

// Takes the first byte of the input as a choice from 0 to count - 1.
int take_choice(std::string_view& input, int count) {
  if (input.empty()) return 0;
  const int byte = static_cast<unsigned char>(input.front());
  input.remove_prefix(1);
  return byte % count;
}

bool has_same_numbers(std::span<const double> a, std::span<const double> b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end());
}

void check_wkb(const Given& value) {
  for (const std::endian order : {std::endian::little, std::endian::big}) {
    check(is_identical(read_hex_wkb_as_given(write_hex_ewkb(value, order)), value), "EWKB keeps every bit");
  }
  const GivenValue iso = read_wkb_as_given(write_wkb(value, WkbDialect::iso));
  check(is_identical(GivenValue::copy_of(iso, value.srid()), value), "ISO WKB keeps all but the SRID");
}

void check_wkt(const Given& value, int decimals) {
  const std::string text = write_ewkt(value);
  if (value.is_malformed()) {
    check(!unless_bad_text([&] { return read_wkt_as_given(text); }), "WKT refuses a malformed path");
    return;
  }
  const GivenValue again = read_text_as_given(text);
  check(text.find("NaN") == std::string::npos ? is_identical(again, value) : write_ewkt(again) == text,
        "EWKT keeps all but which NaN it was");
  check(is_identical(GivenValue::copy_of(read_wkt_as_given(write_wkt(value)), value.srid()), again),
        "WKT keeps what EWKT does");
  const GivenValue rounded = read_wkt_as_given(write_wkt(value, decimals));
  check(rounded.vertex_count() == value.vertex_count(), "rounded WKT keeps each vertex");
}

void check_geojson(const Geometry& value, int decimals) {
  const auto text = unless_refused({Fault::invalid_argument}, [&] { return write_geojson(value); });
  const bool is_finite =
      value.is_finite() && std::all_of(value.z().begin(), value.z().end(), [](double z) { return std::isfinite(z); });
  check(text.has_value() == is_finite, "GeoJSON refuses only numbers that are not finite");
  if (!text) return;
  const Value again = read_geojson(*text).value();
  check(std::equal(again.xy().begin(), again.xy().end(), value.xy().begin(), value.xy().end()) &&
            has_same_numbers(again.z(), value.z()),
        "GeoJSON keeps X, Y and Z");
  const Value rounded = read_geojson(write_geojson(value, {decimals, true, "EPSG:3857"})).value();
  check(rounded.vertex_count() == value.vertex_count() && rounded.srid() == 3857, "rounded GeoJSON keeps each vertex");
}

bool has_balanced_tags(std::string_view xml) {
  int depth = 0;
  for (std::size_t n = 0; n + 1 < xml.size() && depth >= 0; ++n) {
    if (xml[n] == '<') depth += xml[n + 1] == '/' ? -1 : 1;
    if (xml[n] == '/' && xml[n + 1] == '>') --depth;
  }
  return depth == 0;
}

void check_markup(const Given& value, int decimals) {
  const auto check_xml = [&](const std::optional<std::string>& xml) {
    check(xml ? has_balanced_tags(*xml) : value.is_empty(), "XML closes each element");
  };
  const GmlOptions options{.version = decimals % 2 == 0 ? GmlOptions::Version::two : GmlOptions::Version::three,
                           .decimals = decimals,
                           .srs_name = "<\"",
                           .envelope_only = decimals % 5 == 0};
  check_xml(write_gml(value, options));
  check_xml(write_kml(plain(value), decimals, ""));
  if (!value.is_finite()) return;
  const SvgMoves moves = decimals % 2 == 0 ? SvgMoves::absolute : SvgMoves::relative;
  const auto svg = unless_refused({Fault::out_of_range}, [&] { return write_svg(value, moves, decimals); });
  check(!svg || svg->find_first_of("IN") == std::string::npos, "SVG has no Infinity or NaN");
}

void check_writers(const Given& value) {
  const int decimals = static_cast<int>(hash_of(value, 0) % 20);
  note("value", value);
  note(concat("decimals: ", decimals));
  check_wkb(value);
  check_wkt(value, decimals);
  check_geojson(plain(value), decimals);
  check_gate(value);
  check_markup(value, decimals);
}

// The C library judges our reading of the numbers.
void check_first_number(std::string_view text, char bracket, const Given& point) {
  if (point.type() != Type::point || point.is_empty() || !point.is_finite()) return;
  const std::string rest(text.substr(text.find_first_of("+-.0123456789", text.find(bracket))));
  check(std::strtod(rest.c_str(), nullptr) == point.xy()[0].x, "a number is correctly rounded");
}

}  // namespace

void fuzz_wkt(std::string_view input) {
  if (const auto value = unless_bad_text([&] { return read_wkt_as_given(input); })) {
    check(is_identical(read_text_as_given(input), *value), "a literal is read as WKT");
    check_first_number(input, '(', *value);
    check_writers(*value);
  } else if (const auto box = unless_bad_argument([&] { return read_box2d(input); })) {
    check(read_box2d(write_box2d(*box)) == *box, "a box2d survives as text");
  } else if (const auto solid = unless_bad_argument([&] { return read_box3d(input); })) {
    check(write_box3d(read_box3d(write_box3d(*solid))) == write_box3d(*solid), "a box3d survives as text");
  }
}

void fuzz_wkb(std::string_view input) {
  const bool is_binary = input.starts_with('\0') || input.starts_with('\1');
  const auto value = unless_refused(
      {Fault::invalid_binary, Fault::invalid_text, Fault::unsupported, Fault::limit_exceeded, Fault::out_of_range},
      [&] { return is_binary ? read_wkb_as_given(std::as_bytes(std::span(input))) : read_hex_wkb_as_given(input); });
  if (value) check_writers(*value);
}

void fuzz_geojson(std::string_view input) {
  const auto value = unless_bad_argument([&] { return read_geojson_as_given(input); });
  if (!value || !*value) return;
  check((*value)->is_finite(), "JSON has only finite numbers");
  check_writers(**value);
  if (input.starts_with(R"({"type":"Point","coordinates":[)")) check_first_number(input, '[', **value);
}

void fuzz_srs(std::string_view input) {
  input = input.substr(0, input.find('\0'));  // The server's text has none.
  const auto elements = unless_bad_argument([&] { return srs::read_elements(srs::trim_definition(input)); });
  const auto description = unless_bad_argument([&] { return srs::describe(input); });
  if (elements) {
    const std::string text = srs::write_elements(*elements);
    check(srs::write_elements(srs::read_elements(text)) == text, "elements survive as text");
    check(!description || srs::describe(text).name == description->name, "spacing and brackets mean nothing");
  }
  if (const auto spheroid = unless_bad_argument([&] { return globe::NamedSpheroid::parse(input); })) {
    check(globe::NamedSpheroid::parse(spheroid->text()).text() == spheroid->text(), "a spheroid survives as text");
  }
  if (!description) return;
  check(elements.has_value(), "what is described is well formed");
  check(description->ellipsoid.semi_major_axis > 0 && description->unit.value > 0, "sizes are positive");
  if (is_sampled(input)) unless_bad_argument([&] { return srs::System(input).ellipsoid(); });
}

void fuzz_options(std::string_view input) {
  const auto unless_invalid = [](auto parse) { return unless_refused({Fault::invalid_argument}, parse); };
  if (const auto matrix = unless_invalid([&] { return Matrix::parse(input); })) {
    check(Pattern(input).matches(*matrix), "a matrix matches itself");
  }
  unless_invalid([&] { return Pattern(input); });
  const auto style = unless_invalid([&] { return BufferStyle::parse(input); });
  const auto repair = unless_invalid([&] { return RepairOptions::parse(input); });
  const auto options = unless_invalid([&] { return parse_options(input); });
  check(options || (!style && !repair), "what is accepted is well formed");
  if (!options) return;
  check(options->empty() || !style || !repair, "an option of another function is refused");
  check(!style || (style->quarter_segments >= 1 && std::isfinite(style->mitre_limit)),
        "a style's numbers are in range");
  std::string text;
  for (const Option& option : *options) text += concat(option.name, '=', option.value, ';');
  const Vector<Option> again = parse_options(text);
  const auto is_same = [](const Option& a, const Option& b) { return a.name == b.name && a.value == b.value; };
  check(std::equal(again.begin(), again.end(), options->begin(), options->end(), is_same), "spacing means nothing");
}

void fuzz_polyline(std::string_view input) {
  const int decimals = take_choice(input, 16);
  const auto line =
      unless_refused({Fault::invalid_text, Fault::out_of_range}, [&] { return read_polyline(input, decimals); });
  if (!line) return;
  note("line", *line);
  check(line->is_finite() && line->type() == Type::line_string, "a polyline is a finite line");
  const auto text = unless_refused({Fault::out_of_range}, [&] { return write_polyline(*line, decimals); });
  const auto is_exact = [&](XY p) { return magnitude(p) * std::pow(10.0, decimals) < 0x1p51; };
  if (!std::all_of(line->xy().begin(), line->xy().end(), is_exact)) return;
  check(text && is_identical(read_polyline(*text, decimals), *line),
        "a polyline survives while doubles hold its units");
}

void fuzz_geohash(std::string_view input) {
  // Past this, the cells are finer than doubles.
  constexpr std::size_t longest_exact = 18;
  const auto cell = unless_refused({Fault::invalid_text}, [&] { return read_geohash(input); });
  if (!cell) return;
  check(!cell->is_empty() && read_geohash(input.substr(0, input.size() / 2)).contains(*cell),
        "a cell lies in its prefix");
  const std::string hash = write_geohash(make_point({}, {cell->centre()}), input.size()).value();
  check(read_geohash(hash).contains(cell->centre()), "the cell of a point holds it");
  check(input.size() > longest_exact || equals_ignoring_case(hash, input), "the centre of a cell has its hash");
  check(read_geohash(write_geohash(shape_of(*cell), std::nullopt).value()).contains(*cell),
        "the cell of a box holds it");
}

}  // namespace spatial::fuzz
