#include <simdjson.h>

#include <charconv>

#include "geometry/builder.h"
#include "io/crs_name.h"
#include "io/io.h"
#include "io/scanner.h"
#include "kernel/text.h"

namespace spatial {
namespace {

namespace json = simdjson::ondemand;

constexpr const char* feature_collection_hint =
    "Read it one feature at a time: SELECT ST_GeomFromGeoJSON(f) FROM json_array_elements(document -> 'features') f.";

std::string_view explain(simdjson::error_code error) {
  switch (error) {
    case simdjson::UNCLOSED_STRING: return "a string is not closed";
    case simdjson::UNESCAPED_CHARS: return "a string holds a line break or another control character";
    case simdjson::UTF8_ERROR: return "the text is not UTF-8";
    case simdjson::EMPTY: return "the text is empty";
    case simdjson::STRING_ERROR: return "a string has a bad escape";
    default: return "malformed JSON: a comma, colon, double quote or bracket is missing or out of place";
  }
}

// Walks one document. Members may come in any order, and those that GeoJSON does not define are passed over.
class GeoJsonReader {
 public:
  // `in` is at the start of the JSON.
  GeoJsonReader(io::Scanner in, json::parser& parser)
      : in_(in),
        parser_(parser),
        json_offset_(in.offset()),
        size_(in.rest().size()),
        padded_(size_ + simdjson::SIMDJSON_PADDING) {
    std::memset(start() + in.rest().copy(start(), size_), ' ', simdjson::SIMDJSON_PADDING);
    const simdjson::error_code error = parser.iterate(start(), size_, padded_.bytes().size()).get(document_);
    if (error == simdjson::MEMALLOC) throw std::bad_alloc();
    if (error != simdjson::SUCCESS) fail(Fault::invalid_text, "invalid GeoJSON: ", explain(error));
  }

  // Says whether there was a geometry.
  bool read() {
    if (!in_.rest().starts_with('{')) in_.refuse_unexpected("an object");
    const bool found = read_object(take(document_.get_value(), "an object"), true);
    if (const char* rest = nullptr; document_.current_location().get(rest) == simdjson::SUCCESS) {
      at(rest).refuse_unexpected("the end of the text");
    }
    return found;
  }

  const std::optional<CrsName>& crs() const { return crs_; }

  Value finish(std::int32_t srid) {
    builder_.set_frame({.srid = srid, .has_z = builder_.frame().has_z});
    return builder_.finish();
  }

 private:
  char* start() const { return reinterpret_cast<char*>(padded_.data()); }
  static const char* place_of(json::value value) { return value.raw_json_token().data(); }

  io::Scanner at(const char* place) const {
    io::Scanner in = in_;
    in.move_to(json_offset_ + std::min(static_cast<std::size_t>(place - start()), size_));
    return in;
  }

  template <class T>
  T take(simdjson::simdjson_result<T> result, std::string_view expected = "a value") {
    if (result.error() != simdjson::SUCCESS) refuse_json(result.error(), expected);
    return std::move(result).value_unsafe();
  }

  [[noreturn, gnu::cold]] void refuse_json(simdjson::error_code error, std::string_view expected) {
    const char* place = start() + size_;
    // Newer versions of the parser notice a missing last bracket while they are still at the first.
    if (auto location = document_.current_location();
        location.error() == simdjson::SUCCESS && error != simdjson::INCOMPLETE_ARRAY_OR_OBJECT) {
      place = location.value_unsafe();
    }
    if (error == simdjson::INCORRECT_TYPE) at(place).refuse_unexpected(expected);
    at(place).refuse_here(explain(error));
  }

  template <class Step>
  void blaming(const char* place, Step step) {
    try {
      step();
    } catch (const Error& error) {
      at(place).refuse_for(error);
    }
  }

  // The string that `quoted` starts with. The parser's own buffer is of no use: it is null if memory was short.
  std::string unquote(std::string_view quoted) const {
    const std::string_view plain = quoted.substr(1, quoted.find('"', 1) - 1);
    if (plain.find('\\') == std::string_view::npos) return std::string(plain);
    const Block buffer(quoted.size() + simdjson::SIMDJSON_PADDING);
    auto* next = reinterpret_cast<std::uint8_t*>(buffer.data());
    const json::raw_json_string raw(reinterpret_cast<const std::uint8_t*>(plain.data()));
    std::string_view text;
    if (const auto error = parser_.unescape(raw, next).get(text)) at(&quoted.front()).refuse_here(explain(error));
    return std::string(text);
  }

