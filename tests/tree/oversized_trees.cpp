#include "satisfice/game.hpp"
#include "support/files.hpp"
#include "tree/tree.hpp"

namespace satisfice::test {

TEST_CASE("a tree with too many moves is refused before it is parsed") {
  std::string text = "root: {{ this is not even YAML\n";
  for (std::size_t move = 0; move <= tree::kMostMoves; ++move) text += "name:\n";
  const Scratch scratch;
  CHECK_THROWS_WITH(load_game(scratch.write("huge.yaml", text)),
                    says("huge.yaml:5000002: the tree passes the limit of 5000000 moves"));
}

}  // namespace satisfice::test
