// The judge at work on the match on show, and going over its mistakes.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "gui/model/review/live_review.hpp"

#include "gui/model/play/shown_match.hpp"
#include "gui/model/review/series_review.hpp"

namespace satisfice::gui {

/// A mistake that is being tried again.
struct Retry {
  LosingMove mistake;
  bool is_worst = false;
  bool answer_shown = false;
};

class Study {
 public:
  Study(ShownMatch& shown, ReviewCache& cache)
      : series(cache), shown_(shown), game_review_(cache), line_review_(cache) {}

  LiveOutlooks outlooks;
  SeriesReview series;
  /// Whose mistakes to go over, and whose side to see the board from. With none, any person's.
  std::optional<int> seat;

  /// Nothing is judged unless it is `wanted`.
  void update(bool wanted);

  /// Of the game as it was played, and of the line on show, which may be a variation.
  [[nodiscard]] const Review& game_review() const { return game_review_.of(shown_.played()); }
  [[nodiscard]] const Review& review() const {
    return shown_.variation() ? line_review_.of(shown_.match()) : game_review();
  }
  [[nodiscard]] const std::string& error() const {
    return (shown_.variation() ? line_review_ : game_review_).error();
  }
  [[nodiscard]] bool judging() const { return game_review_.busy() || series.busy(); }

  /// In any game of the match. After the last mistake comes the first.
  [[nodiscard]] std::optional<LosingMove> next_mistake() const;
  [[nodiscard]] std::optional<LosingMove> worst_move(const Participant& player) const;

  [[nodiscard]] const std::optional<Retry>& retry() const { return retry_; }
  /// Goes to just before the mistake, which must be in the game on show, and hides the answer.
  void begin_retry(const LosingMove& mistake, bool is_worst = false);
  /// Whether a move has been tried, and the verdict on it once that is known.
  [[nodiscard]] bool attempted() const { return retry_ && shown_.cursor() > retry_->mistake.step; }
  [[nodiscard]] const Judgement* attempt() const;
  /// These three take back the attempt, unless it has been kept.
  void try_again();
  void show_answer();
  void end_retry();

 private:
  [[nodiscard]] std::vector<LosingMove> losing_moves() const;

  ShownMatch& shown_;
  LiveReview game_review_;
  LiveReview line_review_;
  std::optional<Retry> retry_;
  std::optional<Position> retried_;
  std::size_t variations_kept_ = 0;
};

}  // namespace satisfice::gui
