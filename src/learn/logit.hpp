// Choices among options that have features, and the weights that make them likeliest.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "game/features.hpp"
#include "satisfice/search.hpp"

namespace satisfice::internal {

/// An option's probability goes as exp(offset + weights · features).
class LogitData {
 public:
  void add_option(const Features& features, double offset, bool chosen);
  /// Closes a choice among the options added since the last.
  void end_choice();

  [[nodiscard]] std::size_t choices() const { return choices_.size(); }
  [[nodiscard]] std::size_t features() const { return features_; }

  /// That of the option chosen. If there is a `gradient`, this one's is added to it.
  double log_probability(std::size_t choice, std::span<const double> weights,
                         std::span<double> gradient = {}) const;

  /// Climbs from `weights` to the peak of these choices' log-likelihood, less `ridge` times half
  /// the weights' squares. Throws Cancelled.
  void maximise(std::span<const std::size_t> choices, double ridge, std::vector<double>& weights,
                const Progress* progress) const;

 private:
  struct Option {
    std::size_t first_term;
    std::size_t end_term;
    double offset;
  };
  struct Choice {
    std::size_t first_option = 0;
    std::size_t end_option = 0;
    std::size_t chosen = 0;
  };

  std::size_t features_ = 0;
  std::vector<Features::Term> terms_;
  std::vector<Option> options_;
  std::vector<Choice> choices_;
  Choice open_;
};

}  // namespace satisfice::internal
