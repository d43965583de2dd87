// Annotation text (SFA 6.2), and maps as SVG documents.
//
// Text is measured by a table of typical letter widths with room to spare, since the viewer picks the font. Whatever a
// user wrote is escaped, so it stays text, and a map never refers to anything outside itself.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "geometry/value.h"

namespace spatial {

// Sizes are in pixels, and colours and fonts as in CSS.
struct TextAttributes {
  std::optional<std::string> font_family{};
  std::optional<double> font_size{};
  std::optional<std::string> font_weight{};
  std::optional<std::string> font_style{};
  std::optional<std::string> fill{};
  std::optional<std::string> stroke{};  // A halo, drawn under the fill.
  std::optional<double> stroke_width{};
  // "start", "center" or "end". Or "beside": a ring on the point, and the text on whichever side of it is free.
  std::optional<std::string> horizontal_alignment{};
  std::optional<std::string> vertical_alignment{};  // "top", "center", "baseline" or "bottom".
  std::optional<double> rotation{};                 // About a point, in degrees counter-clockwise.
};

struct Annotation {
  std::optional<std::string> value{};
  std::optional<Value> location{};  // A point, or a line to follow.
  std::optional<Value> leader_line{};
  TextAttributes attributes{};
};

// Each element inherits what it leaves out from the one before. One with no location carries on that one's text.
using Label = Vector<Annotation>;

// A rectangle around the text and leader lines, where a pixel is `scale` units wide. Nothing if there are none.
std::optional<Value> label_envelope(const Label& label, double scale);

// One annotation at each defect that validity/validity.h finds.
Label validity_notes(const Geometry& geometry);

// Owns neither its geometry nor its style.
struct MapFeature {
  std::optional<Geometry> geometry;
  // Text with a location is drawn there. Text with none goes where it fits by the geometry, or else is only its
  // tooltip.
  Label label;
  std::string_view style;  // CSS declarations for the geometry.
};

// North up and fitted to the viewport or else the features, with areas under lines under points under text. The
// geometries are all planar or all geodetic. Takes O(n log n).
std::string draw_map(std::span<const MapFeature> features, const std::optional<Box>& viewport = {});

}  // namespace spatial
