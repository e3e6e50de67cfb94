#include "review/least_losses.hpp"

#include <algorithm>
#include <map>

#include "game/any_rules.hpp"
#include "hidden/extensive_form.hpp"
#include "satisfice/equilibrium.hpp"
#include "search/plan_cache.hpp"

namespace satisfice::internal {
namespace {

using hidden::ExtensiveForm;
using Losses = std::vector<LeastLosses::Loss>;

/// A player who is indifferent may break the tie either way, so each node has a range of values.
Losses losses_by_induction(const ExtensiveForm& game) {
  Losses losses(game.names.size());
  std::vector<Range> values(game.gains.size());
  std::ranges::transform(game.gains, values.begin(), [](double gain) { return Range{gain, gain}; });
  for (int node = static_cast<int>(game.nodes.size()); node-- > 0;) {
    if (game.is_leaf(node)) continue;
    const ExtensiveForm::Set& set = game.set_at(node);
    const auto prior = [&](int move) { return game.priors[set.first_action + move]; };
    const auto after = [&](int move, int player) {
      return values[game.index(game.child(node, move), player)];
    };
    const std::span here = std::span(values).subspan(game.index(node, 0), game.players());
    if (set.player == kChance) {
      for (int move = 0; move < set.actions; ++move) {
        for (int player = 0; player < game.players(); ++player)
          here[player] = {here[player].low + prior(move) * after(move, player).low,
                          here[player].high + prior(move) * after(move, player).high};
      }
      continue;
    }
    int surest = -1;
    for (int move = 0; move < set.actions; ++move) {
      if (prior(move) > 0 &&
          (surest < 0 || after(move, set.player).low > after(surest, set.player).low))
        surest = move;
    }
    const double floor = after(surest, set.player).low;
    std::ranges::fill(here, Range{kInfinity, -kInfinity});
    for (int move = 0; move < set.actions; ++move) {
      const double shortfall = floor - after(move, set.player).high;
      losses[set.first_action + move] = {std::max(shortfall, 0.0),
                                         game.names[set.first_action + surest]};
      if (prior(move) == 0 || shortfall > 1e-12 * game.stakes(set.player)) continue;
      for (int player = 0; player < game.players(); ++player)
        here[player] = {std::min(here[player].low, after(move, player).low),
                        std::max(here[player].high, after(move, player).high)};
    }
    here[set.player].low = floor;
  }
  return losses;
}

/// Differences below `precision` are the solver's, and no loss.
void lower_by(const std::vector<SetPolicy>& equilibrium, double precision,
              const std::map<std::pair<int, std::string>, int>& first_actions, Losses& losses) {
  for (const SetPolicy& set : equilibrium) {
    const MoveValue& best = *std::ranges::max_element(set.moves, {}, &MoveValue::value);
    int action = first_actions.at({set.player, set.name});
    for (const MoveValue& move : set.moves) {
      const double loss = best.value - move.value > precision ? best.value - move.value : 0;
      if (LeastLosses::Loss& least = losses[action++]; loss < least.amount)
        least = {loss, best.move};
    }
  }
}

}  // namespace

LeastLosses::LeastLosses(const Game& game, Progress* progress)
    : assumption_("Everyone is taken to seek their own payoff. ") {
  const ExtensiveForm& whole = Access::rules(game).plans().game();
  if (!game.facts().hidden) {
    by_action_ = losses_by_induction(whole);
    assumption_ += "Moves are judged by backward induction.";
    return;
  }
  NashEquilibria found;
  try {
    found = all_equilibria(game, progress);
    assumption_ += found.only_pure
                       ? "A move's loss is its least against any pure equilibrium or the logit one."
                       : "A move's loss is its least against any equilibrium.";
  } catch (const InputError&) {
    assumption_ += "The equilibria are too many to list, so only the logit one judges moves.";
  }
  if (found.equilibria.empty() && !found.logit)
    found.logit = equilibrium(game, {kInfinity}, {.progress = progress});

  std::map<std::pair<int, std::string>, int> first_actions;
  for (const ExtensiveForm::Set& set : whole.sets)
    first_actions[{set.player, set.name}] = set.first_action;
  by_action_.resize(whole.names.size());
  for (const auto* list : {&found.equilibria, &found.perfect_inside}) {
    for (const NashEquilibrium& one : *list) lower_by(one.sets, 0, first_actions, by_action_);
  }
  constexpr double kLogitsPrecision = 1e-4;
  if (found.logit && (found.only_pure || found.equilibria.empty()))
    lower_by(found.logit->sets, kLogitsPrecision * whole.stakes(), first_actions, by_action_);
}

const LeastLosses::Loss& LeastLosses::of(const Position& before, const std::string& move) const {
  PlanCache& plans = Access::rules(before.game()).plans();
  const ExtensiveForm& game = plans.game();
  const ExtensiveForm::Set& set = game.set_at(plans.node_of(Access::state(before)));
  const auto moves = game.names.begin() + set.first_action;
  return by_action_[std::find(moves, moves + set.actions, before.spell(move)) - game.names.begin()];
}

}  // namespace satisfice::internal
