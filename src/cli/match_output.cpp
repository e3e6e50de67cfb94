#include <fmt/format.h>
#include <fmt/ranges.h>
#include "cli/reports.hpp"
#include "match/scoring.hpp"

namespace satisfice::cli {
namespace {

/// "X (level3)"
std::string seat_title(const Match& match, int player) {
  if (player == kChance) return "chance";
  const std::string& role = match.game().facts().players[player];
  const std::string& name = match.record().seats[player].name;
  return name.empty() || name == role ? role : fmt::format("{} ({})", role, name);
}

std::string step_remarks(const Step& step) {
  if (!step.effort) return step.note;
  return fmt::format("{}: {} proposed, {} nodes{}{}", method_name(step.effort->method),
                     count_text(step.effort->proposals), count_text(step.effort->nodes),
                     step.note.empty() ? "" : "; ", step.note);
}

void print_result(const Match& match) {
  const Record& record = match.record();
  if (const auto& result = record.result) {
    fmt::print("{} wins {}{}.\n", seat_title(match, result->winner),
               counted(result->points, "point"), result->how.empty() ? "" : ", by " + result->how);
  }
  if (record.series)
    fmt::print("The score is {}.\n", fmt::join(internal::score_after(record), " to "));
}

}  // namespace

void print_match(const Match& match) {
  const Record& record = match.record();
  if (record.series) {
    fmt::print("{}{}\n", record.game.name,
               record.started.empty() ? "" : ", " + record.started.substr(0, 10));
  } else {
    fmt::print("{}, seed {}\n", record.game.name, record.seed);
  }
  if (!record.note.empty()) fmt::print("{}\n", record.note);
  TextRows rows{{"step", "player", "move", ""}};
  for (const Step& step : record.steps) {
    rows.push_back({std::to_string(rows.size()), seat_title(match, step.player), step.move,
                    step_remarks(step)});
  }
  fmt::print("\n");
  print_table(rows, 4);
  if (const std::string picture = match.position().picture(); !picture.empty()) {
    fmt::print("\n{}{}", picture, picture.ends_with('\n') ? "" : "\n");
  }
  std::vector<std::string> results;
  for (const double payoff : match.payoffs()) {
    results.push_back(fmt::format("{} {:.6g}", seat_title(match, static_cast<int>(results.size())),
                                  payoff + 0.0));
  }
  fmt::print("\n{}: {}\n", match.finished() ? "Payoffs" : "Unfinished; so far",
             fmt::join(results, ", "));
  print_result(match);
}

}  // namespace satisfice::cli
