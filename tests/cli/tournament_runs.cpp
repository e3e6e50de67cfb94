#include <algorithm>

#include "support/program.hpp"

namespace satisfice::test {
namespace {

std::string three_way(int games = 20) {
  return "tournament tictactoe --player random --player alpha=2,depth=2 --player playouts=20 "
         "--games " +
         std::to_string(games);
}

}  // namespace

TEST_CASE_METHOD(Shell, "a round robin counts each pair's games, the same on any threads",
                 "[shell]") {
  const nlohmann::json result = json(three_way() + " --threads 1");
  REQUIRE(result["pairs"].size() == 3);
  for (const nlohmann::json& pair : result["pairs"]) {
    CHECK(pair["wins"].get<int>() + pair["draws"].get<int>() + pair["losses"].get<int>() == 20);
  }
  CHECK(result["pairs"][1]["a"] == "random");
  CHECK(result["pairs"][1]["b"] == "playouts=20");
  CHECK(result["pairs"][1]["wins"] < result["pairs"][1]["losses"]);
  CHECK(json(three_way() + " --threads 3") == result);
  CHECK(json(three_way() + " --seed 2") != result);
  CHECK(json(three_way() + " --timing")["players"][2]["seconds_a_move"] > 0);
  CHECK_THAT(output(three_way()), says("seconds a move"));
}

TEST_CASE_METHOD(Shell, "shards run by GNU parallel merge to the result of one run", "[shell]") {
  const Ran ran = shell("parallel --will-cite satisfice " + three_way() +
                        " --threads 1 --shard {}/3 --results part{}.yaml ::: 1 2 3");
  INFO(ran.err);
  REQUIRE(ran.status == 0);
  const nlohmann::json whole = json(three_way());
  CHECK(json("tournament --merge part*.yaml --results all.yaml") == whole);
  CHECK(json("tournament --merge all.yaml part2.yaml") == whole);
  CHECK_THAT(shell("satisfice tournament --merge part1.yaml part3.yaml").err,
             says("20 of the 60 games"));
}

TEST_CASE_METHOD(Shell, "a killed tournament resumes, and ends as if it had not been", "[shell]") {
  const Ran ran = shell("satisfice " + three_way(500'000) +
                        " --results r.yaml & while kill -0 $! && ! grep -qs true r.yaml; "
                        "do sleep 0.01; done; kill -9 $!; wait $!");
  CHECK(ran.status == 137);
  const int games = static_cast<int>(std::ranges::count(read("r.yaml"), '\n')) / 3 + 10;
  const Ran resumed = shell("satisfice " + three_way(games) + " --results r.yaml --json");
  CHECK_THAT(resumed.err, says("Resuming"));
  CHECK(resumed.out == output(three_way(games) + " --json"));
}

TEST_CASE_METHOD(Shell, "a sweep prints a row of CSV for each cell", "[shell]") {
  const std::string csv = output(
      "tournament tictactoe --player depth=2 --player name==1+1,alpha=0 --games 2 --sweep-alpha "
      "0:4:3 "
      "--sweep-beta -inf,0 --csv");
  CHECK(std::ranges::count(csv, '\n') == 7);
  CHECK_THAT(csv, says("\n\"alpha=2,beta=-inf\",'=1+1,2,-inf,"));
}

TEST_CASE_METHOD(Shell, "bad input to tournament is refused", "[shell]") {
  refuses("tournament", "give a GAME");
  refuses("tournament tictactoe --player random", "at least two");
  refuses(three_way() + " pig", "unexpected argument 'pig'");
  refuses(three_way() + " --shard 0/2", "--shard: '0' is not a whole number from 1 to 2");
  refuses(three_way() + " --sweep-alpha 1,2", "a sweep takes two");
  refuses(three_way() + " --sweep-alpha 0:inf:3", "must be finite");
  refuses("tournament --merge r.yaml --games 3", "does not go with --merge");
  output(three_way(2) + " --results r.yaml");
  refuses(three_way(2) + " --results r.yaml --moves b2", "the starting position differs");
}

}  // namespace satisfice::test
