// Groups of numbered items that only ever merge (union-find).
#pragma once

#include "kernel/coordinate.h"
#include "kernel/memory.h"

namespace spatial {

class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parents_(count) {
    for (Index i = 0; i < count; ++i) parents_[i] = i;
  }

  // The lowest item of the group.
  Index find(Index item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }

  // Returns false if the two were in one group already.
  bool merge(Index a, Index b) {
    a = find(a);
    b = find(b);
    parents_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

 private:
  Vector<Index> parents_;
};

}  // namespace spatial
