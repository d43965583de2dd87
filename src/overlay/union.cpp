// The union of many. Neighbours that only share edges go through the engine once. Where inputs overlap deeply, most of
// their crossings would end up hidden, so a cascaded union joins nearby ones first, in batches along a Hilbert curve.
// Its levels yield only an outline: points, Z and M come from the inputs themselves, as in one pass.
#include <cstdint>
#include <iterator>

#include "geometry/builder.h"
#include "geometry/gather.h"
#include "kernel/box_index.h"
#include "kernel/hilbert.h"
#include "kernel/sort.h"
#include "overlay/combination.h"
#include "overlay/general_position.h"

namespace spatial {
namespace {

// In a tiling a polygon has about 6 neighbours, and in a grid 8, which makes 3 or 4 pairs for each.
constexpr std::size_t crowded_pairs_per_polygon = 5;
// The Hilbert curve runs through quadrants, so a quarter of it is compact.
constexpr std::size_t batches_per_level = 4;

// Each of n polygons is in n - 1 pairs at most, which it shares with another.
bool can_be_crowded(std::size_t polygon_count) { return polygon_count > 2 * crowded_pairs_per_polygon + 1; }

// Whether the boxes overlap so much that to node all their contents at once could take quadratic time.
bool are_crowded(std::span<const Box> boxes) {
  if (!can_be_crowded(boxes.size())) return false;
  std::size_t room = boxes.size() * crowded_pairs_per_polygon;
  return BoxIndex(boxes).for_each_pair([&](Index /*i*/, Index /*j*/) { return stop_if(--room == 0); }) == Flow::stop;
}

class CascadedUnion {
 public:
  CascadedUnion(std::span<const Geometry> inputs, const Precision& precision, Extras extras)
      : frame_{.geodetic = inputs.front().is_geodetic()},
        extras_(extras == Extras::collapses_too ? extras : Extras::none) {
    for (const Geometry& input : inputs) {
      for (const Part atom : input.atoms()) {
        poll_interrupt();
        if (atom.type() == Type::line_string) lines_.push_back(atom);
        if (dimension_of(atom.type()) != 2 || atom.is_empty()) continue;
        polygons_.push_back(atom);
        boxes_.push_back(Box::of(atom.xy()));
      }
    }
    // The levels also drop hidden rings, which lines would cross and a grid would snap to.
    const bool may_skip_levels = lines_.empty() && precision.is_full() && !frame_.geodetic;
    const bool rings_fit_one_value = vertex_count(inputs) < max_vertices;
    if (!may_skip_levels || !rings_fit_one_value) levels_ = Levels::needed;
  }

  bool is_crowded() const { return are_crowded(boxes_); }

  // A few geometries in XY that have the lines and areas of the inputs.
  Vector<Value> unite_in_batches() {
    Vector<XY> centres;
    for (const Box& box : boxes_) centres.push_back(box.centre());
    Vector<Index> order = hilbert_order(centres);
    Vector<Value> parts = unite_batches(order);
    parts.push_back(gather(frame_, lines_, Wrapping::collection));
    return parts;
  }

 private:
  // Nested rings and long strips have crowded boxes but no crossings, and each level above the first would only copy
  // them. That is looked into once a level has changed nothing.
  enum class Levels : std::uint8_t { undecided, needed, skipped };

  Vector<Value> unite_batches(std::span<Index> numbers) {
    Vector<Value> batches;
    for (std::size_t left = batches_per_level; left > 0; --left) {
      const std::size_t size = numbers.size() / left;
      add_batch(numbers.first(size), batches);
      numbers = numbers.subspan(size);
    }
    return batches;
  }

  void add_batch(std::span<Index> numbers, Vector<Value>& batches) {
    Vector<Box> boxes;
    for (const Index n : numbers) boxes.push_back(boxes_[n]);
    if (!are_crowded(boxes)) {
      sort(numbers);
      Vector<Value> polygons;
      for (const Index n : numbers) polygons.push_back(extract(polygons_[n], frame_));
      batches.push_back(dissolve(views_of(polygons), {}, extras_));
      return;
    }
    Vector<Value> lower = unite_batches(numbers);
    if (levels_ == Levels::skipped) {
      std::ranges::move(lower, std::back_inserter(batches));
      return;
    }
    const Vector<Geometry> views = views_of(lower);
    batches.push_back(dissolve(views, {}, extras_));
    if (levels_ == Levels::undecided && batches.back().vertex_count() == vertex_count(views))
      levels_ = rings_lie_apart() ? Levels::skipped : Levels::needed;
  }

  bool rings_lie_apart() const {
    Vector<std::span<const XY>> rings;
    for (const Part& polygon : polygons_) {
      poll_interrupt();
      for (const Path ring : polygon.paths()) rings.push_back(ring.xy());
    }
    return are_simple_and_apart(rings);
  }

  Frame frame_;
  Extras extras_;
  Vector<Part> lines_;
  Vector<Part> polygons_;
  Vector<Box> boxes_;
  Levels levels_ = Levels::undecided;
};

// That of the highest dimension, or of the last input if all are empty.
Type empty_type(std::span<const Geometry> inputs) {
  int dimension = -1;
  for (const Geometry& input : inputs) dimension = std::max(dimension, input.dimension());
  return dimension >= 0 ? type_of_dimension(dimension) : inputs.back().type();
}

}  // namespace

Value unite(std::span<const Geometry> inputs, const Precision& precision) {
  for (const Geometry& input : inputs) require_finite(input);
  const Extras extras = usual_extras(SetOperation::union_, precision);
  std::size_t atom_count = 0;
  for (const Geometry& input : inputs) atom_count += input.atom_count();
  Vector<Value> batches;
  if (can_be_crowded(atom_count)) {
    CascadedUnion cascade(inputs, precision, extras);
    if (cascade.is_crowded()) batches = cascade.unite_in_batches();
  }
  // Only this last step rounds to the precision, so that the errors of the levels do not add up.
  return Combination{SetOperation::union_, inputs, {}, precision, extras, views_of(batches)}.run(empty_type(inputs));
}

Value resolve(const Geometry& geometry) {
  require_finite(geometry);
  return dissolve(geometry, {}, Extras::collapses_too);
}

}  // namespace spatial
