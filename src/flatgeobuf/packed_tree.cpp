#include "flatgeobuf/packed_tree.h"

#include "kernel/interrupt.h"

namespace spatial::flatgeobuf {
namespace {

std::size_t parents_of(std::size_t count) { return (count + node_size - 1) / node_size; }

}  // namespace

Vector<Node> pack_tree(std::span<const Node> leaves) {
  std::size_t begin = 1;
  for (std::size_t count = parents_of(leaves.size()); count > 1; count = parents_of(count)) begin += count;
  Vector<Node> nodes(begin);
  nodes.insert(nodes.end(), leaves.begin(), leaves.end());

  for (std::size_t count = leaves.size(); begin > 0; count = parents_of(count)) {
    const std::size_t above = begin - parents_of(count);
    for (std::size_t n = 0; n < count; ++n) {
      poll_interrupt();
      Node& parent = nodes[above + n / node_size];
      if (n % node_size == 0) parent.offset = begin + n;
      parent.box.add(nodes[begin + n].box);
    }
    begin = above;
  }
  return nodes;
}

}  // namespace spatial::flatgeobuf
