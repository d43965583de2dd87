// Makes a value whose structure is known beforehand. Its vertices are written once, into the value's own bytes.
//
//   FixedBuilder moved(geometry, geometry.frame());
//   std::ranges::transform(geometry.xy(), moved.xy().begin(), move);
//   moved.copy_z_and_m(geometry);
//   return moved.finish();
//
// The result and the refusals are those of a Builder that is given the same parts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "geometry/value.h"

namespace spatial {

// The malformations that a builder keeps where it would refuse them. Each level includes the one before.
enum class Tolerated : std::uint8_t {
  nothing,
  joints,      // A gap in a CompoundCurve, and an open or short ring of a CurvePolygon.
  everything,  // Any open or short ring, a line of one point, and a CircularString or Triangle of the wrong size.
};

class FixedBuilder {
 public:
  // With the parts and paths of `model`.
  FixedBuilder(const Given& model, const Frame& frame);
  // A MultiPoint, or one path as a line, polygon or triangle.
  FixedBuilder(const Frame& frame, Type type, std::size_t vertex_count);

  // The caller fills all of these. Z and M are empty if the frame lacks them.
  std::span<XY> xy() const { return {xy_, vertex_count_}; }
  std::span<double> z() const { return {reinterpret_cast<double*>(xy_ + vertex_count_), has_z_ ? vertex_count_ : 0}; }
  std::span<double> m() const { return {z().data() + z().size(), has_m_ ? vertex_count_ : 0}; }

  // Ordinates that the frame lacks are dropped, and those that the source lacks are 0.
  void set(std::size_t n, const Vertex& vertex) const {
    xy_[n] = vertex.xy;
    if (has_z_) z()[n] = vertex.z;
    if (has_m_) m()[n] = vertex.m;
  }
  void set(std::size_t n, XY xy) const { set(n, Vertex{xy}); }
  void set(std::size_t first, const Path& path) const;
  void copy_z_and_m(const Given& source) const;

  // Either uses up the builder. The second is for X and Y that are those of `model`, and keeps its box and its tree.
  GivenValue finish(Tolerated tolerated = Tolerated::nothing);
  GivenValue finish_unmoved(const Given& model);

 private:
  FixedBuilder(Block block, const Frame& frame, std::size_t vertex_count);

  Block block_;
  XY* xy_;
  std::size_t vertex_count_;
  bool has_z_;
  bool has_m_;
};

}  // namespace spatial
