// Joining lines at their ends.
#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>

#include "geometry/members.h"
#include "kernel/sort.h"
#include "overlay/meetings.h"
#include "overlay/overlay.h"

namespace spatial {
namespace {

// End 2n is the start of line n, and 2n + 1 its finish.
using LineEnd = Index;

// Z and M as a key that orders NaN too, and takes -0 for 0.
std::pair<std::uint64_t, std::uint64_t> level_of(const Vertex& vertex) {
  return {std::bit_cast<std::uint64_t>(vertex.z + 0.0), std::bit_cast<std::uint64_t>(vertex.m + 0.0)};
}

// Whether any ordinate changes along it.
bool moves(const Path& line) {
  for (const Vertex vertex : line.vertices()) {
    poll_interrupt();
    if (!same_vertex(vertex, line.vertex(0))) return true;
  }
  return false;
}

class LineMerger {
 public:
  LineMerger(const Geometry& geometry, bool directed) : frame_(geometry.frame()) {
    for (const Part atom : geometry.atoms()) {
      if (atom.type() != Type::line_string || atom.is_empty()) continue;
      const Box box = Box::of(atom.xy());
      const bool is_upright = box.low == box.high;
      if (is_upright && !moves(atom.paths()[0])) continue;
      lines_.push_back(atom.paths()[0]);
      is_upright_.push_back(is_upright);
    }
    pair_ends(directed);
  }

  Vector<Value> merged_lines() {
    Vector<Value> merged;
    is_merged_.assign(lines_.size(), false);
    for (Index line = 0; line < lines_.size(); ++line) {
      if (!is_merged_[line]) merged.push_back(merge_from(first_end_of_chain(line)));
    }
    return merged;
  }

 private:
  using PlacedEnd = std::pair<XY, LineEnd>;

  Vertex vertex_at(LineEnd end) const { return lines_[end / 2].vertex(end % 2 == 0 ? 0 : lines_[end / 2].size() - 1); }

  // Calls visit(run) for each run of ends that have the same key(end).
  template <class Key, class Visitor>
  static void for_each_meeting(std::span<PlacedEnd> ends, Key&& key, Visitor&& visit) {
    sort(ends, [&](const PlacedEnd& a, const PlacedEnd& b) { return key(a) < key(b); });
    for (std::size_t first = 0, last = 0; first < ends.size(); first = last) {
      poll_interrupt();
      while (last < ends.size() && key(ends[last]) == key(ends[first])) ++last;
      visit(ends.subspan(first, last - first));
    }
  }

  // Ends meet in the plane. But both ends of an upright line are at one point of it, so there Z and M must agree too.
  void pair_ends(bool directed) {
    Vector<PlacedEnd> ends;
    ends.reserve(2 * lines_.size());
    for (const Path& line : lines_) {
      for (const XY end : {line.xy().front(), line.xy().back()}) ends.emplace_back(end, ends.size());
    }
    partners_.assign(ends.size(), no_index);
    const auto join = [&](std::span<PlacedEnd> met) {
      const LineEnd a = met.front().second;
      const LineEnd b = met.back().second;
      if (met.size() != 2 || (directed && a % 2 == b % 2)) return;
      partners_[a] = b;
      partners_[b] = a;
    };
    const auto place = [](const PlacedEnd& end) { return end.first; };
    const auto level = [&](const PlacedEnd& end) { return level_of(vertex_at(end.second)); };
    for_each_meeting(ends, place, [&](std::span<PlacedEnd> met) {
      if (std::any_of(met.begin(), met.end(), [&](const PlacedEnd& end) { return is_upright_[end.second / 2]; })) {
        for_each_meeting(met, level, join);
      } else {
        join(met);
      }
    });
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
  Value merge_from(LineEnd end) {
    Vector<Vertex> vertices;
    int forward = 0;
    for (; end != no_index && !is_merged_[end / 2]; end = partners_[end ^ 1]) {
      const Path& line = lines_[end / 2];
      is_merged_[end / 2] = true;
      forward += end % 2 == 0 ? 1 : -1;
      for (Index n = 0; n < line.size(); ++n) {
        poll_interrupt();
        extend_line(vertices, line.vertex(end % 2 == 0 ? n : line.size() - 1 - n));
      }
    }
    if (forward < 0) std::reverse(vertices.begin(), vertices.end());
    return make_atom(frame_, Type::line_string, vertices);
  }

  Frame frame_;
  Vector<Path> lines_;
  Vector<bool> is_upright_;
  Vector<LineEnd> partners_;
  Vector<bool> is_merged_;
};

}  // namespace

Value merge_lines(const Geometry& geometry, bool directed) {
  require_finite(geometry);
  if (geometry.is_empty()) return Value::copy_of(geometry);
  return most_specific(geometry.frame(), LineMerger(geometry, directed).merged_lines(), Type::collection);
}

}  // namespace spatial
