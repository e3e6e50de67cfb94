// The solver against answers computed apart from it.
#include "support/reference.hpp"

#include <array>
#include <map>

namespace satisfice::test {
namespace {

void check_against(const nlohmann::json& row, const Position& position, const Mind& mind) {
  CAPTURE(row.dump());
  const Analysis analysis = Search(position.game(), mind).solve(position);
  const auto near = [](double value) { return Approx(value).margin(1e-9).epsilon(0); };
  CHECK(analysis.value == near(row["value"]));
  REQUIRE(analysis.moves.size() == row["policy"].size());
  for (const MoveValue& move : analysis.moves) {
    CHECK(move.probability == near(row["policy"].at(move.move)));
  }
  Search pruned(position.game(), mind, {.method = Method::Pruned});
  CHECK(pruned.value(position).value == near(row["value"]));
}

using Outcomes = std::array<double, 3>;

Outcomes outcomes(const Position& position, std::array<Search, 2>& agents,
                  std::map<std::string, Outcomes>& known) {
  Outcomes sum{};
  if (position.over()) {
    sum[1 - static_cast<int>(position.payoffs()[0])] = 1;
    return sum;
  }
  if (known.contains(position.text())) return known[position.text()];
  for (const MoveValue& move : agents[position.turn()].solve(position).moves) {
    if (move.probability == 0) continue;
    const Outcomes onward = outcomes(position.after(move.move), agents, known);
    for (int i = 0; i < 3; ++i) sum[i] += move.probability * onward[i];
  }
  return known[position.text()] = sum;
}

}  // namespace

TEST_CASE("tic-tac-toe values and policies match the reference") {
  for (const auto& row : reference("tictactoe.json")) {
    Position position = load_game("tictactoe").start();
    for (const auto& move : row["moves"]) position = position.after(move.get<std::string>());
    check_against(row, position, {temperature(row["alpha"]), temperature(row["beta"])});
  }
}

TEST_CASE("whole games of tic-tac-toe end as the reference says") {
  const Game game = load_game("tictactoe");
  for (const auto& row : reference("tictactoe_outcomes.json")) {
    const auto agent = [&](const char* seat) {
      return Search(game, {temperature(row[seat][0]), temperature(row[seat][1])});
    };
    std::array<Search, 2> agents{agent("x"), agent("o")};
    std::map<std::string, Outcomes> known;
    const Outcomes found = outcomes(game.start(), agents, known);
    for (int i = 0; i < 3; ++i) {
      CHECK(found[i] == Approx(row["x_wins_draw_o_wins"][i].get<double>()).margin(1e-9).epsilon(0));
    }
  }
}

TEST_CASE("Ellsberg values and policies match the reference in either colour") {
  const Game game =
      load_game("ellsberg", {{"rounds", "1"}, {"colour", GENERATE("black", "white")}});
  for (const auto& row : reference("ellsberg.json")) {
    check_against(row, game.start(),
                  {temperature(row["alpha"]), temperature(row["beta"]), temperature(row["gamma"])});
  }
}

TEST_CASE("trees with their own temperatures match the reference") {
  for (const auto& row : reference("trees.json")) {
    const Game game = load_game(source_file("tests/reference/" + row["file"].get<std::string>()));
    check_against(row, game.start(), {});
  }
}

TEST_CASE("straws' utility and proposals match the reference") {
  constexpr int kDraws = 10'000;
  const Game game = load_game("straws", {{"count", GENERATE("1000000", "10^12")}});
  for (const auto& row : reference("straws.json")) {
    const Sample sample =
        Search(game, {row["alpha"]}, {.method = Method::Coin}).sample(game.start(), kDraws, 1);
    double utility = 0;
    for (const auto& [move, count] : sample.moves) {
      utility += game.start().after(move).payoffs()[0] * static_cast<double>(count) / kDraws;
    }
    // Four standard errors: the utility's deviation is under 0.32, the proposals' under their mean.
    CHECK(utility == Approx(row["mean_utility"].get<double>()).margin(0.013));
    CHECK(static_cast<double>(sample.effort.proposals) / kDraws ==
          Approx(row["mean_proposals"].get<double>()).epsilon(0.04));
  }
}

TEST_CASE("the solver gives straws' mean utility exactly") {
  const Game game = load_game("straws");
  const auto row = reference("straws.json")[1];
  CHECK(Search(game, {row["alpha"]}).solve(game.start()).expected ==
        Approx(row["mean_utility"].get<double>()).margin(1e-9).epsilon(0));
}

}  // namespace satisfice::test
