// A bounded cache of the large values that this backend has fetched from TOAST tables, and of the plain forms that it
// has made, least recently used out first. Until a transaction ends, it has extra room for the two largest values that
// the transaction added. Its calls needed that memory anyway, and an argument of any size is then fetched only once.
//
// A TOAST pointer can come to mean another value once the first is deleted. So an entry is trusted on its pointer
// only within the statement that last checked it; a later one compares the stored value's head, hash included.
#pragma once

#include "geometry/value.h"
#include "pg/bridge/server.h"

namespace spatial::pg {

// The value behind an on-disk TOAST pointer. It stays alive while held, even if the cache drops it.
std::shared_ptr<const GivenValue> fetch_toasted(varlena* pointer);

// That value if this statement has fetched it already, else null. Reads nothing.
std::shared_ptr<const GivenValue> find_toasted(varlena* pointer);

// plain(given), which is found again by the value's bytes.
std::shared_ptr<const Value> fetch_plain_form(const Given& given);

// Drops values until the cache is within its room, and within a quarter of the memory limit.
void trim_cache() noexcept;

// Defines spatial.cache_size.
void define_cache_settings();

}  // namespace spatial::pg
