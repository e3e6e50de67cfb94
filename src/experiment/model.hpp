// What a theory of choice must offer. Each is one file in models/, and a line in model.cpp.
// Fitting, lapses, the prior's features, comparison and simulation then come with it.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "experiment/data.hpp"

namespace satisfice::experiment {

/// The scale on which a parameter is searched.
enum class Scale {
  Temperature,     ///< The inverse hyperbolic sine of its product with the usual span of payoffs.
  LogTemperature,  ///< The logarithm of that product.
  Log,
  Logit,
  Linear
};

struct ModelParameter {
  enum class Fitted { Always, IfAmbiguous, OnRequest };

  std::string name;
  Scale scale = Scale::Linear;
  Fitted fitted = Fitted::OnRequest;
  /// Where a search may start. A temperature's are for payoffs that span 1.
  std::vector<double> starts{0};
  double least = -kInfinity;
  double most = kInfinity;
  /// If it is neither fitted nor fixed. NaN leaves it to the model.
  double usual = 0;
};

/// Beta or gamma.
ModelParameter attitude(const std::string& name, double usual = 0,
                        ModelParameter::Fitted fitted = ModelParameter::Fitted::OnRequest);

struct Inputs {
  std::span<const double> values;      ///< Of the model's parameters, in their order.
  std::span<const double> priors;      ///< By action.
  const std::vector<int>& situations;  ///< Those that are asked about.
  /// They differ by a hair from the last that did not, so a prediction need only be right to first
  /// order.
  bool is_nearby = false;
};

/// One model at work on one problem, on one thread at a time.
class Predictor {
 public:
  virtual ~Predictor() = default;

  /// Fills in the probability of each action in the situations. Throws InputError and Cancelled.
  virtual void predict(const Inputs& inputs, std::span<double> policy) = 0;
};

struct PredictorOptions {
  double unit = 1;  ///< Payoffs are measured in it.
  std::optional<int> depth{};
  SearchOptions search{};
};

struct ModelType {
  std::string name;
  std::vector<ModelParameter> parameters;
  /// The problem must outlive it. Throws InputError.
  std::unique_ptr<Predictor> (*predictor)(const Problem&, const PredictorOptions&);
  bool has_depth = false;
};

template <class Derived>
std::unique_ptr<Predictor> make_predictor(const Problem& problem, const PredictorOptions& options) {
  return std::make_unique<Derived>(problem, options);
}

/// Throws InputError.
const ModelType& model_named(const std::string& name);

/// The players who choose in these situations.
std::vector<int> players_in(const Problem& problem, const std::vector<int>& situations);

}  // namespace satisfice::experiment
