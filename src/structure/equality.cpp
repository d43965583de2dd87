#include "structure/structure.h"

namespace spatial {
namespace {

bool same_structure(const Part& a, const Part& b) {
  if (a.type() != b.type() || a.member_count() != b.member_count() || a.end_path() != b.end_path()) return false;
  for (Index n = 0; n < a.member_count(); ++n) {
    poll_interrupt();
    if (!same_structure(a.member(n), b.member(n))) return false;
  }
  return true;
}

}  // namespace

bool equals_exactly(const Given& a, const Given& b) {
  if (a.frame() != b.frame() || a.vertex_count() != b.vertex_count() || !same_structure(a.root(), b.root()))
    return false;
  for (Index n = 0; n < a.path_count(); ++n) {
    if (a.path(n).size() != b.path(n).size()) return false;
  }
  for (Index n = 0; n < a.vertex_count(); ++n) {
    poll_interrupt();
    const Vertex p = a.vertex(n);
    const Vertex q = b.vertex(n);
    if (!same_number(p.xy.x, q.xy.x) || !same_number(p.xy.y, q.xy.y)) return false;
    if (!same_number(p.z, q.z) || !same_number(p.m, q.m)) return false;
  }
  return true;
}

}  // namespace spatial
