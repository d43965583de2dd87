// Throws darts at a rectangle around each area. If too many miss, it cuts the areas up to fit the rectangles closer.
#include "generate/generate.h"
#include "kernel/box_index.h"
#include "kernel/interrupt.h"
#include "kernel/random.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "shape/shape.h"

namespace spatial {
namespace {

constexpr std::int32_t vertices_per_piece = 5;
constexpr std::size_t throws_per_point = 64;
constexpr std::size_t hopeless_throws_per_point = 1'000'000;

class Dartboard {
 public:
  explicit Dartboard(const Geometry& whole) : whole_(&whole), scale_(working_scale(whole)) {}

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
      targets_.push_back({std::move(piece), corner, along, across});
    }
  }

  bool is_empty() const { return targets_.empty(); }

  // Darts would fall twice as thick where two areas overlap.
  bool has_overlaps() const {
    Vector<Box> boxes;
    for (const Target& target : targets_) boxes.push_back(exact_box(target.piece));
    return BoxIndex(boxes).for_each_pair([&](Index i, Index j) {
      poll_interrupt();
      return stop_if(matches(targets_[i].piece, targets_[j].piece, Pattern("2********")));
    }) == Flow::stop;
  }

  std::optional<XY> throw_dart(RandomStream& random) const {
    poll_interrupt();
    const double draw = random.fraction() * running_areas_.back();
    const auto chosen = std::upper_bound(running_areas_.begin(), running_areas_.end() - 1, draw);
    const Target& target = targets_[static_cast<std::size_t>(chosen - running_areas_.begin())];
    const XY on_side = target.corner + target.along * random.fraction();
    const XY dart = (on_side + target.across * random.fraction()) * (1 / scale_);
    const auto is_in = [&](const Geometry& area) { return locate(area, dart) == Location::interior; };
    return is_finite(dart) && is_in(target.piece) && is_in(*whole_) ? std::optional(dart) : std::nullopt;
  }

 private:
  struct Target {
    Value piece;
    XY corner;
    XY along;
    XY across;
  };

  const Geometry* whole_;
  double scale_;
  Vector<Target> targets_;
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
  const auto play = [&](const Dartboard& board, std::size_t patience) {
    const std::size_t head_start = 16 * std::size_t{geometry.vertex_count()};
    for (std::size_t throws = 0; !board.is_empty() && found < count; ++throws) {
      if (throws > head_start + patience * (found + 1)) return false;
      if (const std::optional<XY> dart = board.throw_dart(random)) {
        builder.add_atom(Type::point, *dart);
        ++found;
      }
    }
    return true;
  };

  Dartboard loose(geometry);
  loose.add(geometry);
  std::optional<Value> united;
  if (loose.has_overlaps()) {
    united = unite(alone(geometry));
    loose = Dartboard(geometry);
    loose.add(*united);
  }
  if (!play(loose, throws_per_point)) {
    Dartboard close(geometry);
    const Geometry& area = united ? static_cast<const Geometry&>(*united) : geometry;
    for (const Geometry& piece : subdivide(area, vertices_per_piece)) close.add(piece);
    if (!play(close, hopeless_throws_per_point)) refuse("the area is too thin to hold random points");
  }
  builder.end();
  return builder.finish();
}

}  // namespace spatial
