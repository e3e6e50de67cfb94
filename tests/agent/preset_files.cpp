#include <algorithm>

#include "io/text.hpp"
#include "satisfice/match.hpp"
#include "support/environment.hpp"
#include "support/files.hpp"
#include "support/tree_text.hpp"

namespace satisfice::test {
namespace {

/// A user whose only presets are those that the test saves.
struct PresetOwner {
  Scratch scratch;
  Variable config{"XDG_CONFIG_HOME", scratch.path()};
  Game tictactoe = load_game("tictactoe");
  Game connect4 = load_game("connect4");

  void save(const std::string& name, const std::string& text) const {
    io::write_atomically(scratch.path("satisfice/agents/" + name + ".yaml"), text);
  }
};

}  // namespace

TEST_CASE_METHOD(PresetOwner, "every built-in preset is compiled in, and reads for every game") {
  for (const auto& entry : std::filesystem::directory_iterator(source_file("configs/agents"))) {
    for (const GameType& type : game_types()) {
      const Game game = load_game(type.name);
      if (entry.path().stem() == "human" && !Prior::human(game).is_learned()) {
        CHECK(std::ranges::count(presets(game), "human", &Agent::name) == 0);
        continue;
      }
      CHECK(load_agent(entry.path().stem().string(), game) ==
            load_agent(entry.path().string(), game));
    }
  }
}

TEST_CASE_METHOD(PresetOwner, "a preset has values for each game, and beta follows alpha") {
  save("mine",
       "Alpha: ∞\nhaste: 1%\nLearns-Beta: yes\ngames:\n  Connect4: {name: deep, alpha: 7, depth: "
       "9}\n");
  CHECK(load_agent("MINE", tictactoe) ==
        Agent{.name = "mine",
              .mind = {kInfinity, -kInfinity, 0, kUsualDepth, 0.01},
              .learns_beta = true});
  CHECK(load_agent("mine", connect4).mind == Mind{7, -7, 0, 9, 0.01});
  CHECK(load_agent("deep", connect4) == load_agent("mine", connect4));
}

TEST_CASE_METHOD(PresetOwner,
                 "a user's preset replaces a built-in one, and can be for some games only") {
  save("random", "alpha: 2\nonly: [connect4, a-game-of-another-program]\n");
  CHECK(load_agent("random", tictactoe).mind.alpha == 2);
  CHECK(std::ranges::count(presets(connect4), "random", &Agent::name) == 1);
  CHECK(std::ranges::count(presets(tictactoe), "random", &Agent::name) == 0);
}

TEST_CASE_METHOD(PresetOwner, "an entry for a game's kind wins over one for its name") {
  save("mine", "games:\n  Large-Board: {alpha: 9}\n  tictactoe: {alpha: 3, depth: 2}\n");
  const auto mind_on = [](const char* side) {
    return load_agent("mine", load_game("tictactoe", {{"rows", side}, {"columns", side}})).mind;
  };
  CHECK(mind_on("8") == Mind{9, -9, 0, 2});
  CHECK(mind_on("7") == Mind{3, -3, 0, 2});
}

TEST_CASE_METHOD(PresetOwner, "stakes scale the temperatures beside them and no others") {
  save("mine", "alpha: 6\nbeta: -inf\nstakes: 2\ngames:\n  tree: {gamma: 5}\n");
  const auto tree_paying = [](const std::string& prize) {
    return tree_game("{turn: agent, moves: [{name: a, payoff: 0}, {name: b, payoff: " + prize +
                     "}]}");
  };
  CHECK(load_agent("mine", tree_paying("24")).mind == Mind{0.5, -kInfinity, 5});
  CHECK(load_agent("mine", tree_paying("0")).mind.alpha == 6);
  CHECK(load_agent("mine", tictactoe).mind.alpha == 6);
  CHECK(load_agent("mine,alpha=3", tree_paying("24")).mind.alpha == 3);
}

TEST_CASE_METHOD(PresetOwner, "perfect is named for its horizon wherever it has one") {
  const Game five = load_game("tictactoe", {{"rows", "5"}, {"columns", "5"}});
  CHECK(load_agent("perfect", tictactoe).name == "perfect");
  CHECK(load_agent("perfect", connect4).name == "perfect-to-depth-12");
  CHECK(load_agent("perfect", five).name == "perfect-to-depth-4");
  CHECK_THAT(load_agent("perfect-to-depth-4", five).description, says("for 4 moves ahead"));
}

TEST_CASE_METHOD(PresetOwner, "a preset of format version 1 still reads") {
  const std::string file = source_file("tests/samples/preset-version-1.yaml");
  CHECK(
      load_agent(file, tictactoe) ==
      Agent{
          "sample", "Uses every key.", {24, -6, 1, kFullDepth, 0.01}, Method::Pruned, true, true});
  CHECK(load_agent(file, connect4).name == "sample-8");
  CHECK(load_agent(file, load_game("tictactoe", {{"rows", "5"}})).mind ==
        Mind{2.5, -6, 1, kUsualDepth, 0.01});
}

TEST_CASE_METHOD(PresetOwner, "an inline player starts from nothing, a preset or a file") {
  CHECK(load_agent("alpha=3, beta=-1/2,depth=full,method=Exact", tictactoe).mind ==
        Mind{3, -0.5, 0, kFullDepth});
  CHECK(load_agent("playouts=100,name=uct", tictactoe) == Agent{.name = "uct", .playouts = 100});
  save("wary", "alpha: 2\nbeta: -9\n");
  CHECK(load_agent("wary,alpha=5", tictactoe) == Agent{.name = "wary,alpha=5", .mind = {5, -9}});
  const std::string file = scratch.write("a=b.yaml", "gamma: 2");
  CHECK(load_agent(file, tictactoe).mind.gamma == 2);
}

TEST_CASE_METHOD(PresetOwner, "a mistake in a player is named") {
  const auto refuses = [&](const std::string& player, const std::string& message) {
    CHECK_THROWS_WITH(load_agent(player, tictactoe), says(message));
  };
  refuses("randon", "did you mean 'random'?");
  refuses("absent.yaml", "absent.yaml: cannot be read");
  refuses("alhpa=3", "did you mean 'alpha'?");
  refuses("alpha=0,5", "ambiguous");
  refuses("alpha=1,Alpha=2", "repeated");
  refuses("haste=1", "below 1");
  refuses(scratch.write("p.yaml", "alpha: 1\nbetta: 2"), "p.yaml:2: unknown key 'betta'");
  refuses(scratch.write("p.yaml", "games:\n  conect4: {alpha: 1}"), "did you mean 'connect4'?");
  refuses(scratch.write("p.yaml", "games:\n  pig: {depth: -1}"), "p.yaml:2: depth");
  refuses(scratch.write("p.yaml", "games:\n  pig: {}\n  Pig: {}"), "repeated");
  refuses(scratch.write("p.yaml", "games:\n  pig: {stakes: 0}"), "p.yaml:2: stakes");
  refuses(scratch.write("p.yaml", "with_horizon: {alpha: 1}"), "unknown key 'alpha'");
  refuses(scratch.write("p.yaml", "games: {medium_board: {}}"), "did you mean 'medium-board'?");
  refuses(scratch.write("p.yaml", "only: connect-four"), "did you mean 'connect4'?");
  refuses(scratch.write("p.yaml", "games: {quick-pig: {}}"), "is a variant");
  refuses("level7", "choose from");
  refuses(scratch.write("p.yaml", "version: 2"), "newer");
}

}  // namespace satisfice::test
