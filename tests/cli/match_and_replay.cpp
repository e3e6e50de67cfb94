#include <csignal>

#include "satisfice/match.hpp"
#include "support/program.hpp"

namespace satisfice::test {
namespace {

constexpr const char* kTwoPlayers = " --player alpha=3,depth=1 --player random";

std::ptrdiff_t files_in(const std::string& folder) {
  return std::distance(std::filesystem::directory_iterator(folder), {});
}

}  // namespace

TEST_CASE_METHOD(Shell, "a match replays to the same moves, and its seed repeats it", "[shell]") {
  for (const std::string game :
       {"tictactoe", "ellsberg", "backgammon-lite", "games/trees/trust.yaml"}) {
    const std::string command = "match " + game + kTwoPlayers + " --seed 5";
    const nlohmann::json played = json(command + " --record r.yaml")["games"][0];
    const nlohmann::json replayed = json("replay r.yaml --check");
    CHECK(played["finished"] == true);
    CHECK(replayed["moves"] == played["moves"]);
    CHECK(replayed["payoffs"] == played["payoffs"]);
    CHECK(json(command + " --no-record --threads 2")["games"][0]["moves"] == played["moves"]);
  }
  CHECK_THAT(output("replay r.yaml --check"), says("Payoffs: investor (alpha=3,depth=1)"));
}

TEST_CASE_METHOD(Shell, "matches are saved where they are asked for, and over nothing", "[shell]") {
  const std::string command = std::string("match tictactoe") + kTwoPlayers;
  output(command);
  CHECK(files_in(scratch.path("data/satisfice/matches")) == 1);
  output(command + " --games 3 --record many");
  output(command + " --games 2 --record many");
  CHECK(files_in(scratch.path("many")) == 5);
  output(command + " --record r.yaml --seed 1");
  output(command + " --record r.yaml --seed 2");
  CHECK(load_record(scratch.path("r.yaml.~1~")).seed == 1);
  CHECK(load_record(scratch.path("r.yaml")).seed == 2);
  scratch.write("notes.yaml", "mine");
  refuses(command + " --record notes.yaml", "left alone");
  refuses(command + " --record notes.yaml --games 2", "is a file");
  CHECK(read("notes.yaml") == "mine");
}

TEST_CASE_METHOD(Shell, "a killed match keeps its finished moves", "[shell]") {
  const Ran ran = shell(
      "satisfice match connect4 --player random --player alpha=1,depth=full,method=exact --memory "
      "1 "
      "--record r.yaml & while [ ! -e r.yaml ] && kill -0 $!; do sleep 0.01; done; kill -9 $!; "
      "wait $!");
  CHECK(ran.status == 128 + SIGKILL);
  const nlohmann::json replayed = json("replay r.yaml --check");
  CHECK(replayed["moves"].size() == 1);
  CHECK(replayed["finished"] == false);
}

TEST_CASE_METHOD(Shell, "bad input to match and replay is refused before anything is saved",
                 "[shell]") {
  refuses("match tictactoe --player random", "one for each seat");
  refuses("match tictactoe --player random --player randon", "did you mean 'random'?");
  refuses("match tictactoe --player random --player random --moves a1,a1", "--moves, move 2");
  refuses("match pig --player random --player depth=full,haste=0.1", "depth=full,haste=0.1: ");
  CHECK_FALSE(std::filesystem::exists(scratch.path("data")));
  refuses("replay absent.yaml --check", "absent.yaml: cannot be read");
  scratch.write("bad.yaml",
                "game: tictactoe\nseed: 1\nseats: [{}, {}]\nsteps:\n- {player: 1, move: z9}");
  refuses("replay bad.yaml --check", "bad.yaml:5: move: 'z9'");
  refuses("replay bad.yaml", "bad.yaml:5");
}

TEST_CASE_METHOD(Shell, "replay checks every game of another program's match", "[shell]") {
  scratch.write("m.mat", io::read_text(source_file("tests/samples/short.mat")));
  CHECK(json("replay m.mat --check")["games"].size() == 2);
  CHECK(json("replay m.mat --check --game 2")["moves"][0] == "65");
  refuses("replay m.mat --check --game 3", "from 1 to 2");
}

TEST_CASE_METHOD(Shell, "a match to some points is played, converted and rated", "[shell]") {
  const std::string match =
      "match backgammon --set match=3 --player level2 --player level4 --seed 4 --record ";
  const nlohmann::json score = json(match + "m.mat")["match"]["score"];
  CHECK(std::max(score[0].get<int>(), score[1].get<int>()) >= 3);
  CHECK(json("replay m.mat --check")["match"]["score"] == score);
  output(match + "m.yaml");
  CHECK(json("replay m.yaml --check")["match"]["score"] == score);
  CHECK(output("convert m.yaml --to mat") == read("m.mat"));
  const nlohmann::json players = json("review m.mat --depth 1")["players"];
  CHECK(players[0]["pr"]["checkers"] > players[1]["pr"]["checkers"]);
  refuses(match + "two.mat --games 2", "only one match");
  refuses("learn backgammon --set cube=true --games 1 --out m.model", "without the cube");
}

}  // namespace satisfice::test
