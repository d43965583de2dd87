// Finds what lies next to the left of a segment, among segments that do not cross. It tells what surrounds a ring.
#pragma once

#include <optional>

#include "kernel/box.h"
#include "kernel/predicates.h"

namespace spatial {

inline Segment upward(Segment s) { return s.a.y <= s.b.y ? s : Segment{s.b, s.a}; }

// Leaves an upward segment just above its start, so it hits no vertex and no horizontal segment. Hits are
// never computed: of two segments that do not cross, exact signs tell which is on the left.
class LeftwardRay {
 public:
  explicit LeftwardRay(Segment start) : start_(start) {}

  // The stretch that could still hold a nearer hit.
  Box remaining() const { return {{hit_ ? std::min(hit_->a.x, hit_->b.x) : -infinity, start_.a.y}, start_.a}; }

  // Returns whether the ray hits `segment`, and sooner than any offered before.
  bool offer(Segment segment) {
    const Segment rising = upward(segment);
    if (rising.a.y > start_.a.y || rising.b.y <= start_.a.y) return false;
    if (!is_left_of(rising, start_) || (hit_ && !is_left_of(*hit_, rising))) return false;
    hit_ = rising;
    return true;
  }

 private:
  // For upward segments that share a range of heights.
  static bool is_left_of(Segment s, Segment t) { return t.a.y >= s.a.y ? side_of(s, t) < 0 : side_of(t, s) > 0; }

  static int side_of(Segment line, Segment later) {
    const int side = orient(line.a, line.b, later.a);
    return side != 0 ? side : orient(line.a, line.b, later.b);
  }

  Segment start_;
  std::optional<Segment> hit_;
};

}  // namespace spatial
