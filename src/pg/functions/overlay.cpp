#include "overlay/overlay.h"

#include "geometry/loan.h"
#include "io/io.h"
#include "kernel/options.h"
#include "pg/bridge/gathered.h"
#include "pg/bridge/in_place.h"
#include "pg/bridge/set_function.h"
#include "pg/functions/boxes.h"
#include "structure/structure.h"
#include "validity/validity.h"

namespace spatial::pg {
namespace {

using GridSize = std::optional<double>;
using Geometries = std::span<const Geometry>;

Precision on(GridSize size) { return Precision::fixed(size.value_or(0)); }

template <SetOperation Operation>
Value set_operation(const Geometry& a, const Geometry& b, GridSize size) {
  return overlay(Operation, a, b, on(size));
}

// A driver's untyped parameter arrives here too, so a number is a grid size.
Precision model_named(std::string_view name) {
  if (name.find_first_of("0123456789+-.") == 0) return on(Option{"gridsize", name}.number());
  return Option{"model", name}.choose<Precision>({{"single", Precision::single()}, {"double", {}}});
}

std::optional<Value> unite_any(Geometries inputs, GridSize size) {
  return inputs.empty() ? std::nullopt : std::optional(unite(inputs, on(size)));
}

std::optional<Value> polygonize_any(Geometries inputs) {
  return inputs.empty() ? std::nullopt : std::optional(polygonize(inputs));
}

std::optional<Value> enclosed_area(const Geometry& lines) {
  Value area = build_area(lines);
  return area.is_empty() && !lines.is_empty() ? std::nullopt : std::optional(std::move(area));
}

Value area_from_text(std::string_view text, int srid) {
  const Value rings = Value::copy_of(read_wkt(text), checked_srid(srid));
  require_type(rings, Type::multi_line_string, "the text");
  for (const Path ring : rings.paths()) {
    if (!ring.is_closed()) refuse("the line that starts at (", ring.xy().front(), ") is not closed");
  }
  return build_area(rings);
}

Value polygon_from_text(std::string_view text, int srid) {
  Value area = area_from_text(text, srid);
  if (area.type() != Type::polygon) {
    throw Error(Fault::invalid_argument, concat("the rings bound ", area.atom_count(), " polygons"),
                "Use ST_BdMPolyFromText.");
  }
  return area;
}

// What lies wholly in the box comes back as it is.
Value clip_by_box(const Geometry& geometry, const Box& box) {
  if (std::isnan(box.low.x + box.low.y) || std::isnan(box.high.x + box.high.y)) refuse("the box has a NaN ordinate");
  return geometry.is_finite() && box.contains(widen(geometry.box())) ? unchanged(geometry) : clip(geometry, box);
}

GivenValue repair(const Given& geometry, std::optional<std::string_view> text) {
  const RepairOptions options = RepairOptions::parse(text.value_or(""));
  const LoadedGeometry form(geometry);
  if (!geometry.is_plain() && !geometry.is_malformed() && is_valid(form.get())) return GivenValue::copy_of(geometry);
  return make_valid(form.get(), options);
}

std::optional<GivenValue> repair_in_kind(const Given& geometry) {
  GivenValue valid = repair(geometry, std::nullopt);
  const bool became_mixed = valid.type() == Type::collection && geometry.type() != Type::collection;
  if (became_mixed || valid.dimension() != geometry.dimension()) return std::nullopt;
  return valid;
}

}  // namespace

SQL_FUNCTION(st_intersection, set_operation<SetOperation::intersection>)
SQL_FUNCTION(st_intersection_geography, set_operation<SetOperation::intersection>)
SQL_FUNCTION(st_difference, set_operation<SetOperation::difference>)
SQL_FUNCTION(st_symdifference, set_operation<SetOperation::symmetric_difference>)
SQL_FUNCTION(st_union, set_operation<SetOperation::union_>)
SQL_FUNCTION(st_union_array, unite_any)
SQL_FUNCTION(spatial_union_final, [](const Gathered& rows) { return unite(rows.geometries, on(rows.parameter)); })
SQL_FUNCTION(st_unaryunion, [](const Geometry& g, GridSize size) { return unite(alone(g), on(size)); })

SQL_FUNCTION(st_reduceprecision, [](const Geometry& g, double size) { return reduce_precision(g, on(size)); })
SQL_FUNCTION(st_reduceprecision_model,
             [](const Geometry& g, std::string_view name) { return reduce_precision(g, model_named(name)); })
SQL_FUNCTION(st_makevalid, repair)
SQL_FUNCTION(st_cleangeometry, repair_in_kind)

SQL_FUNCTION(st_node, node_lines)
SQL_FUNCTION(st_polygonize, polygonize_any)
SQL_FUNCTION(spatial_polygonize_final, [](const Gathered& rows) { return polygonize(rows.geometries); })
SQL_FUNCTION(st_buildarea, enclosed_area)
SQL_FUNCTION(st_bdpolyfromtext, polygon_from_text)
SQL_FUNCTION(st_bdmpolyfromtext, [](std::string_view text, int srid) { return as_multi(area_from_text(text, srid)); })
SQL_FUNCTION(st_linemerge,
             [](const Geometry& g, std::optional<bool> directed) { return merge_lines(g, directed == true); })

SQL_FUNCTION(st_split, split)
SQL_FUNCTION_IN_PLACE(st_wrapx, wrap_x)
SQL_FUNCTION_IN_PLACE(st_clipbybox2d, clip_by_box)
SQL_SET_FUNCTION(st_subdivide,
                 [](const Geometry& g, int max_vertices, double size) { return subdivide(g, max_vertices, on(size)); })

}  // namespace spatial::pg
