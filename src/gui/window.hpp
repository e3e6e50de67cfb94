// The way into the window. It includes neither SFML nor ImGui.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <string_view>
#include "satisfice/game.hpp"
#include "satisfice/search.hpp"

namespace satisfice::gui {

/// What follows the page's address in a link.
inline constexpr std::string_view kLinkMark = "#open=";
inline bool is_link(std::string_view text) { return text.find(kLinkMark) != text.npos; }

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
  std::string link{};
  std::string file{};  ///< A lesson to begin.
  /// In a page, a file that is opened will not be there next time, so the window keeps a copy.
  bool copies_files = false;
  bool beside_another = false;  ///< Another window is known to be open.
  std::string own_match{};      ///< The record that this very window was playing, before a reload.
  std::size_t record_game = 0;  ///< Which of `record`'s games to show, from 0.

  [[nodiscard]] bool is_plain() const {
    return !game && players.empty() && position.empty() && moves.empty() && record.empty() &&
           !budget.is_set() && link.empty();
  }
};

/// Returns when the window is closed. Throws InputError for a bad launch, before anything opens,
/// and std::runtime_error if there is no display.
void open_window(const Launch& launch);

}  // namespace satisfice::gui
