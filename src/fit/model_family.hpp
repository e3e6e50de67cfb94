// The minds that a fit chooses among, at one depth, as points on scales that suit a search.
#pragma once

#include <array>
#include <vector>

#include "fit/likelihood.hpp"
#include "search/temperature_scale.hpp"

namespace satisfice {

enum FitParameter { Alpha, Beta, Gamma, Haste, Lapse };
/// Each runs from -kScaleEnd to kScaleEnd.
using ScaledParameters = std::array<double, 5>;
inline constexpr double kScaleEnd = TemperatureScale::kEnd;
/// Far off the scale, where a temperature acts as an infinite one to the last digit, and a share as
/// 0. A parameter that can be fixed at such a limit may also be fitted to it.
inline constexpr double kScaleLimit = 40;

/// The model with its defaults filled in, once for each depth that it allows, the nearest first.
/// Throws InputError.
std::vector<FitModel> resolved_models(FitModel model, const Choices& choices);

class ModelFamily {
 public:
  /// The model must be a settled one, and the choices outlive this.
  ModelFamily(const Choices& choices, const FitModel& model, const SearchOptions& options);

  [[nodiscard]] const FitModel& model() const { return model_; }
  [[nodiscard]] const std::vector<FitParameter>& axes() const { return axes_; }
  [[nodiscard]] const Likelihood& likelihood() const { return likelihood_; }

  /// The parameter at a coordinate; at either end of the scale, its limit.
  [[nodiscard]] double limit(FitParameter axis, double coordinate) const;
  [[nodiscard]] Mind mind(const ScaledParameters& scaled) const;
  [[nodiscard]] double lapse(const ScaledParameters& scaled) const;
  [[nodiscard]] ScaledParameters scaled(const Mind& mind, double lapse) const;
  [[nodiscard]] std::vector<double> log_probabilities(const ScaledParameters& scaled) const {
    return likelihood_.log_probabilities(mind(scaled), lapse(scaled));
  }
  /// The log-likelihood of all the moves but those from `first` to `end`. If the model is pooled,
  /// it includes the log of the group's density, up to a constant.
  [[nodiscard]] double log_posterior(const ScaledParameters& scaled, std::size_t first = 0,
                                     std::size_t end = 0) const;

 private:
  const Choices& choices_;
  FitModel model_;
  TemperatureScale scale_;
  std::vector<FitParameter> axes_;
  Likelihood likelihood_;
};

}  // namespace satisfice
