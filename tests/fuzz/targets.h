// The fuzz targets. Each takes any bytes, and aborts if the engine breaks a promise on what it makes of them.
#pragma once

#include <initializer_list>
#include <optional>
#include <source_location>
#include <string_view>

#include "geometry/value.h"

namespace spatial::fuzz {

void fuzz_wkt(std::string_view input);
void fuzz_wkb(std::string_view input);
void fuzz_geojson(std::string_view input);
void fuzz_gml(std::string_view input);
void fuzz_kml(std::string_view input);
void fuzz_twkb(std::string_view input);
void fuzz_srs(std::string_view input);
void fuzz_options(std::string_view input);
void fuzz_polyline(std::string_view input);
void fuzz_geohash(std::string_view input);
void fuzz_relate(std::string_view input);
void fuzz_overlay(std::string_view input);
void fuzz_buffer(std::string_view input);
void fuzz_curve(std::string_view input);

// Adds a line to the report that a failure on this input would print.
void note(std::string_view line);

void note(std::string_view name, const Given& geometry);

// The promises of the plain form.
void check_gate(const Given& value);

void check(bool holds, std::string_view promise, std::source_location place = std::source_location::current());

// Picks one input in 16, for checks that are slow.
inline bool is_sampled(std::string_view input) { return std::hash<std::string_view>()(input) % 16 == 0; }

// The result of `work`, or nothing if it is refused with one of `faults`. Any other exception is a failure.
template <class Work>
auto unless_refused(std::initializer_list<Fault> faults, Work&& work) -> std::optional<decltype(work())> {
  try {
    return work();
  } catch (const Error& error) {
    if (std::find(faults.begin(), faults.end(), error.fault()) == faults.end()) throw;
    check(*error.what() != '\0', "a refusal has a message");
    return std::nullopt;
  }
}

}  // namespace spatial::fuzz
