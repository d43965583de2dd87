#include "pg/planner/statistics.h"

#include "globe/degree_box.h"
#include "globe/globe.h"
#include "measure/measure.h"
#include "pg/bridge/function.h"

extern "C" {
#include <access/detoast.h>
#include <access/htup_details.h>
#include <catalog/pg_statistic.h>
#include <catalog/pg_type.h>
#include <commands/vacuum.h>
#include <utils/lsyscache.h>
#include <utils/syscache.h>
}

namespace spatial::pg {

extern "C" PGDLLEXPORT Datum geometry_analyze(PG_FUNCTION_ARGS);

namespace {

// From the range that pg_statistic.h leaves for private use. Another layout needs another number.
constexpr int16 slot_kind = 19125;

// The part of its box that a value is taken to fill, if it has no area or was not read.
constexpr float usual_fill = 0.5F;
// That makes 250 buckets of the 30,000 rows that the server draws by default.
constexpr std::size_t sampled_rows_per_bucket = 120;
// The estimate of a join looks at every pair of buckets.
constexpr std::size_t most_buckets = 1000;

// For estimates from the server's own statistics, which are made again for each plan.
constexpr std::size_t bounds_per_bucket = 8;
constexpr std::size_t most_rough_buckets = 100;
constexpr int most_common_values = 100;

using Summary = ColumnStatistics::Summary;

// Reads whole values only until it has read this much. After that the heads must do.
constexpr std::size_t reading_budget = std::size_t{64} << 20;

// The footprints of the values that ANALYZE drew, and their totals.
struct SampledRows {
  void add(Datum value) {
    poll_interrupt();
    const Head head = load_head(value);
    const FloatBox box = head.is_geodetic() ? globe::degrees_around(globe::box_of(load_head_bytes(value))) : head.box();
    if (box.is_empty() || !head.is_finite()) return;
    total_size += toast_raw_datum_size(value);
    const bool is_read = total_size <= reading_budget;
    footprints.push_back(is_read ? footprint_of(LoadedGeometry(value).get()) : Footprint{box, usual_fill});
    extent.add(box);
  }

