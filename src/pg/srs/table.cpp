#include "pg/srs/table.h"

#include "kernel/error.h"
#include "pg/bridge/column_types.h"
#include "pg/bridge/snapshot.h"
#include "pg/bridge/text.h"

extern "C" {
#include <access/genam.h>
#include <access/htup_details.h>
#include <access/relation.h>
#include <access/stratnum.h>
#include <access/table.h>
#include <catalog/dependency.h>
#include <catalog/pg_extension.h>
#include <catalog/pg_proc.h>
#include <commands/extension.h>
#include <utils/builtins.h>
#include <utils/fmgroids.h>
#include <utils/lsyscache.h>
#include <utils/rel.h>
#include <utils/syscache.h>
}

// The functions of the unnamed namespace run within call_server(), and with a snapshot if they read spatial_ref_sys.
namespace spatial::pg {
namespace {

enum SrsColumn : std::uint8_t { srid_column = 1, auth_name_column, auth_srid_column, srtext_column, proj4text_column };

struct FetchedRow {
  const char* auth_name;
  std::optional<std::int32_t> auth_srid;
  const char* srtext;
  const char* proj4text;
};

// A copy of the row with that key, or null.
HeapTuple find_by_key(Relation table, Oid index, AttrNumber column, RegProcedure equals, Datum value) {
  ScanKeyData key;
  ScanKeyInit(&key, column, BTEqualStrategyNumber, equals, value);
  SysScanDesc scan = systable_beginscan(table, index, OidIsValid(index), nullptr, 1, &key);
  HeapTuple found = heap_copytuple(systable_getnext(scan));
  systable_endscan(scan);
  return found;
}

Oid extension_schema() {
  Relation extensions = table_open(ExtensionRelationId, AccessShareLock);
  HeapTuple found =
      find_by_key(extensions, ExtensionNameIndexId, Anum_pg_extension_extname, F_NAMEEQ, CStringGetDatum("spatial"));
  table_close(extensions, AccessShareLock);
  return found != nullptr ? reinterpret_cast<Form_pg_extension>(GETSTRUCT(found))->extnamespace : InvalidOid;
}

// The function that tells whether a row is as the extension made it.
Oid shipped_test(Relation table) {
  return GetSysCacheOid3(PROCNAMEARGSNSP, Anum_pg_proc_oid, CStringGetDatum("spatial_srs_is_shipped"),
                         PointerGetDatum(buildoidvector(&RelationGetForm(table)->reltype, 1)),
                         ObjectIdGetDatum(RelationGetNamespace(table)));
}

// Refuses a table that its owner has altered, and anything else that has taken its name.
Relation open_srs_table(Oid oid) {
  constexpr std::array<Oid, 5> types{INT4OID, TEXTOID, INT4OID, TEXTOID, TEXTOID};
  Relation table = relation_open(oid, AccessShareLock);
  const Oid test = shipped_test(table);
  if (!OidIsValid(test) || getExtensionOfObject(ProcedureRelationId, test) != get_extension_oid("spatial", true) ||
      !starts_with_columns(RelationGetDescr(table), types)) {
    ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH), errmsg("spatial_ref_sys is no longer as the extension made it"));
  }
  return table;
}

bool passes_shipped_test(Relation table, HeapTuple row) {
  return DatumGetBool(OidFunctionCall1(shipped_test(table), heap_copy_tuple_as_datum(row, RelationGetDescr(table))));
}

FetchedRow unpack(Relation table, HeapTuple row) {
  bool is_null = false;
  const auto field = [&](SrsColumn column) { return heap_getattr(row, column, RelationGetDescr(table), &is_null); };
  const auto text_field = [&](SrsColumn column) -> const char* {
    const Datum value = field(column);
    return is_null ? "" : TextDatumGetCString(value);
  };
  const Datum code = field(auth_srid_column);
  const auto auth_srid = is_null ? std::nullopt : std::optional(DatumGetInt32(code));
  return {text_field(auth_name_column), auth_srid, text_field(srtext_column), text_field(proj4text_column)};
}

// What read(table, row) gives for the row with that SRID, if there is one.
template <class Result>
std::optional<Result> look_up(Oid table_oid, std::int32_t srid, Result (*read)(Relation, HeapTuple)) {
  Relation table = open_srs_table(table_oid);
  list_free(RelationGetIndexList(table));  // Fills in rd_pkindex.
  HeapTuple row = find_by_key(table, table->rd_pkindex, srid_column, F_INT4EQ, Int32GetDatum(srid));
  const auto result = row != nullptr ? std::optional(read(table, row)) : std::nullopt;
  table_close(table, AccessShareLock);
  return result;
}

std::optional<std::int32_t> scan_for_code(Oid table_oid, const char* authority, std::int32_t code) {
  Relation table = open_srs_table(table_oid);
  ScanKeyData key;
  ScanKeyInit(&key, auth_srid_column, BTEqualStrategyNumber, F_INT4EQ, Int32GetDatum(code));
  SysScanDesc scan = systable_beginscan(table, InvalidOid, false, nullptr, 1, &key);
  std::optional<std::int32_t> srid;
  for (HeapTuple row = nullptr; !srid && (row = systable_getnext(scan)) != nullptr;) {
    bool is_null = false;
    const Datum name = heap_getattr(row, auth_name_column, RelationGetDescr(table), &is_null);
    if (is_null || pg_strcasecmp(TextDatumGetCString(name), authority) != 0) continue;
    srid = DatumGetInt32(heap_getattr(row, srid_column, RelationGetDescr(table), &is_null));
  }
  systable_endscan(scan);
  table_close(table, AccessShareLock);
  return srid;
}

}  // namespace

Oid find_srs_table() {
  const Oid table = call_server([] { return get_relname_relid("spatial_ref_sys", extension_schema()); });
  if (!OidIsValid(table)) fail(Fault::unsupported, "the table spatial_ref_sys does not exist");
  return table;
}

std::optional<SrsRow> find_srs_row(Oid table, std::int32_t srid) {
  const std::optional<FetchedRow> row = call_server_with_snapshot([&] { return look_up(table, srid, unpack); });
  if (!row) return std::nullopt;
  const auto utf8 = [](const char* text) { return std::string(to_utf8(text)); };
  return SrsRow{utf8(row->auth_name), row->auth_srid, utf8(row->srtext), utf8(row->proj4text)};
}

Origin origin_of(Oid table, std::int32_t srid) {
  const std::optional<bool> is_shipped =
      call_server_with_snapshot([&] { return look_up(table, srid, passes_shipped_test); });
  return is_shipped.value_or(false) ? Origin::shipped : Origin::user;
}

std::optional<std::int32_t> find_srid_by_code(Oid table, std::string_view authority, std::int32_t code) {
  const std::string name(from_utf8(authority));
  return call_server_with_snapshot([&] { return scan_for_code(table, name.c_str(), code); });
}

}  // namespace spatial::pg
