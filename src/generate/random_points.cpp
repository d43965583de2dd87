// Rejection sampling: draws from a rectangle around each area, and keeps what falls inside. If too little does, it cuts
// the areas up so that the rectangles fit closer.
#include "generate/generate.h"
#include "kernel/box_index.h"
#include "kernel/interrupt.h"
#include "kernel/random.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "shape/shape.h"

namespace spatial {
namespace {

// The fewest that subdivide() takes. Such a piece fills a good share of its rectangle.
constexpr std::int32_t vertices_per_piece = 5;
// Past this many, and the next for each vertex, cutting the areas up is cheaper than going on.
constexpr std::size_t trials_per_point = 64;
constexpr std::size_t trials_per_vertex = 16;
// If even the pieces take this many, they hold hardly any pair of doubles.
constexpr std::size_t hopeless_trials_per_point = 1'000'000;

class RejectionSampler {
 public:
  explicit RejectionSampler(const Geometry& whole) : whole_(&whole), scale_(working_scale(whole)) {}

  void add(const Geometry& areas) {
    for (const Part atom : areas.atoms()) {
      poll_interrupt();
      if (dimension_of(atom.type()) != 2 || atom.is_empty()) continue;
      Value piece = extract(atom, {});
      const Value rectangle = oriented_envelope(piece);
      if (rectangle.type() != Type::polygon) continue;
      const XY corner = rectangle.xy()[0] * scale_;
      const XY along = rectangle.xy()[1] * scale_ - corner;
      const XY across = rectangle.xy()[3] * scale_ - corner;
      running_areas_.push_back((is_empty() ? 0 : running_areas_.back()) + norm(along) * norm(across));
      proposals_.push_back({std::move(piece), corner, along, across});
    }
  }

  bool is_empty() const { return proposals_.empty(); }

  // Points would fall twice as thick where two areas overlap.
  bool has_overlaps() const {
    Vector<Box> boxes;
    for (const Proposal& proposal : proposals_) boxes.push_back(exact_box(proposal.piece));
    return BoxIndex(boxes).for_each_pair([&](Index i, Index j) {
      poll_interrupt();
      return stop_if(matches(proposals_[i].piece, proposals_[j].piece, Pattern("2********")));
    }) == Flow::stop;
  }

  std::optional<XY> try_point(RandomStream& random) const {
    poll_interrupt();
    const double draw = random.fraction() * running_areas_.back();
    const auto chosen = std::upper_bound(running_areas_.begin(), running_areas_.end() - 1, draw);
    const Proposal& proposal = proposals_[static_cast<std::size_t>(chosen - running_areas_.begin())];
    const XY on_side = proposal.corner + proposal.along * random.fraction();
    const XY point = (on_side + proposal.across * random.fraction()) * (1 / scale_);
    const auto is_in = [&](const Geometry& area) { return locate(area, point) == Location::interior; };
    return is_finite(point) && is_in(proposal.piece) && is_in(*whole_) ? std::optional(point) : std::nullopt;
  }

 private:
  struct Proposal {
    Value piece;
    XY corner;
    XY along;
    XY across;
  };

  const Geometry* whole_;
  double scale_;
  Vector<Proposal> proposals_;
  Vector<double> running_areas_;
};

}  // namespace

Value random_points(const Geometry& geometry, Index count, std::uint64_t seed) {
  require_finite(geometry);
  require_room_for(count);
  if (!geometry.has_areas() && !geometry.is_empty()) {
    refuse("cannot generate points in a ", type_name(geometry.type()), " that has no area");
  }
  RandomStream random(seed);
  Builder builder(geometry.frame().flat());
  builder.begin(Type::multi_point);
  Index found = 0;
  const auto fill = [&](const RejectionSampler& sampler, std::size_t patience) {
    const std::size_t head_start = trials_per_vertex * std::size_t{geometry.vertex_count()};
    for (std::size_t trials = 0; !sampler.is_empty() && found < count; ++trials) {
      if (trials > head_start + patience * (found + 1)) return false;
      if (const std::optional<XY> point = sampler.try_point(random)) {
        builder.add_atom(Type::point, *point);
        ++found;
      }
    }
    return true;
  };

  RejectionSampler loose(geometry);
  loose.add(geometry);
  std::optional<Value> united;
  if (loose.has_overlaps()) {
    united = unite(alone(geometry));
    loose = RejectionSampler(geometry);
    loose.add(*united);
  }
  if (!fill(loose, trials_per_point)) {
    RejectionSampler close(geometry);
    const Geometry& area = united ? static_cast<const Geometry&>(*united) : geometry;
    for (const Geometry& piece : subdivide(area, vertices_per_piece)) close.add(piece);
    if (!fill(close, hopeless_trials_per_point)) refuse("the area is too thin to hold random points");
  }
  builder.end();
  return builder.finish();
}

}  // namespace spatial
