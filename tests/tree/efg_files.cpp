#include <fmt/format.h>

#include <algorithm>

#include "io/text.hpp"
#include "io/words.hpp"
#include "support/awkward.hpp"
#include "support/files.hpp"
#include "tree/formats.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::test {
namespace {

/// The nodes begin on line 2.
tree::Tree efg_with(const std::string& nodes) {
  return tree::read_efg("EFG 2 R \"\" { \"A\" \"B\" }\n" + nodes, "g.efg");
}

/// Walks both games together: the same turns, moves, chances and payoffs.
void require_same_play(const Position& first, const Position& second) {
  REQUIRE(first.turn() == second.turn());
  if (first.over()) {
    for (int player = 0; player < first.game().players(); ++player) {
      REQUIRE(second.payoffs()[player] == Approx(first.payoffs()[player]).epsilon(0).margin(1e-12));
    }
  }
  const std::vector<Choice> moves = first.moves();
  REQUIRE(second.move_count() == moves.size());
  for (std::size_t i = 0; i < moves.size(); ++i) {
    if (first.turn() == kChance) {
      REQUIRE(second.moves()[i].prior == Approx(moves[i].prior).epsilon(0).margin(1e-14));
    }
    require_same_play(first.after(moves[i].move), second.after(moves[i].move));
  }
}

void require_efg_round_trip(const Game& game) {
  std::vector<std::string> warnings;
  const std::string efg = tree::write_efg(*tree::tree_of(game), warnings);
  INFO(efg);
  const Game again = restore_game(tree::make_tree_game(tree::read_efg(efg, "g.efg")).spec());
  REQUIRE(again.facts().players == game.facts().players);
  REQUIRE(tree::tree_of(again)->description == tree::tree_of(game)->description);
  require_same_play(game.start(), again.start());
}

/// What `player` can make sure of, in a game without chance.
double security_level(const Position& position, int player) {
  if (position.over()) return position.payoffs()[player];
  std::vector<double> values;
  for (const Choice& choice : position.moves()) {
    values.push_back(security_level(position.after(choice.move), player));
  }
  return position.turn() == player ? std::ranges::max(values) : std::ranges::min(values);
}

}  // namespace

TEST_CASE("an .efg file may abbreviate, and put outcomes anywhere") {
  const Game game = tree::make_tree_game(tree::read_efg(R"(EFG 2 R "A \"title\"" { "chance" "" }
"Two
lines"
p "start" 1 1 "" { "" "x" "x" } 1 "fee" { -1, 0 }
c "" 1 "" { "h" 1/3 "H" 2/3 } 2 "" { .5 1e1 }
t "" 3 "win" { 3 -3}
t "" 0
c "" 1 0
t "" 3
t "" 1 "fee" { -1 0 }
t "" 3
)",
                                                        "g.efg"));
  CHECK(tree::tree_of(game)->title == "A \"title\"");
  CHECK(game.facts().players == std::vector<std::string>{"chance-1", "2"});
  CHECK(game.start().after("1").after("h").payoffs() == std::vector{2.5, 7.0});
  CHECK(game.start().after("1").after("H").payoffs() == std::vector{-0.5, 10.0});
  CHECK(game.start().after("x").moves()[1].prior == Approx(2.0 / 3));
  CHECK(game.start().after("x-3").payoffs() == std::vector{2.0, -3.0});
}

