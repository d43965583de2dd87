#include "overlay/members.h"

namespace spatial {

Value paths_as_lines(const Geometry& geometry) {
  Builder builder(geometry.frame());
  builder.begin(Type::multi_line_string);
  for (const Path path : geometry.paths()) {
    if (path.size() > 1) builder.add_atom(Type::line_string, path);
  }
  builder.end();
  return builder.finish();
}

Value most_specific(Frame frame, std::span<const Value> parts, Type if_empty) {
  Vector<Part> atoms;
  for (const Value& part : parts) {
    for (const Part atom : part.atoms()) {
      if (!atom.is_empty()) atoms.push_back(atom);
    }
  }
  return atoms.empty() ? make_empty(frame, if_empty) : gather(frame, atoms, Wrapping::tightest_if_many);
}

}  // namespace spatial
