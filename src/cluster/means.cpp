// Farthest-first seeding, which finds clusters that lie well apart, and then Lloyd's rounds.
#include <utility>

#include "cluster/cluster.h"
#include "kernel/box_index.h"
#include "kernel/sort.h"
#include "measure/measure.h"

namespace spatial {
namespace {

constexpr int most_rounds = 50;

struct Observation {
  XYZ position;
  double weight = 1;
  Index row = 0;
};

std::optional<Observation> observation_of(const Geometry& geometry, Index row) {
  const std::optional<XY> centre = centroid(geometry);
  if (!centre) return std::nullopt;
  require_finite(geometry.z(), 'Z');
  Observation observation{{centre->x, centre->y, 0}, 1, row};
  for (const double z : geometry.z()) observation.position.z += z / geometry.vertex_count();
  if (geometry.type() == Type::point && geometry.has_m()) observation.weight = geometry.m().front();
  if (!(observation.weight > 0 && std::isfinite(observation.weight))) {
    refuse("the weight (M) of row ", row + 1, " must be a finite number above 0, not ", observation.weight);
  }
  return observation;
}

// The distance to a centre, and its number.
using Rival = std::pair<double, Index>;

class Means {
 public:
  explicit Means(std::span<const Observation> observations) {
    clusters_.emplace_back(observations.front().position);
    for (const Observation& observation : observations) clusters_.front().add(observation);
  }

  // Each new centre is the observation that is farthest from its own.
  void add_clusters(std::size_t count) {
    for (; count > 0; --count) {
      const auto is_smaller = [](const Cluster& a, const Cluster& b) { return a.radius < b.radius; };
      const Cluster& widest = *std::max_element(clusters_.begin(), clusters_.end(), is_smaller);
      if (widest.radius == 0) return;
      Cluster added(widest.farthest);
      for (Cluster& cluster : clusters_) {
        const XYZ gap = cluster.centre - added.centre;
        if (dot(gap, gap) > 4 * cluster.radius * cluster.radius) continue;
        for (const Observation& observation : cluster.take_members()) {
          (added.distance_to(observation) < cluster.distance_to(observation) ? added : cluster).add(observation);
        }
      }
      clusters_.push_back(std::move(added));
    }
  }

  void settle() {
    for (int round = 0; round < most_rounds; ++round) {
      for (Cluster& cluster : clusters_) cluster.recentre();
      if (!reassign()) return;
    }
  }

  std::size_t count_wider_than(double radius) const {
    const auto is_wider = [&](const Cluster& cluster) { return cluster.radius > radius; };
    return static_cast<std::size_t>(std::count_if(clusters_.begin(), clusters_.end(), is_wider));
  }

  void label(Clustering& labels) const {
    for (const Cluster& cluster : clusters_) {
      for (const Observation& observation : cluster.members) labels[observation.row] = cluster.members.front().row;
    }
  }

 private:
  struct Cluster {
    XYZ centre;
    Vector<Observation> members;
    double radius = 0;
    XYZ farthest;

    explicit Cluster(XYZ seed) : centre(seed) {}

    double distance_to(const Observation& observation) const { return norm(observation.position - centre); }

    void add(const Observation& observation) {
      poll_interrupt();
      members.push_back(observation);
      if (const double distance = distance_to(observation); distance > radius) {
        radius = distance;
        farthest = observation.position;
      }
    }

    Vector<Observation> take_members() {
      radius = 0;
      return std::exchange(members, {});
    }

    // Measured from a member, so that equal positions give that position.
    void recentre() {
      if (members.empty()) return;
      double heaviest = 0;
      for (const Observation& observation : members) heaviest = std::max(heaviest, observation.weight);
      XYZ moment;
      double weight = 0;
      for (const Observation& observation : members) {
        moment = moment + (observation.position - members.front().position) * (observation.weight / heaviest);
        weight += observation.weight / heaviest;
      }
      centre = members.front().position + moment * (1 / weight);
    }
  };

  // Gives each observation to its nearest centre, which is within twice its own's distance of that. Says whether any
  // moved.
  bool reassign() {
    Vector<Cuboid> centres;
    Vector<Vector<Observation>> before;
    for (Cluster& cluster : clusters_) {
      centres.push_back(Cuboid::of(cluster.centre));
      before.push_back(cluster.take_members());
    }
    const CuboidIndex index(centres);
    bool moved = false;
    for (Index home = 0; home < clusters_.size(); ++home) {
      const Vector<Rival> rivals = rivals_of(home, before[home], index);
      for (const Observation& observation : before[home]) {
        const Index nearest = nearest_centre(observation, home, rivals);
        clusters_[nearest].add(observation);
        moved |= nearest != home;
      }
    }
    return moved;
  }

  Vector<Rival> rivals_of(Index home, std::span<const Observation> members, const CuboidIndex& index) const {
    const Cluster& cluster = clusters_[home];
    double reach = 0;
    for (const Observation& observation : members) reach = std::max(reach, 2 * cluster.distance_to(observation));
    Vector<Rival> rivals;
    index.search_nearest(Cuboid::of(cluster.centre), reach, [&](Index other) {
      if (other != home) rivals.emplace_back(norm(clusters_[other].centre - cluster.centre), other);
    });
    sort(rivals);
    return rivals;
  }

  Index nearest_centre(const Observation& observation, Index home, std::span<const Rival> rivals) const {
    const double from_home = clusters_[home].distance_to(observation);
    Rival nearest{from_home, home};
    for (const auto& [separation, rival] : rivals) {
      if (separation >= from_home + nearest.first) break;
      if (const double distance = clusters_[rival].distance_to(observation); distance < nearest.first) {
        nearest = {distance, rival};
      }
    }
    return nearest.second;
  }

  Vector<Cluster> clusters_;
};

}  // namespace

Clustering cluster_by_means(std::span<const Geometry> geometries, std::int32_t count,
                            std::optional<double> largest_radius) {
  if (count < 1) refuse("the number of clusters must be 1 or more, not ", count);
  if (largest_radius) require_not_negative(*largest_radius, "the radius");
  Vector<Observation> observations;
  double size = 0;
  for (Index row = 0; row < geometries.size(); ++row) {
    poll_interrupt();
    if (const std::optional<Observation> observation = observation_of(geometries[row], row)) {
      observations.push_back(*observation);
      size = std::max(size, magnitude(observation->position));
    }
  }
  Clustering labels(geometries.size(), no_index);
  if (observations.empty()) return labels;
  const double scale = unit_scale(size);
  for (Observation& observation : observations) observation.position = observation.position * scale;

  Means means(observations);
  std::size_t more = static_cast<std::size_t>(count) - 1;
  do {
    means.add_clusters(more);
    means.settle();
    more = means.count_wider_than(largest_radius.value_or(infinity) * scale);
  } while (more > 0);
  means.label(labels);
  renumber(labels);
  return labels;
}

}  // namespace spatial
