#include "satisfice/review.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <set>
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/watch.hpp"
#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "io/system.hpp"
#include "io/unicode.hpp"
#include "io/words.hpp"

namespace satisfice::cli {
namespace {

void print_worst(const PlayerReview& player, bool with_files) {
  if (player.worst.empty()) return;
  fmt::print("\nThe costliest moves of {}, in {}:\n\n", player.name, player.game);
  TextRows rows{{"where", "position", "played", "better", "", "loss"}};
  for (const CostlyMove& move : player.worst) {
    const Grade grade = move.judgement.grade;
    rows.push_back({fmt::format("{}game {}, step {}", with_files ? move.file + ", " : "", move.game,
                                move.step),
                    move.position, move.roll.empty() ? move.move : move.roll + ": " + move.move,
                    move.judgement.best,
                    player.has_cube        ? mark_name(move.judgement)
                    : grade == Grade::Fine ? ""
                                           : grade_name(grade),
                    fmt::format("{:.3f}", move.judgement.loss)});
  }
  print_table(rows, 5);
}

void print_ratings(const std::vector<PlayerReview>& players) {
  TextRows rows{{"player", "grade", "PR", "checkers", "cube", "doubtful", "bad", "very bad"}};
  const auto figure = [](double rating) { return fmt::format("{:.1f}", rating); };
  for (const PlayerReview& player : players) {
    const Performance& sum = player.performance;
    if (!player.has_cube) continue;
    rows.push_back({player.name, sum.grade(), figure(sum.rating()), figure(sum.checker_rating()),
                    figure(sum.cube_rating()), std::to_string(sum.doubtful),
                    std::to_string(sum.mistakes), std::to_string(sum.blunders)});
  }
  if (rows.size() == 1) return;
  fmt::print(
      "With the cube, they are in units of its value, and the loss is that of the plays.\n\n");
  print_table(rows, 2);
}

void print_reviews(const std::vector<PlayerReview>& players, bool with_files) {
  TextRows rows{
      {"player", "game", "judged by", "moves", "loss a move", "mistakes", "blunders", "luck"}};
  for (const auto& [name, game, judge, sum, worst, assumption, has_cube] : players) {
    rows.push_back({name, game,
                    judge.depth == kFullDepth
                        ? "perfect play"
                        : fmt::format("depth {}, {}", judge.depth,
                                      judge.estimate.is_learned() ? "learned" : "rule of thumb"),
                    count_text(sum.moves), fmt::format("{:.4f}", sum.mean_loss()),
                    std::to_string(sum.mistakes), std::to_string(sum.blunders),
                    fmt::format("{:+.2f}", sum.luck + 0.0)});
  }
  print_table(rows, 3);
  fmt::print("\nLoss and luck are in the game's payoff. Forced moves do not count.\n");
  print_ratings(players);
  std::set<std::string> explained;
  for (const PlayerReview& player : players) {
    if (!player.assumption.empty() && explained.insert(player.game).second)
      fmt::print("{}: {}\n", player.game, player.assumption);
  }
  for (const PlayerReview& player : players) print_worst(player, with_files);
}

void run_review(const Arguments& arguments) {
  const std::vector<std::string> paths = arguments.all("FILE");
  Watch watch;
  ReviewOptions options{.search =
                            read_search_options(arguments, watch.progress(), io::granted_cores())};
  options.depth = arguments.parsed("--depth", io::parse_depth);
  if (arguments.has("--estimate")) options.estimate = arguments.text("--estimate");
  std::vector<PlayerReview> players =
      review(paths, arguments.whole("--worst", 0, 1'000'000).value_or(5), options);
  watch.clear();
  if (arguments.has("--player")) {
    const std::vector<std::string> names = io::mapped(players, &PlayerReview::name);
    const std::string wanted = io::canonical_name(arguments.text("--player"));
    std::erase_if(players, [&](const PlayerReview& player) { return player.name != wanted; });
    if (players.empty()) throw InputError("--player: " + io::unknown("player", wanted, names));
  }
  if (!arguments.has("--json"))
    return print_reviews(players, paths.size() > 1 || std::filesystem::is_directory(paths[0]));
  print_json({{"players", json_of_each(players)}});
}

}  // namespace

Command review_command() {
  return {"review",
          "Judge every move: each player's loss, luck and costliest moves",
          Options{{"FILE", "", "Records, .mat or .sgf matches, or folders of them", true, true},
                  {"--player", "NAME", "Show only this player"},
                  {"--worst", "N", "How many of each player's costliest moves to show (default 5)"},
                  {"--depth", "N|full", "The judge's horizon (default: the game's own)"}} +
              estimate_option("learned") + search_options() + json_option(),
          {"review club-night.mat",
           "review ~/.local/share/satisfice/matches --player person --worst 10"},
          run_review};
}

}  // namespace satisfice::cli
