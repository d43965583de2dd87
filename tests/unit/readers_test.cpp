// The readers of GML, KML and TWKB.
#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include "io/twkb.h"
#include "kernel/memory_limit.h"
#include "random_values.h"
#include "two_systems.h"

namespace spatial {
namespace {

// The paths of each dimension in turn, without M: what every one of these formats keeps.
std::string paths_of(const Geometry& geometry) {
  std::array<std::string, 3> by_dimension;
  for (Index n = 0; n < geometry.path_count(); ++n) {
    std::string& text = by_dimension[static_cast<std::size_t>(geometry.path_dimension(n))];
    text += geometry.atom(geometry.atom_of_path(n)).begin_path() == n ? "\natom" : " hole";
    for (const Vertex vertex : geometry.path(n).vertices()) text += concat(',', vertex.xy, ' ', vertex.z);
  }
  return concat(by_dimension[0], ';', by_dimension[1], ';', by_dimension[2]);
}

TEST(Readers, GiveBackTheXmlThatWasWritten) {
  for_each_case(500, [](Random& random) {
    const Value value =
        random_value(random, [&] { return random.real(-1, 1) * std::pow(10.0, random.integer(-20, 20)); });
    if (value.is_empty()) return;
    const bool is_urn = random.one_in(2);
    const GmlOptions three{.version = GmlOptions::Version::three,
                           .srs_name = is_urn ? "urn:ogc:def:crs:EPSG::4326" : "EPSG:4326",
                           .lines_as_curves = random.one_in(2),
                           .latitude_first = is_urn};
    for (const GmlOptions& options : {GmlOptions{}, three}) {
      const Value read = plain(read_gml(*write_gml(value, options), TwoSystems()));
      EXPECT_EQ(paths_of(read), paths_of(value));
      EXPECT_EQ(read.has_z(), value.has_z());
    }
    EXPECT_EQ(paths_of(read_kml(*write_kml(value, {}, "kml"))), paths_of(value));
  });
}

TEST(Readers, GiveBackTheDecimalsOfTwkb) {
  for_each_case(500, [](Random& random) {
    const int precision = random.integer(0, 7);
    long cell = 0;  // It never repeats, so the writer leaves no vertex out.
    const Value value =
        random_value(random, [&] { return std::stod(concat(cell += random.integer(1, 99'999), "e-", precision)); });
    const Bytes bytes = write_twkb(value, {precision, precision, precision, random.one_in(2), random.one_in(2)});
    const Value read = read_twkb(bytes);
    EXPECT_EQ(paths_of(read), paths_of(value));
    EXPECT_TRUE(std::ranges::equal(read.m(), value.m()));
    const auto cut = std::span(bytes).first(random.bits() % bytes.size());
    EXPECT_NE(refusal_of([&] { read_twkb(cut); }), "accepted");
  });
}

// The parser takes a megabyte at a time.
TEST(Readers, TakeXmlThatIsCutAnywhere) {
  const std::string point = "<pos srsDimension='3'>1.25 2&#46;5 3</pos></Point>";
  for (std::size_t cut = 0; cut < point.size(); cut += 7) {
    const std::string text = concat("<Point>", std::string((std::size_t{1} << 20) - 7 - cut, ' '), point);
    EXPECT_EQ(write_wkt(read_gml(text, TwoSystems())), "POINT Z (1.25 2.5 3)");
  }
}

TEST(Readers, StopAtTheMemoryLimitWhereverItFalls) {
  const std::string text = R"(<g:MultiPoint xmlns:g="http://www.opengis.net/gml"><g:pointMember><g:Point g:id="p">)"
                           R"(<g:pos>1 2</g:pos></g:Point></g:pointMember><g:pointMember href="#p"/></g:MultiPoint>)";
  const std::size_t in_use = memory_in_use();
  const std::size_t usual_limit = memory_limit();
  std::string outcome;
  for (std::size_t room = 0; outcome != "accepted"; room += 40) {
    set_memory_limit(in_use + room);
    outcome = refusal_of([&] { read_gml(text, TwoSystems()); });
    set_memory_limit(usual_limit);
    ASSERT_TRUE(outcome == "accepted" || outcome.ends_with("kB of memory")) << outcome;
    ASSERT_EQ(memory_in_use(), in_use);
  }
}

}  // namespace
}  // namespace spatial
