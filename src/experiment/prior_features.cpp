#include "experiment/prior_features.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "experiment/payoff_matrix.hpp"
#include "io/lists.hpp"

namespace satisfice::experiment {
namespace {

using InformationSet = ExtensiveForm::Set;
using ByMove = std::vector<double>;

/// 1 for the moves with the highest score, and 0 for the others.
ByMove mark_best(ByMove scores, const Problem& problem) {
  const double enough = std::ranges::max(scores) - 1e-9 * problem.span;
  for (double& score : scores) score = score >= enough ? 1 : 0;
  return scores;
}

/// For each move, the highest score of an end that it can lead to. `score` gets the mover's payoff
/// and everyone's.
template <class Scorer>
ByMove best_end(const Problem& problem, const InformationSet& set, const Scorer& score) {
  const ExtensiveForm& form = *problem.form;
  ByMove best(set.actions, -kInfinity);
  std::vector<double> payoffs(form.players());
  std::vector<int> open;
  for (int move = 0; move < set.actions; ++move) {
    for (const int node : set.nodes) open.push_back(form.child(node, move));
    while (!open.empty()) {
      const int node = open.back();
      open.pop_back();
      if (form.is_leaf(node)) {
        for (int player = 0; player < form.players(); ++player)
          payoffs[player] = form.gain(node, player) + form.offset(0, player);
        best[move] = std::max(best[move], score(payoffs[set.player], payoffs));
        continue;
      }
      const InformationSet& next = form.set_at(node);
      for (int step = 0; step < next.actions; ++step) {
        if (form.priors[next.first_action + step] > 0) open.push_back(form.child(node, step));
      }
    }
  }
  return best;
}

ByMove best_case(const Problem& problem, const InformationSet& set) {
  return mark_best(best_end(problem, set, [](double own, auto&) { return own; }), problem);
}

ByMove worst_case(const Problem& problem, const InformationSet& set) {
  ByMove worst = best_end(problem, set, [](double own, auto&) { return -own; });
  std::ranges::transform(worst, worst.begin(), std::negate{});
  return mark_best(std::move(worst), problem);
}

bool is_among_players(const Problem& problem) {
  return problem.game && problem.game->players() > 1;
}

ByMove fairness(const Problem& problem, const InformationSet& set) {
  if (!is_among_players(problem)) return {};
  const auto evenness = [](double, auto& all) {
    return std::ranges::min(all) - std::ranges::max(all);
  };
  return mark_best(best_end(problem, set, evenness), problem);
}

ByMove efficiency(const Problem& problem, const InformationSet& set) {
  if (!is_among_players(problem)) return {};
  return mark_best(best_end(problem, set, [](double, auto& all) { return io::sum(all); }), problem);
}

ByMove symmetry(const Problem& problem, const InformationSet& set) {
  const std::optional<PayoffMatrix> matrix = PayoffMatrix::of(*problem.form);
  if (!problem.game || !matrix || !matrix->is_symmetric()) return {};
  ByMove diagonal(set.actions);
  for (int move = 0; move < set.actions; ++move) diagonal[move] = matrix->payoff(0, move, move);
  return mark_best(std::move(diagonal), problem);
}

template <double (*Measure)(const Gamble&)>
ByMove of_each_gamble(const Problem& problem, const InformationSet& /*set*/) {
  return io::mapped(problem.gambles, Measure);
}

template <double (*Measure)(const Gamble&)>
ByMove in_spans(const Problem& problem, const InformationSet& set) {
  ByMove measures = of_each_gamble<Measure>(problem, set);
  for (double& measure : measures) measure /= problem.span;
  return measures;
}

/// The mean over each of the other gambles.
template <double (*Measure)(const Gamble&, const Gamble&)>
ByMove against_the_others(const Problem& problem, const InformationSet& /*set*/) {
  ByMove measures;
  for (const Gamble& own : problem.gambles) {
    double sum = 0;
    for (const Gamble& other : problem.gambles) sum += &own == &other ? 0 : Measure(own, other);
    measures.push_back(sum / static_cast<double>(problem.gambles.size() - 1));
  }
  return measures;
}

double chance_above(const Gamble& gamble, double amount) {
  double chance = 0;
  for (std::size_t i = 0; i < gamble.outcomes.size(); ++i)
    chance += gamble.outcomes[i] > amount ? gamble.chances[i] : 0;
  return chance;
}

double gain_less_loss(const Gamble& gamble) {
  return chance_above(gamble, 0) + chance_above(gamble, std::nextafter(0.0, -1.0)) - 1;
}

double is_sure(const Gamble& gamble) {
  return std::ranges::min(gamble.outcomes) == std::ranges::max(gamble.outcomes) ? 1 : 0;
}

double can_gain(const Gamble& gamble) { return std::ranges::max(gamble.outcomes) > 0 ? 1 : 0; }
double lowest(const Gamble& gamble) { return std::ranges::min(gamble.outcomes); }
double highest(const Gamble& gamble) { return std::ranges::max(gamble.outcomes); }
double doublings(const Gamble& gamble) { return std::log2(gamble.outcomes.size()); }

double chance_of_beating(const Gamble& own, const Gamble& other) {
  double chance = 0;
  for (std::size_t i = 0; i < other.outcomes.size(); ++i)
    chance += other.chances[i] * chance_above(own, other.outcomes[i]);
  return chance;
}

double never_pays_less(const Gamble& own, const Gamble& other) {
  return std::ranges::min(own.outcomes) >= std::ranges::max(other.outcomes) ? 1 : 0;
}

double dominates(const Gamble& own, const Gamble& other) {
  const auto is_as_likely = [&](double amount) {
    return chance_above(own, amount) >= chance_above(other, amount) - 1e-12;
  };
  return std::ranges::all_of(own.outcomes, is_as_likely) &&
                 std::ranges::all_of(other.outcomes, is_as_likely)
             ? 1
             : 0;
}

constexpr std::array kPriorFeatures{
    PriorFeature{"best_case", "Having the best best case", best_case},
    PriorFeature{"worst_case", "Having the best worst case", worst_case},
    PriorFeature{"fairness", "Allowing the most equal payoffs", fairness},
    PriorFeature{"efficiency", "Allowing the largest sum of payoffs", efficiency},
    PriorFeature{"symmetry", "Paying most if both players choose it", symmetry},

    PriorFeature{"gain_chance", "A sure gain in place of a sure 0", of_each_gamble<gain_less_loss>},
    PriorFeature{"win_chance", "Being sure to pay more than the other gamble",
                 against_the_others<chance_of_beating>},
    PriorFeature{"sure_thing", "Being a sure thing", of_each_gamble<is_sure>},
    PriorFeature{"never_less", "Never paying less than the other gamble's best",
                 against_the_others<never_pays_less>},
    PriorFeature{"dominance", "Being at least as likely to beat every amount",
                 against_the_others<dominates>},
    PriorFeature{"can_gain", "Having a gain among its outcomes", of_each_gamble<can_gain>},
    PriorFeature{"lowest", "Raising the lowest outcome by the whole span", in_spans<lowest>},
    PriorFeature{"highest", "Raising the highest outcome by the whole span", in_spans<highest>},
    PriorFeature{"outcomes", "Having twice as many outcomes", of_each_gamble<doublings>},
};

}  // namespace

std::span<const PriorFeature> prior_features() { return kPriorFeatures; }

std::vector<double> PriorFeature::in(const Problem& problem) const {
  std::vector<double> by_action;
  if (!problem.form) return by_action;
  for (const InformationSet& set : problem.form->sets) {
    // The urn of an ambiguous gamble is no person.
    if (set.player == kChance || (!problem.game && set.player != 0)) continue;
    const ByMove measures = measure(problem, set);
    for (std::size_t move = 1; move < measures.size(); ++move) {
      if (std::abs(measures[move] - measures[0]) < 1e-12) continue;
      by_action.resize(problem.moves.size());
      by_action[set.first_action + move] = measures[move] - measures[0];
    }
  }
  return by_action;
}

std::string PriorFeature::in_words(const Estimate& weight) const {
  const bool is_clear = weight.low > 0 || weight.high < 0;
  return fmt::format("{} makes a move {:.3g} times as likely under the prior{}.", meaning,
                     std::exp(weight.best.value_or(0)), is_clear ? "" : ", which may be chance");
}

}  // namespace satisfice::experiment
