#include "gui/model/series_review.hpp"

#include <algorithm>
#include <utility>

#include "match/record_files.hpp"

namespace satisfice::gui {

std::optional<LosingMove> losing_move(const Match& match, const std::vector<Participant>& players,
                                      std::size_t game, std::size_t step,
                                      const Judgement& judgement) {
  for (const Participant& one : players) {
    if (judgement.loss > 0 && one.seat == match.record().steps[step].player &&
        one.held_seat_at(step))
      return LosingMove{game, step, one.seat, judgement, one.name, !one.holder.agent};
  }
  return std::nullopt;
}

void SeriesReview::follow(const std::filesystem::path& file) {
  if (std::exchange(file_, file) == file || std::ranges::count(files_, file) > 0) return;
  worker_.cancel();
  losing_moves_.clear();
  files_ = series_files(file);
  if (files_.size() < 2) return files_.clear();
  worker_.start([this, files = files_](const Job& job) {
    for (std::size_t game = 0; game < files.size(); ++game) {
      const Match match(load_record(files[game]));
      Reviewer reviewer(match.game(), {.search = job.options()});
      const std::vector<Participant> players = participants(match);
      const std::vector<Step>& steps = match.record().steps;
      for (std::size_t step = 0; step < steps.size(); ++step) {
        if (steps[step].player == kChance) continue;
        const Judgement judgement = reviewer.judge(match.positions()[step], steps[step].move);
        if (const auto move = losing_move(match, players, game, step, judgement))
          job.post([this, move] { losing_moves_.push_back(*move); });
      }
    }
  });
}

std::size_t SeriesReview::game() const { return std::ranges::find(files_, file_) - files_.begin(); }

}  // namespace satisfice::gui
