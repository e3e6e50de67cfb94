// Where tests find their inputs, and somewhere to write.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <optional>
#include <random>
#include <string>

#include "support/catch.hpp"

namespace satisfice::test {

inline std::string source_file(const std::string& relative) {
  return SATISFICE_SOURCE_DIR "/" + relative;
}

inline bool lacked_outside_data = false;

/// A file of other people's data, under $SATISFICE_DATA. Without that, the test counts as skipped.
inline std::optional<std::filesystem::path> outside_data(const std::string& relative) {
  const char* folder = std::getenv("SATISFICE_DATA");
  if (folder == nullptr || *folder == '\0') {
    WARN("SKIPPED: set SATISFICE_DATA to the folder that holds " << relative);
    lacked_outside_data = true;
    return std::nullopt;
  }
  const std::filesystem::path path = std::filesystem::path(folder) / relative;
  REQUIRE(std::filesystem::exists(path));
  return path;
}

/// A fresh folder that is removed at the end of the test.
class Scratch {
 public:
  Scratch() {
    std::random_device entropy;
    do {
      folder_ = std::filesystem::temp_directory_path() / ("satisfice-" + std::to_string(entropy()));
    } while (!create_directory(folder_));
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
  }

  [[nodiscard]] std::string path(const std::string& name = "") const {
    return (folder_ / name).string();
  }

  std::string write(const std::string& name, const std::string& bytes) const {
    std::ofstream(folder_ / name, std::ios::binary) << bytes;
    return path(name);
  }

 private:
  std::filesystem::path folder_;
};

}  // namespace satisfice::test
