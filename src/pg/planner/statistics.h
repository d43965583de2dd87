// What ANALYZE keeps of a spatial column, beside the ordinary statistics. Those of geography are in degrees.
#pragma once

#include "geometry/geometry.h"
#include "pg/bridge/server.h"
#include "pg/planner/histogram.h"

extern "C" {
#include <access/htup.h>
}

namespace spatial::pg {

struct ColumnStatistics {
  // The first numbers of the slot. The buckets follow.
  struct Summary {
    FloatBox extent;
    float chance_of_overlap = 0;  // Of the boxes of two of its own rows.
    float average_size = 0;       // In bytes, when plain.
  };

  // Those that ANALYZE has put in a row of pg_statistic, if any, in the current memory context.
  static std::optional<ColumnStatistics> read_analyzed(HeapTuple row);
  // Or else rough ones, from the values in the server's own statistics. Only those outlive a dump or pg_upgrade.
  static std::optional<ColumnStatistics> read(HeapTuple row);

  Summary summary;
  std::span<const Bucket> buckets;
};

// Of a geometry, or in degrees of a geography. Its box is empty if the value is.
Footprint footprint_of(const Geometry& value);

}  // namespace spatial::pg
