// Readers and writers: round trips, the spellings that people paste, and damaged input.
#include <charconv>

#include "geometry/identity.h"
#include "io/crs_name.h"
#include "io/number.h"
#include "io/scanner.h"
#include "kernel/options.h"
#include "random_values.h"
#include "wkt.h"

namespace spatial {
namespace {

double any_double(Random& random) {
  constexpr std::array<double, 8> special{0, -0.0, infinity, -infinity, NAN, 5e-324, 1.7976931348623157e308, 1e15};
  switch (random.integer(0, 4)) {
    case 0: return special[random.bits() % special.size()];
    case 1: return std::bit_cast<double>(random.bits());
    case 2: return random.real(-1, 1) * std::pow(10, random.integer(-10, 18));
    case 3:
      return std::round(random.real(-1, 1) * std::pow(10, random.integer(0, 17))) / std::pow(10, random.integer(0, 12));
    default: return random.integer(-2000, 2000) / 200.0;
  }
}

// Text has only one NaN.
double any_text_double(Random& random) {
  const double number = any_double(random);
  return std::isnan(number) ? std::numeric_limits<double>::quiet_NaN() : number;
}

std::string digits_of(double number, Decimals decimals = {}) {
  std::array<char, io::max_number_length> buffer{};
  return {buffer.data(), io::write_number(buffer.data(), number, decimals)};
}

std::string shortest_digits(double number) {
  std::array<char, 64> buffer{};
  return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), number, std::chars_format::fixed).ptr};
}

// Rounds the shortest digits as a whole number, halves to even.
std::string rounded_slowly(double size, int decimals) {
  std::string digits = shortest_digits(size);
  const std::size_t point = digits.find('.');
  const int excess = point == std::string::npos ? 0 : static_cast<int>(digits.size() - point - 1) - decimals;
  if (excess <= 0) return digits;
  const long double unit = std::pow(10.0L, excess);
  const auto whole = static_cast<std::uint64_t>(std::nearbyint(std::stoull(digits.erase(point, 1)) / unit));
  return shortest_digits(std::stod(concat(whole, "e-", decimals)));
}

TEST(Numbers, AreWrittenAsExpected) {
  EXPECT_EQ(digits_of(0.1 + 0.2), "0.30000000000000004");
  EXPECT_EQ(digits_of(-0.0), "-0");
  EXPECT_EQ(digits_of(-0.001, 2), "0");
  EXPECT_EQ(digits_of(1e15), "1e+15");
  EXPECT_EQ(digits_of(-1.5e-9), "-1.5e-9");
  EXPECT_EQ(digits_of(9.996e20, 2), "10e+20");
  EXPECT_EQ(digits_of(99.5, 0), "100");
  EXPECT_EQ(digits_of(0.125, 2), "0.12");
  EXPECT_EQ(digits_of(1.5, -3), "2");
  EXPECT_EQ(digits_of(0.1, std::numeric_limits<int>::max()), "0.1");
  EXPECT_EQ(digits_of(-infinity, 3), "-Infinity");
}

TEST(Numbers, AreNotRoundedPastTheLargest) {
  constexpr double largest = std::numeric_limits<double>::max();
  EXPECT_EQ(digits_of(-largest, 9), "-1.797693134e+308");
  EXPECT_EQ(digits_of(1.6e308, 0), "1e+308");
  EXPECT_EQ(digits_of(1.66e308, 1), "1.7e+308");
  for (int decimals = 0; decimals < 20; ++decimals) EXPECT_LE(std::stod(digits_of(largest, decimals)), largest);
}

TEST(Numbers, ShortcutsChangeNoDigit) {
  for_each_case(200'000, [](Random& random) {
    const double size = std::abs(any_double(random));
    if (!(size > 1e-8 && size < 1e15)) return;
    EXPECT_EQ(digits_of(size), shortest_digits(size));
    const int decimals = random.integer(0, 18);
    const std::string expected = rounded_slowly(size, decimals);
    EXPECT_EQ(std::stod(digits_of(size, decimals)), std::stod(expected)) << expected << ' ' << decimals;
    if (expected.size() < 16) {
      EXPECT_EQ(digits_of(size, decimals), expected);
    }
  });
}

TEST(Numbers, AreReadAsTheLibraryReadsThem) {
  for_each_case(200'000, [](Random& random) {
    std::string digits = random.one_in(2) ? "-" : "";
    for (int n = random.integer(1, 12); n > 0; --n) digits += static_cast<char>('0' + random.integer(0, 9));
    if (!random.one_in(5)) digits += '.';
    for (int n = random.integer(0, 12); n > 0; --n) digits += static_cast<char>('0' + random.integer(0, 9));
    if (random.one_in(10)) digits += concat(random.one_in(2) ? 'e' : 'E', random.integer(-30, 30));
    const std::string followed = digits + (random.one_in(2) ? " 12345678901234567" : "");
    io::Scanner in(followed, "number");
    EXPECT_EQ(std::bit_cast<std::uint64_t>(in.read_number()), std::bit_cast<std::uint64_t>(std::stod(digits)))
        << digits;
    EXPECT_EQ(in.offset(), digits.size());
  });
}