TEST_CASE("a mistake in an .efg file is named with its line") {
  const auto refuses = [](const std::string& nodes, const std::string& message) {
    CHECK_THROWS_WITH(efg_with(nodes), says(message));
  };
  refuses(R"(p "" 3 1 "" { "a" } 0)", "g.efg:2: the player's number: '3'");
  refuses(R"(p "" 1 1 "" { "a" } 0)", "g.efg:2: expected a node: c, p or t, but the file ends");
  refuses(R"(p "" 1 1 0)", "the actions of a new information set");
  refuses(R"(c "" 1 "" { "a" 0.5 "b" 0.4 } 0)", "g.efg:2: the probabilities sum to 0.9");
  refuses(R"(c "" 1 "" { "a" 0,5 "b" 0,5 } 0)", "decimals with a point");
  refuses(R"(t "" 1 "" { 1 })", "each of the 2 players");
  refuses(R"(t "" 1 "" { nan 1 })", "not a number");
  refuses(R"(t "" 1)", "the payoffs of a new outcome");
  refuses("t \"\n\n", "g.efg:2: the quotes that open here are never closed");
  refuses("t \"\" 0\nt \"\" 0", "g.efg:3: expected the end of the file");
  refuses(R"(p "" 1 1 "" { "a" "b" } 0 t "" 1 "" { 1 1 } t "" 1 "" { 1 2 })", "other payoffs");
  refuses(R"(p "" 1 1 "" { "a" } 0 p "" 1 1 "" { "a" "b" } 0)", "other actions");
  CHECK_THROWS_WITH(
      tree::make_tree_game(tree::read_efg(
          R"(EFG 2 R "" { "A" } p "" 1 7 "fog" { "a" } 0 p "" 1 7 0 t "" 0)", "g.efg")),
      says("information set 'fog' of player 'A' has imperfect recall"));
  CHECK_THROWS_WITH(tree::read_efg("EFG 3 R", "g.efg"), says("format version 3"));
  std::string chain;
  for (int i = 0; i <= tree::kMostLevels; ++i)
    chain += fmt::format("p \"\" 1 {} \"\" {{ \"a\" }} 0\n", i);
  refuses(chain, "g.efg:2002: the tree is deeper than the limit");
}

TEST_CASE("a tree plays the same after a trip through .efg") {
  for (int seed = 0; seed < 60; ++seed) {
    require_efg_round_trip(tree::make_tree_game(TreeGrower(seed).grow(seed % 4)));
  }
}

TEST_CASE("writing .efg warns of what is lost, and keeps probabilities exact") {
  std::vector<std::string> warnings;
  tree::write_efg(*tree::tree_of(load_game(source_file("games/trees/trust.yaml"))), warnings);
  CHECK(warnings.empty());
  tree::write_efg(*tree::tree_of(load_game(source_file("tests/reference/tree1.yaml"))), warnings);
  const Game urn = load_game(source_file("games/trees/three-colour-urn.yaml"));
  CHECK_THAT(tree::write_efg(*tree::tree_of(urn), warnings), says(R"({ "win" 1/3 "lose" 2/3 })"));
  REQUIRE(warnings.size() == 3);
  CHECK_THAT(warnings[0], says("temperatures"));
  CHECK_THAT(warnings[1], says("priors"));
  CHECK_THAT(warnings[2], says("shared subtrees"));
}

TEST_CASE("Gambit's games solve if they have perfect recall, and are refused if not") {
  const auto index = outside_data("efg/index.tsv");
  if (!index) return;
  int solved = 0;
  int refused = 0;
  for (const std::string& line : io::split(io::read_text(*index), '\n')) {
    const std::vector<std::string> cells = io::split(line, '\t');
    if (!cells[0].ends_with(".efg")) continue;
    INFO(cells[0]);
    const std::string file = (index->parent_path() / cells[0]).string();
    if (cells[3] == "0") {
      try {
        const Game game = load_game(file);
        CHECK(std::isfinite(Search(game, {kInfinity, -kInfinity}).solve(game.start()).value));
        std::vector<std::string> losses;
        const Game again = tree::make_tree_game(tree::read_efg(
            tree::write_efg(*tree::tree_of(restore_game(game.spec())), losses), "again"));
        CHECK(Search(again, {2, 1}).solve(again.start()).value ==
              Approx(Search(game, {2, 1}).solve(game.start()).value));
      } catch (const InputError& error) {
        CHECK_THAT(error.what(), says("imperfect recall"));
        ++refused;
      }
      continue;
    }
    const Game game = load_game(file);
    CHECK(tree::tree_of(game)->nodes.size() == std::stoul(cells[2]));
    CHECK(Search(game, {kInfinity, -kInfinity}).solve(game.start()).value ==
          Approx(security_level(game.start(), game.start().turn())).margin(1e-12));
    require_efg_round_trip(game);
    ++solved;
  }
  CHECK(solved == 15);
  CHECK(refused == 8);
}

}  // namespace satisfice::test
