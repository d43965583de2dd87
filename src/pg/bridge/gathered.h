// The state of every aggregate that needs all its geometries at once. Its final function takes a Gathered, and
// sql/install/aggregate_state.sql declares the rest.
#pragma once

#include "pg/bridge/argument.h"

namespace spatial::pg {

template <IsView View>
struct GatheredAs {
  std::span<const View> geometries;  // Not NULL, in input order, at least one.
  std::optional<double> parameter;   // The aggregate's second argument, from the first row that has one.
};
using Gathered = GatheredAs<Geometry>;

template <IsView View>
class Argument<GatheredAs<View>> {
 public:
  Argument(FunctionCallInfo fcinfo, int n);
  GatheredAs<View> get() const { return {geometries_.get(), parameter_}; }
  void check_srid(CommonSrid& common) const { geometries_.check_srid(common); }

 private:
  ViewList<View> geometries_;
  std::optional<double> parameter_;
};

}  // namespace spatial::pg
