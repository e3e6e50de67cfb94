#include "satisfice/learn.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/subjects.hpp"
#include "cli/watch.hpp"
#include "io/numbers.hpp"
#include "io/system.hpp"

namespace satisfice::cli {
namespace {

std::string rival_words(Estimator rival) {
  return rival.is_learned() ? "the shipped model" : "the rule of thumb";
}

void print_point(const LearningPoint& point) {
  constexpr double kBarWidth = 40;
  fmt::print("{:>12}  {:>7.0f}  {:>6}  {}\n", count_text(point.games), point.seconds,
             percent_text(point.score.estimate),
             std::string(std::lround(kBarWidth * point.score.estimate), '#'));
  std::fflush(stdout);
}

void print_learned(const Learned& learned, const std::string& file) {
  const LearningPoint& result = learned.result;
  fmt::print(
      "\nSaved {} after {} games{}; --seed {} --games {} repeats it.\n", file,
      count_text(result.games),
      learned.resumed_at > 0 ? fmt::format(" (resumed at {})", count_text(learned.resumed_at)) : "",
      learned.seed, result.games);
  if (result.trial_games == 0) return;
  fmt::print("Against {} at depth {} it scores {} ({}) in {} games, and {:+.3f} a game.\n",
             rival_words(learned.rival), io::depth_text(result.depth),
             percent_text(result.score.estimate), interval_text(result.score),
             count_text(result.trial_games), result.mean_payoff);
}

void learn_from_moves(const Arguments& arguments, const Game& game, const std::string& file) {
  arguments.refuse({"--minutes", "--games", "--seed"}, "is for self-play, not --from");
  std::vector<std::string> paths = arguments.all("--from");
  std::ranges::copy(arguments.all("FILE"), std::back_inserter(paths));
  const std::vector<Subject> subjects = read_subjects(arguments, paths, game);
  Watch watch("learning");
  const LearnedPrior learned = learn_prior(
      game, subjects, file,
      {read_threads(arguments, io::granted_cores()), arguments.has("--force"), watch.progress()});
  watch.clear();
  if (arguments.has("--json")) return print_json(json_of(learned));
  fmt::print("Saved {}, from {} moves by {}.\n", file, count_text(learned.moves),
             counted(learned.people, "player"));
  fmt::print(
      "It predicts {} left out at {:.3f} a move, where chance gives {:.3f}: a gain of {:.3f}, with "
      "a standard error of {:.3f}.\n",
      learned.people_left_out ? "players who were" : "moves that were", learned.held_out,
      learned.random, learned.gain.mean, learned.gain.standard_error);
  if (!learned.people_left_out)
    fmt::print("With fewer than three players, that says nothing of other people.\n");
}

void run_learn(const Arguments& arguments) {
  const Game game = read_game(arguments);
  const std::string file = arguments.text("--out");
  if (file.empty()) throw InputError("--out: the path is empty");
  claim_output(arguments, "--out");
  if (arguments.has("--from")) return learn_from_moves(arguments, game, file);
  if (arguments.has("FILE")) throw InputError("'" + arguments.text("FILE") + "' needs --from");
  arguments.refuse({"--seat", "--player", "--columns", "--cells-from"}, "needs --from");
  LearnOptions options{.minutes = arguments.parsed("--minutes", io::parse_number),
                       .games = arguments.whole("--games", 1, 1'000'000'000'000),
                       .threads = read_threads(arguments, io::granted_cores()),
                       .afresh = arguments.has("--force")};
  if (!options.minutes && !options.games) options.minutes = 1;
  options.seed = given_seed(arguments);
  Watch watch({}, "games");
  options.progress = watch.progress();
  if (!arguments.has("--json") && game.players() == 2) {
    options.on_point = [&, headed = false](const LearningPoint& point) mutable {
      watch.clear();
      if (!std::exchange(headed, true)) {
        fmt::print("{:>12}  seconds  score against {}, at depth 1\n", "games",
                   rival_words(Estimator::learned(game)));
      }
      print_point(point);
    };
  }
  const Learned learned = learn(game, file, options);
  watch.clear();
  arguments.has("--json") ? print_json(json_of(learned)) : print_learned(learned, file);
}

}  // namespace

Command learn_command() {
  return {"learn",
          "Learn an estimate by self-play, or a prior from people's moves",
          game_options() +
              Options{{"FILE", "", "More files for --from", true},
                      {"--from", "FILE...",
                       "Learn a prior from these records, .mat matches, tables or folders", true},
                      {"--out", "FILE",
                       "The model to write; run again to go on from its checkpoint", false, true},
                      {"--minutes", "M", "Stop after this long (default 1, without --games)"},
                      {"--games", "N",
                       "Stop at this many games in all; with the seed, it repeats a run"},
                      {"--seed", "N", "Another seed gives another model (default 1)"},
                      {"--force", "", "Start afresh, and replace FILE and its checkpoint"}} +
              subject_options() + threads_option() + json_option(),
          {"learn configs/games/four-in-a-row.yaml --from moves.csv --out people.model",
           "learn backgammon --set points=16 --set checkers=8 --out sixteen.model --minutes 1",
           "learn configs/games/five-by-five.yaml --out five.model --games 100000 --seed 2"},
          run_learn};
}

}  // namespace satisfice::cli
