#include "kernel/separation.h"
#include "linear_referencing/linear_referencing.h"
#include "linear_referencing/offset.h"
#include "linear_referencing/pieces.h"

namespace spatial {
namespace {

// Cuts out of paths what has one ordinate between two bounds.
class Cutter {
 public:
  Cutter(double Vertex::* ordinate, double from, double to, double offset)
      : ordinate_(ordinate), low_(std::min(from, to)), high_(std::max(from, to)), offset_(offset) {
    if (std::isnan(from) || std::isnan(to)) refuse("a bound must be a number, not NaN");
    require_finite(offset, "the offset");
  }

  // `ordinates` are the geometry's values of that ordinate.
  std::optional<Value> cut(const Geometry& geometry, std::span<const double> ordinates, char name) {
    if (geometry.is_empty()) return std::nullopt;
    if (ordinates.empty()) return make_empty(geometry.frame(), Type::point);
    require_finite(ordinates, name);
    require_finite(geometry);
    for (const Path path : geometry.paths()) cut_path(path, ordinates.subspan(path.begin_vertex(), path.size()));
    return pieces_.empty() ? make_empty(geometry.frame(), Type::point) : pieces_.all(geometry.frame());
  }

 private:
  bool is_within(const Vertex& vertex) const { return low_ <= vertex.*ordinate_ && vertex.*ordinate_ <= high_; }

  // The place on a segment that reaches the range, nearest to its end `from`.
  Vertex place_near(const Vertex& from, const Vertex& a, const Vertex& b) const {
    if (is_within(from)) return from;
    const double bound = std::clamp(from.*ordinate_, low_, high_);
    Vertex place = interpolate(a, b, fraction_between(a.*ordinate_, b.*ordinate_, bound));
    place.*ordinate_ = bound;
    return place;
  }

  void cut_path(const Path& path, std::span<const double> ordinates) {
    const Vertex start = path.vertex(0);
    if (is_within(start)) pieces_.add(start);
    // Where a path closes, its start is a lone point once at most, and not if a stretch begins or ends there.
    const bool closes = path.vertex(path.size() - 1) == start;
    bool is_first_piece = true;
    heading_ = {start.xy, start.xy};
    for (Index n = 1; n < path.size(); ++n) {
      poll_interrupt();
      if (offset_ != 0) note_heading({path.xy()[n - 1], path.xy()[n]});
      if (std::max(ordinates[n - 1], ordinates[n]) < low_ || std::min(ordinates[n - 1], ordinates[n]) > high_) continue;
      const Vertex a = path.vertex(n - 1);
      const Vertex b = path.vertex(n);
      if (pieces_.open().empty()) pieces_.add(place_near(a, a, b));
      if (const Vertex last = place_near(b, a, b); last != pieces_.open().back()) pieces_.add(last);
      if (is_within(b)) continue;
      if (closes && is_first_piece && is_only(start) && arrives_along_stretch(path)) {
        pieces_.discard();
      } else {
        end_piece();
      }
      is_first_piece = false;
    }
    if (closes && !is_first_piece && is_only(start)) pieces_.discard();
    if (!pieces_.open().empty()) end_piece();
  }

  void note_heading(Segment edge) {
    if (edge.a != edge.b && (pieces_.open().empty() || heading_.a == heading_.b)) heading_ = edge;
  }

  bool is_only(const Vertex& vertex) const { return pieces_.open().size() == 1 && pieces_.open().front() == vertex; }

  // Whether a path that ends within the range is within it just before.
  bool arrives_along_stretch(const Path& path) const {
    const Vertex end = path.vertex(path.size() - 1);
    Index n = path.size() - 1;
    for (; n > 0 && path.vertex(n) == end; --n) poll_interrupt();
    const Vertex before = path.vertex(n);
    return place_near(before, before, end) != end;
  }

  void end_piece() {
    if (offset_ != 0) {
      const Vector<Vertex> moved = offset_piece(pieces_.open(), heading_, offset_);
      pieces_.discard();
      pieces_.add(moved);
    }
    pieces_.end();
  }

  double Vertex::* ordinate_;
  double low_;
  double high_;
  double offset_;
  Segment heading_;  // The segment on which the piece began.
  Pieces pieces_;
};

}  // namespace

std::optional<Value> locate_between(const Geometry& geometry, double from, double to, double offset) {
  return Cutter(&Vertex::m, from, to, offset).cut(geometry, geometry.m(), 'M');
}

std::optional<Value> locate_between_heights(const Geometry& geometry, double from, double to) {
  return Cutter(&Vertex::z, from, to, 0).cut(geometry, geometry.z(), 'Z');
}

}  // namespace spatial
