// Shortcuts past PROJ against its own pipelines, and the confinement of a user's pipeline.
#include <netinet/in.h>
#include <proj.h>
#include <sys/socket.h>
#include <unistd.h>

#include <bit>
#include <filesystem>
#include <fstream>

#include "srs/srs.h"
#include "srs/web_mercator.h"
#include "support.h"
#include "wkt.h"

namespace spatial::srs {
namespace {

// A transformation beside the operation that PROJ makes for the same systems.
struct Pair {
  Transformation ours;
  ProjObject theirs;

  Pair(const char* from, const char* to) : ours(System(from), System(to)) {
    const ProjObject as_defined(proj_create_crs_to_crs(nullptr, from, to, nullptr));
    theirs.reset(proj_normalize_for_visualization(nullptr, as_defined.get()));
  }

  Value expect_same_bits(const Geometry& geometry) const {
    Value images = ours.apply(geometry, 0);
    for (Index n = 0; n < geometry.vertex_count(); ++n) {
      const Vertex given = geometry.vertex(n);
      const PJ_XYZ wanted = proj_trans(theirs.get(), PJ_FWD, proj_coord(given.xy.x, given.xy.y, given.z, HUGE_VAL)).xyz;
      const Vertex image = images.vertex(n);
      using Bits = std::array<std::uint64_t, 3>;
      EXPECT_EQ(std::bit_cast<Bits>(wanted), std::bit_cast<Bits>(std::array{image.xy.x, image.xy.y, image.z}))
          << concat(given.xy);
      EXPECT_EQ(image.m, given.m);
    }
    return images;
  }
};

Value random_shape(Random& random, const std::function<XY()>& place) {
  Vector<Vertex> vertices(
      static_cast<std::size_t>(random.one_in(2) ? 1 : random.integer(2, random.one_in(50) ? 1500 : 9)));
  for (Vertex& vertex : vertices) vertex = {place(), random.real(-9, 9), random.real(0, 9)};
  const Frame frame{.has_z = random.one_in(3), .has_m = random.one_in(3)};
  return make_atom(frame, vertices.size() == 1 ? Type::point : Type::line_string, vertices);
}

TEST(WebMercator, HasTheBitsOfProj) {
  const Pair there("EPSG:4326", "EPSG:3857");
  const Pair back("EPSG:3857", "EPSG:4326");
  for (const Pair* pair : {&there, &back}) {
    EXPECT_TRUE(WebMercator::recognize(proj_as_proj_string(nullptr, pair->theirs.get(), PJ_PROJ_5, nullptr)));
  }
  for_each_case(3000, [&](Random& random) {
    const int kind = random.integer(0, 5);
    const auto ordinate = [&](double most, double edge) {
      const double sign = random.one_in(2) ? 1 : -1;
      if (kind == 0) return sign * std::ldexp(random.fraction(), -random.integer(0, 1080));
      return sign * (kind == 1 ? random.nudge({edge, 0}, 2).x : random.real(0, kind == 2 ? most : edge));
    };
    const Value degrees = random_shape(random, [&] { return XY{ordinate(400, 180), ordinate(89.999, 89.9)}; });
    back.expect_same_bits(there.expect_same_bits(degrees));
    back.expect_same_bits(
        random_shape(random, [&] { return XY{ordinate(5e7, 20037508.342789244), ordinate(1e8, 44646959)}; }));
  });
}

TEST(LoneProjection, HasTheBitsOfTheWholePipeline) {
  for (const auto& [geographic, projected] :
       {std::pair{"EPSG:4326", "EPSG:32614"}, {"EPSG:4269", "EPSG:5070"}, {"EPSG:4269", "EPSG:2277"}}) {
    const Pair there(geographic, projected);
    const Pair back(projected, geographic);
    for_each_case(200, [&](Random& random) {
      back.expect_same_bits(
          there.expect_same_bits(random_shape(random, [&] { return XY{-99, 35} + random.point(-9, 9); })));
    });
  }
}

std::string refusal_of_pipeline(const std::string& pipeline) {
  return refusal_of([&] { Transformation(pipeline, Direction::forward).apply(wkt("POINT(0.25 0.25)"), 0); });
}

TEST(Pipeline, OpensNoFileOutsideTheDataFolders) {
  const std::filesystem::path file = concat(testing::TempDir(), "spatial-triangles-", getpid(), ".json");
  std::ofstream(file) << R"({"file_type": "triangulation_file", "format_version": "1.0",
    "transformed_components": ["horizontal"], "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
    "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
    "vertices": [[0, 0, 1, 1], [1, 0, 2, 1], [0, 1, 1, 2]], "triangles": [[0, 1, 2]]})";
  for (const std::string& path : {file.string(), "./" + std::filesystem::relative(file).string()}) {
    for (const char* step :
         {"+proj=tinshift +file=", "+proj=defmodel +model=", "+proj=hgridshift +grids=", "+proj=vgridshift +grids=@",
          "+proj=deformation +dt=1 +ellps=GRS80 +grids=", "+proj=utm +zone=1 +nadgrids="}) {
      for (const char* start : {"", "+proj=pipeline +step +proj=noop +step "}) {
        EXPECT_EQ(refusal_of_pipeline(concat(start, step, path)),
                  "invalid pipeline: it names a file outside PROJ's data folders")
            << start << step << path;
      }
    }
    EXPECT_NE(refusal_of_pipeline(concat("+proj=pipeline +step +init=", path, ":1")), "accepted");
  }
  std::filesystem::remove(file);
}

TEST(Pipeline, MakesNoConnection) {
  const int listener = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
  sockaddr_in address{};
  address.sin_family = AF_INET;
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  socklen_t size = sizeof address;
  ASSERT_EQ(bind(listener, reinterpret_cast<sockaddr*>(&address), size), 0);
  ASSERT_EQ(listen(listener, 8), 0);
  ASSERT_EQ(getsockname(listener, reinterpret_cast<sockaddr*>(&address), &size), 0);
  for (const char* step : {"+proj=tinshift +file=", "+proj=hgridshift +grids=", "+proj=hgridshift +grids=@"}) {
    EXPECT_NE(refusal_of_pipeline(concat(step, "http://127.0.0.1:", ntohs(address.sin_port), "/grid")), "accepted")
        << step;
  }
  EXPECT_EQ(accept(listener, nullptr, nullptr), -1);
  close(listener);
}

}  // namespace
}  // namespace spatial::srs
