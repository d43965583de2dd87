// DBSCAN (Ester and others, 1996) in three passes: find the cores, link them, and attach the rest.
//
// Looking at every pair of neighbours would be quadratic where they are dense. So counting stops at the number needed,
// and cores that follow each other on a Hilbert curve are first bunched with a leader that they are near: only bunches
// are then tested against each other. Items are stored along that curve, so that neighbours are near in memory too.
#include <algorithm>
#include <utility>

#include "cluster/cluster.h"
#include "cluster/linkage.h"
#include "distance/distance.h"
#include "geometry/gather.h"
#include "geometry/tangle.h"
#include "kernel/box_index.h"
#include "kernel/disjoint_sets.h"
#include "kernel/hilbert.h"

namespace spatial {
namespace {

class DensityClustering {
 public:
  DensityClustering(std::span<const Geometry> geometries, double radius)
      : geometries_(geometries), radius_(radius), groups_(geometries.size()) {
    Vector<Index> rows;
    Vector<Box> boxes;
    Vector<XY> centres;
    rows.reserve(geometries.size());
    boxes.reserve(geometries.size());
    centres.reserve(geometries.size());
    for (Index row = 0; row < geometries.size(); ++row) {
      poll_interrupt();
      require_finite(geometries[row]);
      if (geometries[row].is_empty()) continue;
      rows.push_back(row);
      centres.push_back(boxes.emplace_back(exact_box(geometries[row])).centre());
      bounds_.add(boxes.back());
      vertex_count_ += geometries[row].vertex_count();
    }
    rows_ = hilbert_order(centres);
    boxes_.reserve(rows.size());
    for (Index& row : rows_) {
      boxes_.push_back(boxes[row]);
      row = rows[row];
    }
  }

  Clustering run(std::int32_t least_neighbours) {
    Vector<Index> cores;
    Vector<Index> borders;  // No cores, but with some neighbour.
    Vector<bool> is_core(rows_.size());
    cores.reserve(rows_.size());
    const BoxIndex index(least_neighbours > 1 ? boxes_ : std::span<const Box>{});
    for (Index item = 0; item < rows_.size() && std::cmp_less_equal(least_neighbours, rows_.size()); ++item) {
      const std::int32_t found = least_neighbours > 1 ? count_neighbours(index, item, least_neighbours) : 1;
      is_core[item] = found >= least_neighbours;
      if (is_core[item] || found > 1) (is_core[item] ? cores : borders).push_back(item);
    }
    Clustering labels(geometries_.size(), no_index);
    if (cores.empty()) return labels;
    link_cores(cores);

    for (const Index core : cores) labels[rows_[core]] = groups_.find(core);
    for (const Index item : borders) {
      Index first_row = no_index;
      index.search(boxes_[item].reach(radius_), [&](Index other) {
        if (is_core[other] && rows_[other] < first_row && are_near(item, other)) first_row = rows_[other];
      });
      if (first_row != no_index) labels[rows_[item]] = labels[first_row];
    }
    renumber(labels);
    return labels;
  }

 private:
  struct Bunch {
    std::span<const Index> members;
    std::optional<Value> merged;  // Made on demand, for its tree.
  };

  // Past this many, it is quicker to merge each bunch into one value and compare those.
  static constexpr std::size_t most_pairs_to_try = 256;
  // Past this size, trees spare a test of two geometries most of their vertices.
  static constexpr Index most_vertices_tested = 200;

  const Geometry& geometry(Index item) const { return geometries_[rows_[item]]; }
  bool is_point(Index item) const { return boxes_[item].low == boxes_[item].high; }

  bool are_near(Index item, Index other) const {
    poll_interrupt();
    if (is_point(item) && is_point(other)) return are_within_distance(boxes_[item].low, boxes_[other].low, radius_);
    return is_within_distance(geometry(item), geometry(other), radius_);
  }

  // Counts the item itself, and stops at `wanted`. Where points are dense, those next on the curve are enough.
  std::int32_t count_neighbours(const BoxIndex& index, Index item, std::int32_t wanted) const {
    const auto is_near_point = [&](Index other) { return is_point(other) && are_near(item, other); };
    std::int32_t found = 1;
    if (is_point(item)) {
      for (Index other = item; found < wanted && other > 0 && is_near_point(other - 1); --other) ++found;
      for (Index other = item + 1; found < wanted && other < rows_.size() && is_near_point(other); ++other) ++found;
      if (found == wanted) return found;
    }
    found = 0;
    index.search(boxes_[item].reach(radius_),
                 [&](Index other) { return stop_if((other == item || are_near(item, other)) && ++found == wanted); });
    return found;
  }

