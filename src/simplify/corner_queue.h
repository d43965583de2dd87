// The order in which Visvalingam-Whyatt and its kin take the corners of a path.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "kernel/box.h"
#include "kernel/interrupt.h"
#include "kernel/memory.h"

namespace spatial {

// Gives the corner of least area, and of equals the first. An area of infinity means that the corner is not waiting.
//
// It is a tournament tree with the corners as leaves in their own order. So a corner and its neighbours, which change
// together, share most of their way to the root, and no step on it needs a branch.
class CornerQueue {
 public:
  // Starts over with `count` corners. No area is negative or NaN.
  template <class AreaOf>
  void fill(Index count, const AreaOf& area_of) {
    leaves_ = std::bit_ceil(count);
    nodes_.resize(2 * std::size_t{leaves_});
    for (Index n = 0; n < leaves_; ++n) {
      poll_interrupt();
      nodes_[leaves_ + n] = {key_of(n < count ? area_of(n) : infinity), n};
    }
    for (std::size_t node = leaves_ - 1; node > 0; --node) replay(node);
  }

  Index least() const { return static_cast<Index>(nodes_[1].corner); }
  double least_area() const { return std::bit_cast<double>(nodes_[1].key); }

  struct Change {
    Index corner = 0;
    double area = infinity;
  };

  // Gives three corners new areas. They need not differ.
  void change(Change first, Change second, Change third) {
    std::size_t a = place(first);
    std::size_t b = place(second);
    std::size_t c = place(third);
    while (a != b || b != c) {
      replay(a /= 2);
      replay(b /= 2);
      replay(c /= 2);
    }
    for (Entry winner = nodes_[a]; a > 1; nodes_[a /= 2] = winner) {
      const Entry rival = nodes_[a ^ 1];
      const std::uint64_t loses = 0 - static_cast<std::uint64_t>(rival.key < winner.key + (a & 1));
      winner = {std::min(winner.key, rival.key), winner.corner ^ ((winner.corner ^ rival.corner) & loses)};
    }
  }

 private:
  struct Entry {
    std::uint64_t key;
    std::uint64_t corner;
  };

  // Doubles that are not negative order as their bits do.
  static std::uint64_t key_of(double area) { return std::bit_cast<std::uint64_t>(area); }

  std::size_t place(Change change) {
    nodes_[leaves_ + change.corner].key = key_of(change.area);
    return leaves_ + change.corner;
  }

  void replay(std::size_t node) {
    nodes_[node] = nodes_[2 * node + static_cast<std::size_t>(nodes_[2 * node + 1].key < nodes_[2 * node].key)];
  }

  Index leaves_ = 0;
  Vector<Entry> nodes_;  // The root is 1, and the children of n are 2n and 2n + 1.
};

}  // namespace spatial
