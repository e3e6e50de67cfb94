// What the games' own views show.
#include <nlohmann/json.hpp>
#include <set>

#include "games/backgammon/notation.hpp"
#include "games/backgammon/view_model.hpp"
#include "games/ellsberg/view_model.hpp"
#include "games/pig/view_model.hpp"
#include "games/straws/view_model.hpp"
#include "gui/model/analysis/live_analysis.hpp"
#include "gui/model/analysis/tree_diagram.hpp"
#include "gui/support.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

TEST_CASE("the bettor's belief is the one that the search holds") {
  const Mind mind = GENERATE(Mind{10, -5, 0}, Mind{2, 3, -1.5}, Mind{3, -kInfinity, 0});
  for (const Ellsberg::Colour winning : {Ellsberg::Black, Ellsberg::White}) {
    const Game game =
        load_game("ellsberg", {{"rounds", "1"},
                               {"known", "40"},
                               {"colour", winning == Ellsberg::Black ? "black" : "white"}});
    const UrnBelief belief = urn_belief(*game.rules<Ellsberg>(), mind, winning);
    Search search(game, mind);
    CHECK(belief.picks_known ==
          Approx(find_move(search.solve(game.start()), "known")->probability));
    for (const MoveValue& filling : search.solve(game.start(), {"unknown"}).moves) {
      CHECK(belief.fillings[std::stoi(filling.move)] == Approx(filling.probability).margin(1e-12));
    }
  }
}

TEST_CASE("the preference holds when the colour flips, unless beta equals gamma") {
  const auto words = [](const Mind& mind) {
    return preference_words(urn_belief({}, mind, Ellsberg::Black),
                            urn_belief({}, mind, Ellsberg::White));
  };
  CHECK_THAT(words({10, -5, 0}), says("the known urn whichever"));
  CHECK_THAT(words({10, 5, 0}), says("the unknown urn whichever"));
  CHECK_THAT(words({10, -5, -5}), says("no paradox"));
}

TEST_CASE("the filling is unknown to the view until the ball is drawn") {
  std::vector<Position> positions{load_game("ellsberg", {{"colour", "black"}}).start()};
  std::vector<std::string> moves;
  const auto play = [&](const std::string& move) {
    positions.push_back(positions.back().after(move));
    moves.push_back(move);
    return urn_rounds(positions, moves).front();
  };
  CHECK(play("unknown").urn == Ellsberg::Unknown);
  CHECK(play("37").black == 0);
  const UrnRound drawn = play("black");
  CHECK(drawn.black == 37);
  CHECK(drawn.won());
}

TEST_CASE("a hop's chance is that of the plays that include it") {
  const Game game = load_game("backgammon");
  Analysis analysis;
  analysis.moves = {{"8/5 6/5", 0, 0, 0.5}, {"24/23 8/5", 0, 0, 0.3}, {"6/5 6/5", 0, 0, 0.2}};
  const std::vector<HopChance> chances = hop_chances(*game.rules<Backgammon>(), analysis);
  REQUIRE(chances.size() == 3);
  CHECK(chances[0].hop == Backgammon::Hop{8, 5});
  CHECK(chances[0].probability == Approx(0.8));
  CHECK(chances[1].probability == Approx(0.7));
  CHECK(games::hops_of(*game.rules<Backgammon>(), "24/18 24/18 13/7 13/7").size() == 4);
}

TEST_CASE("gamma shows as nerve in Pig") {
  const Position start = load_game("pig").start();
  const auto limit = [&](double gamma) {
    RollCurve nerve;
    nerve.ask({start, {kInfinity, -kInfinity, gamma, 4}});
    test::finish(nerve);
    return nerve.holds_at().value_or(RollCurve::kLargestPot);
  };
  CHECK(limit(-5) < limit(0));
  CHECK(limit(0) < limit(5));
}

TEST_CASE("the straws figure agrees with the exact means, for a trillion straws") {
  const Game game = load_game("straws", {{"count", "1e12"}});
  StrawFigure figure;
  for (const auto& row :
       nlohmann::json::parse(std::ifstream(test::source_file("tests/reference/straws.json")))) {
    figure.ask(game, row["alpha"]);
    test::finish(figure.present);
    // Four standard errors of 300 draws.
    CHECK(figure.present.result()->utility.mean ==
          Approx(row["mean_utility"].get<double>()).margin(0.075));
    CHECK(figure.present.result()->inspected.mean ==
          Approx(row["mean_proposals"].get<double>()).epsilon(0.23));
  }
  test::finish(figure.curve);
  CHECK(figure.curve.result().size() == StrawFigure::kSettings);
  figure.ask(game, kInfinity);
  CHECK_FALSE(figure.present.result().has_value());
}

TEST_CASE("a small tree is laid out whole, with no two nodes in one place") {
  const Game game = load_game("games/trees/trust.yaml");
  const TreeDiagram diagram = lay_out(*tree::tree_of(game), {"send all"});
  std::set<std::pair<int, double>> places;
  for (const DiagramNode& node : diagram.nodes) {
    CHECK(node.unlisted == 0);
    CHECK(places.emplace(node.column, node.row).second);
  }
  CHECK(diagram.nodes[diagram.present].move->name == "send all");
}

TEST_CASE("a tree with 2^200 lines is laid out round the line of play") {
  tree::Tree tree{.players = {"a"}, .nodes = {{.payoffs = {0}}}};
  for (tree::NodeId below = 0; below < 200; ++below) {
    tree.nodes.push_back(
        {.turn = 0, .moves = {{"left", 0.5, {}, below}, {"right", 0.5, {}, below}}});
  }
  const TreeDiagram diagram = lay_out(tree, std::vector<std::string>(100, "right"));
  CHECK(diagram.nodes.size() <= 160);
  CHECK(diagram.nodes[diagram.present].id == 100);
  CHECK(diagram.nodes[diagram.present].children.size() == 2);
}

}  // namespace
}  // namespace satisfice::gui
