#include "support/awkward.hpp"
#include "support/files.hpp"
#include "tree/equivalence.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::test {
namespace {

Approx nearly(double value) { return Approx(value).epsilon(0).margin(1e-9); }

/// At every node, for the player who plans from the root, and for the player who is there.
void require_same_policies(Search& old_search, const Position& old_root, Search& new_search,
                           const Position& new_root, std::vector<std::string>& line) {
  const Analysis before = old_search.solve(old_root, line);
  const Analysis after = new_search.solve(new_root, line);
  if (before.moves.empty()) return;
  REQUIRE(after.value == nearly(before.value));
  for (std::size_t i = 0; i < before.moves.size(); ++i) {
    REQUIRE(after.moves[i].probability == nearly(before.moves[i].probability));
    const std::string& move = before.moves[i].move;
    line.push_back(move);
    require_same_policies(old_search, old_root, new_search, new_root, line);
    line.pop_back();
    if (line.empty()) {
      require_same_policies(old_search, old_root.after(move), new_search, new_root.after(move),
                            line);
    }
  }
}

void require_equivalent(const tree::Tree& tree, const std::map<int, double>& temperatures,
                        const Mind& mind) {
  const Game before = tree::make_tree_game(tree);
  const Game after =
      restore_game(tree::make_tree_game(equivalent_tree(tree, temperatures, mind)).spec());
  for (const tree::Node& node : tree::tree_of(after)->nodes) {
    if (temperatures.contains(node.turn)) REQUIRE(node.temperature == temperatures.at(node.turn));
  }
  Search old_search(before, mind);
  Search new_search(after, mind);
  std::vector<std::string> line;
  require_same_policies(old_search, before.start(), new_search, after.start(), line);
}

}  // namespace

TEST_CASE("rewriting a tree for other temperatures keeps every policy and value") {
  for (int seed = 0; seed < 60; ++seed) {
    INFO("seed " << seed);
    const tree::Tree tree = TreeGrower(seed).grow(3);
    Random random(seed);
    std::map<int, double> temperatures;
    for (int turn = kChance; turn < std::ssize(tree.players); ++turn) {
      if (random.below(4) != 0)
        temperatures[turn] = (0.1 + 9 * random.uniform()) * (random.below(2) == 0 ? -1 : 1);
    }
    require_equivalent(tree, temperatures, {.alpha = 3, .beta = -1.5, .gamma = seed % 2 * 0.7});
  }
}

TEST_CASE("a minimax tree has an anti-rational, risk-seeking twin") {
  require_equivalent(*tree::tree_of(load_game(source_file("games/trees/rule-minimax.yaml"))),
                     {{0, -100}, {1, 100}}, {});
  require_equivalent(*tree::tree_of(load_game(source_file("games/trees/trust.yaml"))),
                     {{0, -kInfinity}, {1, kInfinity}}, {kInfinity, -kInfinity});
}

TEST_CASE("temperatures with no equivalent are refused") {
  const tree::Tree tree = *tree::tree_of(load_game(source_file("games/trees/trust.yaml")));
  CHECK_THROWS_WITH(equivalent_tree(tree, {{0, 0.0}}, {}), says("temperature 0"));
  CHECK_THROWS_WITH(equivalent_tree(tree, {{0, kInfinity}}, {}), says("infinite"));
  CHECK_THROWS_WITH(equivalent_tree(tree, {{0, 1.0}}, {.alpha = kInfinity}), says("infinite"));
  CHECK_THROWS_WITH(equivalent_tree(tree, {{0, 1e-305}}, {}), says("overflow"));
}

}  // namespace satisfice::test
