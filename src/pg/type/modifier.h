// The type modifier of a geometry or geography column, as in geometry(PointZ, 4326).
#pragma once

#include "pg/bridge/result.h"

namespace spatial::pg {

struct Modifier {
  std::optional<Type> type;  // None: any type.
  Frame frame;               // An unknown SRID: any SRID.

  // From the cstring[] that a type's typmod_in function gets.
  static Modifier parse(Datum words);
  // A negative number is a column without a modifier. Refuses a number that pack() cannot give.
  static std::optional<Modifier> unpack(std::int32_t typmod);
  // What the bits say, even those of another type's modifier, which queries of the catalog pass too.
  static std::optional<Modifier> unpack_any(std::int32_t typmod);
  std::int32_t pack() const;

  // As in "PointZ" or "Geometry".
  std::string type_text() const;
  // As in "(PointZ,4326)". Empty if there is nothing to say.
  std::string text() const;
};

// The value as that column stores it, for input and receive functions: COPY applies no cast after them. It takes the
// column's SRID if it has none, and an atom becomes a multi if the column is one. Refuses a value that does not fit.
GivenValue apply_modifier(GivenValue value, std::int32_t typmod);

}  // namespace spatial::pg
