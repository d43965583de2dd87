#include "simplify/thin.h"

#include <algorithm>

namespace spatial {
namespace {

PathRole first_role(Type atom) {
  if (atom == Type::point) return PathRole::point;
  return atom == Type::line_string ? PathRole::line : PathRole::shell;
}

class Thinning {
 public:
  Thinning(const Geometry& geometry, const Ordinates& ordinates, const PathThinner& thin)
      : frame_(geometry.frame().with_ordinates(geometry.has_z(), ordinates.has_m)), ordinates_(ordinates), thin_(thin) {
    kept_.reserve(format::max_unindexed_vertices);
  }

  Value of_lone_path(const Geometry& geometry) {
    if (!survives(geometry.path(0), first_role(geometry.type()))) return make_empty(frame_, geometry.type());
    if (changes_nothing(geometry)) return unchanged(geometry);
    if (geometry.type() == Type::point) return make_point(frame_, ordinates_.vertex(0));
    FixedBuilder builder(frame_, geometry.type(), kept_.size());
    pick(ordinates_.xy, builder.xy());
    if (frame_.has_z) pick(ordinates_.z, builder.z());
    if (frame_.has_m) pick(ordinates_.m, builder.m());
    return Value(builder.finish());
  }

  Value of_parts(const Geometry& geometry) {
    Builder builder(frame_);
    return add(builder, geometry.root()) ? builder.finish() : make_empty(frame_, geometry.type());
  }

 private:
  bool survives(const Path& path, PathRole role) {
    poll_interrupt();
    kept_.clear();
    thin_(path, role, kept_);
    return kept_.size() >= fewest_vertices(role);
  }

  bool changes_nothing(const Geometry& geometry) const {
    const auto is_skip = [](Index a, Index b) { return b != a + 1; };
    return kept_.size() == geometry.vertex_count() && frame_.has_m == geometry.has_m() &&
           ordinates_.xy.data() == geometry.xy().data() && ordinates_.z.data() == geometry.z().data() &&
           ordinates_.m.data() == geometry.m().data() && std::ranges::adjacent_find(kept_, is_skip) == kept_.end();
  }

  template <class T>
  void pick(std::span<const T> from, std::span<T> to) const {
    std::ranges::transform(kept_, to.begin(), [from](Index n) { return from[n]; });
  }

  void add_kept(Builder& builder, const Path& path) const {
    if (frame_.has_z || frame_.has_m) {
      for (const Index n : kept_) builder.add(ordinates_.vertex(path.begin_vertex() + n));
    } else {
      pick(ordinates_.xy.subspan(path.begin_vertex()), builder.extend(kept_.size()));
    }
  }

  // Returns false, having added nothing, for an atom that collapses.
  bool add(Builder& builder, const Part& part) {
    if (!is_atom(part.type()) || part.is_empty()) {
      builder.begin(part.type());
      for (const Part member : part.members()) add(builder, member);
      builder.end();
      return true;
    }
    const auto paths = part.paths();
    if (!survives(paths[0], first_role(part.type()))) return false;
    builder.begin(part.type());
    add_kept(builder, paths[0]);
    for (Index n = 1; n < paths.size(); ++n) {
      builder.end_path();
      if (survives(paths[n], PathRole::hole)) add_kept(builder, paths[n]);
    }
    builder.end();
    return true;
  }

  Frame frame_;
  const Ordinates& ordinates_;
  const PathThinner& thin_;
  Vector<Index> kept_;
};

}  // namespace

bool has_repeated_xy(const Geometry& geometry) {
  for (const Path path : geometry.paths()) {
    poll_interrupt();
    if (std::ranges::adjacent_find(path.xy()) != path.xy().end()) return true;
  }
  return false;
}

Value detail::thin_paths(const Geometry& geometry, const Ordinates& ordinates, const PathThinner& thin) {
  require_finite(geometry);
  Thinning thinning(geometry, ordinates, thin);
  const bool is_lone_path = is_atom(geometry.type()) && geometry.path_count() == 1;
  return is_lone_path ? thinning.of_lone_path(geometry) : thinning.of_parts(geometry);
}

}  // namespace spatial
