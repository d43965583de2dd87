// GeoJSON files, a feature at a time.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "io/io.h"

namespace spatial {

// What is null or missing is left out.
struct Feature {
  std::size_t number = 1;                      // Its place in the file.
  std::optional<std::string> id;               // A string's value, or anything else as JSON.
  std::optional<std::string_view> properties;  // A JSON object, or else an array.
  std::optional<GivenValue> geometry;
};

// Takes a FeatureCollection, a Feature or a geometry. A collection's "crs" holds for the features that have none.
// An error within a collection names the feature.
void read_features(std::string_view text, const GeoJsonDefaults& defaults,
                   const std::function<void(const Feature&)>& visit);

}  // namespace spatial
