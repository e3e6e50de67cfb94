#include "gui/model/outcomes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "gui/model/wording.hpp"

namespace satisfice::gui {

std::vector<std::string> seat_names(const Game& game, const std::vector<Seat>& seats) {
  std::vector<std::string> plain;
  plain.reserve(seats.size());
  for (const Seat& seat : seats) {
    // A person's name is theirs to spell.
    const std::string title =
        seat.agent || seat.name == "person" ? title_text(seat.name) : seat.name;
    plain.push_back(title == "Person" ? "You" : title == "Custom" ? "Agent" : title);
  }
  std::vector<std::string> names = plain;
  for (std::size_t seat = 0; seat < seats.size(); ++seat) {
    if (std::ranges::count(plain, plain[seat]) == 1) continue;
    const std::string side = capitalised(game.facts().players[seat]);
    names[seat] = seats[seat].agent ? fmt::format("{} ({})", plain[seat], side) : side;
  }
  return names;
}

std::string wins_words(const std::string& name) {
  return name == "You" ? "You win" : name + " wins";
}

std::string outcome_words(const Position& end, const std::vector<std::string>& names) {
  const std::vector<double> payoffs = end.payoffs();
  if (payoffs.size() == 1) return fmt::format("{} got {}", names[0], short_text(payoffs[0]));
  if (payoffs.size() > 2 || payoffs[0] != -payoffs[1]) {  // Not a contest, so nobody wins.
    std::vector<std::string> shares;
    for (std::size_t seat = 0; seat < payoffs.size(); ++seat) {
      shares.push_back(fmt::format("{} got {}", names[seat], short_text(payoffs[seat])));
    }
    return fmt::format("{}", fmt::join(shares, ", "));
  }
  const int winner = winner_of(payoffs);
  if (winner < 0) return "A draw";
  const double won = payoffs[winner];
  return wins_words(names[winner]) + (won == 1 ? "" : " " + short_text(won) + " points");
}

std::string ending_words(const Match& match, const std::vector<std::string>& names,
                         const OutcomeWording& on_board) {
  const std::optional<Record::Result>& result = match.record().result;
  if (match.position().over()) {
    const bool doubled = result && result->points != result->payoff;
    return on_board(match.position(), names) +
           (doubled ? fmt::format(", {} with the cube", counted(result->points, "point")) : "");
  }
  if (!result) return "Unfinished";
  const std::string how = result->how == "dropped cube" ? ": the double was dropped"
                          : result->how.empty()         ? ""
                                                        : " by " + result->how;
  return fmt::format("{} {}{}", wins_words(names[result->winner]), counted(result->points, "point"),
                     how);
}

std::string score_words(const Match& match, const std::vector<std::string>& names) {
  const Record& record = match.record();
  std::vector<int> score = record.series->score;
  if (record.result) score[record.result->winner] += record.result->points;
  const int leader = winner_of({score.begin(), score.end()});
  std::ranges::sort(score, std::greater{});
  const std::string figures = fmt::format("{}", fmt::join(score, "–"));
  if (leader < 0) return "Level at " + figures;
  const bool decided = record.series->length > 0 ? score[0] >= record.series->length
                                                 : record.series->game == record.series->games;
  return fmt::format("{} {}", decided ? wins_words(names[leader]) : names[leader] + " leads",
                     figures);
}

}  // namespace satisfice::gui
