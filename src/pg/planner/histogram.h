// A summary of where a column's geometries lie and how large they are, and the chances that follow from it.
//
// It is an equi-depth histogram: the sample is cut as by a k-d tree, with each box as the point of its four bounds.
// Within a bucket the axes are taken to be independent, so the chance for two buckets is a product of one for each
// axis.
#pragma once

#include "kernel/memory.h"
#include "pg/index/box_relation.h"

namespace spatial::pg {

// One sampled geometry.
struct Footprint {
  FloatBox box;    // Not empty.
  float fill = 1;  // The part of its box that it takes up.
};

// Rows of about one size, whose centres are taken to be spread evenly over a rectangle. pg_statistic stores these.
struct Bucket {
  struct Axis {
    float middle = 0;  // Of the centres.
    float spread = 0;  // Of the centres.
    float size = 0;    // Of the average box.
  };

  // `share` is the part of the column's rows that the footprints stand for.
  static Bucket of(std::span<const Footprint> footprints, double share);

  std::array<Axis, 2> axes;
  float share = 0;
  float solidity = 1;  // The part of its box's side that a geometry takes up.
};

// Divides a sample of `row_count` rows, of which these have a box, into at most `most` buckets. Reorders it.
Vector<Bucket> make_buckets(std::span<Footprint> sample, std::size_t row_count, std::size_t most);

// What is asked of a pair of rows.
struct Question {
  BoxRelation boxes = BoxRelation::overlaps;
  bool needs_contact = false;  // Whether the geometries must meet, and not only their boxes.
  double radius = 0;
  bool is_on_globe = false;  // Then X and Y are longitude and latitude, and the radius is in degrees of arc.
};

// The chance that it is true of a row from `a` and a row from `b`.
double chance(const Question& question, std::span<const Bucket> a, std::span<const Bucket> b);

}  // namespace spatial::pg
