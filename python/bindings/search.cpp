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
      .field("alpha", &Mind::alpha)
      .field("beta", &Mind::beta)
      .field("gamma", &Mind::gamma)
      .field("depth", &Mind::depth)
      .field("haste", &Mind::haste)
      .field("estimate", &Mind::estimate)
      .field("habits", &Mind::habits)
      .field("prior", &Mind::prior);
  Value<Budget>(module, "Budget", "What one move may cost, in seconds or nodes.")
      .field("time", &Budget::time)
      .field("nodes", &Budget::nodes);
  Value<SearchOptions>(module, "SearchOptions", "How a search works. It changes no policy.")
      .field("method", &SearchOptions::method)
      .field("threads", &SearchOptions::threads)
      .field("table_bytes", &SearchOptions::table_bytes);
  Value<MoveValue>(module, "MoveValue", "One move of a policy.")
      .field("move", &MoveValue::move)
      .field("prior", &MoveValue::prior)
      .field("value", &MoveValue::value)
      .field("probability", &MoveValue::probability);
  Value<Analysis>(module, "Analysis", "One node of the tree, solved.")
      .field("player", &Analysis::player)
      .field("temperature", &Analysis::temperature)
      .field("value", &Analysis::value)
      .field("expected", &Analysis::expected)
      .field("bits", &Analysis::bits)
      .field("nodes", &Analysis::nodes)
      .field("moves", &Analysis::moves);
  Value<Effort>(module, "Effort", "What drawing cost.")
      .field("method", &Effort::method)
      .field("proposals", &Effort::proposals)
      .field("rejections", &Effort::rejections)
      .field("nodes", &Effort::nodes);
  Value<Decision>(module, "Decision", "One exact draw.")
      .field("move", &Decision::move)
      .field("effort", &Decision::effort)
      .field("rejected", &Decision::rejected);
  Value<MoveCount>(module, "MoveCount", "How often a move was drawn.")
      .field("move", &MoveCount::move)
      .field("count", &MoveCount::count);
  Value<Sample>(module, "Sample", "Independent draws.")
      .field("moves", &Sample::moves)
      .field("effort", &Sample::effort);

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
