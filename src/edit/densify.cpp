#include "edit/edit.h"
#include "kernel/separation.h"
#include "structure/structure.h"

namespace spatial {
namespace {

bool takes_more_vertices(const Part& atom) { return atom.type() == Type::line_string || atom.type() == Type::polygon; }

double piece_count(const Part& atom, const Path& path, Index end, double longest) {
  if (!takes_more_vertices(atom)) return 1;
  return std::max(std::ceil(norm(path.xy()[end] - path.xy()[end - 1]) / longest), 1.0);
}

// Each segment gives way to its middle half.
Vector<Vertex> cut_corners(std::span<const Vertex> path, bool keep_ends) {
  Vector<Vertex> cut;
  cut.reserve(2 * path.size());
  for (std::size_t n = 1; n < path.size(); ++n) {
    poll_interrupt();
    cut.push_back(interpolate(path[n - 1], path[n], 0.25));
    cut.push_back(interpolate(path[n - 1], path[n], 0.75));
  }
  if (keep_ends) {
    cut.front() = path.front();
    cut.back() = path.back();
  } else {
    cut.push_back(cut.front());
  }
  return cut;
}

}  // namespace

Value segmentize(const Geometry& geometry, double longest) {
  require_positive(longest, "the longest segment");
  require_finite(geometry);
  if (longest == infinity) return Value::copy_of(geometry);
  double total = geometry.path_count();
  for (const Part atom : geometry.atoms()) {
    for (const Path path : atom.paths()) {
      poll_interrupt();
      for (Index n = 1; n < path.size(); ++n) total += piece_count(atom, path, n, longest);
    }
  }
  require_room_for(total);

  return rewrite_paths(geometry, geometry.frame(), [&](const Part& atom, const Path& path, Builder& builder) {
    builder.add(path.vertex(0));
    for (Index n = 1; n < path.size(); ++n) {
      const auto pieces = static_cast<Index>(piece_count(atom, path, n, longest));
      for (Index k = 1; k < pieces; ++k) {
        poll_interrupt();
        builder.add(interpolate(path.vertex(n - 1), path.vertex(n), static_cast<double>(k) / pieces));
      }
      poll_interrupt();
      builder.add(path.vertex(n));
    }
  });
}

Value smooth(const Geometry& geometry, std::int32_t rounds, bool keep_ring_starts) {
  constexpr std::int32_t most_rounds = 5;
  if (rounds < 1 || rounds > most_rounds) refuse("the iterations must be from 1 to ", most_rounds, ", not ", rounds);
  require_finite(geometry);
  if (geometry.dimension() > 0) require_room_for(std::ldexp(geometry.vertex_count(), rounds));
  return rewrite_paths(geometry, geometry.frame(), [&](const Part& atom, const Path& path, Builder& builder) {
    Vector<Vertex> vertices = vertices_of(path);
    for (std::int32_t n = 0; n < rounds && takes_more_vertices(atom); ++n) {
      vertices = cut_corners(vertices, keep_ring_starts || atom.type() == Type::line_string);
    }
    builder.add(vertices);
  });
}

}  // namespace spatial
