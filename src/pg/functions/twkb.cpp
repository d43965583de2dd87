// Tiny WKB.
#include "io/twkb.h"

#include "pg/bridge/function.h"
#include "pg/srs/reference_systems.h"
#include "structure/structure.h"

extern "C" {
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

Vector<NullableDatum> elements_of(Datum array) {
  ArrayIterator next = call_server([&] { return array_create_iterator(DatumGetArrayTypeP(array), 0, nullptr); });
  Vector<NullableDatum> elements;
  for (NullableDatum element{}; array_iterate(next, &element.value, &element.isnull);) {
    poll_interrupt();
    elements.push_back(element);
  }
  return elements;
}

struct Identified {
  Vector<Value> geometries;
  Vector<std::int64_t> ids;
};

// Leaves out each pair that has a NULL.
Identified pair_up(std::span<const NullableDatum> geometries, std::span<const NullableDatum> ids) {
  if (geometries.size() != ids.size()) refuse("there are ", geometries.size(), " geometries but ", ids.size(), " ids");
  Identified pairs;
  for (std::size_t n = 0; n < ids.size(); ++n) {
    poll_interrupt();
    if (geometries[n].isnull || ids[n].isnull) continue;
    pairs.geometries.push_back(Value::copy_of(LoadedGeometry(geometries[n].value).get()));
    pairs.ids.push_back(DatumGetInt64(ids[n].value));
  }
  return pairs;
}

std::optional<Bytes> as_twkb_with_ids(Datum geometries, Datum ids, Precision xy, Precision z, Precision m, Flag sizes,
                                      Flag boxes) {
  const Identified pairs = pair_up(elements_of(geometries), elements_of(ids));
  if (pairs.ids.empty()) return std::nullopt;
  const Frame frame = pairs.geometries.front().frame();
  CommonSrid common;
  for (const Value& geometry : pairs.geometries) {
    common.check(geometry.srid());
    if (geometry.frame() != frame) refuse("the geometries of one TWKB must all have the same ordinates");
  }
  const Value all = collect(views_of(pairs.geometries));
  return write_twkb(all, options_for(frame.srid, xy, z, m, sizes, boxes), pairs.ids);
}

}  // namespace

SQL_FUNCTION(st_astwkb, as_twkb)
SQL_FUNCTION(st_astwkb_array, as_twkb_with_ids)
SQL_FUNCTION(st_geomfromtwkb, read_twkb)

}  // namespace spatial::pg
