// Inputs that are easy to misread, and files that are easy to spoil.
#include "support/program.hpp"

namespace satisfice::test {
namespace {

std::string case_file(const std::string& name) {
  return " " + source_file("tests/cases/" + name) + " ";
}

}  // namespace

TEST_CASE_METHOD(Shell, "tables of moves give every row, or a message", "[shell]") {
  const auto moves_in = [&](const std::string& name) {
    const nlohmann::json fit = json("fit --game tictactoe" + case_file(name));
    std::vector<int> moves;
    for (const auto& player : fit["players"]) moves.push_back(player["moves"]);
    return moves;
  };
  CHECK(moves_in("sorted-with-header.csv") == std::vector{2, 1});
  CHECK(moves_in("two-files-joined.csv") == std::vector{12, 12});
  refuses("fit --game tictactoe" + case_file("ditto-marks.csv"),
          "ditto-marks.csv:4: a quote opens");
  const nlohmann::json flat = json("fit --game tictactoe" + case_file("flat-board.csv"));
  CHECK(flat["moves"] == 12);
  CHECK(flat["alpha"]["estimate"] == Approx(3.99).margin(0.005));
}

TEST_CASE_METHOD(Shell, "tables of counts give every choice, or a message", "[shell]") {
  const auto fit = [&](const std::string& table, const std::string& game) {
    return "fit --equilibrium" + table + "--game" + case_file(game);
  };
  CHECK(json(fit(case_file("pennies-no-set.csv"), "pennies.nfg"))["alpha"]["estimate"] ==
        Approx(2.062).margin(0.0005));
  refuses(fit(case_file("thousands-points.csv"), "market.nfg"), ":2: the count 1.410 is ambiguous");
  CHECK(json(fit(case_file("entry.csv"), "entry.efg"))["moves"] == 70);
  // The first releases named such a set by the moves that lead to it.
  scratch.write("lines.csv",
                "player,set,move,count\n1,start,out,1\n2,enter,share,2.125\n2,,fight,.5");
  CHECK(json(fit(" lines.csv ", "entry.efg"))["moves"] == 3.625);
  scratch.write("no-set.csv", "player,move,count\n1,bet,3\n");
  refuses("fit --equilibrium no-set.csv --game kuhn", "the column 'set' must say which");
}

TEST_CASE_METHOD(Shell, "a set stated twice differently and a damaged model are refused",
                 "[shell]") {
  refuses("solve" + case_file("restated-set.efg"),
          "restated-set.efg:6: information set 1 has other");
  for (const std::string option : {"prior", "estimate"}) {
    std::string model =
        io::read_bytes(source_file(option == "prior" ? "assets/models/human-backgammon.model"
                                                     : "assets/models/backgammon.model"));
    model[model.find("checksum: ") + 12] = 'g';
    scratch.write("bad.model", model);
    refuses("solve backgammon --moves 31 --depth 1 --" + option + " bad.model", "hexadecimal");
  }
}

TEST_CASE_METHOD(Shell, "calibrating changes only its own entry, in a preset of any style",
                 "[shell]") {
  const std::string preset = GENERATE(
      "# Mine.\nalpha: 3\ngames:\n  tictactoe:\n    alpha: 1  # Soft.\n    time: 9\n  pig: {alpha: "
      "7}\n",
      "# Mine.\n{\"alpha\": 3, beta: -1, games: {pig: {alpha: 7}, TicTacToe: {time: 9}}}  # Soft.",
      "games:  # Mine.\n    pig: &own\n        alpha: 7\n    tictactoe: {<<: *own, time: 9}\n# "
      "Soft.\nalpha: 3");
  std::filesystem::create_directory(scratch.path("levels"));
  scratch.write("levels/level3.yaml", preset);
  const auto mind_in = [&](const std::string& game) {
    return json("solve --depth 1 --agent levels/level3.yaml " + game)["mind"];
  };
  const nlohmann::json levels =
      json("calibrate tictactoe --games 4 --depth 2 --out levels")["levels"];
  CHECK(mind_in("tictactoe")["alpha"] == levels[2]["mind"]["alpha"]);
  CHECK(mind_in("tictactoe")["beta"] == levels[2]["mind"]["beta"]);
  CHECK(mind_in("pig")["alpha"] == 7);
  CHECK(mind_in("connect4")["alpha"] == 3);
  CHECK_THAT(read("levels/level3.yaml"), says("# Mine.") && says("# Soft.") && says("time: 9"));

  scratch.write("levels/level5.yaml", "alhpa: 1");
  refuses("calibrate connect4 --out levels", "level5.yaml:1: unknown key");
}

TEST_CASE_METHOD(Shell, "calibrating a variant or a tree leaves other games' levels as they were",
                 "[shell]") {
  using Games = std::pair<std::string, std::string>;
  const auto [own, other] = GENERATE(Games{"pig --set goal=12", "pig --set goal=30"},
                                     Games{"games/trees/trust.yaml", "games/trees/centipede.yaml"});
  const auto level_in = [&](const std::string& game) {
    return json("solve --agent level2 " + game)["mind"];
  };
  const nlohmann::json before = level_in(other);
  const nlohmann::json levels = json("calibrate --games 20 --out config/satisfice/agents " + own);
  CHECK(level_in(own) == levels["levels"][1]["mind"]);
  CHECK(level_in(other) == before);
  if (another_build().empty())  // Windows has no such permissions.
    CHECK(shell("stat -c %a config config/satisfice/agents | uniq").out == "700\n");
}

TEST_CASE_METHOD(Shell, "learning does not replace a model from a checkpoint that is not its own",
                 "[shell]") {
  const std::string learn = "learn pig --set goal=8 --out m.model --games ";
  output(learn + "32");
  const std::string early = io::read_bytes(scratch.path("m.model.checkpoint"));
  output(learn + "96");
  const std::string better = io::read_bytes(scratch.path("m.model"));
  scratch.write("m.model.checkpoint", early);
  refuses(learn + "64", "would replace m.model, which is another model (96 games");
  CHECK(io::read_bytes(scratch.path("m.model")) == better);
}

TEST_CASE_METHOD(Shell, "a learned estimate that is not there is not replaced in silence",
                 "[shell]") {
  const std::string solve = "satisfice solve backgammon --moves 31 --depth 1 ";
  const std::string warning = "no learned estimate ships for backgammon estimate=race";
  CHECK_THAT(shell(solve + "--set estimate=race --estimate learned").err, says(warning));
  CHECK_THAT(shell(solve + "--set estimate=race --agent level3").err, says(warning));
  CHECK(shell(solve + "--estimate learned").err.empty());
  CHECK(shell("satisfice solve tictactoe --agent level3").err.empty());
}

TEST_CASE_METHOD(Shell, "a record is not written under another format's name, nor its backup cut",
                 "[shell]") {
  const std::string match = "match tictactoe --player random --player random --record ";
  refuses(match + "x.mat", "x.mat: this would not be a .mat file");
  CHECK_FALSE(std::filesystem::exists(scratch.path("x.mat")));
  output(match + "x.yaml");
  CHECK(shell("cp x.yaml old.mat && satisfice replay old.mat --check").status == 0);
  const std::string record = read("x.yaml");
  CHECK(shell("trap '' XFSZ; (ulimit -f 1; satisfice " + match + "x.yaml)").status == 1);
  CHECK(read("x.yaml") == record);
  CHECK_FALSE(std::filesystem::exists(scratch.path("x.yaml.~1~")));
}

TEST_CASE_METHOD(Shell, "a dash is standard input or output wherever a file is named", "[shell]") {
  const auto succeeds = [&](const std::string& commands, const std::string& expected) {
    const Ran ran = shell(commands);
    INFO(commands << "\n" << ran.err);
    CHECK(ran.status == 0);
    CHECK_THAT(ran.out, says(expected));
  };
  const std::string record =
      "satisfice match tictactoe --player random --player random --record - | ";
  succeeds(record + "satisfice replay - --check", "Payoffs");
  succeeds(record + "satisfice review -", "loss a move");
  succeeds(record + "satisfice fit - --csv - | head -n 1", "player,game,file");
  succeeds("satisfice fit - --game tictactoe <" + case_file("flat-board.csv"), "3.99");
  succeeds("satisfice convert - - --to yaml <" + case_file("entry.efg") + "| satisfice solve -",
           "enter");
  succeeds("echo 'alpha: 7' | satisfice solve tictactoe --agent -", "alpha 7");
  succeeds("echo x../.../... | satisfice solve tictactoe --positions -", "\"position\"");
  succeeds(
      "satisfice tournament pig --set goal=8 --player random --player alpha=1 --games 2 "
      "--results - | satisfice tournament --merge -",
      "2 of 2 games");
  succeeds(
      "satisfice learn pig --set goal=8 --games 32 --out - | "
      "satisfice solve pig --set goal=8 --estimate -",
      "learned");
  refuses("match tictactoe --player random --player random --record - --json", "both write");
  refuses("calibrate tictactoe --out -", "cannot be made a folder");
  CHECK(shell("ls").out.empty());
  CHECK(output("solve tictactoe --version --alpha 3") == output("--version"));
}

TEST_CASE_METHOD(Shell, "GNU Backgammon's IDs are read as it copies them", "[shell]") {
  const auto solved = [&](const std::string& position) {
    return json("solve backgammon --depth 1 --position '" + position + "'");
  };
  const nlohmann::json expected = solved("4HPwATDgc/ABMA:cIkFAAAAAAAA");
  for (const char* copied :
       {"Position ID: 4HPwATDgc/ABMA Match ID: cIkFAAAAAAAA",
        " GNU Backgammon  Position ID: 4HPwATDgc/ABMA\n  Match ID   : cIkFAAAAAAAA\n",
        "GNUBG ID: 4HPwATDgc/ABMA:cIkFAAAAAAAA", "cIkFAAAAAAAA 4HPwATDgc/ABMA"})
    CHECK(solved(copied) == expected);
  CHECK(solved("Position ID: 4HPwATDgc/ABMA") == solved("4HPwATDgc/ABMA"));
}

}  // namespace satisfice::test
