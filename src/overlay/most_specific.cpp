#include "geometry/gather.h"
#include "overlay/overlay.h"

namespace spatial {

Value most_specific(Frame frame, std::span<const Value> parts, Type if_empty) {
  Vector<Part> atoms;
  bool has_pieces = false;  // These share edges, which the members of a multipolygon may not.
  for (const Value& part : parts) {
    has_pieces |= part.is_geodetic() && part.type() == Type::collection && part.has_areas();
    for (const Part atom : part.atoms()) {
      if (!atom.is_empty()) atoms.push_back(atom);
    }
  }
  if (atoms.empty()) return make_empty(frame, if_empty);
  return gather(frame, atoms, has_pieces ? Wrapping::collection : Wrapping::tightest_if_many);
}

}  // namespace spatial
