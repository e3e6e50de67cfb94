#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "cli/benchmarks.hpp"
#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/watch.hpp"
#include "game/any_rules.hpp"
#include "game/any_walk.hpp"
#include "io/stopwatch.hpp"
#include "io/words.hpp"
#include "match/play_out.hpp"
#include "model/model.hpp"
#include "satisfice/match.hpp"
#include "search/tree_queries.hpp"

namespace satisfice::cli {
namespace {

struct Measurement {
  std::string way;
  std::uint64_t nodes = 0;
  double seconds = 0;
  bool repeatable = true;  // On several threads, pruning visits what the timing makes it.
  // Of the first player in a duel.
  std::optional<double> score{};
  double slowest_move = 0;
};

template <class Work>
Measurement timed(std::string way, const Work& work) {
  const io::Stopwatch watch;
  const std::uint64_t nodes = work();
  return {std::move(way), nodes, watch.seconds()};
}

/// Features and network, for the positions of random games, with each set of vector instructions.
std::vector<Measurement> measure_evaluations(const Game& game, std::uint64_t repeats) {
  constexpr std::size_t kPositions = 4096;
  const internal::Model* model = internal::Models::find(Estimator::learned(game), game);
  if (model == nullptr) throw InputError("no model ships for " + game.spec().name);
  const auto walk = internal::walk_from(game.start());
  walk->bookmark();
  Random random(0);
  for (std::size_t marked = 1; marked < kPositions;) {
    walk->enter(random.below(walk->list_moves()));
    if (walk->turn() == kOver) walk->go_to(0);
    if (!walk->is_stop()) continue;
    walk->bookmark();
    ++marked;
  }
  std::vector<Measurement> measurements;
  for (const std::string& instructions : internal::network::instruction_sets()) {
    internal::network::use_instruction_set(instructions);
    measurements.push_back(timed(instructions, [&] {
      for (std::uint64_t i = 0; i < repeats; ++i) {
        Features features;
        walk->go_to(i % kPositions);
        walk->features(features);
        std::ignore = model->evaluate(features);
      }
      return repeats;
    }));
    measurements.back().repeatable = false;  // Processors differ in how many there are.
  }
  internal::network::use_instruction_set("");
  return measurements;
}

/// They take turns to begin.
Measurement measure_duel(const Game& game, const Benchmark& benchmark, Progress* progress) {
  double points = 0;
  double slowest_move = 0;
  Measurement measurement = timed("games", [&] {
    std::uint64_t nodes = 0;
    for (std::uint64_t seed = 0; seed < benchmark.repeats; ++seed) {
      const int own_seat = static_cast<int>(seed % 2);
      Match match(game, {{"first"}, {"second"}}, seed);
      Player first(game, load_agent(benchmark.players[own_seat], game), {.progress = progress});
      Player second(game, load_agent(benchmark.players[1 - own_seat], game),
                    {.progress = progress});
      io::Stopwatch move;
      internal::play_out(match, {&first, &second}, SIZE_MAX, progress, [&](const Step& step) {
        nodes += step.effort.value_or(Effort{}).nodes;
        if (step.player == own_seat) slowest_move = std::max(slowest_move, move.seconds());
        move = {};
      });
      points += !match.winner() ? 0.5 : match.winner() == own_seat ? 1 : 0;
    }
    return nodes;
  });
  measurement.repeatable = false;
  measurement.slowest_move = slowest_move;
  measurement.score = points / static_cast<double>(benchmark.repeats);
  return measurement;
}

std::vector<Measurement> measure(const Benchmark& benchmark, Progress* progress) {
  using internal::Access;
  const Game game = restore_game(benchmark.game);
  if (!benchmark.players.empty()) return {measure_duel(game, benchmark, progress)};
  if (benchmark.with_model && benchmark.ways.empty())
    return measure_evaluations(game, benchmark.repeats);
  Mind mind = benchmark.mind;
  if (benchmark.with_model) mind.estimate = Estimator::learned(game);
  const Position root = internal::after_line(game.start(), benchmark.moves);
  if (benchmark.ways.empty()) {
    return {timed("random", [&] {
      return Access::rules(game).playouts(Access::state(root), benchmark.repeats, Random(0));
    })};
  }
  std::vector<Measurement> measurements;
  for (SearchOptions options : benchmark.ways) {
    options.progress = progress;
    std::string way(method_name(options.method));
    if (options.threads > 1) way += fmt::format(" x{}", options.threads);
    measurements.push_back(timed(way, [&] {
      std::uint64_t nodes = 0;
      for (std::uint64_t seed = 0; seed < benchmark.repeats; ++seed) {
        Search search(game, mind, options);
        nodes += benchmark.value_only ? search.value(root).nodes
                                      : search.decide(root, seed).effort.nodes;
      }
      return nodes;
    }));
    measurements.back().repeatable = options.threads == 1;
  }
  return measurements;
}

std::vector<Benchmark> chosen_benchmarks(const Arguments& arguments) {
  const std::string suite = arguments.text("SUITE", "core");
  std::vector<std::string> suites{"all"};
  std::vector<Benchmark> chosen;
  for (const Benchmark& benchmark : benchmarks()) {
    if (benchmark.suite != suites.back()) suites.push_back(benchmark.suite);
    if ((suite == "all" || suite == benchmark.suite) &&
        benchmark.name.find(arguments.text("--only")) != std::string::npos) {
      chosen.push_back(benchmark);
    }
  }
  if (std::ranges::count(suites, suite) == 0) throw InputError(io::unknown("suite", suite, suites));
  if (chosen.empty()) throw InputError("--only: no benchmark of this suite has that in its name");
  return chosen;
}

void run_bench(const Arguments& arguments) {
  Watch watch;
  std::uint64_t signature = 0;
  Json results = Json::array();
  TextRows rows{{"work", "way", "nodes each", "ms each", "a second", "M nodes/s", "time / best"}};
  for (const Benchmark& benchmark : chosen_benchmarks(arguments)) {
    const std::vector<Measurement> measurements = measure(benchmark, watch.progress());
    const double best = std::ranges::min(measurements, {}, &Measurement::seconds).seconds;
    const auto repeats = static_cast<double>(benchmark.repeats);
    for (const auto& [way, nodes, seconds, repeatable, score, slowest_move] : measurements) {
      if (repeatable) signature += nodes;
      results.push_back({{"name", benchmark.name},
                         {"way", way},
                         {"repeats", benchmark.repeats},
                         {"nodes", nodes},
                         {"seconds", seconds}});
      if (score) results.back().update({{"score", *score}, {"slowest_move", slowest_move}});
      const double rate = repeats / seconds;
      rows.push_back({way == measurements[0].way ? benchmark.name : "",
                      score ? fmt::format("scores {:.0f}%, slowest move {:.1f} ms", 100 * *score,
                                          1000 * slowest_move)
                            : way,
                      count_text(std::llround(static_cast<double>(nodes) / repeats)),
                      fmt::format("{:.3g}", 1000 / rate),
                      rate < 100 ? fmt::format("{:.2f}", rate) : count_text(std::llround(rate)),
                      fmt::format("{:.1f}", static_cast<double>(nodes) / seconds / 1e6),
                      measurements.size() > 1 ? fmt::format("{:.2f}", seconds / best) : ""});
    }
  }
  watch.clear();
  if (arguments.has("--json")) return print_json({{"nodes", signature}, {"results", results}});
  print_table(rows, 2);
  fmt::print("\nNodes: {} (this changes only when behaviour does)\n", signature);
}

}  // namespace

Command bench_command() {
  return {"bench",
          "Measure speed, and print a node count that changes only when behaviour does",
          Options{{"SUITE", "", "core (the default), methods, reach, threads, models or all"},
                  {"--only", "TEXT", "Only the benchmarks with this in their name"}} +
              json_option(),
          {"bench", "bench methods --only tictactoe"},
          run_bench};
}

}  // namespace satisfice::cli
