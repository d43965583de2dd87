// k-means by Lloyd's algorithm, from farthest-first seeds (Gonzalez, 1985), which find clusters that lie well apart.
//
// After the first rounds few observations change their cluster. So each keeps Hamerly's bounds (2010): one above its
// distance to its own centre, and one below its distance to any other. When centres move, the triangle inequality
// loosens the bounds by as much, and the observation is measured again only once they overlap. That changes no result.
#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "cluster/cluster.h"
#include "kernel/box_index.h"
#include "kernel/sort.h"
#include "measure/measure.h"

namespace spatial {
namespace {

// Later rounds move few observations, and there could be exponentially many.
constexpr int most_rounds = 50;
// Each round loosens the bounds by this share of the distances in play, which is far above their few roundings.
constexpr double rounding_allowance = 0x1p-45;

struct Observation {
  XYZ position;
  double weight = 1;
  Index row = 0;
  double to_own = 0;  // Hamerly's bounds.
  double to_others = 0;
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

struct Cluster {
  XYZ centre;
  Vector<Observation> members;
  double radius = 0;     // The greatest `to_own`.
  double drift = 0;      // How far the centre last moved.
  bool is_stale = true;  // Whether the members have changed since.

  explicit Cluster(XYZ seed) : centre(seed) {}

  double distance_to(const Observation& observation) const { return norm(observation.position - centre); }

  // Makes the upper bounds tight, and forgets the lower ones.
  void measure() {
    radius = 0;
    for (Observation& member : members) {
      poll_interrupt();
      member.to_own = distance_to(member);
      member.to_others = 0;
      radius = std::max(radius, member.to_own);
    }
  }

  // Hands `added` the members that are nearer to it. The upper bounds must be tight.
  void yield_to(Cluster& added) {
    radius = 0;
    std::erase_if(members, [&](const Observation& member) {
      poll_interrupt();
      if (const double distance = added.distance_to(member); distance < member.to_own) {
        added.members.emplace_back(member).to_own = distance;
        added.radius = std::max(added.radius, distance);
        is_stale = true;
        return true;
      }
      radius = std::max(radius, member.to_own);
      return false;
    });
  }

  // Measured from a member, so that equal positions give that position.
  void recentre(bool is_weighted) {
    drift = 0;
    if (!std::exchange(is_stale, false) || members.empty()) return;
    poll_interrupt();
    const double heaviest = is_weighted ? std::ranges::max(members, {}, &Observation::weight).weight : 1;
    const XYZ origin = members.front().position;
    XYZ moment;
    double weight = 0;
    for (const Observation& member : members) {
      const double share = member.weight / heaviest;
      moment = moment + (member.position - origin) * share;
      weight += share;
    }
    const XYZ before = std::exchange(centre, origin + moment * (1 / weight));
    drift = norm(centre - before);
  }
};

class Means {
 public:
  explicit Means(Vector<Observation> observations)
      : is_weighted_(std::ranges::any_of(observations, [](const Observation& each) { return each.weight != 1; })) {
    clusters_.emplace_back(observations.front().position).members = std::move(observations);
    clusters_.front().measure();
  }

  // Each new centre is the observation that is farthest from its own.
  void add_clusters(std::size_t count) {
    for (; count > 0; --count) {
      const Cluster& widest = *std::ranges::max_element(clusters_, {}, &Cluster::radius);
      if (widest.radius == 0) return;
      Cluster added(std::ranges::find(widest.members, widest.radius, &Observation::to_own)->position);
      for (Cluster& cluster : clusters_) {
        const XYZ gap = cluster.centre - added.centre;
        if (dot(gap, gap) > 4 * cluster.radius * cluster.radius) continue;
        cluster.yield_to(added);
        if (cluster.members.capacity() > 4 * cluster.members.size()) cluster.members.shrink_to_fit();
      }
      clusters_.push_back(std::move(added));
    }
  }

  void settle() {
    for (int round = 0; round < most_rounds; ++round) {
      for (Cluster& cluster : clusters_) cluster.recentre(is_weighted_);
      if (!reassign()) break;
    }
    for (Cluster& cluster : clusters_) cluster.measure();
  }

  std::size_t count_wider_than(double radius) const {
    const auto is_wider = [&](const Cluster& cluster) { return cluster.radius > radius; };
    return static_cast<std::size_t>(std::ranges::count_if(clusters_, is_wider));
  }

