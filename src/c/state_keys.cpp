#include "c/state_keys.hpp"

#include <algorithm>
#include <utility>

#include "satisfice/random.hpp"

namespace satisfice::internal {

StateKeys::StateKeys(std::size_t capacity)
    : shards_(std::clamp<std::size_t>(capacity / 512, 1, 1024)),
      generation_size_(capacity / shards_.size() / 2) {}

std::uint64_t StateKeys::key(const ForeignState& state, std::uint64_t hash,
                             const std::function<bool(const ForeignState&)>& is_equal) {
  auto& [young, old] = shards_[Random::scramble(hash) % shards_.size()];
  // Another thread may add an equal state during the comparisons, so they go on until none is new.
  for (std::uint64_t compared_below = 0;;) {
    std::vector<Entry> candidates;
    Generation forgotten;
    {
      const std::scoped_lock lock(mutex_);
      for (const Generation* generation : {&young, &old}) {
        for (auto [found, end] = generation->equal_range(hash); found != end; ++found) {
          if (found->second.key >= compared_below) candidates.push_back(found->second);
        }
      }
      compared_below = next_key_;
      if (candidates.empty()) {
        if (young.size() >= generation_size_)
          forgotten = std::exchange(old, std::exchange(young, {}));
        young.emplace(hash, Entry{state, next_key_});
        return next_key_++;
      }
    }
    for (const Entry& candidate : candidates) {
      if (candidate.state.handle == state.handle || is_equal(candidate.state)) return candidate.key;
    }
  }
}

}  // namespace satisfice::internal
