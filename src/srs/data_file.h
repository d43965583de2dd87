// The files that PROJ reads, such as grids. A transformation keeps its grids open and may list one a thousand times,
// and a server that runs out of descriptors can crash. So only the last few files read hold one.
#pragma once

#include <sys/types.h>

#include <memory>
#include <string>

namespace spatial::srs {

class DataFile {
 public:
  // Null if it is not a plain file that can be read.
  static std::unique_ptr<DataFile> open(const char* path) noexcept;

  // Reads nothing once another file has taken its name.
  std::size_t read(void* buffer, std::size_t size) noexcept;
  // As lseek does. Returns whether it could.
  bool seek(off_t offset, int whence) noexcept;
  off_t position() const noexcept { return position_; }

  // What tells one file from another.
  struct Identity {
    dev_t device = 0;
    ino_t inode = 0;
    off_t size = 0;
    time_t changed = 0;

    friend bool operator==(const Identity&, const Identity&) = default;
  };

 private:
  std::string path_;
  Identity identity_;
  off_t position_ = 0;
};

}  // namespace spatial::srs
