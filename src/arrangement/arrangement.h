// The arrangement of linework: the nodes, edges and faces into which it cuts the plane or the globe. Set operations,
// repair, clipping, buffers and coverages are all made from one, and differ only in their input and in what they
// choose.
//
// The input is Strands, which are lines and rings in any state: they may cross, overlap, repeat or collapse.
//
//   1. Node. node() splits the segments until they meet only at their ends. This is the only stage that rounds. A Graph
//      calls it, and links the pieces into a half-edge structure.
//   2. Label. label_faces() carries winding numbers from face to face, which tells what covers each. They follow from
//      the graph alone, so they cannot conflict, whatever rounding did.
//   3. Assemble. The caller chooses faces and edges by their labels. They are traced into rings and lines, which an
//      Assembly writes as a value, with Z and M from the input. Any choice of faces gives valid polygons.
//
// So the intersection of two areas is:
//
//   Strands strands;
//   strands.add(a, first_operand);
//   strands.add(b, second_operand);
//   const Graph graph(std::move(strands), Precision());
//   const auto is_in_both = [](Label label) { return label == (first_operand | second_operand); };
//   return assemble_areas(graph, a.frame(), choose(label_faces(graph, FillRule::even_odd), is_in_both));
//
// docs/internals/noding.md works through an example, and says why noding ends and how far it can move an edge.
#pragma once

#include "arrangement/assembly.h"
#include "arrangement/face_walk.h"
#include "arrangement/globe_faces.h"
#include "arrangement/graph.h"
#include "arrangement/labels.h"
#include "arrangement/nearness.h"
#include "arrangement/noder.h"
#include "arrangement/seams.h"
#include "arrangement/strand_index.h"
#include "arrangement/strands.h"
#include "arrangement/tracing.h"
#include "arrangement/zm_sample.h"