TEST(WellKnown, BinaryLosesNoBit) {
  for_each_case(4000, [](Random& random) {
    const Value g = random_value(random, [&] { return any_double(random); });
    const std::endian order = random.one_in(2) ? std::endian::big : std::endian::little;
    EXPECT_TRUE(is_identical(read_wkb(write_wkb(g, WkbDialect::extended, order)), g)) << text(g);
    EXPECT_TRUE(is_identical(read_wkb(write_wkb(g, WkbDialect::iso, order)), Value::copy_of(g, 0))) << text(g);
    EXPECT_TRUE(is_identical(read_text(write_hex_ewkb(g, order)), g)) << text(g);
  });
}

TEST(WellKnown, TextLosesNoBit) {
  for_each_case(4000, [](Random& random) {
    const Value g = random_value(random, [&] { return any_text_double(random); });
    EXPECT_TRUE(is_identical(read_text(write_ewkt(g)), g)) << write_ewkt(g);
    EXPECT_TRUE(is_identical(wkt(text(g)), Value::copy_of(g, 0))) << text(g);
  });
}

TEST(WellKnown, TakesWhatPeoplePaste) {
  for (const char* pasted :
       {"point(1 2)", "\uFEFF POINT\t( 1\u00A02 )\r\n", "POINT\u202F(+1. .2e1)", "SRID = -1 ; Point(1 2)",
        "POINT(1\u20092)", " 0101000000000000000000f03f0000000000000040\n",
        "\\x0101000000000000000000F03F0000000000000040", "0X00 00000001\n3FF0000000000000 4000000000000000",
        "\uFEFF\r\n{\"coordinates\": [1, 2.0e0], \"type\": \"Point\"}\r\n"}) {
    EXPECT_EQ(write_ewkt(read_text(pasted)), "POINT(1 2)") << pasted;
  }
}

TEST(WellKnown, TakesPolygonsAsTheMembersOfATin) {
  const auto as_tin = [](std::string_view polygons) {
    Bytes bytes = write_wkb(wkt(polygons), WkbDialect::iso);
    bytes[1] = std::byte{16};
    return read_wkb(bytes);
  };
  EXPECT_EQ(text(as_tin("MULTIPOLYGON(((0 0,1 0,0 1,0 0)))")), "TIN(((0 0,1 0,0 1,0 0)))");
  EXPECT_TRUE(refusal_of([&] { as_tin("MULTIPOLYGON(((0 0,1 0,1 1,0 1,0 0)))"); }).ends_with("has 4 points, not 5"));
}

TEST(WellKnown, NestingHasALimit) {
  const auto nested = [](std::size_t depth, std::string_view opening, std::string_view core, std::string_view closing) {
    std::string whole(core);
    for (std::size_t n = 1; n < depth; ++n) whole = concat(opening, whole, closing);
    return refusal_of([&] { read_text(whole); });
  };
  for (const auto& [opening, core, closing] :
       {std::array{"GEOMETRYCOLLECTION(", "POINT EMPTY", ")"},
        std::array{"010700000001000000", "010700000000000000", ""},
        std::array{R"({"geometries":[)", R"({"type":"Point","coordinates":[1,2]})",
                   R"(],"type":"GeometryCollection"})"}}) {
    EXPECT_EQ(nested(max_nesting, opening, core, closing), "accepted");
    EXPECT_TRUE(nested(max_nesting + 1, opening, core, closing).ends_with("nested more than 200 deep"));
  }
}

TEST(GeoJson, KeepsEveryPosition) {
  for_each_case(3000, [](Random& random) {
    const Value g = random_value(random, [&] {
      const double number = any_double(random);
      return std::isfinite(number) ? number : 0;
    });
    const std::string json = write_geojson(g, {.with_box = random.one_in(2), .crs = concat("EPSG:", g.srid())});
    const Value back = *read_geojson(json);
    EXPECT_EQ(std::tuple(back.srid(), back.path_count(), back.dimension()),
              std::tuple(g.srid(), g.path_count(), g.dimension()));
    EXPECT_TRUE(std::equal(g.xy().begin(), g.xy().end(), back.xy().begin(), back.xy().end())) << json;
    EXPECT_TRUE(std::equal(g.z().begin(), g.z().end(), back.z().begin(), back.z().end())) << json;
  });
}

TEST(GeoJson, RoundsLongNumbersCorrectly) {
  for_each_case(5000, [](Random& random) {
    std::string digits = concat(random.one_in(2) ? "-" : "", random.one_in(2) ? 0 : random.integer(1, 999), '.');
    for (int n = random.integer(1, 60); n > 0; --n) digits += concat(random.one_in(3) ? 0 : random.integer(0, 9));
    const Value point = *read_geojson(concat(R"({"type":"Point","coordinates":[)", digits, " ,\"", digits, "\"]}"));
    EXPECT_EQ(point.xy()[0], (XY{std::stod(digits), std::stod(digits)})) << digits;
  });
}

