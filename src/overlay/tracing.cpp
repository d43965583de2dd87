#include "overlay/tracing.h"

#include "kernel/leftward_ray.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

bool is_counter_clockwise(const Graph& graph, std::span<const HalfEdge> ring) {
  const auto at = [&](HalfEdge half) { return graph.position(graph.start(half)); };
  const auto lowest =
      std::min_element(ring.begin(), ring.end(), [&](HalfEdge a, HalfEdge b) { return is_lower(at(a), at(b)); });
  const HalfEdge before = lowest == ring.begin() ? ring.back() : *(lowest - 1);
  return orient(at(before), at(*lowest), at(twin(*lowest))) > 0;
}

// The nodes where a line must end even if just two chosen edges meet there.
Choice line_stops(const Graph& graph) {
  const Strands& strands = graph.strands();
  Choice stops(graph.node_count());
  for (Index vertex = 0; vertex < strands.size(); ++vertex) {
    const bool is_end = vertex == 0 || !strands.starts_segment(vertex - 1) || !strands.starts_segment(vertex);
    const Index node = graph.node_at(vertex);
    if (node == no_index) continue;
    if (graph.degree(node) != 2 || (is_end && strands.strand_of(vertex).layer == no_index)) stops[node] = 1;
  }
  return stops;
}

bool meets_another_line(const Graph& graph, const Choice& edges, std::span<const HalfEdge> loop) {
  for (HalfEdge half = graph.turn(loop.front()); half != loop.front(); half = graph.turn(half)) {
    if (edges[half / 2] != 0 && half != twin(loop.back())) return true;
  }
  return false;
}

}  // namespace

Rings trace_rings(const Graph& graph, const Regions& regions) {
  const auto is_border = [&](HalfEdge half) {
    return regions[graph.left_face(half)] != regions[graph.right_face(half)];
  };
  Rings rings;
  Vector<std::uint32_t> keys;
  Choice walked(graph.half_edge_count());
  Vector<HalfEdge> open;
  Vector<Index> place_in_open(graph.node_count(), no_index);
  for (HalfEdge first = 0; first < graph.half_edge_count(); ++first) {
    const Index region = regions[graph.left_face(first)];
    if (region == no_index || !is_border(first)) continue;
    for (HalfEdge half = first; walked[half] == 0;) {
      poll_interrupt();
      walked[half] = 1;
      place_in_open[graph.start(half)] = static_cast<Index>(open.size());
      open.push_back(half);
      // Coming back to a node closes a ring, so one that would touch itself comes out as several.
      if (const Index place = place_in_open[graph.end(half)]; place != no_index) {
        const std::span<const HalfEdge> ring = std::span(open).subspan(place);
        const bool is_shell = is_counter_clockwise(graph, ring);
        rings.walks.add(ring);
        rings.is_shell.push_back(is_shell ? 1 : 0);
        keys.push_back(region * 2 + (is_shell ? 0 : 1));
        for (const HalfEdge used : ring) place_in_open[graph.start(used)] = no_index;
        open.resize(place);
      }
      half = graph.follow(half);
      while (!is_border(half)) half = graph.turn(half);
    }
  }
  rings.order = order_by_key(keys);
  return rings;
}

Walks trace_lines(const Graph& graph, const Choice& edges, Loops loops) {
  Walks lines;
  if (std::find(edges.begin(), edges.end(), 1) == edges.end()) return lines;
  const Choice stops = line_stops(graph);
  const auto goes_on = [&](HalfEdge half) { return stops[graph.end(half)] == 0 && edges[graph.follow(half) / 2] != 0; };
  Choice walked(edges.size());
  Vector<HalfEdge> line;
  for (Index edge = 0; edge < edges.size(); ++edge) {
    if (edges[edge] == 0 || walked[edge] != 0) continue;
    HalfEdge back = twin(edge * 2);
    while (goes_on(back) && graph.follow(back) / 2 != edge) back = graph.follow(back);
    line.assign(1, goes_on(back) ? edge * 2 : twin(back));
    while (goes_on(line.back()) && graph.follow(line.back()) != line.front()) {
      poll_interrupt();
      line.push_back(graph.follow(line.back()));
    }
    for (const HalfEdge half : line) walked[half / 2] = 1;

    const bool is_loop = graph.start(line.front()) == graph.end(line.back());
    const bool is_halved = is_loop && loops == Loops::halved_where_met && meets_another_line(graph, edges, line);
    const std::size_t middle = is_halved ? line.size() / 2 : 0;
    if (is_halved) lines.add(std::span(line).first(middle));
    lines.add(std::span(line).subspan(middle));
  }
  return lines;
}

}  // namespace spatial
