// The state of every aggregate that needs all its geometries at once. Its final function takes a Gathered, and
// sql/install/aggregate_state.sql declares the rest.
#pragma once

#include "pg/bridge/argument.h"

namespace spatial::pg {

struct Gathered {
  std::span<const Geometry> geometries;  // Not NULL, in input order, at least one.
  std::optional<double> parameter;       // The aggregate's second argument, from the first row that has one.
};

template <>
class Argument<Gathered> {
 public:
  Argument(FunctionCallInfo fcinfo, int n);
  Gathered get() const { return {geometries_, parameter_}; }
  void check_srid(CommonSrid& common) const {
    for (const Geometry& geometry : geometries_) common.check(geometry.srid());
  }

 private:
  Vector<Geometry> geometries_;
  std::optional<double> parameter_;
};

}  // namespace spatial::pg
