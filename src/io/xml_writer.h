// What GML and KML share: elements under one namespace prefix, and GML 2's atoms, which KML took over.
#pragma once

#include "io/text_writer.h"
#include "kernel/small_vector.h"

namespace spatial::io {

// Makes text safe as an element's content or in a quoted attribute. Characters that XML cannot hold go.
std::string escape_xml(std::string_view text);

class XmlWriter : public TextWriter {
 public:
  // Refuses a prefix that is not an XML name.
  XmlWriter(const Given& geometry, Decimals decimals, std::string_view prefix);

  std::string qualified(std::string_view name) const { return concat(prefix_, name); }

  // Goes on the next element.
  void add_attribute(std::string_view name, std::string_view value);

  void element(std::string_view name, const auto& write_content) {
    start_tag(name, ">");
    write_content();
    write("</", prefix_, name, '>');
  }
  void empty_element(std::string_view name) { start_tag(name, "/>"); }

  // An element `name` that holds a polygon's rings, each as write_ring(path) writes it.
  void polygon(const Part& atom, std::string_view name, std::string_view shell, std::string_view hole,
               const auto& write_ring) {
    element(name, [&] {
      for (Index n = 0; n < atom.paths().size(); ++n) {
        element(n == 0 ? shell : hole, [&] { element("LinearRing", [&] { write_ring(atom.paths()[n]); }); });
      }
    });
  }

  // XML Schema has its own word for infinity.
  void positions(const auto& vertices, char between_ordinates, bool y_first = false) {
    write_positions(static_cast<Index>(vertices.size()), {ordinate_count_, between_ordinates, " ", "INF"},
                    [&](Index n) { return y_first ? yxz_of(vertices[n]) : xyz_of(vertices[n]); });
  }
  void coordinates(const auto& vertices) {
    element("coordinates", [&] { positions(vertices, ','); });
  }

  // A Point, LineString or Polygon, for an atom that is not empty.
  void gml2_atom(const Part& atom);

 private:
  void start_tag(std::string_view name, std::string_view ending);

  std::string prefix_;  // With its colon.
  SmallVector<char, 128> attributes_;
  std::size_t ordinate_count_;
};

}  // namespace spatial::io
