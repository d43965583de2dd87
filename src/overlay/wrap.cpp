// Moving what lies on one side of a meridian to the other end of the map.
#include <algorithm>
#include <array>

#include "edit/edit.h"
#include "geometry/gather.h"
#include "geometry/loan.h"
#include "overlay/overlay.h"

namespace spatial {
namespace {

class Wrap {
 public:
  Wrap(double cut, double shift) : cut_(cut), shift_(shift) {
    (shift > 0 ? moving_.high.x : moving_.low.x) = cut;
    (shift > 0 ? staying_.low.x : staying_.high.x) = cut;
  }

  Value of(const Geometry& geometry) const {
    poll_interrupt();
    if (geometry.is_empty()) return unchanged(geometry);
    const Box stored = widen(geometry.box());
    const Box box = is_cut(stored) ? exact_box(geometry) : stored;
    const bool reaches_cut = is_cut(box);
    if (!is_atom(geometry.type()) && reaches_cut) return of_members(geometry);
    if (moving_.contains(box) && !(reaches_cut && geometry.has_points())) return moved(geometry);
    if (staying_.contains(box)) return unchanged(geometry);
    return geometry.has_lines() ? of_line(geometry, box) : of_area(geometry);
  }

 private:
  bool is_cut(const Box& box) const { return box.low.x <= cut_ && cut_ <= box.high.x; }
  Value moved(const Geometry& geometry) const { return plain(apply(Affine::translation(shift_, 0, 0), geometry)); }

  Value of_members(const Geometry& geometry) const {
    Vector<Value> members;
    for (const Part member : geometry.root().members()) members.push_back(of(extract(member)));
    const bool keeps_type =
        std::ranges::all_of(members, [&](const Value& member) { return can_hold(geometry.type(), member.type()); });
    Builder builder(shared_frame(geometry.frame(), roots_of(members)));
    builder.begin(keeps_type ? geometry.type() : Type::collection);
    for (const Value& member : members) builder.add_part(member.root());
    builder.end();
    return builder.finish();
  }

  Value of_line(const Geometry& line, const Box& box) const {
    const std::array blade{XY{cut_, box.low.y}, XY{cut_, box.high.y}};
    const Value pieces = split(line, make_atom(line.frame().flat(), Type::line_string, blade));
    Builder builder(line.frame());
    builder.begin(Type::multi_line_string);
    for (const Path piece : pieces.paths()) {
      const bool moves = moving_.contains(Box::of(piece.xy()));
      const Value whole = make_atom(line.frame(), Type::line_string, piece);
      builder.add_part(moves ? moved(whole).root() : whole.root());
    }
    builder.end();
    return builder.finish();
  }

  Value of_area(const Geometry& area) const {
    const std::array halves{moved(clip(area, moving_)), clip(area, staying_)};
    if (halves[0].box().intersects(halves[1].box())) return unite(views_of(halves));
    return most_specific(area.frame(), halves, Type::polygon);
  }

  double cut_;
  double shift_;
  Box moving_ = Box::everything();
  Box staying_ = Box::everything();
};

}  // namespace

Value wrap_x(const Geometry& geometry, double cut, double shift) {
  require_finite(geometry);
  require_finite(cut, "the X to wrap at");
  require_finite(shift, "the shift");
  return shift == 0 ? unchanged(geometry) : Wrap(cut, shift).of(geometry);
}

}  // namespace spatial
