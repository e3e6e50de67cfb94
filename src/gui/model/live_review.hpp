// Keeps a review of the match on show up to date, off the window's thread.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "gui/model/outcomes.hpp"
#include "gui/model/worker.hpp"
#include "satisfice/review.hpp"

namespace satisfice::gui {

/// The verdict on a step, and by player the values of the position that it led to.
struct JudgedPosition : Judgement {
  std::vector<double> values;
};

class LiveReview {
 public:
  /// Keeps what still holds, here or in `other`, and judges the rest.
  void follow(const Match& match, const LiveReview* other = nullptr);
  [[nodiscard]] bool is_of(const Match& match) const;
  bool update() { return worker_.deliver(); }

  /// One for each of the match's positions, as far as the judge has come.
  [[nodiscard]] const std::vector<JudgedPosition>& judgements() const { return judgements_; }
  [[nodiscard]] Performance tally(const Participant& player) const;
  /// The largest value, up or down, that `player` has had.
  [[nodiscard]] double swing(int player) const;
  [[nodiscard]] bool busy() const { return worker_.busy(); }
  [[nodiscard]] const std::string& error() const { return worker_.error(); }

 private:
  std::vector<Position> positions_;
  std::vector<JudgedPosition> judgements_;
  std::shared_ptr<std::optional<Reviewer>> reviewer_;  ///< Touched only by jobs.
  Worker worker_;
};

/// How the sliders of the agent that made this step had moved since its step before, or "".
std::string slider_change(const Record& record, std::size_t step);

}  // namespace satisfice::gui
