// PROJ, confined to reading its own data folders. A definition can name any file or address, as a grid or an init file.
#pragma once

#include <proj.h>

#include <functional>

#include "srs/srs.h"

namespace spatial::srs {

// When PROJ runs out of memory it may carry on without a datum shift or a grid, and so give a wrong answer.
class MemoryWatch {
 public:
  MemoryWatch();
  // Throws std::bad_alloc if an allocation has failed since this was made.
  void check() const;
};

// Runs `make` on the confined context, which is PROJ's default one. If it makes nothing, or asks for a file that it
// may not have, refuses with `failure` and the cause.
ProjObject make_confined(std::string_view failure, const std::function<PJ*(PJ_CONTEXT*)>& make);

// Refuses WKT or JSON that holds a PROJ string in which a value starts as a path does. Call it before make_confined(),
// which cannot stop PROJ from opening that file.
void require_no_embedded_path(std::string_view failure, std::string_view text);

// Refuses a URL, and a grid outside the data folders. PROJ asks for a grid only when it needs it, and never for a URL,
// so the cause would otherwise show late or not at all. Call it after make_confined().
void require_local_files(std::string_view failure, std::string_view proj_string);

}  // namespace spatial::srs
