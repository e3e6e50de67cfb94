// equilibrium.hpp.
#include "binding.hpp"
#include "satisfice/equilibrium.hpp"

namespace satisfice::python {

void bind_equilibria(py::module_& module) {
  Value<Possibility>(module, "Possibility", "A position in a set, and the belief in it.")
      .field("moves", &Possibility::moves)
      .field("probability", &Possibility::probability);
  Value<SetPolicy>(module, "SetPolicy", "The policy at one information set.")
      .field("player", &SetPolicy::player)
      .field("name", &SetPolicy::name)
      .field("moves", &SetPolicy::moves)
      .field("beliefs", &SetPolicy::beliefs);
  Value<Plan>(module, "Plan", "One agent's whole strategy, and what it expects of others.")
      .field("value", &Plan::value)
      .field("sets", &Plan::sets)
      .field("guarantee", &Plan::guarantee)
      .field("is_unique", &Plan::is_unique);
  Value<Tally>(module, "Tally", "How often a move was chosen at a set.")
      .field("player", &Tally::player)
      .field("set", &Tally::set)
      .field("move", &Tally::move)
      .field("count", &Tally::count)
      .field("place", &Tally::place);
  Value<EquilibriumOptions>(module, "EquilibriumOptions",
                            "Shares that take the place of the game's prior.")
      .field("prior", &EquilibriumOptions::prior);
  Value<Equilibrium>(module, "Equilibrium", "Everyone playing for their own payoff.")
      .field("alphas", &Equilibrium::alphas)
      .field("payoffs", &Equilibrium::payoffs)
      .field("sets", &Equilibrium::sets)
      .field("residual", &Equilibrium::residual)
      .field("forks", &Equilibrium::forks)
      .field("left_branch", &Equilibrium::left_branch);
  Value<EquilibriumFit>(module, "EquilibriumFit", "The alpha that best explains some counts.")
      .field("alpha", &EquilibriumFit::alpha)
      .field("equilibrium", &EquilibriumFit::equilibrium)
      .field("moves", &EquilibriumFit::moves)
      .field("log_likelihood", &EquilibriumFit::log_likelihood)
      .field("random_log_likelihood", &EquilibriumFit::random_log_likelihood);
  const auto planning = [](auto function) {
    return [=](const Game& game, const Mind& mind, int player) {
      Work work;
      return work.run("planning", [&] { return function(game, mind, player, &work.progress); });
    };
  };
  using Alphas = std::vector<double>;
  module.def("plan", planning(plan), "game"_a, "mind"_a, "player"_a,
             "The plan that a Search draws from where moves are hidden.");
  module.def("exploitability", planning(exploitability), "game"_a, "mind"_a, "player"_a,
             "How much less that plan guarantees than the best one.");
  module.def("load_tallies", as_work(load_tallies, "reading"), "path"_a,
             "From a table of player, set, move and count.");
  module.def("equilibrium", watched<EquilibriumOptions, Game, Alphas>(equilibrium, "solving"),
             "game"_a, "alphas"_a, "options"_a = EquilibriumOptions(),
             "At one alpha for all, or one for each player.");
  module.def("equilibrium_path",
             watched<EquilibriumOptions, Game, Alphas>(equilibrium_path, "solving"), "game"_a,
             "alphas"_a, "options"_a = EquilibriumOptions(), "The branch from alpha 0 to there.");
  module.def("fit_equilibrium",
             watched<EquilibriumOptions, Game, std::vector<Tally>>(fit_equilibrium, "fitting"),
             "game"_a, "observed"_a, "options"_a = EquilibriumOptions(),
             "The alpha that makes the counts likeliest.");
}

}  // namespace satisfice::python
