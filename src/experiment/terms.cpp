#include "experiment/terms.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "io/numbers.hpp"
#include "io/unicode.hpp"
#include "io/words.hpp"

namespace satisfice {
namespace experiment {
namespace {

using Fitted = ModelParameter::Fitted;

constexpr std::array kSplitNames{"all", "subject", "group", "game"};

Split split_named(const std::string& text) {
  const std::string name = io::lower(text);
  if (name == "person") return Split::Subject;
  if (name == "problem") return Split::Game;
  if (name == kSplitNames[0]) return Split::Shared;
  return static_cast<Split>(
      1 + io::place_among({kSplitNames.begin() + 1, kSplitNames.end()}, "column", text));
}

std::vector<Term> all_terms(const ModelType& type) {
  std::vector<Term> terms;
  for (const ModelParameter& parameter : type.parameters)
    terms.push_back({.parameter = parameter, .value = parameter.usual});
  terms.push_back({{"lapse", Scale::Logit, Fitted::OnRequest, {0.05}, 0, 1}});
  for (const PriorFeature& feature : prior_features()) terms.push_back({{feature.name}, &feature});
  return terms;
}

class Resolver {
 public:
  Resolver(const ChoiceModel& model, const Data& data)
      : data_(data), resolved_{&model_named(model.name), {}, model.relative, model.depth} {
    if (model.depth && !resolved_.type->has_depth)
      throw InputError(fmt::format("the {} model has no depth", resolved_.type->name));
    resolved_.terms = all_terms(*resolved_.type);
    for (const auto& [name, split] : model.by) {
      for (Term* term : terms_named(name)) term->split = split_named(split);
    }
    for (const auto& [key, value] : model.fixed) fix(key, value);
  }

  void free_those_asked_for(const ChoiceModel& model) {
    const bool is_ambiguous = std::ranges::any_of(data_.problems, &Problem::is_ambiguous);
    for (Term& term : resolved_.terms) {
      const Fitted fitted = term.parameter.fitted;
      term.is_free = !is_fixed(term) && (fitted == Fitted::Always || term.split != Split::Shared ||
                                         (fitted == Fitted::IfAmbiguous && is_ambiguous));
      if (term.is_free) require_units(term);
    }
    for (const std::string& name : model.fit) {
      for (Term* term : terms_named(name)) {
        if (is_fixed(*term) && io::lower(name) != "prior")
          throw InputError(name + " cannot be both fitted and fixed");
        if (term->feature != nullptr && !tells_moves_apart(*term->feature))
          throw InputError(fmt::format("the feature '{}' tells no moves apart here", name));
        term->is_free = !is_fixed(*term);
      }
    }
  }

  void require_values() const {
    for (const Term& term : resolved_.terms) {
      if (term.parameter.fitted == Fitted::Always && !is_fixed(term)) {
        throw InputError(fmt::format("the {} model needs a value for {}", resolved_.type->name,
                                     term.parameter.name));
      }
    }
  }

  ResolvedModel finish() && {
    std::erase_if(resolved_.terms, [](const Term& term) {
      return term.feature != nullptr && !term.is_free && term.value == 0 && term.own_values.empty();
    });
    return std::move(resolved_);
  }

 private:
  [[nodiscard]] bool is_fixed(const Term& term) const {
    return std::ranges::count(fixed_, &term) > 0;
  }

  [[nodiscard]] bool tells_moves_apart(const PriorFeature& feature) const {
    return std::ranges::any_of(data_.problems, [&](auto& one) { return !feature.in(one).empty(); });
  }

  Term& term_named(const std::string& name) {
    const auto found = std::ranges::find_if(
        resolved_.terms, [&](const Term& term) { return io::same_key(term.parameter.name, name); });
    if (found != resolved_.terms.end()) return *found;
    std::vector<std::string> known = parameters_of(resolved_.type->name);
    if (io::lower(name) == "prior")
      throw InputError("a prior has a weight for each feature, such as best_case=1");
    if (!io::suggestion(name, known)) known.resize(resolved_.first_weight() + 1);
    throw InputError(fmt::format("the {} model: {}", resolved_.type->name,
                                 io::unknown("parameter", name, known)));
  }

  std::vector<Term*> terms_named(const std::string& name) {
    if (io::lower(name) != "prior") return {&term_named(name)};
    std::vector<Term*> weights;
    for (Term& term : resolved_.terms) {
      if (term.feature != nullptr && tells_moves_apart(*term.feature)) weights.push_back(&term);
    }
    if (weights.empty()) {
      throw InputError(
          "no feature of a prior tells these moves apart; for a large game, see `learn --from`");
    }
    return weights;
  }

