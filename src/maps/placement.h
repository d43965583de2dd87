// Greedy label placement: each text takes the first of its candidate positions that is free, and never moves again.
// A bitmap of the page records what is taken, so a test costs the same however many texts there are.
#pragma once

#include "maps/typeset.h"

namespace spatial::maps {

class Placement {
 public:
  // Text may hang over the edge of `page`.
  explicit Placement(const Box& page);

  void reserve(const Box& box);
  // Takes the room even if something else has it.
  void force(PlacedText placed);

  // Each places the text clear of all before it, or leaves it out. Geometries are in pixels.
  void place_beside(std::span<const TextRun> runs, XY point, double mark_radius);
  void place_along(std::span<const TextRun> runs, const Geometry& line);
  // Fails also if the text would hide the polygon.
  bool place_within(std::span<const TextRun> runs, const Geometry& polygon);
  // A little way off, with a leader line to the point.
  void place_as_callout(std::span<const TextRun> runs, XY point);

  std::span<const PlacedText> texts() const { return texts_; }

 private:
  // Calls visit(cell) for the cells that `box` touches, until it returns false.
  bool all_cells(const Box& box, const auto& visit) const;
  bool is_free(const Box& box) const;
  bool try_place(PlacedText placed);
  Vector<XY> candidate_centres(const Geometry& polygon) const;

  Box limits_;
  std::size_t columns_;
  Vector<std::uint8_t> taken_;  // One cell a pixel.
  Vector<PlacedText> texts_;
};

}  // namespace spatial::maps
