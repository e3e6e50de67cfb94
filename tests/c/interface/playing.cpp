#include <cmath>
#include <map>
#include <nlohmann/json.hpp>

#include "c/interface/stones.hpp"
#include "satisfice/search.hpp"
#include "support/files.hpp"

namespace satisfice::test {

TEST_CASE("from C, a shipped game gives the values and the draws that it gives from C++") {
  Table table("tictactoe", "alpha=3");
  Handle<satisfice_position> corner;
  CHECK_OK(satisfice_position_after(table.start, "A1", corner.out()));
  auto info = blank<satisfice_position_info>();
  CHECK_OK(satisfice_position_describe(corner, &info));
  CHECK(std::string(info.text) == ".../.../x..");
  CHECK(info.turn == 1);
  CHECK(info.move_count == 8);

  const Game game = load_game("tictactoe");
  Search search(game, {3, -3});
  const Analysis wanted = search.solve(game.start().after("a1"));
  CHECK_OK(satisfice_solve(table.agent, corner, nullptr, table.task.out()));
  const satisfice_result result = table.result();
  CHECK(result.value == wanted.value);
  CHECK(nlohmann::json::parse(result.json)["value"] == wanted.value);
  REQUIRE(result.move_count == 8);
  for (std::size_t i = 0; i < result.move_count; ++i) {
    auto move = blank<satisfice_move_info>();
    CHECK_OK(satisfice_task_move(table.task, i, &move));
    CHECK(move.name == wanted.moves[i].move);
    CHECK(move.probability == wanted.moves[i].probability);
  }
  auto options = blank<satisfice_options>();
  for (options.seed = 1; options.seed <= 10; ++options.seed) {
    CHECK_OK(satisfice_choose(table.agent, corner, &options, table.task.out()));
    CHECK(table.result().move == search.decide(game.start().after("a1"), options.seed).move);
  }
}

TEST_CASE("from C, a game comes from settings or from a file's text, and chance rolls") {
  Handle<satisfice_game> game;
  Handle<satisfice_position> position;
  const std::string coin =
      "game: tree\nplayers: [me]\nroot: {turn: chance, moves: [{name: tête, prior: 1, payoff: 2},"
      " {name: pile, prior: 0, payoff: 0}]}";
  CHECK_OK(satisfice_game_from_text(coin.data(), coin.size(), game.out()));
  CHECK_OK(satisfice_position_start(game, position.out()));
  auto roll = blank<satisfice_move_info>();
  CHECK_OK(satisfice_position_draw(position, 0, &roll));
  Handle<satisfice_position> end;
  CHECK_OK(satisfice_position_after(position, roll.name, end.out()));
  double payoff = 0;
  CHECK_OK(satisfice_position_payoff(end, 0, &payoff));
  CHECK(payoff == 2);

  CHECK_OK(satisfice_game_named("tictactoe", R"({"rows": 4, "columns": 5})", game.out()));
  CHECK_OK(satisfice_position_start(game, position.out()));
  auto info = blank<satisfice_position_info>();
  CHECK_OK(satisfice_position_describe(position, &info));
  CHECK(info.move_count == 20);
}

TEST_CASE("from C, rules of one's own are played from one's own state") {
  Stones stones;
  const bool is_plain = GENERATE(true, false);
  {
    Table table(is_plain ? stones.plain() : stones.counted(), "alpha=inf");
    Stones::State seven{7, 1};
    void* state = is_plain ? &seven : nullptr;
    Stones::give(&stones, seven, &state);
    Handle<satisfice_position> position;
    CHECK_OK(satisfice_position_from_state(table.game, state, position.out()));
    CHECK_OK(satisfice_choose(table.agent, position, nullptr, table.task.out()));
    CHECK(table.result().number == 3);

    Handle<satisfice_position> next;
    CHECK_OK(satisfice_position_after(position, table.result().move, next.out()));
    auto info = blank<satisfice_position_info>();
    CHECK_OK(satisfice_position_describe(next, &info));
    CHECK(Stones::at(info.state).left == 4);
    CHECK(info.turn == 0);
    CHECK(stones.destroyed == 0);
  }
  CHECK(stones.destroyed == 1);
  CHECK(stones.alive == 0);
}

TEST_CASE("from C, a level between two has an alpha between theirs") {
  Table table("connect4", "level1");
  const auto alpha_at = [&](double level) {
    CHECK_OK(satisfice_agent_at_level(table.game, level, nullptr, table.agent.out()));
    CHECK_OK(satisfice_choose(table.agent, table.start, nullptr, table.task.out()));
    return nlohmann::json::parse(table.result().json)["mind"]["alpha"].get<double>();
  };
  CHECK(alpha_at(3.5) == Approx(std::sqrt(alpha_at(3) * alpha_at(4))).epsilon(0.01));
  CHECK_REFUSED(satisfice_agent_at_level(table.game, 6.5, nullptr, table.agent.out()),
                SATISFICE_BAD_INPUT, "6.5 is not from 1 to 6");
}

TEST_CASE("from C, a budget of nodes picks the depth") {
  Table table("connect4", "alpha=30");
  auto options = blank<satisfice_options>();
  std::map<std::uint64_t, int> depths;
  for (const std::uint64_t nodes : {500, 20'000}) {
    options.nodes = nodes;
    CHECK_OK(satisfice_choose(table.agent, table.start, &options, table.task.out()));
    CHECK(table.result().work <= nodes);
    depths[nodes] = table.result().depth;
  }
  CHECK(depths[500] >= 1);
  CHECK(depths[20'000] > depths[500]);
}

TEST_CASE("from C, a task in the background is polled, hurried, cancelled or freed") {
  Table table("connect4", "alpha=5,depth=full");
  auto options = blank<satisfice_options>();
  options.in_background = 1;
  options.seconds = 3600;
  options.threads = 2;
  CHECK_OK(satisfice_choose(table.agent, table.start, &options, table.task.out()));
  auto result = blank<satisfice_result>();
  while (result.work == 0)
    REQUIRE(satisfice_task_poll(table.task, 0.001, &result) == SATISFICE_PENDING);
  Handle<satisfice_task> second;
  CHECK_REFUSED(satisfice_choose(table.agent, table.start, &options, second.out()), SATISFICE_BUSY,
                "at work on another task");

  SECTION("hurried") {
    CHECK_OK(satisfice_task_hurry(table.task));
    CHECK(std::strlen(table.result().move) == 1);
  }
  SECTION("cancelled") {
    CHECK_OK(satisfice_task_cancel(table.task));
    CHECK_REFUSED(satisfice_task_poll(table.task, INFINITY, nullptr), SATISFICE_CANCELLED,
                  "cancel");
  }
  SECTION("freed") { table.task.out(); }
  options.nodes = 100;
  CHECK_OK(satisfice_choose(table.agent, table.start, &options, table.task.out()));
  CHECK(std::strlen(table.result().move) == 1);
}

TEST_CASE("from C, an agent that adapts follows the moves that led to a position") {
  Stones stones;
  Table table(stones.plain(), "mirror");
  Handle<satisfice_position> position;
  CHECK_OK(satisfice_position_after(table.start, "1", position.out()));
  CHECK_OK(satisfice_choose(table.agent, position, nullptr, table.task.out()));
  CHECK(table.result().number >= 1);
  Stones::State state{9, 1};
  CHECK_OK(satisfice_position_from_state(table.game, &state, position.out()));
  CHECK_REFUSED(satisfice_choose(table.agent, position, nullptr, table.task.out()),
                SATISFICE_BAD_INPUT, "not one made from a state");
}

TEST_CASE("from C, a model and levels are made in memory, resumed, and moved as one folder") {
  Stones stones;
  stones.stones = 14;
  Table table(stones.plain(), "random", "usual_depth: 1");
  Handle<satisfice_files> files;
  CHECK_OK(satisfice_files_new(files.out()));
  auto options = blank<satisfice_options>();
  options.games = 2048;
  CHECK_OK(satisfice_learn(table.game, files, "pierres-é.model", &options, table.task.out()));
  CHECK(nlohmann::json::parse(table.result().json)["result"]["score"]["low"] > 0.5);

  options.games = 10;
  options.depth = 1;
  options.keep_going = [](void* /*user*/, std::uint64_t compared) { return compared < 5 ? 1 : 0; };
  CHECK(satisfice_calibrate(table.game, files, "pierres-é.model", &options, table.task.out()) ==
        SATISFICE_CANCELLED);
  std::size_t count = 0;
  CHECK_OK(satisfice_files_count(files, &count));
  CHECK(count == 3);  // The model, and a checkpoint for each job.
  options.keep_going = nullptr;
  CHECK_OK(satisfice_calibrate(table.game, files, "pierres-é.model", &options, table.task.out()));
  CHECK_THAT(satisfice_warnings(), says("more games are needed"));

  const Scratch scratch;
  CHECK_OK(satisfice_files_write_folder(files, scratch.path("関数").c_str()));
  std::filesystem::rename(scratch.path("関数"), scratch.path("уровни"));
  CHECK_OK(satisfice_files_new(files.out()));
  CHECK_OK(satisfice_files_read_folder(files, scratch.path("уровни").c_str()));
  std::filesystem::remove_all(scratch.path("уровни"));
  CHECK_OK(satisfice_agent_at_level(table.game, 6, files, table.agent.out()));
  CHECK_OK(satisfice_choose(table.agent, table.start, nullptr, table.task.out()));
  CHECK(table.result().number == 2);
  CHECK_THAT(table.result().json, says("pierres-é.model@"));
}

TEST_CASE("from C, presets in memory never reach for the disk") {
  const Scratch scratch;
  const std::string preset = scratch.write("sharp.yaml", "alpha: 9");
  Table table("pig", "random");
  CHECK_REFUSED(satisfice_agent_load(table.game, preset.c_str(), nullptr, table.agent.out()),
                SATISFICE_BAD_INPUT, "unknown");
  const std::string model = source_file("assets/models/connect4.model");
  CHECK_REFUSED(
      satisfice_agent_load(table.game, ("estimate=" + model).c_str(), nullptr, table.agent.out()),
      SATISFICE_BAD_INPUT, "not among the files given");
  CHECK_REFUSED(satisfice_game_named(source_file("games/trees/trust.yaml").c_str(), nullptr,
                                     table.game.out()),
                SATISFICE_BAD_INPUT, "unknown game");
}

}  // namespace satisfice::test
