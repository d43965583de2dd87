// Writes the elements of an SVG map. Coordinates are pixels, and all text from users is escaped here.
#pragma once

#include "maps/typeset.h"

namespace spatial::maps {

constexpr double dot_radius = 3;

class Canvas {
 public:
  // Draws the atoms of one dimension. `style` overrides their usual paint.
  void draw_shape(const Geometry& geometry, int dimension, std::string_view area_fill, std::string_view style,
                  std::string_view tooltip);
  void draw_leader(const Geometry& line);
  void draw_ring(XY centre, std::string_view colour, std::string_view tooltip);
  void draw_text(const PlacedText& placed);

  // The whole document, which shows `view`.
  std::string finish(const Box& view) const;

 private:
  void write_path(const Part& atom);
  void write_circle(XY centre, double radius);
  void write_tooltip(std::string_view tooltip);
  void write_chunk(const TextChunk& chunk, std::string_view overrides);
  void write_font(const Font& font, const Font& inherited);
  void write(const auto&... pieces) {
    body_ += concat(pieces...);
    if (body_.size() > format::max_size) fail(Fault::limit_exceeded, "the map would be larger than 1 GB");
  }

  std::string body_;
};

}  // namespace spatial::maps
