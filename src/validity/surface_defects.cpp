// The rules for surfaces in space: valid patches, sound joints, and no overlap.
#include "surface/surface.h"
#include "validity/defects.h"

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

}  // namespace

void find_surface_defects(const Geometry& surface, SelfTouch self_touch, Defects& defects) {
  const std::size_t before = defects.report_count();
  const FlawVisitor report = [&](std::string_view reason, XY location) { return defects.add(reason, location); };
  for (const Part patch : surface.atoms()) {
    if (!patch.is_empty() && !defects.is_full()) find_patch_defects(patch, self_touch, defects);
  }
  if (defects.report_count() == before) find_joint_defects(surface.root(), report);
  if (defects.report_count() == before) find_overlap_flaws(surface, report);
}

}  // namespace spatial
