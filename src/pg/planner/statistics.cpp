#include "pg/planner/statistics.h"

#include "measure/measure.h"
#include "pg/bridge/function.h"

extern "C" {
#include <access/detoast.h>
#include <commands/vacuum.h>
#include <utils/lsyscache.h>
}

namespace spatial::pg {
namespace {

// From the range that pg_statistic.h leaves for private use. Another layout needs another number.
constexpr int16 slot_kind = 19125;

constexpr float usual_fill = 0.5F;
constexpr std::size_t sampled_rows_per_bucket = 120;
constexpr std::size_t most_buckets = 1000;

using Summary = ColumnStatistics::Summary;

// Reads whole values only until it has read this much. After that the heads must do.
constexpr std::size_t reading_budget = std::size_t{64} << 20;

struct Sample {
  Vector<Footprint> footprints;
  std::size_t total_size = 0;
};

Sample read_sample(VacAttrStats* column, AnalyzeAttrFetchFunc fetch, int row_count) {
  Sample sample;
  for (int row = 0; row < row_count; ++row) {
    poll_interrupt();
    bool is_null = false;
    const Datum value = call_server([&] { return fetch(column, row, &is_null); });
    if (is_null) continue;
    const Head head = load_head(value);
    if (head.box().is_empty() || !head.is_finite()) continue;
    sample.total_size += toast_raw_datum_size(value);
    const bool is_affordable = sample.total_size <= reading_budget;
    sample.footprints.push_back({head.box(), is_affordable ? fill_of(LoadedGeometry(value).get()) : usual_fill});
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
  auto [sample, total_size] = read_sample(column, fetch, row_count);
  if (sample.empty()) return;
  const std::size_t most = std::clamp<std::size_t>(column->minrows / sampled_rows_per_bucket, 1, most_buckets);
  const Vector<Bucket> buckets = make_buckets(sample, row_count, most);
  Summary summary{{},
                  static_cast<float>(chance({}, buckets, buckets)),
                  static_cast<float>(total_size) / static_cast<float>(row_count)};
  for (const Footprint& footprint : sample) summary.extent.add(footprint.box);
  store_in_slot(column, summary, buckets);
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

std::optional<ColumnStatistics> ColumnStatistics::read(HeapTuple row) {
  AttStatsSlot slot;
  if (row == nullptr || !get_attstatsslot(&slot, row, slot_kind, InvalidOid, ATTSTATSSLOT_NUMBERS)) return std::nullopt;
  const std::span bytes = std::as_bytes(std::span(slot.numbers, slot.nnumbers));
  if (bytes.size() % sizeof(Bucket) != sizeof(Summary)) return std::nullopt;
  return ColumnStatistics{format::load<Summary>(bytes.data()),
                          {reinterpret_cast<const Bucket*>(&bytes[sizeof(Summary)]), bytes.size() / sizeof(Bucket)}};
}

float fill_of(const Geometry& geometry) {
  if (!geometry.has_areas() || !geometry.is_finite()) return usual_fill;
  const Box box = widen(geometry.box());
  const double box_area = box.width() * box.height();
  return std::isnormal(box_area) ? static_cast<float>(std::clamp(area(geometry) / box_area, 0.0, 1.0)) : usual_fill;
}

SERVER_FUNCTION(geometry_analyze) {
  auto* column = pointer_from<VacAttrStats>(PG_GETARG_DATUM(0));
  if (!std_typanalyze(column)) PG_RETURN_BOOL(false);
  column->extra_data = new (palloc(sizeof(Ordinary))) Ordinary{column->compute_stats, column->extra_data};
  column->compute_stats = compute_statistics;
  PG_RETURN_BOOL(true);
}

}  // namespace spatial::pg
