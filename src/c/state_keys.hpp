// Another language's states, and the small exact keys by which the search tells them apart.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <unordered_map>
#include <vector>

namespace satisfice::internal {

/// It is released with its last copy.
struct ForeignState {
  std::shared_ptr<void> handle;
  const void* family = nullptr;
};

/// Numbers the states that it is shown, and keeps each so that it knows an equal one again. Past
/// its capacity it forgets the oldest. No number is used twice, so that costs only time.
class StateKeys {
 public:
  explicit StateKeys(std::size_t capacity);

  /// Safe to call from several threads. Neither `is_equal` nor any release runs under its lock.
  std::uint64_t key(const ForeignState& state, std::uint64_t hash,
                    const std::function<bool(const ForeignState&)>& is_equal);

 private:
  struct Entry {
    ForeignState state;
    std::uint64_t key;
  };
  using Generation = std::unordered_multimap<std::uint64_t, Entry>;

  /// Each grows and forgets by itself, so that neither makes a pause that a frame would notice.
  struct Shard {
    Generation young;
    Generation old;
  };

  std::mutex mutex_;
  std::vector<Shard> shards_;
  std::size_t generation_size_;
  std::uint64_t next_key_ = 0;
};

}  // namespace satisfice::internal
