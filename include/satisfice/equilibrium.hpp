// Whole strategies, one distribution for each set of positions that a player cannot tell apart: one
// agent's plan, and the equilibrium in which everyone plays for their own payoff.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "satisfice/fit.hpp"

namespace satisfice {

/// One of the positions in a set, and how likely its player takes it to be.
struct Possibility {
  std::vector<std::string> moves;  ///< From the start, chance's too.
  double probability = 0;
};

struct SetPolicy {
  int player = 0;
  std::string name;  ///< Different from the names of that player's other sets.
  std::vector<MoveValue> moves{};
  std::vector<Possibility> beliefs{};  ///< In a plan only.
};

struct Plan {
  double value = 0;
  std::vector<SetPolicy> sets{};  ///< The agent's own, and what it expects at the others'.
  /// Its mean payoff if all the others combine against it, each knowing what they may. For two
  /// players.
  std::optional<double> guarantee{};
  bool is_unique =
      true;  ///< If not, it is the one reached as all temperatures rise together from 0.
};

/// The plan that a `Search` of a game with hidden moves draws from. Throws InputError and
/// Cancelled.
Plan plan(const Game& game, const Mind& mind, int player, Progress* progress = nullptr);

/// How much less the plan guarantees than the best one would. Throws likewise.
double exploitability(const Game& game, const Mind& mind, int player, Progress* progress = nullptr);

/// How often a move was chosen at a set. `set` may be empty if the player has only one.
struct Tally {
  std::string player;  ///< A name, or a seat from 1.
  std::string set;
  std::string move;
  double count = 0;
  std::string place{};  ///< For messages.
};

/// From a table with the columns player, set, move and count. Throws InputError.
std::vector<Tally> load_tallies(const std::filesystem::path& path);

struct EquilibriumOptions {
  /// At the sets that they name, these shares take the place of the game's own prior.
  std::vector<Tally> prior{};
  Progress* progress = nullptr;
};

struct Equilibrium {
  std::vector<double> alphas{};  ///< By player. An infinite one is given as far as it was followed.
  std::vector<double> payoffs{};
  std::vector<SetPolicy> sets{};
  double residual = 0;  ///< The most by which a probability differs from what the equations give.
  int forks = 0;        ///< How many the branch has gone straight through.
  /// The branch turned back too often, or was lost. This is the equilibrium that play settles into
  /// from where it was left.
  bool left_branch = false;
};

/// On the branch that starts where every alpha is 0. There is one alpha for all, or one for each
/// player. Throws Cancelled, and InputError if the game is too large or the branch cannot be
/// followed.
Equilibrium equilibrium(const Game& game, std::vector<double> alphas,
                        const EquilibriumOptions& options = {});

/// That branch, from 0 to there. It may turn back on the way.
std::vector<Equilibrium> equilibrium_path(const Game& game, std::vector<double> alphas,
                                          const EquilibriumOptions& options = {});

struct EquilibriumFit {
  Estimate alpha;
  Equilibrium equilibrium{};
  double moves = 0;
  double log_likelihood = 0;
  double random_log_likelihood = 0;  ///< Of playing the prior.
};

/// The one alpha, 0 or more, whose equilibrium makes these counts likeliest. Throws likewise.
EquilibriumFit fit_equilibrium(const Game& game, const std::vector<Tally>& observed,
                               const EquilibriumOptions& options = {});

}  // namespace satisfice
