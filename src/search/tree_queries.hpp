// Questions about a game's tree that the rest of the library asks, but programs need not.
#pragma once

#include "game/concept.hpp"
#include "satisfice/search.hpp"

namespace satisfice::internal {

inline Mind with_depth_resolved(Mind mind, const Game& game) {
  if (mind.depth == kUsualDepth) mind.depth = game.facts().usual_depth;
  return mind;
}

/// The log of a move's probability, even where the probability itself would underflow.
double log_probability(const Analysis& analysis, const MoveValue& move);

/// The game's bounds on what `player` can still collect.
Range payoff_range(const Position& position, int player);

/// The same as a measure of what is played for: it leaves out what a cube could add.
Range usual_range(const Position& position, int player);

/// The widest of those at the start, over the players.
double widest_span(const Game& game);

/// The payoffs for losing and for winning the cube's present value. With no cube, -1 and 1.
Range stake_of(const Position& position, int player);
/// A payoff on the scale that backgammon players use, where those two are -1 and 1.
inline double in_stakes(double payoff, Range stake) {
  return (payoff - (stake.low + stake.high) / 2) / (stake.width() / 2);
}
bool is_cube_decision(const Position& position);

/// For a mind that plans whole: what `player` can expect under their plan, as one who sees all
/// would put it.
double true_value(const Position& position, const Mind& mind, int player, Progress* progress);

/// What `player` has collected, plus what `search` expects from here.
inline double total_value(Search& search, const Position& position, int player) {
  const double collected = position.payoffs()[player];
  return position.over() ? collected : collected + search.value(position, player).value;
}

/// Whether the position can be solved to this horizon within this many nodes.
bool solves_within(const Position& position, int depth, std::uint64_t nodes,
                   const SearchOptions& options = {});

/// Whether a search can look from the start to the end of a game that does not loop.
bool end_is_within_reach(const Game& game, Progress* progress);

/// The furthest horizon, up to the game's usual one, at which a position solves in about a
/// millisecond. Reading a player takes many solutions of each position, so it looks this far.
/// `leisure` allows that many times as long.
int reading_depth(const Game& game, Estimator estimate, int leisure = 1);

/// The horizon of a judge: the game's usual one, or its end if that is within reach.
inline int judging_depth(const Game& game) {
  if (game.facts().filtered_depth > 0) return game.facts().filtered_depth;
  return game.facts().iterates_quickly ? kFullDepth : game.facts().usual_depth;
}

/// As many nodes as take the time that `nodes` do with a rule of thumb.
inline std::uint64_t affordable_nodes(std::uint64_t nodes, Estimator estimate) {
  return estimate.is_learned() ? nodes / 8 : nodes;
}

/// Of one random game, as far as it gets in this many steps.
std::vector<double> random_payoffs(const Game& game, Random& random, int most_steps);

/// Where these moves lead.
Position after_line(Position position, const std::vector<std::string>& line);

/// The mean size of the payoff over a few random games: what a game is usually played for.
double usual_stake(const Game& game);

}  // namespace satisfice::internal
