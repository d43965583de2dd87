// Gathers the points and lines that are cut from a geometry.
#pragma once

#include <algorithm>
#include <span>

#include "geometry/gather.h"
#include "kernel/small_vector.h"

namespace spatial {

class Pieces {
 public:
  // Whether none has been ended.
  bool empty() const { return pieces_.empty(); }

  // The piece in hand.
  std::span<const Vertex> open() const { return std::span(vertices_).subspan(open_begin()); }
  void add(const Vertex& vertex) { vertices_.push_back(vertex); }
  void add(std::span<const Vertex> vertices) { vertices_.append(vertices); }
  void add(const Path& path) {
    const std::span<Vertex> added = vertices_.extend(path.size());
    for (Index n = 0; n < added.size(); ++n) added[n] = path.vertex(n);
  }
  void discard() { vertices_.resize(open_begin()); }
  // Vertices that are all the same make a point.
  void end() {
    const std::span<const Vertex> piece = open();
    if (std::ranges::all_of(piece, [&](const Vertex& v) { return v == piece.front(); })) {
      vertices_.resize(open_begin() + 1);
    }
    pieces_.push_back({open_begin(), vertices_.size()});
  }

  // A multi type if they are alike, or else a collection.
  Value all(const Frame& frame) const {
    Builder builder(frame);
    builder.reserve(vertices_.size());
    builder.begin(container_for(pieces_, type_of));
    for (const Piece piece : pieces_) builder.add_atom(type_of(piece), vertices_of(piece));
    builder.end();
    return builder.finish();
  }

  Value first(const Frame& frame) const { return make_atom(frame, type_of(pieces_[0]), vertices_of(pieces_[0])); }

 private:
  struct Piece {
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  static Type type_of(Piece piece) { return piece.end - piece.begin == 1 ? Type::point : Type::line_string; }
  std::span<const Vertex> vertices_of(Piece piece) const { return {&vertices_[piece.begin], piece.end - piece.begin}; }
  std::size_t open_begin() const { return pieces_.empty() ? 0 : pieces_.back().end; }

  SmallVector<Vertex, format::max_unindexed_vertices> vertices_;
  SmallVector<Piece, 4> pieces_;
};

}  // namespace spatial
