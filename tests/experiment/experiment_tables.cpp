#include "io/csv.hpp"
#include "satisfice/equilibrium.hpp"
#include "support/awkward.hpp"
#include "support/experiments.hpp"
#include "support/warnings.hpp"

namespace satisfice::test {
namespace {

/// Each move that was chosen, as "game/player/place/move=count", in the order of that text.
std::string counts_in(const Experiment& experiment) {
  std::vector<std::string> counts;
  for (const Share& share : predict(experiment, {.fixed = {{"alpha", 0}}, .depth = 1}).shares) {
    if (share.observed > 0) {
      counts.push_back(fmt::format("{}/{}/{}/{}={:.6g}", share.game, share.player, share.place,
                                   share.move, share.observed * share.choices));
    }
  }
  std::ranges::sort(counts);
  std::string text;
  for (const std::string& count : counts) text += (text.empty() ? "" : " ") + count;
  return text;
}

std::string counts_in(const std::string& table, const ExperimentQuery& query = {}) {
  return counts_in(experiment_of(table, query));
}

ExperimentQuery renaming(const Settings& columns) { return {.paths = {}, .columns = columns}; }

}  // namespace

TEST_CASE(
    "an experiment reads the same as counts, as single choices, and with any name for a place") {
  const Warnings warnings;
  const std::string expected = "entry/entrant/start/enter=2 entry/incumbent/enter/share=1";
  for (const char* table :
       {"game,player,move,count\nentry,1,enter,2\nentry,incumbent,share,1\nentry,2,fight,0",
        "game,subject,player,move\nentry,ann,1,enter\nentry,bo,2,share\nentry,cy,entrant,Enter",
        "game,player,moves,move\nentry,ann,,enter\nentry,ann,enter,share\nentry,cy,,enter",
        "game,player,position,choice\nentry,1,,enter\nentry,2,enter,share\nentry,1,,enter",
        "Spring term\nCount;Set;Game;Move\n2;start;entry;enter\n1;enter;entry;share",
        "entry,2,share\ngame,player,move\nentry,1,enter\nmove,game,player\nenter,entry,1"}) {
    INFO(table);
    CHECK(counts_in(table) == expected);
  }
  CHECK(warnings.text.empty());
  CHECK(experiment_of("game,player,moves,move\nentry,ann,,enter\nentry,bo,,enter").subjects() ==
        std::vector<std::string>{"ann", "bo"});
  CHECK(counts_in("game,player,moves,set,move\nsignalling,2,\"weak,study\",,hire\nsignalling,firm,,"
                  "studied,hire") == "signalling/firm/studied/hire=2");
  CHECK(counts_in("game,subject,position,move\ntictactoe,ann,x../.../...,b2") ==
        "tictactoe/O/x../.../.../b2=1");
}

TEST_CASE("a number is a seat, though the game calls its players 0 and 1") {
  const ExperimentQuery query{
      .paths = {}, .game = nfg_game(R"(NFG 1 R "g" { "0" "1" } { 2 2 } 1 2 3 4 5 6 7 8)")};
  CHECK(counts_in("player,move,count\n1,1,3\n2,2,4", query) == "g/1/strategy/1=3 g/2/strategy/2=4");
  CHECK(counts_in("player,move,count\n0,1,3\n1,2,4", query) == "g/1/strategy/1=3 g/2/strategy/2=4");
  CHECK(counts_in("player,move,count\n1.0,1.0,3\n2.0,2.0,4", query) ==
        "g/1/strategy/1=3 g/2/strategy/2=4");
  // The fit of one equilibrium puts names first, where they account for every row.
  const Warnings warnings;
  CHECK(fit_equilibrium(*query.game, {{"1", "", "1", 1}, {"2", "", "2", 9}}).log_likelihood ==
        fit_equilibrium(*query.game, {{"0", "", "1", 1}, {"1", "", "2", 9}}).log_likelihood);
  CHECK(warnings.text.empty());
  fit_equilibrium(*query.game, {{"1", "", "1", 3}});
  CHECK_THAT(warnings.text, says("the player 1 is taken for the one of that name, in seat 2"));
}

TEST_CASE("a wide table has a column of moves for each game") {
  const Warnings warnings;
  const Experiment wide = experiment_of(
      "participant.code,entry.role,entry.pick,trust.role,trust.pick\nann,1,enter,1,keep\nbo,2,"
      "share,,",
      renaming({{"subject", "participant.code"}, {"player", "*.role"}, {"move", "*.pick"}}));
  CHECK(counts_in(wide) ==
        "entry/entrant/start/enter=1 entry/incumbent/enter/share=1 trust/investor/start/keep=1");
  CHECK(wide.subjects().size() == 2);
  CHECK_THAT(warnings.text, says("t.csv:3: an empty cell is taken for no choice (1 cell in all)"));
  ExperimentQuery rounds = renaming({{"move", "round*"}});
  rounds.game = load_game(source_file("games/trees/stag-hunt.yaml"));
  CHECK(experiment_of("subject,round1,round2\nann,stag,hare", rounds).moves() == 2);
}

TEST_CASE("gambles may be sure, risky or ambiguous, and may share a table with games") {
  const Experiment mixed = experiment_of(
      "game,player,move,problem,choice,A_x1,A_p1,A_x2,A_p2,B_x1,B_p1,B_x2,B_p2,C_x1\n"
      ",,,urn,a,1,50%,0,1/2,1,NA,0,NA,0.25\n,,,urn,C\nentry,1,enter");
  CHECK(counts_in(mixed) == "entry/entrant/start/enter=1 urn///A=1 urn///C=1");
  const std::vector<Share> shares =
      predict(mixed, {.fixed = {{"alpha", 2}, {"beta", -kInfinity}}}).shares;
  const double total = std::exp(2 * 0.5) + std::exp(0) + std::exp(2 * 0.25);
  CHECK(shares[0].predicted == Approx(std::exp(1) / total));
  CHECK(shares[1].predicted == Approx(1 / total));

  const Settings names{{"A_x1", "Ha"}, {"A_p1", "pHa"}, {"A_x2", "La"}, {"B_x1", "sure"}};
  CHECK(counts_in("Ha,pHa,La,sure,choice\n4,0.75,0,3,B", renaming(names)) ==
        "A: 4 (0.75), 0 (0.25); B: 3///B=1");
}

TEST_CASE("a mistake in an experiment's table is named with its line") {
  const Warnings others;
  const auto refuses = [](const std::string& table, const std::string& message,
                          const ExperimentQuery& query = {}) {
    CHECK_THROWS_WITH(experiment_of(table, query), says(message));
  };
  const std::string counts = "game,player,move,count\nentry,1,enter,1\n";
  refuses(counts + "entyr,1,enter,1", "t.csv:3: the game 'entyr' is no file");
  refuses(counts + ",1,enter,1", "t.csv:3: the row does not say what game");
  refuses(counts + "entry,ann,enter,1", "a column 'subject' names people");
  refuses(counts + "entry,1,share,1", "t.csv:3: unknown move 'share'");
  refuses(counts + "entry,1,enter,-1", "t.csv:3: a count is a number from 0");
  refuses(counts + "entry,1,enter,", "t.csv:3: the count is missing");
  refuses(counts + "trust,2,repay,1", "does not say where in 'trust'");
  refuses("game,player,moves,move,count\nentry,1,enter,share,1",
          "it is the turn of player incumbent");
  refuses("game,moves,move\nentry,stay out,share", "the game is over here");
  refuses("game,moves,set,move\nsignalling,\"able,skip\",studied,hire",
          "is not in the set 'studied'");
  refuses("game,player,mvoe\nentry,1,enter",
          "t.csv:1: the header has no column 'move' or 'choice'; is 'mvoe'");
  refuses(counts, "the header has no column 'id'", renaming({{"subject", "id"}}));
  refuses(counts, "did you mean 'subject'", renaming({{"subjct", "id"}}));
  const std::string gambles = "problem,choice,A_x1,B_x1,B_p1,B_x2,B_p2\n1,A,3,4,0.8,0,0.2\n";
  refuses(gambles + "2,A,3,4,0.8,0,0.4", "t.csv:3: gamble B: the probabilities sum to 1.2");
  refuses(gambles + "2,A,3,4,0.8,0,", "t.csv:3: B_x2 has no chance");
  refuses(gambles + "2,A,3,4,0.8,,0.2", "t.csv:3: B_x2 is missing");
  refuses(gambles + "2,A,three,4,1", "t.csv:3: A_x1: 'three' is not a number");
  refuses(gambles + "1,A,2,4,0.8,0,0.2",
          "t.csv:3: the problem '1' has other outcomes or chances on line 2");
  refuses(gambles + "2,A,3", "at least two gambles");
  refuses("problem;choice;A_x1;B_x1\n1;A;1.500;900", "the number 1.500 is ambiguous");
}

TEST_CASE("a column that looks like ours and is not read draws a warning") {
  const auto warning_of = [](const std::string& column) {
    const Warnings warnings;
    experiment_of("game,player,move," + column + "\nentry,1,enter,7");
    return warnings.text;
  };
  CHECK_THAT(warning_of("Counts"),
             says("'Counts' is not read; if it holds the count, give --columns 'count=Counts'"));
  CHECK_THAT(warning_of("participant"), says("if it holds the subject"));
  CHECK_THAT(warning_of("subject_id"), says("if it holds the subject"));
  CHECK_THAT(warning_of("A_p3"), says("an outcome's column is like A_x1"));
  CHECK_THAT(warning_of("problem"), says("the column 'problem' is not read"));
  for (const char* usual : {"time", "round", "name", "sex", "age", "payoff"})
    CHECK(warning_of(usual).empty());
}

TEST_CASE("an experiment's own table reads back the same, whatever the names") {
  const Warnings of_look_alikes;
  Random random(3);
  std::string table = "group,subject,game,moves,move,count,problem,A_x1,B_x1,B_p1,B_x2,B_p2\n";
  for (int i = 0; i < 40; ++i) {
    const std::string who =
        io::csv_text(awkward_name(random) + 'g') + ',' + io::csv_text(awkward_name(random) + 's');
    table += fmt::format(
        "{0},trust,send all,repay,1.125\n{0},,,B,2,={1},-{1},4,{2},0,{3}\n{0},tictactoe,b2,a1,1\n",
        who, i, i % 2 == 0 ? "0.1" : "", i % 2 == 0 ? "0.9" : "");
  }
  const Experiment first = experiment_of(table);
  const Experiment second = experiment_of(first.csv(source_file("games/trees")));
  CHECK(second.csv() == first.csv());
  CHECK(std::ranges::is_permutation(second.subjects(), first.subjects()));
  CHECK(second.moves() == 40 * 4.125);
  CHECK_THAT(first.csv(), says(",'=7,"));
}

}  // namespace satisfice::test
