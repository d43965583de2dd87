#include "srs/sandbox.h"

#include <sys/mman.h>
#include <unistd.h>

#include <charconv>
#include <climits>
#include <cstdio>
#include <new>

#include "kernel/error.h"
#include "srs/data_file.h"

namespace spatial::srs {
namespace {

// What PROJ's callbacks share. They must not throw.
struct Sandbox {
  std::vector<std::string> data_folders;  // Each ends with a slash.
  bool was_file_denied = false;
  bool ran_out_of_memory = false;
  std::array<char, 256> first_complaint{};

  bool allows(std::string_view path) noexcept {
    const auto holds_it = [&](const std::string& folder) {
      return path.starts_with(folder) && path.find("..", folder.size()) == std::string_view::npos;
    };
    const bool is_allowed = std::any_of(data_folders.begin(), data_folders.end(), holds_it);
    was_file_denied |= !is_allowed;
    return is_allowed;
  }
};

Sandbox sandbox;

constexpr std::string_view names_foreign_file = ": it names a file outside PROJ's data folders";

DataFile* file_of(PROJ_FILE_HANDLE* handle) { return reinterpret_cast<DataFile*>(handle); }

constexpr PROJ_FILE_API read_only_files{
    .version = 1,
    .open_cbk =
        [](PJ_CONTEXT*, const char* path, PROJ_OPEN_ACCESS access, void*) {
          const bool may_open = access == PROJ_OPEN_ACCESS_READ_ONLY && sandbox.allows(path);
          return reinterpret_cast<PROJ_FILE_HANDLE*>(may_open ? DataFile::open(path).release() : nullptr);
        },
    .read_cbk = [](PJ_CONTEXT*, PROJ_FILE_HANDLE* file, void* buffer, std::size_t size,
                   void*) { return file_of(file)->read(buffer, size); },
    .write_cbk = [](PJ_CONTEXT*, PROJ_FILE_HANDLE*, const void*, std::size_t, void*) { return std::size_t{0}; },
    .seek_cbk = [](PJ_CONTEXT*, PROJ_FILE_HANDLE* file, long long offset, int whence,
                   void*) { return static_cast<int>(file_of(file)->seek(offset, whence)); },
    .tell_cbk = [](PJ_CONTEXT*, PROJ_FILE_HANDLE* file,
                   void*) { return static_cast<unsigned long long>(file_of(file)->position()); },
    .close_cbk = [](PJ_CONTEXT*, PROJ_FILE_HANDLE* file, void*) { delete file_of(file); },
    .exists_cbk = [](PJ_CONTEXT*, const char* path,
                     void*) { return static_cast<int>(sandbox.allows(path) && access(path, F_OK) == 0); },
    .mkdir_cbk = [](PJ_CONTEXT*, const char*, void*) { return 0; },
    .unlink_cbk = [](PJ_CONTEXT*, const char*, void*) { return 0; },
    .rename_cbk = [](PJ_CONTEXT*, const char*, const char*, void*) { return 0; },
};

// Where a name that is not a path leads. Left to itself, PROJ would also try the working directory.
const char* find_file(PJ_CONTEXT* /*context*/, const char* name, void* /*unused*/) noexcept {
  constexpr const char* nowhere = "/dev/null/nowhere";
  static std::array<char, PATH_MAX> path;
  for (const std::string& folder : sandbox.data_folders) {
    const auto length = static_cast<std::size_t>(std::snprintf(path.data(), path.size(), "%s%s", folder.c_str(), name));
    if (length >= path.size() || !sandbox.allows(path.data())) return nowhere;
    if (access(path.data(), F_OK) == 0) break;
  }
  return sandbox.data_folders.empty() ? nowhere : path.data();
}

// PROJ starts a message with the name of its function, which means nothing to a user.
void keep_complaint(void* /*unused*/, int /*level*/, const char* message) noexcept {
  std::string_view complaint = message;
  const std::size_t colon = complaint.find(": ");
  if (complaint.starts_with("proj_") && colon != std::string_view::npos) complaint.remove_prefix(colon + 2);
  auto& kept = sandbox.first_complaint;
  if (kept[0] == '\0') kept[complaint.copy(kept.data(), kept.size() - 1)] = '\0';
}

void notice_lack_of_memory() {
  sandbox.ran_out_of_memory = true;
  throw std::bad_alloc();
}

// The failures of PROJ's database go unnoticed, so it is only asked when there is room to spare. This touches no page.
void require_spare_memory() {
  constexpr std::size_t size = std::size_t{64} << 20;
  void* room = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (room == MAP_FAILED) throw std::bad_alloc();
  munmap(room, size);
}

// It must be the default context: PROJ tries out a PROJ string that lies within WKT or JSON in a copy of that one. The
// copy has the file finder, but not the file API.
void confine_default_context() {
  if (std::get_new_handler() == nullptr) std::set_new_handler(notice_lack_of_memory);
  proj_log_func(nullptr, nullptr, keep_complaint);
  proj_context_use_proj4_init_rules(nullptr, 1);  // For "+init=epsg:4326".
  for (std::string_view rest = proj_info().searchpath; !rest.empty();) {
    const std::string_view folder = rest.substr(0, rest.find(':'));
    // That is PROJ's choice for a user without a home, and anyone could put files there.
    if (!folder.empty() && folder != "/tmp/proj") sandbox.data_folders.push_back(concat(folder, '/'));
    rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
  }
  if (proj_context_set_fileapi(nullptr, &read_only_files, nullptr) == 0) {
    fail(Fault::unsupported, "this version of PROJ cannot be confined to its data folders");
  }
  proj_context_set_file_finder(nullptr, find_file, nullptr);
  proj_context_set_enable_network(nullptr, 0);
}

// The next character, taking a JSON escape as one. An escape that gives no printable ASCII gives a space.
char take_character(std::string_view& text, bool is_json) {
  const std::string_view rest = text;
  const bool is_escape = is_json && rest.size() > 1 && rest[0] == '\\';
  text.remove_prefix(std::min<std::size_t>(!is_escape ? 1 : rest[1] == 'u' ? 6 : 2, rest.size()));
  if (!is_escape) return rest[0];
  if (rest[1] != 'u') return rest[1] == '/' ? '/' : ' ';
  int code = 0;
  std::from_chars(rest.begin() + 2, text.begin(), code, 16);
  return code > ' ' && code <= '~' ? static_cast<char>(code) : ' ';
}

// Refuses WKT or JSON that holds a PROJ string in which a value starts as a path does. The confined context cannot stop
// PROJ from opening that file.
void require_no_embedded_path(std::string_view failure, std::string_view text) {
  const bool is_json = text.starts_with('{');
  bool has_parameters = false;
  bool starts_value = false;  // Whether no letter or digit has followed the last '=', or a comma after it.
  while (!text.empty()) {
    const char next = take_character(text, is_json);
    if (next == '/' && starts_value) refuse(failure, names_foreign_file);
    has_parameters |= next == '=';
    const bool is_word = (next >= '0' && next <= '9') || (next >= 'a' && next <= 'z') || (next >= 'A' && next <= 'Z');
    starts_value = !is_word && (starts_value || next == '=' || (next == ',' && has_parameters));
  }
}

}  // namespace

void DestroyProjObject::operator()(PJ* object) const noexcept { proj_destroy(object); }

std::string_view proj_version() { return proj_info().version; }

MemoryWatch::MemoryWatch() { sandbox.ran_out_of_memory = false; }

void MemoryWatch::check() const {
  if (sandbox.ran_out_of_memory) throw std::bad_alloc();
}

void run_confined(std::string_view failure, const std::function<void()>& work) {
  require_spare_memory();
  [[maybe_unused]] static const bool is_confined = (confine_default_context(), true);
  sandbox.was_file_denied = false;
  sandbox.first_complaint[0] = '\0';
  proj_errno_reset(nullptr);  // The context keeps an error until it is cleared.
  const MemoryWatch memory;
  work();
  memory.check();
  if (sandbox.was_file_denied) refuse(failure, names_foreign_file);
}

ProjObject make_confined(std::string_view failure, const std::function<PJ*(PJ_CONTEXT*)>& make) {
  ProjObject made;
  run_confined(failure, [&] { made.reset(make(nullptr)); });
  if (!made) refuse(failure, sandbox.first_complaint[0] != '\0' ? ": " : "", sandbox.first_complaint.data());
  return made;
}

ProjObject create_confined(std::string_view failure, const std::string& text) {
  if (text.find_first_of("[({") != std::string::npos) require_no_embedded_path(failure, text);
  return make_confined(failure, [&](PJ_CONTEXT* context) { return proj_create(context, text.c_str()); });
}

void require_local_files(std::string_view failure, std::string_view proj_string) {
  if (proj_string.find("://") != std::string_view::npos) refuse(failure, ": it names a URL");
  constexpr std::string_view key = "grids=";
  for (std::size_t at = proj_string.find(key); at != std::string_view::npos; at = proj_string.find(key)) {
    proj_string.remove_prefix(at + key.size());
    for (std::string_view grids = proj_string.substr(0, proj_string.find(' ')); !grids.empty();) {
      grids.remove_prefix(std::min(grids.find_first_not_of(",@\""), grids.size()));
      const std::string_view grid = grids.substr(0, grids.find(','));
      const bool is_path = grid.find_first_of("/.~") == 0;
      if (is_path && !sandbox.allows(grid)) refuse(failure, names_foreign_file);
      grids.remove_prefix(grid.size());
    }
  }
}

}  // namespace spatial::srs
