// The methods of a GiST operator class for a set of keys (box_search.h), which also has these:
//
//   // The query of an ordering operator.
//   struct Origin {
//     static Origin read(StrategyNumber, Datum query);
//     // No more than the operator's distance to any row inside the box, which is not empty.
//     Nearness nearness(const FloatBoxOf<axes>& key);
//   };
//   // Whether to read this query again takes less than to recognise it.
//   static bool is_quickly_read(StrategyNumber, Datum query);
//   // The place of a box in a sorted build.
//   static std::uint64_t order(const FloatBoxOf<axes>& key);
#pragma once

#include "pg/bridge/function.h"
#include "pg/index/box_search.h"
#include "pg/index/page_split.h"
#include "pg/index/scan_query.h"

extern "C" {
#include <access/gist.h>
#include <access/stratnum.h>
#include <utils/sortsupport.h>
}

namespace spatial::pg {

// The server sorts NaN after every number. It stands for the NULL distance of an empty value.
constexpr double after_all_numbers = std::numeric_limits<double>::quiet_NaN();

struct Nearness {
  double distance = 0;
  bool needs_coordinates = false;  // Whether the operator looks at more than boxes.
};

// An outline in the room of its box. That of a value that is not finite is widened in Y and stored upside down.
template <std::size_t Axes>
class StoredKey {
 public:
  StoredKey() = default;
  explicit StoredKey(const Outline<Axes>& outline) : box_(outline.box) {
    if (outline.is_finite || box_.is_empty()) return;
    box_.low[1] = std::nextafter(outline.box.high[1], HUGE_VALF);
    box_.high[1] = std::nextafter(outline.box.low[1], -HUGE_VALF);
  }

  Outline<Axes> outline() const {
    Outline<Axes> outline{box_, box_.low[1] <= box_.high[1] || box_.is_empty()};
    if (!outline.is_finite) std::swap(outline.box.low[1], outline.box.high[1]);
    return outline;
  }

 private:
  FloatBoxOf<Axes> box_;
};

template <std::size_t Axes>
inline constexpr bool is_stored_plainly<StoredKey<Axes>> = true;

template <std::size_t Axes>
Outline<Axes> outline_in(Datum key) {
  return format::load<StoredKey<Axes>>(pointer_from<const std::byte>(key)).outline();
}

// A place on a Hilbert curve whose cells are square wherever the data lie.
std::uint64_t curve_order(const FloatBox& box);

template <class Keys>
class GistMethods {
 public:
  using Bounds = FloatBoxOf<Keys::axes>;
  using Key = StoredKey<Keys::axes>;

  static Datum compress(GISTENTRY* entry) {
    if (!entry->leafkey) return PointerGetDatum(entry);
    auto* compressed = new (allocate(sizeof(GISTENTRY))) GISTENTRY;
    gistentryinit(*compressed, to_datum(Key(Keys::outline(entry->key))), entry->rel, entry->page, entry->offset, false);
    return PointerGetDatum(compressed);
  }

  static bool consistent(const GISTENTRY* entry, Datum query, StrategyNumber strategy, Oid /*subtype*/, bool* recheck,
                         FunctionCallInfo fcinfo) {
    const auto [box, is_finite] = outline_in(entry->key);
    const auto read = [&] { return Keys::search(strategy, query); };
    const Search search =
        Keys::is_quickly_read(strategy, query) ? read() : ScanQuery<Search>::once(*fcinfo->flinfo, query, read);
    *recheck = !is_finite || search.is_lossy;
    return search.admits(box, GIST_LEAF(entry) && is_finite ? KeyFit::exact : KeyFit::cover);
  }

  static double distance(const GISTENTRY* entry, Datum query, StrategyNumber strategy, Oid /*subtype*/, bool* recheck,
                         FunctionCallInfo fcinfo) {
    const auto [box, is_finite] = outline_in(entry->key);
    *recheck = false;
    if (box.is_empty()) return after_all_numbers;
    const auto read = [&] { return Origin::read(strategy, query); };
    const Nearness nearness = ScanQuery<Origin>::once(*fcinfo->flinfo, query, read).nearness(box);
    if (!GIST_LEAF(entry) || std::isnan(nearness.distance)) return nearness.distance;
    // A recheck would raise this row's error before the query's filters could drop the row.
    if (!is_finite && nearness.needs_coordinates) return after_all_numbers;
    *recheck = nearness.needs_coordinates || !is_finite;
    return nearness.distance;
  }

