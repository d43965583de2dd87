// The union of many. Neighbours that only share edges go through the engine once. Where inputs pile up, most of their
// crossings would end up hidden, so nearby ones are united first.
#include "kernel/box_index.h"
#include "kernel/hilbert.h"
#include "kernel/sort.h"
#include "overlay/combination.h"
#include "overlay/members.h"

namespace spatial {
namespace {

constexpr std::size_t crowded_pairs_per_polygon = 5;
constexpr std::size_t batches_per_level = 4;

// Whether the boxes overlap so much that to node all their contents at once could take quadratic time.
bool are_crowded(std::span<const Box> boxes) {
  if (boxes.size() <= 2 * crowded_pairs_per_polygon + 1) return false;
  std::size_t room = boxes.size() * crowded_pairs_per_polygon;
  return BoxIndex(boxes).for_each_pair([&](Index /*i*/, Index /*j*/) { return stop_if(--room == 0); }) == Flow::stop;
}

bool is_area(const Part& atom) { return dimension_of(atom.type()) == 2 && !atom.is_empty(); }

class Pile {
 public:
  explicit Pile(std::span<const Geometry> inputs) {
    for (const Geometry& input : inputs) {
      for (const Part atom : input.atoms()) {
        poll_interrupt();
        if (!is_area(atom)) continue;
        polygons_.push_back(atom);
        boxes_.push_back(Box::of(atom.xy()));
      }
    }
  }

  bool is_crowded() const { return are_crowded(boxes_); }

  Vector<Value> unite_in_batches() const {
    Vector<XY> centres;
    for (const Box& box : boxes_) centres.push_back(box.centre());
    Vector<Index> order = hilbert_order(centres);
    return unite_batches(order);
  }

 private:
  Vector<Value> unite_batches(std::span<Index> numbers) const {
    Vector<Value> batches;
    for (std::size_t left = batches_per_level; left > 0; --left) {
      const std::size_t size = numbers.size() / left;
      batches.push_back(unite_batch(numbers.first(size)));
      numbers = numbers.subspan(size);
    }
    return batches;
  }

  Value unite_batch(std::span<Index> numbers) const {
    Vector<Box> boxes;
    for (const Index n : numbers) boxes.push_back(boxes_[n]);
    if (are_crowded(boxes)) return dissolve(views_of(unite_batches(numbers)), {}, Extras::none);
    sort(numbers);
    Vector<Value> polygons;
    for (const Index n : numbers) polygons.push_back(extract(polygons_[n]));
    return dissolve(views_of(polygons), {}, Extras::none);
  }

  Vector<Part> polygons_;
  Vector<Box> boxes_;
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
  const Pile pile(inputs);
  if (!pile.is_crowded()) return dissolve(inputs, precision, extras, empty_type(inputs));
  // Only this last step rounds to the precision, so that the errors of the levels do not add up.
  Vector<Value> parts = pile.unite_in_batches();
  for (const Geometry& input : inputs) {
    if (input.has_points() || input.has_lines()) parts.push_back(atoms_where(input, std::not_fn(is_area)));
  }
  return dissolve(views_of(parts), precision, extras);
}

Value resolve(const Geometry& geometry) {
  require_finite(geometry);
  return dissolve(geometry, {}, Extras::collapses_too);
}

}  // namespace spatial
