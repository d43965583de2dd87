#include <map>
#include <queue>

#include "simplify/simplify.h"
#include "simplify/thin.h"

namespace spatial {
namespace {

// Infinite where it would overflow.
double triangle_area(const Vertex& a, const Vertex& b, const Vertex& c) {
  const XY u = a.xy - b.xy;
  const XY v = c.xy - b.xy;
  const double area = norm({cross(u, v), norm(u * (c.z - b.z) - v * (a.z - b.z))}) / 2;
  return std::isnan(area) ? infinity : area;
}

// Drops the vertices of one path, least area first.
//
// One heap of all candidates would outgrow the processor's caches. So they wait in bands of similar area, and only the
// lowest band is in the heap.
class Thinner {
 public:
  Thinner(const Path& path, double threshold)
      : path_(path), threshold_(threshold), band_(path.size() < 1000 ? band_of(infinity) : 0) {
    links_.reserve(path.size());
    for (Index n = 0; n < path.size(); ++n) {
      poll_interrupt();
      links_.push_back({n - 1, n + 1});
      assess(n);
    }
  }

  // Returns false if no vertex is below the threshold.
  bool drop_least() {
    while (!heap_.empty() || !waiting_.empty()) {
      poll_interrupt();
      if (heap_.empty()) {
        admit_next_band();
        continue;
      }
      const Candidate least = heap_.top();
      heap_.pop();
      if (!is_current(least)) continue;
      Link& link = links_[least.second];
      link.area = -1;
      links_[link.previous].next = link.next;
      links_[link.next].previous = link.previous;
      assess(link.previous);
      assess(link.next);
      return true;
    }
    return false;
  }

  Vector<Vertex> kept() const {
    Vector<Vertex> vertices;
    for (Index n = 0; n < path_.size(); n = links_[n].next) vertices.push_back(path_.vertex(n));
    return vertices;
  }

 private:
  struct Link {
    Index previous = 0;
    Index next = 0;
    double area = -1;  // Of a vertex that may still go.
  };
  using Candidate = std::pair<double, Index>;

  // Rises with the area, in 16 steps to each doubling.
  static std::uint64_t band_of(double area) { return std::bit_cast<std::uint64_t>(area) >> 48; }

  bool is_current(const Candidate& candidate) const { return links_[candidate.second].area == candidate.first; }

  void assess(Index n) {
    if (n == 0 || n + 1 == path_.size()) return;
    Link& link = links_[n];
    link.area = triangle_area(path_.vertex(link.previous), path_.vertex(n), path_.vertex(link.next));
    if (link.area >= threshold_) return;
    if (band_of(link.area) <= band_) {
      heap_.emplace(link.area, n);
    } else {
      waiting_[band_of(link.area)].emplace_back(link.area, n);
    }
  }

  void admit_next_band() {
    const auto lowest = waiting_.extract(waiting_.begin());
    band_ = lowest.key();
    for (const Candidate& candidate : lowest.mapped()) {
      poll_interrupt();
      if (is_current(candidate)) heap_.push(candidate);
    }
  }

  Path path_;
  double threshold_;
  std::uint64_t band_;  // The highest that goes straight into the heap. A short path needs no other.
  Vector<Link> links_;
  std::priority_queue<Candidate, Vector<Candidate>, std::greater<>> heap_;
  std::map<std::uint64_t, Vector<Candidate>> waiting_;
};

}  // namespace

Value simplify_by_area(const Geometry& geometry, double threshold) {
  require_not_negative(threshold, "the tolerance");
  require_finite(geometry.z(), 'Z');
  return thin_paths(geometry, [&](const Path& path, PathRole role) {
    const std::size_t fewest = role == PathRole::hole ? 0 : fewest_vertices(role);
    Thinner thinner(path, threshold);
    for (std::size_t left = path.size(); left > fewest && thinner.drop_least();) --left;
    return thinner.kept();
  });
}

}  // namespace spatial
