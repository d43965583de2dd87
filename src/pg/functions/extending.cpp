#include "edit/extend.h"
#include "pg/bridge/function.h"

namespace spatial::pg {

SQL_FUNCTION(st_lineextend, extend)
SQL_FUNCTION(st_project, project_past)

}  // namespace spatial::pg
