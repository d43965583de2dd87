// Clusters, against all pairs.
#include "cluster/cluster.h"
#include "distance/distance.h"
#include "kernel/disjoint_sets.h"
#include "plain_shapes.h"
#include "wkt.h"

namespace spatial {
namespace {

Clustering density_by_all_pairs(std::span<const Value> rows, double radius, int least) {
  Vector<Vector<Index>> near(rows.size());
  for (Index i = 0; i < rows.size(); ++i) {
    for (Index j = 0; j < rows.size(); ++j) {
      if (is_within_distance(rows[i], rows[j], radius)) near[i].push_back(j);
    }
  }
  const auto is_core = [&](Index i) { return std::ssize(near[i]) >= least; };
  DisjointSets groups(rows.size());
  for (Index i = 0; i < rows.size(); ++i) {
    for (const Index j : near[i]) {
      if (is_core(i) && is_core(j)) groups.merge(i, j);
    }
  }
  Clustering labels;
  for (const Vector<Index>& neighbours : near) {
    const auto core = std::find_if(neighbours.begin(), neighbours.end(), is_core);
    labels.push_back(core != neighbours.end() ? groups.find(*core) : no_index);
  }
  renumber(labels);
  return labels;
}

TEST(Clusters, ByDensityMatchAllPairs) {
  for_each_case(150, [](Random& random) {
    Vector<Value> rows;
    for (const XY p : scatter(random, 200)) {
      rows.push_back(random.one_in(8) ? make_atom({}, Type::line_string, std::array{p, p + random.point(-1, 1)})
                                      : make_point({}, {p}));
    }
    const double radius = random.integer(0, 6) / 4.0;
    const int least = random.integer(1, 6);
    EXPECT_EQ(cluster_by_density(views_of(rows), radius, least), density_by_all_pairs(rows, radius, least));
  });
}

TEST(Clusters, ByMeansLeaveEachPointNearestToItsOwnMean) {
  for_each_case(200, [](Random& random) {
    Vector<Value> rows;
    for (const XY p : scatter(random, 100)) rows.push_back(make_point({}, {p}));
    const double radius = random.one_in(2) ? infinity : random.integer(0, 3);
    const Clustering labels = cluster_by_means(views_of(rows), random.integer(1, 12), radius);
    Vector<XY> means(*std::max_element(labels.begin(), labels.end()) + 1);
    for (Index n = 0; n < rows.size(); ++n) {
      const auto size = static_cast<double>(std::count(labels.begin(), labels.end(), labels[n]));
      means[labels[n]] = means[labels[n]] + rows[n].xy()[0] * (1 / size);
    }
    for (Index n = 0; n < rows.size(); ++n) {
      const double own = norm(rows[n].xy()[0] - means[labels[n]]) - 1e-9;
      EXPECT_LE(own, radius);
      for (const XY mean : means) ASSERT_LE(own, norm(rows[n].xy()[0] - mean));
    }
  });
}

TEST(Clusters, HaveTheOrdinatesThatAllTheirMembersHave) {
  const std::array rows{wkt("POINT(0 0)"),     wkt("POINT Z(1 0 5)"),  wkt("POINT ZM(9 0 1 2)"),
                        wkt("POINT M(9 1 3)"), wkt("POINT Z(20 0 7)"), wkt("POINT Z EMPTY")};
  std::string found;
  for (const Value& cluster : cluster_within(views_of(rows), 2)) found += text(cluster) + ";";
  EXPECT_EQ(found,
            "GEOMETRYCOLLECTION(POINT(0 0),POINT(1 0));GEOMETRYCOLLECTION M (POINT M (9 0 2),POINT M (9 1 3));"
            "GEOMETRYCOLLECTION Z (POINT Z (20 0 7));GEOMETRYCOLLECTION Z (POINT Z EMPTY);");
}

}  // namespace
}  // namespace spatial
