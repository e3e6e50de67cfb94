// Decides trials from what is known of the root moves' values.
#pragma once

#include <cstdint>
#include <vector>

#include "search/any_search.hpp"

namespace satisfice::internal {

/// The aspiration is the best move's value, so a trial asks whether the proposal comes within some
/// slack of every rival. Exact values answer at once; bounds are tightened only until they do.
/// Values are oriented so that the root maximises.
class AcceptanceTest {
 public:
  /// From exact values, which took `nodes` to find.
  AcceptanceTest(const FocusedNode& focus, const std::vector<theory::Prospect>& prospects,
                 std::uint64_t nodes);
  /// From the bounds that `search` gives.
  AcceptanceTest(const FocusedNode& focus, const std::vector<double>& priors, AnySearch& search);

  /// Whether V(move) + slack >= V(rival) + handicap(rival) - handicap(move) for every rival.
  bool accepts(std::size_t move, double slack);

  /// From here on, each move's value counts `handicaps[move]` higher.
  void set_handicaps(std::vector<double> handicaps);

  [[nodiscard]] std::uint64_t nodes() const;
  [[nodiscard]] double temperature() const { return focus_.temperature; }

 private:
  struct Candidate {
    Range bounds{-kInfinity, kInfinity};
    double handicap = 0;
    int tested_at = -1;  // The last level of precision at which it was tried as a proposal.
  };

  void narrow(std::size_t move, Range window);
  void sharpen();
  void find_leaders();
  [[nodiscard]] Range best_rival(std::size_t move) const;

  AnySearch* search_ = nullptr;  // None if the values are exact.
  FocusedNode focus_;
  bool flipped_;
  std::uint64_t nodes_before_ = 0;
  std::uint64_t solved_nodes_ = 0;
  std::vector<Candidate> candidates_;
  std::vector<std::size_t> order_;  // The moves with a prior, the likeliest leader first.
  int level_ = -1;
  double tolerance_ = 0;
  std::size_t highest_ = 0;  // The move with the highest upper bound.
  Range best_{};             // Bounds on the aspiration.
  double second_highest_ = 0;
};

}  // namespace satisfice::internal
