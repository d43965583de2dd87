#include "kernel/text.h"
#include "pg/bridge/in_place.h"
#include "pg/bridge/set_function.h"
#include "pg/bridge/tag.h"
#include "shape/shape.h"
#include "structure/dump.h"
#include "structure/structure.h"

extern "C" {
#include <access/detoast.h>
}

namespace spatial::pg {
namespace {

// A name for each type, spelled once.
class TypeNames {
 public:
  explicit TypeNames(std::string (*spell)(std::string_view name)) {
    std::ranges::transform(type_traits, names_.begin(), spell, &TypeTraits::name);
  }

  // ASCII needs no conversion to the database's encoding.
  Datum text_for(Type type) const {
    return make_varlena(std::as_bytes(std::span(names_[static_cast<std::size_t>(type)])));
  }

 private:
  std::array<std::string, type_traits.size()> names_;
};

// As in "POINT" or "POINTM". Z has no mark, and takes M's away.
Datum plain_type_name(format::Tag tag) {
  static const TypeNames plain([](std::string_view name) { return to_upper(name); });
  static const TypeNames measured([](std::string_view name) { return to_upper(name) + "M"; });
  return (tag.has_m() && !tag.has_z() ? measured : plain).text_for(tag.type());
}

Datum prefixed_type_name(format::Tag tag) {
  static const TypeNames prefixed([](std::string_view name) { return concat("ST_", name); });
  return prefixed.text_for(tag.type());
}

// Uncompressed and with its full header. The value is not fetched.
std::size_t stored_size(Datum geometry) { return toast_raw_datum_size(geometry); }

// A function of its own would hand its optional back through memory, which stalls the processor.
template <double XY::* axis>
constexpr auto ordinate_of = [](const Given& point) -> std::optional<double> {
  const std::optional<Vertex> vertex = vertex_of(point);
  return vertex ? std::optional(vertex->xy.*axis) : std::nullopt;
};

std::optional<double> z_of(const Given& point) {
  return vertex_of(point) && point.has_z() ? std::optional(point.z().front()) : std::nullopt;
}

std::optional<double> m_of(const Given& point) {
  return vertex_of(point) && point.has_m() ? std::optional(point.m().front()) : std::nullopt;
}

}  // namespace

SQL_FUNCTION(geometrytype, plain_type_name)
SQL_FUNCTION(st_geometrytype, prefixed_type_name)
SQL_FUNCTION(st_srid, [](format::Tag tag) { return tag.srid(); })
SQL_FUNCTION(st_isempty, [](format::Tag tag) { return tag.is_empty(); })
SQL_FUNCTION(st_iscollection, [](format::Tag tag) { return !is_single(tag.type()); })
SQL_FUNCTION(st_ndims, [](format::Tag tag) { return tag.frame().ordinate_count(); })
SQL_FUNCTION(st_zmflag, [](format::Tag tag) { return (tag.has_z() ? 2 : 0) + (tag.has_m() ? 1 : 0); })
SQL_FUNCTION(st_is3d, [](format::Tag tag) { return tag.has_z(); })
SQL_FUNCTION(st_ismeasured, [](format::Tag tag) { return tag.has_m(); })
SQL_FUNCTION(st_dimension, [](const Given& g) { return g.dimension(); })
SQL_FUNCTION(st_memsize, stored_size)
SQL_FUNCTION(st_isclosed, is_closed)

SQL_FUNCTION(st_x, ordinate_of<&XY::x>)
SQL_FUNCTION(st_y, ordinate_of<&XY::y>)
SQL_FUNCTION(st_z, z_of)
SQL_FUNCTION(st_m, m_of)

SQL_FUNCTION(st_npoints, [](const Given& g) { return g.vertex_count(); })
SQL_FUNCTION(st_numpoints, count_curve_points)
SQL_FUNCTION_IN_PLACE(st_pointn, point_at)
SQL_FUNCTION_IN_PLACE(st_startpoint, first_point)
SQL_FUNCTION_IN_PLACE(st_endpoint, [](const Given& line) { return point_at(line, -1); })

SQL_FUNCTION(st_nrings, count_rings)
SQL_FUNCTION(st_numinteriorrings, count_holes)
SQL_FUNCTION_IN_PLACE(st_exteriorring, shell_of)
SQL_FUNCTION_IN_PLACE(st_interiorringn, hole_at)

SQL_FUNCTION(st_numgeometries, count_members)
SQL_FUNCTION_IN_PLACE(st_geometryn, member_at)

SQL_SET_FUNCTION(st_dump, dump_atoms)
SQL_SET_FUNCTION(st_dumppoints, dump_points)
SQL_SET_FUNCTION(st_dumpsegments, dump_segments)
SQL_SET_FUNCTION(st_dumprings, dump_rings)

SQL_FUNCTION(st_equalsexact, equals_exactly)

}  // namespace spatial::pg
