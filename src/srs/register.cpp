#include <algorithm>
#include <charconv>
#include <vector>

#include "srs/srs.h"

namespace spatial::srs {

// From tools/write_register.cpp: the fields of each entry in turn, one a line.
extern const char* const register_text;

namespace {

std::vector<RegisterEntry> read_entries() {
  std::string_view rest = register_text;
  const auto next_line = [&] {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    return line;
  };
  std::vector<RegisterEntry> entries;
  while (!rest.empty()) {
    RegisterEntry& entry = entries.emplace_back();
    const std::string_view code = next_line();
    std::from_chars(code.begin(), code.end(), entry.code);
    entry.authority = next_line();
    entry.wkt = next_line();
    entry.proj_string = next_line();
  }
  return entries;
}

}  // namespace

std::span<const RegisterEntry> register_entries() {
  static const std::vector<RegisterEntry> entries = read_entries();
  return entries;
}

const RegisterEntry* find_register_entry(std::int32_t code) {
  const std::span<const RegisterEntry> entries = register_entries();
  const auto found = std::ranges::lower_bound(entries, code, {}, &RegisterEntry::code);
  return found != entries.end() && found->code == code ? &*found : nullptr;
}

}  // namespace spatial::srs
