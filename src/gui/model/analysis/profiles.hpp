// How likely every move of a tree is: for the agents at the table, and in each equilibrium.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "gui/model/background/live.hpp"
#include "satisfice/equilibrium.hpp"
#include "tree/strategic_form.hpp"

namespace satisfice::gui {

/// For the players' nodes that it knows, the probability of each move.
using Profile = std::map<tree::NodeId, std::vector<double>>;

/// How often a pure strategy is played, if the profile says.
std::optional<double> probability_of(const tree::Strategy& strategy, const Profile& profile);

/// At each node, what the mind of that node's seat would play.
class LiveProfile
    : public Live<std::tuple<GameInput, std::vector<Mind>, std::optional<PositionInput>>, Profile> {
 public:
  LiveProfile() : Live(Priority::Background) {}

  /// Of a large tree, it covers the nodes nearest to the root and to `present`.
  void ask(const Position& present, const std::vector<Mind>& minds);
};

struct SolvedGame {
  NashEquilibria found;
  std::vector<Profile> profiles{};  ///< By equilibrium. They are empty unless the game is a tree.
};

class LiveEquilibria : public Live<GameInput, std::optional<SolvedGame>> {
 public:
  LiveEquilibria() : Live(Priority::Background) {}

  void ask(const Game& game);
  /// The one that the person has picked to see on the board. It is dropped when the game changes.
  std::optional<std::size_t> picked;
  /// Its profile, or null.
  [[nodiscard]] const Profile* picked_profile(const Game& game) const;
};

/// One player's part: "enter", or "1/3 stag, 2/3 hare". Several sets each get a line.
std::string strategy_words(const NashEquilibrium& equilibrium, int player);
/// A row for each move of each equilibrium.
std::string equilibria_csv(const Game& game, const NashEquilibria& found);

}  // namespace satisfice::gui
