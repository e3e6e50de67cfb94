// Editing trees, pasting cells, and the strategic form.
#include <set>
#include "satisfice/equilibrium.hpp"
#include "support/catch.hpp"
#include "support/tree_text.hpp"
#include "tree/editing.hpp"
#include "tree/formats.hpp"
#include "tree/strategic_form.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::test {
namespace {

using tree::node_at;
using tree::Tree;
using Payoffs = std::vector<double>;

Tree shipped_tree(const std::string& name) {
  return tree::editable_copy(load_game("games/trees/" + name + ".yaml"));
}

const tree::Node& node_along(const Tree& drawn, const tree::Path& path) {
  return drawn.nodes[node_at(drawn, path)];
}

Tree pasted(const std::string& block) {
  Tree matrix = tree::new_matrix();
  tree::paste_cells(matrix, block);
  return matrix;
}

TEST_CASE("the entry game can be drawn from a new tree") {
  Tree drawn = tree::new_tree();
  tree::rename_player(drawn, 0, "entrant");
  tree::rename_player(drawn, 1, "incumbent");
  tree::rename_move(drawn, drawn.root(), 0, "stay out");
  tree::rename_move(drawn, drawn.root(), 1, "enter");
  tree::set_turn(drawn, node_at(drawn, {1}), 1);
  tree::rename_move(drawn, node_at(drawn, {1}), 0, "fight");
  tree::rename_move(drawn, node_at(drawn, {1}), 1, "share");
  drawn.nodes[node_at(drawn, {0})].payoffs = {0, 2};
  drawn.nodes[node_at(drawn, {1, 0})].payoffs = {-1, -1};
  drawn.nodes[node_at(drawn, {1, 1})].payoffs = {1, 1};
  CHECK(drawn.nodes == shipped_tree("entry").nodes);
  CHECK(drawn.players == shipped_tree("entry").players);
}

TEST_CASE("an edit that makes no sense is refused with its cause") {
  Tree drawn = shipped_tree("entry");
  CHECK_THROWS_WITH(tree::rename_player(drawn, 0, "Incumbent"), says("is taken"));
  CHECK_THROWS_WITH(tree::rename_player(drawn, 0, "chance"), says("is taken"));
  CHECK_THROWS_WITH(tree::rename_move(drawn, drawn.root(), 0, "enter"), says("already"));
  CHECK_THROWS_WITH(tree::remove_player(drawn, 1), says("incumbent still moves after enter"));
  CHECK_THROWS_WITH(tree::join_set(drawn, node_at(drawn, {0}), drawn.root()), says("a player's"));
  CHECK(drawn == shipped_tree("entry"));
  tree::remove_move(drawn, drawn.root(), 1);
  CHECK(drawn.nodes.size() == 2);
  CHECK_THROWS_WITH(tree::remove_move(drawn, drawn.root(), 0), says("at least one move"));
  CHECK_THROWS_WITH(tree::editable_copy(load_game("tictactoe")), says("at most 2,000 nodes"));
}

TEST_CASE("the nodes of a set change together") {
  Tree drawn = tree::new_tree();
  tree::set_turn(drawn, node_at(drawn, {0}), 1);
  tree::join_set(drawn, node_at(drawn, {0}), node_at(drawn, {1}));
  tree::add_move(drawn, node_at(drawn, {1}));
  tree::rename_move(drawn, node_at(drawn, {0}), 2, "wait");
  tree::set_prior(drawn, node_at(drawn, {0}), 0, 0.9);
  tree::set_temperature(drawn, node_at(drawn, {0}), -2);
  const tree::Node& other = node_along(drawn, {1});
  CHECK((other.moves[2].name == "wait" && other.moves[2].prior == 0.05 && other.temperature == -2));
  CHECK(tree::is_matrix(drawn));
  CHECK(tree::finished_game(drawn).facts().hidden);
  tree::leave_set(drawn, node_at(drawn, {1}));
  CHECK_FALSE(tree::finished_game(drawn).facts().hidden);
}

TEST_CASE("a draft that cannot be solved says where, and still reads back") {
  Tree drawn = shipped_tree("entry");
  tree::set_turn(drawn, node_at(drawn, {1}), kChance);
  tree::add_move(drawn, node_at(drawn, {1}));
  tree::set_prior(drawn, node_at(drawn, {1}), 2, 0.9);
  CHECK_THROWS_WITH(tree::finished_game(drawn), says("after enter"));
  const io::YamlDocument saved(tree::write_yaml(drawn), "draft.yaml");
  CHECK(tree::read_yaml(saved, tree::Stage::Draft) == drawn);

  Tree forgetful = tree::new_tree();
  tree::join_set(forgetful, forgetful.root(), node_at(forgetful, {0}));
  CHECK_THROWS_WITH(tree::finished_game(forgetful), says("imperfect recall"));
}

TEST_CASE("any run of edits leaves a tree that reads back from its file") {
  Random random(2512);
  Tree drawn = tree::new_tree();
  int made = 0;
  for (int step = 0; step < 1500; ++step) {
    Tree changed = drawn;
    const auto any_node = [&] {
      return static_cast<tree::NodeId>(random.below(drawn.nodes.size()));
    };
    const tree::NodeId node = any_node();
    const int player = static_cast<int>(random.below(drawn.players.size()));
    const std::size_t moves = drawn.nodes[node].moves.size();
    try {
      switch (random.below(moves == 0 ? 3 : 9)) {
        case 0: tree::set_turn(changed, node, pick(random, std::vector{kChance, player})); break;
        case 1: tree::join_set(changed, any_node(), node); break;
        case 2:
          drawn.players.size() < 3 ? tree::add_player(changed)
                                   : tree::remove_player(changed, player);
          break;
        case 3: tree::add_move(changed, node); break;
        case 4: tree::remove_move(changed, node, random.below(moves)); break;
        case 5: tree::set_prior(changed, node, random.below(moves), random.below(5) / 4.0); break;
        case 6: tree::leave_set(changed, node); break;
        case 7: tree::set_temperature(changed, node, player); break;
        default: tree::set_turn(changed, node, drawn.nodes.size() > 25 ? kOver : player);
      }
    } catch (const InputError&) {
      continue;
    }
    ++made;
    drawn = changed;
    const std::string text = tree::write_yaml(drawn);
    CAPTURE(text);
    REQUIRE(tree::write_yaml(tree::read_yaml({text, "draft.yaml"}, tree::Stage::Draft)) == text);
  }
  CHECK(made > 700);
}

TEST_CASE("payoffs are read as people type them") {
  for (const char* text : {"3, -1", "(3, -1)", "[3 -1]", "3; −1", " 6/2,-1 "})
    CHECK(tree::parse_payoffs(text, 2) == Payoffs{3, -1});
  CHECK(tree::parse_payoffs("2", 2) == Payoffs{2, -2});
  for (const char* text : {"", "(5)", "1, 2, 3", "1,", "inf, 0", "three"})
    CHECK_THROWS_AS(tree::parse_payoffs(text, 2), InputError);
}

TEST_CASE("a block of cells fills a matrix, with or without names") {
  const Tree named =
      pasted("\tstag\thare\tnap\r\nstag\t4, 4\t0, 3\t0,0\r\nhare\t3, 0\t\"3, 3\"\t3,0\r\n");
  CHECK(node_along(named, {}).moves[1].name == "hare");
  CHECK(node_along(named, {1}).moves[2].name == "nap");
  CHECK(node_along(named, {0, 1}).payoffs == Payoffs{0, 3});
  CHECK(node_along(pasted("\t10\t20\n1\t5\t6\n"), {0}).moves[1].name == "20");

  Tree bare = pasted("1\t2\n3\t4\n5\t6");
  CHECK(node_along(bare, {2, 1}).payoffs == Payoffs{6, -6});
  tree::paste_cells(bare, "7\t8\n9\t10\n11\t12", 1);
  CHECK(node_along(bare, {2, 1}).payoffs == Payoffs{6, 12});

  CHECK_THROWS_WITH(pasted("1\t2\n3"), says("row 2 has 1 cell, and not 2"));
  CHECK_THROWS_WITH(pasted("1\t2\n3\tx"), says("row 2, column 2"));
  CHECK_THROWS_WITH(pasted("\ta\ta\nb\t1\t2"), says("same name"));
  CHECK_THROWS_WITH(pasted(""), says("no cells"));
}

TEST_CASE("the strategic form marks best replies and dominated strategies") {
  const tree::StrategicForm dilemma(shipped_tree("prisoners-dilemma"), 100);
  CHECK((dilemma.is_best_reply(3, 0) && dilemma.is_best_reply(3, 1)));
  CHECK_FALSE(dilemma.is_best_reply(0, 0));
  CHECK(dilemma.domination(0, 0).value().strict);
  CHECK_FALSE(dilemma.domination(0, 1));

  const tree::StrategicForm entry(shipped_tree("entry"), 100);
  CHECK(entry.strategies(1)[0].name == "fight");
  CHECK_FALSE(entry.domination(1, 0).value().strict);
  // Once a player has taken, their later choices make no more strategies.
  CHECK(tree::StrategicForm(shipped_tree("centipede"), 100).profiles() == 16);
  CHECK_THROWS_WITH(tree::StrategicForm(shipped_tree("centipede"), 15), says("more than 15"));
}

TEST_CASE("a game written as .nfg has the same equilibrium payoffs") {
  const auto equilibrium_payoffs = [](const Tree& drawn) {
    std::set<std::pair<long, long>> payoffs;
    for (const NashEquilibrium& one : all_equilibria(tree::finished_game(drawn)).equilibria)
      payoffs.emplace(std::lround(1e6 * one.payoffs[0]), std::lround(1e6 * one.payoffs[1]));
    return payoffs;
  };
  for (const char* name : {"stag-hunt", "penalty-kick", "entry", "centipede", "trust"}) {
    CAPTURE(name);
    const Tree drawn = shipped_tree(name);
    std::vector<std::string> warnings;
    const Tree table = tree::read_nfg(tree::write_nfg(drawn, warnings), "table.nfg");
    CHECK(equilibrium_payoffs(table) == equilibrium_payoffs(drawn));
    CHECK(warnings.empty() == tree::is_matrix(drawn));
  }
}

}  // namespace
}  // namespace satisfice::test
