#include "pg/bridge/function.h"

namespace spatial::pg {

void detail::raise_too_few_arguments(int given, int needed) {
  ereport(ERROR, errcode(ERRCODE_INVALID_FUNCTION_DEFINITION),
          errmsg("the function is declared with %d of the %d arguments that the library needs", given, needed),
          errhint("ALTER EXTENSION spatial UPDATE brings the declarations up to date."));
  pg_unreachable();
}

}  // namespace spatial::pg
