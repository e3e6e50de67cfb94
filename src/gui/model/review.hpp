// Judges a match move by move against best play, and tells its luck from its skill.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "gui/model/worker.hpp"
#include "satisfice/match.hpp"

namespace satisfice::gui {

enum class Grade { Fine, Mistake, Blunder };

/// The judge's view of one position, and of the step that led to it.
struct Judgement {
  std::vector<double> values;  ///< By player: collected so far, plus what best play will bring.
  double loss = 0;             ///< What the step cost its player, against the best move.
  std::string best{};          ///< That move, if there was a loss.
  Grade grade = Grade::Fine;
  std::vector<double> luck{};  ///< By player, what a roll brought beyond the average roll.
};

/// One player's match in sum.
struct Tally {
  double loss = 0;
  double luck = 0;
  int mistakes = 0;
  int blunders = 0;
};

class Review {
 public:
  /// Keeps what still holds, and judges the rest.
  void follow(const Match& match);
  bool update() { return worker_.deliver(); }

  /// One for each of the match's positions, as far as the judge has come.
  [[nodiscard]] const std::vector<Judgement>& judgements() const { return judgements_; }
  [[nodiscard]] Tally tally(int player) const;
  /// The largest value, up or down, that `player` has had.
  [[nodiscard]] double swing(int player) const;
  [[nodiscard]] bool busy() const { return worker_.busy(); }
  [[nodiscard]] const std::string& error() const { return worker_.error(); }

 private:
  class Judge;

  std::vector<Position> positions_;
  std::vector<int> players_;  ///< Who made each step.
  std::vector<Judgement> judgements_;
  std::shared_ptr<std::unique_ptr<Judge>> judge_;  ///< Touched only by jobs.
  Worker worker_;
};

/// How the sliders of the agent that made this step had moved since its step before, or "".
std::string slider_change(const Record& record, std::size_t step);

}  // namespace satisfice::gui
