#include "gui/model/analysis/sweep.hpp"

#include <algorithm>

#include "io/system.hpp"

namespace satisfice::gui {

void Sweep::play(const Game& game, const Mind& mind, const Agent& opponent, int games,
                 std::uint64_t seed) {
  if (!has_threads()) throw InputError("A sweep needs threads, which this page does not have.");
  tournament_ = sweep(game, {"swept", "", mind}, kAlphas, kBetas, opponent, games, seed);
  standings_ = {};
  spent_ = {};
  start([this, tournament = *tournament_](const Job& job) {
    std::vector<GameResult> results;
    io::Stopwatch since_report;
    const auto report = [&] {
      job.post([this, standings = standings_of(tournament, results)] { standings_ = standings; });
      since_report = {};
    };
    TournamentOptions options;
    // One core is left for the window.
    options.threads = std::max(1, io::granted_cores() - 1);
    options.table_bytes = Job::kPanelSearch.table_bytes;
    options.progress = job.options().progress;
    options.on_result = [&](const GameResult& result) {
      results.push_back(result);
      if (results.size() == 1 || since_report.seconds() >= 0.15) report();
    };
    play_tournament(tournament, options);
    report();
  });
}

std::optional<double> Sweep::seconds_left() const {
  if (!busy() || played() == 0) return std::nullopt;
  return spent_.seconds() / played() * (tournament_->total_games() - played());
}

const PairStanding* Sweep::cell(std::size_t alpha, std::size_t beta) const {
  const std::size_t pair = alpha * kBetas.size() + beta;
  const bool played = pair < standings_.pairs.size() && standings_.pairs[pair].outcomes.games() > 0;
  return played ? &standings_.pairs[pair] : nullptr;
}

}  // namespace satisfice::gui
