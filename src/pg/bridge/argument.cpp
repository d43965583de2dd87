#include "pg/bridge/argument.h"

extern "C" {
#include <utils/array.h>
}

namespace spatial::pg {

void CommonSrid::refuse_mixed(std::int32_t first, std::int32_t second) {
  throw Error(Fault::invalid_argument, concat("operation on mixed SRID geometries (", first, " and ", second, ")"),
              "ST_Transform converts coordinates to another SRID; ST_SetSRID only relabels them.");
}

template <IsView View>
Argument<std::span<const View>>::Argument(FunctionCallInfo fcinfo, int n) : array_(PG_GETARG_RAW_VARLENA_P(n)) {
  // The elements of an array are always uncompressed and aligned, and its NULLs take no room.
  const auto* array = reinterpret_cast<const ArrayType*>(array_.get());
  const std::span<const std::byte> bytes = array_.bytes();
  for (std::size_t offset = ARR_DATA_OFFSET(array); offset < bytes.size();) {
    const std::size_t size = VARSIZE(&bytes[offset]);
    this->add(Given(bytes.subspan(offset, size)));
    offset += DOUBLEALIGN(size);
  }
}

template class Argument<std::span<const Geometry>>;
template class Argument<std::span<const Given>>;

}  // namespace spatial::pg
