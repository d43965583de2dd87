#include "pg/functions/boxes.h"

#include "pg/bridge/bad_input.h"
#include "pg/bridge/in_place.h"

namespace spatial::pg {

// The server's own type box.
struct ServerBox {
  XY high;
  XY low;
};
template <>
inline constexpr bool is_stored_plainly<ServerBox> = true;

namespace {

// One distance is for every axis.
Vertex margins(double dx, std::optional<double> dy, std::optional<double> dz = {}, std::optional<double> dm = {}) {
  return {{dx, dy.value_or(dx)}, dz.value_or(dx), dm.value_or(dx)};
}

std::optional<Box3D> combine_given(std::optional<const Box3D*> a, std::optional<const Box3D*> b) {
  if (a && b) return combine(**a, **b);
  if (a || b) return a ? **a : **b;
  return std::nullopt;
}

// As an aggregate's transition function it may change its state where that lies, which spares the server a copy.
std::optional<Datum> extend_state(std::optional<Box3D*> box, std::optional<Datum> geometry, FunctionCallInfo fcinfo) {
  if (!geometry) return box ? std::optional(PointerGetDatum(*box)) : std::nullopt;
  const LoadedGiven added(*geometry);
  if (!box) {
    const std::optional<Box3D> first = box3d_of(added.get());
    return first ? std::optional(to_datum(*first)) : std::nullopt;
  }
  Box3D* extended = AggCheckCallContext(fcinfo, nullptr) != 0 ? *box : pointer_from<Box3D>(to_datum(**box));
  extend(*extended, added.get());
  return PointerGetDatum(extended);
}

std::optional<Box> extend_flat(std::optional<const Box*> box, std::optional<Datum> geometry) {
  std::optional<Box> extended = geometry ? box2d_of(LoadedGiven(*geometry).get()) : std::nullopt;
  if (!box) return extended;
  Box both = **box;
  if (extended) both.add(*extended);
  return both;
}

}  // namespace

SQL_FUNCTION(box2d_in, [](CStringView input, FunctionCallInfo fcinfo) {
  return read_softly(fcinfo, [&] { return read_box2d(input.text); });
})
SQL_FUNCTION(box3d_in, [](CStringView input, FunctionCallInfo fcinfo) {
  return read_softly(fcinfo, [&] { return read_box3d(input.text); });
})
SQL_FUNCTION(box2d_out, [](const Box& box) { return CString{write_box2d(box)}; })
SQL_FUNCTION(box3d_out, [](const Box3D& box) { return CString{write_box3d(box)}; })

SQL_FUNCTION(box2d, box2d_of)
SQL_FUNCTION(box3d, box3d_of)
SQL_FUNCTION(box2d_box3d, [](const Box3D& box) { return box.xy; })
SQL_FUNCTION(box3d_box2d, [](const Box& box) { return Box3D{box}; })
SQL_FUNCTION(box_box3d, [](const Box3D& box) { return ServerBox{box.xy.high, box.xy.low}; })
SQL_FUNCTION_IN_PLACE(geometry_box2d, [](const Box& box) { return shape_of(box); })
SQL_FUNCTION_IN_PLACE(geometry_box3d, [](const Box3D& box) { return shape_of(box); })

SQL_FUNCTION(st_xmin, [](const Box3D& box) { return box.xy.low.x; })
SQL_FUNCTION(st_xmax, [](const Box3D& box) { return box.xy.high.x; })
SQL_FUNCTION(st_ymin, [](const Box3D& box) { return box.xy.low.y; })
SQL_FUNCTION(st_ymax, [](const Box3D& box) { return box.xy.high.y; })
SQL_FUNCTION(st_zmin, [](const Box3D& box) { return box.z.low; })
SQL_FUNCTION(st_zmax, [](const Box3D& box) { return box.z.high; })

SQL_FUNCTION(st_makebox2d, [](const Geometry& a, const Geometry& b) { return box_between(a, b).xy; })
SQL_FUNCTION(st_3dmakebox, box_between)

SQL_FUNCTION_IN_PLACE(st_expand,
                      [](const Geometry& geometry, double dx, std::optional<double> dy, std::optional<double> dz,
                         std::optional<double> dm) { return expand(geometry, margins(dx, dy, dz, dm)); })
SQL_FUNCTION(st_expand_box2d,
             [](const Box& box, double dx, std::optional<double> dy) { return expand(box, margins(dx, dy).xy); })
SQL_FUNCTION(st_expand_box3d, [](const Box3D& box, double dx, std::optional<double> dy, std::optional<double> dz) {
  return expand(box, margins(dx, dy, dz));
})

SQL_FUNCTION(st_combinebbox, extend_state)
SQL_FUNCTION(st_combinebbox_box2d, extend_flat)
SQL_FUNCTION(st_combinebbox_boxes, combine_given)

}  // namespace spatial::pg
