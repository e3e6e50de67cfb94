// game.hpp and random.hpp.
#include "binding.hpp"
#include "c/foreign_game.hpp"
#include "game/any_rules.hpp"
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
            const Range range = internal::Access::rules(self.game())
                                    .walk(internal::Access::state(self))
                                    ->range(player);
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
      .field("name", &GameSpec::name)
      .field("parameters", &GameSpec::parameters)
      .field("source", &GameSpec::source);
  Value<GameFacts>(module, "GameFacts", "What holds for every position of a game.")
      .field("players", &GameFacts::players)
      .field("usual_depth", &GameFacts::usual_depth)
      .field("deepest_depth", &GameFacts::deepest_depth)
      .field("loops", &GameFacts::loops)
      .field("kind", &GameFacts::kind)
      .field("iterates_quickly", &GameFacts::iterates_quickly)
      .field("others_unknown", &GameFacts::others_unknown)
      .field("hidden", &GameFacts::hidden)
      .field("cells", &GameFacts::cells)
      .field("rewards", &GameFacts::rewards)
      .field("inferred_from_hooks", &GameFacts::inferred_from_hooks)
      .field("horizon_before_roll", &GameFacts::horizon_before_roll)
      .field("only_rolls_recur", &GameFacts::only_rolls_recur)
      .field("orders_by_estimate", &GameFacts::orders_by_estimate);
  Value<Choice>(module, "Choice", "A legal move, with its prior probability.")
      .field("move", &Choice::move)
      .field("prior", &Choice::prior);
  Value<Parameter>(module, "Parameter", "One setting of a game.")
      .field("name", &Parameter::name)
      .field("usual", &Parameter::usual)
      .field("help", &Parameter::help)
      .field("least", &Parameter::least)
      .field("most", &Parameter::most)
      .field("choices", &Parameter::choices)
      .field("incidental", &Parameter::incidental)
      .field("sets_start", &Parameter::sets_start);
  Value<GameType>(module, "GameType", "A family of games that load_game knows by name.")
      .field("name", &GameType::name)
      .field("title", &GameType::title)
      .field("how_to_play", &GameType::how_to_play)
      .field("parameters", &GameType::parameters)
      .field("kinds", &GameType::kinds);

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
