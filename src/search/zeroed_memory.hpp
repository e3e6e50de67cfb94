#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>

namespace satisfice::internal {

/// Zeroed bytes aligned to a cache line; on huge pages where the system offers them, since a
/// table is probed at random.
class ZeroedMemory {
 public:
  ZeroedMemory() = default;
  explicit ZeroedMemory(std::size_t bytes);

  [[nodiscard]] void* data() const { return aligned_; }

 private:
  struct Free {
    void operator()(void* block) const { std::free(block); }
  };
  std::unique_ptr<void, Free> block_;
  void* aligned_ = nullptr;
};

}  // namespace satisfice::internal
