// Reading spatial_ref_sys as the server reads its own catalogs: what is committed now, whatever the query's snapshot.
// Only so can a row be cached until an invalidation arrives.
#pragma once

#include <cstdint>
#include <string_view>

#include "pg/bridge/server.h"
#include "pg/srs/row.h"

namespace spatial::pg {

Oid find_srs_table();

std::optional<SrsRow> find_srs_row(Oid table, std::int32_t srid);

// A row counts as shipped while it is as the extension made it. Takes milliseconds.
Origin origin_of(Oid table, std::int32_t srid);

// The SRID of a row with that authority, in any letter case, and code. Scans the table.
std::optional<std::int32_t> find_srid_by_code(Oid table, std::string_view authority, std::int32_t code);

}  // namespace spatial::pg
