// The methods of a BRIN operator class for a set of keys (box_search.h). A range of pages is summed up as the box
// around those of its rows. The server keeps track of NULLs. Keys whose boxes are costly can have a
// cover(value, summary), which gives any box that holds the value's.
#pragma once

#include "pg/bridge/function.h"
#include "pg/index/box_search.h"
#include "pg/index/scan_query.h"

extern "C" {
#include <access/brin_tuple.h>
#include <access/skey.h>
}

namespace spatial::pg {

template <class Keys>
class BrinMethods {
 public:
  using Bounds = FloatBoxOf<Keys::axes>;

  static bool add_value(const BrinDesc* /*index*/, BrinValues* range, Datum value) {
    if constexpr (requires { Keys::cover(value, Bounds{}); }) {
      return grow(*range, Keys::cover(value, range->bv_allnulls ? Bounds{} : summary_of(*range)));
    } else {
      return grow(*range, Keys::outline(value).box);
    }
  }

  // Joins the summaries that parallel workers, or a summarisation and an insertion, have made of one range.
  static void unite(const BrinDesc* /*index*/, BrinValues* range, const BrinValues* other) {
    if (!other->bv_allnulls) grow(*range, summary_of(*other));
  }

  static bool consistent(const BrinDesc* /*index*/, const BrinValues* range, ScanKeyData* key) {
    const auto read = [&] { return Keys::search(key->sk_strategy, key->sk_argument); };
    return ScanQuery<BoxSearch<Keys::axes>>::once(key->sk_func, key->sk_argument, read)
        .admits(summary_of(*range), KeyFit::cover);
  }

 private:
  static Bounds summary_of(const BrinValues& range) {
    return format::load<Bounds>(pointer_from<const std::byte>(range.bv_values[0]));
  }

  // Returns whether the summary changed. It is the range's own copy, so it can change in place.
  static bool grow(BrinValues& range, Bounds box) {
    if (range.bv_allnulls) {
      range.bv_values[0] = PointerGetDatum(allocate(sizeof box, range.bv_context));
      range.bv_allnulls = false;
    } else {
      const Bounds before = summary_of(range);
      if (before.contains(box)) return false;
      box.add(before);
    }
    format::store(pointer_from<std::byte>(range.bv_values[0]), box);
    return true;
  }
};

}  // namespace spatial::pg

#define BRIN_CLASS(prefix, Keys)                                 \
  SQL_FUNCTION(prefix##_add_value, BrinMethods<Keys>::add_value) \
  SQL_FUNCTION(prefix##_union, BrinMethods<Keys>::unite)         \
  SQL_FUNCTION(prefix##_consistent, BrinMethods<Keys>::consistent)
