#include "c/state_keys.hpp"

#include <utility>
#include <vector>

namespace satisfice::internal {

std::uint64_t StateKeys::key(const ForeignState& state, std::uint64_t hash,
                             const std::function<bool(const ForeignState&)>& is_equal) {
  // Another thread may add an equal state during the comparisons, so they go on until none is new.
  for (std::uint64_t compared_below = 0;;) {
    std::vector<Entry> candidates;
    Generation forgotten;
    {
      const std::scoped_lock lock(mutex_);
      for (const Generation* generation : {&young_, &old_}) {
        for (auto [found, end] = generation->equal_range(hash); found != end; ++found) {
          if (found->second.key >= compared_below) candidates.push_back(found->second);
        }
      }
      compared_below = next_key_;
      if (candidates.empty()) {
        if (young_.size() >= capacity_ / 2)
          forgotten = std::exchange(old_, std::exchange(young_, {}));
        young_.emplace(hash, Entry{state, next_key_});
        return next_key_++;
      }
    }
    for (const Entry& candidate : candidates) {
      if (candidate.state.handle == state.handle || is_equal(candidate.state)) return candidate.key;
    }
  }
}

}  // namespace satisfice::internal
