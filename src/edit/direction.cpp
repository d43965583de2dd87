#include <algorithm>

#include "curve/curve.h"
#include "edit/edit.h"
#include "geometry/loan.h"
#include "kernel/predicates.h"

namespace spatial {
namespace {

void add_reversed(Builder& builder, const Path& path) {
  for (Index n = path.size(); n > 0; --n) {
    poll_interrupt();
    builder.add(path.vertex(n - 1));
  }
}

void add_reversed(Builder& builder, const Part& part) {
  builder.begin(part.type());
  if (is_atom(part.type())) {
    for (const Path path : part.paths()) {
      add_reversed(builder, path);
      builder.end_path();
    }
  }
  const Index count = part.member_count();
  for (Index n = 0; n < count; ++n)
    add_reversed(builder, part.member(part.type() == Type::compound_curve ? count - 1 - n : n));
  builder.end();
}

int orientation_of(const Path& ring) {
  if (ring.is_closed()) return ring.size() < 4 ? 0 : ring_orientation(ring.xy());
  Vector<XY> closed(ring.xy().begin(), ring.xy().end());
  closed.push_back(closed.front());
  return closed.size() < 4 ? 0 : ring_orientation(closed);
}

int orientation_of(const Part& ring) { return curve::orientation(ring); }

// A ring is a Path of an atom, or a member of a CurvePolygon.
template <class Ring>
bool runs_against(const Part& area, const Ring& ring, Winding shells) {
  poll_interrupt();
  const bool is_shell = ring.xy().data() == area.xy().data();
  return orientation_of(ring) * static_cast<int>(shells) == (is_shell ? -1 : 1);
}

template <class Rings>
bool any_runs_against(const Part& area, const Rings& rings, Winding shells) {
  for (const auto ring : rings) {
    if (runs_against(area, ring, shells)) return true;
  }
  return false;
}

bool is_wound(const Part& part, Winding shells) {
  poll_interrupt();
  if (part.type() == Type::curve_polygon) return !any_runs_against(part, part.members(), shells);
  if (is_atom(part.type())) return dimension_of(part.type()) < 2 || !any_runs_against(part, part.paths(), shells);
  for (const Part member : part.members()) {
    if (!is_wound(member, shells)) return false;
  }
  return true;
}

void add_wound(Builder& builder, const Part& part, Winding shells) {
  builder.begin(part.type());
  if (is_atom(part.type())) {
    for (const Path path : part.paths()) {
      if (dimension_of(part.type()) == 2 && runs_against(part, path, shells)) {
        add_reversed(builder, path);
      } else {
        builder.add(path);
      }
      builder.end_path();
    }
  }
  for (const Part member : part.members()) {
    if (part.type() == Type::curve_polygon && runs_against(part, member, shells)) {
      add_reversed(builder, member);
    } else {
      add_wound(builder, member, shells);
    }
  }
  builder.end();
}

// Of a plain value, where no member changes its place. Takes the numbers of the paths.
template <class Numbers>
GivenValue reverse_paths(const Given& geometry, const Numbers& paths) {
  FixedBuilder builder(geometry, geometry.frame());
  if (paths.size() < geometry.path_count()) builder.set(0, Path(geometry, 0, geometry.vertex_count()));
  for (const Index n : paths) {
    poll_interrupt();
    const Path path = geometry.path(n);
    std::ranges::reverse_copy(path.xy(), builder.xy().begin() + path.begin_vertex());
    if (geometry.has_z()) std::ranges::reverse_copy(path.z(), builder.z().begin() + path.begin_vertex());
    if (geometry.has_m()) std::ranges::reverse_copy(path.m(), builder.m().begin() + path.begin_vertex());
  }
  return builder.finish(Tolerated::everything);
}

GivenValue wind_plain(const Given& geometry, Winding shells) {
  if (!geometry.has_areas()) return unchanged(geometry);
  SmallVector<Index, 8> against;
  for (const Part atom : geometry.atoms()) {
    if (dimension_of(atom.type()) < 2) continue;
    for (Index n = atom.begin_path(); n < atom.end_path(); ++n) {
      if (runs_against(atom, geometry.path(n), shells)) against.push_back(n);
    }
  }
  return against.empty() ? unchanged(geometry) : reverse_paths(geometry, against);
}

}  // namespace

GivenValue reverse(const Given& geometry) {
  if (geometry.is_plain() && geometry.dimension() < 1) return unchanged(geometry);
  if (geometry.is_plain())
    return reverse_paths(geometry, Sequence(0, geometry.path_count(), [](Index n) { return n; }));
  Builder builder(geometry.frame(), Tolerated::everything);
  builder.reserve(geometry.vertex_count());
  add_reversed(builder, geometry.root());
  return builder.finish_as_given();
}

GivenValue with_winding(const Given& geometry, Winding shells) {
  if (geometry.has_areas()) require_finite(geometry);
  if (geometry.is_plain()) return wind_plain(geometry, shells);
  Builder builder(geometry.frame(), Tolerated::everything);
  builder.reserve(geometry.vertex_count());
  add_wound(builder, geometry.root(), shells);
  return builder.finish_as_given();
}

bool has_winding(const Given& geometry, Winding shells) {
  if (!geometry.has_areas()) return true;
  require_finite(geometry);
  return is_wound(geometry.root(), shells);
}

}  // namespace spatial
