#include <fmt/format.h>

#include <algorithm>

#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/watch.hpp"
#include "io/numbers.hpp"
#include "io/system.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "learn/level_files.hpp"
#include "satisfice/learn.hpp"

namespace satisfice::cli {
namespace {

void print_levels(const Game& game, const std::vector<Level>& levels, bool as_json) {
  if (as_json) return print_json({{"levels", json_of_each(levels, game)}});
  const bool is_contest = levels[0].score.has_value();
  TextRows rows{{"level", "mind", "payoff"}};
  if (is_contest) rows[0].insert(rows[0].end(), {"score", "95% interval"});
  for (const auto& [agent, score, payoff] : levels) {
    const Mind mind = Search(game, agent.mind).mind();
    rows.push_back({agent.name, mind_text(mind), fmt::format("{:+.3f}", payoff)});
    if (score)
      rows.back().insert(rows.back().end(), {percent_text(score->estimate), interval_text(*score)});
  }
  print_table(rows, 2);
  fmt::print("\n{}\n", is_contest
                           ? "Each level played the one below, and the first played random moves."
                           : "This game is no contest, so each level played among random players.");
}

void run_calibrate(const Arguments& arguments) {
  const Game game = read_game(arguments);
  const std::filesystem::path folder = arguments.text("--out");
  io::at_place("--out", [&] { internal::require_room_for_levels(game, folder); });
  const std::filesystem::path checkpoint = folder / internal::kCalibrationCheckpoint;
  Watch watch("0 comparisons of about 50");
  CalibrateOptions options{.threads = read_threads(arguments, io::granted_cores()),
                           .progress = watch.progress()};
  options.estimate =
      arguments.parsed("--estimate", [&](const auto& text) { return Estimator::load(text, game); });
  options.depth = arguments.parsed("--depth", io::parse_depth);
  options.seed = given_seed(arguments).value_or(options.seed);
  options.habits = arguments.has("--habits");
  options.games =
      static_cast<int>(arguments.whole("--games", 2, 1'000'000).value_or(options.games));
  if (io::holds_data(checkpoint)) {
    options.checkpoint = io::read_text(checkpoint);
    fmt::print(stderr, "Going on from {}. Delete it if the rules have changed.\n",
               checkpoint.string());
  }
  options.on_checkpoint = [&](const std::string& text) {
    io::write_atomically(checkpoint, text);
    watch.set_stage(counted(std::ranges::count(text, '\n'), "comparison") + " of about 50");
  };
  const std::vector<Level> levels = calibrate(game, options);
  watch.clear();
  print_levels(game, levels, arguments.has("--json"));
  save_levels(game, levels, folder);
  std::filesystem::remove(checkpoint);
  if (!arguments.has("--json"))
    fmt::print("Saved as {} to level6.yaml\n", (folder / "level1.yaml").string());
}

}  // namespace

Command calibrate_command() {
  return {
      "calibrate",
      "Find six evenly spaced levels by play, and write them as presets",
      game_options() +
          Options{
              {"--out", "FOLDER",
               "Where level1.yaml to level6.yaml go; other games in them are kept", false, true},
              {"--depth", "N", "The top level's horizon (default: the furthest that is quick)"},
              {"--habits", "", "Give every level habits, not only those from the third up"},
              {"--games", "N", "Games for each comparison (default 200)"},
              {"--seed", "N", "Another seed gives other games (default 1)"}} +
          estimate_option("learned") + threads_option() + json_option(),
      {"calibrate pig --set goal=60 --out levels",
       "calibrate backgammon --set points=16 --set checkers=8 --estimate sixteen.model --out "
       "levels"},
      run_calibrate};
}

}  // namespace satisfice::cli
