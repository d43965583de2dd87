#include "io/xml_writer.h"

#include "io/scanner.h"

namespace spatial::io {
namespace {

bool is_xml_name(std::string_view name) {
  const auto may_start = [](char c) { return is_letter(c) || c == '_' || static_cast<unsigned char>(c) > 0x7F; };
  const auto may_follow = [&](char c) { return may_start(c) || is_digit(c) || c == '-' || c == '.'; };
  return may_start(name.front()) && std::all_of(name.begin(), name.end(), may_follow);
}

}  // namespace

std::string escape_xml(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    poll_interrupt();
    switch (c) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      default:
        if (static_cast<unsigned char>(c) >= ' ' || c == '\t' || c == '\n' || c == '\r') escaped += c;
    }
    if (escaped.ends_with("\uFFFE") || escaped.ends_with("\uFFFF")) escaped.resize(escaped.size() - 3);
  }
  return escaped;
}

XmlWriter::XmlWriter(const Given& geometry, Decimals decimals, std::string_view prefix)
    : TextWriter(geometry, decimals), has_z_(geometry.has_z()) {
  if (prefix.empty()) return;
  if (!is_xml_name(prefix)) refuse("the namespace prefix ", excerpt(prefix), " is not an XML name");
  prefix_ = concat(prefix, ':');
}

void XmlWriter::add_attribute(std::string_view name, std::string_view value) {
  attributes_ += concat(' ', name, "=\"", escape_xml(value), '"');
}

void XmlWriter::start_tag(std::string_view name, std::string_view ending) {
  poll_interrupt();
  write('<', prefix_, name, attributes_, ending);
  attributes_.clear();
}

void XmlWriter::position(const Vertex& vertex, char separator) {
  ordinate(vertex.xy.x);
  write(separator);
  ordinate(vertex.xy.y);
  if (!has_z_) return;
  write(separator);
  ordinate(vertex.z);
}

// XML Schema has its own word for infinity.
void XmlWriter::ordinate(double number) {
  if (std::isinf(number)) {
    write(number > 0 ? "INF" : "-INF");
  } else {
    write(number);
  }
}

void XmlWriter::gml2_atom(const Part& atom) {
  const auto write_path = [&](const Path& path) { coordinates(path.vertices()); };
  if (dimension_of(atom.type()) == 2) {
    polygon(atom, "Polygon", "outerBoundaryIs", "innerBoundaryIs", write_path);
  } else {
    element(type_name(atom.type()), [&] { write_path(atom.paths()[0]); });
  }
}

}  // namespace spatial::io