TEST(GeoJson, UnescapesKeysAndNames) {
  EXPECT_EQ(text(*read_geojson(R"({"a\"":0,"\u0074ype":"P\u006fint","coordinate\u0073":[1,2,null ]})")), "POINT(1 2)");
  EXPECT_NE(refusal_of([] { read_geojson(R"({"type":"Point","coordinates":[1,2,nullx]})"); }), "accepted");
}

TEST(GeoJson, KnowsTheSpellingsOfASystem) {
  for (const char* name : {"EPSG:4326", "epsg:4326", "urn:ogc:def:crs:EPSG::4326", "urn:x-ogc:def:crs:EPSG:6.6:4326",
                           "urn:ogc:def:crs:OGC:1.3:CRS84", "CRS:84", "http://www.opengis.net/def/crs/EPSG/0/4326",
                           "http://www.opengis.net/gml/srs/epsg.xml#4326"}) {
    EXPECT_EQ(io::parse_crs_name(name).value_or(CrsName{}).short_form(), "EPSG:4326") << name;
  }
  for (const char* name : {"", "4326", "EPSG:", "EPSG:4326x", "EPSG:-1", "EPSG:99999999999", "EPSG:4326+5773",
                           "urn:ogc:def:crs,crs:EPSG::27700,crs:EPSG::5701"}) {
    EXPECT_FALSE(io::parse_crs_name(name)) << name;
  }
}

TEST(Readers, RefuseEveryCutOffInput) {
  for_each_case(40, [](Random& random) {
    const Value g = random_value(random, [&] { return random.integer(-9, 9) / 2.0; });
    for (const std::string& whole : {write_ewkt(g), write_hex_ewkb(g), write_geojson(g)}) {
      for (int trial = 0; trial < 40; ++trial) {
        const std::string cut = whole.substr(0, random.bits() % whole.size());
        EXPECT_NE(refusal_of([&] { read_text(cut); }), "accepted") << cut;
      }
    }
  });
}

TEST(Readers, AnswerDamagedInputWithAValueOrAnError) {
  for_each_case(6000, [](Random& random) {
    const Value g = random_value(random, [&] { return random.integer(-9, 9) / 2.0; });
    std::string damaged = std::array{write_ewkt(g), write_hex_ewkb(g), write_geojson(g)}[random.bits() % 3];
    constexpr std::string_view symbols = "0123456789F ,.:-e()[]{}\"\\ZM\xC2";
    for (int n = random.integer(1, 3); n > 0; --n) {
      damaged.replace(random.bits() % damaged.size(), random.bits() % 3, random.bits() % 2,
                      symbols[random.bits() % symbols.size()]);
    }
    refusal_of([&] {
      const Value read = read_text(damaged);
      EXPECT_TRUE(is_identical(read_text(write_hex_ewkb(read)), read)) << damaged;
    });
  });
}

TEST(Options, ANumberMayHaveEitherSign) {
  EXPECT_EQ((Option{"n", "+1.5"}.number()), 1.5);
  EXPECT_EQ((Option{"n", "-1e2"}.number()), -100);
  for (const char* bad : {"+-1", "+", "", "1x", "inf"})
    EXPECT_NE(refusal_of([&] { Option{"n", bad}.number(); }), "accepted");
}

TEST(Geohash, NamesACellThatHoldsTheGeometry) {
  for_each_case(3000, [](Random& random) {
    const XY start{random.real(-179, 179), random.real(-89, 89)};
    const std::array ends{start, start + random.point(-1, 1) * std::pow(10, -random.integer(0, 8))};
    const Value line = make_atom({}, Type::line_string, ends);
    EXPECT_TRUE(read_geohash(*write_geohash(line, {})).contains(exact_box(line)));
    const Box cell = read_geohash(*write_geohash(make_point({}, {start}), 8));
    EXPECT_TRUE(cell.contains(start) && cell.width() == 360 * 0x1p-20 && cell.height() == 180 * 0x1p-20);
  });
}

TEST(Polyline, KeepsItsDecimals) {
  for_each_case(2000, [](Random& random) {
    const int decimals = random.integer(0, 12);
    const double scale = std::pow(10, decimals);
    const auto ordinate = [&] { return std::round(random.real(-180, 180) * scale) / scale + 0.0; };
    Vector<XY> points(random.integer(2, 9));
    for (XY& p : points) p = {ordinate(), ordinate()};
    const Value line = make_atom({.srid = wgs84_srid}, Type::line_string, points);
    EXPECT_EQ(write_ewkt(read_polyline(write_polyline(line, decimals), decimals)), write_ewkt(line));
  });
}

}  // namespace
}  // namespace spatial
