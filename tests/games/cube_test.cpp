// The doubling cube, the score, and the move filter.
#include "games/backgammon/cube.hpp"

#include <fmt/format.h>

#include <map>

#include "games/backgammon/position_ids.hpp"
#include "satisfice/match.hpp"
#include "satisfice/review.hpp"
#include "support/catch.hpp"
#include "support/statistics.hpp"

namespace satisfice::test {
namespace {

using games::Backgammon;
using games::Cube;

const std::string kOpeningId = "4HPwATDgc/ABMA";

Game with_cube(Settings settings = {}, const std::string& name = "backgammon") {
  settings["cube"] = "true";
  return load_game(name, settings);
}

std::vector<std::string> moves_at(const Position& position) {
  std::vector<std::string> names;
  for (const Choice& choice : position.moves()) names.push_back(choice.move);
  return names;
}

Position after_all(Position position, std::initializer_list<const char*> moves) {
  for (const char* move : moves) position = position.after(move);
  return position;
}

/// Value iteration for money, over the cubeless game's positions. Values are for each unit of the
/// cube, and those for one level of it follow from those for the next.
class MoneyIteration {
 public:
  explicit MoneyIteration(const Game& cubeless) : game_(cubeless) {
    number(game_.start());
    for (std::size_t mapped = 0; mapped < texts_.size();)  // The list grows meanwhile.
      map_turn(game_.position(texts_[mapped++]));
    values_.resize(texts_.size());
    for (int level = Cube::kHighestLevel; level >= 0; --level) {
      doubled_ = level == Cube::kHighestLevel ? decltype(values_)() : values_;
      for (double change = 1; change > 1e-9;) {
        change = 0;
        for (std::size_t i = texts_.size(); i-- > 0;) {
          for (int owner = kMine; owner <= kTheirs; owner += level == 0 ? 1 : 2) {
            const double before = std::exchange(values_[i][owner], rolled(i, owner));
            change = std::max(change, std::abs(before - values_[i][owner]));
          }
        }
      }
    }
  }

  [[nodiscard]] const std::vector<std::string>& texts() const { return texts_; }
  /// No double, and double and take, from a centred cube.
  [[nodiscard]] std::pair<double, double> choices(std::size_t i) const {
    return {values_[i][kCentred], 2 * doubled_[i][kTheirs]};
  }

 private:
  static constexpr int kMine = 0;
  static constexpr int kCentred = 1;
  static constexpr int kTheirs = 2;
  struct Roll {
    double chance;
    double best_win = -kInfinity;
    std::vector<std::size_t> next{};
  };

  std::size_t number(const Position& position) {
    const auto [place, is_new] = numbers_.try_emplace(position.text(), texts_.size());
    if (is_new) texts_.push_back(position.text());
    return place->second;
  }
  void map_turn(const Position& position) {
    std::vector<Roll> rolls;
    for (const Choice& dice : position.moves()) {
      Roll& roll = rolls.emplace_back(Roll{dice.prior});
      const Position thrown = position.after(dice.move);
      for (const Choice& play : thrown.moves()) {
        const Position next = thrown.after(play.move);
        if (next.over()) roll.best_win = std::max(roll.best_win, next.payoffs()[thrown.turn()]);
        if (!next.over()) roll.next.push_back(number(next));
      }
    }
    turns_.push_back(rolls);
  }
  [[nodiscard]] double deciding(std::size_t i, int owner) const {
    if (owner == kTheirs || doubled_.empty()) return values_[i][owner];
    return std::max(values_[i][owner], std::min(2 * doubled_[i][kTheirs], 1.0));
  }
  [[nodiscard]] double rolled(std::size_t i, int owner) const {
    double mean = 0;
    for (const Roll& roll : turns_[i]) {
      double best = roll.best_win;
      for (const std::size_t next : roll.next) best = std::max(best, -deciding(next, 2 - owner));
      mean += roll.chance * best;
    }
    return mean;
  }

