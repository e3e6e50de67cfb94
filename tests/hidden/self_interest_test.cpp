// Agents, judges and fits that take everyone to seek their own payoff.
#include "io/text.hpp"
#include "satisfice/equilibrium.hpp"
#include "satisfice/review.hpp"
#include "satisfice/rules.hpp"
#include "support/files.hpp"
#include "support/matrix_games.hpp"
#include "support/statistics.hpp"
#include "support/tree_text.hpp"
#include "support/warnings.hpp"

namespace satisfice::test {
namespace {

Mind among_selfish(double alpha, double beta) {
  return {.alpha = alpha, .beta = beta, .self_interested = true};
}

/// Two levels of choices with a roll between them, and payoffs that have nothing in common.
Game random_general_sum_tree(Random& random) {
  const auto moves = [&](const auto& next) {
    return fmt::format("moves: [{{name: a, prior: 0.3, {}}}, {{name: b, prior: 0.7, {}}}]", next(),
                       next());
  };
  const auto leaf = [&] {
    return fmt::format("reward: [0.25, -1], payoff: [{}, {}]", random.uniform(), random.uniform());
  };
  const auto reply = [&] { return "turn: other, " + moves(leaf); };
  const auto roll = [&] { return "reward: [0.5, 2], turn: chance, " + moves(reply); };
  return tree_game("{turn: agent, " + moves(roll) + "}");
}

std::string moves_played(const Game& game, const std::string& preset) {
  Match match(game, std::vector(2, Seat{preset, load_agent(preset, game)}), 7);
  Player player(game, load_agent(preset, game));
  std::string moves;
  while (!match.finished()) {
    match.play(player.choose(match));
    moves += match.record().steps.back().move + ';';
  }
  return moves;
}

double loss_after(const Game& game, const std::vector<std::string>& line, const std::string& move,
                  const ReviewOptions& options = {}) {
  Position position = game.start();
  for (const std::string& earlier : line) position = position.after(earlier);
  return Reviewer(game, options).judge(position, move).loss;
}

TEST_CASE("a self-interested agent plays its part of the logit equilibrium") {
  Random random(25);
  std::vector games{load_game("games/trees/stag-hunt.yaml"),
                    load_game("games/trees/signalling.yaml"), load_game("kuhn")};
  for (int i = 0; i < 5; ++i) games.push_back(random_general_sum_tree(random));
  for (const Game& game : games) {
    for (const int player : {0, 1}) {
      const Equilibrium expected =
          equilibrium(game, {player == 0 ? 3 : 0.7, player == 0 ? 0.7 : 3});
      const Plan found = plan(game, among_selfish(3, -0.7), player);
      CHECK(found.value == Approx(expected.payoffs[player]).margin(1e-9));
      REQUIRE(found.sets.size() == expected.sets.size());
      for (std::size_t set = 0; set < found.sets.size(); ++set) {
        const MoveValue& move = expected.sets[set].moves[0];
        CHECK(found.sets[set].moves[0].probability == Approx(move.probability).margin(1e-9));
        CHECK(found.sets[set].moves[0].value == Approx(move.value).margin(1e-9));
      }
    }
  }
}

TEST_CASE("its draws follow its policy, and every value is its own") {
  Random random(26);
  ChiSquare fit;
  for (const double alpha : {0.0, 2.0, -3.0, 9.0, kInfinity}) {
    const Game game = random_general_sum_tree(random);
    Search search(game, among_selfish(alpha, 2));
    fit.add(search.solve(game.start()), search.sample(game.start(), 4000, 1));
    const Analysis reply = search.solve(game.start(), {"a", "b"});
    CHECK(reply.player == 0);
    CHECK(reply.temperature == 2);
    CHECK(reply.value == Approx(reply.expected));
  }
  CHECK(fit.sigmas() < 4);

  const Game tied = tree_game(
      "{turn: agent, moves: [{name: a, payoff: [0.3, 1]}, {name: b, payoff: [0, 0]}, "
      "{name: c, reward: [0.1, 0], payoff: [0.2, 5]}]}");
  Search search(tied, among_selfish(kInfinity, 1));
  CHECK(search.solve(tied.start()).moves[2].probability == 0.5);
  CHECK(search.sample(tied.start(), 100, 1).moves.size() == 2);
}

TEST_CASE("the levels and perfect are self-interested only where the sum is not constant") {
  const Game entry = load_game("games/trees/entry.yaml");
  CHECK(moves_played(entry, "perfect") == "enter;share;");
  CHECK(moves_played(entry, "level6") == "enter;share;");
  CHECK(moves_played(entry, "alpha=inf") == "stay out;");
  CHECK(moves_played(entry, "perfect,self_interested=false") == "stay out;");
  for (const char* game : {"tictactoe", "kuhn", "ellsberg", "games/trees/rock-paper-scissors.yaml"})
    CHECK_FALSE(load_agent("level3", load_game(game)).mind.self_interested);
}

/// Each adds 1 to 3 to a pile of their own, thirty times in all.
struct TwoPiles {
  struct State {
    int moves = 0;
    int first = 0;
    int second = 0;
    bool operator==(const State&) const = default;
  };
  using Move = int;
  static State start() { return {}; }
  static int turn(const State& state) { return state.moves == 30 ? kOver : state.moves % 2; }
  static void moves(const State& /*state*/, std::vector<Move>& moves) {
    moves.insert(moves.end(), {1, 2, 3});
  }
  static State after(State state, Move move) {
    (state.moves++ % 2 == 0 ? state.first : state.second) += move;
    return state;
  }
  static double payoff(const State& state, int player) {
    return player == 0 ? state.first : state.second;
  }
  static std::string name(const State& /*state*/, Move move) { return std::to_string(move); }
};

TEST_CASE("a game too large to solve whole keeps its levels, and its judge says what it assumes") {
  const Game game = make_game(TwoPiles{}, "piles");
  CHECK_FALSE(is_constant_sum(game));
  CHECK_FALSE(load_agent("level3", game).mind.self_interested);
  CHECK_THAT(Reviewer(game).assumption(), says("hostile"));
  CHECK_THROWS_WITH(Search(game, among_selfish(1, 1)), says("must be solved whole"));
}

TEST_CASE("with nothing hidden the judge goes by backward induction") {
  const Game entry = load_game("games/trees/entry.yaml");
  CHECK(loss_after(entry, {}, "enter") == 0);
  CHECK(loss_after(entry, {"enter"}, "share") == 0);
  CHECK(loss_after(entry, {"enter"}, "fight") == 2);
  Reviewer reviewer(entry);
  const Judgement timid = reviewer.judge(entry.start(), "stay out");
  CHECK((timid.loss == 1 && timid.best == "enter"));
  CHECK(reviewer.values(entry.start()) == std::vector<double>{1, 1});
  CHECK(reviewer.outlook(entry.start()).line == std::vector<std::string>{"enter", "share"});
  CHECK_THAT(reviewer.assumption(), says("backward induction"));
  CHECK(Reviewer(load_game("tictactoe")).assumption().empty());
  CHECK(loss_after(entry, {}, "enter", {.depth = 2}) == 1);
}

TEST_CASE("an indifferent player may break a tie either way") {
  const auto offer = [](int amount) {
    return fmt::format(
        "{{name: {0}, turn: other, moves: [{{name: yes, payoff: [{1}, {0}]}}, "
        "{{name: no, payoff: [0, 0]}}]}}",
        amount, 10 - amount);
  };
  const Game ultimatum =
      tree_game(fmt::format("{{turn: agent, moves: [{}, {}, {}]}}", offer(0), offer(1), offer(5)));
  CHECK(loss_after(ultimatum, {}, "0") == 0);
  CHECK(loss_after(ultimatum, {}, "1") == 0);
  CHECK(loss_after(ultimatum, {}, "5") == 4);
}

TEST_CASE("with hidden moves a loss is the least against any equilibrium") {
  const Game hunt = load_game("games/trees/stag-hunt.yaml");
  for (const char* first : {"stag", "hare"}) {
    CHECK(loss_after(hunt, {}, first) == 0);
    for (const char* second : {"stag", "hare"}) CHECK(loss_after(hunt, {first}, second) == 0);
  }
  CHECK_THAT(Reviewer(hunt).assumption(), says("any equilibrium"));

  const Matrix rows{{4, -6}, {-6, 2}, {-3, -3}};
  const Game game = bimatrix_game(
      3, 2,
      [&](int row, int column) { return std::pair(rows[row][column], row == column ? 1.0 : 0.0); },
      0);
  // The third row does least badly against the mixed equilibrium, where the others pay -14/9.
  CHECK(loss_after(game, {}, "2") == Approx(3 - 14.0 / 9));

  const Game wide =
      bimatrix_game(17, 17, [](int row, int column) { return std::pair(row, 2 * column); });
  CHECK_THAT(Reviewer(wide).assumption(), says("only the logit one"));
  CHECK(loss_after(wide, {}, "14") == Approx(3));
}

TEST_CASE("a record of a self-interested agent is of version 3, and reads back") {
  const Scratch scratch;
  const Game entry = load_game("games/trees/entry.yaml");
  const Agent agent = load_agent("perfect", entry);
  Match match(entry, std::vector(2, Seat{"perfect", agent}), 1);
  match.play(Player(entry, agent).choose(match));
  save_record(match.record(), scratch.path("entry.yaml"));
  CHECK(load_record(scratch.path("entry.yaml")) == match.record());
  CHECK_THAT(io::read_text(scratch.path("entry.yaml")), says("version: 3"));
  CHECK(review({scratch.path("entry.yaml")}).at(0).name == "perfect (entrant)");
  CHECK(recorded_model(observations(match, 0, Chooser::Sampler)).self_interested);
}

TEST_CASE("a fit warns that it assumes hostility, and can assume self-interest") {
  const Game entry = load_game("games/trees/entry.yaml");
  std::vector<Observation> observed;
  const Sample drawn = Search(entry, among_selfish(1.5, 1.5)).sample(entry.start(), 2000, 3);
  const Position start = entry.start();
  for (const auto& [move, count] : drawn.moves)
    observed.insert(observed.end(), count, {start, move});

  const Warnings warnings;
  const Estimate alpha = fit(observed, {.self_interested = true}).alpha;
  CHECK((alpha.low < 1.5 && 1.5 < alpha.high && alpha.high < 2));
  fit(observed, {.beta = 1});
  CHECK(warnings.text.empty());
  fit(observed, {});
  CHECK_THAT(warnings.text, says("not zero-sum"));
}

}  // namespace
}  // namespace satisfice::test
