// How each C++ parameter type is read from a SQL call. To add one, specialise Argument: it is made from the call and
// the position, lives until the function returns, and get() gives the parameter.
#pragma once

#include <concepts>

#include "pg/bridge/loaded_geometry.h"
#include "pg/bridge/text.h"

namespace spatial::pg {

// The SRID that the geometries of one call must share.
class CommonSrid {
 public:
  void check(std::int32_t srid) {
    if (srid_ != srid && srid_ != none) refuse_mixed(srid_, srid);
    srid_ = srid;
  }

 private:
  static constexpr std::int32_t none = -1;
  [[noreturn]] static void refuse_mixed(std::int32_t first, std::int32_t second);

  std::int32_t srid_ = none;
};

// A fixed-size type that SQL passes by reference and C++ reads as it lies. Such a type sets this to true.
template <class T>
constexpr bool is_stored_plainly = false;

template <class T>
class Argument {
 public:
  Argument(FunctionCallInfo fcinfo, int n) : datum_(PG_GETARG_DATUM(n)) {}

  T get() const {
    if constexpr (std::is_same_v<T, double>) {
      return DatumGetFloat8(datum_);
    } else if constexpr (std::is_same_v<T, bool>) {
      return DatumGetBool(datum_);
    } else if constexpr (std::is_integral_v<T>) {  // Datum and Oid too.
      return static_cast<T>(datum_);
    } else if constexpr (std::is_pointer_v<T>) {  // The type internal.
      return pointer_from<std::remove_pointer_t<T>>(datum_);
    } else if constexpr (std::is_same_v<T, Head>) {
      return load_head(datum_);
    } else if constexpr (std::is_same_v<T, CStringView>) {
      return {to_utf8(DatumGetCString(datum_))};
    } else {
      static_assert(is_stored_plainly<T>, "no conversion from SQL to this type");
      return format::load<T>(pointer_from<const std::byte>(datum_));
    }
  }

 private:
  Datum datum_;
};

// Whether a parameter type needs a SQL argument that is not NULL. Those that stand for no argument come last.
template <class T>
constexpr bool is_required = true;

// The call itself, for fn_extra and the like.
template <>
inline constexpr bool is_required<FunctionCallInfo> = false;
template <>
class Argument<FunctionCallInfo> {
 public:
  Argument(FunctionCallInfo fcinfo, int /*n*/) : fcinfo_(fcinfo) {}
  FunctionCallInfo get() const { return fcinfo_; }

 private:
  FunctionCallInfo fcinfo_;
};

// A Given is the value as it is stored, and a Geometry its plain form.
template <class View>
concept IsView = std::same_as<View, Geometry> || std::same_as<View, Given>;

template <IsView View>
class Argument<View> : public Loaded<View> {
 public:
  Argument(FunctionCallInfo fcinfo, int n) : Loaded<View>(PG_GETARG_DATUM(n)) {}
  void check_srid(CommonSrid& common) const { common.check(this->get().srid()); }
};

// A geometry whose SRID need not match the others'.
template <IsView View>
struct InAnySrid : View {};
using AnySrid = InAnySrid<Geometry>;

template <IsView View>
class Argument<InAnySrid<View>> {
 public:
  Argument(FunctionCallInfo fcinfo, int n) : loaded_(PG_GETARG_DATUM(n)) {}
  InAnySrid<View> get() const { return {loaded_.get()}; }

 private:
  Loaded<View> loaded_;
};

// Many values in one view, with the plain forms that this took.
template <IsView View>
class ViewList {
 public:
  void reserve(std::size_t count) { views_.reserve(count); }
  void add(const Given& given) {
    poll_interrupt();
    if (std::same_as<View, Given> || given.is_plain()) {
      views_.emplace_back(given);
    } else {
      views_.push_back(plain_forms_.emplace_back(plain(given)));
    }
  }

  std::span<const View> get() const { return views_; }
  void check_srid(CommonSrid& common) const {
    for (const View& view : views_) common.check(view.srid());
  }

 private:
  Vector<View> views_;
  Vector<Value> plain_forms_;
};

// bytea
template <>
class Argument<std::span<const std::byte>> {
 public:
  Argument(FunctionCallInfo fcinfo, int n) : payload_(PG_GETARG_RAW_VARLENA_P(n)) {}
  std::span<const std::byte> get() const { return payload_.bytes(); }

 private:
  Payload payload_;
};

// text, as UTF-8
template <>
class Argument<std::string_view> {
 public:
  Argument(FunctionCallInfo fcinfo, int n) : payload_(PG_GETARG_RAW_VARLENA_P(n)) {}
  std::string_view get() const { return payload_.text(); }

 private:
  Payload payload_;
};

// geometry[], without its NULLs
template <IsView View>
class Argument<std::span<const View>> : public ViewList<View> {
 public:
  Argument(FunctionCallInfo fcinfo, int n);

 private:
  Detoasted array_;
};

template <class T>
void check_srid(const Argument<T>& argument, CommonSrid& common) {
  if constexpr (requires { argument.check_srid(common); }) argument.check_srid(common);
}

// An argument that is NULL, or that this overload lacks.
template <class T>
inline constexpr bool is_required<std::optional<T>> = false;
template <class T>
class Argument<std::optional<T>> {
 public:
  Argument(FunctionCallInfo fcinfo, int n) {
    if (n < PG_NARGS() && !PG_ARGISNULL(n)) given_.emplace(fcinfo, n);
  }
  std::optional<T> get() const { return given_ ? std::optional<T>(given_->get()) : std::nullopt; }
  void check_srid(CommonSrid& common) const {
    if (given_) pg::check_srid(*given_, common);
  }

 private:
  std::optional<Argument<T>> given_;
};

}  // namespace spatial::pg
