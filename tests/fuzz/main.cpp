// libFuzzer's entry points. TARGET in the environment names the target to run.
#include <cstdio>
#include <cstdlib>

#include "io/io.h"
#include "kernel/memory_limit.h"
#include "targets.h"

namespace spatial::fuzz {
namespace {

using Target = void (*)(std::string_view);

constexpr auto targets = std::to_array<std::pair<std::string_view, Target>>({
    {"wkt", fuzz_wkt},
    {"wkb", fuzz_wkb},
    {"geojson", fuzz_geojson},
    {"gml", fuzz_gml},
    {"kml", fuzz_kml},
    {"twkb", fuzz_twkb},
    {"srs", fuzz_srs},
    {"options", fuzz_options},
    {"polyline", fuzz_polyline},
    {"geohash", fuzz_geohash},
    {"relate", fuzz_relate},
    {"overlay", fuzz_overlay},
    {"buffer", fuzz_buffer},
    {"curve", fuzz_curve},
});

Target chosen_target() {
  const char* wanted = std::getenv("TARGET");
  for (const auto& [name, target] : targets) {
    if (wanted != nullptr && name == wanted) return target;
  }
  std::fputs("TARGET must name one of the targets in tests/fuzz/main.cpp\n", stderr);
  std::exit(2);
}

std::string notes;

void run(std::string_view input) {
  static const Target target = chosen_target();
  notes.clear();
  const std::size_t memory_before = memory_in_use();
  try {
    target(input);
  } catch (const std::exception& error) {
    note(error.what());
    check(false, "nothing else is thrown");
  }
  check(memory_in_use() == memory_before, "all working memory is given back");
}

}  // namespace

void note(std::string_view line) { notes += concat(line, '\n'); }
void note(std::string_view name, const Given& geometry) { note(concat(name, ": ", write_ewkt(geometry))); }

void check(bool holds, std::string_view promise, std::source_location place) {
  if (holds) return;
  std::fputs(concat(notes, place.file_name(), ':', place.line(), ": broken promise: ", promise, '\n').c_str(), stderr);
  std::abort();
}

}  // namespace spatial::fuzz

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  spatial::fuzz::run({data, size});
  return 0;
}
