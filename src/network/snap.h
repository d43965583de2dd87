// Joins the ends of lines to what lies within a tolerance of them.
//
// Each end gets a node within the tolerance, greedily: the nearest junction or earlier node, or else a new one. A new
// node lies on the line that passes nearest, so that a side road reaches out and the main road stays, unless that would
// take it too far from something else that is near the end. Then every line that comes near the end is led through its
// node. One that is too far from the node is led through the end itself, which its own lines then keep as a vertex.
//
// All distances are measured from the lines as given, so moves never add up. Junctions stay, and ends that coincide
// move together, so no meeting is lost.
#pragma once

#include <optional>

#include "geometry/value.h"

namespace spatial {

// Takes a MultiLineString whose lines meet only at vertices, with its junctions. Gives the same lines in the same
// order, which may cross anew, or nothing if none needs to change.
std::optional<Value> snap_ends(const Geometry& lines, const Vector<bool>& is_junction, double tolerance);

}  // namespace spatial
