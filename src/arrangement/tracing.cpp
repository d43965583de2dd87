#include "arrangement/tracing.h"

#include "kernel/predicates.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

void list_vertices(const Graph& graph, std::span<const HalfEdge> halves, Vector<Index>& vertices) {
  vertices.assign(1, graph.vertex_of(graph.start(halves.front())));
  for (const HalfEdge half : halves) graph.for_each_step(half, [&](Index vertex) { vertices.push_back(vertex); });
}

// A simple ring turns its own way at its lowest vertex.
bool is_counter_clockwise(std::span<const XY> xy, std::span<const Index> ring) {
  const auto lowest =
      std::min_element(ring.begin(), ring.end() - 1, [&](Index a, Index b) { return is_lower(xy[a], xy[b]); });
  return orient(xy[lowest == ring.begin() ? ring[ring.size() - 2] : lowest[-1]], xy[*lowest], xy[lowest[1]]) > 0;
}

// The ring is judged backward, as it is written. So one that halves the globe is no shell, whichever way it runs.
bool has_smaller_side_on_left(std::span<const globe::Position> positions, std::span<const Index> ring) {
  Vector<globe::Position> written;
  written.reserve(ring.size());
  for (auto vertex = ring.rbegin(); vertex != ring.rend(); ++vertex) written.push_back(positions[*vertex]);
  return ring_orientation(written) < 0;
}

bool is_shell_ring(const Strands& strands, std::span<const Index> ring) {
  return strands.is_on_globe() ? has_smaller_side_on_left(strands.positions, ring)
                               : is_counter_clockwise(strands.xy, ring);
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
  Choice walked(graph.half_edge_count());
  rings.is_on_hole.resize(graph.half_edge_count());
  Vector<HalfEdge> open;
  Vector<Index> vertices;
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
        list_vertices(graph, ring, vertices);
        const bool is_shell = is_shell_ring(graph.strands(), vertices);
        rings.walks.add(vertices);
        rings.is_shell.push_back(is_shell ? 1 : 0);
        rings.keys.push_back(region * 2 + (is_shell ? 0 : 1));
        for (const HalfEdge used : ring) {
          place_in_open[graph.start(used)] = no_index;
          rings.is_on_hole[used] = is_shell ? 0 : 1;
        }
        open.resize(place);
      }
      half = graph.follow(half);
      while (!is_border(half)) half = graph.turn(half);
    }
  }
  rings.order = order_by_key(rings.keys);
  return rings;
}

Walks trace_lines(const Graph& graph, const Choice& edges, Loops loops) {
  Walks lines;
  const auto goes_on = [&](HalfEdge half) {
    const Index node = graph.end(half);
    return graph.degree(node) == 2 && !graph.ends_a_line(node) && edges[graph.follow(half) / 2] != 0;
  };
  Vector<Index> vertices;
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
    list_vertices(graph, line, vertices);
    const std::size_t middle = is_halved ? vertices.size() / 2 : 0;
    if (is_halved) lines.add(std::span(vertices).first(middle + 1));
    lines.add(std::span(vertices).subspan(middle));
  }
  return lines;
}

}  // namespace spatial
