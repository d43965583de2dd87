#include "cluster/cluster.h"
#include "geometry/builder.h"
#include "kernel/interrupt.h"
#include "pg/bridge/function.h"
#include "pg/bridge/gathered.h"

extern "C" {
#include <windowapi.h>
}

namespace spatial::pg {
namespace {

// The rows that a window function is called for. Its first argument is the geometry.
class WindowPartition {
 public:
  explicit WindowPartition(FunctionCallInfo fcinfo) : window_(PG_WINDOW_OBJECT()) {}

  // A setting, as the first row gives it.
  template <class T>
  std::optional<T> setting(int argument) const {
    const NullableDatum given = fetch(argument, 0);
    if (given.isnull) return std::nullopt;
    if constexpr (std::is_same_v<T, double>) {
      return DatumGetFloat8(given.value);
    } else {
      return DatumGetInt32(given.value);
    }
  }

  template <class T>
  T required_setting(int argument, std::string_view name) const {
    const std::optional<T> given = setting<T>(argument);
    if (!given) refuse(name, " must not be NULL");
    return *given;
  }

  // The current row's cluster. The first call has cluster(geometries) work out all of them.
  template <class Cluster>
  std::optional<Index> current_cluster(Cluster&& cluster) const {
    const auto [rows, position, clusters] = call_server([&] {
      const auto count = static_cast<std::size_t>(WinGetPartitionRowCount(window_));
      return std::tuple(count, WinGetCurrentPosition(window_),
                        static_cast<Index*>(WinGetPartitionLocalMemory(window_, count * sizeof(Index))));
    });
    if (position == 0) {
      const Vector<Value> geometries = load(static_cast<int>(rows));
      const Clustering clustering = cluster(views_of(geometries));
      std::copy(clustering.begin(), clustering.end(), clusters);
    }
    return clusters[position] != no_index ? std::optional(clusters[position]) : std::nullopt;
  }

 private:
  NullableDatum fetch(int argument, int row) const {
    return call_server([&] {
      NullableDatum found{};
      found.value = WinGetFuncArgInPartition(window_, argument, row, WINDOW_SEEK_HEAD, false, &found.isnull, nullptr);
      return found;
    });
  }

  // NULL counts as empty.
  Vector<Value> load(int rows) const {
    Vector<Value> geometries;
    geometries.reserve(static_cast<std::size_t>(rows));
    CommonSrid common;
    for (int row = 0; row < rows; ++row) {
      poll_interrupt();
      const NullableDatum given = fetch(0, row);
      geometries.push_back(given.isnull ? make_empty({}, Type::point)
                                        : Value::copy_of(LoadedGeometry(given.value).get()));
      if (!given.isnull) common.check(geometries.back().srid());
    }
    return geometries;
  }

  WindowObject window_;
};

using Geometries = std::span<const Geometry>;

std::optional<Index> density_cluster(FunctionCallInfo fcinfo) {
  const WindowPartition partition(fcinfo);
  return partition.current_cluster([&](Geometries geometries) {
    return cluster_by_density(geometries, partition.required_setting<double>(1, "eps"),
                              partition.required_setting<std::int32_t>(2, "minpoints"));
  });
}

std::optional<Index> means_cluster(FunctionCallInfo fcinfo) {
  const WindowPartition partition(fcinfo);
  return partition.current_cluster([&](Geometries geometries) {
    return cluster_by_means(geometries, partition.required_setting<std::int32_t>(1, "k"), partition.setting<double>(2));
  });
}

std::optional<Vector<Value>> groups_within(Geometries geometries, std::optional<double> radius) {
  if (geometries.empty() || !radius) return std::nullopt;
  return cluster_within(geometries, *radius);
}

}  // namespace

SQL_FUNCTION(st_clusterdbscan, density_cluster)
SQL_FUNCTION(st_clusterkmeans, means_cluster)
SQL_FUNCTION(st_clusterwithin, groups_within)
SQL_FUNCTION(st_clusterintersecting, [](Geometries geometries) { return groups_within(geometries, 0); })
SQL_FUNCTION(spatial_clusterwithin_final,
             [](const Gathered& rows) { return groups_within(rows.geometries, rows.parameter); })
SQL_FUNCTION(spatial_clusterintersecting_final, [](const Gathered& rows) { return groups_within(rows.geometries, 0); })

}  // namespace spatial::pg
