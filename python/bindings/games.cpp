// game.hpp and random.hpp.
#include "binding.hpp"
#include "c/foreign_game.hpp"
#include "game/any_walk.hpp"
#include "game/require_player.hpp"

namespace satisfice::python {
namespace {

void bind_position(py::class_<Position>& position) {
  position.def("game", &Position::game)
      .def("turn", &Position::turn, "A player from 0, CHANCE or OVER.")
      .def("over", &Position::over)
      .def("mover", &Position::mover, "The player to move or about to roll.")
      .def("move_count", &Position::move_count)
      .def("moves", &Position::moves, "The legal moves, or chance's outcomes, with their priors.")
      .def("draw", &Position::draw, "random"_a, "A move from the prior, or a fair roll.")
      .def("spell", &Position::spell, "move"_a, "The game's own spelling of a legal move.")
      .def("after", &Position::after, "move"_a)
      .def("payoffs", &Position::payoffs, "What each player has collected so far.")
      .def("text", &Position::text, "One word that Game.position reads, if the game has one.")
      .def("picture", &Position::picture)
      .def("estimate", &Position::estimate, "player"_a,
           "The game's guess at what the player will collect from here on.")
      .def("seen_by", &Position::seen_by, "player"_a,
           "All that the player knows, where moves are hidden.")
      .def(
          "_range",
          [](const Position& self, int player) {
            internal::require_player(self.game(), player);
            const Range range = internal::walk_from(self)->range(player);
            return std::pair(range.low, range.high);
          },
          "player"_a);
}

}  // namespace

void bind_games(py::module_& module) {
  module.attr("CHANCE") = kChance;
  module.attr("OVER") = kOver;
  module.attr("FULL_DEPTH") = kFullDepth;
  module.attr("USUAL_DEPTH") = kUsualDepth;

  py::class_<Random>(module, "Random", "A seeded stream that is the same on every platform.")
      .def(py::init<std::uint64_t>(), "seed"_a)
      .def("bits", &Random::bits)
      .def("uniform", &Random::uniform)
      .def(
          "below",
          [](Random& self, std::uint64_t count) {
            if (count == 0) throw InputError("no number is below 0");
            return self.below(count);
          },
          "count"_a);
  Value<GameSpec>(module, "GameSpec", "All it takes to make a game again.")
      .fields(SATISFICE_FIELDS(name, parameters, source));
  Value<GameFacts>(module, "GameFacts", "What holds for every position of a game.")
      .fields(SATISFICE_FIELDS(players, usual_depth, deepest_depth, loops, kind, iterates_quickly,
                               others_unknown, hidden, cells, rewards, inferred_from_hooks,
                               horizon_before_roll, only_rolls_recur, orders_by_estimate, has_cube,
                               filtered_depth));
  Value<Choice>(module, "Choice", "A legal move, with its prior probability.")
      .fields(SATISFICE_FIELDS(move, prior));
  Value<Parameter>(module, "Parameter", "One setting of a game.")
      .fields(SATISFICE_FIELDS(name, usual, help, least, most, choices, incidental, sets_start,
                               is_asked));
  Value<GameType>(module, "GameType", "A family of games that load_game knows by name.")
      .fields(SATISFICE_FIELDS(name, title, how_to_play, parameters, kinds));

  py::class_<Game> game(module, "Game", "A game with its parameters set.");
  py::class_<Position> position(module, "Position", "A moment in a game. It never changes.");
  bind_position(position);
  game.def("spec", &Game::spec)
      .def("facts", &Game::facts)
      .def("players", &Game::players)
      .def("start", &Game::start)
      .def("position", &Game::position, "text"_a, "The position that the text spells.")
      .def("__repr__", [](const Game& self) { return "<Game " + self.spec().name + ">"; })
      .def("__reduce__", [](const Game& self) -> py::tuple {
        const py::module_ package = py::module_::import("satisfice");
        const std::optional<py::tuple> arguments = made_from(self);
        if (arguments && internal::foreign_game_of(self)->family == nullptr)
          return py::make_tuple(package.attr("_make_again"), *arguments);
        return py::make_tuple(package.attr("_restore_again"), py::make_tuple(self.spec()));
      });

  module.def("game_types", game_types, "The built-in games, then the registered ones.");
  module.def("restore_game", as_work(restore_game, "loading"), "spec"_a,
             "The game that a record was played in.");
  module.def(
      "load_game",
      [](const std::filesystem::path& name_or_path, const py::dict& given) {
        Settings settings;
        for (const auto& [key, value] : given) settings[py::str(key)] = py::str(value);
        return Work().run("loading", [&] { return load_game(name_or_path, settings); });
      },
      "name_or_path"_a, "settings"_a = py::dict(), "The game with this name, or in this file.");
}

}  // namespace satisfice::python
