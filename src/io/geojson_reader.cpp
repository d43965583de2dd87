#include <array>

#include "geometry/builder.h"
#include "io/crs_name.h"
#include "io/features.h"
#include "io/json_document.h"
#include "kernel/text.h"

namespace spatial {
namespace {

namespace json = io::json;
using io::JsonDocument;

// An object that has a "type". Its members may come in any order.
struct TypedObject {
  TypedObject(JsonDocument& document, json::value value)
      : place(JsonDocument::place_of(value)), members(document.open(value)) {
    std::optional<std::string> found;
    document.look_ahead(members, "type", [&](json::value name) { found = document.read_string(name, "a type name"); });
    if (!found) document.at(place).refuse_here("the object has no \"type\" member");
    type = std::move(*found);
  }

  bool is(std::string_view name) const { return equals_ignoring_case(type, name); }

  // Calls read(value) for the one member that the type calls for, and other(key, value) for the rest.
  template <class Read, class Other>
  void walk(JsonDocument& document, std::string_view content, Read read, Other other) {
    int types = 0;
    int contents = 0;
    document.for_each_member(members, [&](std::string_view key, json::value value) {
      if ((key == "type" && ++types > 1) || (key == content && ++contents > 1))
        document.at(JsonDocument::place_of(value)).refuse_here(concat("a second \"", key, "\" member"));
      key == content ? read(value) : other(key, value);
    });
    if (contents == 0) document.at(place).refuse_here(concat("the object has no \"", content, "\" member"));
  }

  const char* place;
  json::object members;
  std::string type;
};

// The system that the "crs" members of one feature or collection name.
class NamedSystem {
 public:
  void read(JsonDocument& document, json::value value) {
    if (JsonDocument::is_null(value)) return;
    const io::Scanner in = document.at(JsonDocument::place_of(value));
    const std::string name = read_name(document, value);
    const std::optional<CrsName> crs = io::parse_crs_name(name);
    if (!crs) {
      in.refuse_here("the \"crs\" member names no known system: " + io::excerpt(name),
                     R"(Name it as in {"type":"name","properties":{"name":"EPSG:3857"}}.)");
    }
    if (crs_ && crs_->short_form() != crs->short_form()) in.refuse_here("two \"crs\" members disagree");
    crs_ = crs;
  }

  std::int32_t srid(const GeoJsonDefaults& defaults) const {
    if (!crs_) return defaults.srid;
    if (crs_->authority == "EPSG" || crs_->authority == "ESRI") return checked_srid(crs_->code);
    if (const auto srid = defaults.find_srid != nullptr ? defaults.find_srid(*crs_) : std::nullopt) return *srid;
    throw Error(Fault::invalid_argument, concat("the GeoJSON is in the unknown reference system ", crs_->short_form()),
                "ST_GeomFromGeoJSON knows the systems that spatial_ref_sys lists.");
  }

 private:
  static std::string read_name(JsonDocument& document, json::value crs) {
    std::string name;
    const auto read_property = [&](std::string_view key, json::value value) {
      if (key == "name" || key == "urn") {
        name = document.read_string(value, "a name");
      } else if (key == "code") {
        name = concat("EPSG:", document.read_number(value));
      } else {
        document.pass_over(value);
      }
    };
    document.for_each_member(document.open(crs), [&](std::string_view key, json::value value) {
      if (key == "properties") return document.for_each_member(document.open(value), read_property);
      document.pass_over(value);
    });
    return name;
  }

  std::optional<CrsName> crs_;
};

// Reads one Feature or geometry.
class FeatureReader {
 public:
  explicit FeatureReader(JsonDocument& document) : document_(document) {}

  // Calls other(key, value) for a Feature's members that do not bear on its geometry.
  template <class Other>
  void read(TypedObject& object, Other other) {
    if (!object.is("Feature")) return read_geometry(object);
    const auto read_content = [&](json::value value) {
      if (!JsonDocument::is_null(value)) read_geometry(value);
    };
    object.walk(document_, "geometry", read_content, [&](std::string_view key, json::value value) {
      key == "crs" ? system_.read(document_, value) : other(key, value);
    });
  }