  void fix(const std::string& key, double value) {
    const std::size_t bracket = key.ends_with(']') ? key.find('[') : std::string::npos;
    Term& term = term_named(key.substr(0, bracket));
    const ModelParameter& parameter = term.parameter;
    if (!(value >= parameter.least && value <= parameter.most)) {
      throw InputError(fmt::format("{} is {}, but must be from {} to {}", key, value,
                                   parameter.least, parameter.most));
    }
    if (term.feature != nullptr && std::abs(value) > 100)
      throw InputError(fmt::format("{} is {}, but must be from -100 to 100", key, value));
    if (bracket == std::string::npos) {
      term.value = value;
      fixed_.push_back(&term);
    } else if (term.split == Split::Shared) {
      throw InputError(
          fmt::format("{0}: say whose {1} that is, as in --by {1}:group", key, parameter.name));
    } else {
      term.own_values[key.substr(bracket + 1, key.size() - bracket - 2)] = value;
    }
  }

  void require_units(const Term& term) const {
    const auto is_unnamed = [&](const Row& row) { return unit_of(data_, row, term.split).empty(); };
    if (term.split == Split::Shared || std::ranges::none_of(data_.rows, is_unnamed)) return;
    throw InputError(
        fmt::format("{0} cannot be fitted by {1}, since some rows have nothing in a column '{1}'",
                    term.parameter.name, kSplitNames[static_cast<int>(term.split)]));
  }

  const Data& data_;
  ResolvedModel resolved_;
  std::vector<const Term*> fixed_;
};

}  // namespace

ResolvedModel resolve(const ChoiceModel& model, const Data& data) {
  Resolver resolver(model, data);
  resolver.free_those_asked_for(model);
  return std::move(resolver).finish();
}

ResolvedModel resolve_fixed(const ChoiceModel& model, const Data& data) {
  Resolver resolver(model, data);
  resolver.require_values();
  return std::move(resolver).finish();
}

ChoiceModel fixed_model(const ResolvedModel& resolved) {
  ChoiceModel model{
      .name = resolved.type->name, .relative = resolved.relative, .depth = resolved.depth};
  for (const Term& term : resolved.terms) {
    const std::string& name = term.parameter.name;
    if (!std::isnan(term.value)) model.fixed[name] = term.value;
    if (term.split != Split::Shared) model.by[name] = kSplitNames[static_cast<int>(term.split)];
    for (const auto& [unit, value] : term.own_values)
      model.fixed[fmt::format("{}[{}]", name, unit)] = value;
  }
  return model;
}

const std::string& unit_of(const Data& data, const Row& row, Split split) {
  static const std::string everyone;
  switch (split) {
    case Split::Subject: return data.subjects[row.subject];
    case Split::Group: return data.groups[row.group];
    case Split::Game: return data.problems[row.problem].name;
    default: return everyone;
  }
}

Axis::Axis(const ModelParameter& parameter, double span)
    : parameter_(parameter),
      span_(parameter.scale == Scale::Temperature || parameter.scale == Scale::LogTemperature ? span
                                                                                              : 1) {
  // A temperature then acts as an infinite one in the usual game, and a share as none.
  const double end = parameter.scale == Scale::Temperature ? 11 : 20;
  low_ = std::max(-end, unbounded_coordinate(parameter.least));
  high_ = std::min(end, unbounded_coordinate(parameter.most));
}

double Axis::value(double coordinate) const {
  switch (parameter_.scale) {
    case Scale::Temperature: return std::sinh(coordinate) / span_;
    case Scale::Logit: return 1 / (1 + std::exp(-coordinate));
    case Scale::Linear: return coordinate;
    default: return std::exp(coordinate) / span_;
  }
}

double Axis::unbounded_coordinate(double value) const {
  switch (parameter_.scale) {
    case Scale::Temperature: return std::asinh(value * span_);
    case Scale::Logit: return std::log(value) - std::log1p(-value);
    case Scale::Linear: return value;
    default: return std::log(value * span_);
  }
}

double Axis::coordinate(double value) const {
  return std::isnan(value) ? 0 : std::clamp(unbounded_coordinate(value), low_, high_);
}

double Axis::limit(double coordinate) const {
  return coordinate <= low_    ? parameter_.least
         : coordinate >= high_ ? parameter_.most
                               : value(coordinate);
}

std::vector<double> Axis::starts() const {
  std::vector<double> coordinates = parameter_.starts;
  for (double& start : coordinates) start = coordinate(start / span_);
  std::ranges::sort(coordinates);
  return coordinates;
}

}  // namespace experiment

std::vector<std::string> parameters_of(const std::string& model) {
  std::vector<std::string> names;
  for (const experiment::Term& term : experiment::all_terms(experiment::model_named(model))) {
    names.push_back(term.parameter.name);
    if (names.back() == "lapse") names.emplace_back("prior");
  }
  return names;
}

std::string ChoiceModel::text() const {
  std::vector<std::string> parts;
  for (const std::string& parameter : fit) {
    if (parameter != "alpha" && !by.contains(parameter)) parts.push_back(parameter);
  }
  for (const auto& [parameter, split] : by)
    parts.push_back(fmt::format("{} by {}", parameter, split));
  for (const auto& [key, value] : fixed) parts.push_back(fmt::format("{}={:.4g}", key, value));
  if (depth) parts.push_back("depth=" + io::depth_text(*depth));
  return fmt::format("{}{}{}{}", name, parts.empty() ? "" : " + ", fmt::join(parts, ", "),
                     relative ? " (relative)" : "");
}

}  // namespace satisfice