  Vector<Footprint> footprints;
  FloatBox extent;
  std::size_t total_size = 0;
};

SampledRows read_sample(VacAttrStats* column, AnalyzeAttrFetchFunc fetch, int row_count) {
  SampledRows sample;
  for (int row = 0; row < row_count; ++row) {
    poll_interrupt();
    bool is_null = false;
    const Datum value = call_server([&] { return fetch(column, row, &is_null); });
    if (!is_null) sample.add(value);
  }
  return sample;
}

void store_in_slot(VacAttrStats* column, const Summary& summary, std::span<const Bucket> buckets) {
  const auto slot = std::find(column->stakind, column->stakind + STATISTIC_NUM_SLOTS, 0) - column->stakind;
  if (slot == STATISTIC_NUM_SLOTS) return;
  const std::size_t size = sizeof summary + buckets.size_bytes();
  std::byte* numbers = allocate(size, column->anl_context);
  format::store(numbers, summary);
  std::memcpy(numbers + sizeof summary, buckets.data(), buckets.size_bytes());
  column->stakind[slot] = slot_kind;
  column->stanumbers[slot] = reinterpret_cast<float4*>(numbers);
  column->numnumbers[slot] = static_cast<int>(size / sizeof(float4));
}

void add_spatial_statistics(VacAttrStats* column, AnalyzeAttrFetchFunc fetch, int row_count) {
  auto [sample, extent, total_size] = read_sample(column, fetch, row_count);
  if (sample.empty()) return;
  const std::size_t most = std::clamp<std::size_t>(column->minrows / sampled_rows_per_bucket, 1, most_buckets);
  const Vector<Bucket> buckets = make_buckets(sample, row_count, most);
  const Summary summary{extent, static_cast<float>(chance({}, buckets, buckets)),
                        static_cast<float>(total_size) / static_cast<float>(row_count)};
  store_in_slot(column, summary, buckets);
}

// Whether geometry_analyze() serves a type, as it does geometry, geography and the domains over them.
bool is_analyzed_here(Oid type) {
  const Oid function = GetSysCacheOid1(TYPEOID, Anum_pg_type_typanalyze, ObjectIdGetDatum(type));
  if (function == InvalidOid) return false;
  FmgrInfo analyze;
  fmgr_info(function, &analyze);
  return analyze.fn_addr == geometry_analyze;
}

// The values in one of the server's own slots, and their frequencies if it has them. None unless they are geometries.
AttStatsSlot ordinary_slot(HeapTuple row, int kind, int parts) {
  AttStatsSlot slot;
  return get_attstatsslot(&slot, row, kind, InvalidOid, parts) && is_analyzed_here(slot.valuetype) ? slot
                                                                                                   : AttStatsSlot{};
}

// The bounds of the server's histogram are an even sample of the rows that are neither NULL nor among the common
// values.
std::optional<ColumnStatistics> from_values(const AttStatsSlot& common, const AttStatsSlot& bounds, double share) {
  Summary summary;
  Vector<Bucket> buckets;
  const auto add = [&](std::span<const Datum> values, double share_of_all) {
    SampledRows sample;
    for (const Datum value : values) sample.add(value);
    const std::size_t most = std::max<std::size_t>(values.size() / bounds_per_bucket, 1);
    for (Bucket bucket : make_buckets(sample.footprints, values.size(), std::min(most, most_rough_buckets))) {
      bucket.share *= static_cast<float>(share_of_all);
      buckets.push_back(bucket);
    }
    summary.extent.add(sample.extent);
    summary.average_size +=
        static_cast<float>(share_of_all * static_cast<double>(sample.total_size) / static_cast<double>(values.size()));
  };
  for (int n = 0; n < std::min({common.nvalues, common.nnumbers, most_common_values}); ++n) {
    add({&common.values[n], 1}, common.numbers[n]);
    share -= common.numbers[n];
  }
  if (bounds.nvalues > 0) add({bounds.values, static_cast<std::size_t>(bounds.nvalues)}, std::max(share, 0.0));
  if (buckets.empty()) return std::nullopt;
  summary.chance_of_overlap = static_cast<float>(chance({}, buckets, buckets));
  auto* kept = reinterpret_cast<Bucket*>(allocate(std::span(buckets).size_bytes()));
  std::ranges::copy(buckets, kept);
  return ColumnStatistics{summary, {kept, buckets.size()}};
}

// The server's own analysis, which ours follows.
struct Ordinary {
  AnalyzeAttrComputeStatsFunc compute;
  void* data;
};

void compute_statistics(VacAttrStats* column, AnalyzeAttrFetchFunc fetch, int row_count, double table_rows) {
  auto* ordinary = static_cast<Ordinary*>(column->extra_data);
  column->extra_data = ordinary->data;
  ordinary->compute(column, fetch, row_count, table_rows);
  column->extra_data = ordinary;
  enter([&] { add_spatial_statistics(column, fetch, row_count); });
}

}  // namespace

std::optional<ColumnStatistics> ColumnStatistics::read_analyzed(HeapTuple row) {
  AttStatsSlot slot;
  if (row == nullptr || !get_attstatsslot(&slot, row, slot_kind, InvalidOid, ATTSTATSSLOT_NUMBERS)) return std::nullopt;
  const std::span bytes = std::as_bytes(std::span(slot.numbers, slot.nnumbers));
  if (bytes.size() % sizeof(Bucket) != sizeof(Summary)) return std::nullopt;
  return ColumnStatistics{format::load<Summary>(bytes.data()),
                          {reinterpret_cast<const Bucket*>(&bytes[sizeof(Summary)]), bytes.size() / sizeof(Bucket)}};
}

std::optional<ColumnStatistics> ColumnStatistics::read(HeapTuple row) {
  if (row == nullptr) return std::nullopt;
  if (std::optional<ColumnStatistics> own = read_analyzed(row)) return own;
  const AttStatsSlot common = ordinary_slot(row, STATISTIC_KIND_MCV, ATTSTATSSLOT_VALUES | ATTSTATSSLOT_NUMBERS);
  const AttStatsSlot bounds = ordinary_slot(row, STATISTIC_KIND_HISTOGRAM, ATTSTATSSLOT_VALUES);
  const double null_share = reinterpret_cast<Form_pg_statistic>(GETSTRUCT(row))->stanullfrac;
  return enter([&] { return from_values(common, bounds, 1 - null_share); });
}

Footprint footprint_of(const Geometry& value) {
  Footprint footprint{value.is_geodetic() ? globe::unwrapped_degrees_around(value) : value.box(), usual_fill};
  const Box box = widen(footprint.box);
  const double box_area = box.width() * box.height();
  // The planar area of degrees means nothing where they wrap.
  const bool wraps = value.is_geodetic() && (box.low.x < -180 || box.high.x > 180 || box.width() == 360);
  if (value.has_areas() && value.is_finite() && std::isnormal(box_area) && !wraps) {
    const double covered = value.is_geodetic() ? area(plain(globe::to_planar(as_given(value)))) : area(value);
    footprint.fill = static_cast<float>(std::clamp(covered / box_area, 0.0, 1.0));
  }
  return footprint;
}

SERVER_FUNCTION(geometry_analyze) {
  auto* column = pointer_from<VacAttrStats>(PG_GETARG_DATUM(0));
  if (!std_typanalyze(column)) PG_RETURN_BOOL(false);
  column->extra_data = new (palloc(sizeof(Ordinary))) Ordinary{column->compute_stats, column->extra_data};
  column->compute_stats = compute_statistics;
  PG_RETURN_BOOL(true);
}

}  // namespace spatial::pg