  static Key unite(const GistEntryVector* entries, int* size) {
    Bounds all;
    for (int n = 0; n < entries->n; ++n) all.add(outline_in(entries->vector[n].key).box);
    *size = sizeof(Key);
    return Key({all});
  }

  // An insert calls this for every key of every page on its way down, so the usual case is kept short.
  static Datum penalty(PG_FUNCTION_ARGS) {
    const Datum page = pointer_from<GISTENTRY>(PG_GETARG_DATUM(0))->key;
    const Datum row = pointer_from<GISTENTRY>(PG_GETARG_DATUM(1))->key;
    const auto& before = *pointer_from<const Bounds>(page);
    const auto& added = *pointer_from<const Bounds>(row);
    // A key that is empty, or stands for a value that is not finite, is upside down.
    const bool are_plain = before.low[1] <= before.high[1] && added.low[1] <= added.high[1];
    *pointer_from<float>(PG_GETARG_DATUM(2)) = are_plain ? cost_of_adding(before, added) : unusual_penalty(page, row);
    return PG_GETARG_DATUM(2);
  }

  static Datum pick_split(const GistEntryVector* entries, GIST_SPLITVEC* result) {
    Vector<Bounds> boxes(entries->n - FirstOffsetNumber);
    for (std::size_t n = 0; n < boxes.size(); ++n)
      boxes[n] = outline_in(entries->vector[FirstOffsetNumber + n].key).box;
    const PageSplit<Keys::axes> split(boxes);
    const auto fill_side = [&](bool is_right, OffsetNumber*& offsets, int& count, Datum& key) {
      offsets = reinterpret_cast<OffsetNumber*>(allocate(entries->n * sizeof(OffsetNumber)));
      count = 0;
      Bounds all;
      for (std::size_t n = 0; n < boxes.size(); ++n) {
        if (split.goes_right(n) != is_right) continue;
        offsets[count++] = static_cast<OffsetNumber>(FirstOffsetNumber + n);
        all.add(boxes[n]);
      }
      key = to_datum(Key({all}));
    };
    fill_side(false, result->spl_left, result->spl_nleft, result->spl_ldatum);
    fill_side(true, result->spl_right, result->spl_nright, result->spl_rdatum);
    return PointerGetDatum(result);
  }

  static Datum same(Datum a, Datum b, bool* result) {
    *result = outline_in(a).box == outline_in(b).box;
    return PointerGetDatum(result);
  }

  static void sort_support(SortSupport support) {
    support->comparator = compare;
    if (!support->abbreviate) return;
    support->comparator = ssup_datum_unsigned_cmp;
    support->abbrev_full_comparator = compare;
    support->abbrev_converter = [](Datum key, SortSupport /*support*/) -> Datum { return order_of(key); };
    support->abbrev_abort = [](int /*rows*/, SortSupport /*support*/) { return false; };
  }

 private:
  using Search = BoxSearch<Keys::axes>;
  using Origin = typename Keys::Origin;

  static constexpr auto outline_in = pg::outline_in<Keys::axes>;

  [[gnu::cold, gnu::noinline]] static float unusual_penalty(Datum page, Datum row) {
    const Bounds before = outline_in(page).box;
    const Bounds added = outline_in(row).box;
    if (!before.is_empty()) return cost_of_adding(before, added);
    return added.is_empty() ? 0 : HUGE_VALF;  // A page of empty values is kept for them.
  }

  static std::uint64_t order_of(Datum key) { return Keys::order(outline_in(key).box); }
  static int compare(Datum a, Datum b, SortSupport /*support*/) {
    const std::strong_ordering order = order_of(a) <=> order_of(b);
    return static_cast<int>(order > 0) - static_cast<int>(order < 0);
  }
};

}  // namespace spatial::pg

#define GIST_CLASS(prefix, Keys)                                                   \
  SQL_FUNCTION(prefix##_consistent, GistMethods<Keys>::consistent)                 \
  SQL_FUNCTION(prefix##_distance, GistMethods<Keys>::distance)                     \
  SQL_FUNCTION(prefix##_compress, GistMethods<Keys>::compress)                     \
  SQL_FUNCTION(prefix##_union, GistMethods<Keys>::unite)                           \
  SERVER_FUNCTION(prefix##_penalty) { return GistMethods<Keys>::penalty(fcinfo); } \
  SQL_FUNCTION(prefix##_picksplit, GistMethods<Keys>::pick_split)                  \
  SQL_FUNCTION(prefix##_same, GistMethods<Keys>::same)                             \
  SQL_FUNCTION(prefix##_sortsupport, GistMethods<Keys>::sort_support)
