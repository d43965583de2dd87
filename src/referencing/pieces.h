// Gathers the points and lines that are cut from a geometry.
#pragma once

#include "geometry/builder.h"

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
    const Type first = type_of(pieces_.front());
    const bool alike = std::all_of(pieces_.begin(), pieces_.end(), [&](const auto& p) { return type_of(p) == first; });
    Builder builder(frame);
    builder.begin(alike ? multi_type(first) : Type::collection);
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
