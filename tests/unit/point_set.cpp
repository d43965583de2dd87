#include "point_set.h"

namespace spatial::oracle {
namespace {

Point left_normal(const Point& v) { return {-v.y, v.x}; }

bool lies_on_any(const Point& p, const std::vector<Edge>& edges) {
  return std::any_of(edges.begin(), edges.end(), [&](const Edge& edge) { return lies_on(p, edge.a, edge.b); });
}

Location side_location(const PointSet& set, const Point& p, const Point& normal) {
  return set.has_area_at(p, normal, left_normal(normal)) ? Location::interior : Location::exterior;
}

}  // namespace

PointSet::PointSet(const Geometry& geometry) {
  for (const Part atom : geometry.atoms()) {
    std::vector<Edge>& list = dimension_of(atom.type()) == 2 ? polygons_.emplace_back() : lines_and_points_;
    for (const Path path : atom.paths()) {
      for (Index n = path.size() == 1 ? 0 : 1; n < path.size(); ++n) {
        list.push_back({path.xy()[n == 0 ? 0 : n - 1], path.xy()[n]});
        edges_.push_back(list.back());
        if (&list != &lines_and_points_) rings_.push_back(list.back());
      }
      if (atom.type() == Type::line_string) line_ends_.insert(line_ends_.end(), {path.xy().front(), path.xy().back()});
    }
  }
}

bool PointSet::has_area_at(const Point& p, const Point& step, const Point& drift) const {
  const bool climbs = step.y != 0 ? step.y > 0 : drift.y > 0;
  const auto is_above = [&](const Point& vertex) { return vertex.y > p.y || (vertex.y == p.y && !climbs); };
  return std::any_of(polygons_.begin(), polygons_.end(), [&](const std::vector<Edge>& polygon) {
    bool inside = false;
    for (const auto& [a, b] : polygon) {
      if (is_above(a) == is_above(b) || p.x > std::max(a.x, b.x)) continue;
      if (p.x < std::min(a.x, b.x)) {
        inside = !inside;
        continue;
      }
      int turn = side(a, b, p);
      if (turn == 0) turn = sgn(cross(b - a, step));
      if (turn == 0) turn = sgn(cross(b - a, drift));
      inside ^= (turn > 0) == is_above(b);
    }
    return inside;
  });
}

bool PointSet::is_surrounded(const Point& p) const {
  for (const auto& [a, b] : rings_) {
    if (a == b || !lies_on(p, a, b)) continue;
    if (!has_area_at(p, b - a, left_normal(b - a)) || !has_area_at(p, a - b, left_normal(a - b))) return false;
  }
  return has_area_at(p, XY{1, 0}, XY{0, 1});
}

Location PointSet::locate(const Point& p) const {
  if (is_surrounded(p)) return Location::interior;
  if (lies_on_any(p, rings_)) return Location::boundary;
  if (std::count(line_ends_.begin(), line_ends_.end(), p) % 2 == 1) return Location::boundary;
  return lies_on_any(p, lines_and_points_) ? Location::interior : Location::exterior;
}

std::vector<Point> nodes_of(const std::vector<Edge>& edges) {
  std::vector<Point> nodes;
  for (auto s = edges.begin(); s != edges.end(); ++s) {
    nodes.insert(nodes.end(), {s->a, s->b});
    for (auto t = edges.begin(); t != s; ++t) {
      if (segments_cross(s->a, s->b, t->a, t->b)) nodes.push_back(meeting_of_lines(s->a, s->b, t->a, t->b));
    }
  }
  std::sort(nodes.begin(), nodes.end());
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  return nodes;
}

std::vector<Edge> pieces_of(const std::vector<Edge>& edges, const std::vector<Point>& nodes) {
  std::vector<Edge> pieces;
  for (const Edge& edge : edges) {
    const Point* previous = nullptr;
    for (const Point& node : nodes) {
      if (!lies_on(node, edge.a, edge.b)) continue;
      if (previous != nullptr) pieces.push_back({*previous, node});
      previous = &node;
    }
  }
  return pieces;
}

Matrix relate(const PointSet& a, const PointSet& b) {
  Matrix matrix;
  const auto record = [&](Location in_a, Location in_b, int dimension) {
    int& cell = matrix.cells[Matrix::cell(in_a, in_b)];
    cell = std::max(cell, dimension);
  };
  record(Location::exterior, Location::exterior, 2);
  std::vector<Edge> edges = a.edges();
  edges.insert(edges.end(), b.edges().begin(), b.edges().end());
  const std::vector<Point> nodes = nodes_of(edges);
  for (const Point& node : nodes) record(a.locate(node), b.locate(node), 0);
  for (const auto& [from, to] : pieces_of(edges, nodes)) {
    const Point middle = (from + to) * Rational(1, 2);
    record(a.locate(middle), b.locate(middle), 1);
    for (const Point& normal : {left_normal(to - from), left_normal(from - to)}) {
      record(side_location(a, middle, normal), side_location(b, middle, normal), 2);
    }
  }
  return matrix;
}

Rational squared_distance(const PointSet& a, const PointSet& b) {
  std::vector<Rational> squares;
  for (const Edge& s : a.edges()) {
    for (const Edge& t : b.edges()) {
      squares.insert(squares.end(), {squared_distance(s.a, t.a, t.b), squared_distance(s.b, t.a, t.b),
                                     squared_distance(t.a, s.a, s.b), squared_distance(t.b, s.a, s.b)});
    }
  }
  return *std::min_element(squares.begin(), squares.end());
}

}  // namespace spatial::oracle
