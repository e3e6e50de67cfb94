#include "support/program.hpp"

namespace satisfice::test {
namespace {

/// Copies of three games, and a table of choices in them.
struct ShellWithTable : Shell {
  ShellWithTable() {
    for (const std::string name : {"entry", "trust", "stag-hunt"})
      std::filesystem::copy(source_file("games/trees/" + name + ".yaml"), scratch.path());
    output(
        "simulate entry.yaml trust.yaml stag-hunt.yaml --model hierarchy --alpha 1 --fix tau=1.5 "
        "--people 80 --seed 1 --out tables/choices.csv");
  }
};

}  // namespace

TEST_CASE_METHOD(ShellWithTable, "fit ranks models on a simulated table, and writes their shares") {
  const auto found = json(
      "fit tables/choices.csv --model equilibrium,hierarchy --fit lapse --versus tree,fit=beta "
      "--csv shares.csv --svg shares.svg");
  CHECK(found["model"] == "equilibrium");
  CHECK(found["moves"] == 80 * 7);
  CHECK(found["folds"] == 3);
  CHECK(found["models"][1]["tau"]["low"] < 1.5);
  CHECK(found["models"][1]["tau"]["high"] > 1.5);
  CHECK(found["models"][2]["label"] == "tree + beta");
  CHECK(found["models"][1]["aic"] < found["aic"]);
  CHECK_THAT(read("shares.csv"),
             says("\nhierarchy + lapse,held_out,../entry.yaml,incumbent,enter,fight,80,"));
  CHECK_THAT(read("shares.svg"), says(">hierarchy + lapse</text>"));

  const auto tested = json(
      "fit tables/choices.csv --test tables/choices.csv --fit alpha,gamma,lapse,prior --relative");
  CHECK(tested["test"]["moves"] == tested["moves"]);
  CHECK(tested["test"]["log_likelihood"] == Approx(tested["log_likelihood"].get<double>()));
  CHECK(tested["test"]["squared_error"] == Approx(tested["squared_error"].get<double>()));
  CHECK(json("fit tables/choices.csv --equilibrium")["alpha"] ==
        json("fit tables/choices.csv --model equilibrium")["alpha"]);
  CHECK(json("fit tables/choices.csv --model equilibrium --by subject")["parameters"].size() == 80);
  CHECK_THAT(
      output("fit tables/choices.csv --model hierarchy --fit best_case --folds 2"),
      says("Having the best best case makes a move") && says("best possible") && says("held out"));
}

TEST_CASE_METHOD(ShellWithTable, "an experiment's options are checked, and its files are kept") {
  const std::string table = read("tables/choices.csv");
  refuses("fit tables/choices.csv --csv tables/choices.csv", "holds something else");
  refuses("fit tables/choices.csv --svg tables/choices.csv", "end its name in .svg");
  refuses("simulate entry.yaml --alpha 1 --out tables/choices.csv", "--force replaces it");
  CHECK(read("tables/choices.csv") == table);
  refuses("fit tables/choices.csv --model logit", "--model: unknown model 'logit'");
  refuses("fit tables/choices.csv --model tree,equilibrium --fit tau", "unknown parameter 'tau'");
  refuses("fit tables/choices.csv --pool", "--pool is for the fit of each player");
  refuses("fit tables/choices.csv --test none.csv", "--test: none.csv");
  refuses("simulate entry.yaml", "the tree model needs a value for alpha");
}

TEST_CASE_METHOD(ShellWithTable, "a table finds games that ship, and a folder may hold its games") {
  output("simulate games/trees/centipede.yaml kuhn entry.yaml --alpha 1 --seed 1 --out all.csv");
  const Ran ran = shell("satisfice fit . --model equilibrium");
  CHECK_THAT(ran.out, says("choices in 3 games"));
  CHECK_THAT(ran.err, !says("entry.yaml"));
}

TEST_CASE_METHOD(Shell, "names in an experiment stay text in its plot and its table of shares") {
  scratch.write("t.csv", "problem,choice,A_x1,B_x1\n=1+<b>&,A,1,2\n");
  output("fit t.csv --csv s.csv --svg s.svg");
  CHECK_THAT(read("s.csv"), says(",'=1+<b>&,"));
  CHECK_THAT(read("s.svg"), says("<title>=1+&lt;b&gt;&amp;: A</title>"));
}

TEST_CASE_METHOD(Shell, "every model reads records, and a table of moves is fitted as before") {
  const std::string trust = source_file("games/trees/trust.yaml");
  output("match " + trust +
         " --player alpha=0.2 --player alpha=0.2 --games 30 --seed 1 --record games");
  const auto alone = json("fit games --seat 1 --beta -0.2");
  const auto together =
      json("fit games --seat 1 --beta -0.2 --model tree,equilibrium,hierarchy,prospect");
  CHECK(together["alpha"]["estimate"] ==
        Approx(alone["alpha"]["estimate"].get<double>()).margin(1e-3));
  for (const auto& model : together["models"]) CHECK(model["moves"] == 30);

  const std::string moves =
      "fit --game tictactoe " + source_file("tests/cases/two-files-joined.csv");
  CHECK(json(moves + " --model tree") == json(moves));
  scratch.write("counted.csv", "player,position,move,count\n1,,a1,3\n1,,b2,4\n");
  const Ran once = shell("satisfice fit counted.csv --game tictactoe --depth 1 --json");
  CHECK_THAT(once.out, says("\"moves\":2"));
  CHECK_THAT(once.err, says("`fit --model tree` reads it"));
  CHECK(json("fit counted.csv --game tictactoe --depth 1 --model tree")["moves"] == 7);
}

}  // namespace satisfice::test
