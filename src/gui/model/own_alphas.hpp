// After a match, each person's own alpha and the level nearest to them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gui/model/worker.hpp"
#include "satisfice/fit.hpp"

namespace satisfice::gui {

struct Portrait {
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

class OwnAlphas {
 public:
  /// Sets to work when the match is over, and forgets when it is not. With the match's `file`, a
  /// lone person's latest matches of this game, saved beside it, count too.
  void follow(const Match& match, const std::filesystem::path& file = {});
  bool update() { return worker_.deliver(); }

  /// One for each person who had a choice to make.
  [[nodiscard]] const std::vector<Portrait>& portraits() const { return portraits_; }
  [[nodiscard]] bool busy() const { return worker_.busy(); }

 private:
  std::optional<Position> latest_;
  std::vector<Portrait> portraits_;
  Worker worker_;
};

}  // namespace satisfice::gui