  void link_cores(std::span<const Index> all_cores) {
    std::span<const Index> cores = all_cores;
    Vector<Bunch> bunches;
    Vector<Box> reaches;
    while (!cores.empty()) {
      Box box = boxes_[cores[0]];
      std::size_t size = 1;
      for (; size < cores.size() && are_near(cores[0], cores[size]); ++size) {
        groups_.merge(cores[0], cores[size]);
        box.add(boxes_[cores[size]]);
      }
      bunches.push_back({cores.first(size), std::nullopt});
      reaches.push_back(box.reach(radius_ / 2));
      cores = cores.subspan(size);
    }
    TangleGauge gauge(vertex_count_, bounds_);
    BoxIndex(reaches).for_each_pair([&](Index first, Index second) {
      const Index leader = bunches[first].members[0];
      const Index other_leader = bunches[second].members[0];
      if (groups_.find(leader) == groups_.find(other_leader)) return Flow::proceed;
      if (are_near(bunches[first], bunches[second])) {
        groups_.merge(leader, other_leader);
        return Flow::proceed;
      }
      // Boxes fit points, and a test of any other two costs about as much as their vertices.
      if (is_point(leader) && is_point(other_leader)) return Flow::proceed;
      const Index vertices = geometry(leader).vertex_count() + geometry(other_leader).vertex_count();
      return gauge.waste(TangleGauge::run_cost + std::min(vertices, most_vertices_tested));
    });
    if (gauge.is_tangled()) link_tangled(all_cores);
  }

  void link_tangled(std::span<const Index> cores) {
    Vector<Geometry> shapes;
    for (const Index core : cores) shapes.push_back(geometry(core));
    link_by_segments(shapes, radius_, [&](Index i, Index j) {
      poll_interrupt();
      groups_.merge(cores[i], cores[j]);
    });
  }

  bool are_near(Bunch& a, Bunch& b) const {
    if (a.members.size() * b.members.size() > most_pairs_to_try) {
      return are_near(a.members[0], b.members[0]) || is_within_distance(merged(a), merged(b), radius_);
    }
    return std::any_of(a.members.begin(), a.members.end(), [&](Index item) {
      return std::any_of(b.members.begin(), b.members.end(), [&](Index other) { return are_near(item, other); });
    });
  }

  const Geometry& merged(Bunch& bunch) const {
    if (bunch.members.size() == 1) return geometry(bunch.members[0]);
    if (bunch.merged) return *bunch.merged;
    Builder builder({});
    builder.begin(Type::collection);
    for (const Index item : bunch.members) {
      poll_interrupt();
      for (const Part atom : geometry(item).atoms()) builder.add_part(atom);
    }
    builder.end();
    return bunch.merged.emplace(builder.finish());
  }

  std::span<const Geometry> geometries_;
  double radius_;
  Vector<Index> rows_;  // By item. Empty geometries are left out.
  Vector<Box> boxes_;
  Box bounds_;
  std::size_t vertex_count_ = 0;
  DisjointSets groups_;
};

// So few geometries are compared sooner than they are indexed.
constexpr std::size_t most_linked_by_pairs = 4;

Clustering link_all_pairs(std::span<const Geometry> geometries, double radius) {
  require_not_negative(radius, "the distance");
  Clustering labels(geometries.size());
  for (Index n = 0; n < geometries.size(); ++n) {
    require_finite(geometries[n]);
    labels[n] = n;
    for (Index earlier = 0; earlier < n; ++earlier) {
      if (labels[earlier] == labels[n] || !is_within_distance(geometries[earlier], geometries[n], radius)) continue;
      std::ranges::replace(std::span(labels).first(n + 1), Index{labels[n]}, Index{labels[earlier]});
    }
  }
  renumber(labels);
  return labels;
}

}  // namespace

void renumber(Clustering& labels) {
  Vector<Index> numbers(labels.size(), no_index);
  Index count = 0;
  for (Index& label : labels) {
    if (label == no_index) continue;
    if (numbers[label] == no_index) numbers[label] = count++;
    label = numbers[label];
  }
}

Clustering cluster_by_density(std::span<const Geometry> geometries, double radius, std::int32_t least_neighbours) {
  require_not_negative(radius, "the distance");
  require_not_negative(least_neighbours, "the number of neighbours");
  return DensityClustering(geometries, radius).run(least_neighbours);
}

Clustering cluster_by_distance(std::span<const Geometry> geometries, double radius) {
  if (geometries.size() <= most_linked_by_pairs) return link_all_pairs(geometries, radius);
  Clustering clustering = cluster_by_density(geometries, radius, 1);
  auto unused = static_cast<Index>(geometries.size());
  for (Index& label : clustering) {
    if (label == no_index) label = --unused;
  }
  renumber(clustering);
  return clustering;
}

Vector<Value> cluster_within(std::span<const Geometry> geometries, double radius) {
  const Clustering clustering = cluster_by_distance(geometries, radius);
  Vector<Vector<Part>> groups;
  for (Index n = 0; n < geometries.size(); ++n) {
    if (clustering[n] == groups.size()) groups.emplace_back();
    groups[clustering[n]].push_back(geometries[n].root());
  }
  Vector<Value> collections;
  for (const Vector<Part>& members : groups) {
    collections.push_back(gather(members.front().whole().frame(), members, Wrapping::collection));
  }
  return collections;
}

}  // namespace spatial
