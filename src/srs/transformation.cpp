#include "geometry/builder.h"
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

// Transforms it again by itself, to learn the cause.
[[noreturn]] void refuse_vertex(PJ* operation, const Vertex& vertex, double scale) {
  constexpr double no_epoch = HUGE_VAL;
  proj_errno_reset(operation);
  proj_trans(operation, PJ_FWD, proj_coord(vertex.xy.x * scale, vertex.xy.y * scale, vertex.z, no_epoch));
  const int proj_error = proj_errno_reset(operation);
  const char* cause = proj_context_errno_string(nullptr, proj_error);
  throw Error(Fault::invalid_argument,
              concat("cannot transform the point (", vertex.xy, "): ", cause != nullptr ? cause : "it has no image"),
              hint_for(proj_error));
}

// PROJ then complains of the cause. A choice among several operations has no type, and holds only usable ones.
bool lacks_formula(PJ_CONTEXT* context, const PJ* operation) {
  return proj_get_type(operation) != PJ_TYPE_UNKNOWN &&
         proj_as_proj_string(context, operation, PJ_PROJ_5, nullptr) == nullptr;
}

// The second step of a pipeline that only turns degrees into radians and projects them, or else null.
PJ* lone_projection(PJ_CONTEXT* context, const PJ* operation) {
  constexpr std::string_view to_radians = "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step ";
  if (proj_get_type(operation) == PJ_TYPE_UNKNOWN) return nullptr;
  const char* pipeline = proj_as_proj_string(context, operation, PJ_PROJ_5, nullptr);
  if (pipeline == nullptr || !std::string_view(pipeline).starts_with(to_radians)) return nullptr;
  const std::string rest = pipeline + to_radians.size();
  if (!rest.starts_with("+proj=") || rest.find("+step") != std::string::npos) return nullptr;
  ProjObject projection(proj_create(context, rest.c_str()));
  const bool projects = projection && proj_angular_input(projection.get(), PJ_FWD) != 0 &&
                        proj_angular_output(projection.get(), PJ_FWD) == 0;
  return projects ? projection.release() : nullptr;
}

std::string_view name_of(const ProjObject& crs) {
  const char* name = proj_get_name(crs.get());
  return name != nullptr ? name : "";
}

struct Images {
  Vector<XY> xy;
  Vector<double> z;  // Empty if the geometry has none.
};

// X and Y are multiplied by `scale` first.
Images transform_vertices(PJ* operation, const Geometry& geometry, double scale) {
  // Few enough to poll often, even if each needs a grid.
  constexpr std::size_t batch = 1024;
  Images images{{geometry.xy().begin(), geometry.xy().end()}, {geometry.z().begin(), geometry.z().end()}};
  for (std::size_t first = 0; first < images.xy.size(); first += batch) {
    poll_interrupt();
    const std::size_t count = std::min(batch, images.xy.size() - first);
    for (XY& point : std::span(images.xy).subspan(first, count)) point = point * scale;
    XY& xy = images.xy[first];
    double* z = images.z.empty() ? nullptr : &images.z[first];
    const MemoryWatch memory;
    proj_trans_generic(operation, PJ_FWD, &xy.x, sizeof xy, count, &xy.y, sizeof xy, count, z, sizeof *z, count,
                       nullptr, 0, 0);
    memory.check();
    for (std::size_t n = first; n < first + count; ++n) {
      if (!is_finite(images.xy[n]) || (z != nullptr && !std::isfinite(images.z[n])))
        refuse_vertex(operation, geometry.vertex(n), scale);
    }
  }
  return images;
}

}  // namespace

Transformation::Transformation(const System& from, const System& to) {
  const std::string failure = concat("cannot transform from \"", name_of(from.crs_), "\" to \"", name_of(to.crs_), '"');
  operation_ = make_confined(failure, [&](PJ_CONTEXT* context) {
    const ProjObject as_defined(
        proj_create_crs_to_crs_from_pj(context, from.crs_.get(), to.crs_.get(), nullptr, nullptr));
    const bool is_usable = as_defined && !lacks_formula(context, as_defined.get());
    ProjObject east_first(is_usable ? proj_normalize_for_visualization(context, as_defined.get()) : nullptr);
    PJ* projection = east_first ? lone_projection(context, east_first.get()) : nullptr;
    takes_radians_ = projection != nullptr;
    return takes_radians_ ? projection : east_first.release();
  });
}

Value Transformation::apply(const Geometry& geometry, std::int32_t srid) const {
  require_finite(geometry);
  Images images = transform_vertices(operation_.get(), geometry, takes_radians_ ? proj_torad(1) : 1);
  const Frame frame{.srid = srid, .has_z = geometry.has_z(), .has_m = geometry.has_m()};
  const auto image_of = [&](Index n) {
    return Vertex{images.xy[n], frame.has_z ? images.z[n] : 0, frame.has_m ? geometry.m()[n] : 0};
  };
  if (geometry.type() == Type::point && !geometry.is_empty()) return make_point(frame, image_of(0));
  return rewrite_paths(geometry, frame, [&](const Part& atom, const Path& path, Builder& builder) {
    const std::span<XY> xy = std::span(images.xy).subspan(path.begin_vertex(), path.size());
    // A ring's ends may differ in height, and a change of datum would then part them.
    if (dimension_of(atom.type()) == 2) xy.back() = xy.front();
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
