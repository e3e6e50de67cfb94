#include "gui/model/review/series_review.hpp"

#include <algorithm>
#include <utility>

#include "match/record_files.hpp"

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

void SeriesReview::ask(const std::filesystem::path& file) {
  if (std::exchange(file_, file) == file) return;
  const std::vector<std::filesystem::path> games = series_files(file);
  game_ = games.size() < 2 ? 0 : std::ranges::find(games, file) - games.begin();
  if (games.size() < 2) return stop();
  follow_afresh(games,
                [&cache = cache_](const LiveJob<std::vector<LosingMove>>& job, const auto& files) {
                  KeptReviewer judge;
                  std::vector<LosingMove> moves;
                  for (std::size_t game = 0; game < files.size(); ++game) {
                    const Match match(load_record(files[game]));
                    add_losing_moves(match, cache.review(match, judge, job), game, moves);
                    job.publish(moves);
                  }
                  return moves;
                });
}

}  // namespace satisfice::gui