  // `srid` overrides all else.
  std::optional<GivenValue> finish(const GeoJsonDefaults& defaults, std::optional<std::int32_t> srid = {}) {
    if (!has_geometry_) return std::nullopt;
    builder_.set_frame({.srid = srid ? *srid : system_.srid(defaults), .has_z = builder_.frame().has_z});
    return builder_.finish_as_given();
  }

 private:
  template <class Step>
  void blaming(const char* place, Step step) {
    try {
      step();
    } catch (const Error& error) {
      document_.at(place).refuse_for(error);
    }
  }

  Type geometry_type(const TypedObject& object) {
    const std::optional<Type> type = find_type(object.type);
    if (type && *type <= Type::collection) return *type;
    const io::Scanner in = document_.at(object.place);
    if (!object.is("FeatureCollection")) in.refuse_here("unknown geometry type " + io::excerpt(object.type));
    in.refuse_here("a FeatureCollection is not one geometry",
                   "SELECT * FROM ST_FeaturesFromGeoJSON(document) gives a row for each feature.");
  }

  void read_geometry(json::value value) {
    TypedObject object(document_, value);
    read_geometry(object);
  }

  void read_geometry(TypedObject& object) {
    const Type type = geometry_type(object);
    has_geometry_ = true;
    blaming(object.place, [&] { builder_.begin(type); });
    object.walk(
        document_, type == Type::collection ? "geometries" : "coordinates",
        [&](json::value array) { read_content(type, array); },
        [&](std::string_view key, json::value value) {
          if (key == "crs") return system_.read(document_, value);
          document_.pass_over(value);
        });
    builder_.end();
  }

  void read_content(Type type, json::value array) {
    if (type == Type::point) {
      read_position(array, true);
    } else if (type == Type::line_string) {
      read_path(array);
    } else if (type == Type::polygon) {
      document_.for_each_element(array, [&](json::value ring) { read_path(ring); });
    } else if (type == Type::collection) {
      document_.for_each_element(array, [&](json::value member) { read_geometry(member); });
    } else {
      document_.for_each_element(array, [&](json::value member) {
        builder_.begin(atom_type(type));
        read_content(atom_type(type), member);
        builder_.end();
      });
    }
  }

  [[gnu::flatten]] void read_path(json::value array) {
    const char* place = JsonDocument::place_of(array);
    if (document_.read_pairs(array, pairs_)) {
      builder_.add(pairs_);
    } else {
      document_.for_each_element(array, [&](json::value position) { read_position(position, false); });
    }
    blaming(place, [&] { builder_.end_path(); });
  }

  // What follows the third number has no agreed meaning. Some writers give a missing height as null.
  void read_position(json::value array, bool may_be_empty) {
    const char* place = JsonDocument::place_of(array);
    std::array<double, 3> ordinates{};
    std::size_t elements = 0;
    std::size_t count = 0;
    document_.for_each_element(array, [&](json::value element) {
      if (elements < 2 || (elements == 2 && !JsonDocument::is_null(element))) {
        ordinates[count++] = document_.read_number(element);
      } else {
        document_.pass_over(element);
      }
      ++elements;
    });
    if (count == 0 && may_be_empty) return;
    if (count < 2) refuse_short_position(place, count);
    if (count == 3 && !builder_.frame().has_z) builder_.set_frame({.has_z = true});
    builder_.add(Vertex{{ordinates[0], ordinates[1]}, ordinates[2]});
  }

  [[noreturn, gnu::noinline]] void refuse_short_position(const char* place, std::size_t count) const {
    document_.at(place).refuse_here(concat("a position needs 2 numbers, but has ", count));
  }

