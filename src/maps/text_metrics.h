// UTF-8 text as letters, and how wide they are likely to be.
#pragma once

#include "maps/text_block.h"

namespace spatial::maps {

// Removes the first code point from text that is not empty, and returns its bytes.
std::string_view take_letter(std::string_view& text);

// In pixels.
double width_of(const TextRun& run);

// False for the scripts whose letters join, combine or run from the right, and so cannot be set one by one.
bool has_separate_letters(std::string_view text);

}  // namespace spatial::maps