  std::string read_string(json::value value, std::string_view expected) const {
    if (*place_of(value) != '"') at(place_of(value)).refuse_unexpected(expected);
    return unquote(value.raw_json_token());
  }

  std::string key_of(json::field& field) const { return unquote({field.key().raw() - 1, place_of(field.value())}); }

  // Calls visit(key, value) for each member of an object.
  template <class Visitor>
  void for_each_member(json::object object, Visitor visit) {
    for (auto member : object) {
      poll_interrupt();
      json::field field = take(member);
      visit(key_of(field), field.value());
    }
  }

  template <class Visitor>
  void for_each_element(json::value array, Visitor visit) {
    for (auto element : take(array.get_array(), "an array")) {
      poll_interrupt();
      visit(take(element));
    }
  }

  // Leaves the object ready to be read from its start.
  std::string read_type_name(json::object& object, const char* place) {
    for (auto member : object) {
      poll_interrupt();
      json::field field = take(member);
      if (key_of(field) != "type") continue;
      std::string name = read_string(field.value(), "a type name");
      take(object.reset());
      return name;
    }
    at(place).refuse_here("the object has no \"type\" member");
  }

  Type geometry_type(std::string_view name, const char* place) {
    if (equals_ignoring_case(name, "FeatureCollection")) {
      at(place).refuse_here("a FeatureCollection is not one geometry", feature_collection_hint);
    }
    std::optional<Type> type;
    blaming(place, [&] { type = find_type(name); });
    if (!type || *type > Type::collection) at(place).refuse_here("unknown geometry type " + io::excerpt(name));
    return *type;
  }

  // Says whether there was a geometry, which only a Feature may lack.
  bool read_object(json::value value, bool may_be_feature) {
    const char* place = place_of(value);
    json::object object = take(value.get_object(), "an object");
    const std::string name = read_type_name(object, place);
    if (may_be_feature && equals_ignoring_case(name, "Feature")) {
      bool found = false;
      read_content(object, "geometry", place,
                   [&](json::value geometry) { found = !is_null(geometry) && read_object(geometry, false); });
      return found;
    }
    const Type type = geometry_type(name, place);
    blaming(place, [&] { builder_.begin(type); });
    if (type == Type::collection) {
      read_content(object, "geometries", place, [&](json::value members) {
        for_each_element(members, [&](json::value member) { read_object(member, false); });
      });
    } else {
      read_content(object, "coordinates", place, [&](json::value array) { read_coordinates(type, array); });
    }
    builder_.end();
    return true;
  }

  // Calls read(value) for the one member that an object's type calls for, and looks out for a "crs" beside it.
  template <class Read>
  void read_content(json::object object, std::string_view name, const char* place, Read read) {
    int types = 0;
    int contents = 0;
    for_each_member(object, [&](std::string_view key, json::value value) {
      if (key == "type" && ++types > 1) at(place_of(value)).refuse_here("a second \"type\" member");
      if (key == "crs" && !is_null(value)) read_crs(value);
      if (key != name) return;
      if (++contents > 1) at(place_of(value)).refuse_here(concat("a second \"", name, "\" member"));
      read(value);
    });
    if (contents == 0) at(place).refuse_here(concat("the object has no \"", name, "\" member"));
  }

  // A scalar's text, without the white space after it.
  static std::string_view token_of(json::value value) {
    const std::string_view token = value.raw_json_token();
    return token.substr(0, token.find_last_not_of(" \t\r\n") + 1);
  }

  static bool is_null(json::value value) { return token_of(value) == "null"; }

  void read_crs(json::value value) {
    const char* place = place_of(value);
    std::string name;
    for_each_member(take(value.get_object(), "an object"), [&](std::string_view key, json::value properties) {
      if (key != "properties") return;
      for_each_member(take(properties.get_object(), "an object"), [&](std::string_view property, json::value item) {
        if (property == "name" || property == "urn") name = read_string(item, "a name");
        if (property == "code") name = concat("EPSG:", read_number(item));
      });
    });
    const std::optional<CrsName> crs = io::parse_crs_name(name);
    if (!crs) {
      at(place).refuse_here("the \"crs\" member names no known system: " + io::excerpt(name),
                            R"(Name it as in {"type":"name","properties":{"name":"EPSG:3857"}}.)");
    }
    if (crs_ && crs_->short_form() != crs->short_form()) at(place).refuse_here("two \"crs\" members disagree");
    crs_ = crs;
  }

