#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/watch.hpp"
#include "io/system.hpp"
#include "satisfice/review.hpp"

namespace satisfice::cli {
namespace {

void run_rollout(const Arguments& arguments) {
  const Position position = read_position(arguments, read_game(arguments));
  Watch watch;
  RolloutOptions options{.seed = read_seed(arguments)};
  options.games =
      static_cast<int>(arguments.whole("--games", 2, 10'000'000).value_or(options.games));
  options.most_moves = arguments.whole("--top", 1, 1000).value_or(options.most_moves);
  if (arguments.has("--estimate")) options.estimate = arguments.text("--estimate");
  options.search = {.threads = read_threads(arguments, io::granted_cores()),
                    .progress = watch.progress()};
  const std::vector<Rollout> rollouts = roll_out(position, options);
  watch.clear();
  if (arguments.has("--json"))
    return print_json(
        {{"games", options.games}, {"seed", options.seed}, {"lines", json_of_each(rollouts)}});
  fmt::print("{}\nFor {}, in {} games of each line, with seed {}:\n\n", position.picture(),
             position.game().facts().players[position.mover()], count_text(options.games),
             options.seed);
  TextRows rows{{"line", "value", "95% interval"}};
  for (const Rollout& one : rollouts)
    rows.push_back(
        {one.line.empty() ? "as it stands" : fmt::format("{}", fmt::join(one.line, ", ")),
         fmt::format("{:+.3f}", one.value), fmt::format("{:+.3f} to {:+.3f}", one.low, one.high)});
  print_table(rows);
}

}  // namespace

Command rollout_command() {
  return {"rollout",
          "Play a position out many times, for its value with an interval",
          game_options() + position_options() +
              Options{{"--games", "N", "Games for each line (default 144)"},
                      {"--top", "N", "How many of the likeliest moves to try (default 3)"}} +
              estimate_option("learned") + seed_option() + threads_option() + json_option(),
          {"rollout backgammon --moves 43 --top 2 --games 20 --seed 1",
           "rollout backgammon --set cube=true --position 6x2,5x2/4x2,3x2"},
          run_rollout};
}

}  // namespace satisfice::cli
