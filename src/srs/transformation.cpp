#include <algorithm>
#include <map>

#include "geometry/builder.h"
#include "geometry/summary.h"
#include "srs/operation.h"
#include "srs/parts.h"
#include "srs/sandbox.h"

namespace spatial::srs {
namespace {

const char* hint_for(int proj_error) {
  switch (proj_error) {
    case PROJ_ERR_COORD_TRANSFM_INVALID_COORD: return "Check the SRID, and that longitude comes first.";
    case PROJ_ERR_OTHER_NO_INVERSE_OP: return "A projection may have no inverse, or a grid may not be installed.";
    default: return "";
  }
}

std::string_view name_of(const ProjObject& crs) {
  const char* name = proj_get_name(crs.get());
  return name != nullptr ? name : "";
}

// The pieces of a curve and the ends of a circle meet on the map whatever their heights, so they must go on meeting.
void rejoin(std::span<const XY> sources, std::span<XY> images) {
  std::map<XY, XY, std::less<>, ArenaAllocator<std::pair<const XY, XY>>> first_images;
  for (std::size_t n = 0; n < sources.size(); ++n) {
    poll_interrupt();
    images[n] = first_images.try_emplace(sources[n], images[n]).first->second;
  }
}

// A ring's ends may differ in height, and a change of datum would then part them.
void close_rings(const Given& geometry, std::span<XY> images) {
  for (Index n = 0; n < geometry.path_count(); ++n) {
    const Path path = geometry.path(n);
    if (dimension_of(geometry.path_type(n)) == 2 && path.is_closed()) {
      images[path.end_vertex() - 1] = images[path.begin_vertex()];
    }
  }
}

// A part of a system, made where PROJ's failures are noticed.
ProjObject confined_part(std::string_view failure, ProjObject (*part_of)(const PJ*), const PJ* crs) {
  return make_confined(failure, [&](PJ_CONTEXT*) { return part_of(crs).release(); });
}

}  // namespace

// PROJ ranks its operations by their accuracy as a whole. Where it lacks a geoid grid they are all of unknown accuracy,
// and it may take one with no datum shift, hundreds of metres off. So X and Y always come from the operation between
// the systems without their heights, and only Z from that between the whole systems.
class Transformation::Stage {
 public:
  Stage(std::string_view failure, const PJ* from, const PJ* to) : whole_(failure, from, to) {
    if (is_geocentric(from) || is_geocentric(to) || !(has_heights(from) || has_heights(to))) return;
    try {
      on_map_.emplace(failure, confined_part(failure, without_heights, from).get(),
                      confined_part(failure, without_heights, to).get());
    } catch (const Error& error) {
      // PROJ trips over a few deprecated systems once they are cut down. The whole operation is then all there is.
      if (error.fault() == Fault::memory_limit) throw;
    }
  }

  explicit Stage(Operation operation) : whole_(std::move(operation)) {}

  // As Operation::run().
  void run(std::span<XY> xy, std::span<double> z) const {
    if (!on_map_ || z.empty()) {
      (on_map_ ? *on_map_ : whole_).run(xy, z);
    } else {
      run_both(xy, z);
    }
  }

  int error_at(const Vertex& vertex) const {
    const int error = on_map_ ? on_map_->error_at(vertex) : 0;
    return error != 0 ? error : whole_.error_at(vertex);
  }

 private:
  [[gnu::noinline]] void run_both(std::span<XY> xy, std::span<double> z) const {
    Vector<XY> unused_xy(xy.begin(), xy.end());
    Vector<double> unused_z(z.begin(), z.end());
    whole_.run(unused_xy, z);
    on_map_->run(xy, unused_z);
  }

  Operation whole_;
  std::optional<Operation> on_map_;
};

Transformation::Transformation(const System& from, const System& to) {
  const std::string failure = concat("cannot transform from \"", name_of(from.crs_), "\" to \"", name_of(to.crs_), '"');
  const PJ* source = from.crs_.get();
  const PJ* target = to.crs_.get();
  // Geocentric coordinates do not part into a place and a height, so the way leads through a system that does.
  const PJ* geocentric = is_geocentric(source) ? source : target;
  if (is_geocentric(geocentric) && (is_compound(source) || is_compound(target))) {
    const ProjObject between = confined_part(failure, geographic_twin, geocentric);
    stages_.emplace_back(failure, source, between.get());
    stages_.emplace_back(failure, between.get(), target);
  } else {
    stages_.emplace_back(failure, source, target);
  }
}

Transformation::Transformation(std::string_view pipeline, Direction direction) {
  stages_.emplace_back(Operation("invalid pipeline", pipeline, direction));
}

Transformation::~Transformation() = default;

// Transforms it again by itself, to learn the cause.
void Transformation::refuse_vertex(const Vertex& given) const {
  int error = 0;
  Vertex vertex = given;
  for (const Stage& stage : stages_) {
    if (error == 0) error = stage.error_at(vertex);
    stage.run({&vertex.xy, 1}, {&vertex.z, 1});
  }
  const char* cause = proj_context_errno_string(nullptr, error);
  throw Error(Fault::invalid_argument,
              concat("cannot transform the point (", given.xy, "): ", cause != nullptr ? cause : "it is out of range"),
              hint_for(error));
}

// `xy` and `z` start as copies of the geometry's own.
void Transformation::move_vertices(const Given& geometry, std::span<XY> xy, std::span<double> z) const {
  // Few enough to poll often, even if each needs a grid.
  constexpr std::size_t batch = 1024;
  Vector<double> heights_between;  // The second stage needs the heights from the first.
  if (z.empty() && stages_.size() > 1) {
    heights_between.resize(xy.size());
    z = heights_between;
  }
  for (std::size_t first = 0; first < xy.size(); first += batch) {
    poll_interrupt();
    const std::size_t count = std::min(batch, xy.size() - first);
    for (const Stage& stage : stages_) stage.run(xy.subspan(first, count), z.empty() ? z : z.subspan(first, count));
    for (std::size_t n = first; n < first + count; ++n) {
      if (!is_finite(xy[n]) || (!z.empty() && !std::isfinite(z[n]))) refuse_vertex(geometry.vertex(n));
    }
  }
}

GivenValue Transformation::apply(const Given& geometry, std::int32_t srid) const {
  require_finite(geometry);
  const Frame frame{.srid = srid, .has_z = geometry.has_z(), .has_m = geometry.has_m()};
  if (geometry.type() == Type::point && !geometry.is_empty()) {
    Vertex image = geometry.vertex(0);
    if (frame.has_z || stages_.size() > 1) {
      move_vertices(geometry, {&image.xy, 1}, {&image.z, geometry.z().size()});
    } else {
      stages_.front().run({&image.xy, 1}, {});
      if (!is_finite(image.xy)) refuse_vertex(geometry.vertex(0));
    }
    return GivenValue(point_block(frame, image));
  }
  FixedBuilder images(geometry, frame);
  std::copy(geometry.xy().begin(), geometry.xy().end(), images.xy().begin());
  images.copy_z_and_m(geometry);
  move_vertices(geometry, images.xy(), images.z());
  if (geometry.has_z() && !geometry.is_plain()) rejoin(geometry.xy(), images.xy());
  if (geometry.has_areas()) close_rings(geometry, images.xy());
  return images.finish(Tolerated::everything);
}

}  // namespace spatial::srs
