// How the alias named `postgis` brings `spatial` along without CASCADE, which `requires` in its control file cannot do.
// Only the alias's script declares this function, and drops it again.
#include "pg/bridge/function.h"

extern "C" {
#include <access/htup_details.h>
#include <access/table.h>
#include <catalog/dependency.h>
#include <catalog/pg_extension.h>
#include <commands/extension.h>
#include <nodes/makefuncs.h>
#include <utils/builtins.h>
#include <utils/lsyscache.h>
}

namespace spatial::pg {
namespace {

struct Extension {
  ObjectAddress address;
  Oid owner;
  Oid schema;
};

Extension read_extension(Oid oid) {
  Relation catalog = table_open(ExtensionRelationId, AccessShareLock);
  HeapTuple tuple = get_catalog_object_by_oid(catalog, Anum_pg_extension_oid, oid);
  table_close(catalog, AccessShareLock);
  if (tuple == nullptr) elog(ERROR, "extension %u has vanished", oid);
  const auto* row = reinterpret_cast<Form_pg_extension>(GETSTRUCT(tuple));
  return {.address = {ExtensionRelationId, oid, 0}, .owner = row->extowner, .schema = row->extnamespace};
}

// Runs CREATE EXTENSION as the role that asked for the alias, so the server checks that role's rights, and not those of
// the superuser who runs a trusted script. After an error the server resets the role and the two globals itself.
void create_spatial_for(const Extension& alias) {
  auto* statement = makeNode(CreateExtensionStmt);
  statement->extname = pstrdup("spatial");
  auto* schema = reinterpret_cast<Node*>(makeString(get_namespace_name(alias.schema)));
  statement->options = lappend(NIL, makeDefElem(pstrdup("schema"), schema, -1));

  Oid script_user = InvalidOid;
  int security_context = 0;
  GetUserIdAndSecContext(&script_user, &security_context);
  SetUserIdAndSecContext(alias.owner, security_context | SECURITY_LOCAL_USERID_CHANGE);
  creating_extension = false;  // The server refuses to nest two scripts, since it keeps no stack of these globals.

  CreateExtension(nullptr, statement);

  creating_extension = true;
  CurrentExtensionObject = alias.address.objectId;
  SetUserIdAndSecContext(script_user, security_context);
}

// Programs, and extensions such as pgRouting, look for the types in the alias's schema.
void warn_of_other_schema(const Extension& alias, const Extension& spatial) {
  const char* home = get_namespace_name(spatial.schema);
  ereport(
      WARNING, errcode(ERRCODE_WARNING),
      errmsg("the types and functions of \"postgis\" are in schema \"%s\", not in \"%s\"", home,
             get_namespace_name(alias.schema)),
      errdetail("It is an alias of the extension \"spatial\", which was created there."),
      errhint("If a program does not find them, run ALTER EXTENSION postgis SET SCHEMA %s.", quote_identifier(home)));
}

}  // namespace

// Leaves the catalog as `requires = 'spatial'` and CASCADE would.
SERVER_FUNCTION(spatial_require) {
  if (!creating_extension) {
    ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED), errmsg("only an extension's script can require spatial"));
  }
  const Extension alias = read_extension(CurrentExtensionObject);
  if (get_extension_oid("spatial", true) == InvalidOid) create_spatial_for(alias);
  const Extension spatial = read_extension(get_extension_oid("spatial", false));
  if (spatial.schema != alias.schema) warn_of_other_schema(alias, spatial);
  recordDependencyOn(&alias.address, &spatial.address, DEPENDENCY_NORMAL);
  PG_RETURN_VOID();
}

}  // namespace spatial::pg
