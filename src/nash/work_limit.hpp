// A game's size does not bound how many equilibria it has, so the work on it is counted too.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "satisfice/search.hpp"

namespace satisfice::nash {

/// Throws the InputError for a game that passes a limit.
[[noreturn]] inline void refuse_to_list(const std::string& cause) {
  throw InputError("this game is too large to list every equilibrium: " + cause +
                   ". The logit equilibrium can be found in larger games");
}

inline void require_few_equilibria(std::size_t count) {
  if (count > 10'000) refuse_to_list("it has more than 10,000");
}

/// It counts steps and not seconds, so that every machine refuses the same games.
class WorkLimit {
 public:
  /// What arithmetic on short integers costs, where comparing two machine words costs 1.
  static constexpr std::uint64_t kArithmetic = 16;

  explicit WorkLimit(const Progress* progress) : progress_(progress) {}

  /// Throws InputError and Cancelled.
  void spend(std::uint64_t steps) {
    constexpr std::uint64_t kMostSteps = 4'000'000'000;
    constexpr std::uint64_t kStepsBetweenPolls = 1'000'000;
    spent_ += steps;
    if (spent_ < next_poll_) return;
    next_poll_ = spent_ + kStepsBetweenPolls;
    internal::throw_if_cancelled(progress_);
    if (spent_ > kMostSteps) refuse_to_list("it has too many candidates to try");
  }

 private:
  const Progress* progress_;
  std::uint64_t spent_ = 0;
  std::uint64_t next_poll_ = 0;
};

}  // namespace satisfice::nash
