#include "io/text_writer.h"

namespace spatial::io {
namespace {

// Growing by no more than this at a time keeps each pause short.
constexpr std::size_t largest_step = std::size_t{16} << 20;

std::size_t expected_size(const Given& geometry) {
  constexpr std::size_t usual_number_length = 21;  // With its separators.
  constexpr std::size_t usual_markup_length = 200;
  const auto numbers = geometry.vertex_count() * static_cast<std::size_t>(geometry.frame().ordinate_count());
  const std::size_t headroom = std::min(numbers, ordinates_in_batch) * (max_ordinate_length - usual_number_length);
  return std::min(numbers * usual_number_length + usual_markup_length + headroom, largest_step);
}

}  // namespace

TextWriter::TextWriter(const Given& geometry, Decimals decimals)
    : text_(expected_size(geometry), '\0'), next_(text_.data()), end_(next_ + text_.size()), decimals_(decimals) {}

void TextWriter::grow(std::size_t size) {
  if (size > format::max_size) fail(Fault::limit_exceeded, "the text would be above the limit of 1 GB");
  const std::size_t kept = used();
  text_.resize(std::min(size + std::min(size, largest_step), format::max_size));
  next_ = text_.data() + kept;
  end_ = text_.data() + text_.size();
}

}  // namespace spatial::io
