// What the judge makes of the match on show, and of each move from the position on show.
#pragma once

#include <string>
#include <vector>

#include "gui/model/review/review_cache.hpp"

namespace satisfice::gui {

class LiveReview : public Live<PositionInput, Review> {
 public:
  explicit LiveReview(ReviewCache& cache) : Live(Priority::Background), cache_(cache) {}

  void ask(const Match& match);
  /// Empty for any other match than the last asked about.
  [[nodiscard]] const Review& of(const Match& match) const;

 private:
  ReviewCache& cache_;
};

/// The outlook of the position itself, and then that of each move.
class LiveOutlooks : public Live<PositionInput, std::vector<Outlook>> {
 public:
  LiveOutlooks() : Live(Priority::Background) {}

  void ask(const Position& position);
  /// After `move`, or with none before any. Null until it is known, and for any other position than
  /// the last asked about.
  [[nodiscard]] const Outlook* of(const Position& position, const std::string& move = "") const;
};

/// How the sliders of the agent that made this step had moved since its step before, or "".
std::string slider_change(const Record& record, std::size_t step);

}  // namespace satisfice::gui
