#include "curve/curve.h"
#include "geometry/builder.h"

namespace spatial::curve {
namespace {

// False, with the work unfinished, if the part holds anything but polygons.
bool add_rings(Builder& builder, const Part& part) {
  switch (part.type()) {
    case Type::polygon:
      for (const Path ring : part.paths()) builder.add_atom(Type::line_string, ring);
      return true;
    case Type::curve_polygon:
      for (const Part ring : part.members()) {
        if (!ring.is_empty()) builder.add_part(ring);
      }
      return true;
    case Type::multi_surface:
      for (const Part member : part.members()) {
        if (!add_rings(builder, member)) return false;
      }
      return true;
    default: return false;
  }
}

}  // namespace

std::optional<GivenValue> rings_of(const Given& given) {
  if (given.is_plain() || given.is_malformed()) return std::nullopt;
  require_finite(given);
  Builder builder(given.frame());
  builder.begin(Type::multi_curve);
  if (!add_rings(builder, given.root())) return std::nullopt;
  builder.end();
  return builder.finish_as_given();
}

}  // namespace spatial::curve
