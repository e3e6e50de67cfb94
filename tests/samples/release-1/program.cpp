// Uses the public headers of the first release, as a program of that time might have.
#include <cmath>
#include <filesystem>
#include <iostream>
#include <random>
#include <satisfice/match.hpp>
#include <satisfice/rules.hpp>
#include <type_traits>

namespace {

/// Take one or two. Whoever takes the last wins.
struct Countdown {
  struct State {
    int left;
    int player;
  };
  using Move = int;

  int features = 0;  // A later release's hook has this name.

  static State start() { return {7, 0}; }
  static int turn(const State& s) { return s.left == 0 ? satisfice::kOver : s.player; }
  static void moves(const State& s, std::vector<Move>& list) {
    for (int take = 1; take <= 2 && take <= s.left; ++take) list.push_back(take);
  }
  static State after(const State& s, Move take) { return {s.left - take, 1 - s.player}; }
  static double payoff(const State& s, int player) { return player == s.player ? -1 : 1; }
  static std::string name(const State& /*state*/, Move take) { return std::to_string(take); }
  static double prior(const State& /*state*/, Move take) { return take; }
  static satisfice::Range range(const State& /*state*/, int /*player*/) { return {-1, 1}; }
  static satisfice::GameFacts facts() { return {{"one", "two"}, 8, 12, false, ""}; }
};

void expect(bool holds, const char* what) {
  if (!holds) throw std::runtime_error(what);
}

}  // namespace

int main() try {
  using namespace satisfice;
  constexpr Mind kSharp{kInfinity, -kInfinity, 0, kFullDepth, 0.01};
  static_assert(std::is_trivially_copyable_v<Mind> && kSharp != Mind{});
  register_game({"countdown",
                 "Countdown",
                 "",
                 {{"unused", "1", "", 1, 2, {}, true}},
                 [](const Settings& /*settings*/) { return make_game<Countdown>({}, "countdown"); },
                 {}});
  const Game game = load_game("countdown");
  Progress progress;
  Search search(game, kSharp, {Method::Pruned, 2, 1 << 20, &progress});
  expect(search.decide(game.start(), 1).move == "1", "the winning move");
  expect(search.sample(game.start(), 5, 1).moves.at(0).count == 5, "a sample");

  const Game connect4 = load_game("connect4");
  const double value =
      Search(connect4, {.alpha = 7, .beta = -7, .depth = 4}).solve(connect4.position("4453")).value;
  expect(std::abs(value - (0.2144760785313926)) < 1e-12, "a value at the horizon");

  const Agent agent{"sharp", "", kSharp, Method::Auto, false, false, 0};
  Match match(game, {{"sharp", agent}, {"level", load_agent("level3", game)}}, 1);
  Player first(game, agent);
  Player second(game, presets(game).at(0));
  while (!match.position().over())
    match.play((match.position().turn() == 0 ? first : second).choose(match));
  expect(match.position().payoffs()[0] == 1, "the result");

  const auto file = std::filesystem::temp_directory_path() /
                    ("countdown-" + std::to_string(std::random_device()()));
  save_record(match.record(), file);
  const Record record = load_record(file);
  std::filesystem::remove(file);
  expect(Match(record).record() == match.record(), "the record");
} catch (const std::exception& error) {
  std::cerr << "This no longer holds: " << error.what() << '\n';
  return 1;
}
