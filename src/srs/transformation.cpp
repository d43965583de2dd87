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

[[noreturn]] void refuse_point(XY point, int proj_error) {
  const char* cause = proj_context_errno_string(nullptr, proj_error);
  throw Error(Fault::invalid_argument,
              concat("cannot transform the point (", point, "): ", cause != nullptr ? cause : "it has no image"),
              hint_for(proj_error));
}

}  // namespace

Transformation::Transformation(const System& from, const System& to) {
  const std::string failure =
      concat("cannot transform from \"", proj_get_name(from.crs_.get()), "\" to \"", proj_get_name(to.crs_.get()), '"');
  operation_ = make_confined(failure, [&](PJ_CONTEXT* context) {
    const ProjObject as_defined(
        proj_create_crs_to_crs_from_pj(context, from.crs_.get(), to.crs_.get(), nullptr, nullptr));
    return as_defined ? proj_normalize_for_visualization(context, as_defined.get()) : nullptr;
  });
}

Vertex Transformation::apply(const Vertex& vertex) const {
  constexpr double no_epoch = HUGE_VAL;
  PJ* operation = operation_.get();
  const PJ_XYZ image = proj_trans(operation, PJ_FWD, {{vertex.xy.x, vertex.xy.y, vertex.z, no_epoch}}).xyz;
  const Vertex moved{{image.x, image.y}, image.z, vertex.m};
  if (!is_finite(moved.xy) || !std::isfinite(moved.z)) refuse_point(vertex.xy, proj_errno_reset(operation));
  return moved;
}

Value Transformation::apply(const Geometry& geometry, std::int32_t srid) const {
  require_finite(geometry);
  proj_errno_reset(operation_.get());
  const Frame frame{.srid = srid, .has_z = geometry.has_z(), .has_m = geometry.has_m()};
  if (geometry.type() == Type::point && !geometry.is_empty()) return make_point(frame, apply(geometry.vertex(0)));
  return rewrite_paths(geometry, frame, [&](const Part& atom, const Path& path, Builder& builder) {
    const Vertex first = apply(path.vertex(0));
    builder.add(first);
    for (Index n = 1; n < path.size(); ++n) {
      poll_interrupt();
      Vertex moved = apply(path.vertex(n));
      // A ring's ends may differ in height, and a change of datum would then part them.
      if (n + 1 == path.size() && dimension_of(atom.type()) == 2) moved.xy = first.xy;
      builder.add(moved);
    }
  });
}

}  // namespace spatial::srs
