// What is known so far of how two geometries relate, and what is still worth finding out. A cell only ever rises, so
// one that is too high for a pattern rules it out for good, and one that is high enough needs no more search.
#pragma once

#include <algorithm>

#include "geometry/geometry.h"
#include "relate/matrix.h"

namespace spatial {

// False only if some of the globe is outside both.
bool may_cover_globe(const Geometry& a, const Geometry& b);

class Findings {
 public:
  // Wants every cell in full.
  Findings(const Geometry& a, const Geometry& b) {
    const auto dimensions = [](const Geometry& g) {
      return std::array{g.dimension(), std::max(g.dimension() - 1, -1), 2};
    };
    for (std::size_t n = 0; n < Matrix::size; ++n)
      wanted_.cells[n] = std::min(dimensions(a)[n / 3], dimensions(b)[n % 3]);
    if (!a.is_geodetic() || !may_cover_globe(a, b)) matrix_.cells.back() = 2;
  }

  // Wants only enough to match `pattern`.
  Findings(const Geometry& a, const Geometry& b, const Pattern& pattern) : Findings(a, b) {
    allowed_ = pattern.highest;
    for (std::size_t n = 0; n < Matrix::size; ++n) {
      int& wanted = wanted_.cells[n];
      ruled_out_ |= pattern.lowest.cells[n] > wanted;
      wanted = std::min(wanted, allowed_.cells[n] < wanted ? allowed_.cells[n] + 1 : pattern.lowest.cells[n]);
    }
  }

  void want_shared_linework() { wants_linework_ = true; }

  const Matrix& matrix() const { return matrix_; }
  bool shares_linework() const { return shares_linework_; }

  bool wants(std::size_t cell, int dimension) const {
    return matrix_.cells[cell] < std::min(dimension, wanted_.cells[cell]);
  }

  bool is_settled() const {
    if (ruled_out_) return true;
    for (std::size_t n = 0; n < Matrix::size; ++n) {
      if (wants(n, 2)) return false;
    }
    return shares_linework_ || !wants_linework_;
  }

  void record(Location in_a, Location in_b, int dimension) {
    const std::size_t cell = Matrix::cell(in_a, in_b);
    matrix_.cells[cell] = std::max(matrix_.cells[cell], dimension);
    ruled_out_ |= dimension > allowed_.cells[cell];
  }
  void record_shared_linework() { shares_linework_ = true; }

 private:
  Matrix matrix_;
  Matrix wanted_;  // A cell is known well enough once it reaches this.
  Matrix allowed_ = Pattern("*********").highest;
  bool ruled_out_ = false;
  bool wants_linework_ = false;
  bool shares_linework_ = false;
};

// Fills `findings` until they are settled or complete. Needs finite coordinates.
void survey(const Geometry& a, const Geometry& b, Findings& findings, BoundaryRule rule = BoundaryRule::mod2);

}  // namespace spatial
