#include "maps/typeset.h"
#include "structure/structure.h"
#include "validity/validity.h"

namespace spatial {
namespace maps {
namespace {

Box box_of(const TextBlock& block, double scale) {
  constexpr double most_pixels = 0x1p50;  // Doubles still tell fractions of a pixel apart.
  const XY origin = block.location->xy().front();
  Vector<XY> location;
  for (const XY p : block.location->xy()) location.push_back({(p.x - origin.x) / scale, (origin.y - p.y) / scale});
  if (magnitude(Box::of(location).high - Box::of(location).low) > most_pixels)
    fail(Fault::out_of_range, "an annotation's line is too many pixels long at the scale ", scale);

  Box page;
  if (is_beside(block)) {
    for (int side = 0; side < side_count; ++side) page.add(set_beside(block.runs, {}, ring_radius, side).box());
  } else {
    page = set_block(block, location).box();
  }
  return {origin + XY{page.low.x, -page.high.y} * scale, origin + XY{page.high.x, -page.low.y} * scale};
}

}  // namespace
}  // namespace maps

std::optional<Value> label_envelope(const Label& label, double scale) {
  require_finite(scale, "the scale");
  if (scale <= 0) refuse("the scale must be greater than 0, not ", scale);
  Box box;
  for (const maps::TextBlock& block : maps::text_blocks(label)) {
    if (block.location != nullptr) box.add(maps::box_of(block, scale));
  }
  for (const Annotation& element : label) {
    if (element.leader_line) box.add(exact_box(*element.leader_line));
  }
  if (box.is_empty()) return std::nullopt;
  if (!is_finite(box.low) || !is_finite(box.high))
    fail(Fault::out_of_range, "the envelope overflows at the scale ", scale);

  Frame frame;
  maps::for_each_geometry(label, [&](const Geometry& geometry) { frame.srid = geometry.srid(); });
  return make_rectangle(frame, box.low, box.high);
}

Label validity_notes(const Geometry& geometry) {
  constexpr std::size_t most_notes = 1'000'000;
  Label notes;
  for (const Defect& defect : find_defects(geometry, most_notes)) {
    poll_interrupt();
    notes.push_back({.value = std::string(defect.reason),
                     .location = make_point(geometry.frame().flat(), {defect.location}),
                     .attributes = {.font_weight = "bold", .fill = "#b3362b", .horizontal_alignment = "beside"}});
  }
  return notes;
}

}  // namespace spatial