  Game game_;
  std::map<std::string, std::size_t> numbers_;
  std::vector<std::string> texts_;
  std::vector<std::vector<Roll>> turns_;
  std::vector<std::array<double, 3>> values_;
  std::vector<std::array<double, 3>> doubled_;
};

TEST_CASE("a double is offered before the roll, and taken or dropped") {
  const Position deciding = after_all(with_cube().start(), {"31", "8/5 6/5"});
  CHECK((deciding.turn() == 1 && moves_at(deciding) == std::vector<std::string>{"roll", "double"}));
  const Position offered = deciding.after("double");
  CHECK((offered.turn() == 0 && moves_at(offered) == std::vector<std::string>{"take", "drop"}));
  CHECK(offered.after("drop").payoffs() == std::vector<double>{-1, 1});
  const Position owned = after_all(offered, {"take", "21", "13/10"});
  CHECK(after_all(owned, {"double", "drop"}).payoffs() == std::vector<double>{2, -2});
  CHECK(after_all(owned, {"roll", "21", "13/10"}).turn() == kChance);  // Only its owner may double.
  CHECK(after_all(load_game("backgammon").start(), {"31", "8/5 6/5"}).turn() == kChance);
}

TEST_CASE("a gammon is multiplied by the cube, and under Jacoby's rule needs one") {
  const auto won = [](const Game& game, std::initializer_list<const char*> cube) {
    return after_all(after_all(game.position("1x2/12x15"), cube), {"21", "1/off 1/off"})
        .payoffs()[0];
  };
  CHECK(won(with_cube(), {"roll"}) == 2);
  CHECK(won(with_cube(), {"double", "take"}) == 4);
  const Game jacoby = load_game("backgammon", {{"jacoby", "true"}});
  CHECK(won(jacoby, {"roll"}) == 1);
  CHECK(won(jacoby, {"double", "take"}) == 4);
  CHECK_THROWS_WITH(with_cube({{"match", "5"}, {"jacoby", "true"}}), says("for money"));
  CHECK_THROWS_WITH(with_cube({{"match", "5"}, {"score", "5-0"}}), says("score"));
  CHECK_THROWS_WITH(with_cube({{"match", "26"}}), says("match"));
}

TEST_CASE("the cube is exact against value iteration on a small board") {
  const Settings small{{"points", "8"}, {"faces", "3"}, {"checkers", "2"}};
  const MoneyIteration expected(load_game("backgammon-lite", small));
  const Game game = with_cube(small, "backgammon-lite");
  Search search(game, {kInfinity, -kInfinity, 0, kFullDepth});
  CHECK(search.value(game.start()).value == Approx(expected.choices(0).first).margin(1e-6));
  std::map<std::string, int> verdicts;
  for (std::size_t i = 0; i < expected.texts().size(); ++i) {
    CAPTURE(expected.texts()[i]);
    const auto [waiting, taken] = expected.choices(i);
    const Analysis found = search.solve(game.position(expected.texts()[i]));
    REQUIRE(found.moves[0].value == Approx(waiting).margin(1e-6));
    REQUIRE(found.moves[1].value == Approx(std::min(taken, 1.0)).margin(1e-6));
    ++verdicts[waiting > 1 ? "too good" : taken > 1 ? "drop" : taken > waiting ? "take" : "wait"];
  }
  CHECK(verdicts.size() == 4);
}

TEST_CASE("the last roll of a match is worth what its table says") {
  // With checkers on the 5 and the 2, 19 rolls of 36 win.
  const Game game = with_cube({{"match", "5"}, {"score", "1-2"}});
  const auto equity = [](int away, int other_away) {
    return games::match_equity(away, other_away);
  };
  const double win = 19.0 / 36;
  const double taken = win * equity(2, 3) + (1 - win) * equity(4, 1);
  const Analysis found = Search(game, {kInfinity, -kInfinity, 0, 4}).solve(game.position("5,2/1"));
  CHECK(found.moves[0].value == Approx(2 * win - 1));
  // The taker could redouble for the match, but never gets to roll and lose.
  const double one_won = equity(3, 3);
  const double one_lost = equity(4, 2);
  CHECK(found.moves[1].value == Approx((2 * taken - one_won - one_lost) / (one_won - one_lost)));
}

TEST_CASE("the match equity table is near the published one") {
  // Kazaross and eXtreme Gammon's rollouts, in per cent.
  const std::map<std::pair<int, int>, double> published{
      {{1, 2}, 67.7}, {{1, 3}, 75.1}, {{1, 4}, 81.4}, {{1, 7}, 90.7}, {{2, 3}, 59.9},
      {{2, 4}, 66.9}, {{2, 5}, 74.4}, {{3, 4}, 57.1}, {{3, 5}, 64.8}, {{5, 7}, 62.7}};
  for (const auto& [away, chances] : published) {
    CAPTURE(away.first, away.second);
    CHECK(100 * games::match_equity(away.first, away.second) == Approx(chances).margin(1.2));
  }
  CHECK(games::match_equity(2, 1, true) == Approx(0.488).margin(0.005));
  for (int away = 1; away <= Cube::kLongestMatch; ++away) {
    for (int other = 1; other < Cube::kLongestMatch; ++other)
      REQUIRE(games::match_equity(away, other) < games::match_equity(away, other + 1));
  }
}

TEST_CASE("Janowski's model has its textbook take points") {
  const auto taken = [](double win, double efficiency) {
    return games::cubeful_payoff({.level = 1, .owner = 0}, 0, {win}, efficiency);
  };
  CHECK(taken(0.25, 0) == Approx(-1));
  CHECK(taken(0.2, 1) == Approx(-1));
}

TEST_CASE("a match has one Crawford game, and ends when somebody has its points") {
  const Game game = load_game("backgammon", {{"match", "3"}});
  std::optional<Match> match = open_game(game, {{"a"}, {"b"}}, 5);
  std::string cubes;
  for (const int winner : {0, 0, 1, 1, 1}) {
    REQUIRE(match);
    match->play(match->position().moves()[0].move);
    cubes += match->position().turn() == kChance ? '-' : 'D';
    match->concede({winner, 1, 1, "resignation"});
    const Record::Series series = *match->record().series;
    match = next_game(*match);
    if (match) CHECK(match->record().series->game == series.game + 1);
  }
  CHECK_FALSE(match);
  CHECK((cubes.starts_with("DD-") && cubes.ends_with('-')));

  const Game past = with_cube({{"match", "3"}, {"score", "2-1"}, {"crawford", "false"}});
  CHECK(after_all(past.start(), {"31", "8/5 6/5"}).turn() == 1);
  CHECK(past.position(kOpeningId).turn() == kChance);  // The leader's cube is dead.
}

TEST_CASE("IDs go in and out with the cube and the score") {
  const Game game = with_cube();
  // As GNU Backgammon reads each XGID.
  const std::map<std::string, std::string> pairs{
      {"XGID=-a----EaC---eE---c-e----AA:1:1:1:52:1:3:0:7:10", "4HPwQSDgc/ABUA:UYnqADAACAAE"},
      {"XGID=-b----E-C---eE---c-e----B-:1:1:1:00:3:1:0:7:10", kOpeningId + ":UQngABAAGAAE"}};
  for (const auto& [xgid, id] : pairs) {
    CHECK(game.position(xgid).text() == id);
    CHECK(games::write_xgid(*game.position(id).state<Backgammon>()) == xgid);
  }
  const Position upper = game.position("XGID=-b----E-C---eE---c-e----B-:1:-1:-1:D:1:3:0:7:10");
  CHECK(moves_at(upper)[0] == "take");
  CHECK(upper.text() == game.position(kOpeningId + ":AQHgADAACAAE").after("double").text());
  CHECK(game.position(upper.text()).text() == upper.text());
  CHECK(game.position(kOpeningId + ":8AmgAAAAIAAE").state<Backgammon>()->cube.is_crawford_game);
  CHECK_THROWS_WITH(game.position("XGID=-b----E-C---eE---c-e----B-:0:0:1:00:7:0:0:7:10"),
                    says("is over"));
  CHECK_THROWS_WITH(game.position("XGID=-b----E-C---eE---c-e----B-:1:-1:1:D:0:0:0:0:10"),
                    says("may not double"));
  CHECK_THROWS_WITH(game.position("XGID=-b----E-C---eE---c-e----B-:0:0:1:00:0:0:0:27:10"),
                    says("at most 25"));
}

TEST_CASE("the sliders act on the cube, and its draws are exact") {
  const Game game = with_cube({}, "backgammon-lite");
  const Position deciding = game.position("9,7x2,3x2/12,7x2,3x2");
  const auto doubles = [&](double beta) {
    return Search(game, {8, beta, 0, 2}).solve(deciding).moves[1].value;
  };
  CHECK(doubles(0) > doubles(-kInfinity) + 0.1);
  ChiSquare fit;
  for (const Position& root :
       {deciding, deciding.after("double"), after_all(deciding, {"roll", "21"})}) {
    for (const double filter : {kInfinity, 0.05}) {
      const Mind mind{.alpha = 6,
                      .beta = -40,
                      .depth = 3,
                      .estimate = Estimator::learned(game),
                      .filter = filter};
      Search exact(game, mind, {.method = Method::Exact});
      Search pruned(game, mind, {.method = Method::Pruned});
      fit.add(exact.solve(root), exact.sample(root, 3000, 2));
      for (int seed = 0; seed < 20; ++seed)
        CHECK(pruned.decide(root, seed).move == exact.decide(root, seed).move);
    }
  }
  CHECK(fit.sigmas() < 4);
}

TEST_CASE("a move filter is a prior that keeps what seems close") {
  const Game game = load_game("backgammon");
  const Position rolled = game.start().after("43");
  const Mind plain{.alpha = 1000, .beta = -1000, .depth = 2, .estimate = Estimator::learned(game)};
  Mind shallow = plain;
  shallow.depth = 1;
  Mind filtered = plain;
  filtered.filter = 0.03;
  const Analysis all = Search(game, plain).solve(rolled);
  const Analysis near = Search(game, shallow).solve(rolled);
  const Analysis some = Search(game, filtered).solve(rolled);
  const double best = std::ranges::max(near.moves, {}, &MoveValue::value).value;
  for (std::size_t i = 0; i < all.moves.size(); ++i) {
    const bool is_kept = near.moves[i].value >= best - 0.033;
    CHECK((some.moves[i].prior > 0) == is_kept);
    CHECK(some.moves[i].value == (is_kept ? all : near).moves[i].value);
  }
  CHECK(some.nodes < all.nodes / 2);

  const Game board = load_game("connect4");
  const Mind gentle{.alpha = 0.7, .beta = -0.7, .depth = 3, .filter = 0};
  ChiSquare fit;
  fit.add(Search(board, gentle).solve(board.start()),
          Search(board, gentle, {.method = Method::Coin}).sample(board.start(), 3000, 1));
  CHECK(fit.sigmas() < 4);
}

TEST_CASE("a level is no sharper for a higher cube") {
  const Game game = with_cube();
  Search search(game, load_agent("level3", game).mind);
  const auto policy = [&](int level) {
    return search.solve(
        game.position(fmt::format("XGID=-b----E-C---eE---c-e----B-:{}:1:1:43:0:0:0:0:10", level)));
  };
  CHECK(policy(3).value == Approx(4 * policy(1).value));
  CHECK(policy(3).moves[0].probability == Approx(policy(1).moves[0].probability));
}

TEST_CASE("the judge weighs the cube at the score, in units of its value") {
  const Game game = with_cube();
  Reviewer judge(game);
  // 19 rolls of 36 win, and there is no other roll.
  const Position deciding = game.position("5,2/1:UQkAAAAAAAAE");
  const std::vector<Outlook> lines = judge.cube_outlooks(deciding);
  CHECK(lines.at(0).value == Approx(2.0 / 36).margin(1e-3));
  CHECK(lines.at(1).value == Approx(4.0 / 36).margin(1e-3));
  CHECK(lines.at(2).value == 1);
  const Judgement missed = judge.judge(deciding, "roll");
  CHECK((missed.is_about_cube && missed.is_doubtful && missed.best == "double"));
  const Judgement dropped = judge.judge(deciding.after("double"), "drop");
  CHECK((dropped.grade == Grade::Blunder && dropped.loss == Approx(32.0 / 36).margin(1e-3)));
  CHECK(judge.judge(game.position(kOpeningId), "roll").is_obvious);

  Performance sum;
  for (const Judgement& judgement : {missed, dropped, Judgement{.had_choice = true, .loss = 0.01},
                                     Judgement{.had_choice = true, .is_obvious = true}})
    sum.add(judgement, 0, 0);
  CHECK((sum.mean_loss() == 0.005 && sum.checker_rating() == 5 && sum.grade() == "awful"));
  CHECK(sum.cube_rating() == Approx(250 * 34.0 / 36).margin(0.5));
}

TEST_CASE("a rollout's interval covers the exact value, at any number of threads") {
  const Game game = load_game("hypergammon", {{"checkers", "1"}});
  const Position position = game.position("20/15");
  const double exact = Search(game, {kInfinity, -kInfinity, 0, kFullDepth}).value(position).value;
  const Rollout found = roll_out(position, {.games = 300, .estimate = "rule-of-thumb"}).at(0);
  CHECK((found.low - 0.02 < exact && exact < found.high + 0.02 && found.high - found.low < 0.3));
  const auto lines =
      roll_out(with_cube().position("6x2,5x2/5x2,4x2"), {.games = 8, .search = {.threads = 2}});
  CHECK(lines.at(2).line == std::vector<std::string>{"double", "drop"});
  CHECK((lines[2].low == 1 && lines[2].high == 1));
  CHECK(lines[1].value == roll_out(with_cube().position("6x2,5x2/5x2,4x2"), {.games = 8})[1].value);
  CHECK_THROWS_WITH(roll_out(load_game("kuhn").start()), says("nothing hidden"));
}

}  // namespace
}  // namespace satisfice::test
