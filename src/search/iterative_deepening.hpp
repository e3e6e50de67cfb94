// A budget picks the depth: the furthest at which a rehearsal of the work ends within it.
//
// A real draw is never cut short, since that would favour the moves that are quick to judge. So
// rehearsals draw on a stream of their own, and the real draw begins only once the depth is fixed.
#pragma once

#include <cstdint>
#include <functional>

#include "search/any_search.hpp"
#include "search/sampler.hpp"

namespace satisfice::internal {

/// The furthest horizon that a budget may pick for a mind of this `depth`.
int furthest_depth(const Game& game, int depth, Budget budget);

class IterativeDeepening {
 public:
  /// The search must outlive it.
  IterativeDeepening(AnySearch& search, Budget budget, int furthest)
      : search_(search), budget_(budget), furthest_(furthest) {}

  /// Runs `rehearse` at ever further horizons until the budget is spent, and leaves the
  /// search at the last that it finished, which it returns. It must look at the position in
  /// question.
  int deepen(const std::function<void()>& rehearse);
  /// The same with the budget of `questions` pondered ones, keeping what it finds for the next
  /// `deepen`.
  void ponder(std::size_t questions, const std::function<void()>& rehearse);

  /// Enough draws that a real one seldom needs more than they have found, or more than a small part
  /// of their time.
  [[nodiscard]] DrawRequest rehearsal() const;
  [[nodiscard]] int depth_of_a_forced_move() const { return budget_.is_set() ? 0 : furthest_; }
  /// Since the last `deepen` began.
  [[nodiscard]] std::uint64_t nodes() const { return search_.threads().nodes() - nodes_before_; }

 private:
  int deepen_within(const WorkLimit& limit, const std::function<void()>& rehearse);
  int next_depth(int depth);

  AnySearch& search_;
  Budget budget_;
  int furthest_;
  bool pondered_ = false;
  std::uint64_t nodes_before_ = 0;
};

}  // namespace satisfice::internal
