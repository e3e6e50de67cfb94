#include <fmt/format.h>

#include "support/awkward.hpp"
#include "support/files.hpp"
#include "tree/formats.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::test {
namespace {

tree::Tree tree_in(const std::string& yaml) {
  return tree::read_yaml(io::YamlDocument(yaml, "t.yaml"));
}

/// The moves begin on line 6.
std::string with_root_moves(const std::string& moves) {
  return "game: tree\nplayers: [a, b]\nroot:\n  turn: a\n  moves:\n" + moves;
}

std::vector<double> root_priors(const std::vector<std::string>& written) {
  std::string moves;
  for (const std::string& prior : written) {
    moves += fmt::format("  - {{payoff: 0{}{}}}\n", prior.empty() ? "" : ", prior: ", prior);
  }
  const tree::Tree tree = tree_in(with_root_moves(moves));
  std::vector<double> priors;
  for (const tree::Move& move : tree.nodes.back().moves) priors.push_back(move.prior);
  return priors;
}

/// Both moves of each level lead to the next, so written out it would have 2^levels leaves.
std::string doubling_ladder(int levels) {
  std::string yaml = "game: tree\nplayers: [a]\nsubtrees:\n- &n0 {payoff: 0}\n";
  for (int i = 0; i < levels; ++i) {
    yaml +=
        fmt::format("- &n{} {{turn: a, moves: [{{reward: 1, <<: *n{}}}, *n{}]}}\n", i + 1, i, i);
  }
  return yaml + fmt::format("root: *n{}\n", levels);
}

}  // namespace

