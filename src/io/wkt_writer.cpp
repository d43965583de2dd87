#include <array>

#include "io/io.h"
#include "io/text_writer.h"
#include "kernel/text.h"

namespace spatial {
namespace {

std::string_view upper_case_name(Type type) {
  static const auto names = [] {
    std::array<std::string, all_types.size() + 1> table;
    for (const Type each : all_types) table.at(static_cast<std::size_t>(each)) = to_upper(type_name(each));
    return table;
  }();
  return names[static_cast<std::size_t>(type)];
}

class WktWriter {
 public:
  enum class Dialect : std::uint8_t { iso, extended };

  WktWriter(const Given& geometry, Dialect dialect, Decimals decimals)
      : geometry_(geometry), is_extended_(dialect == Dialect::extended), out_(geometry, decimals) {}

  std::string write() {
    if (is_extended_ && geometry_.srid() != unknown_srid)
      out_.write("SRID=", static_cast<double>(geometry_.srid()), ';');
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
    out_.write(upper_case_name(part.type()), tag());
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
      write_positions(member.paths()[0]);
    } else {
      write_part(member);
    }
  }

  void write_path(const Path& path) {
    out_.write('(');
    write_positions(path);
    out_.write(')');
  }

  void write_positions(const Path& path) {
    const auto count = static_cast<std::size_t>(geometry_.frame().ordinate_count());
    out_.write_positions(path.size(), {count, ' ', ","}, [&](Index n) {
      const Vertex vertex = path.vertex(n);
      return std::array{vertex.xy.x, vertex.xy.y, geometry_.has_z() ? vertex.z : vertex.m, vertex.m};
    });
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
