// equilibrium.hpp.
#include "binding.hpp"
#include "satisfice/equilibrium.hpp"

namespace satisfice::python {

void bind_equilibria(py::module_& module) {
  Value<Possibility>(module, "Possibility", "A position in a set, and the belief in it.")
      .fields(SATISFICE_FIELDS(moves, probability));
  Value<SetPolicy>(module, "SetPolicy", "The policy at one information set.")
      .fields(SATISFICE_FIELDS(player, name, moves, beliefs));
  Value<Plan>(module, "Plan", "One agent's whole strategy, and what it expects of others.")
      .fields(SATISFICE_FIELDS(value, sets, guarantee, is_unique));
  Value<Tally>(module, "Tally", "How often a move was chosen at a set.")
      .fields(SATISFICE_FIELDS(player, set, move, count, place));
  Value<EquilibriumOptions>(module, "EquilibriumOptions",
                            "Shares that take the place of the game's prior.")
      .fields(SATISFICE_FIELDS(prior));
  Value<Equilibrium>(module, "Equilibrium", "Everyone playing for their own payoff.")
      .fields(SATISFICE_FIELDS(alphas, payoffs, sets, residual, forks, left_branch));
  Value<NashEquilibrium>(module, "NashEquilibrium", "A Nash equilibrium, also in exact fractions.")
      .fields(SATISFICE_FIELDS(payoffs, sets, exact_payoffs, exact_probabilities, component,
                               subgame_perfect, logit_limit, reachable));
  Value<NashEquilibria>(module, "NashEquilibria", "A game's extreme or pure Nash equilibria.")
      .fields(SATISFICE_FIELDS(equilibria, only_pure, components, perfect_inside, logit,
                               logit_component));
  Value<EquilibriumFit>(module, "EquilibriumFit", "The alpha that best explains some counts.")
      .fields(SATISFICE_FIELDS(alpha, equilibrium, moves, log_likelihood, random_log_likelihood));

  using Alphas = std::vector<double>;
  module.def("plan", with_progress<Game, Mind, int>(plan, "planning"), "game"_a, "mind"_a,
             "player"_a, "The plan that a Search draws from where moves are hidden.");
  module.def("exploitability", with_progress<Game, Mind, int>(exploitability, "planning"), "game"_a,
             "mind"_a, "player"_a, "How much less that plan guarantees than the best one.");
  module.def("load_tallies", as_work(load_tallies, "reading"), "path"_a,
             "From a table of player, set, move and count.");
  module.def("equilibrium", watched<EquilibriumOptions, Game, Alphas>(equilibrium, "solving"),
             "game"_a, "alphas"_a, "options"_a = EquilibriumOptions(),
             "At one alpha for all, or one for each player.");
  module.def("equilibrium_path",
             watched<EquilibriumOptions, Game, Alphas>(equilibrium_path, "solving"), "game"_a,
             "alphas"_a, "options"_a = EquilibriumOptions(), "The branch from alpha 0 to there.");
  module.def("all_equilibria", with_progress<Game>(all_equilibria, "solving"), "game"_a,
             "Every extreme Nash equilibrium of two players, or the pure ones of more.");
  module.def("is_constant_sum", as_work(is_constant_sum, "reading"), "game"_a,
             "Whether the payoffs have the same sum however the game ends.");
  module.def("fit_equilibrium",
             watched<EquilibriumOptions, Game, std::vector<Tally>>(fit_equilibrium, "fitting"),
             "game"_a, "observed"_a, "options"_a = EquilibriumOptions(),
             "The alpha that makes the counts likeliest.");
}

}  // namespace satisfice::python
