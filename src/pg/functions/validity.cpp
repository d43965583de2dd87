#include "validity/validity.h"

#include "geometry/builder.h"
#include "pg/bridge/function.h"

namespace spatial::pg {
namespace {

std::optional<Defect> defect_of(const Given& geometry, std::optional<int> flags) {
  if (flags && *flags != 0 && *flags != 1) refuse("validity flags must be 0 or 1, not ", *flags);
  if (const std::optional<Defect> malformation = first_malformation(geometry)) return malformation;
  return first_defect(LoadedGeometry(geometry).get(), flags == 1 ? SelfTouch::may_form_hole : SelfTouch::invalid);
}

std::string reason(const Given& geometry, std::optional<int> flags) {
  const std::optional<Defect> defect = defect_of(geometry, flags);
  return defect ? concat(defect->reason, '[', defect->location, ']') : "Valid Geometry";
}

std::tuple<bool, std::optional<std::string_view>, std::optional<Value>> valid_detail(const Given& geometry, int flags) {
  const std::optional<Defect> defect = defect_of(geometry, flags);
  if (!defect) return {true, std::nullopt, std::nullopt};
  return {false, defect->reason, make_point({.srid = geometry.srid()}, {defect->location})};
}

}  // namespace

SQL_FUNCTION(st_isvalid, [](const Given& g, std::optional<int> flags) { return !defect_of(g, flags); })
SQL_FUNCTION(st_isvalidreason, reason)
SQL_FUNCTION(st_isvaliddetail, valid_detail)
SQL_FUNCTION(st_issimple, is_simple)
SQL_FUNCTION(st_isring, is_ring)

}  // namespace spatial::pg
