#include "cli/command.hpp"
#include "support/program.hpp"

namespace satisfice::test {

TEST_CASE_METHOD(Shell, "solve takes negative and infinite temperatures as typed", "[shell]") {
  const auto urns = json("solve ellsberg --set rounds=1 --alpha 10 --beta -5");
  CHECK(urns["value"].get<double>() == Approx(0.4460092315288851).epsilon(1e-12));
  CHECK(urns["moves"][0]["move"] == "known");
  CHECK(urns["moves"][0]["prior"] == 0.5);
  const auto minimax = json("solve tictactoe --alpha inf --beta -inf --moves b2,a2");
  CHECK(minimax["value"] == 1);
  CHECK(minimax["mind"]["beta"] == "-inf");
  CHECK(json("solve tictactoe --alpha -2")["mind"]["beta"] == 2);
  CHECK_THAT(output("solve tictactoe --position x../.o./..."), says("probability"));
}

TEST_CASE_METHOD(Shell, "solve gives a line of JSON for each position in a file", "[shell]") {
  scratch.write("endgames.txt",
                "\xef\xbb\xbf"
                "2252576253462244111563365343671351441 -1\r\n\r\n112233 win\r\n");
  std::istringstream lines(
      output("solve connect4 --positions endgames.txt --alpha inf --depth full --value-only"));
  std::vector<double> values;
  for (std::string line; std::getline(lines, line);)
    values.push_back(nlohmann::json::parse(line)["value"]);
  CHECK(values == std::vector<double>{-1, 1});
  scratch.write("bad.txt", "44\n48\n");
  refuses("solve connect4 --positions bad.txt", "bad.txt:2: position '48': move 2");
}

TEST_CASE_METHOD(Shell, "sample repeats for a seed at any thread count", "[shell]") {
  const std::string draw = "sample connect4 --alpha 5 --depth 6 --count 200 --seed 4";
  CHECK(json(draw) == json(draw + " --threads 2"));
  CHECK(json(draw + " --method exact")["moves"] == json(draw + " --method pruned")["moves"]);
  CHECK(json("sample straws --set count=10^12 --alpha 50 --count 3")["moves"].size() == 3);
}

TEST_CASE_METHOD(Shell, "bad input to solve and sample names the place and the cause", "[shell]") {
  refuses("solve chess", "unknown game 'chess'");
  refuses("slove tictactoe", "did you mean 'solve'");
  refuses("solve tictactoe --alhpa 3", "did you mean '--alpha'");
  refuses("solve tictactoe --alpha 0,5", "--alpha: '0,5' is ambiguous");
  refuses("solve tictactoe --alpha nan", "--alpha");
  refuses("solve tictactoe --alpha 1 --alpha 2", "more than once");
  refuses("solve tictactoe --set colums=4", "did you mean 'columns'");
  refuses("solve tictactoe --agent levl3", "level3");
  refuses("solve tictactoe --moves b2,b2", "--moves, move 2: 'b2' is not legal");
  refuses("solve backgammon-lite --depth full", "can loop");
  refuses("solve", "GAME is required");
  refuses("sample tictactoe --alpha inf --method coin", "finite");
  refuses("sample tictactoe --count 0", "--count");
  refuses("sample tictactoe --position xxx/oo./...", "the game is over");
}

TEST_CASE_METHOD(Shell, "every command's help shows examples", "[shell]") {
  const std::string overview = output("--help");
  const std::string manual = io::read_text(source_file("docs/command-line.md"));
  REQUIRE(cli::commands().size() >= 14);
  for (const cli::Command& command : cli::commands()) {
    CHECK_THAT(output(command.name + " --help"), says("Examples:\n  satisfice " + command.name));
    CHECK_THAT(overview, says("\n  " + command.name + " "));
    CHECK_THAT(manual, says("`" + command.name));
  }
}

TEST_CASE_METHOD(Shell, "without a display the program points to the commands that need none",
                 "[shell]") {
  const Ran ran = shell("satisfice");
  CHECK(ran.status == 1);
  CHECK_THAT(ran.err, says("solve"));
}

TEST_CASE_METHOD(Shell, "Ctrl-C stops a long search cleanly", "[shell]") {
  const Ran ran = shell(
      "timeout --preserve-status --signal=INT 2 satisfice solve connect4 --depth full --memory 8");
  CHECK(ran.status == 1);
  CHECK_THAT(ran.err, says("interrupted"));
}

TEST_CASE_METHOD(Shell, "list names the games and a game's presets", "[shell]") {
  const auto games = json("list")["games"];
  CHECK(games.size() == 10);
  for (const auto& game : games)
    CHECK_THAT(output("list " + game["name"].get<std::string>()), says("level1"));
  CHECK_THAT(output("list ellsberg"), says("hostile"));
  CHECK_THAT(output("list pig"), !says("hostile"));
}

TEST_CASE_METHOD(Shell, "bench counts the same nodes every time", "[shell]") {
  const std::string bench = "bench --only 'alpha 0.25'";
  CHECK(json(bench)["nodes"] == json(bench)["nodes"]);
  refuses("bench metods", "did you mean 'methods'");
}

TEST_CASE_METHOD(Shell, "fit recovers the alpha of recorded matches", "[shell]") {
  output(
      "match tictactoe --player alpha=3,depth=3 --player random --games 60 --seed 2 --record "
      "games");
  const auto first = json("fit games/* --seat 1");
  CHECK(first["alpha"]["low"].get<double>() < 3);
  CHECK(first["alpha"]["high"].get<double>() > 3);
  CHECK(first["alpha"]["low"].get<double>() > 1);
  CHECK(first["log_likelihood"] > first["random_log_likelihood"]);
  CHECK(json("fit games --depth 2")["players"].size() == 2);
  refuses("fit games --fit delta", "unknown parameter");
  refuses("fit games --seat 3", "no seat 3");
}

TEST_CASE_METHOD(Shell, "fit takes a folder of several games and fits its people", "[shell]") {
  const auto save = [&](const std::string& game, const char* first, const char* second) {
    scratch.write(game + ".yaml",
                  "version: 1\ngame: " + game +
                      "\nseed: 1\nseats: [{name: me}, {name: bot, agent: {alpha: 1}}]\n"
                      "steps: [{player: 1, move: " +
                      first + "}, {player: 2, move: " + second + "}]\n");
  };
  save("tictactoe", "b2", "a1");
  save("connect4", "4", "1");
  const Ran people = shell("satisfice fit tictactoe.yaml connect4.yaml --json");
  CHECK_THAT(people.err, says("agents are left out"));
  const auto players = nlohmann::json::parse(people.out)["players"];
  REQUIRE(players.size() == 2);
  CHECK(players[0]["mind"]["depth"] == "full");
  CHECK(players[1]["games"][0] == "connect4");
  CHECK(players[1]["mind"]["depth"] == 4);
  CHECK_THAT(output("fit *.yaml --player bot"), says("bot     connect4"));
  CHECK(json("fit *.yaml --seat 1")["moves"] == 2);
}

TEST_CASE_METHOD(Shell, "fit says what it cannot do and does the rest", "[shell]") {
  output(
      "match connect4 --player alpha=0.1,depth=full --player random --max-steps 4 --seed 1 "
      "--record games/deep.yaml");
  output("match straws --set count=10^9 --player alpha=1 --record games/wide.yaml");
  const Ran ran = shell("satisfice fit games --json");
  CHECK(ran.status == 0);
  CHECK_THAT(ran.err, says("in connect4: depth full is too far to fit"));
  CHECK_THAT(ran.err, says("in straws count=1000000000: left out"));
  CHECK(nlohmann::json::parse(ran.out)["players"].size() == 2);
  refuses("fit games/wide.yaml", "alpha=1 in straws");
}

TEST_CASE_METHOD(Shell, "fit reads people's moves and GNU Backgammon's matches", "[long][shell]") {
  const auto people = outside_data("human/four_in_a_row.csv");
  const auto match = outside_data("backgammon/sample.mat");
  if (!people || !match) return;
  const auto person =
      json("fit '" + people->string() +
           "' --game tictactoe --set rows=4 --set columns=9 --set line=4 --player p9");
  CHECK(person["alpha"]["bounded"]);
  CHECK(person["log_likelihood"] > person["random_log_likelihood"]);
  const auto program = json("fit '" + match->string() + "' --seat 1 --depth 1");
  CHECK(program["alpha"]["low"].get<double>() > 0);
}

TEST_CASE_METHOD(Shell, "a prior is learned from records, compared, and gives a table of moves",
                 "[shell]") {
  output("match connect4 --player level4 --player level5 --games 12 --seed 1 --record games");
  CHECK(json("learn connect4 --from games/* --out p.model")["left_out"] == "moves");
  const auto fitted =
      json("fit games --prior p.model --depth 1 --versus prior=uniform,depth=0 --csv moves.csv");
  CHECK(fitted["versus"][0]["difference"].get<double>() <
        -2 * fitted["versus"][0]["standard_error"].get<double>());
  const std::string table = read("moves.csv");
  CHECK(std::ranges::count(table, '\n') ==
        1 + fitted["players"][0]["moves"].get<int>() + fitted["players"][1]["moves"].get<int>());
  CHECK(
      json("sample connect4 --prior p.model --nodes 500")["mind"]["prior"].get<std::string>().find(
          "p.model@") != std::string::npos);
  refuses("fit games --csv p.model", "holds something else");
  refuses("fit games --versus prio=human", "did you mean 'prior'");
  refuses("learn connect4 --from games/game-0001.yaml --out q.model", "too few moves");
}

}  // namespace satisfice::test
