#include "maps/canvas.h"

#include "geometry/builder.h"
#include "io/xml_writer.h"
#include "kernel/sphere.h"

namespace spatial::maps {
namespace {

constexpr std::string_view background = "#f7f9fa";

// In pixels. Finer steps do not show.
constexpr double least_step = 0.4;

// Adding 0 turns -0 into 0.
double tenths(double pixels) { return std::round(pixels * 10) / 10 + 0.0; }
XY tenths(XY p) { return {tenths(p.x), tenths(p.y)}; }

std::string attribute(std::string_view name, const auto& value) {
  return concat(' ', name, "=\"", io::escape_xml(concat(value)), '"');
}

std::string default_paint(int dimension, std::string_view area_fill) {
  if (dimension == 0) return R"( fill="#b5523b" stroke="#ffffff")";
  if (dimension == 1) return R"( fill="none" stroke="#3d7199" stroke-width="1.6")";
  return attribute("fill", area_fill) + R"( fill-opacity="0.8" stroke="#6f808c" stroke-width="0.7")";
}

}  // namespace

void Canvas::draw_shape(const Geometry& geometry, int dimension, std::string_view area_fill, std::string_view style,
                        std::string_view tooltip) {
  write("<g", default_paint(dimension, area_fill), style.empty() ? "" : attribute("style", style), '>');
  write_tooltip(tooltip);
  for (const Part atom : geometry.atoms()) {
    poll_interrupt();
    if (atom.is_empty() || dimension_of(atom.type()) != dimension) continue;
    if (dimension == 0) {
      write_circle(atom.xy().front(), dot_radius);
    } else {
      write_path(atom);
    }
  }
  write("</g>\n");
}

void Canvas::draw_leader(const Geometry& line) {
  write(R"(<g fill="none" stroke="#55616b" stroke-width="0.8">)");
  write_path(line.root());
  write("</g>\n");
}

void Canvas::draw_ring(XY centre, std::string_view colour, std::string_view tooltip) {
  write(R"(<g fill="#ffffff" fill-opacity="0.3" stroke-width="1.6")", attribute("stroke", colour), '>');
  write_tooltip(tooltip);
  write_circle(centre, ring_radius);
  write("</g>\n");
}

void Canvas::draw_text(const PlacedText& placed) {
  if (placed.leader) draw_leader(make_atom({}, Type::line_string, std::array{placed.leader->a, placed.leader->b}));
  const Font plain;
  write("<g", attribute("fill", plain.fill), attribute("stroke", plain.halo),
        attribute("stroke-width", plain.halo_width), R"( stroke-opacity="0.75">)");
  // On a curve all halos go first, or each would cut into the letter before it.
  if (placed.is_curved) {
    for (const TextChunk& chunk : placed.chunks) write_chunk(chunk, R"( fill-opacity="0" aria-hidden="true")");
  }
  for (const TextChunk& chunk : placed.chunks) write_chunk(chunk, placed.is_curved ? R"( stroke-opacity="0")" : "");
  write("</g>\n");
}

std::string Canvas::finish(const Box& view) const {
  const XY corner{std::floor(view.low.x), std::floor(view.low.y)};
  const XY size{std::ceil(view.high.x) - corner.x, std::ceil(view.high.y) - corner.y};
  const std::string sides = attribute("width", size.x) + attribute("height", size.y);
  const Font plain;
  return concat(R"(<svg xmlns="http://www.w3.org/2000/svg")", sides, attribute("viewBox", concat(corner, ' ', size)),
                attribute("font-family", plain.family), attribute("font-size", plain.size),
                R"( fill-rule="evenodd" stroke-linejoin="round" stroke-linecap="round">)", "\n<rect",
                attribute("x", corner.x), attribute("y", corner.y), sides, attribute("fill", background), "/>\n", body_,
                "</svg>");
}

void Canvas::write_path(const Part& atom) {
  const bool is_area = dimension_of(atom.type()) == 2;
  write("<path d=\"");
  for (const Path path : atom.paths()) {
    XY pen = path.xy().front();
    write('M', tenths(pen));
    for (const XY p : path.xy().first(path.size() - 1)) {
      poll_interrupt();
      if (magnitude(p - pen) < least_step) continue;
      write(' ', tenths(p));
      pen = p;
    }
    write(is_area ? "Z" : concat(' ', tenths(path.xy().back())));
  }
  write("\"/>");
}

void Canvas::write_circle(XY centre, double radius) {
  write("<circle cx=\"", tenths(centre.x), "\" cy=\"", tenths(centre.y), "\" r=\"", radius, "\"/>");
}

void Canvas::write_tooltip(std::string_view tooltip) {
  if (!tooltip.empty()) write("<title>", io::escape_xml(tooltip), "</title>");
}

void Canvas::write_chunk(const TextChunk& chunk, std::string_view overrides) {
  poll_interrupt();
  const XY origin = tenths(chunk.origin);
  const double angle = tenths(std::atan2(chunk.direction.y, chunk.direction.x) / radians_per_degree);
  write("<text", attribute("x", origin.x), attribute("y", origin.y), R"( paint-order="stroke")", overrides);
  if (angle != 0) write(" transform=\"rotate(", angle, ' ', origin, ")\"");
  if (chunk.anchor != HAlign::start) write(attribute("text-anchor", chunk.anchor == HAlign::end ? "end" : "middle"));
  if (chunk.runs.size() > 1) write(R"( xml:space="preserve")");
  const TextRun& first = chunk.runs.front();
  write_font(first.font, {});
  write('>', io::escape_xml(first.text));
  for (const TextRun& run : std::span(chunk.runs).subspan(1)) {
    write("<tspan");
    write_font(run.font, first.font);
    write('>', io::escape_xml(run.text), "</tspan>");
  }
  write("</text>");
}

void Canvas::write_font(const Font& font, const Font& inherited) {
  const auto write_change = [&](std::string_view name, auto Font::* member) {
    if (font.*member != inherited.*member) write(attribute(name, font.*member));
  };
  write_change("font-family", &Font::family);
  write_change("font-size", &Font::size);
  write_change("font-weight", &Font::weight);
  write_change("font-style", &Font::style);
  write_change("fill", &Font::fill);
  write_change("stroke", &Font::halo);
  write_change("stroke-width", &Font::halo_width);
}

}  // namespace spatial::maps
