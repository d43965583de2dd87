#include "pg/bridge/toast_cache.h"

#include <algorithm>
#include <array>
#include <climits>
#include <list>
#include <unordered_map>

#include "geometry/head.h"
#include "geometry/identity.h"
#include "kernel/memory_limit.h"
#include "pg/bridge/guard.h"
#include "pg/bridge/varlena.h"

extern "C" {
#include <access/table.h>
#include <access/tableam.h>
#include <access/xact.h>
#include <utils/guc.h>
}

namespace spatial::pg {
namespace {

int capacity_kb = 64 * 1024;

struct Statement {
  LocalTransactionId transaction = 0;
  TimestampTz start = 0;

  static Statement current() { return {local_transaction_id(), GetCurrentStatementStartTimestamp()}; }
  friend bool operator==(const Statement&, const Statement&) = default;
};

varatt_external external_of(const varlena* pointer) {
  return format::load<varatt_external>(reinterpret_cast<const std::byte*>(VARDATA_EXTERNAL(pointer)));
}

// What an entry is found by: a TOAST pointer, or else a hash and no sizes.
struct Pointer {
  std::uint64_t key = 0;
  std::uint64_t sizes = 0;

  static Pointer of(const varlena* datum) {
    const varatt_external raw = external_of(datum);
    return {std::uint64_t{raw.va_toastrelid} << 32 | raw.va_valueid,
            static_cast<std::uint64_t>(raw.va_rawsize) << 32 | raw.va_extinfo};
  }
  static Pointer of(const Given& given) {
    const std::optional<std::uint64_t> hash = stored_hash(given.bytes());
    return {hash ? *hash ^ given.bits() : hash_of(given, given.bits()), 0};
  }
};

struct Entry {
  Pointer pointer;
  Statement checked;
  std::shared_ptr<const GivenValue> value;
  std::shared_ptr<const Value> plain_form{};

  static std::size_t cost_of(const Given& given) { return given.bytes().size() + sizeof(Value); }
  std::size_t cost() const { return sizeof(Entry) + cost_of(*value) + (plain_form ? cost_of(*plain_form) : 0); }
};

class Cache {
 public:
  Entry* find(const Pointer& pointer) {
    const auto found = by_key_.find(pointer.key);
    if (found == by_key_.end() || found->second->pointer.sizes != pointer.sizes) return nullptr;
    entries_.splice(entries_.begin(), entries_, found->second);
    return &entries_.front();
  }

  void insert(const Entry& entry) {
    erase(entry.pointer.key);
    std::list<Entry> added{entry};
    by_key_.emplace(entry.pointer.key, added.begin());
    entries_.splice(entries_.begin(), added);
    cost_ += entry.cost();
    std::size_t& lesser = *std::ranges::min_element(largest_costs_);
    lesser = std::max(lesser, entry.cost());
    shrink_to(capacity_kb);
  }

  void end_transaction() noexcept {
    largest_costs_ = {};
    shrink_to(capacity_kb);
  }

  void shrink_to(int kilobytes) noexcept {
    const std::size_t extra = kilobytes > 0 ? largest_costs_[0] + largest_costs_[1] : 0;
    const std::size_t capacity = std::min(static_cast<std::size_t>(kilobytes) * 1024 + extra, memory_limit() / 4);
    while (cost_ > capacity) erase(entries_.back().pointer.key);
  }

 private:
  void erase(std::uint64_t key) noexcept {
    const auto found = by_key_.find(key);
    if (found == by_key_.end()) return;
    cost_ -= found->second->cost();
    entries_.erase(found->second);
    by_key_.erase(found);
  }

  std::list<Entry> entries_;  // The most recently used is first.
  std::unordered_map<std::uint64_t, std::list<Entry>::iterator> by_key_;
  std::size_t cost_ = 0;
  std::array<std::size_t, 2> largest_costs_{};  // Of the entries that this transaction has added.
};

Cache cache;

GivenValue copy_to_keep(const Given& given) {
  const ValueSource source(exact_blocks);
  return GivenValue::copy_of(given);
}

// A value that is not compressed goes straight from its chunks into its block.
GivenValue read_toasted(varlena* pointer) {
  const varatt_external raw = external_of(pointer);
  if (VARATT_EXTERNAL_IS_COMPRESSED(raw)) return copy_to_keep(Given(Detoasted(pointer).bytes()));
  spatial::Block block(static_cast<std::size_t>(raw.va_rawsize), exact_blocks);
  SET_VARSIZE(block.data(), raw.va_rawsize);
  call_server([&] {
    const int32 size = raw.va_rawsize - VARHDRSZ;
    Relation chunks = table_open(raw.va_toastrelid, AccessShareLock);
    table_relation_fetch_toast_slice(chunks, raw.va_valueid, size, 0, size, reinterpret_cast<varlena*>(block.data()));
    table_close(chunks, AccessShareLock);
  });
  return GivenValue(std::move(block));
}

// The head has the hash of the content, and the counts that the hash leaves out.
bool is_still_stored(const Given& value, varlena* pointer) {
  const Detoasted head = Detoasted::prefix(pointer, format::head_size);
  const auto kept = value.bytes().first(std::min(format::head_size, value.bytes().size())).subspan(VARHDRSZ);
  return std::equal(kept.begin(), kept.end(), head.payload().begin(), head.payload().end());
}

}  // namespace

std::shared_ptr<const GivenValue> find_toasted(varlena* pointer) {
  const Entry* entry = cache.find(Pointer::of(pointer));
  return entry != nullptr && entry->checked == Statement::current() ? entry->value : nullptr;
}

std::shared_ptr<const GivenValue> fetch_toasted(varlena* pointer) {
  const Statement now = Statement::current();
  if (Entry* entry = cache.find(Pointer::of(pointer))) {
    if (entry->checked == now || is_still_stored(*entry->value, pointer)) {
      entry->checked = now;
      return entry->value;
    }
  }
  auto value = std::make_shared<const GivenValue>(read_toasted(pointer));
  if (stored_hash(value->bytes())) cache.insert({Pointer::of(pointer), now, value});
  return value;
}

std::shared_ptr<const Value> fetch_plain_form(const Given& given) {
  const Pointer pointer = Pointer::of(given);
  const Entry* entry = cache.find(pointer);
  if (entry != nullptr && entry->value->bits() == given.bits() && is_identical(*entry->value, given)) {
    return entry->plain_form;
  }
  const ValueSource source(exact_blocks);
  auto plain_form = std::make_shared<const Value>(plain(given));
  cache.insert({pointer, {}, std::make_shared<const GivenValue>(copy_to_keep(given)), plain_form});
  return plain_form;
}

void trim_cache() noexcept { cache.shrink_to(capacity_kb); }

void define_cache_settings() {
  DefineCustomIntVariable(
      "spatial.cache_size", "Sets the memory that each backend keeps for large geometries fetched from TOAST tables.",
      "0 turns the cache off.", &capacity_kb, capacity_kb, 0, INT_MAX, PGC_USERSET, GUC_UNIT_KB, nullptr,
      [](int kilobytes, void* /*extra*/) { cache.shrink_to(kilobytes); }, nullptr);
  RegisterXactCallback([](XactEvent /*event*/, void* /*argument*/) { cache.end_transaction(); }, nullptr);
}

}  // namespace spatial::pg
