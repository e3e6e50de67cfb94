// After a match, each person's own alpha and the level nearest to them.
#pragma once

#include <string>
#include <vector>

#include "gui/model/background/live.hpp"
#include "satisfice/fit.hpp"

namespace satisfice::gui {

struct PlayerFit {
  static constexpr std::size_t kFewestMoves = 20;

  int seat = 0;
  std::size_t moves = 0;
  Estimate alpha{};
  std::string level{};  ///< A preset's name, or "" if these moves do not tell the levels apart.
  std::size_t matches = 1;
  double level_alpha = 0;  ///< What the same fit gives that level.
  std::string name{};

  [[nodiscard]] bool too_early() const { return moves < kFewestMoves; }
  /// "about 3.1", "at least 2.4" or "not known".
  [[nodiscard]] std::string alpha_words() const;
  /// How far to trust that, and the level.
  [[nodiscard]] std::string detail_words() const;
};

/// One for each person who had a choice to make.
class PlayerFits : public Live<PositionInput, std::vector<PlayerFit>> {
 public:
  PlayerFits() : Live(Priority::Background) {}

  /// Sets to work when the match is over, and forgets when it is not. With the match's `file`, a
  /// lone person's latest matches of this game, saved beside it, count too.
  void ask(const Match& match, const std::filesystem::path& file = {});
};

}  // namespace satisfice::gui
