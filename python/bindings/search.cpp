// search.hpp.
#include "binding.hpp"

namespace satisfice::python {
namespace {

template <class Name>
py::class_<Name> bind_model_name(py::module_& module, const char* name, const char* doc) {
  return py::class_<Name>(module, name, doc)
      .def(py::init<>())
      .def_static("load", &Name::load, "text"_a, "game"_a, "From a word, or a model's file.")
      .def("text", &Name::text, "Names this very model, as records do.")
      .def("is_learned", [](const Name& self) { return self.is_learned(); })
      .def("__eq__",
           [](const Name& self, const py::object& other) {
             return py::isinstance<Name>(other) && self == other.cast<Name>();
           })
      .def("__hash__", [](const Name& self) { return self.is_learned() ? 1 : 0; })
      .def("__repr__",
           [=](const Name& self) { return std::string("<") + name + ' ' + self.text() + '>'; })
      // What `text` gives means the same in every game.
      .def(py::pickle([](const Name& self) { return self.text(); },
                      [](const std::string& text) {
                        return Name::load(text, load_game(game_types().front().name));
                      }));
}

}  // namespace

void bind_search(py::module_& module) {
  bind_model_name<Estimator>(module, "Estimator", "What values a position at the horizon.")
      .def_static("learned", &Estimator::learned, "game"_a, "The model that ships, if one does.");
  bind_model_name<Prior>(module, "Prior", "What players would do without thinking.")
      .def_static("human", &Prior::human, "game"_a, "The model that ships, if one does.");
  py::enum_<Method>(module, "Method", "How a trial is decided. All are exact.")
      .value("Auto", Method::Auto)
      .value("Coin", Method::Coin)
      .value("Exact", Method::Exact)
      .value("Pruned", Method::Pruned);
  Value<Mind>(module, "Mind",
              "How an agent sees a game. By default alpha is 4, beta -4 and gamma 0.")
      .fields(SATISFICE_FIELDS(alpha, beta, gamma, depth, haste, estimate, habits, prior,
                               self_interested, filter, per_stake));
  Value<Budget>(module, "Budget", "What one move may cost, in seconds or nodes.")
      .fields(SATISFICE_FIELDS(time, nodes));
  Value<SearchOptions>(module, "SearchOptions", "How a search works. It changes no policy.")
      .fields(SATISFICE_FIELDS(method, threads, table_bytes));
  Value<MoveValue>(module, "MoveValue", "One move of a policy.")
      .fields(SATISFICE_FIELDS(move, prior, value, probability));
  Value<Analysis>(module, "Analysis", "One node of the tree, solved.")
      .fields(SATISFICE_FIELDS(player, temperature, value, expected, bits, nodes, moves));
  Value<Effort>(module, "Effort", "What drawing cost.")
      .fields(SATISFICE_FIELDS(method, proposals, rejections, nodes));
  Value<Decision>(module, "Decision", "One exact draw.")
      .fields(SATISFICE_FIELDS(move, effort, rejected));
  Value<MoveCount>(module, "MoveCount", "How often a move was drawn.")
      .fields(SATISFICE_FIELDS(move, count));
  Value<Sample>(module, "Sample", "Independent draws.").fields(SATISFICE_FIELDS(moves, effort));

  py::class_<Working<Search>>(module, "Search",
                              "One mind at work on one game. It remembers what it has solved.")
      .def(py::init(
               [](const Game& game, const Mind& mind, const SearchOptions& options, Budget budget) {
                 auto self = std::make_unique<Working<Search>>();
                 const py::gil_scoped_release release;
                 self->object.emplace(game, mind, self->work.watching(options), budget);
                 return self;
               }),
           "game"_a, "mind"_a = Mind(), "options"_a = SearchOptions(), "budget"_a = Budget())
      .def(
          "mind",
          [](Working<Search>& self) {
            return self.work.run("", [&] { return self.object->mind(); });
          },
          "With a budget, its depth is that of the last answer.")
      .def("solve", as_work(&Search::solve, "solving"), "root"_a, "line"_a = py::list(),
           "The exact values and policy at the root, or where the line leads.")
      .def("value", as_work(&Search::value, "solving"), "root"_a, "player"_a = py::none(),
           "Only the value, which can be far quicker.")
      .def("decide", as_work(&Search::decide, "deciding"), "root"_a, "seed"_a,
           "One exact draw from the policy.")
      .def("sample", as_work(&Search::sample, "sampling"), "root"_a, "count"_a, "seed"_a,
           "Independent draws.");
}

}  // namespace satisfice::python
