// How likely a mind makes each move.
#pragma once

#include <optional>
#include <vector>

#include "fit/choices.hpp"
#include "search/unrolled_tree.hpp"

namespace satisfice {

/// By situation, the log of each move's probability.
using LogPolicies = std::vector<std::vector<double>>;

class Likelihood {
 public:
  /// For minds that differ from `base` only in alpha and what `free` allows. It unrolls the
  /// trees that are small enough, and solves the others each time. `choices` must outlive it.
  Likelihood(const Choices& choices, const Mind& base, internal::FreeParameters free,
             const SearchOptions& options);
  /// For one use, which unrolls nothing.
  Likelihood(const Choices& choices, const SearchOptions& options);

  /// The same with any number of threads.
  [[nodiscard]] LogPolicies log_policies(const Mind& mind, double lapse = 0) const;
  /// For each observation. Asking again with another lapse solves nothing.
  [[nodiscard]] std::vector<double> log_probabilities(const Mind& mind, double lapse = 0) const;

 private:
  const Choices& choices_;
  SearchOptions options_;
  std::vector<std::optional<internal::UnrolledTree>> trees_;
  mutable std::optional<std::pair<Mind, LogPolicies>> last_;
  bool is_light_ = false;  // Too little work to repay starting threads.
};

}  // namespace satisfice