  JsonDocument& document_;
  Builder builder_{Frame{}, Tolerated::everything};
  Vector<XY> pairs_;
  bool has_geometry_ = false;
  NamedSystem system_;
};

std::string read_id(JsonDocument& document, json::value value) {
  const char* place = JsonDocument::place_of(value);
  if (*place != '"') return std::string(document.pass_over(value));
  std::string id = document.read_string(value, "an id");
  if (id.find('\0') != std::string::npos) document.at(place).refuse_here("the id holds a null character");
  return id;
}

std::string_view read_properties(JsonDocument& document, json::value value) {
  const char* place = JsonDocument::place_of(value);
  if (*place != '{' && *place != '[') document.at(place).refuse_unexpected("an object of properties");
  const std::string_view text = document.pass_over(value);
  return text.find_first_not_of("[] \t\r\n") == std::string_view::npos ? "{}" : text;  // As PHP writes an empty object.
}

Feature read_feature(JsonDocument& document, TypedObject object, const GeoJsonDefaults& defaults) {
  Feature feature;
  FeatureReader reader(document);
  reader.read(object, [&](std::string_view key, json::value value) {
    if (JsonDocument::is_null(value)) return;
    if (key == "id") {
      feature.id = read_id(document, value);
    } else if (key == "properties") {
      feature.properties = read_properties(document, value);
    } else {
      document.pass_over(value);
    }
  });
  feature.geometry = reader.finish(defaults);
  return feature;
}

// A collection's "crs" may come after its features. Malformed text is left for the walk, which knows better where.
NamedSystem find_system(const io::Scanner& in, json::parser& parser) {
  NamedSystem system;
  try {
    JsonDocument document(in, parser);
    json::object root = document.open(document.root());
    document.look_ahead(root, "crs", [&](json::value crs) { system.read(document, crs); });
  } catch (const Error& error) {
    if (error.fault() != Fault::invalid_text) throw;
  }
  return system;
}

void read_collection(JsonDocument& document, TypedObject& collection, NamedSystem system, GeoJsonDefaults defaults,
                     const std::function<void(const Feature&)>& visit) {
  defaults.srid = system.srid(defaults);
  std::size_t number = 0;
  const auto read_next = [&](json::value value) {
    ++number;
    try {
      Feature feature = read_feature(document, TypedObject(document, value), defaults);
      feature.number = number;
      visit(feature);
    } catch (const Error& error) {
      throw Error(error.fault(), concat("feature ", number, ": ", error.what()), error.hint());
    }
  };
  collection.walk(
      document, "features", [&](json::value features) { document.for_each_element(features, read_next); },
      [&](std::string_view key, json::value value) {
        if (key == "crs") return system.read(document, value);
        document.pass_over(value);
      });
}

// Whether the rest of the text is JSON's null.
bool is_null_document(io::Scanner& in) {
  in.skip_space();
  return in.rest().starts_with("null") && in.rest().find_first_not_of(" \t\r\n", 4) == std::string_view::npos;
}

}  // namespace

std::optional<GivenValue> read_geojson_as_given(std::string_view text, const GeoJsonDefaults& defaults) {
  io::Scanner in(text, "GeoJSON");
  const std::optional<std::int32_t> prefixed_srid = in.accept_srid();
  if (is_null_document(in)) return std::nullopt;
  // A parser's buffers are several times the size of its largest text, so only small texts share one.
  constexpr std::size_t largest_shared = std::size_t{1} << 18;
  static json::parser shared_parser;
  json::parser own_parser;
  JsonDocument document(in, text.size() <= largest_shared ? shared_parser : own_parser);
  TypedObject root(document, document.root());
  FeatureReader reader(document);
  reader.read(root, [&](std::string_view /*key*/, json::value value) { document.pass_over(value); });
  document.expect_end();
  return reader.finish(defaults, prefixed_srid);
}

void read_features(std::string_view text, const GeoJsonDefaults& defaults,
                   const std::function<void(const Feature&)>& visit) {
  io::Scanner in(text, "GeoJSON");
  if (is_null_document(in)) return;
  json::parser parser;
  const NamedSystem system = find_system(in, parser);
  JsonDocument document(in, parser);
  TypedObject root(document, document.root());
  if (root.is("FeatureCollection")) {
    read_collection(document, root, system, defaults, visit);
  } else {
    visit(read_feature(document, std::move(root), defaults));
  }
  document.expect_end();
}

}  // namespace spatial
