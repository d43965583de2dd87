// Random geometries that are full of coincidences and near misses, valid or not.
#pragma once

#include "support.h"

namespace spatial {

// Draws on a small grid, which it may rotate, move and scale, nudging each vertex by a few ulps.
class Shapes {
 public:
  explicit Shapes(Random& random) : random_(random), size_(random.integer(2, 6)) {
    if (random.one_in(2)) return;
    const double angle = random.one_in(3) ? 1e-15 : random.real(0, 7);
    along_ = {std::cos(angle), std::sin(angle)};
    if (random.one_in(2)) origin_ = random.point(-100, 100);
    if (random.one_in(8)) scale_ = std::pow(10.0, random.integer(-150, 150));
    ulps_ = random.integer(0, 2);
  }

  // On the whole numbers from 0 to `size`.
  Shapes(Random& random, int size) : random_(random), size_(size) {}

  XY point() { return place(random_.grid_point(size_)); }

  Value any() {
    constexpr std::array types{
        Type::point,   Type::multi_point, Type::line_string,   Type::line_string, Type::multi_line_string,
        Type::polygon, Type::polygon,     Type::multi_polygon, Type::collection,  Type::collection};
    return make(types[random_.integer(0, types.size() - 1)]);
  }

  Value make(Type type) {
    Builder builder({});
    add(builder, type);
    return builder.finish();
  }

 private:
  XY place(XY cell) {
    const XY p = (origin_ + along_ * cell.x + XY{-along_.y, along_.x} * cell.y) * scale_;
    return p.x == 0 || p.y == 0 ? p : random_.nudge(p, ulps_);
  }

  void add(Builder& builder, Type type) {
    builder.begin(type);
    if (random_.one_in(40)) {
      // Left empty.
    } else if (type == Type::point) {
      builder.add(point());
    } else if (type == Type::line_string) {
      for (int n = vertex_count(2); n > 0; --n) builder.add(point());
    } else if (type == Type::polygon) {
      add_ring(builder);
      if (random_.one_in(4)) add_ring(builder);
    } else {
      for (int n = random_.integer(1, 3); n > 0; --n) {
        add(builder,
            type == Type::collection ? type_of_dimension(std::min(2, random_.integer(0, 4))) : atom_type(type));
      }
    }
    builder.end();
  }

  int vertex_count(int least) { return least + random_.integer(0, random_.one_in(4) ? 3 : 1); }

  void add_ring(Builder& builder) {
    Vector<XY> ring;
    if (random_.one_in(3)) {
      const XY a = random_.grid_point(size_);
      const XY b = random_.grid_point(size_);
      ring = {place(a), place({b.x, a.y}), place(b), place({a.x, b.y})};
    } else {
      for (int n = vertex_count(3); n > 0; --n) ring.push_back(point());
    }
    builder.add(ring);
    builder.add(ring.front());
    builder.end_path();
  }

  Random& random_;
  int size_;
  XY along_{1, 0};
  XY origin_;
  double scale_ = 1;
  int ulps_ = 0;
};

// The same point set with enough repeated vertices to carry a tree, unless it is only a few points.
inline Value with_tree(const Geometry& geometry) {
  return rewrite_paths(geometry, geometry.frame(), [&](const Part& atom, const Path& path, Builder& builder) {
    const Index copies = atom.type() == Type::point ? 1 : 1 + 80 / geometry.vertex_count();
    for (const XY p : path.xy()) builder.add(Vector<XY>(copies, p));
  });
}

}  // namespace spatial
