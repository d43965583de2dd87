// Text between the database's encoding and the engine's UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace spatial::pg {

// Each returns its argument, or a converted copy in the current memory context.
std::string_view to_utf8(std::string_view database_text);
std::string_view from_utf8(std::string_view utf8);

// The type cstring, which input and output functions take and return.
template <class Text>
struct CStringOf {
  Text text;
};
using CStringView = CStringOf<std::string_view>;
using CString = CStringOf<std::string>;

}  // namespace spatial::pg
