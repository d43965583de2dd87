// An index of points that can grow while it is searched: Boost.Geometry's R-tree. For a fixed set, kernel/box_index.h
// is quicker.
#pragma once

#include <memory>

#include "kernel/box.h"
#include "kernel/memory.h"

namespace spatial {

class GrowingIndex {
 public:
  GrowingIndex();
  GrowingIndex(const GrowingIndex&) = delete;
  GrowingIndex& operator=(const GrowingIndex&) = delete;
  ~GrowingIndex();

  // The point must be finite.
  void insert(XY point);
  // Those in the closed box, in no set order.
  Vector<XY> points_in(const Box& box) const;

 private:
  struct Tree;

  std::unique_ptr<Tree> tree_;
};

}  // namespace spatial
