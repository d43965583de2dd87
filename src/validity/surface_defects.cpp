// The rules for surfaces in space: valid patches, sound joints, and no overlap.
#include "relate/relate.h"
#include "surface/surface.h"
#include "validity/defects.h"
#include "validity/part_index.h"

namespace spatial {
namespace {

// Each patch must be a valid polygon in its own plane.
void find_patch_defects(const Part& patch, SelfTouch self_touch, Defects& defects) {
  for (const Path ring : patch.paths()) {
    for (const Vertex vertex : ring.vertices()) {
      if (std::isfinite(vertex.z)) continue;
      defects.add("Invalid Coordinate", vertex.xy);
      return;
    }
    // Input only has to close on the map.
    if (ring.vertex(0).z != ring.vertex(ring.size() - 1).z) {
      defects.add("Ring is not closed", ring.xy().front());
      return;
    }
  }
  const PatchView view = view_patch(patch);
  for (const Defect& defect : find_defects(view.polygon, 1, self_touch)) {
    defects.add(defect.reason, view.is_from_above ? defect.location : patch.xy().front());
  }
}

void find_joint_defects(const Part& part, const FlawVisitor& report) {
  if (is_polyhedral(part.type())) {
    find_joint_flaws(part, report);
  } else {
    for (const Part member : part.members()) find_joint_defects(member, report);
  }
}

// On the globe Z plays no part, so the patches are valid polygons whose interiors do not meet.
void find_globe_defects(const Geometry& surface, SelfTouch self_touch, Defects& defects) {
  static constexpr Pattern interiors_apart("F********");
  const std::size_t before = defects.report_count();
  Vector<Value> polygons;
  for (const Part patch : surface.atoms()) {
    if (patch.is_empty()) continue;
    Builder builder(surface.frame());
    builder.begin(Type::polygon);
    for (const Path ring : patch.paths()) {
      builder.add(ring);
      builder.end_path();
    }
    builder.end();
    polygons.push_back(builder.finish());
    const std::optional<Defect> defect = first_defect(polygons.back(), self_touch);
    if (defect && defects.add(defect->reason, defect->location) == Flow::stop) return;
  }
  if (defects.report_count() != before) return;
  index_parts(surface, polygons).for_each_pair([&](Index i, Index j) {
    if (matches(polygons[i], polygons[j], interiors_apart)) return Flow::proceed;
    return defects.add("Patches intersect", Geometry(polygons[std::max(i, j)]).xy().front());
  });
}

}  // namespace

void find_surface_defects(const Geometry& surface, SelfTouch self_touch, Defects& defects) {
  if (surface.is_geodetic()) {
    find_globe_defects(surface, self_touch, defects);
    return;
  }
  const std::size_t before = defects.report_count();
  const FlawVisitor report = [&](std::string_view reason, XY location) { return defects.add(reason, location); };
  for (const Part patch : surface.atoms()) {
    if (!patch.is_empty() && !defects.is_full()) find_patch_defects(patch, self_touch, defects);
  }
  if (defects.report_count() == before) find_joint_defects(surface.root(), report);
  if (defects.report_count() == before) find_overlap_flaws(surface, report);
}

}  // namespace spatial
