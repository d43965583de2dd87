// Sorts geometries into groups. Clusters are numbered from 0, in the order of their first members.
//
// The same list always gives the same clusters. Coordinates that are not finite are refused.
#pragma once

#include <optional>

#include "geometry/value.h"

namespace spatial {

// For each geometry the number of its cluster, or no_index. Unless noted, an empty geometry is in none.
using Clustering = Vector<Index>;

// DBSCAN, on the exact test of is_within_distance(). A geometry is a core if at least `least_neighbours`, itself
// included, are within `radius` of it. Cores within the radius share a cluster, and any other geometry joins the first
// core that it is near. A larger radius costs no more.
Clustering cluster_by_density(std::span<const Geometry> geometries, double radius, std::int32_t least_neighbours);

// Single linkage: the groups that steps of at most `radius` connect. An empty geometry is a group of its own.
Clustering cluster_by_distance(std::span<const Geometry> geometries, double radius);

// A collection for each of those groups, with the ordinates that all its members have.
Vector<Value> cluster_within(std::span<const Geometry> geometries, double radius);

// k-means over the centroids, from seeds that lie as far apart as they can. A point's Z counts, and its M is its
// weight. There are fewer clusters if there are fewer distinct centroids, and more if `largest_radius` needs them.
Clustering cluster_by_means(std::span<const Geometry> geometries, std::int32_t count,
                            std::optional<double> largest_radius);

// Turns labels below the number of geometries into numbers of that order.
void renumber(Clustering& labels);

}  // namespace spatial
