// Finds room for text on the page. First come, first served: what is placed never moves.
#pragma once

#include "maps/typeset.h"

namespace spatial::maps {

class Placement {
 public:
  // Text may spill a little over the edge of `page`.
  explicit Placement(const Box& page);

  void reserve(const Box& box);
  // Takes the room even if something else has it.
  void force(Setting setting);

  // Each places the text clear of all before it, or leaves it out. Geometries are in pixels.
  void place_beside(std::span<const Phrase> phrases, XY point, double mark_radius);
  void place_along(std::span<const Phrase> phrases, const Geometry& line);
  // Fails also if the text would hide the polygon.
  bool place_within(std::span<const Phrase> phrases, const Geometry& polygon);
  // A little way off, with a leader line to the point.
  void place_as_callout(std::span<const Phrase> phrases, XY point);

  std::span<const Setting> settings() const { return settings_; }

 private:
  // Calls visit(cell) for the cells that `box` touches, until it returns false.
  bool all_cells(const Box& box, const auto& visit) const;
  bool is_free(const Box& box) const;
  bool try_place(Setting setting);
  Vector<XY> roomiest_spots(const Geometry& polygon) const;

  Box limits_;
  std::size_t columns_;
  Vector<std::uint8_t> taken_;  // One cell a pixel.
  Vector<Setting> settings_;
};

}  // namespace spatial::maps
