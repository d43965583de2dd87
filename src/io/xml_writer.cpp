#include "io/xml_writer.h"

#include <algorithm>

#include "io/scanner.h"

namespace spatial::io {
namespace {

using namespace std::string_view_literals;

bool is_xml_name(std::string_view name) {
  const auto may_start = [](char c) { return is_letter(c) || c == '_' || static_cast<unsigned char>(c) > 0x7F; };
  const auto may_follow = [&](char c) { return may_start(c) || is_digit(c) || c == '-' || c == '.'; };
  return may_start(name.front()) && std::all_of(name.begin(), name.end(), may_follow);
}

bool is_plain_ascii(std::string_view text) {
  return std::ranges::all_of(
      text, [](char c) { return c >= ' ' && c <= '~' && c != '&' && c != '<' && c != '>' && c != '"'; });
}

}  // namespace

std::string escape_xml(std::string_view text) {
  if (is_plain_ascii(text)) return std::string(text);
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
    : TextWriter(geometry, decimals), ordinate_count_(xyz_count(geometry)) {
  if (prefix.empty()) return;
  if (!is_xml_name(prefix)) refuse("the namespace prefix ", excerpt(prefix), " is not an XML name");
  prefix_.append(prefix).push_back(':');
}

void XmlWriter::add_attribute(std::string_view name, std::string_view value) {
  const std::string escaped = escape_xml(value);
  for (const std::string_view piece : {" "sv, name, "=\""sv, std::string_view(escaped), "\""sv})
    attributes_.append(piece);
}

void XmlWriter::start_tag(std::string_view name, std::string_view ending) {
  poll_interrupt();
  write('<', prefix_, name, std::string_view(attributes_.data(), attributes_.size()), ending);
  attributes_.resize(0);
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
