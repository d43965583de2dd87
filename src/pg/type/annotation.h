// The composite type annotation_text, to and from the engine's labels.
#pragma once

#include "maps/maps.h"
#include "pg/bridge/argument.h"

namespace spatial::pg {

// Reads the labels of one call, whose geometries must share an SRID.
class LabelReader {
 public:
  LabelReader(FunctionCallInfo fcinfo, CommonSrid& common) : fcinfo_(fcinfo), common_(common) {}

  Label from_text(Datum text) const;
  Label from_row(Datum row) const;
  // Leaves out its NULLs.
  Label from_array(Datum array) const;

 private:
  Annotation annotation_from(Datum row) const;

  FunctionCallInfo fcinfo_;
  CommonSrid& common_;
};

// A value of the function's result type, annotation_text[].
Datum make_annotations(const Label& label, FunctionCallInfo fcinfo);

}  // namespace spatial::pg
