#include "pg/type/modifier.h"

#include <charconv>

#include "geometry/builder.h"
#include "globe/values.h"
#include "io/io.h"
#include "kernel/text.h"
#include "pg/bridge/function.h"

extern "C" {
#include <catalog/pg_type.h>
#include <utils/array.h>
}

namespace spatial::pg {
namespace {

constexpr std::int32_t m_bit = 1;
constexpr std::int32_t z_bit = 2;
constexpr int type_shift = 2;
constexpr std::int32_t type_mask = 0x3F;
constexpr int srid_shift = 8;
constexpr std::int32_t srid_sign = 1 << 20;

bool is_type(Type code) { return std::find(all_types.begin(), all_types.end(), code) != all_types.end(); }

Vector<std::string_view> strings_of(Datum array) {
  Datum* elements = nullptr;
  int count = 0;
  call_server([&] {
    deconstruct_array(DatumGetArrayTypeP(array), CSTRINGOID, -2, false, TYPALIGN_CHAR, &elements, nullptr, &count);
  });
  Vector<std::string_view> strings;
  for (int n = 0; n < count; ++n) strings.push_back(to_utf8(DatumGetCString(elements[n])));
  return strings;
}

std::int32_t parse_srid(std::string_view text) {
  std::int64_t srid = 0;
  const auto [end, status] = std::from_chars(text.begin(), text.end(), srid);
  if (status != std::errc{} || end != text.end())
    refuse("the SRID in a type modifier is an integer, not \"", text, '"');
  return checked_srid(srid);
}

void check_ordinate(char name, bool in_value, bool in_column) {
  if (in_value == in_column) return;
  throw Error(Fault::invalid_argument,
              in_value ? concat("geometry has ", name, " dimension but column does not")
                       : concat("column has ", name, " dimension but geometry does not"),
              "ST_Force2D, ST_Force3DZ, ST_Force3DM and ST_Force4D add and remove ordinates.");
}

// What a column makes of a value's type and SRID.
struct StoredForm {
  Type type;
  std::int32_t srid;

  bool is_that_of(const format::Tag& value) const { return type == value.type() && srid == value.srid(); }
};

// WKB has no empty point of its own, so some programs send an empty MultiPoint for one.
bool is_convertible(const format::Tag& value, Type type) {
  return type == multi_type(value.type()) ||
         (type == Type::point && value.type() == Type::multi_point && value.is_empty());
}

StoredForm stored_form(const format::Tag& value, std::int32_t typmod) {
  const std::optional<Modifier> column = Modifier::unpack(typmod);
  if (!column) return {value.type(), value.srid()};
  const std::int32_t srid = value.srid() == unknown_srid ? column->frame.srid : value.srid();
  if (column->frame.srid != unknown_srid && srid != column->frame.srid) {
    throw Error(Fault::invalid_argument,
                concat("geometry SRID (", srid, ") does not match column SRID (", column->frame.srid, ")"),
                "ST_Transform converts coordinates to another SRID; ST_SetSRID only relabels them.");
  }
  const Type type = column->type.value_or(value.type());
  if (type != value.type() && !is_convertible(value, type))
    refuse("geometry type (", type_name(value.type()), ") does not match column type (", type_name(type), ")");
  check_ordinate('Z', value.has_z(), column->frame.has_z);
  check_ordinate('M', value.has_m(), column->frame.has_m);
  return {type, srid};
}

GivenValue convert(const Given& value, StoredForm form) {
  if (form.type == value.type()) return GivenValue::copy_of(value, form.srid);
  Frame frame = value.frame();
  frame.srid = form.srid;
  Builder builder(frame, Tolerated::everything);
  builder.begin(form.type);
  if (!value.is_empty()) {
    if (frame.geodetic) globe::require_known_course(value);
    builder.add_part(value.root());
  }
  builder.end();
  return builder.finish_as_given();
}

}  // namespace

Modifier Modifier::parse(Datum words) {
  const Vector<std::string_view> parts = strings_of(words);
  if (parts.empty() || parts.size() > 2) refuse("a type modifier is a geometry type and an optional SRID");
  auto [name, has_z, has_m] = split_ordinate_tag(parts[0]);
  if (name.ends_with(' ')) name.remove_suffix(1);
  const std::optional<Type> type = find_type(name);
  if (!type && !equals_ignoring_case(name, "Geometry")) {
    throw Error(Fault::invalid_argument, concat("unknown geometry type \"", parts[0], "\" in a type modifier"),
                "The type comes first and the SRID second, as in geometry(PointZ, 4326).");
  }
  return {type, {parts.size() == 2 ? parse_srid(parts[1]) : unknown_srid, has_z, has_m}};
}

std::optional<Modifier> Modifier::unpack_any(std::int32_t typmod) {
  if (typmod < 0) return std::nullopt;
  const auto code = static_cast<Type>(typmod >> type_shift & type_mask);
  const std::int32_t srid = typmod >> srid_shift;
  return Modifier{code != Type{} ? std::optional(code) : std::nullopt,
                  {(srid & (srid_sign - 1)) - (srid & srid_sign), (typmod & z_bit) != 0, (typmod & m_bit) != 0}};
}

std::optional<Modifier> Modifier::unpack(std::int32_t typmod) {
  const std::optional<Modifier> modifier = unpack_any(typmod);
  if (modifier && ((modifier->type && !is_type(*modifier->type)) || typmod >> srid_shift > max_srid))
    refuse(typmod, " is not a valid type modifier");
  return modifier;
}

std::int32_t Modifier::pack() const {
  return frame.srid << srid_shift | static_cast<std::int32_t>(type.value_or(Type{})) << type_shift |
         (frame.has_z ? z_bit : 0) | (frame.has_m ? m_bit : 0);
}

std::string Modifier::type_text() const {
  std::string_view name = "Geometry";
  if (type) name = is_type(*type) ? type_name(*type) : "Invalid type";
  return concat(name, frame.has_z ? "Z" : "", frame.has_m ? "M" : "");
}

std::string Modifier::text() const {
  if (pack() == 0) return {};
  return concat('(', type_text(), frame.srid == unknown_srid ? "" : concat(',', frame.srid), ')');
}

GivenValue apply_modifier(GivenValue value, std::int32_t typmod) {
  const StoredForm form = stored_form(value, typmod);
  return form.is_that_of(value) ? std::move(value) : convert(value, form);
}

SQL_FUNCTION(geometry_typmod_in, [](Datum words) { return Modifier::parse(words).pack(); })
SQL_FUNCTION(geometry_typmod_out,
             [](std::int32_t typmod) { return CString{Modifier::unpack(typmod).value_or(Modifier{}).text()}; })

// The cast of a type to itself. A value that already fits is passed on without being fetched.
SQL_FUNCTION(geometry_enforce_typmod, [](Datum value, std::int32_t typmod) {
  const Head head = load_head(value);
  const StoredForm form = stored_form(head, typmod);
  return form.is_that_of(head) ? value : to_datum(convert(LoadedGiven(value).get(), form));
})

}  // namespace spatial::pg
