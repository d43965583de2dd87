// The methods of a GiST operator class whose keys are float boxes. A class says what is its own:
//
//   struct Class {
//     static constexpr std::size_t axes = 2;
//     static Outline<axes> outline(Datum value);
//     // Whether the operator is true of a row with this box, or can be of one inside it.
//     static bool matches(StrategyNumber, const FloatBoxOf<axes>& key, KeyFit, Datum query);
//     // No more than the operator's distance to any row inside the box, which is not empty.
//     static Nearness nearness(StrategyNumber, const FloatBoxOf<axes>& key, Datum query);
//     // The place of a box in a sorted build.
//     static std::uint64_t order(const FloatBoxOf<axes>& key);
//   };
//   GIST_CLASS(prefix, Class)
#pragma once

#include "pg/bridge/function.h"
#include "pg/index/page_split.h"

extern "C" {
#include <access/gist.h>
#include <access/stratnum.h>
#include <utils/sortsupport.h>
}

namespace spatial::pg {

// What an index keeps of a value.
template <std::size_t Axes>
struct Outline {
  FloatBoxOf<Axes> box;
  bool is_finite = true;
};

// Whether a key is one row's own box, or only lies around those of its rows.
enum class KeyFit : std::uint8_t { exact, cover };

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

// A place on a Hilbert curve whose cells are square wherever the data lie.
std::uint64_t curve_order(const FloatBox& box);

template <class Class>
class GistMethods {
 public:
  using Bounds = FloatBoxOf<Class::axes>;
  using Key = StoredKey<Class::axes>;

  static Datum compress(GISTENTRY* entry) {
    if (!entry->leafkey) return PointerGetDatum(entry);
    auto* compressed = new (allocate(sizeof(GISTENTRY))) GISTENTRY;
    gistentryinit(*compressed, to_datum(Key(Class::outline(entry->key))), entry->rel, entry->page, entry->offset,
                  false);
    return PointerGetDatum(compressed);
  }

  static bool consistent(const GISTENTRY* entry, Datum query, StrategyNumber strategy, Oid /*subtype*/, bool* recheck) {
    const auto [box, is_finite] = outline_in(entry->key);
    *recheck = !is_finite;
    return Class::matches(strategy, box, GIST_LEAF(entry) && is_finite ? KeyFit::exact : KeyFit::cover, query);
  }

  static double distance(const GISTENTRY* entry, Datum query, StrategyNumber strategy, Oid /*subtype*/, bool* recheck) {
    const auto [box, is_finite] = outline_in(entry->key);
    *recheck = false;
    if (box.is_empty()) return after_all_numbers;
    const Nearness nearness = Class::nearness(strategy, box, query);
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

  // The growth of a page's exposure. A little of the exposure itself keeps one vast page from drawing every row.
  static Datum penalty(const GISTENTRY* page, const GISTENTRY* row, float* result) {
    const Bounds before = outline_in(page->key).box;
    Bounds after = before;
    after.add(outline_in(row->key).box);
    const double growth = exposure(after) - exposure(before) + exposure(after) / 1024;
    const bool spoils_page_of_empties = before.is_empty() && !after.is_empty();
    // The root keeps the order and brings the number within a float's range.
    *result = spoils_page_of_empties ? HUGE_VALF : static_cast<float>(std::sqrt(growth) / 16);
    return PointerGetDatum(result);
  }

  static Datum pick_split(const GistEntryVector* entries, GIST_SPLITVEC* result) {
    Vector<Bounds> boxes(entries->n - FirstOffsetNumber);
    for (std::size_t n = 0; n < boxes.size(); ++n)
      boxes[n] = outline_in(entries->vector[FirstOffsetNumber + n].key).box;
    const PageSplit<Class::axes> split(boxes);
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
  static Outline<Class::axes> outline_in(Datum key) {
    return format::load<Key>(pointer_from<const std::byte>(key)).outline();
  }
  static std::uint64_t order_of(Datum key) { return Class::order(outline_in(key).box); }
  static int compare(Datum a, Datum b, SortSupport /*support*/) {
    const std::strong_ordering order = order_of(a) <=> order_of(b);
    return static_cast<int>(order > 0) - static_cast<int>(order < 0);
  }
};

}  // namespace spatial::pg

#define GIST_CLASS(prefix, Class)                                   \
  SQL_FUNCTION(prefix##_consistent, GistMethods<Class>::consistent) \
  SQL_FUNCTION(prefix##_distance, GistMethods<Class>::distance)     \
  SQL_FUNCTION(prefix##_compress, GistMethods<Class>::compress)     \
  SQL_FUNCTION(prefix##_union, GistMethods<Class>::unite)           \
  SQL_FUNCTION(prefix##_penalty, GistMethods<Class>::penalty)       \
  SQL_FUNCTION(prefix##_picksplit, GistMethods<Class>::pick_split)  \
  SQL_FUNCTION(prefix##_same, GistMethods<Class>::same)             \
  SQL_FUNCTION(prefix##_sortsupport, GistMethods<Class>::sort_support)
