#include "srs/srs.h"

#include <fcntl.h>
#include <proj.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <cmath>
#include <filesystem>
#include <fstream>

#include "support.h"

namespace spatial::srs {
namespace {

const std::string sphere =
    R"(GEOGCS["g",DATUM["d",ELLIPSOID["e",6371000,0]],PRIMEM["p",0],UNIT["Degree",0.0174532925199433]])";

std::string with(std::string text, std::string_view piece, std::string_view replacement) {
  return text.replace(text.find(piece), piece.size(), replacement);
}

// The refusal, from its position on.
std::string fault_in(const std::string& text) {
  return with(refusal_of([&] { describe(text); }), "invalid reference system at position ", "");
}

Vertex image_of(const Vertex& vertex, std::string_view from, std::string_view to) {
  return Transformation(System(from), System(to)).apply(make_point({.has_z = true}, vertex), 0).vertex(0);
}

TEST(Describe, ReadsAnEsriFile) {
  const Description d = describe(
      "\xEF\xBB\xBFprojcs (\"a \"\"b\"\" (c]\",\r\n\t" + sphere +
      R"(, PROJECTION("Mercator"), PARAMETER["x", +1.5E3], UNIT["Foot", .3048]), VERTCS["h", UNIT["Meter", 1]] )");
  EXPECT_EQ(d.kind, Kind::projected);
  EXPECT_EQ(d.name, "a \"b\" (c]");
  EXPECT_EQ(d.projection, "Mercator");
  ASSERT_EQ(d.parameters.size(), 1U);
  EXPECT_EQ(d.parameters[0].value, 1500);
  EXPECT_EQ(d.unit.value, 0.3048);
  EXPECT_EQ(d.angular_unit->name, "Degree");
  EXPECT_EQ(d.ellipsoid.semi_major_axis, 6371000);
}

TEST(Describe, RefusesByCause) {
  EXPECT_EQ(fault_in(with(sphere, "6371000", "-1")), "36: the semi-major axis must be greater than 0, not -1");
  EXPECT_EQ(fault_in(with(sphere, ",0]]", ",0.5]]")),
            "44: the inverse flattening must be greater than 1, or 0 for a sphere, not 0.5");
  EXPECT_EQ(fault_in(with(sphere, "6371000", "nan")),
            "36: the semi-major axis of ELLIPSOID must be a number, not \"nan\"");
  EXPECT_EQ(fault_in(with(sphere, ",0]]", "]]")), "22: ELLIPSOID lacks its inverse flattening");
  EXPECT_EQ(fault_in(with(sphere, "PRIMEM[\"p\",0],", "")), "1: GEOGCS lacks its PRIMEM");
  EXPECT_EQ(fault_in(with(sphere, "PRIMEM", "PRIMEM[\"q\",1],PRIMEM")), "62: GEOGCS has a second PRIMEM");
  EXPECT_EQ(fault_in(with(sphere, "PRIMEM", "PRIME")), "48: GEOGCS cannot hold PRIME");
  EXPECT_EQ(fault_in(with(sphere, "\"g\"", "g")), "8: GEOGCS must start with a quoted name");
  EXPECT_EQ(fault_in(with(sphere, "0]]", "0)]")), "45: expected a comma or the ']' that closes ELLIPSOID");
  EXPECT_EQ(fault_in("GEOGCS[\"g"), "8: a name lacks its closing quote");
  EXPECT_EQ(fault_in(sphere + "x"), concat(sphere.size() + 1, ": text follows the closing bracket"));
  EXPECT_EQ(fault_in("POINT(1)"), "1: expected PROJCS, GEOGCS or GEOCCS with its brackets, not \"POINT\"");
  std::string deep;
  for (int n = 0; n < 5000; ++n) deep += "A[";
  EXPECT_EQ(fault_in(deep), "35: brackets nest more than 16 deep");
}

TEST(Describe, RefusesEveryTruncation) {
  for (std::size_t size = 0; size < sphere.size(); ++size) {
    EXPECT_THROW(describe(sphere.substr(0, size)), Error) << size;
  }
}

TEST(Describe, AgreesWithProjOnTheRegister) {
  const std::span<const RegisterEntry> entries = register_entries();
  ASSERT_GT(entries.size(), 8000U);
  for_each_case(100, [&](Random& random) {
    const RegisterEntry& entry = entries[random.bits() % entries.size()];
    if (entry.wkt.starts_with("PROJCRS")) return;
    const Description description = describe(entry.wkt);
    const System system(concat(entry.authority, ':', entry.code));
    const bool is_in_degrees = std::abs(proj_todeg(description.unit.value) - 1) < 1e-9;
    EXPECT_EQ(description.kind == Kind::geographic && is_in_degrees, system.is_geographic_in_degrees()) << entry.code;
    EXPECT_NEAR(description.ellipsoid.semi_major_axis, system.ellipsoid()->semi_major_axis, 1e-6) << entry.code;
    EXPECT_NEAR(description.ellipsoid.inverse_flattening, system.ellipsoid()->inverse_flattening, 1e-9) << entry.code;
  });
}

TEST(Transformation, FollowsTheSphericalMercatorFormula) {
  const Transformation to_web(System("EPSG:4326"), System("EPSG:3857"));
  for_each_case(200, [&](Random& random) {
    const XY p{random.real(-180, 180), random.real(-85, 85)};
    const Value image = to_web.apply(make_point({.has_m = true}, {p, 0, 7}), 3857);
    EXPECT_NEAR(image.xy()[0].x, 6378137 * p.x * M_PI / 180, 1e-6);
    EXPECT_NEAR(image.xy()[0].y, 6378137 * std::asinh(std::tan(p.y * M_PI / 180)), 1e-6);
    EXPECT_EQ(image.m()[0], 7);
  });
}

TEST(Transformation, ProjectsBitForBitAsProjsPipelineDoes) {
  const std::span<const RegisterEntry> entries = register_entries();
  for_each_case(40, [&](Random& random) {
    const RegisterEntry& entry = entries[random.integer(0, static_cast<int>(entries.size()) - 1)];
    const std::string code = concat(entry.authority, ':', entry.code);
    const ProjObject target(proj_create(nullptr, code.c_str()));
    if (proj_get_type(target.get()) != PJ_TYPE_PROJECTED_CRS) return;
    const std::string base_text =
        proj_as_wkt(nullptr, ProjObject(proj_get_source_crs(nullptr, target.get())).get(), PJ_WKT2_2019, nullptr);
    const ProjObject base(proj_create(nullptr, base_text.c_str()));
    const ProjObject as_defined(proj_create_crs_to_crs_from_pj(nullptr, base.get(), target.get(), nullptr, nullptr));
    const ProjObject pipeline(as_defined ? proj_normalize_for_visualization(nullptr, as_defined.get()) : nullptr);
    Box area;
    proj_get_area_of_use(nullptr, target.get(), &area.low.x, &area.low.y, &area.high.x, &area.high.y, nullptr);
    if (!pipeline || area.is_empty()) return;
    const Vertex place{{random.real(area.low.x, area.high.x), random.real(area.low.y, area.high.y)}, 12};
    const PJ_XYZ expected =
        proj_trans(pipeline.get(), PJ_FWD, proj_coord(place.xy.x, place.xy.y, place.z, HUGE_VAL)).xyz;
    if (!std::isfinite(expected.x)) return;
    const Transformation projection{System(base_text), System(code)};
    EXPECT_EQ(projection.apply(make_point({.has_z = true}, place), 0).vertex(0),
              (Vertex{{expected.x, expected.y}, expected.z}))
        << code;
  });
}

TEST(Transformation, ReadsRoundBrackets) {
  std::string round = R"(PROJCS["p",)" + sphere + R"(,PROJECTION["Mercator_1SP"],UNIT["Metre",1]])";
  std::replace(round.begin(), round.end(), '[', '(');
  std::replace(round.begin(), round.end(), ']', ')');
  EXPECT_NEAR(image_of({{180 / M_PI, 0}}, sphere, round).xy.x, 6371000, 1e-6);
}

TEST(Transformation, PutsAPointWithAHeightWhereItsFlatSystemDoes) {
  struct Case {
    std::string_view whole;
    std::string_view flat;
    XY place;
  };
  for (const auto& [whole, flat, place] :
       std::initializer_list<Case>{{"EPSG:7405", "EPSG:27700", {-6.3, 49.92}},
                                   {"EPSG:7415", "EPSG:28992", {5.39, 52.16}},
                                   {"EPSG:7400", "EPSG:4807", {2.35, 48.85}},
                                   {"EPSG:4973", "EPSG:4640", {-61, 15}},
                                   {"+proj=utm +zone=32 +ellps=intl +towgs84=-87,-98,-121 +vunits=ft",
                                    "+proj=utm +zone=32 +ellps=intl +towgs84=-87,-98,-121",
                                    {9, 50}}}) {
    SCOPED_TRACE(whole);
    const Vertex on_globe{place, 30};
    const Vertex on_map = image_of(on_globe, "EPSG:4326", flat);
    EXPECT_EQ(image_of(on_globe, "EPSG:4979", whole).xy, on_map.xy);
    const XY back = image_of(on_map, flat, "EPSG:4326").xy;
    const Transformation to_globe{System(whole), System("EPSG:4979")};
    EXPECT_EQ(to_globe.apply(make_point({.has_z = true}, on_map), 0).vertex(0).xy, back);
    const XY without_z = to_globe.apply(make_point({}, on_map), 0).vertex(0).xy;
    EXPECT_LT(std::hypot(without_z.x - back.x, without_z.y - back.y), 1e-7);
  }
}

TEST(Transformation, KeepsTheDatumShiftBetweenCompoundAndGeocentric) {
  const Vertex origin{{155000, 463000}, 10};
  const Vertex expected = image_of(image_of(origin, "EPSG:7415", "EPSG:4979"), "EPSG:4979", "EPSG:4978");
  const auto metres_between = [](const Vertex& a, const Vertex& b) {
    return std::hypot(a.xy.x - b.xy.x, a.xy.y - b.xy.y, a.z - b.z);
  };
  EXPECT_LT(metres_between(image_of(origin, "EPSG:7415", "EPSG:4978"), expected), 0.01);
  EXPECT_LT(metres_between(image_of(expected, "EPSG:4978", "EPSG:7415"), origin), 0.01);
}

TEST(Transformation, ConvertsHeightsOnlyBetweenSystemsThatHaveThem) {
  const Vertex in_new_york{{-74, 40.7}, 100};
  EXPECT_NEAR(image_of(in_new_york, "EPSG:5498", "EPSG:8767").z, 100 * 3937.0 / 1200, 1e-9);  // To US survey feet.
  EXPECT_EQ(image_of(in_new_york, "EPSG:4326", "EPSG:2263").z, 100);
  EXPECT_EQ(image_of({{-1, 52}, 100}, "EPSG:4326", "EPSG:27700").z, 100);
}

TEST(System, TellsDegreesOfLongitudeAndLatitude) {
  for (const char* definition :
       {"EPSG:4269", "EPSG:4979", "EPSG:9518", "EPSG:4802", "+proj=longlat +towgs84=1,2,3 +R=9"}) {
    EXPECT_TRUE(System(definition).is_geographic_in_degrees()) << definition;
  }
  for (const char* definition : {"EPSG:4807", "EPSG:7400", "EPSG:3139", "EPSG:7405", "EPSG:4978"}) {
    EXPECT_FALSE(System(definition).is_geographic_in_degrees()) << definition;
  }
  EXPECT_TRUE(System(with(sphere, "0.0174532925199433", "0.01745")).is_geographic_in_degrees());
  EXPECT_FALSE(System(with(sphere, R"("Degree",0.0174532925199433)", R"("Radian",1)")).is_geographic_in_degrees());
}

TEST(Transformation, KeepsARingClosedWhoseEndsDifferInHeight) {
  Builder builder({.has_z = true});
  builder.begin(Type::polygon);
  for (const Vertex& vertex : {Vertex{{0, 0}, 0}, {{1, 0}, 0}, {{0, 1}, 0}, {{0, 0}, 5000}}) builder.add(vertex);
  builder.end();
  const Transformation shift(System("+proj=longlat +ellps=intl +towgs84=100,200,300"), System("EPSG:4326"));
  const Value image = shift.apply(builder.finish(), 4326);
  EXPECT_TRUE(image.path(0).is_closed());
  EXPECT_NE(image.xy()[0], XY{});
}

// Each way in which a definition can name a file.
std::vector<std::string> definitions_naming(const std::string& file) {
  const std::string grid = "+proj=longlat +R=1 +nadgrids=" + file;
  const std::string wkt2 = R"(GEOGCRS["g",DATUM["d",ELLIPSOID["e",1,0]],CS[ellipsoidal,2],AXIS["x",east],)"
                           R"(AXIS["y",north],ANGLEUNIT["degree",0.0174532925199433]])";
  const std::string bound =
      concat("BOUNDCRS[SOURCECRS[", wkt2, "],TARGETCRS[", wkt2, R"(],ABRIDGEDTRANSFORMATION["t",)");
  const std::string json =
      R"({"type":"GeographicCRS","name":"g","remarks":"PROJ CRS string: <>","datum":{"name":"d",)"
      R"("type":"GeodeticReferenceFrame","ellipsoid":{"name":"e","radius":1}},"coordinate_system":)"
      R"({"subtype":"ellipsoidal","axis":[{"name":"x","abbreviation":"x","direction":"east","unit":)"
      R"("degree"},{"name":"y","abbreviation":"y","direction":"north","unit":"degree"}]}})";
  std::vector<std::string> definitions{
      with(sphere, ",0]]", R"(,0],EXTENSION["PROJ4_GRIDS",")" + file + R"("]])"),
      concat(bound, R"(METHOD["NTv2"],PARAMETERFILE["Latitude and longitude difference file",")", file, R"("]]])")};
  for (const std::string& text :
       {grid, with(grid, "grids=", "grids = @null,@"), "+init=" + file + ":1", "+proj=tinshift +file=" + file,
        "+proj=pipeline +step +proj=hgridshift +grids=" + file}) {
    definitions.push_back(text);
    definitions.push_back(concat(R"(PROJCS["p",)", sphere,
                                 R"(,PROJECTION["custom_proj4"],UNIT["m",1],EXTENSION["PROJ4",")", text, R"("]])"));
    definitions.push_back(concat(bound, R"(METHOD["PROJ-based operation method: )", text, R"("]]])"));
    definitions.push_back(with(json, "<>", text));
  }
  return definitions;
}

TEST(Transformation, OpensNoFileOutsideProjsData) {
  const std::filesystem::path home = std::filesystem::current_path();
  std::filesystem::current_path(testing::TempDir());
  const std::string name = concat("spatial-init-", getpid());
  const std::string path = std::filesystem::absolute(name);
  std::ofstream(path) << "<1> +proj=merc +R=1 <>\n";
  const int openings = inotify_init1(IN_NONBLOCK);
  ASSERT_GE(inotify_add_watch(openings, path.c_str(), IN_OPEN), 0);
  const auto was_opened = [&] {
    std::array<char, 4096> events{};
    return read(openings, events.data(), events.size()) > 0;
  };

  for (const std::string& file :
       {path, name, "./" + name, "../../../.." + path, "CH/../../../.." + path, "\\u002f" + path}) {
    for (const std::string& definition : definitions_naming(file)) {
      refusal_of([&] { image_of({}, "EPSG:4326", definition); });
      EXPECT_FALSE(was_opened()) << definition;
    }
  }
  for (const std::string& definition : {"+init=" + path + ":1", "+proj=longlat +R=1 +nadgrids=@" + path}) {
    EXPECT_TRUE(refusal_of([&] { System{definition}; }).ends_with("it names a file outside PROJ's data folders"));
  }
  EXPECT_EQ(proj_context_is_network_enabled(nullptr), 0);

  EXPECT_TRUE(std::ifstream(path) && was_opened());
  close(openings);
  unlink(path.c_str());
  std::filesystem::current_path(home);
}

TEST(Transformation, OpensProjsOwnGrids) {
  const Vertex image = image_of({{9, 50}}, "+proj=longlat +ellps=bessel +nadgrids=BETA2007.gsb", "EPSG:4326");
  EXPECT_NEAR(image.xy.x, 8.9989, 2e-4);
  EXPECT_NEAR(image.xy.y, 49.9989, 2e-4);
}

TEST(Transformation, HoldsFewDescriptorsHoweverManyGridsItLists) {
  const auto count_descriptors = [] {
    int count = 0;
    for (int number = 0; number < 1024; ++number) count += fcntl(number, F_GETFD) != -1 ? 1 : 0;
    return count;
  };
  const System wgs84("EPSG:4326");
  const int before = count_descriptors();
  std::string grids;
  for (int n = 0; n < 20; ++n) grids += "ntf_r93.gsb,CHENYX06.gsb,CHENYX06a.gsb,CHENYX06_etrs.gsb,nzgd2kgrid0005.gsb,";
  const Transformation listed(System("+proj=longlat +ellps=bessel +nadgrids=" + grids + "BETA2007.gsb"), wgs84);
  // Each of these has to open its grid again.
  for (const auto& [point, grid] : {std::pair(XY{13, 53}, "BETA2007.gsb"), std::pair(XY{0, 47}, "ntf_r93.gsb"),
                                    std::pair(XY{175, -40}, "nzgd2kgrid0005.gsb")}) {
    const XY image = listed.apply(make_point({}, {point}), 4326).xy()[0];
    EXPECT_NE(image, point);
    EXPECT_EQ(image, image_of({point}, concat("+proj=longlat +ellps=bessel +nadgrids=", grid), "EPSG:4326").xy);
  }
  EXPECT_LE(count_descriptors(), before + 4);
}

}  // namespace
}  // namespace spatial::srs
