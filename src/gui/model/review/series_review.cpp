#include "gui/model/review/series_review.hpp"

#include <algorithm>
#include <utility>

namespace satisfice::gui {

void add_losing_moves(const Match& match, const Review& review, std::size_t game,
                      std::vector<LosingMove>& moves) {
  const std::vector<Participant> players = participants(match);
  for (std::size_t step = 0; step + 1 < review.size(); ++step) {
    for (const Participant& one : players) {
      if (review[step + 1].loss > 0 && one.seat == match.record().steps[step].player &&
          one.held_seat_at(step))
        moves.push_back({game, step, one.seat, review[step + 1], one.name, !one.holder.agent});
    }
  }
}

void SeriesReview::ask(const ShownMatch& shown) {
  if (shown.game_count() == 1 || (shown.live() && !shown.played().finished())) return stop();
  const std::tuple match(shown.file(), shown.game_count(),
                         shown.live() ? shown.played().record().steps.size() : 0);
  if (inputs() == match) return;
  const auto judge_all = [&cache = cache_](const LiveJob<JudgedSeries>& job, const auto& /*inputs*/,
                                           const std::vector<Record>& games) {
    KeptReviewer judge;
    JudgedSeries judged;
    for (std::size_t number = 0; number < games.size(); ++number) {
      const Match game(games[number]);
      const Review review = cache.review(game, judge, job);
      add_losing_moves(game, review, number, judged.moves);
      for (const Participant& one : participants(game)) {
        Performance& sum = judged.performances[{one.seat, one.name}];
        sum = tally(game, review, one, sum);
      }
      job.publish(judged);
    }
    return judged;
  };
  follow_afresh(match, judge_all, shown.games());
}

}  // namespace satisfice::gui
