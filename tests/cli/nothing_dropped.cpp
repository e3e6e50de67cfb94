// Every word of a command line and every line of a file is used, or is named in a message.
#include <fmt/format.h>

#include "support/program.hpp"

namespace satisfice::test {
namespace {

struct Cases : Shell {
  Cases() { std::filesystem::copy(source_file("tests/cases"), scratch.path()); }
};

}  // namespace

TEST_CASE_METHOD(Cases, "no argument is skipped or taken for something else", "[shell]") {
  refuses("solve tictactoe -- --alpha", "unexpected argument '--alpha'");
  refuses("solve tictactoe ++", "unexpected argument '++'");
  refuses("solve tictactoe list", "unexpected argument 'list'");
  refuses("solve tictactoe --alpha= 3", "unexpected argument '3'");
  refuses("match tictactoe --player random --player random --record --json",
          "--record needs a value");
  refuses("solve tictactoe --json=perhaps", "--json: 'perhaps' is neither true nor false");
  refuses("solve tictactoe --json --json=false", "more than once");
  refuses("review [a,b]", "[a,b]: cannot be read");
  std::filesystem::copy(scratch.path("shared-outcome.efg"), scratch.path("-odd.efg"));
  CHECK(output("convert --to efg -- -odd.efg -odd.yaml").empty());
  CHECK(std::filesystem::exists(scratch.path("-odd.yaml")));
  CHECK(nlohmann::json::parse(output("review --json hash-name.mat -- blank-name.mat"))["players"]
            .size() == 4);
}

TEST_CASE_METHOD(Cases, "a flag that is given as false is off", "[shell]") {
  scratch.write("kept.yaml", "mine");
  refuses("convert shared-outcome.efg kept.yaml --force=false", "it exists already");
  CHECK(read("kept.yaml") == "mine");
  CHECK_THAT(output("solve tictactoe --json=no"), says("X to move"));
  CHECK(json("solve tictactoe --value-only=0").contains("moves"));
  CHECK(json("solve tictactoe --agent level3 --habits=off")["mind"]["habits"] == false);
  CHECK(output("convert shared-outcome.efg kept.yaml --force=true").empty());
}

TEST_CASE_METHOD(Cases, "any move can be named on the command line", "[shell]") {
  CHECK(json("solve comma-in-move.efg --alpha inf --moves 'x(0,0)'")["value"] == 1);
  CHECK(json("match comma-in-move.efg --player random --player random --no-record --moves 'x(0,0), "
             "o(1,1)'")["games"][0]["payoffs"][1] == 1);
  refuses("solve comma-in-move.efg --moves 'x(0,0),o(9,9)'", "--moves, move 2: ");
  scratch.write("t.yaml", R"({game: tree, players: [p], root: {turn: p, moves: [
    {name: a, turn: p, moves: [{name: b, payoff: 1}]},
    {name: 'a,b', turn: p, moves: [{name: c, payoff: 2}, {name: --json, payoff: 3}]}]}})");
  const auto paid = [&](const std::string& moves) {
    return json("match t.yaml --player random --no-record " + moves)["games"][0]["payoffs"][0];
  };
  CHECK(paid("--moves a,b") == 1);
  CHECK(paid("--moves a,b,c") == 2);
  CHECK(paid("--move a,b --move=--json") == 3);
}

TEST_CASE_METHOD(Cases, "a file in the wrong place is told where it belongs", "[shell]") {
  output("match tictactoe --player random --player random --record record.yaml");
  output("tournament tictactoe --player random --player random --games 2 --results results.yaml");
  output("learn tictactoe --out t.model --games 32");
  scratch.write("preset.yaml", "alpha: 3\n");
  scratch.write("moves.csv", "player,position,move\np,,a1\n");
  scratch.write("night.xg", std::string("RGMH\1\0\0\0\x80", 9));
  const std::vector<std::pair<std::string, std::string>> files{
      {"record.yaml", "replay, review and fit take it"},
      {"hash-name.mat", "replay, review and fit take it"},
      {"results.yaml", "tournament --merge takes it"},
      {"question-mark.yaml", "solve, play, match and convert take it"},
      {"shared-outcome.efg", "solve, play, match and convert take it"},
      {"preset.yaml", "--agent and --player take it"},
      {"t.model", "--estimate or --prior takes it"},
      {"moves.csv", "fit takes"},
      {"match.sgf", "an SGF match; replay, review and fit take"},
      {"night.xg", "eXtreme Gammon"}};
  for (const auto& [file, advice] : files) {
    for (const std::string command : {"solve", "replay", "review", "fit", "tournament --merge",
                                      "solve tictactoe --agent", "solve tictactoe --estimate"}) {
      const std::string taker =
          command.starts_with("solve ") ? command.substr(command.find("--")) : command;
      if (advice.find(taker) == std::string::npos)
        refuses(fmt::format("{} ./{}", command, file), advice);
    }
  }
}

