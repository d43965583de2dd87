// Two geometries are near if two of their segments are, or else if one has a whole path inside the other.
#include "cluster/linkage.h"

#include "geometry/builder.h"
#include "geometry/walker.h"
#include "kernel/hilbert.h"
#include "kernel/separation.h"

namespace spatial {
namespace {

bool are_near(Segment s, Segment t, double radius) {
  if (contact(s, t) != Contact::none) return true;
  return radius > 0 && std::min({rounded_distance(s.a, t), rounded_distance(s.b, t), rounded_distance(t.a, s),
                                 rounded_distance(t.b, s)}) <= radius;
}

}  // namespace

void link_by_segments(std::span<const Geometry> geometries, double radius,
                      const std::function<void(Index, Index)>& link) {
  Vector<Index> owners;  // By atom.
  Builder builder({});
  builder.begin(Type::collection);
  for (Index n = 0; n < geometries.size(); ++n) {
    for (const Part atom : geometries[n].atoms()) {
      poll_interrupt();
      builder.add_part(atom);
      owners.push_back(n);
    }
  }
  builder.end();
  const Value all = builder.finish();
  const auto owner_of = [&](Index path) { return owners[all.atom_of_path(path)]; };

  Walker walker{SegmentIndex(all)};
  walker.segments().for_each_segment([&](OrientedIndex::Copies copies) {
    for (const PathSegment& copy : copies.subspan(1)) link(owner_of(copies.front().path), owner_of(copy.path));
    return Flow::proceed;
  });
  // A distance a little over the radius may round to it.
  walker.segments().self_join(radius * (1 + 0x1p-50), [&](OrientedIndex::Copies these, OrientedIndex::Copies those) {
    const Index one = owner_of(these.front().path);
    const Index other = owner_of(those.front().path);
    if (one != other && are_near(these.front(), those.front(), radius)) link(one, other);
    return Flow::proceed;
  });

  Vector<XY> starts;
  for (const Path path : all.paths()) starts.push_back(path.xy().front());
  for (const Index path : hilbert_order(starts)) {
    for (const Index polygon : walker.polygons_around(starts[path])) link(owners[polygon], owner_of(path));
  }
}

}  // namespace spatial
