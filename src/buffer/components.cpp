#include "buffer/components.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "buffer/convex.h"
#include "buffer/thinness.h"
#include "geometry/oriented_index.h"
#include "kernel/box_index.h"
#include "kernel/disjoint_sets.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "structure/structure.h"
#include "validity/validity.h"

namespace spatial {
namespace {

// Simplified concavities exceed the distance by under 0.8%.
constexpr double overshoot = 1.01;

bool is_clear_of(const SegmentIndex& index, const Box& box) {
  return index.search(box, [](const PathSegment& /*segment*/) { return Flow::stop; }) == Flow::proceed;
}

// Whether the pieces on the inner side of a ring are sure to cover all that it encloses. Within a convex ring, the
// nearest point of it is never a vertex, so the joins do not matter.
bool vanishes(std::span<const XY> ring, const Reach& reach) {
  poll_interrupt();
  const Box box = Box::of(ring);
  if (!takes_buffer_shortcuts || !OrientedIndex::accepts(box.expanded(reach.most))) return false;
  const auto fits = [&, slack = rounding_slack(box, reach.width)](double thickness) {
    const double depth = thickness / 2 + slack;
    return depth < reach.least || (depth < reach.width && convex_orientation(ring) != 0);
  };
  return fits(std::min(box.width(), box.height())) || fits(turned_box(longest_direction(ring), ring).height());
}

// Whether a polygon's holes are convex, and have boxes that lie apart within a simple shell. It is then valid, and the
// nesting of its rings need not be worked out.
bool has_plain_holes(const Geometry& polygon) {
  Vector<Box> boxes;
  for (Index n = 1; n < polygon.path_count(); ++n) {
    if (convex_orientation(polygon.path(n).xy()) == 0) return false;
    boxes.push_back(Box::of(polygon.path(n).xy()));
  }
  if (BoxIndex(boxes).for_each_pair([](Index /*i*/, Index /*j*/) { return Flow::stop; }) == Flow::stop) return false;
  const Value shell = make_atom({}, Type::polygon, polygon.path(0).xy());
  const SegmentIndex index(shell);
  // Holes that follow each other are mostly near, and then one box settles them all.
  const auto are_inside = [&](const auto& self, std::span<const Box> some) -> bool {
    poll_interrupt();
    Box all;
    for (const Box& box : some) all.add(box);
    if (is_clear_of(index, all)) return locate(shell, all.low) == Location::interior;
    return some.size() > 1 && self(self, some.first(some.size() / 2)) && self(self, some.subspan(some.size() / 2));
  };
  return is_valid(shell) && are_inside(are_inside, boxes);
}

bool is_valid_area(const Geometry& geometry) {
  // With fewer, the general check costs no more.
  constexpr Index many_rings = 8;
  if (geometry.type() != Type::polygon && geometry.type() != Type::multi_polygon) return false;
  if (takes_buffer_shortcuts && geometry.atom_count() == 1) {
    if (geometry.path_count() == 1 && convex_orientation(geometry.xy()) != 0) return true;
    if (geometry.path_count() >= many_rings && has_plain_holes(geometry)) return true;
  }
  return is_valid(geometry);
}

// Merges the paths that come within `gap` of each other. Gives up, and returns false, where segments are so short or so
// dense that each has many neighbours.
bool link_near_paths(const Vector<PathSegment>& segments, double gap, DisjointSets& sets) {
  double length = 0;
  for (const PathSegment& segment : segments) length += magnitude(segment.b - segment.a);
  if (length < gap * static_cast<double>(segments.size())) return false;
  // Paths that lie apart have two or three. With more than this, they will mostly form one group anyway.
  constexpr std::size_t neighbours_per_segment = 8;
  std::size_t room = segments.size() * neighbours_per_segment;
  const OrientedIndex index(segments);
  // The join pairs only segments that differ, and the copies of one may have no other neighbour.
  index.for_each_segment([&](OrientedIndex::Copies copies) {
    for (const PathSegment& copy : copies) sets.merge(copy.path, copies.front().path);
    return Flow::proceed;
  });
  return index.self_join(gap, [&](OrientedIndex::Copies these, OrientedIndex::Copies those) {
    sets.merge(these.front().path, those.front().path);
    room -= std::min(room, these.size() + those.size() - 1);
    return stop_if(room == 0);
  }) == Flow::proceed;
}

}  // namespace

Reach::Reach(double distance, const BufferStyle& style) : width(std::abs(distance)) {
  const double half_step = std::numbers::pi / 4 / std::max(style.quarter_segments, 1);
  least = style.join == Join::round ? width * std::cos(half_step) : 0;
  const double join = style.join == Join::mitre ? norm({1, style.mitre_limit}) : 1;
  most = width * overshoot * std::max(join, style.cap == Cap::square ? std::numbers::sqrt2 : 1);
}

Components::Components(const Geometry& geometry) {
  add_points_and_lines(geometry);
  if (!geometry.has_areas()) return;
  if (is_valid_area(geometry)) {
    add_polygons(geometry);
    return;
  }
  const Value resolved = resolve(atoms_of_dimension(geometry, 2));
  add_points_and_lines(resolved);
  add_polygons(resolved);
}

void Components::add_points_and_lines(const Geometry& geometry) {
  if (!geometry.has_points() && !geometry.has_lines()) return;
  for (const Part atom : geometry.atoms()) {
    poll_interrupt();
    if (atom.is_empty() || dimension_of(atom.type()) == 2) continue;
    Chain chain = without_repeats(atom.xy());
    if (chain.size() == 1) {
      points.push_back(chain.front());
    } else {
      lines.push_back(std::move(chain));
    }
  }
}

void Components::add_polygons(const Geometry& geometry) {
  for (const Part atom : geometry.atoms()) {
    if (atom.type() != Type::polygon || atom.is_empty()) continue;
    Rings& rings = polygons.emplace_back();
    rings.reserve(atom.paths().size());
    for (const Path path : atom.paths()) {
      poll_interrupt();
      Chain& ring = rings.emplace_back(without_repeats(path.xy()));
      if ((ring_orientation(ring) > 0) != (rings.size() == 1)) std::reverse(ring.begin(), ring.end());
    }
  }
}

Value Components::area(std::int32_t srid) const {
  Builder builder({srid});
  builder.begin(Type::multi_polygon);
  for (const Rings& rings : polygons) {
    builder.begin(Type::polygon);
    for (const Chain& ring : rings) {
      builder.add(ring);
      builder.end_path();
    }
    builder.end();
  }
  builder.end();
  return builder.finish();
}

bool Components::erodes_away(const Reach& reach) const {
  return std::ranges::all_of(polygons, [&](const Rings& rings) { return vanishes(rings.front(), reach); });
}

bool Components::drop_vanishing(const Reach& reach, bool grows) {
  if (grows && std::ranges::all_of(polygons, [](const Rings& rings) { return rings.size() == 1; })) return false;
  Vector<Chain*> vanishing;
  Vector<const Chain*> lasting;
  for (Rings& rings : polygons) {
    if (!grows && vanishes(rings.front(), reach)) {
      vanishing.push_back(&rings.front());
      continue;
    }
    for (Chain& ring : rings) {
      if (grows && &ring != &rings.front() && vanishes(ring, reach)) {
        vanishing.push_back(&ring);
      } else {
        lasting.push_back(&ring);
      }
    }
  }
  if (vanishing.empty()) return false;

  Builder builder({});
  builder.begin(Type::multi_line_string);
  for (const Chain* ring : lasting) builder.add_atom(Type::line_string, *ring);
  builder.end();
  const Value outline = builder.finish();
  const SegmentIndex index(outline);
  for (Chain* ring : vanishing) {
    poll_interrupt();
    const Box box = Box::of(*ring);
    const Box around = box.expanded(reach.most - reach.least + rounding_slack(box, reach.width));
    if (is_clear_of(index, around)) ring->clear();
  }
  std::size_t dropped = std::erase_if(polygons, [](const Rings& rings) { return rings.front().empty(); });
  for (Rings& rings : polygons) dropped += std::erase_if(rings, [](const Chain& ring) { return ring.empty(); });
  return dropped > 0;
}

Vector<Components> Components::into_groups(const Reach& reach) && {
  // The union takes fewer in one pass.
  constexpr Index fewest_to_group = 12;
  const auto count = static_cast<Index>(lines.size() + polygons.size());
  // A line or point may lie within a polygon, far from its rings.
  const bool is_of_one_kind = points.empty() && (lines.empty() || polygons.empty());

  Vector<PathSegment> segments;
  Vector<Index> first_paths{0};  // Of each line or polygon, and one past the last.
  Box box;
  for (Index n = 0; n < count && count >= fewest_to_group && is_of_one_kind && takes_buffer_shortcuts; ++n) {
    Index number = first_paths.back();
    for (const Chain& path : lines.empty() ? std::span(polygons[n]) : std::span(&lines[n], 1)) {
      poll_interrupt();
      box.add(Box::of(path));
      for (std::size_t k = 1; k < path.size(); ++k)
        segments.push_back({{path[k - 1], path[k]}, number, static_cast<Index>(segments.size())});
      ++number;
    }
    first_paths.push_back(number);
  }

  Vector<Components> groups;
  DisjointSets sets(first_paths.back());
  if (segments.empty() || !OrientedIndex::accepts(box.expanded(reach.most)) ||
      !link_near_paths(segments, 2 * (reach.most + rounding_slack(box, reach.width)), sets)) {
    groups.push_back(std::move(*this));
    return groups;
  }
  Vector<Index> near_paths;
  for (Index path = 0; path < first_paths.back(); ++path) {
    if (sets.find(path) != path) near_paths.push_back(path);
  }
  for (Index n = 0; n < count; ++n) {
    for (Index path = first_paths[n] + 1; path < first_paths[n + 1]; ++path) sets.merge(path, first_paths[n]);
  }

  Vector<Index> group_of(first_paths.back(), no_index);
  for (Index n = 0; n < count; ++n) {
    poll_interrupt();
    Index& group = group_of[sets.find(first_paths[n])];
    if (group == no_index) {
      group = static_cast<Index>(groups.size());
      groups.emplace_back().rings_lie_apart = true;
    }
    if (lines.empty()) {
      groups[group].polygons.push_back(std::move(polygons[n]));
    } else {
      groups[group].lines.push_back(std::move(lines[n]));
    }
  }
  for (const Index path : near_paths) groups[group_of[sets.find(path)]].rings_lie_apart = false;
  return groups;
}

}  // namespace spatial
