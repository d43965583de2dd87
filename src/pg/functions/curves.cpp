#include "curve/curve.h"
#include "pg/bridge/in_place.h"
#include "structure/structure.h"

namespace spatial::pg {
namespace {

// The bits of ST_CurveToLine's flags. The second counts only with the first.
constexpr std::int32_t symmetric = 1;
constexpr std::int32_t retain_angle = 2;

Value curve_to_line(const Given& given, double tolerance, std::int32_t kind, std::int32_t flags) {
  using Spacing = curve::Fineness::Spacing;
  const auto as_multi_polygon = [](Value lines) {
    return lines.type() == Type::multi_surface ? as_basic_types(lines) : std::move(lines);
  };
  if (!has_arc(given)) return as_multi_polygon(plain(given));
  if (kind < 0 || kind > 2) {
    refuse("the tolerance type must be 0 (segments in a quarter circle), 1 (deviation) or 2 (angle), not ", kind);
  }
  const Spacing spacing = (flags & symmetric) == 0      ? Spacing::from_start
                          : (flags & retain_angle) == 0 ? Spacing::even
                                                        : Spacing::centred;
  return as_multi_polygon(curve::to_chords(given, {tolerance, static_cast<curve::Fineness::Measure>(kind), spacing}));
}

}  // namespace

SQL_FUNCTION(st_hasarc, has_arc)
SQL_FUNCTION(st_numcurves, count_pieces)
SQL_FUNCTION(st_curven, piece_at)

SQL_FUNCTION(st_curvetoline, curve_to_line)
SQL_FUNCTION_IN_PLACE(st_linetocurve, curve::to_arcs)
SQL_FUNCTION_IN_PLACE(st_forcecurve, as_curved_type)

}  // namespace spatial::pg
