#include "pg/join/key.h"

#include "pg/bridge/guard.h"
#include "pg/bridge/list.h"
#include "pg/bridge/loaded_geometry.h"
#include "pg/planner/expression.h"
#include "pg/type/geography.h"

extern "C" {
#include <common/hashfn.h>
#include <executor/executor.h>
}

namespace spatial::pg {
namespace {

ExprState* prepare(Node* expression, PlanState* join) {
  return ExecInitExpr(reinterpret_cast<Expr*>(expression), join);
}

// A distance that the predicate would refuse reaches everything, so that the refusal is left to it.
float margin_for(double distance) { return distance > 0 ? float_above(distance) : float_above(infinity); }

void place_on_plane(JoinKey& key) {
  const FloatBox box = load_head(key.geometry).box();
  key.box = {{box.low[0], box.low[1], 0}, {box.high[0], box.high[1], 0}};
  if (key.radius != 0) key.margin = margin_for(key.radius);
}

void place_on_globe(JoinKey& key) {
  const HeadBytes head = load_head_bytes(key.geometry);
  key.box = globe::box_of(head);
  // A chord is no longer than its arc.
  if (key.radius != 0) key.margin = margin_for(key.radius / figure_of(Head(head).srid()).least_radius());
}

}  // namespace

KeyMaker::KeyMaker(const KeyExpressions& expressions, bool is_planar, PlanState* join)
    : expressions_(list_make4(expressions.guards, expressions.hashes, expressions.geometry, expressions.radius)),
      is_planar_(is_planar),
      guards_(ExecInitQual(expressions.guards, join)),
      hashes_(ExecInitExprList(expressions.hashes, join)),
      geometry_(prepare(expressions.geometry, join)),
      radius_(prepare(expressions.radius, join)),
      context_(CreateExprContext(join->state)) {
  context_->ecxt_scantuple = join->ps_ExprContext->ecxt_scantuple;
}

std::optional<std::uint32_t> KeyMaker::hash_operands() const {
  std::uint32_t combined = 0;
  for (ExprState* hash : items_of<ExprState>(hashes_)) {
    bool is_null = false;
    const Datum part = ExecEvalExprSwitchContext(hash, context_, &is_null);
    if (is_null) return std::nullopt;
    combined = murmurhash32(combined ^ DatumGetUInt32(part));
  }
  return combined;
}

bool KeyMaker::make_key(std::uint32_t hash, JoinKey& key) const {
  bool is_null = false;
  key.margin = 0;
  key.hash = hash;
  key.radius = 0;
  key.geometry = ExecEvalExprSwitchContext(geometry_, context_, &is_null);
  if (is_null) return false;
  if (radius_ != nullptr) {
    const Datum radius = ExecEvalExprSwitchContext(radius_, context_, &is_null);
    if (is_null) return false;
    key.radius = DatumGetFloat8(radius);
  }
  enter([&] { is_planar_ ? place_on_plane(key) : place_on_globe(key); });
  return true;
}

bool KeyMaker::depends_on(const Bitmapset* parameters) const {
  return pg::depends_on(as_node(expressions_), parameters);
}

}  // namespace spatial::pg
