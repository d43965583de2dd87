// Finds the row that has the longest border with something.
#pragma once

#include <utility>

#include "arrangement/arrangement.h"

namespace spatial {

class BorderTally {
 public:
  BorderTally(const Graph& graph, std::size_t row_count) : graph_(graph), lengths_(row_count) {}

  void add(Index row, HalfEdge half) {
    if (lengths_[row] == 0) rows_.push_back(row);
    XY last = graph_.position(graph_.start(half));
    graph_.for_each_step(half, [&](Index vertex) {
      const XY next = graph_.strands().xy[vertex];
      lengths_[row] += norm(next - std::exchange(last, next));
    });
  }

  // The first of the longest, or no_index if nothing was added. Starts a new tally.
  Index take_longest() {
    Index best = no_index;
    double longest = 0;
    for (const Index row : rows_) {
      const double length = std::exchange(lengths_[row], 0);
      if (length < longest || (length == longest && row > best)) continue;
      best = row;
      longest = length;
    }
    rows_.clear();
    return best;
  }

 private:
  const Graph& graph_;
  Vector<double> lengths_;
  Vector<Index> rows_;
};

}  // namespace spatial
