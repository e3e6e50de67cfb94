// Solves the position on show, shallowly at once and then deeper, as the sliders move.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gui/model/question.hpp"
#include "gui/model/worker.hpp"

namespace satisfice::gui {

struct Answer {
  Question question;  ///< With the depth that has been reached.
  Analysis analysis;
};

class LiveAnalysis {
 public:
  /// Does nothing if it is the last question again.
  void ask(const Question& question);
  void stop();
  bool update() { return worker_.deliver(); }

  /// The latest answer about this position. Until a new one comes, it is for the previous mind.
  [[nodiscard]] const Answer* answer() const { return answer_ ? &*answer_ : nullptr; }
  /// Whether the answer is the one asked for, at the full depth.
  [[nodiscard]] bool settled() const { return answer_ && answer_->question == asked_; }
  [[nodiscard]] bool busy() const { return worker_.busy(); }
  [[nodiscard]] const std::string& error() const { return worker_.error(); }

 private:
  void deepen(const Job& job, const Question& question, bool at_once);

  std::optional<Question> asked_;
  std::optional<Answer> answer_;
  Worker worker_;
};

/// The moves by falling probability, then by falling value.
std::vector<MoveValue> ranked(const Analysis& analysis);
const MoveValue* find_move(const Analysis& analysis, const std::string& move);

/// What deliberation costs, in payoff: the expected payoff less the certainty-equivalent.
double information_cost(const Analysis& analysis);

/// The node's certainty-equivalent, with its moves' values held, at `points` temperatures spread
/// evenly along a slider from minus to plus infinity.
std::vector<double> certainty_curve(const Analysis& analysis, int points);

}  // namespace satisfice::gui
