// All the games of the match on show, judged: its costly moves, and each player's performance.
#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <tuple>
#include <vector>

#include "gui/model/play/shown_match.hpp"
#include "gui/model/review/review_cache.hpp"

namespace satisfice::gui {

struct LosingMove {
  std::size_t game = 0;  ///< From 0, as is the step.
  std::size_t step = 0;
  int seat = 0;
  Judgement judgement{};
  std::string name{};  ///< Of whoever held the seat.
  bool by_person = false;
};

/// Adds those of one game, in the order played. The moves of a match taken over are nobody's.
void add_losing_moves(const Match& match, const Review& review, std::size_t game,
                      std::vector<LosingMove>& moves);

struct JudgedSeries {
  std::vector<LosingMove> moves;
  std::map<std::pair<int, std::string>, Performance> performances;  ///< By seat and name.
};

/// It has inputs only for a match of several games, and not while one of them is in play.
class SeriesReview
    : public Live<std::tuple<std::filesystem::path, std::size_t, std::size_t>, JudgedSeries> {
 public:
  explicit SeriesReview(ReviewCache& cache) : Live(Priority::Background), cache_(cache) {}

  void ask(const ShownMatch& shown);

 private:
  ReviewCache& cache_;
};

}  // namespace satisfice::gui
