// What the engine asks of the heap. A failed allocation at any point is an ordinary error: it leaks nothing and spoils
// nothing.
#include <new>

#include "buffer/buffer.h"
#include "cluster/cluster.h"
#include "distance/distance.h"
#include "edit/edit.h"
#include "extent/extent.h"
#include "generate/generate.h"
#include "globe/globe.h"
#include "globe/spheroid_text.h"
#include "io/features.h"
#include "io/twkb.h"
#include "kernel/memory_limit.h"
#include "linear_referencing/linear_referencing.h"
#include "maps/maps.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "simplify/simplify.h"
#include "srs/srs.h"
#include "structure/structure.h"
#include "support.h"
#include "tiles/tiles.h"
#include "triangulation/triangulation.h"
#include "validity/validity.h"
#include "wkt.h"

namespace {

// What the whole program has asked of operator new.
struct Heap {
  long requests = 0;
  long blocks_out = 0;
  // The requests from the first of these to just before the second fail.
  long first_failure = 0;
  long end_of_failures = 0;
} heap;

void* try_allocate(std::size_t size) noexcept {
  const long request = heap.requests++;
  if (request >= heap.first_failure && request < heap.end_of_failures) return nullptr;
  ++heap.blocks_out;
  return std::malloc(size);
}

void* allocate(std::size_t size) {
  if (void* block = try_allocate(size)) return block;
  throw std::bad_alloc();
}

[[gnu::noinline]] void deallocate(void* block) noexcept {
  if (block != nullptr) --heap.blocks_out;
  std::free(block);
}

}  // namespace

