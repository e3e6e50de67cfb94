// Opens the window on a game that has no view: take one or two sticks, and the last one wins.
#include "gui/window.hpp"
#include "satisfice/rules.hpp"

namespace {

struct Sticks {
  struct State {
    int left = 7;
    int player = 0;
  };
  using Move = int;

  static State start() { return {}; }
  static int turn(const State& s) { return s.left == 0 ? satisfice::kOver : s.player; }
  static void moves(const State& s, std::vector<Move>& list) {
    for (int taken = 1; taken <= std::min(2, s.left); ++taken) list.push_back(taken);
  }
  static State after(const State& s, Move taken) { return {s.left - taken, 1 - s.player}; }
  static double payoff(const State& s, int player) { return s.player == player ? -1 : 1; }
  static std::string name(const State& /*state*/, Move taken) {
    return "take " + std::to_string(taken);
  }
  static std::string picture(const State& s) {
    return std::string(s.left, '|') + "\n" + std::to_string(s.left) + " left";
  }
};

}  // namespace

int main() {
  satisfice::register_game(
      {"sticks",
       "Sticks",
       "Take one or two. The last stick wins.",
       {},
       [](const satisfice::Settings& /*settings*/) { return satisfice::make_game(Sticks{}); }});
  satisfice::gui::open_window({.game = satisfice::load_game("sticks")});
}
