#include "pg/bridge/tag.h"

#include <algorithm>

namespace spatial::pg {

Datum with_srid(Datum datum, std::int32_t srid) {
  const format::Tag tag = load_tag(datum);
  if (tag.srid() == srid) return datum;
  const auto relabelled = [&](std::span<const std::byte> payload) {
    return make_varlena(payload.size(), [&](std::span<std::byte> to) {
      format::store(to.data(), tag.with_srid(srid));
      std::ranges::copy(payload.subspan(sizeof tag), to.begin() + sizeof tag);
    });
  };
  auto* stored = pointer_from<varlena>(datum);
  if (VARATT_IS_EXTERNAL(stored)) return relabelled(LoadedGiven(datum).get().bytes().subspan(VARHDRSZ));
  return relabelled(Payload(stored).bytes());
}

}  // namespace spatial::pg
