// Areas on the unit sphere by brute force. It shares nothing with the overlay engine.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <compare>
#include <functional>
#include <numbers>
#include <span>
#include <vector>

#include "globe_set.h"

namespace spatial::oracle {

// Cuts the globe along the meridian of each vertex and crossing, and each of those lunes along the edges.
class Lunes {
 public:
  explicit Lunes(std::span<const GlobeEdge> edges) {
    for (const GlobeEdge& arc : edges) {
      const Circle circle{wide(arc.normal), longitude(wide(arc.a)), longitude(wide(arc.b))};
      const auto cut_at = [&](const Wide& other_normal, const Circle& other) {
        const Real crossing = longitude(cross(circle.normal, other_normal));
        for (const Real at : {crossing, std::remainder(crossing + half_turn, 2 * half_turn)}) {
          if (circle.spans(at) && other.spans(at)) cuts_.push_back(at);
        }
      };
      for (const Circle& other : circles_) cut_at(other.normal, other);
      cut_at({0, 0, 1}, circle);  // No level may run from pole to pole.
      if (norm(arc.b.unit - arc.a.unit) > 0.01 && std::abs(circle.normal[2]) < 1e-3) cut_towards_pole(circle);
      cuts_.insert(cuts_.end(), {circle.from, circle.to});
      if (circle.normal[2] != 0) circles_.push_back(circle);
    }
    std::sort(cuts_.begin(), cuts_.end());
  }

  // Of the cells whose centres are held.
  double area(const std::function<bool(XY)>& holds) const {
    Real sum = 0;
    for (std::size_t n = 1; n < cuts_.size(); ++n) {
      const Real width = cuts_[n] - cuts_[n - 1];
      if (width < 1e-17) continue;
      const Real middle = cuts_[n] - width / 2;
      std::vector<Level> levels{{-half_turn / 2, -width}, {half_turn / 2, width}};
      for (const Circle& circle : circles_) {
        if (circle.spans(middle)) levels.push_back(circle.level(cuts_[n - 1], cuts_[n]));
      }
      std::sort(levels.begin(), levels.end());
      for (std::size_t k = 1; k < levels.size(); ++k) {
        const Level& south = levels[k - 1];
        const Level& north = levels[k];
        const bool is_polar = south.latitude > 1.5 || north.latitude < -1.5;
        const Real cell = is_polar ? std::abs(north.to_pole - south.to_pole) : north.from_equator - south.from_equator;
        if (cell != 0 && holds({degrees(middle), degrees((south.latitude + north.latitude) / 2)})) sum += cell;
      }
    }
    return static_cast<double>(sum);
  }

 private:
  using Real = long double;
  using Wide = std::array<Real, 3>;
  static constexpr Real half_turn = std::numbers::pi_v<Real>;

  // An edge across a lune: its latitude in the middle, and the areas between it and the equator and the nearer pole.
  struct Level {
    Real latitude = 0;
    Real from_equator = 0;
    Real to_pole = 0;

    auto operator<=>(const Level&) const = default;
  };

  struct Circle {
    Wide normal;
    Real from;
    Real to;

    bool spans(Real at) const {
      const Real west = normal[2] > 0 ? from : to;
      const Real east = normal[2] > 0 ? to : from;
      if (std::abs(east - west) < 1e-17) return false;
      return west < east ? west <= at && at <= east : west <= at || at <= east;
    }
    Real slope(Real at) const { return -(normal[0] * std::cos(at) + normal[1] * std::sin(at)) / normal[2]; }
    Level level(Real west, Real east) const {
      const Real width = east - west;
      const Real latitude = std::atan(slope(west + width / 2));
      const auto half_tangent = [](Real y, Real x) { return std::tan(std::atan2(y, x) / 2); };
      // No edge crosses the equator within a lune, though rounding may say so where one runs to a pole.
      const Real from_west = std::abs(slope(west));
      const Real from_east = std::abs(slope(east));
      const Real s = half_tangent(from_west, 1);
      const Real t = half_tangent(from_east, 1);
      const Real polar = half_tangent(1, from_west) * half_tangent(1, from_east);
      return {latitude, std::copysign(2 * std::atan2(std::tan(width / 2) * (s + t), 1 + s * t), latitude),
              2 * std::atan2(polar * std::sin(width), 1 + polar * std::cos(width))};
    }
  };

  // A long edge that passes a pole closely spends most longitudes there. Without more cuts, the centre of a long cell
  // could lie where it is thinner than an ulp.
  void cut_towards_pole(const Circle& circle) {
    const Real node = longitude(cross(circle.normal, {0, 0, 1}));
    for (Real step = 0.03; step > std::max<Real>(std::abs(circle.normal[2]), 1e-15); step /= 30) {
      for (const Real at : {node - step, node + step, node + half_turn - step, node + half_turn + step}) {
        if (const Real wrapped = std::remainder(at, 2 * half_turn); circle.spans(wrapped)) cuts_.push_back(wrapped);
      }
    }
  }

  // With its largest ordinate near 1.
  static Wide wide(const Ray& ray) {
    const auto bits = [](const mpz_class& n) { return static_cast<long>(mpz_sizeinbase(n.get_mpz_t(), 2)); };
    const long largest = std::max({bits(ray.x), bits(ray.y), bits(ray.z)});
    const auto scaled = [&](const mpz_class& n) {
      const long dropped = std::max(bits(n) - 62, 0L);
      return std::ldexp(static_cast<Real>(mpz_class(n >> dropped).get_si()), static_cast<int>(dropped - largest));
    };
    return {scaled(ray.x), scaled(ray.y), scaled(ray.z)};
  }
  static Wide cross(const Wide& a, const Wide& b) {
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
  }
  static Real longitude(const Wide& p) { return std::atan2(p[1], p[0]); }
  static double degrees(Real angle) { return static_cast<double>(angle * 180 / half_turn); }

  std::vector<Circle> circles_;
  std::vector<Real> cuts_{-half_turn, -half_turn / 2, 0, half_turn / 2, half_turn};
};

}  // namespace spatial::oracle
