#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "cli/reports.hpp"
#include "io/lists.hpp"

namespace satisfice::cli {
namespace {

/// "enter", or "heads 1/3, tails 2/3".
std::string mixture_text(const SetPolicy& set, const std::vector<std::string>& probabilities) {
  std::vector<std::string> parts;
  for (std::size_t move = 0; move < set.moves.size(); ++move) {
    if (probabilities[move] == "1") return set.moves[move].move;
    if (probabilities[move] != "0")
      parts.push_back(set.moves[move].move + ' ' + probabilities[move]);
  }
  return fmt::format("{}", fmt::join(parts, ", "));
}

void print_nash(const Game& game, const std::string& heading, const NashEquilibrium& one) {
  fmt::print("\n{}{}{}\n", heading, one.subgame_perfect ? ", subgame perfect" : "",
             one.logit_limit ? ", reached by the logit path" : "");
  TextRows rows{{"player", "payoff", "set", "play"}};
  for (int player = 0; player < game.players(); ++player) {
    const std::size_t first = rows.size();
    for (std::size_t set = 0; set < one.sets.size(); ++set) {
      if (one.sets[set].player != player || !(one.reachable[set] || one.subgame_perfect)) continue;
      rows.push_back(
          {"", "", one.sets[set].name, mixture_text(one.sets[set], one.exact_probabilities[set])});
    }
    if (rows.size() == first) rows.emplace_back(4);
    rows[first][0] = game.facts().players[player];
    rows[first][1] = one.exact_payoffs[player];
  }
  print_table(rows, 4);
}

void print_logit_end(const Game& game, const NashEquilibria& found) {
  if (std::ranges::any_of(found.equilibria, &NashEquilibrium::logit_limit) ||
      std::ranges::any_of(found.perfect_inside, &NashEquilibrium::logit_limit))
    return;
  if (!found.logit || found.logit->left_branch)
    return fmt::print("\nThe logit path could not be followed to its end.\n");
  if (found.logit_component) {
    fmt::print("\nThe logit path ends inside component {}, between its extreme equilibria, near:\n",
               *found.logit_component + 1);
  } else {
    fmt::print("\nAs far as it was followed, the logit path reaches none of these. It is at:\n");
  }
  TextRows rows{{"player", "set", "play"}};
  for (const SetPolicy& set : found.logit->sets) {
    const auto shares = io::mapped(set.moves, [](const MoveValue& move) {
      return fmt::format("{:g}", std::round(move.probability * 1e4) / 1e4);
    });
    rows.push_back({game.facts().players[set.player], set.name, mixture_text(set, shares)});
  }
  print_table(rows, 3);
}

}  // namespace

void print_equilibria(const Game& game, const NashEquilibria& found) {
  const std::size_t count = found.equilibria.size();
  const char* noun = count == 1 ? "equilibrium" : "equilibria";
  const bool has_sets = std::cmp_less(found.components, count);
  if (found.only_pure) {
    fmt::print("{} pure Nash {}. With more than two players, mixed ones are not sought.\n", count,
               noun);
  } else if (has_sets) {
    fmt::print(
        "{} extreme Nash equilibria, in {}. A path of equilibria joins those of one component.\n",
        count, counted(found.components, "component"));
  } else {
    fmt::print("{} Nash {}.\n", count, noun);
  }
  for (std::size_t number = 0; number < count; ++number) {
    const NashEquilibrium& one = found.equilibria[number];
    print_nash(game,
               fmt::format("Equilibrium {}", number + 1) +
                   (has_sets ? fmt::format(", in component {}", one.component + 1) : ""),
               one);
  }
  for (const NashEquilibrium& one : found.perfect_inside)
    print_nash(game, fmt::format("Inside component {}, and not extreme", one.component + 1), one);
  print_logit_end(game, found);
}

}  // namespace satisfice::cli
