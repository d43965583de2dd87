// Joining lines at their ends. Ends are matched by hashing, so it takes linear time.
#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <tuple>
#include <utility>

#include "geometry/builder.h"
#include "geometry/has_length.h"
#include "kernel/equal_points.h"
#include "kernel/sort.h"
#include "overlay/meetings.h"
#include "overlay/overlay.h"

namespace spatial {
namespace {

// End 2n is the start of line n, and 2n + 1 its finish.
using LineEnd = Index;

// Whether any ordinate changes along it.
bool moves(const Path& line) {
  for (const Vertex vertex : line.vertices()) {
    poll_interrupt();
    if (!same_vertex(vertex, line.vertex(0))) return true;
  }
  return false;
}

class LineMerger {
 public:
  LineMerger(const Geometry& geometry, bool directed) : frame_(geometry.frame()) {
    lines_.reserve(geometry.path_count());
    for (Index number = 0; number < geometry.path_count(); ++number) {
      poll_interrupt();
      if (geometry.path_dimension(number) != 1) continue;
      const Path line = geometry.path(number);
      if (!has_length(line.xy())) {
        if (!moves(line)) continue;
        upright_lines_.push_back(static_cast<Index>(lines_.size()));
      }
      lines_.push_back(line);
    }
    pair_ends(directed);
  }

  Value merged_lines() const {
    const Vector<LineEnd> starts = chain_starts();
    if (starts.empty()) return make_empty(frame_, Type::collection);
    Vector<Vertex> vertices;
    if (starts.size() == 1) return make_atom(frame_, Type::line_string, list_vertices(starts.front(), vertices));
    Builder builder(frame_);
    builder.begin(Type::multi_line_string);
    for (const LineEnd start : starts) builder.add_atom(Type::line_string, list_vertices(start, vertices));
    builder.end();
    return builder.finish();
  }

 private:
  Vertex vertex_at(LineEnd end) const { return lines_[end / 2].vertex(end % 2 == 0 ? 0 : lines_[end / 2].size() - 1); }

  // For each end, the first that meets it.
  Vector<LineEnd> find_nodes() const {
    Vector<XY> points(2 * lines_.size());
    for (LineEnd end = 0; end < points.size(); ++end) points[end] = vertex_at(end).xy;
    Vector<LineEnd> nodes(points.size());
    match_equal_points<XY>(points, [&](LineEnd end, LineEnd first) { nodes[end] = first; });
    if (!upright_lines_.empty()) part_by_level(nodes);
    return nodes;
  }

  // Ends meet in the plane. But both ends of an upright line are at one point of it, so there Z and M must agree too.
  void part_by_level(Vector<LineEnd>& nodes) const {
    Vector<bool> has_upright(nodes.size());
    for (const Index line : upright_lines_) has_upright[nodes[std::size_t{2} * line]] = true;
    // Bits order NaN too, and adding 0 takes -0 for 0.
    const auto bits = [](double ordinate) { return std::bit_cast<std::uint64_t>(ordinate + 0.0); };
    Vector<std::pair<std::tuple<LineEnd, std::uint64_t, std::uint64_t>, LineEnd>> levels;
    for (LineEnd end = 0; end < nodes.size(); ++end) {
      poll_interrupt();
      if (has_upright[nodes[end]])
        levels.push_back({{nodes[end], bits(vertex_at(end).z), bits(vertex_at(end).m)}, end});
    }
    sort(levels);
    for (std::size_t n = 0, first = 0; n < levels.size(); ++n) {
      if (levels[n].first != levels[first].first) first = n;
      nodes[levels[n].second] = levels[first].second;
    }
  }

  void pair_ends(bool directed) {
    const Vector<LineEnd> nodes = find_nodes();
    Vector<Index> degrees(nodes.size());
    for (const LineEnd node : nodes) ++degrees[node];
    partners_.assign(nodes.size(), no_index);
    for (LineEnd end = 0; end < nodes.size(); ++end) {
      poll_interrupt();
      const LineEnd first = nodes[end];
      if (first == end || degrees[first] != 2 || (directed && first % 2 == end % 2)) continue;
      partners_[first] = end;
      partners_[end] = first;
    }
  }

  // Calls visit(end) with the end by which the chain enters each of its lines. Returns whether it is closed.
  template <class Visitor>
  bool follow_chain(LineEnd start, Visitor&& visit) const {
    LineEnd end = start;
    do {
      poll_interrupt();
      visit(end);
      end = partners_[end ^ 1];
    } while (end != no_index && end != start);
    return end == start;
  }

  // Chains are in the order of their first lines. A closed one starts with that line.
  Vector<LineEnd> chain_starts() const {
    Vector<LineEnd> starts;
    Vector<bool> is_merged(lines_.size());
    for (Index line = 0; line < lines_.size(); ++line) {
      if (is_merged[line]) continue;
      LineEnd start = no_index;
      if (follow_chain(2 * line + 1, [&](LineEnd end) { start = end ^ 1; })) start = 2 * line;
      follow_chain(start, [&](LineEnd end) { is_merged[end / 2] = true; });
      starts.push_back(start);
    }
    return starts;
  }

  // The chain runs the way that most of its lines do.
  std::span<const Vertex> list_vertices(LineEnd start, Vector<Vertex>& vertices) const {
    vertices.clear();
    vertices.reserve(lines_[start / 2].size());
    int forward = 0;
    follow_chain(start, [&](LineEnd end) {
      const Path& line = lines_[end / 2];
      forward += end % 2 == 0 ? 1 : -1;
      for (Index n = 0; n < line.size(); ++n) {
        poll_interrupt();
        extend_line(vertices, line.vertex(end % 2 == 0 ? n : line.size() - 1 - n));
      }
    });
    if (forward < 0) std::reverse(vertices.begin(), vertices.end());
    return vertices;
  }

  Frame frame_;
  Vector<Path> lines_;
  Vector<Index> upright_lines_;  // Those along which only Z or M changes.
  Vector<LineEnd> partners_;     // By end: the one that it is joined to, or no_index.
};

}  // namespace

Value merge_lines(const Geometry& geometry, bool directed) {
  require_finite(geometry);
  if (geometry.is_empty()) return Value::copy_of(geometry);
  if (!geometry.has_lines()) return make_empty(geometry.frame(), Type::collection);
  return LineMerger(geometry, directed).merged_lines();
}

}  // namespace spatial
