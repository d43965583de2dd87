// The btree and hash operator classes. They serve geography as well.
#include "geometry/identity.h"
#include "pg/bridge/function.h"

extern "C" {
#include <utils/sortsupport.h>
}

namespace spatial::pg {
namespace {

using Stored = InAnySrid<Given>;

int sign_of(std::strong_ordering order) { return order < 0 ? -1 : static_cast<int>(order > 0); }

int compare_datums(Datum a, Datum b, SortSupport /*sort*/) {
  return enter([&] { return sign_of(compare(LoadedGiven(a).get(), LoadedGiven(b).get())); });
}

// The order goes by this key first, so a sort seldom needs the values themselves.
Datum abbreviate(Datum value, SortSupport /*sort*/) {
  constexpr int excess_bits = 64 - 8 * SIZEOF_DATUM;
  return enter([&] {
    const Head head = load_head(value);
    const std::uint64_t key = head.is_geodetic() ? sort_key(LoadedGiven(value).get()) : sort_key(head.box());
    return static_cast<Datum>(key >> excess_bits);
  });
}

void prepare_sort(SortSupport sort) {
  sort->comparator = compare_datums;
  if (!sort->abbreviate) return;
  sort->comparator = ssup_datum_unsigned_cmp;
  sort->abbrev_converter = abbreviate;
  sort->abbrev_full_comparator = compare_datums;
  sort->abbrev_abort = [](int /*rows*/, SortSupport /*sort*/) { return false; };
}

}  // namespace

SQL_FUNCTION(geometry_eq, [](const Stored& a, const Stored& b) { return is_identical(a, b); })
SQL_FUNCTION(geometry_ne, [](const Stored& a, const Stored& b) { return !is_identical(a, b); })
SQL_FUNCTION(geometry_lt, [](const Stored& a, const Stored& b) { return compare(a, b) < 0; })
SQL_FUNCTION(geometry_le, [](const Stored& a, const Stored& b) { return compare(a, b) <= 0; })
SQL_FUNCTION(geometry_gt, [](const Stored& a, const Stored& b) { return compare(a, b) > 0; })
SQL_FUNCTION(geometry_ge, [](const Stored& a, const Stored& b) { return compare(a, b) >= 0; })
SQL_FUNCTION(geometry_cmp, [](const Stored& a, const Stored& b) { return sign_of(compare(a, b)); })
SQL_FUNCTION(geometry_sortsupport, prepare_sort)

SQL_FUNCTION(geometry_hash, [](const Given& g) { return static_cast<std::int32_t>(hash_of(g, 0)); })
SQL_FUNCTION(geometry_hash_extended, hash_of)

}  // namespace spatial::pg
