#include "pg/bridge/text.h"

#include "pg/bridge/guard.h"

extern "C" {
#include <mb/pg_wchar.h>
}

namespace spatial::pg {
namespace {

std::string_view convert(std::string_view text, char* (*conversion)(const char*, int, int)) {
  if (GetDatabaseEncoding() == PG_UTF8 || GetDatabaseEncoding() == PG_SQL_ASCII) return text;
  // ASCII is the same in every encoding, even one that has no conversion to UTF-8.
  if (std::none_of(text.begin(), text.end(), [](char byte) { return IS_HIGHBIT_SET(byte); })) return text;
  const char* converted = call_server([&] { return conversion(text.data(), static_cast<int>(text.size()), PG_UTF8); });
  return converted == text.data() ? text : converted;
}

}  // namespace

std::string_view to_utf8(std::string_view database_text) { return convert(database_text, pg_server_to_any); }
std::string_view from_utf8(std::string_view utf8) { return convert(utf8, pg_any_to_server); }

}  // namespace spatial::pg
