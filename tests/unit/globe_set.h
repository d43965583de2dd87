// A geodetic value as a set of rational directions, by brute force in GMP's integers. It shares only on_circle() with
// the kernel, since the rounded sines and cosines define what a vertex is.
#pragma once

#include <gmpxx.h>

#include <vector>

#include "geometry/geometry.h"
#include "kernel/xyz.h"
#include "relate/matrix.h"

namespace spatial::oracle {

// A vector of any length.
struct Ray {
  Ray() = default;
  Ray(mpz_class x_value, mpz_class y_value, mpz_class z_value);
  explicit Ray(XY degrees);

  mpz_class x;
  mpz_class y;
  mpz_class z;
  XYZ unit;  // Rounded. It settles the signs that are far from 0.
};

struct GlobeEdge {
  Ray a;
  Ray b;
  Ray normal;    // 0 for a point.
  Ray beside_a;  // The normal of the plane through `a` and the apex of all fans.
  Index path = 0;
  Index atom = 0;
  int dimension = 0;

  bool is_point() const { return normal.unit == XYZ{}; }
  bool holds(const Ray& p) const;
};

// The point p[0] + e p[1] + e^2 p[2] + ..., for every small e > 0. The rays span space, so it lies on no great circle.
using Beside = std::initializer_list<const Ray*>;

class GlobeSet {
 public:
  explicit GlobeSet(const Geometry& geography);

  Location locate(XY degrees) const;

  // Bit n says whether ring n, or polygon n, holds the point. So a value has at most 64 paths and atoms.
  std::uint64_t rings_at(Beside p) const;
  std::uint64_t polygons_of(std::uint64_t rings) const;

  // Points as edges of no length.
  const std::vector<GlobeEdge>& edges() const { return edges_; }
  const std::vector<Ray>& line_ends() const { return line_ends_; }

 private:
  std::vector<GlobeEdge> edges_;
  std::vector<Ray> line_ends_;
  std::vector<Index> atom_of_path_;
  std::uint64_t rings_opposite_apex_ = 0;
};

Matrix relate(const GlobeSet& a, const GlobeSet& b);

// Of a polygon or multipolygon.
bool is_valid(const GlobeSet& areas);

// Of lines, or of areas.
bool is_simple(const GlobeSet& paths);

}  // namespace spatial::oracle
