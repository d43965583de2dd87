// Makes choices and geometries out of a fuzzer's bytes, which read as zeros once they run out.
//
// Most points lie on a small grid or are made from earlier points, so that a few bytes give coincidences and near
// misses. Coordinates are finite, and otherwise of any size.
#pragma once

#include <initializer_list>
#include <optional>
#include <string_view>

#include "geometry/builder.h"

namespace spatial::fuzz {

class Decoder {
 public:
  explicit Decoder(std::string_view input);

  // From 0 to count - 1, for a count of at most 256.
  int below(int count);
  bool one_in(int count) { return below(count) == count - 1; }
  template <class T>
  T one_of(std::initializer_list<T> choices) {
    return choices.begin()[below(static_cast<int>(choices.size()))];
  }

  // More than 0, and mostly between a few cells of the grid and a few ulps of one.
  double length();
  XY point();
  Value geometry();
  // Mostly curved, and malformed now and then.
  GivenValue given();

 private:
  double magnitude();
  double any_double();
  double nudged(double ordinate);
  XY grid_point(int cell) const;
  XY earlier_point();
  XY derived_point();
  void add_part(Builder& builder, Type type, int depth);
  void add_given_part(Builder& builder, Type type, int depth);
  void add_ring(Builder& builder, Type type);
  void add_vertex(Builder& builder, XY point) const;

  std::string_view rest_;
  double scale_ = 1;
  XY origin_;
  XY along_{1, 0};
  Vector<XY> points_;
  std::optional<XY> pen_;  // Where the open curve has got to.
  int copies_ = 1;         // Of each vertex of a line or ring. Many give a value a tree.
};

}  // namespace spatial::fuzz
