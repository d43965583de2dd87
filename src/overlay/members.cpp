#include "overlay/members.h"

namespace spatial {
namespace {

Frame narrowed(Frame frame, std::span<const Value> parts) {
  for (const Value& part : parts) {
    if (!part.is_empty()) frame = frame.with_ordinates(frame.has_z && part.has_z(), frame.has_m && part.has_m());
  }
  return frame;
}

}  // namespace

Value paths_as_lines(const Geometry& geometry) {
  Builder builder(geometry.frame());
  builder.begin(Type::multi_line_string);
  for (const Path path : geometry.paths()) {
    if (path.size() > 1) builder.add_atom(Type::line_string, path);
  }
  builder.end();
  return builder.finish();
}

Value collection_of(Frame frame, std::span<const Value> members) {
  Builder builder(narrowed(frame, members));
  builder.begin(Type::collection);
  for (const Value& member : members) builder.add_part(member.root());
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
  if (atoms.empty()) return make_empty(frame, if_empty);
  if (atoms.size() == 1) return extract(atoms[0], narrowed(frame, parts));
  const bool is_uniform =
      std::all_of(atoms.begin(), atoms.end(), [&](const Part& atom) { return atom.type() == atoms[0].type(); });
  Builder builder(narrowed(frame, parts));
  builder.begin(is_uniform ? multi_type(atoms[0].type()) : Type::collection);
  for (const Part& atom : atoms) builder.add_part(atom);
  builder.end();
  return builder.finish();
}

}  // namespace spatial
