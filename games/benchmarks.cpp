#include "cli/benchmarks.hpp"

#include <fmt/format.h>

#include "io/numbers.hpp"

namespace satisfice::cli {

std::vector<Benchmark> benchmarks() {
  const SearchOptions automatic{Method::Auto};
  const SearchOptions coin{Method::Coin};
  const SearchOptions exact{Method::Exact};
  const SearchOptions pruned{Method::Pruned};
  const auto duel = [](const char* suite, const char* game, double alpha, int depth,
                       std::uint64_t repeats, std::vector<SearchOptions> ways) {
    return Benchmark{suite,
                     fmt::format("{}, depth {}, alpha {}", game, io::depth_text(depth), alpha),
                     {game},
                     repeats,
                     {alpha, -alpha, 0, depth},
                     std::move(ways)};
  };
  const auto on_two_threads = [](Method method) {
    return std::vector<SearchOptions>{{method, 1}, {method, 2}};
  };
  const auto level6_dice = [&](const char* roll) {
    return Benchmark{
        .suite = "reach",
        .name = fmt::format("backgammon after {}, level6 at depth 3", roll),
        .game = {"backgammon"},
        .mind = {.alpha = 920, .beta = -920, .depth = 3, .haste = 0.02, .habits = true},
        .ways = {exact, automatic},
        .moves = {roll},
        .with_model = true};
  };
  return {
      {"core", "tictactoe playouts", {"tictactoe"}, 3'000'000},
      {"core", "connect4 playouts", {"connect4"}, 1'500'000},
      {"core", "backgammon playouts", {"backgammon"}, 10'000},
      {"core",
       "backgammon expectiminimax after 31, depth 3",
       {"backgammon", {{"estimate", "none"}}},
       3,
       {kInfinity, -kInfinity, 0, 3},
       {exact},
       {"31"}},
      duel("core", "connect4", 30, 9, 1, {exact, pruned}),
      duel("core", "connect4", kInfinity, 12, 2, {pruned}),
      duel("core", "connect4", 0.25, kFullDepth, 1000, {coin}),
      duel("core", "pig", 10, 20, 1, {exact}),

      duel("methods", "tictactoe", 0.5, kFullDepth, 1000, {coin, exact, pruned, automatic}),
      duel("methods", "tictactoe", 1, kFullDepth, 1000, {coin, exact, pruned, automatic}),
      duel("methods", "tictactoe", 2, kFullDepth, 300, {exact, pruned, automatic}),
      duel("methods", "connect4", 1, 10, 200, {coin, automatic}),
      duel("methods", "connect4", 10, 10, 10, {exact, pruned, automatic}),
      duel("methods", "connect4", 30, 10, 20, {exact, pruned, automatic}),
      duel("methods", "connect4", 100, 10, 20, {pruned, automatic}),
      duel("methods", "connect4", 1000, 10, 20, {pruned, automatic}),
      duel("methods", "connect4", 0.25, kFullDepth, 3000, {coin, automatic}),

      {.suite = "reach",
       .name = "connect4, level6 against UCT at 10 ms",
       .game = {"connect4"},
       .repeats = 40,
       .players = {"level6,time=0.01", "uct,time=0.01"}},
      {.suite = "reach",
       .name = "connect4 solved, 14 discs in",
       .game = {"connect4"},
       .repeats = 5,
       .mind = {kInfinity, -kInfinity, 0, kFullDepth},
       .ways = {pruned},
       .moves = {"4", "4", "5", "3", "3", "5", "4", "2", "6", "7", "5", "6", "2", "3"},
       .value_only = true},
      duel("reach", "connect4", 3, 11, 2, {exact}),
      duel("reach", "connect4", 10, 11, 2, {exact}),
      level6_dice("31"),
      level6_dice("64"),
      level6_dice("52"),

      duel("threads", "connect4", 5, 11, 2, on_two_threads(Method::Exact)),
      duel("threads", "connect4", 30, 14, 2, on_two_threads(Method::Pruned)),
      duel("threads", "connect4", 1.5, 10, 20, on_two_threads(Method::Coin)),

      {.suite = "models",
       .name = "backgammon evaluations",
       .game = {"backgammon"},
       .repeats = 2'000'000,
       .with_model = true},
      {.suite = "models",
       .name = "connect4 evaluations",
       .game = {"connect4"},
       .repeats = 2'000'000,
       .with_model = true},
  };
}

}  // namespace satisfice::cli
