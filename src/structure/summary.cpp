#include "structure/summary.h"

#include <string_view>

#include "kernel/interrupt.h"
#include "kernel/memory.h"

namespace spatial {
namespace {

class StructureText {
 public:
  explicit StructureText(const Given& geometry) {
    text_.reserve(usual_length);
    add(geometry.root(), 0);
  }

  std::string text() const { return {text_.begin(), text_.end()}; }

 private:
  static constexpr std::size_t usual_length = 128;

  void write(std::string_view words) { text_.insert(text_.end(), words.begin(), words.end()); }

  void write_count(std::size_t count, std::string_view item) {
    write(concat(" with ", count, ' ', item, count != 1 ? "s" : "", count != 0 ? ":" : ""));
  }

  void write_flags(const Given& whole, bool is_root) {
    write("[");
    if (whole.has_z()) write("Z");
    if (whole.has_m()) write("M");
    if (is_root && needs_box(whole)) write("B");
    if (whole.is_geodetic()) write("G");
    if (whole.srid() != unknown_srid) write("S");
    write("]");
  }

  void add(const Part& part, std::size_t depth) {
    poll_interrupt();
    text_.insert(text_.end(), 2 * depth, ' ');
    write(type_name(part.type()));
    write_flags(part.whole(), depth == 0);
    if (part.type() == Type::polygon) {
      write_count(part.paths().size(), "ring");
      for (Index n = 0; n < part.paths().size(); ++n) {
        poll_interrupt();
        write(concat("\n   ring ", n, " has ", part.paths()[n].size(), " points"));
      }
    } else if (!is_atom(part.type())) {
      write_count(part.member_count(), "element");
      for (const Part member : part.members()) {
        write("\n");
        add(member, depth + 1);
      }
    } else if (part.type() != Type::point) {
      write(" with ");
      write(std::to_string(part.xy().size()));
      write(" points");
    }
  }

  Vector<char> text_;
};

}  // namespace

bool needs_box(const Given& geometry) {
  if (geometry.is_empty()) return false;
  const Type multi = multi_type(geometry.type());
  const bool is_segment = multi == Type::multi_line_string && geometry.vertex_count() <= 2;
  return geometry.atom_count() > 1 || !(multi == Type::multi_point || is_segment);
}

std::string describe_structure(const Given& geometry) { return StructureText(geometry).text(); }

}  // namespace spatial
