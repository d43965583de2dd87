// Telling bad input from failure. A caller may go on after the first, but never after a cancel or a lack of memory.
#pragma once

#include <optional>

#include "kernel/error.h"
#include "pg/bridge/server.h"

namespace spatial::pg {

// What read() gives. If it refuses its input, nothing, after a call of report(error).
template <class Read, class Report>
auto unless_bad_input(Read read, Report report) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const Error& error) {
    if (error.fault() == Fault::memory_limit) throw;
    report(error);
    return std::nullopt;
  }
}

// Hands an error to a caller that takes soft errors.
void report_softly(const Error& error, FunctionCallInfo fcinfo);

// The body of a type's input function, so that COPY's ON_ERROR and pg_input_is_valid work.
template <class Read>
auto read_softly(FunctionCallInfo fcinfo, Read read) -> std::optional<decltype(read())> {
  if (!takes_soft_errors(fcinfo)) return read();
  return unless_bad_input(read, [&](const Error& error) { report_softly(error, fcinfo); });
}

}  // namespace spatial::pg
