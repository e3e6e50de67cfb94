#include <algorithm>

#include "cli/options.hpp"
#include "cli/window.hpp"
#include "game/registry.hpp"
#include "io/file_kinds.hpp"

namespace satisfice::cli {
namespace {

bool is_lesson(const std::string& file) {
  constexpr std::uintmax_t kMostBytes = 2 << 20;  // So that a large tree is not read twice.
  return io::holds_data(file) && std::filesystem::file_size(file) < kMostBytes &&
         io::likely_kind(file) == io::FileKind::Lesson;
}

void run_play(const Arguments& arguments) {
  gui::Launch launch;
  const std::string named = arguments.text("GAME");
  if (gui::is_link(named) || is_lesson(named)) {
    arguments.refuse(
        {"--set", "--position", "--moves", "--move", "--player", "--seed", "--time", "--nodes"},
        "does not go with a link or a lesson");
    (gui::is_link(named) ? launch.link : launch.file) = named;
  } else if (arguments.has("GAME")) {
    launch.game = read_game(arguments);
    read_position(arguments, *launch.game);  // Refuses a bad start before anything opens.
    launch.moves = read_moves(arguments, *launch.game);
    const GameType* type = internal::find_game_type(arguments.text("GAME"));
    if (type == nullptr) launch.game_file = arguments.text("GAME");
    launch.starter_given =
        type != nullptr && std::ranges::any_of(type->parameters, [&](const Parameter& one) {
          return one.incidental && read_settings(arguments).contains(one.name);
        });
  } else {
    arguments.refuse({"--set", "--position", "--moves", "--move"}, "needs a GAME");
  }
  launch.position = arguments.text("--position");
  launch.players = arguments.all("--player");
  launch.seed = given_seed(arguments);
  launch.search = read_search_options(arguments);
  launch.budget = read_budget(arguments);
  show(launch);
}

}  // namespace

Command play_command() {
  return {"play",
          "Open the window (the default)",
          game_options(false) +
              Options{{"--player", "WHO",
                       "Each seat in turn: person, a preset, a file or alpha=3,...", true}} +
              budget_options() + position_options() + seed_option() + search_options(),
          {"play connect4 --player person --player level3",
           "play tictactoe --set rows=4 --set columns=4", "play my-tree.yaml", "play LINK",
           "play my-lesson.yaml"},
          run_play};
}

}  // namespace satisfice::cli
