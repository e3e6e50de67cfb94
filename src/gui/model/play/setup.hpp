// Choosing a game and its players: from the command line, from last time, or from the catalogue.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "gui/model/files/preferences.hpp"
#include "gui/model/play/seating.hpp"
#include "gui/window.hpp"
#include "match/position_text.hpp"

namespace satisfice::gui {

enum class Origin { Registered, Shipped, Own };

struct CatalogueEntry {
  std::string source;  ///< What `load_game` takes: a name or a file.
  std::string title;
  std::string description;
  Origin origin = Origin::Registered;
};

/// The registered games, the game files that ship with the program, and the user's own.
std::vector<CatalogueEntry> catalogue();
std::vector<CatalogueEntry> own_games();

std::string how_to_play(const Game& game);
/// The same, and then this match's board, goal and so on, in words.
std::string rules_words(const Game& game);

/// Whether chance ever moves: in a tree, at any node, and otherwise in a few random games.
bool meets_chance(const Game& game);

Agent usual_opponent(const Game& game);

/// A new match, begun as people begin it: with an opening roll, if the game has one.
Match table_match(const Game& game, const Seating& seating, std::uint64_t seed);
/// A new match from a given moment. Throws InputError.
Match match_from(const Game& game, const Seating& seating, std::uint64_t seed,
                 const internal::PositionAndMoves& setting);

/// The presets for a game, the levels first and in order. Throws InputError.
std::vector<Agent> sorted_presets(const Game& game);

/// `players` fill the first seats. Failing that, a person takes the first and a middling agent
/// each of the others. Throws InputError.
Seating seating_for(const Game& game, const std::vector<std::string>& players);

/// The text from which `seating_for` makes this player again.
std::string player_text(const std::optional<Agent>& agent, const Game& game);

/// The first match of a run. Throws InputError if the launch is wrong; what is remembered from
/// last time is dropped if it no longer works.
Match opening_match(const Launch& launch, const Preferences& preferences);

std::uint64_t fresh_seed();

}  // namespace satisfice::gui
