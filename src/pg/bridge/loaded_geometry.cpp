#include "pg/bridge/loaded_geometry.h"

#include "pg/bridge/toast_cache.h"

namespace spatial::pg {
namespace {

HeadBytes head_of(std::span<const std::byte> bytes) {
  HeadBytes head{};
  std::memcpy(head.data(), bytes.data(), std::min(bytes.size(), head.size()));
  return head;
}

}  // namespace

std::span<const std::byte> LoadedBytes::load_slowly(varlena* stored) {
  if (VARATT_IS_EXTERNAL_ONDISK(stored)) {
    held_ = fetch_toasted(stored);
  } else {
    const Detoasted plain(stored);
    Block aligned(plain.bytes().size());
    std::memcpy(aligned.data(), plain.bytes().data(), plain.bytes().size());
    held_ = std::make_shared<const GivenValue>(std::move(aligned));
  }
  return held_->bytes();
}

std::span<const std::byte> LoadedBytes::load_plain_form(std::span<const std::byte> bytes) {
  held_ = fetch_plain_form(Given(bytes));
  return held_->bytes();
}

HeadBytes load_head_bytes(Datum datum) {
  auto* stored = pointer_from<varlena>(datum);
  if (VARATT_IS_EXTERNAL_ONDISK(stored)) {
    if (const auto cached = find_toasted(stored)) return head_of(cached->bytes());
  }
  if (VARATT_IS_SHORT(stored) && !VARATT_IS_EXTERNAL(stored)) {
    HeadBytes head{};
    const std::size_t payload = VARSIZE_SHORT(stored) - VARHDRSZ_SHORT;
    std::memcpy(head.data() + VARHDRSZ, VARDATA_SHORT(stored), std::min(payload, head.size() - VARHDRSZ));
    return head;
  }
  const bool is_inline = !VARATT_IS_EXTERNAL(stored) && !VARATT_IS_COMPRESSED(stored);
  return head_of((is_inline ? Detoasted(stored) : Detoasted::prefix(stored, format::head_size)).bytes());
}

}  // namespace spatial::pg