TEST_CASE("a tree file is played with its rewards, for any number of players") {
  const Scratch scratch;
  const Game game = load_game(scratch.write("three.yaml", R"(
Game: Tree
Players: [A, B, C]
Root:
  Turn: c
  Moves:
    - {Name: stop, Payoff: [1, 2, 3]}
    - {Name: go, Reward: [0, 0, -1], Turn: Chance, Moves: [
        {Prior: 25%, Payoff: [0, 4, 8]}, {Prior: 3/4, Payoff: [0, 0, 0]}]}
)"));
  CHECK(game.facts().players == std::vector<std::string>{"A", "B", "C"});
  CHECK(game.start().turn() == 2);
  CHECK(game.start().after("go").after("1").payoffs() == std::vector<double>{0, 4, 7});
  CHECK(game.start().estimate(2) == 0.5 * 3 + 0.5 * (-1 + 2));
  CHECK_THROWS_WITH(game.start().estimate(3), says("there is no player 3"));
  CHECK(Search(game, {.alpha = kInfinity}).solve(game.start()).value == 3);
  CHECK(*tree::tree_of(restore_game(game.spec())) == *tree::tree_of(game));
  CHECK_THROWS_WITH(load_game(scratch.path("three.yaml"), {{"rows", "3"}}), says("no parameters"));
}

TEST_CASE("priors may be left out, zero or rounded") {
  CHECK(root_priors({"", "0.5", ""}) == std::vector{0.25, 0.5, 0.25});
  CHECK(root_priors({"0", "100%"}) == std::vector{0.0, 1.0});
  for (const char* third : {"0.33", "33.3%", "0.3333333"}) {
    CHECK(root_priors({third, third, third})[0] == Approx(1.0 / 3).epsilon(1e-15));
  }
  CHECK(root_priors(std::vector<std::string>(6, "0.17"))[0] == Approx(1.0 / 6).epsilon(1e-15));
  CHECK_THROWS_WITH(root_priors({"0.5", "0.49"}),
                    says("t.yaml:6: moves: the probabilities sum to 0.99"));
  CHECK_THROWS_WITH(root_priors({"0.3", "0.3", "0.3"}), says("sum to 0.9,"));
  CHECK_THROWS_WITH(root_priors({"1", ""}), says("leaves nothing"));
  CHECK_THROWS_WITH(root_priors({"0.5", "-0.5"}),
                    says("t.yaml:7: prior: '-0.5' is not a probability"));
}

TEST_CASE("a mistake in a tree is named with its line") {
  const auto refuses = [](const std::string& move, const std::string& message) {
    CHECK_THROWS_WITH(tree_in(with_root_moves("  - {name: x, payoff: 0}\n  - " + move)),
                      says("t.yaml:7: ") && says(message));
  };
  refuses("{payof: 1}", "did you mean 'payoff'?");
  refuses("{payoff: .nan}", "not a number");
  refuses("{payoff: inf}", "must be finite");
  refuses("{payoff: [1, 0,5]}", "decimals with a point");
  refuses("{name: x, payoff: 1}", "'x' is repeated");
  refuses("{name: y}", "expected 'payoff'");
  refuses("{payoff: 1, temperature: 2}", "goes with 'moves'");
  refuses("{payoff: 1, turn: a, moves: [{payoff: 1}]}", "use 'reward'");
  refuses("{turn: chanse, moves: [{payoff: 1}]}", "did you mean 'chance'?");
  refuses("{turn: b, moves: []}", "at least one");
  refuses("&self {turn: b, moves: [*self]}", "cycle");
  CHECK_THROWS_WITH(tree_in("game: tree\nplayers: [a, b, c]\nroot: {payoff: 1}"),
                    says("each of the 3"));
  CHECK_THROWS_WITH(tree_in("game: tree\nplayers: [a, A]\nroot: {payoff: 1}"), says("is taken"));
  CHECK_THROWS_WITH(tree_in("game: tree\nplayers: [a]\nsubtrees: [{payoff: 1}]\nroot: {payoff: 1}"),
                    says("t.yaml:3: subtrees: no alias"));
}

TEST_CASE("anchors share subtrees, up to the limit on depth") {
  const Game game = tree::make_tree_game(tree_in(doubling_ladder(tree::kMostLevels)));
  CHECK(tree::tree_of(game)->nodes.size() == tree::kMostLevels + 2);
  CHECK(Search(game, {.alpha = 0}).solve(game.start()).value == tree::kMostLevels / 2.0);
  CHECK(*tree::tree_of(restore_game(game.spec())) == *tree::tree_of(game));
  CHECK_THROWS_WITH(tree_in(doubling_ladder(tree::kMostLevels + 1)), says("limit of 2000 moves"));
  std::vector<std::string> warnings;
  CHECK_THROWS_WITH(tree::write_efg(*tree::tree_of(game), warnings), says("cannot share subtrees"));
}

TEST_CASE("a tree with too many moves is refused before it is built") {
  tree::Tree tree{.players = {"a"}};
  CHECK_NOTHROW(tree::Builder(tree).expect(tree::kMostMoves, 0));
  CHECK_THROWS_WITH(tree::Builder(tree).expect(tree::kMostMoves + 1, 0), says("limit of 5000000"));
}

TEST_CASE("a tree survives being written as YAML") {
  for (int seed = 0; seed < 100; ++seed) {
    const tree::Tree tree = TreeGrower(seed).grow(seed % 5);
    const std::string yaml = tree::write_yaml(tree);
    INFO(yaml);
    REQUIRE(tree_in(yaml) == tree);
  }
}

TEST_CASE("a line too deep to nest is written in pieces") {
  tree::Tree tree{.players = {"a"}, .nodes = {{.payoffs = {1}}}};
  for (int i = 0; i < 600; ++i)
    tree.nodes.push_back({.turn = 0, .moves = {{"on", 1, {}, tree.root()}}});
  CHECK(tree_in(tree::write_yaml(tree)) == tree);
}

TEST_CASE("one node's temperature can be changed, and the record's copy follows") {
  const Game game = load_game("games/trees/trust.yaml");
  const tree::NodeId trustee = tree::node_of(game.start().after("send all"));
  const Game trusting = restore_game(tree::with_temperature(game, trustee, kInfinity).spec());
  const Mind perfect{.alpha = kInfinity, .beta = -kInfinity};
  CHECK(Search(game, perfect).solve(game.start()).value == 10);
  CHECK(Search(trusting, perfect).solve(trusting.start()).value == 15);
  CHECK(*tree::tree_of(tree::with_temperature(trusting, trustee, {})) == *tree::tree_of(game));
  CHECK(tree::tree_of(load_game("tictactoe")) == nullptr);
}

TEST_CASE("names stay text in Graphviz") {
  const std::string dot =
      tree::write_graphviz(tree_in(with_root_moves(R"(  - {name: 'x"]; \N &lt;', payoff: 1})")));
  CHECK_THAT(dot, says(R"(n1 -> n0 [label="x\"]; \\N &amp;lt;"];)"));
}

TEST_CASE("a variant sets a named game's parameters, and the caller's win") {
  const Scratch scratch;
  const std::string file =
      scratch.write("v.yaml", "game: TicTacToe\nparameters:\n  Rows: 4\n  columns: 5\n");
  CHECK(load_game(file).spec() == load_game("tictactoe", {{"rows", "4"}, {"columns", "5"}}).spec());
  CHECK(load_game(file, {{"rows", "3"}}).start().move_count() == 15);
  const auto load = [&](const std::string& text) {
    return load_game(scratch.write("v.yaml", text));
  };
  CHECK_THROWS_WITH(load("game: tictacto"),
                    says("v.yaml:1: game: unknown game 'tictacto'; did you"));
  CHECK_THROWS_WITH(load("game: pig\nparameters:\n  gaol: 3"),
                    says("v.yaml:3: unknown key 'gaol'"));
  CHECK_THROWS_WITH(load("game: pig\nparameters:\n  goal: -3"), says("v.yaml:3: goal: '-3'"));
  CHECK_THROWS_WITH(load("game: pig\ngoal: 30"),
                    says("v.yaml:2: goal: this goes under 'parameters'"));
}

}  // namespace satisfice::test
