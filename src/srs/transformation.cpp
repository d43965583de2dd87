#include <map>

#include "geometry/builder.h"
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

// A part of a system, made where PROJ's failures are noticed.
ProjObject confined_part(std::string_view failure, ProjObject (*part_of)(const PJ*), const PJ* crs) {
  return make_confined(failure, [&](PJ_CONTEXT*) { return part_of(crs).release(); });
}

}  // namespace

struct Transformation::Images {
  Vector<XY> xy;
  Vector<double> z;  // Empty if there are no heights.
};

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
      return;
    }
    Images unused{{xy.begin(), xy.end()}, {z.begin(), z.end()}};
    whole_.run(unused.xy, z);
    on_map_->run(xy, unused.z);
  }

  int error_at(const Vertex& vertex) const {
    const int error = on_map_ ? on_map_->error_at(vertex) : 0;
    return error != 0 ? error : whole_.error_at(vertex);
  }

 private:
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
              concat("cannot transform the point (", given.xy, "): ", cause != nullptr ? cause : "it has no image"),
              hint_for(error));
}

Value Transformation::apply_to_point(const Given& point, const Frame& frame) const {
  Vertex image = point.vertex(0);
  const std::span<double> z(&image.z, point.has_z() || stages_.size() > 1 ? 1 : 0);
  for (const Stage& stage : stages_) stage.run({&image.xy, 1}, z);
  if (!is_finite(image.xy) || !std::isfinite(image.z)) refuse_vertex(point.vertex(0));
  return make_point(frame, image);
}

Transformation::Images Transformation::images_of(const Given& geometry) const {
  // Few enough to poll often, even if each needs a grid.
  constexpr std::size_t batch = 1024;
  Images images{{geometry.xy().begin(), geometry.xy().end()}, {geometry.z().begin(), geometry.z().end()}};
  if (stages_.size() > 1) images.z.resize(images.xy.size());  // The second stage needs the heights from the first.
  for (std::size_t first = 0; first < images.xy.size(); first += batch) {
    poll_interrupt();
    const std::size_t count = std::min(batch, images.xy.size() - first);
    const std::span<XY> xy = std::span(images.xy).subspan(first, count);
    const std::span<double> z = images.z.empty() ? std::span<double>() : std::span(images.z).subspan(first, count);
    for (const Stage& stage : stages_) stage.run(xy, z);
    for (std::size_t n = 0; n < count; ++n) {
      if (!is_finite(xy[n]) || (!z.empty() && !std::isfinite(z[n]))) refuse_vertex(geometry.vertex(first + n));
    }
  }
  return images;
}

GivenValue Transformation::apply(const Given& geometry, std::int32_t srid) const {
  require_finite(geometry);
  const Frame frame{.srid = srid, .has_z = geometry.has_z(), .has_m = geometry.has_m()};
  if (geometry.type() == Type::point && !geometry.is_empty()) return apply_to_point(geometry, frame);
  Images images = images_of(geometry);
  if (geometry.has_z() && !geometry.is_plain()) rejoin(geometry.xy(), images.xy);
  const auto image_of = [&](Index n) {
    return Vertex{images.xy[n], frame.has_z ? images.z[n] : 0, frame.has_m ? geometry.m()[n] : 0};
  };
  return rewrite_paths(geometry, frame, [&](const Part& atom, const Path& path, Builder& builder) {
    const std::span<XY> xy = std::span(images.xy).subspan(path.begin_vertex(), path.size());
    // A ring's ends may differ in height, and a change of datum would then part them.
    if (dimension_of(atom.type()) == 2 && path.is_closed()) xy.back() = xy.front();
    if (frame == frame.flat()) {
      builder.add(xy);
      return;
    }
    for (Index n = path.begin_vertex(); n < path.end_vertex(); ++n) {
      poll_interrupt();
      builder.add(image_of(n));
    }
  });
}

}  // namespace spatial::srs
