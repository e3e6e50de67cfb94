#include <chrono>
#include <cstdio>
#include <vector>

#include "c/interface/stones.hpp"

namespace satisfice::test {
namespace {

/// Plays games until it has timed enough moves, and prints those times as shares of the budget.
void time_moves(Table& table, const char* title) {
  auto options = blank<satisfice_options>();
  options.seconds = 0.016;
  std::vector<double> shares;
  Handle<satisfice_position> position;
  CHECK_OK(satisfice_position_start(table.game, position.out()));
  for (options.seed = 1; shares.size() < 300; ++options.seed) {
    auto info = blank<satisfice_position_info>();
    CHECK_OK(satisfice_position_describe(position, &info));
    if (info.turn == SATISFICE_OVER) {
      CHECK_OK(satisfice_position_start(table.game, position.out()));
      continue;
    }
    auto move = blank<satisfice_move_info>();
    CHECK_OK(satisfice_position_draw(position, options.seed, &move));
    if (info.turn != SATISFICE_CHANCE) {
      const auto began = std::chrono::steady_clock::now();
      CHECK_OK(satisfice_choose(table.agent, position, &options, table.task.out()));
      const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - began;
      shares.push_back(taken.count() / options.seconds);
      move.name = table.result().move;
    }
    satisfice_position* next = nullptr;
    CHECK_OK(satisfice_position_after(position, move.name, &next));
    *position.out() = next;
  }
  std::ranges::sort(shares);
  std::printf("%-28s median %.2f, 99th in 100 %.2f, slowest %.2f\n", title,
              shares[shares.size() / 2], shares[shares.size() * 99 / 100], shares.back());
}

}  // namespace

TEST_CASE("from C, how much of a 16 ms budget a move takes", "[.][benchmark]") {
  for (const char* name : {"connect4", "backgammon", "pig"}) {
    Table table(name, "alpha=30");
    time_moves(table, name);
  }
  Stones stones;
  stones.stones = 100'000;
  Table table(stones.counted(), "alpha=30");
  time_moves(table, "a game of C functions");
}

}  // namespace satisfice::test
