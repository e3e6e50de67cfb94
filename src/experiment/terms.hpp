// A model's parameters as a user has asked for them: which are free, and for whom.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "experiment/model.hpp"
#include "experiment/prior_features.hpp"

namespace satisfice::experiment {

enum class Split { Shared, Subject, Group, Game };

struct Term {
  ModelParameter parameter;
  const PriorFeature* feature = nullptr;  ///< If it is the weight of one.
  bool is_free = false;
  Split split = Split::Shared;
  double value = 0;                            ///< If it is free, where the search starts.
  std::map<std::string, double> own_values{};  ///< By subject, group or game. They are not free.
};

struct ResolvedModel {
  const ModelType* type = nullptr;
  std::vector<Term> terms{};  ///< The type's own, then the lapse, then any weights.
  bool relative = false;
  std::optional<int> depth{};

  [[nodiscard]] std::size_t lapse() const { return type->parameters.size(); }
  [[nodiscard]] std::size_t first_weight() const { return lapse() + 1; }
  [[nodiscard]] bool is_split(Split by) const {
    return std::ranges::count(terms, by, &Term::split) > 0;
  }
};

/// Throws InputError if the model asks for what its type or the data does not have.
ResolvedModel resolve(const ChoiceModel& model, const Data& data);
/// The same for a model that is not to be fitted, so that every parameter needs a value.
ResolvedModel resolve_fixed(const ChoiceModel& model, const Data& data);

/// The reverse, for terms that are all fixed.
ChoiceModel fixed_model(const ResolvedModel& resolved);

/// The name of the row's subject, group or game.
const std::string& unit_of(const Data& data, const Row& row, Split split);

/// One parameter on the scale that is searched, where a step of 1 is a large one.
class Axis {
 public:
  /// `span` is that of the usual game's payoffs.
  Axis(const ModelParameter& parameter, double span);

  [[nodiscard]] double low() const { return low_; }
  [[nodiscard]] double high() const { return high_; }
  [[nodiscard]] double value(double coordinate) const;
  [[nodiscard]] double coordinate(double value) const;
  /// As `value`, but an end of the scale stands for the parameter's limit.
  [[nodiscard]] double limit(double coordinate) const;
  [[nodiscard]] std::vector<double> starts() const;

 private:
  [[nodiscard]] double unbounded_coordinate(double value) const;

  ModelParameter parameter_;
  double span_;
  double low_;
  double high_;
};

}  // namespace satisfice::experiment
