// Priors learned from moves.
#include "match/record_yaml.hpp"
#include "satisfice/learn.hpp"
#include "support/files.hpp"
#include "support/simulated.hpp"
#include "support/statistics.hpp"

namespace satisfice::test {
namespace {

/// Three people who take the centre whenever a coin says so.
std::vector<Subject> centre_lovers(const Game& game, int moves_each) {
  Random random(71);
  std::vector<Subject> people{{"a"}, {"b"}, {"c"}};
  for (Subject& person : people) {
    for (int i = 0; i < moves_each; ++i) {
      const Position position = wander(game, random, 4);
      person.observed.push_back({position, random.below(2) == 0 ? "4" : position.draw(random)});
    }
  }
  return people;
}

}  // namespace

TEST_CASE("a learned prior has the habit that it was shown, and predicts people left out") {
  const Scratch scratch;
  const Game game = load_game("connect4");
  const LearnedPrior learned = learn_prior(game, centre_lovers(game, 200), scratch.path("p.model"));
  CHECK(learned.people_left_out);
  CHECK(learned.random == Approx(-std::log(7)));
  CHECK(learned.held_out ==
        Approx(4.0 / 7 * std::log(4.0 / 7) + 3.0 / 7 * std::log(1.0 / 14)).margin(0.1));
  const Analysis habit =
      Search(game, {.alpha = 0, .prior = learned.prior}).solve(game.position("1762"));
  CHECK(habit.moves[3].probability == Approx(4.0 / 7).margin(0.1));

  CHECK_THROWS_WITH(learn_prior(game, centre_lovers(game, 200), scratch.path("p.model")),
                    says("it exists"));
  CHECK_THROWS_WITH(Estimator::load(scratch.path("p.model"), game),
                    says("a prior, not an estimate"));
  CHECK_THROWS_WITH(Prior::load(scratch.path("p.model"), load_game("pig")),
                    says("is for connect4"));
  CHECK_THROWS_WITH(load_agent("human", game), says("no human prior ships for connect4"));
}

TEST_CASE("too few moves, or moves that are noise, give no prior") {
  const Scratch scratch;
  const Game game = load_game("connect4");
  CHECK_THROWS_WITH(learn_prior(game, centre_lovers(game, 20), scratch.path("p")),
                    says("it takes 100") && says("there are 60"));
  Random random(72);
  const std::vector<Subject> dice{{"d", {}, simulated_choices(game, {0, 0, 0, 0}, 300, random, 4)}};
  CHECK_THROWS_WITH(learn_prior(game, dice, scratch.path("p")), says("too like random play"));
  CHECK_FALSE(std::filesystem::exists(scratch.path("p")));
}

TEST_CASE(
    "with the human prior every method draws exactly, and alpha runs from habit to perfect play") {
  Random random(73);
  ChiSquare agreement;
  for (const char* name : {"configs/games/four-in-a-row.yaml", "backgammon"}) {
    const Game game = load_game(name);
    Position position = wander(game, random, 7);
    if (position.turn() == kChance) position = position.after("31");
    const Mind mind{.alpha = 0.5, .beta = -0.5, .depth = 2, .prior = Prior::human(game)};
    REQUIRE(mind.prior.is_learned());
    const Analysis policy = Search(game, mind).solve(position);
    for (const Method method : {Method::Coin, Method::Exact, Method::Pruned})
      agreement.add(policy, Search(game, mind, {method}).sample(position, 1500, random.bits()));

    Mind perfect = mind;
    perfect.alpha = kInfinity;
    perfect.beta = -kInfinity;
    CHECK(Search(game, perfect).solve(position).value ==
          Search(game, {kInfinity, -kInfinity, 0, 2}).solve(position).value);
  }
  CHECK(agreement.sigmas() < 3.5);
}

TEST_CASE("a record names the prior that each move was drawn with") {
  const Game game = load_game("configs/games/four-in-a-row.yaml");
  const Agent human = load_agent("human", game);
  Match match(game, {{"a", human}, {"b", human}}, 1);
  match.play(Player(game, human).choose(match));
  const Record read = internal::parse_record(internal::record_yaml(match.record()), "r");
  CHECK(read.steps[0].mind->prior == Prior::human(game));
}

TEST_CASE("a prior predicts people at four in a row whom it has not seen") {
  const auto table = outside_data("human/four_in_a_row.csv");
  if (!table) return;
  const Scratch scratch;
  const Game game = load_game("configs/games/four-in-a-row.yaml");
  const auto people = gather_subjects({{table->string()}, game});
  CHECK(learn_prior(game, people, scratch.path("p.model"), {.threads = 2}).held_out > -2.03);
}

}  // namespace satisfice::test
