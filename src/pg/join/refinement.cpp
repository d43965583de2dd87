#include "pg/join/refinement.h"

#include "globe/box_distance.h"
#include "pg/bridge/argument.h"

namespace spatial::pg {
namespace {

// The last argument of ST_DWithin on geography, unless it can change from row to row.
std::optional<Figure> constant_figure(Node* clause) {
  Node* use_spheroid = static_cast<Node*>(llast(castNode(FuncExpr, clause)->args));
  if (!IsA(use_spheroid, Const) || castNode(Const, use_spheroid)->constisnull) return std::nullopt;
  return DatumGetBool(castNode(Const, use_spheroid)->constvalue) ? Figure::spheroid : Figure::sphere;
}

}  // namespace

Refinement::Refinement(Node* clause, const Condition& condition) : predicate_(condition.predicate) {
  if (condition.is_lossy) {
    kind_ = Kind::by_server;
  } else if (predicate_->test == nullptr) {
    kind_ = Kind::by_boxes;
  } else if (!condition.is_planar && condition.radius != nullptr) {
    const std::optional<Figure> figure = constant_figure(clause);
    kind_ = figure ? Kind::by_distance_on_globe : Kind::by_server;
    figure_ = figure.value_or(figure_);
  }
}

bool Refinement::holds(const Operand& first, const Operand& second) const {
  if (predicate_->checks_srids) {
    CommonSrid common;
    common.check(first.geometry.srid());
    common.check(second.geometry.srid());
  }
  const double radius = first.key.radius + second.key.radius;  // One side has it.
  if (kind_ == Kind::by_predicate) return predicate_->test(first.geometry, second.geometry, radius);

  const globe::Spheroid& spheroid = figure_of(first.geometry.srid(), figure_);
  if (const auto answer = globe::boxes_settle_distance(first.key.box, second.key.box, radius, spheroid)) return *answer;
  return globe::is_within_distance(LoadedGeometry(first.geometry).get(), LoadedGeometry(second.geometry).get(), radius,
                                   spheroid);
}

}  // namespace spatial::pg
