#include "network/network.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "arrangement/arrangement.h"
#include "geometry/builder.h"
#include "geometry/has_length.h"
#include "kernel/separation.h"
#include "network/junctions.h"
#include "network/snap.h"

namespace spatial {
namespace {

// All the lines that have length, as one MultiLineString with each ordinate that any has.
Value all_lines(std::span<const Geometry> rows) {
  Frame frame;
  for (const Geometry& row : rows) {
    poll_interrupt();
    require_finite(row);
    if (row.has_points() || row.has_areas()) {
      throw Error(Fault::invalid_argument, concat("only lines can be noded, not a ", type_name(row.type())),
                  "ST_CollectionExtract(geom, 2) keeps the lines, and ST_Boundary gives those of an area.");
    }
    frame = frame.with_ordinates(frame.has_z || row.has_z(), frame.has_m || row.has_m());
  }
  Builder builder(frame);
  builder.begin(Type::multi_line_string);
  for (const Geometry& row : rows) {
    for (const Path line : row.paths()) {
      if (has_length(line.xy())) builder.add_atom(Type::line_string, line);
    }
  }
  builder.end();
  return builder.finish();
}

// The same lines, with a vertex wherever they meet.
Value with_meetings(const Geometry& lines) {
  Strands strands;
  strands.add(lines, first_operand);
  node(strands, {});

  Index next = 0;
  return rewrite_paths(lines, lines.frame(), [&](const Part& /*atom*/, const Path& line, Builder& builder) {
    Index copied = line.begin_vertex();
    for (const Index strand = strands.origins[next].strand;
         next < strands.size() && strands.origins[next].strand == strand; ++next) {
      poll_interrupt();
      const auto add = [&](const Vertex& source) { builder.add(Vertex{strands.xy[next], source.z, source.m}); };
      const Index source = strands.origins[next].source_vertex;
      if (strands.origins[next].is_source_vertex) {
        // A strand has one vertex for those that repeat in XY.
        while (copied <= source) add(lines.vertex(copied++));
      } else {
        const Vertex from = lines.vertex(source);
        const Vertex to = lines.vertex(source + 1);
        add(interpolate(from, to, nearest_fraction(strands.xy[next], {from.xy, to.xy})));
      }
    }
  });
}

// Where a line stands still at a junction, as one that runs straight up does, that goes to the piece before.
void add_pieces(const Path& line, const Vector<bool>& is_junction, Builder& builder) {
  const std::span<const XY> xy = line.xy();
  const auto add_piece = [&](Index first, Index last) {
    builder.begin(Type::line_string);
    for (Index n = first; n <= last; ++n) {
      poll_interrupt();
      Vertex vertex = line.vertex(n);
      if (n == first || n == last) vertex.xy = vertex.xy + XY{};  // Makes -0 into 0.
      builder.add(vertex);
    }
    builder.end();
  };
  Index first = 0;
  bool has_moved = false;
  for (Index n = 1; n < line.size(); ++n) {
    has_moved |= xy[n] != xy[n - 1];
    const bool ends_piece = n + 1 == line.size() || (is_junction[line.begin_vertex() + n] && xy[n + 1] != xy[n]);
    if (!ends_piece || !has_moved) continue;
    add_piece(std::exchange(first, n), n);
    has_moved = false;
  }
}

}  // namespace

Vector<Value> node_network(std::span<const Geometry> rows, double tolerance) {
  require_finite(tolerance, "the tolerance");
  require_not_negative(tolerance, "the tolerance");
  Value lines = with_meetings(all_lines(rows));
  Vector<bool> is_junction = find_junctions(lines);
  if (const std::optional<Value> snapped = snap_ends(lines, is_junction, tolerance)) {
    lines = with_meetings(*snapped);
    is_junction = find_junctions(lines);
  }

  Vector<Value> results;
  results.reserve(rows.size());
  Index next = 0;
  for (const Geometry& row : rows) {
    poll_interrupt();
    Builder builder(row.frame());
    builder.begin(Type::multi_line_string);
    for (const Path line : row.paths()) {
      if (has_length(line.xy())) add_pieces(lines.path(next++), is_junction, builder);
    }
    builder.end();
    results.push_back(builder.finish());
  }
  return results;
}

}  // namespace spatial
