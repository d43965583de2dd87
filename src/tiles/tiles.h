// Mapbox Vector Tiles, version 2.1: the pyramid of tiles, geometry on a tile's grid, and the encoding of a layer.
//
// A tile is well-formed whatever goes into it: what the format cannot hold is dropped or refused, as said below.
#pragma once

#include <memory_resource>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "geometry/value.h"
#include "tiles/dictionary.h"

namespace spatial {

struct TileAddress {
  std::int32_t zoom = 0;
  std::int32_t column = 0;
  std::int32_t row = 0;  // From the top.
};

// A tile of the pyramid over the box of `world`, grown on each side by `margin` times its size. The margin stops at the
// edges of the world: past them, a transformation would wrap it to the far side. Neighbours share their edges exactly.
Value tile_envelope(const TileAddress& tile, const Geometry& world, double margin);

struct TileGrid {
  Box bounds;
  std::int32_t extent = 0;  // Cells along a side.
  std::int32_t buffer = 0;  // Cells beyond each side that clipping keeps.
  bool clips = true;
};

// The atoms of the highest dimension in whole cells, with Y running down and no Z or M. Areas come out valid and wound
// as the format asks, whatever went in. What collapses is dropped, and that may be all.
// Vertices are rounded first and clipped after. Of a large value, only what comes near the tile is read.
std::optional<Value> tile_geometry(const Geometry& geometry, const TileGrid& grid);

using TileValue = std::variant<std::string_view, float, double, std::int64_t, bool>;

struct TileAttribute {
  std::string_view key;
  TileValue value;
};

// A layer that grows a feature at a time. Each key and value is stored once. All that it keeps is in `memory`.
class TileLayer {
 public:
  TileLayer(std::string_view name, std::int32_t extent,
            std::pmr::memory_resource* memory = std::pmr::new_delete_resource());
  // With the name, extent and features of a tile that encode() made.
  explicit TileLayer(std::string_view tile, std::pmr::memory_resource* memory = std::pmr::new_delete_resource());

  // Takes the atoms of the highest dimension, rounded to whole cells, and adds nothing if all collapse. Of attributes
  // with the same key, the first counts.
  void add(const Geometry& geometry, std::optional<std::uint64_t> id, std::span<const TileAttribute> attributes);
  // Adds the features of a tile that encode() made.
  void absorb(std::string_view tile);

  bool is_empty() const { return feature_count_ == 0; }
  // A tile of this one layer. Tiles can be concatenated.
  std::string encode() const;

 private:
  struct Feature {
    std::optional<std::uint64_t> id;
    std::string_view tags;  // Encoded, as the commands are.
    std::int32_t type = 0;
    std::string_view commands;
  };

  void absorb_feature(std::string_view feature, std::span<const Index> keys, std::span<const Index> values);
  void count_feature();
  void keep_feature(const Feature& feature);

  std::pmr::string name_;
  std::uint32_t extent_ = 0;
  Dictionary keys_;
  Dictionary values_;          // Encoded.
  std::pmr::string features_;  // Encoded.
  std::size_t feature_count_ = 0;
  std::pmr::vector<std::size_t> last_feature_of_key_;  // Counting from 1.
};

}  // namespace spatial
