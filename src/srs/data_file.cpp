#include "srs/data_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>

namespace spatial::srs {
namespace {

using Identity = DataFile::Identity;

Identity identity_of(const struct stat& status) {
  return {status.st_dev, status.st_ino, status.st_size, status.st_mtime};
}

struct Descriptor {
  int number = -1;
  Identity file;
};

// A negative number if `path` no longer leads to that file.
int descriptor_for(const std::string& path, const Identity& file) {
  // Enough for a shift and a geoid at each end of a transformation.
  static std::array<Descriptor, 4> recent;
  static std::size_t oldest = 0;
  for (const Descriptor& held : recent) {
    if (held.number >= 0 && held.file == file) return held.number;
  }
  Descriptor& slot = recent[oldest++ % recent.size()];
  if (slot.number >= 0) close(slot.number);
  slot.number = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  struct stat status{};
  slot.file = slot.number >= 0 && fstat(slot.number, &status) == 0 ? identity_of(status) : Identity{};
  return slot.file == file ? slot.number : -1;
}

}  // namespace

std::unique_ptr<DataFile> DataFile::open(const char* path) noexcept {
  struct stat status{};
  if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || access(path, R_OK) != 0) return nullptr;
  try {
    auto file = std::make_unique<DataFile>();
    file->path_ = path;
    file->identity_ = identity_of(status);
    return file;
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

std::size_t DataFile::read(void* buffer, std::size_t size) noexcept {
  const ssize_t count = pread(descriptor_for(path_, identity_), buffer, size, position_);
  if (count < 0) return 0;
  position_ += count;
  return static_cast<std::size_t>(count);
}

bool DataFile::seek(off_t offset, int whence) noexcept {
  const off_t origin = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? position_ : identity_.size;
  off_t wanted = 0;
  if (__builtin_add_overflow(origin, offset, &wanted) || wanted < 0) return false;
  position_ = wanted;
  return true;
}

}  // namespace spatial::srs