  void label(Clustering& labels) const {
    for (const Cluster& cluster : clusters_) {
      for (const Observation& member : cluster.members) labels[member.row] = cluster.members.front().row;
    }
  }

 private:
  // The distance to another centre, and its number.
  using Rival = std::pair<double, Index>;

  // Those that join a cluster from earlier ones go before its members, and the rest after. That order fixes the
  // rounding of its centre.
  struct Arrivals {
    Vector<Observation> earlier;
    Vector<Observation> later;
  };

  // Gives each observation to its nearest centre. Says whether any moved.
  bool reassign() {
    Vector<Cuboid> centres;
    for (const Cluster& cluster : clusters_) centres.push_back(Cuboid::of(cluster.centre));
    const CuboidIndex index(centres);
    Vector<Arrivals> arrivals(clusters_.size());
    for (Index home = 0; home < clusters_.size(); ++home) send_away(home, index, arrivals);
    bool moved = false;
    for (Index n = 0; n < clusters_.size(); ++n) {
      Cluster& cluster = clusters_[n];
      const auto& [earlier, later] = arrivals[n];
      if (earlier.empty() && later.empty()) continue;
      poll_interrupt();
      cluster.members.insert(cluster.members.begin(), earlier.begin(), earlier.end());
      cluster.members.insert(cluster.members.end(), later.begin(), later.end());
      for (const Observation& each : earlier) cluster.radius = std::max(cluster.radius, each.to_own);
      for (const Observation& each : later) cluster.radius = std::max(cluster.radius, each.to_own);
      moved = cluster.is_stale = true;
    }
    return moved;
  }

  // Only a rival within twice a cluster's radius can take a member. Any other centre is no nearer to a member than
  // that reach less the member's own distance, so its drift does not count.
  void send_away(Index home, const CuboidIndex& index, std::span<Arrivals> arrivals) {
    Cluster& cluster = clusters_[home];
    const double allowance = (cluster.radius + cluster.drift) * rounding_allowance + 0x1p-1000;
    const double own_drift = cluster.drift + allowance;
    const double reach = 2 * (cluster.radius + own_drift);
    Vector<Rival> rivals;
    double rivals_drift = 0;
    index.search_nearest(Cuboid::of(cluster.centre), reach, [&](Index other) {
      if (other == home) return;
      rivals.emplace_back(norm(clusters_[other].centre - cluster.centre), other);
      rivals_drift = std::max(rivals_drift, clusters_[other].drift);
    });
    sort(rivals);
    rivals_drift += rivals_drift * rounding_allowance + allowance;

    double radius = 0;
    auto kept = cluster.members.begin();
    for (Observation& member : cluster.members) {
      member.to_own += own_drift;
      member.to_others = std::min(member.to_others - rivals_drift, reach - member.to_own);
      const Index nearest = member.to_own < member.to_others ? home : nearest_centre(member, home, rivals, reach);
      if (nearest != home) {
        (home < nearest ? arrivals[nearest].earlier : arrivals[nearest].later).push_back(member);
        cluster.is_stale = true;
        continue;
      }
      radius = std::max(radius, member.to_own);
      if (&*kept != &member) *kept = member;
      ++kept;
    }
    cluster.members.erase(kept, cluster.members.end());
    cluster.radius = radius;
  }

  // Of equals, its own centre or else the first rival. Makes both bounds tight.
  Index nearest_centre(Observation& member, Index home, std::span<const Rival> rivals, double reach) const {
    poll_interrupt();
    const double from_home = clusters_[home].distance_to(member);
    Rival nearest{from_home, home};
    double second = reach - from_home;
    for (const auto& [separation, rival] : rivals) {
      if (separation >= from_home + std::max(second, nearest.first)) break;
      const double distance = clusters_[rival].distance_to(member);
      const bool is_nearer = distance < nearest.first && separation < from_home + nearest.first;
      second = std::min(second, is_nearer ? nearest.first : distance);
      if (is_nearer) nearest = {distance, rival};
    }
    member.to_own = nearest.first;
    member.to_others = second;
    return nearest.second;
  }

  bool is_weighted_;
  Vector<Cluster> clusters_;
};

}  // namespace

Clustering cluster_by_means(std::span<const Geometry> geometries, std::int32_t count,
                            std::optional<double> largest_radius) {
  if (count < 1) refuse("the number of clusters must be 1 or more, not ", count);
  if (largest_radius) require_not_negative(*largest_radius, "the radius");
  Vector<Observation> observations;
  observations.reserve(geometries.size());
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

  Means means(std::move(observations));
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
