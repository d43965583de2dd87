// Spatial reference systems: their text form, and transformations between them by PROJ.
//
// - Coordinates go in and come out with longitude or easting first, whatever order a definition gives its axes. Axes
//   that point south or west keep their order.
// - Giving a system heights does not move a point on the map.
// - A point that cannot be transformed is refused by name. No result holds NaN or infinity.
// - Whatever a definition says, PROJ opens no file outside its own data folders, writes none, and uses no network.
//
// Also public: axes.h, database.h, element.h.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/value.h"

struct PJconsts;

namespace spatial::srs {

struct Ellipsoid {
  double semi_major_axis = 0;     // In metres.
  double inverse_flattening = 0;  // 0 for a sphere.
};

enum class Kind : std::uint8_t { geographic, projected, geocentric };

// A unit with its size in metres or radians, a prime meridian with its longitude, or a projection's parameter.
struct NamedNumber {
  std::string name;
  double value = 0;
};

// What the text form of a system says, in its own words and units.
struct Description {
  Kind kind = Kind::geographic;
  std::string name;
  std::string datum;
  std::string ellipsoid_name;
  Ellipsoid ellipsoid;
  NamedNumber prime_meridian;
  NamedNumber unit;                         // Of the coordinates.
  std::optional<NamedNumber> angular_unit;  // Of the geographic system that it is, or is projected from.
  std::optional<std::string> projection;
  Vector<NamedNumber> parameters;
  std::optional<std::string> authority;  // As in "EPSG:4326".
};

// Reads the text form of ISO 19125-1 6.4, with what .prj files add to it. Of a system with heights, it describes the
// horizontal part. Refuses anything else by cause and position.
Description describe(std::string_view text);

struct DestroyProjObject {
  void operator()(PJconsts* object) const noexcept;
};
using ProjObject = std::unique_ptr<PJconsts, DestroyProjObject>;

class System {
 public:
  // Takes any version of WKT, a PROJ string, PROJJSON, or a code such as "EPSG:4326".
  explicit System(std::string_view definition);

  // Whether its first two ordinates are longitude and latitude, in degrees.
  bool is_geographic_in_degrees() const;
  // Whether its definition gives latitude or northing as the first axis.
  bool lists_north_first() const;
  // A local system has none.
  std::optional<Ellipsoid> ellipsoid() const;

 private:
  friend class Transformation;

  ProjObject crs_;
};

enum class Direction : std::uint8_t { forward, inverse };

// Takes milliseconds to make, so keep it. It does not need its systems afterwards.
class Transformation {
 public:
  Transformation(const System& from, const System& to);
  // One operation, given as a PROJ string, WKT, PROJJSON or a URN. Angles go in and come out in degrees. If the
  // operation names its systems, longitude or easting comes first; otherwise the order is the operation's own.
  Transformation(std::string_view pipeline, Direction direction);
  ~Transformation();

  // The result is planar and has `srid`. Z is converted between systems that have heights, and M is kept.
  GivenValue apply(const Given& geometry, std::int32_t srid) const;
  Value apply(const Geometry& geometry, std::int32_t srid) const { return plain(apply(as_given(geometry), srid)); }

 private:
  class Stage;

  void move_vertices(const Given& geometry, std::span<XY> xy, std::span<double> z) const;
  [[noreturn]] void refuse_vertex(const Vertex& given) const;

  std::vector<Stage> stages_;
};

// A system of the EPSG or Esri register. A form that cannot express it is empty.
struct RegisterEntry {
  std::int32_t code = 0;
  std::string_view authority;
  std::string_view wkt;
  std::string_view proj_string;
};

// The registers as PROJ had them when this was built, by code. Where both use a code, EPSG has it.
std::span<const RegisterEntry> register_entries();

// Null if neither has that code.
const RegisterEntry* find_register_entry(std::int32_t code);

// Of the library in use, as in "9.1.1".
std::string_view proj_version();

}  // namespace spatial::srs
