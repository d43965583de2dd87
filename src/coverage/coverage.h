// Polygonal coverages: rows of areas that fit together, such as parcels or counties.
//
// A coverage is valid if each row is valid, no two rows overlap, and two rows meet only in vertices and whole segments
// that both have. It may have gaps.
//
// Only a row's polygons take part, and a row without any gets no result. Coordinates that are not finite are refused.
// docs/coverages.md has the methods.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "geometry/value.h"

namespace spatial {

// One for each row, in its place.
using RowResults = Vector<std::optional<Value>>;

// The stretches of each row's rings that break the rules between rows, decided exactly, or nothing if it has none. A
// segment breaks them if another has the same ends and its area on the same side. So does one that no neighbour shares,
// if it meets another row anywhere but at a vertex of both, or if it runs within `gap_width` of a segment of another
// row for longer than that.
RowResults invalid_coverage_edges(std::span<const Geometry> rows, double gap_width);

enum class OuterBoundary : std::uint8_t { simplified, kept };

// Drops vertices whose triangle has an area of at most the square of `tolerance`, from all rows that have them. A valid
// coverage stays valid, with every polygon, hole and gap, and the same neighbours. In any other, a valid row stays
// valid.
RowResults simplify_coverage(std::span<const Geometry> rows, double tolerance, OuterBoundary boundary);

// Which of the rows that overlap somewhere keeps that place. A tie goes to the earlier row.
enum class OverlapRule : std::uint8_t { longest_border, largest_area, smallest_area, first_row };

// From a word such as "MERGE_LONGEST_BORDER", in any letter case.
OverlapRule parse_overlap_rule(std::string_view word);

struct CleanOptions {
  double gap_width = 0;                      // An enclosed gap is closed unless a wider circle fits in it.
  std::optional<double> snap_distance = {};  // By default a hundred-millionth of the diagonal of the rows' box.
  OverlapRule overlap_rule = OverlapRule::longest_border;
};

// A valid coverage, for any finite rows. Each is read as in relate/relate.h, and one that loses all its area comes back
// as an empty polygon. Snapping moves a vertex by at most its distance, and an edge by at most twice that.
RowResults clean_coverage(std::span<const Geometry> rows, const CleanOptions& options);

// What unite() gives for valid rows, but quickly where they share segments. The result is valid for any finite rows.
Value unite_coverage(std::span<const Geometry> rows);

}  // namespace spatial
