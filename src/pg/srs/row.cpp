#include "pg/srs/row.h"

#include <array>
#include <span>

#include "kernel/error.h"

namespace spatial::pg {

std::optional<CrsName> SrsRow::name() const {
  if (!auth_srid || auth_name.empty()) return std::nullopt;
  return CrsName{auth_name, *auth_srid};
}

srs::System system_of(std::int32_t srid, const SrsRow& row, Origin origin) {
  const std::optional<CrsName> name = row.name();
  const std::string code = name ? name->short_form() : "";
  const std::array<std::string_view, 3> register_first{code, row.srtext, row.proj4text};
  const std::array<std::string_view, 3> text_first{row.srtext, row.proj4text, code};
  const bool has_text = !row.srtext.empty() || !row.proj4text.empty();
  std::string first_cause;
  for (const std::string_view definition :
       origin == Origin::shipped ? std::span(register_first) : std::span(text_first).first(has_text ? 2 : 3)) {
    try {
      if (!definition.empty()) return srs::System(definition);
    } catch (const Error& error) {
      // A limit says nothing about whether the definition is right.
      if (error.fault() == Fault::limit_exceeded || error.fault() == Fault::memory_limit) throw;
      if (first_cause.empty()) first_cause = error.what();
    }
  }
  refuse("SRID ", srid, " has no usable definition in spatial_ref_sys", first_cause.empty() ? "" : ": ", first_cause);
}

}  // namespace spatial::pg
