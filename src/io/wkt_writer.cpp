#include "io/io.h"
#include "io/text_writer.h"
#include "kernel/text.h"

namespace spatial {
namespace {

class WktWriter {
 public:
  enum class Dialect : std::uint8_t { iso, extended };

  WktWriter(const Given& geometry, Dialect dialect, Decimals decimals)
      : geometry_(geometry), is_extended_(dialect == Dialect::extended), out_(geometry, decimals) {}

  std::string write() {
    if (is_extended_ && geometry_.srid() != unknown_srid) out_.write(concat("SRID=", geometry_.srid(), ';'));
    write_named_part(geometry_.root());
    return out_.finish();
  }

 private:
  // EWKT leaves Z for the positions to show, so it needs the standard's tag only if there are none.
  std::string_view tag() const {
    if (!geometry_.has_z()) return !geometry_.has_m() ? "" : (is_extended_ ? "M" : " M ");
    if (is_extended_ && !geometry_.is_empty()) return "";
    return geometry_.has_m() ? " ZM " : " Z ";
  }

  static bool has_no_list(const Part& part) { return part.is_empty() && part.member_count() == 0; }

  void write_named_part(const Part& part) {
    for (const char letter : type_name(part.type())) out_.write(to_upper(letter));
    out_.write(tag());
    if (has_no_list(part) && !tag().ends_with(' ')) out_.write(' ');
    write_part(part);
  }

  void write_part(const Part& part) {
    if (has_no_list(part)) {
      out_.write("EMPTY");
    } else if (is_atom(part.type()) && dimension_of(part.type()) < 2) {
      write_path(part.paths()[0]);
    } else if (is_atom(part.type())) {
      write_list(part.paths(), [&](const Path& ring) { write_path(ring); });
    } else {
      write_list(part.members(), [&](const Part& member) { write_member(part.type(), member); });
    }
  }

  void write_member(Type container, const Part& member) {
    if (member.type() != usual_member(container)) {
      write_named_part(member);
    } else if (is_extended_ && container == Type::multi_point && !member.is_empty()) {
      write_position(member.paths()[0].vertex(0));
    } else {
      write_part(member);
    }
  }

  void write_path(const Path& path) {
    write_list(path.vertices(), [&](const Vertex& vertex) { write_position(vertex); });
  }

  void write_position(const Vertex& vertex) {
    out_.write(vertex.xy.x, ' ', vertex.xy.y);
    if (geometry_.has_z()) out_.write(' ', vertex.z);
    if (geometry_.has_m()) out_.write(' ', vertex.m);
  }

  void write_list(const auto& items, const auto& write_item) {
    out_.write('(');
    out_.join(items, ',', write_item);
    out_.write(')');
  }

  const Given& geometry_;
  bool is_extended_;
  io::TextWriter out_;
};

}  // namespace

std::string write_wkt(const Given& geometry, Decimals decimals) {
  return WktWriter(geometry, WktWriter::Dialect::iso, decimals).write();
}

std::string write_ewkt(const Given& geometry, Decimals decimals) {
  return WktWriter(geometry, WktWriter::Dialect::extended, decimals).write();
}

}  // namespace spatial
