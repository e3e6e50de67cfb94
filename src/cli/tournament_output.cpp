#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "cli/reports.hpp"
#include "io/csv.hpp"
#include "io/lists.hpp"
#include "io/numbers.hpp"

namespace satisfice::cli {
namespace {

std::string elo_text(double elo) { return fmt::format("{:+.0f}", std::round(elo) + 0.0); }

void print_pair_table(const Tournament& tournament, const Standings& standings) {
  TextRows rows{{"a", "b", "wins", "draws", "losses", "score", "95% interval", "Elo", "payoff"}};
  for (std::size_t i = 0; i < standings.pairs.size(); ++i) {
    const auto& [outcomes, score, elo] = standings.pairs[i];
    rows.push_back({tournament.players[tournament.pairs[i].a].name,
                    tournament.players[tournament.pairs[i].b].name, std::to_string(outcomes.wins),
                    std::to_string(outcomes.draws), std::to_string(outcomes.losses),
                    percent_text(score.estimate), interval_text(score), elo_text(elo.estimate),
                    fmt::format("{:.3f}", outcomes.mean_payoff())});
  }
  print_table(rows, 2);
}

void print_player_table(const Tournament& tournament, const Standings& standings) {
  const std::vector<std::size_t> order = io::indices_by(
      standings.players.size(), [&](std::size_t i) { return -standings.players[i].elo.estimate; });
  TextRows rows{{"player", "Elo", "95% interval", "score", "seconds a move"}};
  for (const std::size_t i : order) {
    const auto& [outcomes, elo] = standings.players[i];
    rows.push_back({tournament.players[i].name, elo_text(elo.estimate),
                    elo_text(elo.low) + " to " + elo_text(elo.high), percent_text(outcomes.score()),
                    fmt::format("{:.6f}", outcomes.seconds_a_move())});
  }
  print_table(rows);
}

}  // namespace

void print_standings(const Tournament& tournament, const Standings& standings) {
  fmt::print("{}: {} of {} games, seed {}\n\n", tournament.game.spec().name,
             count_text(standings.played), count_text(tournament.total_games()), tournament.seed);
  print_pair_table(tournament, standings);
  fmt::print("\n");
  print_player_table(tournament, standings);
}

void print_standings_csv(const Tournament& tournament, const Standings& standings, bool timing) {
  fmt::print(
      "a,b,alpha,beta,wins,draws,losses,mean_payoff,score,score_low,score_high,elo,elo_low,elo_"
      "high{}\n",
      timing ? ",a_seconds_a_move,b_seconds_a_move" : "");
  for (std::size_t i = 0; i < standings.pairs.size(); ++i) {
    const auto [a, b] = tournament.pairs[i];
    const auto& [outcomes, score, elo] = standings.pairs[i];
    const Mind& mind = tournament.players[a].mind;
    fmt::print("{},{},{},{},{},{},{},{:.6g},{:.4f},{:.4f},{:.4f},{:.1f},{:.1f},{:.1f}",
               io::csv_text(tournament.players[a].name), io::csv_text(tournament.players[b].name),
               io::number_text(mind.alpha), io::number_text(mind.beta), outcomes.wins,
               outcomes.draws, outcomes.losses, outcomes.mean_payoff(), score.estimate, score.low,
               score.high, elo.estimate, elo.low, elo.high);
    if (timing) {
      fmt::print(",{:.3g},{:.3g}", standings.players[a].outcomes.seconds_a_move(),
                 standings.players[b].outcomes.seconds_a_move());
    }
    fmt::print("\n");
  }
}

}  // namespace satisfice::cli
