#include "relate/matrix.h"

#include "kernel/error.h"
#include "kernel/text.h"

namespace spatial {
namespace {

constexpr std::string_view symbols = "F012";

[[noreturn]] void refuse_cells(std::string_view kind, std::string_view text, std::string_view allowed) {
  if (text.size() != Matrix::size) refuse("an intersection ", kind, " has 9 characters, not ", text.size());
  const std::size_t bad = to_upper(text).find_first_not_of(allowed);
  refuse("character ", bad + 1, " of intersection ", kind, " \"", text, "\" is not one of ", allowed);
}

}  // namespace

Matrix Matrix::parse(std::string_view text) {
  const std::string upper = to_upper(text);
  if (upper.size() != size || upper.find_first_not_of(symbols) != std::string::npos)
    refuse_cells("matrix", text, symbols);
  Matrix matrix;
  for (std::size_t n = 0; n < size; ++n) matrix.cells[n] = static_cast<int>(symbols.find(upper[n])) - 1;
  return matrix;
}

std::string Matrix::text() const {
  std::string text;
  for (const int dimension : cells) text += symbols[dimension + 1];
  return text;
}

void refuse_pattern(std::string_view text) { refuse_cells("pattern", text, "TF*012"); }

}  // namespace spatial
