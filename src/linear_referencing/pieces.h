// Gathers the points and lines that are cut from a geometry.
#pragma once

#include "geometry/gather.h"

namespace spatial {

class Pieces {
 public:
  bool empty() const { return pieces_.empty(); }

  // Vertices that are all the same make a point.
  void add(Vector<Vertex> vertices) {
    if (std::all_of(vertices.begin(), vertices.end(), [&](const Vertex& v) { return v == vertices.front(); })) {
      vertices.resize(1);
    }
    pieces_.push_back(std::move(vertices));
  }

  // A multi type if they are alike, or else a collection.
  Value all(const Frame& frame) const {
    Builder builder(frame);
    builder.begin(container_for(pieces_, type_of));
    for (const Vector<Vertex>& piece : pieces_) builder.add_atom(type_of(piece), piece);
    builder.end();
    return builder.finish();
  }

  Value first(const Frame& frame) const { return make_atom(frame, type_of(pieces_.front()), pieces_.front()); }

 private:
  static Type type_of(std::span<const Vertex> piece) { return piece.size() == 1 ? Type::point : Type::line_string; }

  Vector<Vector<Vertex>> pieces_;
};

}  // namespace spatial
