#include "pg/bridge/memory_setting.h"

#include <climits>

#include "kernel/memory_limit.h"
#include "pg/bridge/toast_cache.h"

extern "C" {
#include <utils/guc.h>
}

namespace spatial::pg {
namespace {

constexpr int smallest_limit_kb = 1024;
int limit_kb = 4 * 1024 * 1024;

void apply_limit(int kilobytes, void* /*extra*/) {
  set_memory_limit(static_cast<std::size_t>(kilobytes) * 1024);
  trim_cache();
}

}  // namespace

// It protects the server from its users, so like temp_file_limit it is not theirs to raise.
void define_memory_setting() {
  DefineCustomIntVariable("spatial.work_memory_limit", "Limits the memory that each backend uses to work on geometry.",
                          "A call that needs more is refused.", &limit_kb, limit_kb, smallest_limit_kb, INT_MAX,
                          PGC_SUSET, GUC_UNIT_KB, nullptr, apply_limit, nullptr);
}

}  // namespace spatial::pg
