#include "io/text_writer.h"

namespace spatial::io {
namespace {

// Growing by no more than this at a time keeps each pause short.
constexpr std::size_t largest_step = std::size_t{16} << 20;

}  // namespace

TextWriter::TextWriter(const Given& geometry, Decimals decimals) : decimals_(decimals) {
  constexpr std::size_t usual_number_length = 20;
  const auto numbers = geometry.vertex_count() * static_cast<std::size_t>(geometry.frame().ordinate_count());
  text_.resize(std::min(numbers * usual_number_length + 2 * max_number_length, largest_step));
}

void TextWriter::grow(std::size_t size) {
  if (size > format::max_size) fail(Fault::limit_exceeded, "the text would be above the limit of 1 GB");
  text_.resize(std::min(size + std::min(size, largest_step), format::max_size));
}

}  // namespace spatial::io
