#include "pg/bridge/guard.h"

#include <array>
#include <stdexcept>

#include "geometry/value.h"
#include "kernel/error.h"
#include "kernel/interrupt.h"
#include "pg/bridge/bad_input.h"

extern "C" {
#include <mb/pg_wchar.h>
#include <utils/memutils.h>
}

namespace spatial::pg {
namespace {

// Fixed buffers, since keeping an error must not fail.
using Text = std::array<char, 1024>;

struct Captured {
  ErrorData* server_error = nullptr;
  int sqlstate = 0;
  Text message{};
  Text hint{};
};

Captured captured;

int sqlstate_of(Fault fault) {
  switch (fault) {
    case Fault::invalid_argument: return ERRCODE_INVALID_PARAMETER_VALUE;
    case Fault::invalid_text: return ERRCODE_INVALID_TEXT_REPRESENTATION;
    case Fault::invalid_binary: return ERRCODE_INVALID_BINARY_REPRESENTATION;
    case Fault::out_of_range: return ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE;
    case Fault::limit_exceeded:
    case Fault::memory_limit: return ERRCODE_PROGRAM_LIMIT_EXCEEDED;
    case Fault::unsupported: return ERRCODE_FEATURE_NOT_SUPPORTED;
    case Fault::corrupt_value: return ERRCODE_DATA_CORRUPTED;
  }
  return ERRCODE_INTERNAL_ERROR;
}

// Messages may quote the user's bytes. Those that are not text in this database become question marks.
void keep_text(Text& kept, const char* text) {
  const int length = static_cast<int>(std::min(strlcpy(kept.data(), text, kept.size()), kept.size() - 1));
  const int encoding = GetDatabaseEncoding();
  for (int i = 0; i < length; ++i) {
    if (encoding == PG_UTF8) i += pg_encoding_verifymbstr(encoding, kept.data() + i, length - i);
    if (i < length && IS_HIGHBIT_SET(kept[i])) kept[i] = '?';
  }
}

void capture(int sqlstate, const char* message, const char* hint = "") {
  captured.sqlstate = sqlstate;
  keep_text(captured.message, message);
  keep_text(captured.hint, hint);
}

// Returns only if `context` takes soft errors.
void report_captured([[maybe_unused]] Node* context) {
  errsave(context, errcode(captured.sqlstate), errmsg_internal("%s", captured.message.data()),
          captured.hint[0] != '\0' ? errhint("%s", captured.hint.data()) : 0);
}

}  // namespace

void detail::run_guarded(void (*run)(void*), void* closure) {
  const ValueSource source(arena_blocks);  // The server may call us back, for work that outlives the outer call.
  MemoryContext context = CurrentMemoryContext;
  ErrorData* volatile error = nullptr;
  PG_TRY();
  {
    run(closure);
  }
  PG_CATCH();
  {
    // A context that outlives any that the unwinding deletes.
    MemoryContextSwitchTo(CurTransactionContext != nullptr ? CurTransactionContext : TopMemoryContext);
    error = CopyErrorData();
    FlushErrorState();
    MemoryContextSwitchTo(context);
  }
  PG_END_TRY();
  if (error != nullptr) throw ServerError{error};
}

void detail::capture_exception() noexcept {
  captured.server_error = nullptr;
  try {
    throw;
  } catch (const ServerError& error) {
    captured.server_error = error.data;
  } catch (const Error& error) {
    capture(sqlstate_of(error.fault()), error.what(), error.hint().c_str());
  } catch (const std::bad_alloc&) {
    capture(ERRCODE_OUT_OF_MEMORY, "out of memory");
  } catch (const std::length_error&) {
    capture(ERRCODE_PROGRAM_LIMIT_EXCEEDED, "the result is too large");
  } catch (const std::exception& error) {
    capture(ERRCODE_INTERNAL_ERROR, error.what());
  } catch (...) {
    capture(ERRCODE_INTERNAL_ERROR, "unknown C++ exception");
  }
}

void detail::raise_captured() {
  if (captured.server_error != nullptr) ReThrowError(captured.server_error);
  report_captured(nullptr);
  pg_unreachable();
}

void report_softly(const Error& error, FunctionCallInfo fcinfo) {
  capture(sqlstate_of(error.fault()), error.what(), error.hint().c_str());
  call_server([&] { report_captured(fcinfo->context); });
}

std::byte* allocate(std::size_t size, MemoryContext context) {
  if (!AllocSizeIsValid(size))
    fail(Fault::limit_exceeded, "the result would take ", size, " bytes, above the limit of 1 GB");
  void* memory = MemoryContextAllocExtended(context, size, MCXT_ALLOC_NO_OOM);
  if (memory == nullptr) throw std::bad_alloc();
  return static_cast<std::byte*>(memory);
}

void install_interrupt_hook() {
  interrupt_hook = {&InterruptPending, [] { call_server([] { CHECK_FOR_INTERRUPTS(); }); }};
}

}  // namespace spatial::pg
