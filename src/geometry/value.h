// A geometry that owns its bytes. Builder makes them.
#pragma once

#include <concepts>
#include <memory>
#include <utility>

#include "geometry/geometry.h"
#include "kernel/block.h"

namespace spatial {

// While one lives, new values take their bytes from its source. Otherwise they take them from the arena.
class ValueSource {
 public:
  explicit ValueSource(const BlockSource& source) : outer_(std::exchange(current_, &source)) {}
  ValueSource(const ValueSource&) = delete;
  ValueSource& operator=(const ValueSource&) = delete;
  ~ValueSource() { current_ = outer_; }

  static const BlockSource& current() { return *current_; }

 private:
  static inline const BlockSource* current_ = &arena_blocks;

  const BlockSource* outer_;
};

// A view with the bytes that it reads. Moving it keeps copies of the view valid, but not Parts and Paths taken from it.
template <class View>
class Owned : public View {
 public:
  explicit Owned(Block block) : View(block.bytes()), block_(std::move(block)) {}
  // Every Value is a GivenValue, but a GivenValue is a Value only if it is plain.
  template <class Other>
  explicit(!std::derived_from<Other, View>) Owned(Owned<Other>&& other)
      : View(static_cast<const Other&>(other)), block_(std::move(other.block_)) {}

  static Owned copy_of(const View& view) { return copy_of(view, view.srid()); }
  static Owned copy_of(const View& view, std::int32_t srid) {
    Block block(view.bytes().size(), ValueSource::current());
    std::memcpy(block.data(), view.bytes().data(), view.bytes().size());
    format::store(block.data() + format::tag_offset, view.with_srid(srid));
    return Owned(std::move(block));
  }

  Block& block() { return block_; }

 private:
  template <class Other>
  friend class Owned;

  Block block_;
};

using Value = Owned<Geometry>;
using GivenValue = Owned<Given>;

// The plain form, as geometry/straighten.h defines it. The second costs nothing if the value is plain already.
Value plain(const Given& given);
inline Value plain(GivenValue&& given) { return given.is_plain() ? Value(std::move(given)) : plain(as_given(given)); }

inline std::span<const Geometry> alone(const Geometry& geometry) { return {&geometry, 1}; }
inline Vector<Geometry> views_of(std::span<const Value> values) { return {values.begin(), values.end()}; }

}  // namespace spatial
