// Random geodetic values that are full of coincidences and near misses, valid or not.
#pragma once

#include "kernel/great_circle.h"
#include "shapes.h"

namespace spatial {

// Draws on a small grid, laid on the globe in one of several awkward ways. All its shapes share that grid.
class GlobeShapes {
 public:
  static constexpr Frame frame{.srid = 4326, .geodetic = true};

  explicit GlobeShapes(Random& random) : random_(random), size_(random.integer(2, 6)), shapes_(random, size_) {
    switch (random.integer(0, 5)) {
      case 0:
      case 1: lay_over_world(); break;
      case 2: lay_around_pole(); break;
      case 3: lay_opposite_patches(); break;
      default: lay_patch();
    }
    ulps_ = random.one_in(4) ? random.integer(1, 2) : 0;
  }

  XY point() { return place(random_.grid_point(size_)); }

  Value any() {
    return draw([&] { return shapes_.any(); });
  }
  Value make(Type type) {
    return draw([&] { return shapes_.make(type); });
  }

 private:
  double pick(std::initializer_list<double> choices) {
    return choices.begin()[random_.integer(0, static_cast<int>(choices.size()) - 1)];
  }

  XY pick_centre() {
    return {pick({0, 180, 45, -90, random_.real(-180, 180)}), pick({0, 0, 45, random_.real(-59, 59)})};
  }

  void lay(auto&& position_of) {
    for (int x = 0; x <= size_; ++x) {
      for (int y = 0; y <= size_; ++y) grid_.push_back(position_of(x, y));
    }
  }

  // Both poles, the equator, 180, and edges over a pole.
  void lay_over_world() {
    const double start = pick({-180, -180, 10.25, random_.real(-180, 180)});
    const double step = pick({30, 45, 60, 90, 120});
    const double reach = pick({90, 90, 60, 20});
    lay([&](int x, int y) { return XY{start + step * x, reach * (2 * y - size_) / size_}; });
  }

  void lay_around_pole() {
    const double side = pick({1, -1});
    const double turn = pick({45, 60, 90, 100});
    const double step = pick({1e-8, 0.01, 15});
    lay([&](int x, int y) { return XY{turn * x, side * (90 - step * y)}; });
  }

  // From a few ulps, where positions round to one direction, over a millimetre, to a continent.
  void lay_patch() {
    const XY centre = pick_centre();
    const double step = pick({1e-14, 1e-8, 1e-8, 1e-4, 1, 10});
    lay([&](int x, int y) { return centre + XY{x - 2.0, y - 3.0} * step; });
  }

  // Edges of nearly 180 degrees.
  void lay_opposite_patches() {
    const XY centre = random_.one_in(5) ? XY{30, 90} : pick_centre();
    const double step = pick({1e-13, 1e-8, 1e-4, 1});
    lay([&](int x, int y) {
      const XY p = centre + XY{x - 2.0, y - 3.0} * step;
      return (x + y) % 2 == 0 ? p : XY{p.x - 180, -p.y};
    });
  }

  XY place(XY cell) {
    XY p = grid_[static_cast<std::size_t>(cell.x * (size_ + 1) + cell.y)];
    if (p.x != 0 && p.y != 0) p = random_.nudge(p, ulps_);
    p = {std::remainder(p.x, 360), std::clamp(p.y, -90.0, 90.0)};
    return std::abs(p.x) == 180 && random_.one_in(2) ? XY{-p.x, p.y} : p;
  }

  // Tries again while an edge joins opposite points.
  Value draw(auto&& planar) {
    for (;;) {
      bool has_course = true;
      Value value = rewrite_paths(planar(), frame, [&](const Part& atom, const Path& path, Builder& builder) {
        Vector<XY> placed;
        for (const XY cell : path.xy()) placed.push_back(place(cell));
        if (atom.type() == Type::polygon) placed.back() = placed.front();
        for (std::size_t n = 1; n < placed.size(); ++n) has_course &= !are_opposite(placed[n - 1], placed[n]);
        builder.add(placed);
      });
      if (has_course) return value;
    }
  }

  static bool are_opposite(XY a, XY b) {
    return (a.y == -b.y && std::abs(a.x - b.x) == 180) || unit_vector(a) + unit_vector(b) == XYZ{};
  }

  Random& random_;
  int size_;
  Shapes shapes_;
  Vector<XY> grid_;
  int ulps_ = 0;
};

}  // namespace spatial
