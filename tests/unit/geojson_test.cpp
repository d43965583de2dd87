// The GeoJSON readers take JSON and nothing else. The judge is simdjson's other parser, which checks all that it reads.
#include <simdjson.h>

#include <array>
#include <string>

#include "geometry/identity.h"
#include "io/features.h"
#include "random_values.h"

namespace spatial {
namespace {

// Its numbers and escapes are small enough that a little damage leaves them within what the judge takes.
std::string random_json(Random& random, int depth = 0) {
  constexpr std::array scalars{"0",     "-0.5", "12",    "1e2",        "2E-1",        "true",
                               "false", "null", R"("")", R"("a\"\\")", R"("\u00e9:")"};
  const bool is_array = random.one_in(2);
  if (depth > 2 || random.one_in(3)) return scalars[random.bits() % scalars.size()];
  std::string text = is_array ? "[" : "{";
  for (int n = random.integer(0, 3); n > 0; --n) {
    text += concat(is_array ? "" : R"("k\n": )", random_json(random, depth + 1), n > 1 ? "," : "");
  }
  return text + (is_array ? "]" : " }");
}

// With something to pass over in each place that can have it.
std::string random_feature(Random& random) {
  const auto any = [&] { return random_json(random); };
  const std::string crs = concat(R"({"a":)", any(), R"(,"properties":{"code":3857,"b":)", any(), "}}");
  const std::string geometry =
      concat(R"({"bbox":)", any(), R"(,"type":"LineString","coordinates":[[0,-10.5,null,)", any(),
             R"(],["1", 0.25e1,100]])", random.one_in(3) ? R"(,"crs":)" + crs : "", '}');
  return concat(R"({"id":)", any(), R"(,"geometry":)", geometry, R"(,"type":"Feature","properties":{"p":)", any(),
                "}}");
}

std::string damage(std::string text, Random& random) {
  constexpr std::string_view symbols = R"(00129.-+eE,,::[[]]{{}}""\\/() untx)"
                                       "\n\f\x1A\xC3";
  for (int n = random.integer(1, 3); n > 0; --n) {
    text.replace(1 + random.bits() % (text.size() - 1), random.bits() % 3, random.bits() % 2,
                 symbols[random.bits() % symbols.size()]);
  }
  return text;
}

// The judge has no verdict on a number that it cannot hold.
bool has_huge_exponent(std::string_view text) {
  for (std::size_t n = 0; (n = text.find_first_of("eE", n)) != std::string_view::npos;) {
    n += text.substr(n + 1).starts_with('+') ? 2 : 1;
    if (text.find_first_not_of("0123456789", n) >= n + 3) return true;
  }
  return false;
}

bool is_json(const std::string& text) {
  static simdjson::dom::parser judge;
  return judge.parse(text).error() == simdjson::SUCCESS;
}

Vector<Value> geometries_of(std::string_view text) {
  Vector<Value> geometries;
  read_features(text, {}, [&](const Feature& feature) {
    EXPECT_TRUE(is_json(std::string(feature.properties.value_or("{}"))) || has_huge_exponent(text)) << text;
    if (feature.geometry) geometries.push_back(plain(*feature.geometry));
  });
  return geometries;
}

TEST(GeoJsonSyntax, WhatIsAcceptedIsJson) {
  int accepted = 0;
  for_each_case(8000, [&](Random& random) {
    const bool is_collection = random.one_in(3);
    std::string whole = random_feature(random);
    if (is_collection)
      whole = concat(R"({"type":"FeatureCollection","features":[)", whole, R"(],"x":)", random_json(random), '}');
    const auto takes = [&](const std::string& text) {
      return refusal_of([&] { is_collection ? void(geometries_of(text)) : void(read_geojson(text)); }) == "accepted";
    };
    ASSERT_TRUE(takes(whole)) << whole;
    const std::string damaged = damage(whole, random);
    if (!takes(damaged) || has_huge_exponent(damaged)) return;
    ++accepted;
    EXPECT_TRUE(is_json(damaged)) << damaged;
  });
  EXPECT_GT(accepted, 0);
}

TEST(GeoJsonSyntax, AForeignMemberMayBeAnyJson) {
  for_each_case(8000, [](Random& random) {
    const std::string member = damage(concat("[ ", random_json(random), ",  ", random_json(random), " ]"), random);
    const std::string text = concat(R"({"type":"Point","coordinates":[1,2],"x":)", member, '}');
    if (has_huge_exponent(text)) return;
    EXPECT_EQ(refusal_of([&] { read_geojson(text); }) == "accepted", is_json(text)) << text;
  });
}

// Short numbers take a shortcut, and those of more than 7 digits do not.
TEST(GeoJsonSyntax, AnOrdinateIsAJsonNumber) {
  for_each_case(8000, [](Random& random) {
    constexpr std::string_view symbols = "000112.-+e) ";
    std::string number;
    for (int n = random.integer(1, random.one_in(4) ? 12 : 4); n > 0; --n)
      number += symbols[random.bits() % symbols.size()];
    const std::string text = concat(R"({"type":"Point","coordinates":[1,)", number, "]}");
    if (has_huge_exponent(text) || text.find("e-") != std::string::npos) return;
    ASSERT_EQ(refusal_of([&] { read_geojson(text); }) == "accepted", is_json(text)) << text;
    if (is_json(text)) {
      EXPECT_EQ(read_geojson(text)->xy()[0].y, std::stod(number));
    }
  });
}

TEST(GeoJsonFeatures, AreReadAsTheirGeometriesAre) {
  for_each_case(300, [](Random& random) {
    Vector<Value> expected;
    std::string features;
    for (int n = random.integer(0, 4); n > 0; --n) {
      const std::string json = write_geojson(random_value(random, [&] { return random.integer(-99, 99) / 8.0; }));
      expected.push_back(*read_geojson(json, {.srid = 2154}));
      features += concat(R"({"geometry":)", json, R"(,"type":"Feature"})", n > 1 ? "," : "");
    }
    const Vector<Value> read = geometries_of(
        concat(R"({"features":[)", features, R"(],"crs":{"properties":{"code":2154}},"type":"FeatureCollection"})"));
    EXPECT_TRUE(std::equal(read.begin(), read.end(), expected.begin(), expected.end(),
                           [](const Value& a, const Value& b) { return is_identical(a, b); }));
  });
}

}  // namespace
}  // namespace spatial
