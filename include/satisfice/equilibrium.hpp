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

/// A Nash equilibrium in behaviour strategies. Priors and temperatures at players' nodes play no
/// part in it.
struct NashEquilibrium {
  std::vector<double> payoffs{};
  std::vector<SetPolicy> sets{};  ///< In the order of `equilibrium`'s, and with the same names.
  std::vector<std::string> exact_payoffs{};                     ///< Such as "1/3".
  std::vector<std::vector<std::string>> exact_probabilities{};  ///< By set, then by move.
  /// From 0. A path of equilibria joins those that share it.
  int component = 0;
  bool subgame_perfect = false;
  bool logit_limit = false;  ///< The branch of `equilibrium` ends here.
  /// By set: whether its player's own moves can lead there. If not, the play there matters only to
  /// subgame perfection.
  std::vector<bool> reachable{};
};

struct NashEquilibria {
  std::vector<NashEquilibrium> equilibria{};  ///< By component.
  /// There are more than two players, so mixed equilibria were not sought, and each one listed has
  /// a component to itself.
  bool only_pure = false;
  int components = 0;
  /// Those that backward induction gives and that lie between the extreme ones of a component, as
  /// when a subgame that play avoids has a mixed equilibrium.
  std::vector<NashEquilibrium> perfect_inside{};
  /// Where the branch of `equilibrium` ends, unless it could not be followed.
  std::optional<Equilibrium> logit{};
  /// The component that holds that end. If no equilibrium is the `logit_limit`, it lies inside.
  std::optional<int> logit_component{};
};

/// Every extreme Nash equilibrium of one or two players, in exact arithmetic: all the others are
/// mixtures of these. With more players, the pure ones. A number such as 0.1 is read as the
/// simple fraction that it stands for. Throws Cancelled, and InputError if the game is too large.
NashEquilibria all_equilibria(const Game& game, Progress* progress = nullptr);

/// Whether the players' payoffs have the same sum however the game ends, or there is only one
/// player. A tree is checked in full, and any other game by seeded playouts. The game remembers the
/// answer.
bool is_constant_sum(const Game& game);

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
