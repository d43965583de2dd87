// The quick ways of the readers and writers, each against a slow and obvious one.
#include <array>
#include <cctype>
#include <cmath>
#include <map>
#include <protozero/buffer_string.hpp>
#include <string>

#include "geometry/identity.h"
#include "io/digits.h"
#include "io/io.h"
#include "io/number.h"
#include "io/twkb.h"
#include "kernel/varint.h"
#include "random_values.h"
#include "structure/structure.h"
#include "tiles/dictionary.h"

namespace spatial {
namespace {

double any_number(Random& random) {
  constexpr std::array special{0.0, -0.0, 1e-8, 1e15, 999999999999999.9, -0.095, 9.5e-5, infinity, -infinity};
  if (random.one_in(9)) return special[random.bits() % special.size()];
  return random.real(-1, 1) * std::pow(10.0, random.integer(-10, 16));
}

TEST(Positions, AreWrittenAsTheirNumbersAre) {
  for_each_case(200, [](Random& random) {
    const Decimals decimals = random.one_in(3) ? Decimals() : random.integer(-1, 20);
    const Frame frame{.has_z = random.one_in(2), .has_m = random.one_in(2)};
    const auto written = [&](double number) {
      std::array<char, io::max_number_length> text{};
      return std::string(text.data(), io::write_number(text.data(), number, decimals));
    };
    Vector<Vertex> vertices(static_cast<std::size_t>(random.integer(2, 75)));
    std::string expected;
    for (Vertex& vertex : vertices) {
      vertex = {{any_number(random), any_number(random)}, any_number(random), any_number(random)};
      expected += concat(expected.empty() ? '(' : ',', written(vertex.xy.x), ' ', written(vertex.xy.y));
      if (frame.has_z) expected += ' ' + written(vertex.z);
      if (frame.has_m) expected += ' ' + written(vertex.m);
    }
    const std::string text = write_wkt(make_atom(frame, Type::line_string, vertices), decimals);
    EXPECT_EQ(text.substr(text.find('(')), expected + ')');
  });
}

TEST(HexDigits, AreToldFromOtherCharactersInEveryPlace) {
  const Value line = read_wkt("LINESTRING(1.1 2.2,3.3 4.4)");
  const std::string hex = write_hex_ewkb(line);
  constexpr std::size_t first_coordinate = 18;
  for (std::size_t place = first_coordinate; place < hex.size(); ++place) {
    for (const char c : std::string_view("/09:@AFG`afg\x10\xB0\xC1")) {
      std::string changed = hex;
      changed[place] = c;
      if (std::isxdigit(static_cast<unsigned char>(c)) == 0) {
        EXPECT_THROW(read_hex_wkb_as_given(changed), Error);
        continue;
      }
      const std::string again = write_hex_ewkb(read_hex_wkb_as_given(changed));
      changed[place] = static_cast<char>(std::toupper(c));
      EXPECT_EQ(again, changed);
    }
  }
}

constexpr std::string_view geohash_alphabet = "0123456789bcdefghjkmnpqrstuvwxyz";

struct Halved {
  std::string hash;
  Box cell{{-180, -90}, {180, 90}};
};

Halved halve_towards(XY point, std::size_t length) {
  Halved found;
  std::size_t digit = 0;
  for (std::size_t bit = 0; bit < 5 * length; ++bit) {
    double XY::* axis = bit % 2 == 0 ? &XY::x : &XY::y;
    const double middle = found.cell.centre().*axis;
    const bool is_upper = point.*axis >= middle;
    XY& corner = is_upper ? found.cell.low : found.cell.high;
    corner.*axis = middle;
    digit = digit % 16 * 2 + (is_upper ? 1 : 0);
    if (bit % 5 == 4) found.hash += geohash_alphabet[digit];
  }
  return found;
}

TEST(Geohash, IsWhatHalvingGives) {
  for_each_case(2000, [](Random& random) {
    // Mostly at or beside the corner of some cell.
    const XY anywhere{random.real(-180, 180), random.real(-90, 90)};
    const Box some = halve_towards(anywhere, static_cast<std::size_t>(random.integer(0, 22))).cell;
    XY point = random.nudge(random.one_in(2) ? some.low : some.high, 1);
    point = {std::clamp(point.x, -180.0, 180.0), std::clamp(point.y, -90.0, 90.0)};
    const Value value = make_point({}, {point});
    const auto length = static_cast<std::size_t>(random.integer(0, 25));
    const Halved expected = halve_towards(exact_box(value).centre(), length);
    EXPECT_EQ(write_geohash(value, length), expected.hash);
    EXPECT_EQ(read_geohash(expected.hash), expected.cell);
  });
}

TEST(Varints, AreThoseOfProtozero) {
  for_each_case(500, [](Random& random) {
    const std::uint64_t number = (random.one_in(2) ? random.bits() : ~0ULL) >> random.integer(0, 63);
    std::string expected;
    protozero::add_varint_to_buffer(&expected, number);
    std::array<char, 16> bytes{};
    bytes.fill(static_cast<char>(random.bits()));
    char* const end = write_varint(bytes.data(), number);
    EXPECT_EQ(std::string(bytes.data(), end), expected);
    const char* next = bytes.data();
    EXPECT_EQ(read_varint(next, end + random.integer(0, 4)), number);
    EXPECT_EQ(next, end);
  });
}

TEST(Rounding, TakesHalvesAwayFromZero) {
  for (const double size : {0.0, 0.5, 1.5, 2.5, 0x1p52 - 0.5, 0x1p52 + 1, 0x1p62}) {
    for (const double near : {std::nextafter(size, 0), size, std::nextafter(size, infinity)}) {
      EXPECT_EQ(io::round_half_away(near), std::llround(near));
      EXPECT_EQ(io::round_half_away(-near), std::llround(-near));
    }
  }
}

TEST(Twkb, MembersAreWrittenAsTheirCollectionIs) {
  for_each_case(200, [](Random& random) {
    const Value first = random_value(random, [&] { return random.real(-99, 99); });
    const Value second = random.one_in(2) ? make_empty(first.frame(), first.type()) : make_point(first.frame(), {});
    const Vector<Geometry> members{first, second, first};
    const TwkbOptions options{random.integer(2, 5), 1, 2, random.one_in(2), random.one_in(2)};
    EXPECT_TRUE(is_identical(read_twkb(write_twkb(members, std::array<std::int64_t, 3>{1, -2, 300}, options)),
                             read_twkb(write_twkb(collect(members), options))));
  });
}

TEST(Dictionary, NumbersWordsAsTheyAppear) {
  Dictionary dictionary(std::pmr::new_delete_resource());
  std::map<std::string, Index> expected;
  Random random(1);
  for (int n = 0; n < 3000; ++n) {
    const std::string word = n % 50 == 7 ? "" : std::to_string(random.integer(0, 999));
    const Index number = expected.try_emplace(word, static_cast<Index>(expected.size())).first->second;
    ASSERT_EQ(dictionary.number_of(word), number);
    ASSERT_EQ(dictionary.words()[number], word);
  }
}

}  // namespace
}  // namespace spatial
