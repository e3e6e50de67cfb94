// learn.hpp.
#include "binding.hpp"
#include "satisfice/learn.hpp"

namespace satisfice::python {

void bind_learning(py::module_& module) {
  using Path = std::filesystem::path;
  Value<LearningPoint>(module, "LearningPoint", "How a model fares against the estimate before it.")
      .fields(SATISFICE_FIELDS(games, seconds, depth, trial_games, score, mean_payoff));
  Value<LearnOptions>(module, "LearnOptions", "When to stop learning.")
      .fields(SATISFICE_FIELDS(minutes, games, seed, threads, afresh));
  Value<Learned>(module, "Learned", "An estimate from self-play.")
      .fields(SATISFICE_FIELDS(estimate, rival, seed, resumed_at, curve, result));
  Value<PriorOptions>(module, "PriorOptions", "With afresh, it replaces the file.")
      .fields(SATISFICE_FIELDS(threads, afresh));
  Value<LearnedPrior>(module, "LearnedPrior", "A prior, and how well it predicts those left out.")
      .fields(
          SATISFICE_FIELDS(prior, moves, people, people_left_out, held_out, random, gain, ridge));
  Value<CalibrateOptions>(module, "CalibrateOptions", "How levels are set.")
      .fields(SATISFICE_FIELDS(estimate, depth, habits, games, seed, threads));
  Value<Level>(module, "Level", "An agent, and its score against the level below.")
      .fields(SATISFICE_FIELDS(agent, score, mean_payoff));
  module.def("learn", watched<LearnOptions, Game, Path>(learn, "learning"), "game"_a, "file"_a,
             "options"_a, "Learns an estimate by self-play, and writes it to the file.");
  module.def("learn_prior",
             watched<PriorOptions, Game, std::vector<Subject>, Path>(learn_prior, "learning"),
             "game"_a, "subjects"_a, "file"_a, "options"_a = PriorOptions(),
             "Learns what people do without thinking, and writes it to the file.");
  module.def("imitate", watched<PriorOptions, Game, Subject, Path>(imitate, "learning"), "game"_a,
             "subject"_a, "file"_a, "options"_a = PriorOptions(),
             "An agent with one person's habits and skill.");
  module.def("calibrate", watched<CalibrateOptions, Game>(calibrate, "calibrating"), "game"_a,
             "options"_a = CalibrateOptions(), "Six levels, evenly spaced.");
  module.def("save_levels", save_levels, "game"_a, "levels"_a, "folder"_a,
             "Writes level1.yaml to level6.yaml.");
}

}  // namespace satisfice::python
