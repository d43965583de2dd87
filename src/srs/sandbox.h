// PROJ, confined to reading its own data folders. A definition can name any file or address, as a grid or an init file.
#pragma once

#include <proj.h>

#include <functional>

#include "srs/srs.h"

namespace spatial::srs {

// Runs `make` on the confined context, which is PROJ's default one. If it makes nothing, or asks for a file that it
// may not have, refuses with `failure` and the cause.
ProjObject make_confined(std::string_view failure, const std::function<PJ*(PJ_CONTEXT*)>& make);

}  // namespace spatial::srs
