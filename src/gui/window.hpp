// The way into the window. It includes neither SFML nor ImGui.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "satisfice/game.hpp"
#include "satisfice/search.hpp"

namespace satisfice::gui {

/// What the window opens on. With nothing set, it is the game that was played last.
struct Launch {
  std::optional<Game> game{};
  std::string position{};
  std::vector<std::string> moves{};
  std::vector<std::string> players{};  ///< By seat: a preset, a file, inline text, or "person".
  std::optional<std::uint64_t> seed{};
  std::string game_file{};  ///< Where `game` came from, to reload when it changes.
  std::string record{};     ///< A record to replay, in place of a new match.
  SearchOptions search{};
  bool starter_given = false;  ///< So there is to be no opening roll.
  Budget budget{};             ///< For the agents that have none of their own.

  [[nodiscard]] bool is_plain() const {
    return !game && players.empty() && position.empty() && moves.empty() && record.empty() &&
           !budget.is_set();
  }
};

/// Returns when the window is closed. Throws InputError for a bad launch, before anything opens,
/// and std::runtime_error if there is no display.
void open_window(const Launch& launch);

}  // namespace satisfice::gui
