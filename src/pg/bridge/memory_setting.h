#pragma once

namespace spatial::pg {

// Defines spatial.work_memory_limit.
void define_memory_setting();

}  // namespace spatial::pg
