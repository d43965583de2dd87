// GML's curves and rings: segments, straight or circular, joined end to end.
#pragma once

#include "xml/gml_source.h"
#include "xml/shape.h"

namespace spatial::xml {

bool is_gml_curve(const Element& element);
bool is_gml_ring(const Element& element);

// A LineString if it has no arc, a CircularString if it is one segment of arcs, and otherwise a CompoundCurve.
// Refuses a gap between segments, and kinds of segment that no geometry holds, such as splines.
Shape read_gml_curve(GmlSource& source, const Scope& curve);

// Makes a curve, a ring or the rings of a surface run the other way.
void reverse(Shape& shape);

// Whether an OrientableCurve or OrientableSurface runs against its base.
bool is_reversed(const Document& document, const Element& orientable);

}  // namespace spatial::xml
