// Sewing lines together at their ends.
#include "kernel/sort.h"
#include "overlay/members.h"
#include "overlay/overlay.h"

namespace spatial {
namespace {

// End 2n is the start of line n, and 2n + 1 its finish.
using LineEnd = Index;

class Sewing {
 public:
  Sewing(const Geometry& geometry, bool directed) : frame_(geometry.frame()) {
    for (const Part atom : geometry.atoms()) {
      if (atom.type() != Type::line_string || atom.is_empty()) continue;
      const Box box = Box::of(atom.xy());
      if (box.low != box.high) lines_.push_back(atom.paths()[0]);
    }
    pair_ends(directed);
  }

  Vector<Value> merged_lines() {
    Vector<Value> merged;
    sewn_.assign(lines_.size(), false);
    for (Index line = 0; line < lines_.size(); ++line) {
      if (!sewn_[line]) merged.push_back(sew_from(first_end_of_chain(line)));
    }
    return merged;
  }

 private:
  XY position(LineEnd end) const { return end % 2 == 0 ? lines_[end / 2].xy().front() : lines_[end / 2].xy().back(); }

  void pair_ends(bool directed) {
    Vector<std::pair<XY, LineEnd>> ends;
    for (LineEnd end = 0; end < 2 * lines_.size(); ++end) ends.emplace_back(position(end), end);
    sort(ends, [](const auto& a, const auto& b) { return a.first < b.first; });
    partners_.assign(ends.size(), no_index);
    for (std::size_t first = 0, last = 0; first < ends.size(); first = last) {
      while (last < ends.size() && ends[last].first == ends[first].first) ++last;
      const LineEnd a = ends[first].second;
      const LineEnd b = ends[last - 1].second;
      if (last - first != 2 || (directed && a % 2 == b % 2)) continue;
      partners_[a] = b;
      partners_[b] = a;
    }
  }

  // A closed chain starts with this line.
  LineEnd first_end_of_chain(Index line) const {
    LineEnd end = 2 * line;
    while (partners_[end] != no_index) {
      poll_interrupt();
      end = partners_[end] ^ 1;
      if (end == 2 * line) break;
    }
    return end;
  }

  // The result runs the way that most of its lines do.
  Value sew_from(LineEnd end) {
    Vector<Vertex> vertices;
    int forward = 0;
    for (; end != no_index && !sewn_[end / 2]; end = partners_[end ^ 1]) {
      const Path& line = lines_[end / 2];
      sewn_[end / 2] = true;
      forward += end % 2 == 0 ? 1 : -1;
      for (Index n = 0; n < line.size(); ++n) {
        poll_interrupt();
        const Vertex vertex = line.vertex(end % 2 == 0 ? n : line.size() - 1 - n);
        if (vertices.empty() || vertices.back().xy != vertex.xy) vertices.push_back(vertex);
      }
    }
    if (forward < 0) std::reverse(vertices.begin(), vertices.end());
    return make_atom(frame_, Type::line_string, vertices);
  }

  Frame frame_;
  Vector<Path> lines_;
  Vector<LineEnd> partners_;
  Vector<bool> sewn_;
};

}  // namespace

Value merge_lines(const Geometry& geometry, bool directed) {
  require_finite(geometry);
  if (geometry.is_empty()) return Value::copy_of(geometry);
  return most_specific(geometry.frame(), Sewing(geometry, directed).merged_lines(), Type::collection);
}

}  // namespace spatial
