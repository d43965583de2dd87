#include "pg/type/annotation.h"

#include "pg/bridge/result.h"
#include "pg/bridge/row.h"

extern "C" {
#include <utils/array.h>
#include <utils/typcache.h>
}

namespace spatial::pg {
namespace {

// In the order of the columns of annotation_text.
auto columns_of(auto& annotation) {
  auto& given = annotation.attributes;
  return std::tie(annotation.value, annotation.location, annotation.leader_line, given.font_family, given.font_size,
                  given.font_weight, given.font_style, given.fill, given.stroke, given.stroke_width,
                  given.horizontal_alignment, given.vertical_alignment, given.rotation);
}

template <class... Columns>
std::span<const Oid> types_of(const std::tuple<Columns...>& /*columns*/) {
  return column_types<Columns...>;
}

void read(std::optional<double>& number, Datum datum) { number = DatumGetFloat8(datum); }
void read(std::optional<Value>& geometry, Datum datum) { geometry = Value::copy_of(LoadedGeometry(datum).get()); }
void read(std::optional<std::string>& text, Datum datum) { text = Detoasted(pointer_from<varlena>(datum)).text(); }

}  // namespace

Annotation LabelReader::annotation_from(Datum row) const {
  poll_interrupt();
  Annotation annotation;
  const Vector<Field> fields = fields_of(row, types_of(columns_of(annotation)), fcinfo_);
  auto field = fields.begin();
  const auto read_next = [&](auto& column) {
    if (const NullableDatum given = (field++)->value; !given.isnull) read(column, given.value);
  };
  std::apply([&](auto&... columns) { (read_next(columns), ...); }, columns_of(annotation));
  if (annotation.location) common_.check(annotation.location->srid());
  if (annotation.leader_line) common_.check(annotation.leader_line->srid());
  return annotation;
}

Label LabelReader::from_text(Datum text) const {
  Label label(1);
  read(label.front().value, text);
  return label;
}

Label LabelReader::from_row(Datum row) const {
  Label label;
  label.push_back(annotation_from(row));
  return label;
}

Label LabelReader::from_array(Datum array) const {
  ArrayIterator elements = call_server([&] { return array_create_iterator(DatumGetArrayTypeP(array), 0, nullptr); });
  Label label;
  for (NullableDatum row{}; array_iterate(elements, &row.value, &row.isnull);) {
    if (!row.isnull) label.push_back(annotation_from(row.value));
  }
  return label;
}

Datum make_annotations(const Label& label, FunctionCallInfo fcinfo) {
  const Oid type = result_element_type(fcinfo);
  TupleDesc description = call_server([&] { return lookup_rowtype_tupdesc_copy(type, -1); });
  Vector<Datum> rows;
  for (const Annotation& annotation : label) {
    poll_interrupt();
    rows.push_back(make_row(description, columns_of(annotation), fcinfo));
  }
  return make_array(rows, fcinfo);
}

}  // namespace spatial::pg
