// Farthest-first seeding, which finds clusters that lie well apart, and then Lloyd's rounds.
#include <utility>

#include "cluster/cluster.h"
#include "kernel/box_index.h"
#include "kernel/sort.h"
#include "measure/measure.h"

namespace spatial {
namespace {

constexpr int most_rounds = 50;

struct Sample {
  XYZ position;
  double weight = 1;
  Index row = 0;
};

std::optional<Sample> sample_of(const Geometry& geometry, Index row) {
  const std::optional<XY> centre = centroid(geometry);
  if (!centre) return std::nullopt;
  require_finite(geometry.z(), 'Z');
  Sample sample{{centre->x, centre->y, 0}, 1, row};
  for (const double z : geometry.z()) sample.position.z += z / geometry.vertex_count();
  if (geometry.type() == Type::point && geometry.has_m()) sample.weight = geometry.m().front();
  if (!(sample.weight > 0 && std::isfinite(sample.weight))) {
    refuse("the weight (M) of row ", row + 1, " must be a finite number above 0, not ", sample.weight);
  }
  return sample;
}

// The distance to a centre, and its number.
using Rival = std::pair<double, Index>;

class Means {
 public:
  explicit Means(std::span<const Sample> samples) {
    clusters_.emplace_back(samples.front().position);
    for (const Sample& sample : samples) clusters_.front().add(sample);
  }

  // Each new centre is the sample that is farthest from its own.
  void add_clusters(std::size_t count) {
    for (; count > 0; --count) {
      const auto is_smaller = [](const Cluster& a, const Cluster& b) { return a.radius < b.radius; };
      const Cluster& widest = *std::max_element(clusters_.begin(), clusters_.end(), is_smaller);
      if (widest.radius == 0) return;
      Cluster added(widest.farthest);
      for (Cluster& cluster : clusters_) {
        const XYZ gap = cluster.centre - added.centre;
        if (dot(gap, gap) > 4 * cluster.radius * cluster.radius) continue;
        for (const Sample& sample : cluster.take_members()) {
          (added.distance_to(sample) < cluster.distance_to(sample) ? added : cluster).add(sample);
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
      for (const Sample& sample : cluster.members) labels[sample.row] = cluster.members.front().row;
    }
  }

 private:
  struct Cluster {
    XYZ centre;
    Vector<Sample> members;
    double radius = 0;
    XYZ farthest;

    explicit Cluster(XYZ seed) : centre(seed) {}

    double distance_to(const Sample& sample) const { return norm(sample.position - centre); }

    void add(const Sample& sample) {
      poll_interrupt();
      members.push_back(sample);
      if (const double distance = distance_to(sample); distance > radius) {
        radius = distance;
        farthest = sample.position;
      }
    }

    Vector<Sample> take_members() {
      radius = 0;
      return std::exchange(members, {});
    }

    // Measured from a member, so that equal positions give that position.
    void recentre() {
      if (members.empty()) return;
      double heaviest = 0;
      for (const Sample& sample : members) heaviest = std::max(heaviest, sample.weight);
      XYZ moment;
      double weight = 0;
      for (const Sample& sample : members) {
        moment = moment + (sample.position - members.front().position) * (sample.weight / heaviest);
        weight += sample.weight / heaviest;
      }
      centre = members.front().position + moment * (1 / weight);
    }
  };

  // Gives each sample to its nearest centre, which is within twice its own's distance of that. Says whether any moved.
  bool reassign() {
    Vector<Cuboid> centres;
    Vector<Vector<Sample>> before;
    for (Cluster& cluster : clusters_) {
      centres.push_back(Cuboid::of(cluster.centre));
      before.push_back(cluster.take_members());
    }
    const CuboidIndex index(centres);
    bool moved = false;
    for (Index home = 0; home < clusters_.size(); ++home) {
      const Vector<Rival> rivals = rivals_of(home, before[home], index);
      for (const Sample& sample : before[home]) {
        const Index nearest = nearest_centre(sample, home, rivals);
        clusters_[nearest].add(sample);
        moved |= nearest != home;
      }
    }
    return moved;
  }

  Vector<Rival> rivals_of(Index home, std::span<const Sample> members, const CuboidIndex& index) const {
    const Cluster& cluster = clusters_[home];
    double reach = 0;
    for (const Sample& sample : members) reach = std::max(reach, 2 * cluster.distance_to(sample));
    Vector<Rival> rivals;
    index.search_nearest(Cuboid::of(cluster.centre), reach, [&](Index other) {
      if (other != home) rivals.emplace_back(norm(clusters_[other].centre - cluster.centre), other);
    });
    sort(rivals);
    return rivals;
  }

  Index nearest_centre(const Sample& sample, Index home, std::span<const Rival> rivals) const {
    const double from_home = clusters_[home].distance_to(sample);
    Rival nearest{from_home, home};
    for (const auto& [separation, rival] : rivals) {
      if (separation >= from_home + nearest.first) break;
      if (const double distance = clusters_[rival].distance_to(sample); distance < nearest.first) {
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
  Vector<Sample> samples;
  double size = 0;
  for (Index row = 0; row < geometries.size(); ++row) {
    poll_interrupt();
    if (const std::optional<Sample> sample = sample_of(geometries[row], row)) {
      samples.push_back(*sample);
      size = std::max(size, magnitude(sample->position));
    }
  }
  Clustering labels(geometries.size(), no_index);
  if (samples.empty()) return labels;
  const double scale = unit_scale(size);
  for (Sample& sample : samples) sample.position = sample.position * scale;

  Means means(samples);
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
