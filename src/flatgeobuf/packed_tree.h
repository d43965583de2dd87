// FlatGeobuf's index: an R-tree whose nodes are full but for the last of each level, so that it needs no counts.
// The levels follow each other from the root down, and there is a root even above a single leaf.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "kernel/box.h"
#include "kernel/memory.h"

namespace spatial::flatgeobuf {

// The format's default, which some readers take for granted.
constexpr std::uint16_t node_size = 16;

struct Node {
  Box box;
  std::uint64_t offset = 0;  // A leaf has its feature's first byte, and any other the number of its first child.
};

// All the nodes, for at least one leaf.
Vector<Node> pack_tree(std::span<const Node> leaves);

}  // namespace spatial::flatgeobuf
