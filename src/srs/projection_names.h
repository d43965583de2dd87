// ISO 19125-1 Annex B names families of projections, of which PROJ knows some only by their variants' names.
#pragma once

#include <string>
#include <string_view>

namespace spatial::srs {

// A PROJCS text that describe() accepts. If its projection has one of the annex's names, it gets that of the variant
// that its parameters call for.
std::string rename_projection(std::string_view wkt);

}  // namespace spatial::srs
