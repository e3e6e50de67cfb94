// Nim: take any number of counters from one heap. Whoever takes the last counter wins.
#include "nim.hpp"

#include <array>
#include <satisfice/rules.hpp>

namespace {

struct Nim {
  struct State {
    std::array<int, 3> heaps;
    int player;
  };
  struct Move {
    int heap;
    int count;
  };

  int largest;

  // Agents look to the end of the game unless this names a depth, as a large game must.
  satisfice::GameFacts facts() const {
    if (largest <= 10) return {};
    return {.usual_depth = 4, .deepest_depth = 6};
  }

  State start() const { return {{largest - 2, largest - 1, largest}, 0}; }

  int turn(const State& state) const {
    return state.heaps == std::array{0, 0, 0} ? satisfice::kOver : state.player;
  }

  void moves(const State& state, std::vector<Move>& list) const {
    for (int heap = 0; heap < 3; ++heap) {
      for (int count = 1; count <= state.heaps[heap]; ++count) list.push_back({heap, count});
    }
  }

  State after(State state, const Move& move) const {
    state.heaps[move.heap] -= move.count;
    state.player = 1 - state.player;
    return state;
  }

  double payoff(const State& state, int player) const { return player == state.player ? -1 : 1; }

  std::string name(const State& /*state*/, const Move& move) const {
    return "abc"[move.heap] + std::to_string(move.count);
  }

  void features(const State& state, satisfice::Features& list) const {
    for (const int heap : state.heaps) list.one_of(largest + 1, heap);
  }

  std::string picture(const State& state) const {
    return "a " + std::string(state.heaps[0], 'o') + "\nb " + std::string(state.heaps[1], 'o') +
           "\nc " + std::string(state.heaps[2], 'o') + "\n";
  }
};

}  // namespace

void register_nim() {
  satisfice::register_game({
      .name = "nim",
      .title = "Nim",
      .how_to_play = "Take any number from one heap. Whoever takes the last counter wins.",
      .parameters = {{"largest", "5", "counters in the largest heap", 3, 20}},
      .make =
          [](const satisfice::Settings& settings) {
            return satisfice::make_game(Nim{std::stoi(settings.at("largest"))});
          },
  });
}
