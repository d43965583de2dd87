// Tiny WKB.
#include "io/twkb.h"

#include "kernel/small_vector.h"
#include "pg/bridge/in_place.h"
#include "pg/srs/reference_systems.h"

extern "C" {
#include <catalog/pg_type.h>
#include <utils/array.h>
}

namespace spatial::pg {
namespace {

using Precision = std::optional<std::int32_t>;
using Flag = std::optional<bool>;

// About a metre, in degrees or in metres.
int default_precision(std::int32_t srid) {
  const bool is_in_degrees = srid == wgs84_srid || (srid != unknown_srid && find_reference_system(srid).is_geographic);
  return is_in_degrees ? 5 : 0;
}

TwkbOptions options_for(std::int32_t srid, Precision xy, Precision z, Precision m, Flag sizes, Flag boxes) {
  return {xy ? *xy : default_precision(srid), z.value_or(0), m.value_or(0), sizes == true, boxes == true};
}

Bytes as_twkb(const Geometry& geometry, Precision xy, Precision z, Precision m, Flag sizes, Flag boxes) {
  return write_twkb(geometry, options_for(geometry.srid(), xy, z, m, sizes, boxes));
}

// The elements of an array whose type has that length, or -1 for a geometry's, and the alignment of a double.
struct Elements {
  Elements(Datum datum, int length) {
    call_server([&] {
      ArrayType* array = DatumGetArrayTypeP(datum);
      deconstruct_array(array, ARR_ELEMTYPE(array), length, length > 0 && FLOAT8PASSBYVAL, TYPALIGN_DOUBLE, &values,
                        &nulls, &count);
    });
  }

  Datum* values = nullptr;
  bool* nulls = nullptr;
  int count = 0;
};

// Leaves out each pair that has a NULL.
std::optional<Bytes> as_twkb_with_ids(Datum geometry_array, Datum id_array, Precision xy, Precision z, Precision m,
                                      Flag sizes, Flag boxes) {
  const Elements geometries(geometry_array, -1);
  const Elements ids(id_array, sizeof(std::int64_t));
  if (geometries.count != ids.count) refuse("there are ", geometries.count, " geometries but ", ids.count, " ids");
  ViewList<Geometry> members;
  members.reserve(static_cast<std::size_t>(ids.count));
  SmallVector<std::int64_t, 8> member_ids;
  for (int n = 0; n < ids.count; ++n) {
    if (geometries.nulls[n] || ids.nulls[n]) continue;
    const auto* stored = pointer_from<const std::byte>(geometries.values[n]);
    members.add(Given({stored, VARSIZE(stored)}));
    member_ids.push_back(DatumGetInt64(ids.values[n]));
  }
  if (member_ids.empty()) return std::nullopt;
  const Frame frame = members.get().front().frame();
  CommonSrid common;
  for (const Geometry& member : members.get()) {
    common.check(member.srid());
    if (member.frame() != frame) refuse("the geometries of one TWKB must all have the same ordinates");
  }
  return write_twkb(members.get(), member_ids, options_for(frame.srid, xy, z, m, sizes, boxes));
}

}  // namespace

SQL_FUNCTION(st_astwkb, as_twkb)
SQL_FUNCTION(st_astwkb_array, as_twkb_with_ids)
SQL_FUNCTION_IN_PLACE(st_geomfromtwkb, read_twkb)

}  // namespace spatial::pg