  void read_coordinates(Type type, json::value array) {
    if (type == Type::point) {
      read_position(array, true);
    } else if (type == Type::line_string) {
      read_path(array);
    } else if (type == Type::polygon) {
      for_each_element(array, [&](json::value ring) { read_path(ring); });
    } else {
      for_each_element(array, [&](json::value member) {
        builder_.begin(atom_type(type));
        read_coordinates(atom_type(type), member);
        builder_.end();
      });
    }
  }

  [[gnu::flatten]] void read_path(json::value array) {
    const char* place = place_of(array);
    for_each_element(array, [&](json::value position) { read_position(position, false); });
    blaming(place, [&] { builder_.end_path(); });
  }

  // What follows the third number has no agreed meaning. Some writers give a missing height as null.
  void read_position(json::value array, bool may_be_empty) {
    const char* place = place_of(array);
    std::array<double, 3> ordinates{};
    std::size_t elements = 0;
    std::size_t count = 0;
    for_each_element(array, [&](json::value element) {
      if (elements < 2 || (elements == 2 && !is_null(element))) ordinates[count++] = read_number(element);
      ++elements;
    });
    if (count == 0 && may_be_empty) return;
    if (count < 2 || count != ordinate_count_) settle(count, place);
    builder_.add(Vertex{{ordinates[0], ordinates[1]}, ordinates[2]});
  }

  [[gnu::noinline]] void settle(std::size_t count, const char* place) {
    if (count < 2) at(place).refuse_here(concat("a position needs 2 numbers, but has ", count));
    if (ordinate_count_ != 0) {
      at(place).refuse_here(
          concat("mixed dimensions: a position has ", count, " numbers, and the first has ", ordinate_count_));
    }
    ordinate_count_ = count;
    builder_.set_frame({.has_z = count == 3});
  }

  double read_number(json::value value) {
    const io::ShortDecimal decimal = io::read_short_decimal({place_of(value), start() + padded_.bytes().size()});
    return decimal.length != 0 ? decimal.value : read_any_number(value);
  }

  // The parser's own get_double() gets some numbers of more than 19 digits wrong.
  [[gnu::noinline]] double read_any_number(json::value value) const {
    std::string_view digits = token_of(value);
    if (digits.starts_with('"')) digits = digits.substr(1, digits.size() - 2);
    double number = 0;
    const auto [end, status] = std::from_chars(digits.begin(), digits.end(), number);
    if (status == std::errc::result_out_of_range)
      at(place_of(value)).refuse_unexpected("a number that a double can hold");
    if (status != std::errc{} || end != digits.end() || !std::isfinite(number)) {
      at(place_of(value)).refuse_unexpected("a finite number");
    }
    return number;
  }

  io::Scanner in_;
  json::parser& parser_;
  std::size_t json_offset_;
  std::size_t size_;
  Block padded_;
  json::document document_;
  Builder builder_{Frame{}};
  std::size_t ordinate_count_ = 0;  // 0 until the first position.
  std::optional<CrsName> crs_;
};

std::int32_t srid_of(const CrsName& crs, const GeoJsonDefaults& defaults) {
  if (crs.authority == "EPSG" || crs.authority == "ESRI") return checked_srid(crs.code);
  if (const auto srid = defaults.find_srid != nullptr ? defaults.find_srid(crs) : std::nullopt) return *srid;
  throw Error(Fault::invalid_argument, concat("the GeoJSON is in the unknown reference system ", crs.short_form()),
              "ST_GeomFromGeoJSON knows the systems that spatial_ref_sys lists.");
}

}  // namespace

std::optional<Value> read_geojson(std::string_view text, const GeoJsonDefaults& defaults) {
  io::Scanner in(text, "GeoJSON");
  const std::optional<std::int32_t> prefixed_srid = in.accept_srid();
  if (in.accept_word("null")) {
    in.expect_end();
    return std::nullopt;
  }
  // A parser's buffers are several times the size of its largest text, so only small texts share one.
  constexpr std::size_t largest_shared = std::size_t{1} << 18;
  static json::parser shared_parser;
  json::parser own_parser;
  GeoJsonReader reader(in, text.size() <= largest_shared ? shared_parser : own_parser);
  if (!reader.read()) return std::nullopt;
  if (prefixed_srid) return reader.finish(*prefixed_srid);
  return reader.finish(reader.crs() ? srid_of(*reader.crs(), defaults) : defaults.srid);
}

}  // namespace spatial
