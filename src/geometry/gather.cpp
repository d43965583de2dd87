#include "geometry/gather.h"

#include <algorithm>

#include "geometry/summary.h"

namespace spatial {
namespace {

// Whether a Builder would take it as it is. It might drop a point of NaNs.
bool needs_no_check(Type container, const Part& part) {
  return is_atom(part.type()) && part.whole().is_plain() && part.whole().is_finite() &&
         can_hold(container, part.type());
}

// The members of these are checked against each other.
bool has_joints(Type container, std::size_t member_count) {
  return container == Type::curve_polygon || (container == Type::compound_curve && member_count > 1);
}

// Adds to the tables, and leaves the vertices where they are.
void add_atom(Draft& draft, SmallVector<Path, 4>& paths, const Part& atom) {
  for (const Path path : atom.paths()) {
    poll_interrupt();
    require_room_for(static_cast<double>(draft.path_starts.back()) + path.size());
    draft.path_starts.push_back(draft.path_starts.back() + path.size());
    paths.push_back(path);
  }
  if (is_mixed(draft.type)) {
    const auto dimensions = static_cast<std::uint8_t>(atom.is_empty() ? 0 : 1U << dimension_of(atom.type()));
    draft.members.push_back(
        {.type = atom.type(), .dimensions = dimensions, .first_atom = draft.atom_count(), .atom_count = 1});
    draft.atom_types.push_back(atom.type());
  }
  draft.atom_starts.push_back(draft.path_count());
}

GivenValue wrap_atoms(const Frame& frame, Type container, std::span<const Part> atoms) {
  Draft draft;
  draft.frame = frame;
  draft.type = container;
  draft.has_curved_type = is_curved(container);
  SmallVector<Path, 4> paths;
  for (const Part& atom : atoms) add_atom(draft, paths, atom);
  if (is_mixed(container)) {
    format::Member root{.type = container, .atom_count = draft.atom_count(), .member_count = draft.atom_count()};
    for (const format::Member& member : draft.members) root.dimensions |= member.dimensions;
    draft.members.push_back(root);
  }
  return encode(draft, paths);
}

}  // namespace

GivenValue wrap_parts(const Frame& frame, Type container, std::span<const Part> members) {
  const bool is_simple =
      !is_atom(container) && !frame.geodetic && !has_joints(container, members.size()) &&
      std::ranges::all_of(members, [&](const Part& part) { return needs_no_check(container, part); });
  if (is_simple) return wrap_atoms(frame, container, members);
  Builder builder(frame, Tolerated::everything);
  builder.begin(container);
  for (const Part& member : members) builder.add_part(member);
  builder.end();
  return builder.finish_as_given();
}

GivenValue gather_parts(const Frame& widest, std::span<const Part> parts, Wrapping wrapping) {
  const Frame frame = shared_frame(widest, parts);
  if (wrapping == Wrapping::tightest_if_many && parts.size() == 1) {
    Builder builder(frame, Tolerated::everything);
    builder.add_part(parts.front());
    return builder.finish_as_given();
  }
  const auto type_of = [](const Part& part) { return part.type(); };
  return wrap_parts(frame, wrapping == Wrapping::collection ? Type::collection : container_for(parts, type_of), parts);
}

}  // namespace spatial
