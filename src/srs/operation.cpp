#include "srs/operation.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "srs/element.h"
#include "srs/sandbox.h"

namespace spatial::srs {
namespace {

// PROJ then complains of the cause. A choice among several operations has no type, and holds only usable ones.
bool lacks_formula(PJ_CONTEXT* context, const PJ* operation) {
  return proj_get_type(operation) != PJ_TYPE_UNKNOWN &&
         proj_as_proj_string(context, operation, PJ_PROJ_5, nullptr) == nullptr;
}

// Empty for a choice among several.
std::string pipeline_of(const PJ* operation) {
  const bool is_single = proj_get_type(operation) != PJ_TYPE_UNKNOWN;
  const char* text = is_single ? proj_as_proj_string(nullptr, operation, PJ_PROJ_5, nullptr) : nullptr;
  return text != nullptr ? text : "";
}

// The projection of a pipeline that does nothing else between `before` and `after`, or else null.
ProjObject lone_projection(std::string_view pipeline, std::string_view before, std::string_view after) {
  if (!pipeline.starts_with(before) || !pipeline.substr(before.size()).ends_with(after)) return nullptr;
  const std::string step(pipeline.substr(before.size(), pipeline.size() - before.size() - after.size()));
  if (!step.starts_with("+proj=") || step.find("+step") != std::string::npos) return nullptr;
  ProjObject projection(proj_create(nullptr, step.c_str()));
  const bool projects = projection && proj_angular_input(projection.get(), PJ_FWD) != 0 &&
                        proj_angular_output(projection.get(), PJ_FWD) == 0;
  return projects ? std::move(projection) : nullptr;
}

bool is_operation_keyword(std::string_view keyword) {
  return keyword == "COORDINATEOPERATION" || keyword == "CONCATENATEDOPERATION" || keyword == "CONVERSION";
}

PJ_DIRECTION for_proj(Direction direction) { return direction == Direction::forward ? PJ_FWD : PJ_INV; }

void scale(std::span<XY> points, double factor) {
  if (factor == 1) return;
  for (XY& point : points) point = point * factor;
}

}  // namespace

Operation::Operation(std::string_view failure, const PJ* from, const PJ* to) {
  std::string pipeline;
  operation_ = make_confined(failure, [&](PJ_CONTEXT* context) -> PJ* {
    const ProjObject as_defined(proj_create_crs_to_crs_from_pj(context, from, to, nullptr, nullptr));
    if (!as_defined || lacks_formula(context, as_defined.get())) return nullptr;
    ProjObject east_first(proj_normalize_for_visualization(context, as_defined.get()));
    if (east_first) pipeline = pipeline_of(east_first.get());
    if (ProjObject projection =
            lone_projection(pipeline, "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step ", "")) {
      scale_before_ = proj_torad(1);
      return projection.release();
    }
    if (ProjObject projection = lone_projection(pipeline, "+proj=pipeline +step +inv ",
                                                " +step +proj=unitconvert +xy_in=rad +xy_out=deg")) {
      direction_ = Direction::inverse;
      scale_after_ = 1 / proj_torad(1);
      return projection.release();
    }
    return east_first.release();
  });
  const std::optional<WebMercator> shortcut = WebMercator::recognize(pipeline);
  if (shortcut && has_same_bits(*shortcut)) shortcut_ = shortcut;
}

Operation::Operation(std::string_view failure, std::string_view pipeline, Direction direction) : direction_(direction) {
  const std::string text(trim_definition(pipeline));
  if (is_bare_name(text) || (is_wkt(text) && !is_operation_keyword(read_elements(text)[0].text))) {
    refuse(failure, ": it must be a PROJ string, a URN, or an operation as WKT or PROJJSON, not \"", text.substr(0, 60),
           '"');
  }
  operation_ = create_confined(failure, text);
  if (proj_is_crs(operation_.get()) != 0) refuse(failure, ": the text defines a reference system, not an operation");
  if (const ProjObject source{proj_get_source_crs(nullptr, operation_.get())}) {
    operation_ = make_confined(
        failure, [&](PJ_CONTEXT* context) { return proj_normalize_for_visualization(context, operation_.get()); });
  }
  std::string formula;
  run_confined(failure, [&] { formula = pipeline_of(operation_.get()); });
  require_local_files(failure, formula);
  const PJ_PROJ_INFO facts = proj_pj_info(operation_.get());
  if (facts.id == nullptr) refuse(failure, ": the text defines no operation that can be run");
  if (direction == Direction::inverse && facts.has_inverse == 0) refuse(failure, ": it has no inverse");
  if (proj_angular_input(operation_.get(), for_proj(direction)) != 0) scale_before_ = proj_torad(1);
  if (proj_angular_output(operation_.get(), for_proj(direction)) != 0) scale_after_ = 1 / proj_torad(1);
}

bool Operation::has_same_bits(const WebMercator& shortcut) const {
  Vector<XY> ours = shortcut.sample_points();
  Vector<XY> theirs = ours;
  shortcut.run(ours);
  run_in_proj(theirs, {});
  return std::ranges::equal(std::as_bytes(std::span(ours)), std::as_bytes(std::span(theirs)));
}

void Operation::run(std::span<XY> xy, std::span<double> z) const {
  if (shortcut_ && shortcut_->covers(xy)) {
    shortcut_->run(xy);
  } else {
    run_in_proj(xy, z);
  }
}

void Operation::run_in_proj(std::span<XY> xy, std::span<double> z) const {
  scale(xy, scale_before_);
  const MemoryWatch memory;
  proj_trans_generic(operation_.get(), for_proj(direction_), &xy[0].x, sizeof(XY), xy.size(), &xy[0].y, sizeof(XY),
                     xy.size(), z.data(), sizeof(double), z.size(), nullptr, 0, 0);
  memory.check();
  scale(xy, scale_after_);
}

int Operation::error_at(const Vertex& vertex) const {
  constexpr double no_epoch = HUGE_VAL;
  const XY xy = vertex.xy * scale_before_;
  proj_errno_reset(operation_.get());
  proj_trans(operation_.get(), for_proj(direction_), proj_coord(xy.x, xy.y, vertex.z, no_epoch));
  return proj_errno_reset(operation_.get());
}

}  // namespace spatial::srs
