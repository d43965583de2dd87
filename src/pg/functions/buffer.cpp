#include "buffer/buffer.h"

#include "pg/bridge/function.h"

namespace spatial::pg {

SQL_FUNCTION(st_buffer, [](const Geometry& g, double distance, std::string_view options) {
  return buffer(g, distance, BufferStyle::parse(options));
})
SQL_FUNCTION(st_buffer_segments, [](const Geometry& g, double distance, int segments) {
  return buffer(g, distance, {.quarter_segments = segments});
})
SQL_FUNCTION(st_offsetcurve, [](const Geometry& g, double distance, std::string_view options) {
  return offset_curve(g, distance, BufferStyle::parse(options));
})

}  // namespace spatial::pg
