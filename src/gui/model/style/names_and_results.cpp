#include "gui/model/style/names_and_results.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "gui/model/style/wording.hpp"
#include "io/lists.hpp"
#include "match/scoring.hpp"

namespace satisfice::gui {

namespace {

std::string plain_name(const Seat& seat) {
  // A person's name is theirs to spell.
  const std::string title = seat.agent || seat.name == "person" ? title_text(seat.name) : seat.name;
  return title == "Person" ? "You" : title == "Custom" ? "Agent" : title;
}

/// With the side, where someone in another seat has the same name.
void tell_apart(const Game& game, std::vector<Participant>& all) {
  for (Participant& one : all) {
    one.name = plain_name(one.holder);
    const auto is_namesake = [&](const Participant& other) {
      return other.seat != one.seat && plain_name(other.holder) == one.name;
    };
    if (std::ranges::none_of(all, is_namesake)) continue;
    const std::string side = side_name(game, one.seat);
    one.name = one.holder.agent ? fmt::format("{} ({})", one.name, side) : side;
  }
}

}  // namespace

std::vector<std::string> seat_names(const Game& game, const std::vector<Seat>& seats) {
  std::vector<Participant> seated;
  seated.reserve(seats.size());
  for (int seat = 0; seat < std::ssize(seats); ++seat) seated.push_back({seat, seats[seat], ""});
  tell_apart(game, seated);
  return io::mapped(seated, &Participant::name);
}

bool Participant::held_seat_at(std::size_t step) const {
  return std::ranges::any_of(tenures, [&](const internal::Tenure& tenure) {
    return tenure.first <= step && step < tenure.end;
  });
}

std::vector<Participant> participants(const Match& match) {
  std::vector<Participant> all;
  for (const internal::Tenure& tenure : internal::tenures(match.record())) {
    auto known = std::ranges::find_if(all, [&](const Participant& one) {
      return one.seat == tenure.seat && one.holder.name == tenure.holder.name;
    });
    if (known == all.end()) known = all.insert(known, {tenure.seat, tenure.holder, ""});
    known->tenures.push_back(tenure);
  }
  tell_apart(match.game(), all);
  return all;
}

std::string wins_words(const std::string& name) {
  return name == "You" ? "You win" : name + " wins";
}

std::string outcome_words(const Position& end, const std::vector<std::string>& names) {
  const std::vector<double> payoffs = end.payoffs();
  if (payoffs.size() != 2 || payoffs[0] != -payoffs[1]) {  // Not a contest, so nobody wins.
    std::vector<std::string> shares;
    for (std::size_t seat = 0; seat < payoffs.size(); ++seat) {
      shares.push_back(fmt::format("{} got {}", names[seat], short_text(payoffs[seat])));
    }
    return io::joined(shares, ", ");
  }
  const int winner = winner_of(payoffs);
  if (winner < 0) return "A draw";
  const std::string won = short_text(payoffs[winner]);
  return wins_words(names[winner]) + (won == "1" ? "" : " " + won + " points");
}

std::string ending_words(const Match& match, const std::vector<std::string>& names,
                         const OutcomeWording& on_board) {
  const std::optional<Record::Result>& result = match.record().result;
  if (match.position().over() && match.game().facts().has_cube && result->how.empty())
    return on_board(match.position(), names) + ": " + counted(result->points, "point");
  if (match.position().over() && !match.game().facts().has_cube) {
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
  std::vector<int> score = internal::score_after(record);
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
