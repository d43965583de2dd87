#include "network/network.h"
#include "pg/bridge/window.h"

namespace spatial::pg {

WINDOW_FUNCTION(st_nodelines, node_network)

}  // namespace spatial::pg
