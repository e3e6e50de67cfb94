#include "gui/model/analysis/profiles.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <deque>
#include <set>

#include <utility>
#include "gui/model/analysis/choices.hpp"
#include "io/csv.hpp"
#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

/// More than a diagram shows.
constexpr std::size_t kMostNodesSolved = 600;

void solve_below(const Position& top, std::vector<Search>& searches, Profile& profile,
                 const Job& job) {
  const tree::Tree& tree = *tree::tree_of(top.game());
  std::set<tree::NodeId> seen{tree::node_of(top)};
  for (std::deque<Position> waiting{top}; !waiting.empty(); waiting.pop_front()) {
    job.check();
    const Position& position = waiting.front();
    const tree::NodeId id = tree::node_of(position);
    if (position.turn() >= 0 && !profile.contains(id)) {
      const std::vector<MoveValue> moves = searches[position.turn()].solve(position).moves;
      if (moves.size() == tree.nodes[id].moves.size())
        profile[id] = io::mapped(moves, &MoveValue::probability);
    }
    for (const tree::Move& move : tree.nodes[id].moves) {
      const bool is_wanted = tree.nodes[move.to].turn != kOver && seen.size() < kMostNodesSolved;
      if (is_wanted && seen.insert(move.to).second) waiting.push_back(position.after(move.name));
    }
  }
}

std::vector<Profile> profiles_of(const Game& game, const NashEquilibria& found) {
  std::vector<Profile> profiles(found.equilibria.size());
  if (tree::tree_of(game) == nullptr) return profiles;
  for (const ChoicePoint& point : choice_points(game)) {
    for (std::size_t i = 0; i < profiles.size(); ++i) {
      for (const SetPolicy& set : found.equilibria[i].sets) {
        if (set.player != point.player || set.name != point.name) continue;
        for (const Position& position : point.positions)
          profiles[i][tree::node_of(position)] = io::mapped(set.moves, &MoveValue::probability);
      }
    }
  }
  return profiles;
}

}  // namespace

std::optional<double> probability_of(const tree::Strategy& strategy, const Profile& profile) {
  double probability = 1;
  for (const auto& [node, move] : strategy.moves) {
    const auto found = profile.find(node);
    if (found == profile.end()) return std::nullopt;
    probability *= found->second[move];
  }
  return probability;
}

void LiveProfile::ask(const Position& present, const std::vector<Mind>& minds) {
  const Game& game = present.game();
  const tree::Tree* tree = tree::tree_of(game);
  if (tree == nullptr || (inputs() && std::get<GameInput>(*inputs()) != GameInput{game})) stop();
  if (tree == nullptr) return;
  const bool is_large = tree->nodes.size() > kMostNodesSolved;
  follow({{game}, minds, is_large ? std::optional(PositionInput{present}) : std::nullopt},
         [present, minds](const Job& job, const auto& /*inputs*/) {
           auto searches = io::mapped(minds, [&](const Mind& mind) {
             return Search(present.game(), mind, job.options());
           });
           Profile profile;
           solve_below(present, searches, profile, job);
           solve_below(present.game().start(), searches, profile, job);
           return profile;
         });
}

void LiveEquilibria::ask(const Game& game) {
  if (inputs() != GameInput{game}) picked.reset();
  follow_afresh({game}, [](const Job& job, const GameInput& input) {
    SolvedGame solved{all_equilibria(input.game, job.options().progress)};
    // A subgame-perfect equilibrium is worth showing even if it is no corner of its set.
    std::ranges::move(std::exchange(solved.found.perfect_inside, {}),
                      std::back_inserter(solved.found.equilibria));
    std::ranges::stable_sort(solved.found.equilibria, {}, &NashEquilibrium::component);
    solved.profiles = profiles_of(input.game, solved.found);
    return std::optional(std::move(solved));
  });
}

const Profile* LiveEquilibria::picked_profile(const Game& game) const {
  return picked && result() && inputs() == GameInput{game} ? &result()->profiles[*picked] : nullptr;
}

std::string strategy_words(const NashEquilibrium& equilibrium, int player) {
  const bool has_several = std::ranges::count(equilibrium.sets, player, &SetPolicy::player) > 1;
  std::vector<std::string> lines;
  for (std::size_t set = 0; set < equilibrium.sets.size(); ++set) {
    const SetPolicy& policy = equilibrium.sets[set];
    if (policy.player != player || !(equilibrium.reachable[set] || equilibrium.subgame_perfect))
      continue;
    std::vector<std::string> parts;
    for (std::size_t move = 0; move < policy.moves.size(); ++move) {
      const std::string& share = equilibrium.exact_probabilities[set][move];
      if (share != "0")
        parts.push_back((share == "1" ? "" : share + ' ') + policy.moves[move].move);
    }
    lines.push_back(
        fmt::format("{}{}", has_several ? policy.name + " → " : "", fmt::join(parts, ", ")));
  }
  return lines.empty() ? "no move" : fmt::format("{}", fmt::join(lines, "\n"));
}

std::string equilibria_csv(const Game& game, const NashEquilibria& found) {
  std::string csv = "equilibrium,subgame_perfect,logit_limit,player,payoff,set,move,probability\n";
  for (std::size_t i = 0; i < found.equilibria.size(); ++i) {
    const NashEquilibrium& one = found.equilibria[i];
    for (const SetPolicy& set : one.sets) {
      for (const MoveValue& move : set.moves)
        csv += io::csv_row(i + 1, one.subgame_perfect, one.logit_limit,
                           game.facts().players[set.player], one.payoffs[set.player], set.name,
                           move.move, move.probability);
    }
  }
  return csv;
}

}  // namespace satisfice::gui
