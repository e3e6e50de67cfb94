#include "support/program.hpp"

namespace satisfice::test {

TEST_CASE_METHOD(Shell, "convert goes to .efg and back, and the game solves the same", "[shell]") {
  output("convert games/trees/centipede.yaml c.efg");
  output("convert c.efg c.yaml");
  const nlohmann::json moves = json("solve games/trees/centipede.yaml --alpha 2")["moves"];
  CHECK(json("solve c.efg --alpha 2")["moves"] == moves);
  CHECK(json("solve c.yaml --alpha 2")["moves"] == moves);
  CHECK_THAT(output("convert c.efg --to dot"), says("digraph game {"));
  CHECK_THAT(shell("satisfice convert games/trees/rule-minimax.yaml m.efg").err,
             says("warning: .efg cannot hold temperatures"));
}

TEST_CASE_METHOD(Shell, "convert makes the twin of a minimax tree", "[shell]") {
  output(
      "convert games/trees/rule-minimax.yaml twin.yaml --temperature 100 --temperature Agent=-100");
  CHECK_THAT(read("twin.yaml"), says("turn: agent\n  temperature: -100"));
  const nlohmann::json original = json("solve games/trees/rule-minimax.yaml");
  const nlohmann::json twin = json("solve twin.yaml");
  CHECK(twin["value"].get<double>() == Approx(original["value"].get<double>()));
  CHECK(twin["moves"][0]["probability"].get<double>() ==
        Approx(original["moves"][0]["probability"].get<double>()));
  CHECK(twin["moves"][0]["value"] < twin["moves"][2]["value"]);
}

TEST_CASE_METHOD(Shell, "convert refuses what it cannot do, and replaces a file only when told to",
                 "[shell]") {
  scratch.write("out.yaml", "mine");
  refuses("convert games/trees/trust.yaml out.yaml", "--force");
  CHECK(read("out.yaml") == "mine");
  output("convert games/trees/trust.yaml out.yaml --force");
  refuses("convert out.yaml out.png", "unknown format 'png'");
  refuses("convert tictactoe", "only a tree");
  refuses("convert out.yaml --temperature 0", "--temperature: at temperature 0");
  refuses("convert out.yaml --temperature trusty=1", "did you mean 'trustee'?");
  refuses("convert out.yaml --alpha 1", "go with --temperature");
}

}  // namespace satisfice::test
