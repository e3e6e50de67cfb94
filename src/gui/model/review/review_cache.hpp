// The judge's verdict on each position that it has seen. The match on show, its variations, the
// other games of its series and the chart of one's losses all draw on this one cache.
#pragma once

#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <unordered_map>
#include <vector>

#include "gui/model/background/live.hpp"
#include "gui/model/style/names_and_results.hpp"
#include "satisfice/review.hpp"

namespace satisfice::gui {

/// The verdict on a step, and by player the values of the position that it led to.
struct JudgedPosition : Judgement {
  std::vector<double> values;
};

/// One for each of a match's positions, as far as the judge has come.
using Review = std::vector<JudgedPosition>;

/// Adds the moves and the luck of one participant of the match to `sum`.
Performance tally(const Match& match, const Review& review, const Participant& player,
                  Performance sum = {});

/// A judge for one game after another, which keeps its tables for as long as the game is the same.
class KeptReviewer {
 public:
  Reviewer& of(const Game& game, const Job& job);

 private:
  std::optional<std::pair<Game, Reviewer>> kept_;
};

/// Safe to share between threads.
class ReviewCache {
 public:
  /// As far as it is known, values included.
  Review known(const Match& match);
  /// Judges what is not known yet. The values cost as much again, and only a review that someone
  /// watches, by `on_draft`, is sure to have them.
  Review review(const Match& match, KeptReviewer& judge, const Job& job,
                const std::function<void(const Review&)>& on_draft = {});

 private:
  /// For each position, a hash of the game and of the moves that led there.
  std::vector<std::uint64_t> keys(const Match& match);
  std::optional<JudgedPosition> find(std::uint64_t key);

  std::mutex mutex_;
  std::unordered_map<std::uint64_t, JudgedPosition> verdicts_;
  std::optional<std::pair<Game, std::uint64_t>> last_game_;  ///< And its hash.
  std::uint64_t huge_trees_ = 0;
};

}  // namespace satisfice::gui
