// A row of spatial_ref_sys, and what it means.
#pragma once

#include "io/io.h"
#include "srs/srs.h"

namespace spatial::pg {

// Text is UTF-8, and empty for NULL.
struct SrsRow {
  std::string auth_name;
  std::optional<std::int32_t> auth_srid;
  std::string srtext;
  std::string proj4text;

  std::optional<CrsName> name() const;
};

enum class Origin : std::uint8_t { shipped, user };

// The register's own entry knows most about a shipped system. A user's row means what its text says, even if some
// version of PROJ gives its code to another system. Refuses a row that PROJ cannot read.
srs::System system_of(std::int32_t srid, const SrsRow& row, Origin origin);

}  // namespace spatial::pg