TEST_CASE_METHOD(Cases, "YAML that is unsound is refused, and YAML that is sound is read whole",
                 "[shell]") {
  refuses("solve tictactoe --agent ./unclosed-quote.yaml",
          "unclosed-quote.yaml:2: a quote opens here");
  CHECK(json("solve question-mark.yaml")["moves"][0]["move"] == "why?");
  output("match nbsp-escape.yaml --player perfect --player perfect --record r.yaml");
  CHECK(json("replay r.yaml --check")["moves"][0] == "pay 5\u00a0€");
}

TEST_CASE_METHOD(Cases, "odd .mat files give every play that they hold", "[shell]") {
  for (const char* file : {"hash-name.mat", "blank-name.mat", "set-up-position.mat"})
    CHECK(json(std::string("replay --check ") + file)["moves"].size() == 8);
  const nlohmann::json resigned = json("replay --check resigned-before-roll.mat");
  CHECK(resigned["moves"].size() == 6);
  CHECK(resigned["winner"] == 1);
  CHECK(resigned["points"] == 1);
  CHECK(resigned["finished"] == true);
  CHECK(json("replay --check illegal-play.mat")["match"]["score"] == nlohmann::json{2, 0});
  const Ran fitted = shell("satisfice fit illegal-play.mat --seat 1 --json");
  CHECK_THAT(fitted.err, says("illegal-play.mat:12: "));
  CHECK(nlohmann::json::parse(fitted.out)["moves"] == 3);
}

TEST_CASE_METHOD(Cases, "rounded probabilities get a warning, and a tiny one is kept", "[shell]") {
  const Ran ran = shell("satisfice solve rounded-chance.efg --json");
  CHECK_THAT(ran.err, says("rounded-chance.efg:2: the probabilities sum to 0.996"));
  CHECK(nlohmann::json::parse(ran.out)["value"].get<double>() == Approx(6.5));
  output("convert tiny-probability.yaml tiny.efg");
  CHECK_THAT(read("tiny.efg"),
             says(R"("x" 0.00000000000000001 "y" 0.1234567 "z" 0.87654329999999999)"));
  CHECK(json("solve tiny.efg")["value"].get<double>() == Approx(1000));
}

TEST_CASE_METHOD(Cases, "an .efg that we write keeps to Gambit's rules for labels", "[shell]") {
  CHECK_THAT(output("convert shared-outcome.efg --to efg"),
             says("t \"win\" 1 \"\" { 1, -1 }\nt \"\" 2 \"win\""));
  scratch.write("t.yaml",
                R"({game: tree, title: 'end\', players: [p], root: {turn: p, label: same, moves: [
    {name: 'a  b\', turn: p, label: same, moves: [{name: "c\x7f\\d", payoff: 1}]}]}})");
  const Ran ran = shell("satisfice convert t.yaml --to efg");
  CHECK_THAT(ran.out, says(R"("end\ ")") && says(R"("a b/")") && says("p \"same (2)\"") &&
                          says(R"("c \d")"));
  CHECK_THAT(ran.err, says("3 are changed"));
}

TEST_CASE_METHOD(Shell, "an encoding that has to be guessed is mentioned", "[shell]") {
  scratch.write("old.yaml", "description: Zo\xEB\n");
  const Ran ran = shell("satisfice solve tictactoe --agent old.yaml");
  CHECK(ran.status == 0);
  CHECK_THAT(ran.err, says("old.yaml: it is not Unicode, so it is read as Windows-1252"));
}

TEST_CASE_METHOD(Shell, "one broken preset does not stop the list", "[shell]") {
  std::filesystem::create_directories(scratch.path("config/satisfice/agents"));
  scratch.write("config/satisfice/agents/broken.yaml", "alpha: [");
  const Ran ran = shell("satisfice list tictactoe");
  CHECK(ran.status == 0);
  CHECK_THAT(ran.out, says("level6"));
  CHECK_THAT(ran.err, says("the preset broken is left out"));
  refuses("solve tictactoe --agent broken", "broken.yaml:");
}

#ifndef __SANITIZE_ADDRESS__  // It cannot start under a limit on address space.
TEST_CASE_METHOD(Shell, "running out of memory gets a sentence", "[shell][posix]") {
  const Ran ran = shell("ulimit -v 300000; satisfice solve connect4 --depth 14 --memory 9000");
  CHECK(ran.status == 1);
  CHECK_THAT(ran.err, says("there is not enough memory"));
}
#endif

}  // namespace satisfice::test
