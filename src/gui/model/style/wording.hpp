// Numbers and temperatures in plain words.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "io/numbers.hpp"
#include "satisfice/match.hpp"

namespace satisfice::gui {

using io::count_text;
using io::counted;

/// Three significant digits at most, with a true minus sign and ∞.
std::string short_text(double number);
/// A payoff, with its sign and two decimals.
std::string value_text(double value);
/// What a move lost, in payoff. A loss above 0 never rounds to none, and a bound has no `sign`.
std::string loss_text(double loss, const std::string& sign = "");
/// A whole percentage that never rounds to a false 0% or 100%.
std::string percent_text(double probability);
/// "level3" as "Level 3".
std::string title_text(std::string_view name);
std::string capitalised(std::string_view words);

/// "Red", for the side that a seat plays.
std::string side_name(const Game& game, int seat);

std::string skill_words(const Mind& mind);

std::string depth_words(int depth);
/// "α 4  β −4  γ 0  depth 3".
std::string mind_text(const Mind& mind, const Game& game, bool has_chance);
/// Whom it takes the other players for.
std::string expected_words(const Mind& mind);
/// What changed from one mind to the other, as "α 4 → 9", or "".
std::string change_text(const Mind& before, const Mind& after);
std::string effort_text(const Effort& effort);

/// A classical decision rule, as a place on the map of alpha and beta.
struct DecisionRule {
  std::string name;
  double alpha = 0;
  double beta = 0;
};
const std::vector<DecisionRule>& decision_rules();
/// The rule that a mind follows, or is nearest to, in a sentence.
std::string rule_words(const Mind& mind);

/// The title of a game, whether it is registered or from a file.
std::string game_title(const Game& game);
/// The seat that has won a finished game, or -1 for a tie.
int winner_of(const std::vector<double>& payoffs);

}  // namespace satisfice::gui
