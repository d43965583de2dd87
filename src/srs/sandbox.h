// PROJ, confined to reading its own data folders. A definition can name any file or address, as a grid or an init file.
#pragma once

#include <proj.h>

#include <functional>
#include <string>

#include "srs/srs.h"

namespace spatial::srs {

// When PROJ runs out of memory it may carry on without a datum shift or a grid, and so give a wrong answer.
class MemoryWatch {
 public:
  MemoryWatch();
  // Throws std::bad_alloc if an allocation has failed since this was made.
  void check() const;
};

// Runs `work` with PROJ's default context confined. If it asks for a file that it may not have, refuses with `failure`
// and the cause.
void run_confined(std::string_view failure, const std::function<void()>& work);

// The same for `make`, which gets that context, and is also refused if it makes nothing.
ProjObject make_confined(std::string_view failure, const std::function<PJ*(PJ_CONTEXT*)>& make);

// The same for whatever a user's text defines.
ProjObject create_confined(std::string_view failure, const std::string& text);

// Refuses a URL, and a grid outside the data folders. PROJ asks for a grid only when it needs it, and never for a URL,
// so the cause would otherwise show late or not at all. Call it after make_confined().
void require_local_files(std::string_view failure, std::string_view proj_string);

}  // namespace spatial::srs
