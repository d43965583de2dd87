// ST_EstimatedExtent: the box that ANALYZE has found, or else that of an index.
#include "pg/functions/boxes.h"
#include "pg/index/indexed_extent.h"
#include "pg/planner/statistics.h"

extern "C" {
#include <catalog/namespace.h>
#include <catalog/pg_inherits.h>
#include <nodes/makefuncs.h>
#include <utils/acl.h>
#include <utils/builtins.h>
#include <utils/lsyscache.h>
#include <utils/rls.h>
#include <utils/syscache.h>
}

namespace spatial::pg {
namespace {

std::optional<Box> read_extent(Oid table, AttrNumber column, bool with_children) {
  HeapTuple row =
      SearchSysCache3(STATRELATTINH, ObjectIdGetDatum(table), Int16GetDatum(column), BoolGetDatum(with_children));
  const std::optional<ColumnStatistics> statistics = ColumnStatistics::read_analyzed(row);
  if (row != nullptr) ReleaseSysCache(row);
  return statistics ? std::optional(widen(statistics->summary.extent)) : std::nullopt;
}

// Of the table's own rows.
Box own_extent(Oid table, const char* column_name, Oid function) {
  const AttrNumber column = get_attnum(table, column_name);
  const std::optional<Box> sampled = read_extent(table, column, false);
  return sampled ? *sampled : widen(indexed_extent(table, column, function));
}

// Answers only those whom the view pg_stats would.
std::optional<Box> estimated_extent(RangeVar* name, const char* column_name, bool parent_only, Oid function) {
  const Oid table = RangeVarGetRelid(name, AccessShareLock, false);
  const AttrNumber column = get_attnum(table, column_name);
  if (column == InvalidAttrNumber) {
    ereport(ERROR, errcode(ERRCODE_UNDEFINED_COLUMN),
            errmsg("column \"%s\" of relation \"%s\" does not exist", column_name, name->relname));
  }
  if (pg_class_aclcheck(table, GetUserId(), ACL_SELECT) != ACLCHECK_OK &&
      pg_attribute_aclcheck(table, column, GetUserId(), ACL_SELECT) != ACLCHECK_OK) {
    aclcheck_error(ACLCHECK_NO_PRIV, OBJECT_TABLE, name->relname);
  }
  if (check_enable_rls(table, InvalidOid, true) == RLS_ENABLED) return std::nullopt;
  const std::optional<Box> with_children = parent_only ? std::nullopt : read_extent(table, column, true);
  if (with_children) return with_children;

  const List* members = parent_only ? list_make1_oid(table) : find_all_inheritors(table, AccessShareLock, nullptr);
  Box extent;
  for (int n = 0; n < list_length(members); ++n)
    extent.add(own_extent(list_nth_oid(members, n), column_name, function));
  return extent.is_empty() ? std::nullopt : std::optional(extent);
}

}  // namespace

// Takes ([schema,] table, column [, parent_only]).
SERVER_FUNCTION(st_estimatedextent) {
  const auto name = [&](int n) { return TextDatumGetCString(PG_GETARG_DATUM(n)); };
  const int table = PG_NARGS() == 2 ? 0 : 1;
  const std::optional<Box> extent =
      estimated_extent(makeRangeVar(table == 0 ? nullptr : name(0), name(table), -1), name(table + 1),
                       PG_NARGS() == 4 && PG_GETARG_BOOL(3), fcinfo->flinfo->fn_oid);
  return enter([&] { return return_value(fcinfo, extent); });
}

}  // namespace spatial::pg