// A sanitizer has its own of each form, so none can be left to call another.
void* operator new(std::size_t size) { return allocate(size); }
void* operator new[](std::size_t size) { return allocate(size); }
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept { return try_allocate(size); }
void* operator new[](std::size_t size, const std::nothrow_t& /*tag*/) noexcept { return try_allocate(size); }
void operator delete(void* block) noexcept { deallocate(block); }
void operator delete[](void* block) noexcept { deallocate(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { deallocate(block); }
void operator delete[](void* block, std::size_t /*size*/) noexcept { deallocate(block); }

namespace spatial {
namespace {

using Work = std::function<std::string()>;

// Runs `work` with `count` allocations failing, from its nth on. Says whether it got as far as that one.
bool fail_from(long n, long count, const Work& work, const std::string& answer) {
  const long blocks_before = heap.blocks_out;
  const std::size_t bytes_before = memory_in_use();
  heap.first_failure = heap.requests + n;
  heap.end_of_failures = heap.first_failure + count;
  bool is_right = true;
  try {
    is_right = work() == answer;
  } catch (const std::bad_alloc&) {
    is_right = heap.requests > heap.first_failure;
  } catch (const Error&) {
    is_right = false;
  }
  heap.end_of_failures = 0;
  const bool was_reached = heap.requests > heap.first_failure;
  const long blocks_kept = heap.blocks_out - blocks_before;
  EXPECT_TRUE(is_right) << "allocation " << n;
  EXPECT_LE(blocks_kept, 0) << "allocation " << n;
  EXPECT_EQ(memory_in_use(), bytes_before) << "allocation " << n;
  return was_reached;
}

// Runs `work` with `room` bytes left below the memory limit. Says whether it was refused.
bool is_refused_with(std::size_t room, const Work& work, const std::string& answer) {
  const std::size_t limit = memory_limit();
  const std::size_t bytes_before = memory_in_use();
  bool was_refused = false;
  set_memory_limit(bytes_before + room);
  try {
    EXPECT_EQ(work(), answer);
  } catch (const Error& error) {
    EXPECT_EQ(error.fault(), Fault::memory_limit) << error.what();
    was_refused = true;
  }
  set_memory_limit(limit);
  EXPECT_EQ(memory_in_use(), bytes_before);
  return was_refused;
}

void expect_clean_failures(const char* name, const Work& work) {
  SCOPED_TRACE(name);
  const std::string answer = work();
  long n = 0;
  // Memory may be short for one request, or for all that follow, those made in cleaning up too.
  while (fail_from(n, 1, work, answer) && fail_from(n, 1'000'000, work, answer) && !testing::Test::HasFailure()) ++n;
  EXPECT_GT(n, 0);
  for (std::size_t room = 0; is_refused_with(room, work, answer);) room += room / 8 + 8;
}

std::string written(const Geometry& geometry) { return write_hex_ewkb(geometry); }
std::string written(const std::string& text) { return text; }
std::string written(double number) { return concat("the answer is ", number); }
template <class T>
std::string written(const std::optional<T>& answer) {
  return written(answer.value());
}

#define EXPECT_CLEAN_FAILURES(call) expect_clean_failures(#call, [&] { return written(call); })

constexpr std::size_t largest_kept_block = std::size_t{2} << 20;

// Leaves the arena empty for as long as these are held.
std::vector<Block> take_kept_blocks() {
  std::vector<Block> taken;
  for (std::size_t size = 64; size <= largest_kept_block; size *= 2) {
    for (bool is_fresh = false; !is_fresh;) {
      const long requests = heap.requests;
      Block block(size);
      is_fresh = heap.requests > requests;
      taken.push_back(std::move(block));
    }
  }
  return taken;
}

class Allocation : public testing::Test {
 protected:
  // Fills the arena with blocks of one size, so that those of any other come from operator new.
  void SetUp() override {
    taken_ = take_kept_blocks();
    std::vector<Block> filling;
    while (filling.size() < 512) filling.emplace_back(60'000);
  }

  const Value area = wkt("POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,1 3,3 3,1 1))");
  const Value bowtie = wkt("POLYGON((2 -1,11 7,11 -1,2 7,2 -1))");
  const Value line = wkt("LINESTRING ZM (-1 2 0 0,5 5 1 1,10 1 2 2,4 7 3 3)");
  const Value mixed = wkt("GEOMETRYCOLLECTION(MULTIPOINT(1 2,20 3),LINESTRING(0 5,12 6),TIN(((0 0,5 0,0 5,0 0))))");
  const Value solid =
      wkt("TIN(((0 0 0,0 1 0,1 0 0,0 0 0)),((0 0 0,1 0 0,0 0 1,0 0 0)),((0 0 0,0 0 1,0 1 0,0 0 0)),"
          "((1 0 0,0 1 0,0 0 1,1 0 0)))");
  const Value disc = buffer(wkt("POINT(8 8)"), 3, {.quarter_segments = 17});  // It has a tree.
  const std::array<Geometry, 4> all{area, bowtie, line, mixed};

 private:
  std::vector<Block> taken_;
};

TEST(Arena, ServesEveryRowAfterTheFirst) {
  if (std::getenv("ASAN_OPTIONS") != nullptr) GTEST_SKIP() << "the arena keeps nothing under the address sanitizer";
  const std::array shapes{wkt("POINT(7 7)"), wkt("LINESTRING(-1 2,5 5,10 1,4 7)"),
                          wkt("POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,1 3,3 3,1 1))"),
                          buffer(wkt("POINT(8 8)"), 3, {.quarter_segments = 17})};
  const auto requests_of_a_row = [&] {
    const long before = heap.requests;
    for (const Value& a : shapes) {
      for (const Value& b : shapes) {
        EXPECT_EQ(Pattern("FF*FF****").matches(relate(a, b)), !intersects(a, b));
        EXPECT_EQ(overlay(SetOperation::intersection, a, b).is_empty(), !is_within_distance(a, b, 0));
        EXPECT_EQ(covers(a, b), overlay(SetOperation::difference, b, a).is_empty());
      }
    }
    return heap.requests - before;
  };
  const std::vector<Block> taken = take_kept_blocks();
  EXPECT_GT(requests_of_a_row(), 0);
  EXPECT_EQ(requests_of_a_row(), 0);
}

std::string last_geometry_in(std::string_view file) {
  std::string last;
  read_features(file, {}, [&](const Feature& feature) { last = write_ewkt(*feature.geometry); });
  return last;
}

TEST_F(Allocation, FailsCleanlyInReadersAndWriters) {
  const std::string large_json = write_geojson(mixed) + std::string(1 << 18, ' ');  // It gets a parser of its own.
  EXPECT_CLEAN_FAILURES(read_text(write_ewkt(mixed)));
  EXPECT_CLEAN_FAILURES(read_text(write_hex_ewkb(mixed)));
  EXPECT_CLEAN_FAILURES(read_text(write_geojson(mixed, {.with_box = true, .crs = "urn:ogc:def:crs:EPSG::3857"})));
  EXPECT_CLEAN_FAILURES(read_text(large_json));
  EXPECT_CLEAN_FAILURES(last_geometry_in(concat(R"({"type":"FeatureCollection","features":[)", write_geojson(mixed),
                                                R"(],"crs":{"properties":{"name":"EPSG:3857"}}})")));
  EXPECT_CLEAN_FAILURES(write_twkb(mixed, {.xy_precision = 3, .with_sizes = true, .with_boxes = true}).size());
  EXPECT_CLEAN_FAILURES(write_gml(mixed, {.version = GmlOptions::Version::three, .srs_name = "EPSG:4326"}));
  EXPECT_CLEAN_FAILURES(write_kml(mixed, 3, ""));
  EXPECT_CLEAN_FAILURES(write_svg(mixed, SvgMoves::relative, 3));
  EXPECT_CLEAN_FAILURES(read_polyline(write_polyline(line, 5), 5));
  EXPECT_CLEAN_FAILURES(write_geohash(line, 20));
  EXPECT_CLEAN_FAILURES(shape_of(read_box3d("BOX3D(0 0 0,1 2 3)")));
  EXPECT_CLEAN_FAILURES(globe::NamedSpheroid::parse(R"(SPHEROID["a name of some length",6378137,298])").text());
  EXPECT_CLEAN_FAILURES(
      srs::describe(R"(GEOGCS["g",DATUM["d",SPHEROID["s",6378137,298]],PRIMEM["p",0],UNIT["degree",0.0174]])").name);
}

TEST_F(Allocation, FailsCleanlyInPredicatesAndMeasures) {
  EXPECT_CLEAN_FAILURES(relate(disc, mixed).text() + relate(area, bowtie).text());
  EXPECT_CLEAN_FAILURES(distance(disc, wkt("LINESTRING(1e-300 20,1e300 1e300)")));
  EXPECT_CLEAN_FAILURES(greatest_distance(disc, mixed));
  EXPECT_CLEAN_FAILURES(hausdorff_distance(disc, line, 0.5));
  EXPECT_CLEAN_FAILURES(is_valid(area) + is_valid(bowtie) + is_simple(line));
  EXPECT_CLEAN_FAILURES(is_valid(solid) + is_closed(solid));
}

TEST_F(Allocation, FailsCleanlyInOverlayAndBuffer) {
  EXPECT_CLEAN_FAILURES(overlay(SetOperation::intersection, disc, area));
  EXPECT_CLEAN_FAILURES(overlay(SetOperation::symmetric_difference, line, mixed, Precision::fixed(0.1)));
  EXPECT_CLEAN_FAILURES(unite(all));
  EXPECT_CLEAN_FAILURES(make_valid(bowtie));
  EXPECT_CLEAN_FAILURES(make_valid(bowtie, RepairOptions::parse("method=structure")));
  EXPECT_CLEAN_FAILURES(clip(mixed, {{1, 1}, {4, 6}}));
  EXPECT_CLEAN_FAILURES(split(area, line));
  EXPECT_CLEAN_FAILURES(build_area(bowtie));
  EXPECT_CLEAN_FAILURES(merge_lines(node_lines(line), false));
  EXPECT_CLEAN_FAILURES(buffer(mixed, 1, {.quarter_segments = 2}));
  EXPECT_CLEAN_FAILURES(offset_curve(line, 1, BufferStyle::parse("join=mitre")));
}

TEST_F(Allocation, FailsCleanlyInTheToolbox) {
  EXPECT_CLEAN_FAILURES(normalize(plain(homogenize(collect(std::array<Geometry, 2>{area, mixed})))));
  EXPECT_CLEAN_FAILURES(boundary(solid));
  EXPECT_CLEAN_FAILURES(oriented_envelope(mixed));
  EXPECT_CLEAN_FAILURES(point_on_surface(area));
  EXPECT_CLEAN_FAILURES(bounding_circle_polygon(mixed, 2));
  EXPECT_CLEAN_FAILURES(inscribed_circle(area).radius);
  EXPECT_CLEAN_FAILURES(snap(segmentize(smooth(area, 1, false), 2), line, 0.5));
  EXPECT_CLEAN_FAILURES(simplify_keeping_topology(disc, 0.5));
  EXPECT_CLEAN_FAILURES(simplify_by_area(disc, 0.5));
  EXPECT_CLEAN_FAILURES(locate_between(line, 0.5, 2.5, 1));
  EXPECT_CLEAN_FAILURES(voronoi_polygons(line, 0));
  EXPECT_CLEAN_FAILURES(concave_hull(mixed, 0.3, true));
  EXPECT_CLEAN_FAILURES(random_points(area, 5, 1));
  EXPECT_CLEAN_FAILURES(cluster_within(all, 1).front());
  EXPECT_CLEAN_FAILURES(cluster_by_means(all, 2, {}).back());
}

TEST_F(Allocation, FailsCleanlyOnTheGlobe) {
  const globe::Spheroid earth(6378137, 298.257223563);
  const Value region = globe::to_geodetic(area, wgs84_srid);
  const Value route = globe::to_geodetic(line, wgs84_srid);
  EXPECT_CLEAN_FAILURES(relate(region, route).cells[0] + is_valid(region));
  EXPECT_CLEAN_FAILURES(globe::distance(region, globe::to_geodetic(wkt("LINESTRING(20 0,20 9)"), wgs84_srid), earth));
  EXPECT_CLEAN_FAILURES(covers(region, route) + globe::area(region, earth));
  EXPECT_CLEAN_FAILURES(overlay(SetOperation::symmetric_difference, region, route));
  EXPECT_CLEAN_FAILURES(globe::buffer(route, 1000, {.quarter_segments = 1}, earth));
}

TEST_F(Allocation, FailsCleanlyInTilesAndMaps) {
  const auto tile = [&] {
    TileLayer layer("layer", 256);
    layer.add(*tile_geometry(bowtie, {{{0, 0}, {10, 10}}, 256, 2}), 1, std::array{TileAttribute{"key", true}});
    layer.absorb(layer.encode());
    return layer.encode();
  };
  const auto map = [&] {
    return draw_map(std::array{MapFeature{Value::copy_of(bowtie), validity_notes(bowtie), "fill:red"}});
  };
  EXPECT_CLEAN_FAILURES(tile());
  EXPECT_CLEAN_FAILURES(map());
}

}  // namespace
}  // namespace spatial
