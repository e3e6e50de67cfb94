#include "nash/exact_game.hpp"

#include <cmath>
#include <span>
#include <utility>

#include "game/any_rules.hpp"
#include "search/plan_cache.hpp"

namespace satisfice::nash {
namespace {

Fraction exact_payoff(double payoff) {
  if (!std::isfinite(payoff)) throw InputError("every payoff must be a finite number");
  return Fraction::meant_by(payoff);
}

}  // namespace

const Fraction& Behaviour::operator[](int action) const {
  static const Fraction never;
  const auto found = played_.find(action);
  return found == played_.end() ? never : found->second;
}

bool Behaviour::is_settled(const ExtensiveForm::Set& set) const {
  return played_.lower_bound(set.first_action) !=
         played_.lower_bound(set.first_action + set.actions);
}

void Behaviour::set(int action, Fraction probability) {
  if (!probability.is_zero()) played_[action] = std::move(probability);
}

ExactGame::ExactGame(const Game& game)
    : form(internal::Access::rules(game).plans().game()),
      collected_(form.nodes.size()),
      chances_(form.names.size()) {
  constexpr double kScalingError = 1e-15;  // The priors have been divided by their sum.
  for (const ExtensiveForm::Set& set : form.sets) {
    if (set.player != kChance) continue;
    const auto own = set.part_of(chances_);
    Fraction sum;
    for (int move = 0; move < set.actions; ++move) {
      own[move] = Fraction::meant_by(form.priors[set.first_action + move], kScalingError);
      sum = sum + own[move];
    }
    for (Fraction& chance : own) chance = chance / sum;
  }
  // The form's own payoffs are sums, whose rounding would break ties, so the game is walked again.
  const auto walk = internal::walk_from(game.start());
  collected_[0].resize(form.players());
  std::vector<std::pair<int, int>> path{{0, 0}};  // A node, and its next move.
  while (!path.empty()) {
    const int node = path.back().first;
    const int move = path.back().second++;
    if (!form.is_leaf(node) && move < form.set_at(node).actions) {
      if (move == 0) walk->list_moves();
      const int child = form.child(node, move);
      for (int player = 0; player < form.players(); ++player)
        collected_[child].push_back(collected_[node][player] +
                                    exact_payoff(walk->reward(move, player)));
      walk->enter(move);
      path.emplace_back(child, 0);
      continue;
    }
    for (int player = 0; player < form.players() && form.is_leaf(node); ++player)
      collected_[node][player] = collected_[node][player] + exact_payoff(walk->payoff(player));
    path.pop_back();
    if (!path.empty()) walk->leave();
  }
}

Payoffs ExactGame::expected(const Behaviour& play, int node) const {
  Payoffs sums(form.players());
  std::vector<std::pair<int, Fraction>> open{{node, Fraction(1)}};
  while (!open.empty()) {
    const auto [at, reach] = std::move(open.back());
    open.pop_back();
    if (form.is_leaf(at)) {
      for (int player = 0; player < form.players(); ++player)
        sums[player] = sums[player] + reach * collected_[at][player];
      continue;
    }
    const ExtensiveForm::Set& set = form.set_at(at);
    for (int move = 0; move < set.actions; ++move) {
      const int action = set.first_action + move;
      const Fraction& step = set.player == kChance ? chances_[action] : play[action];
      if (!step.is_zero()) open.emplace_back(form.child(at, move), reach * step);
    }
  }
  return sums;
}

}  // namespace satisfice::nash
