// learn.hpp.
#include "binding.hpp"
#include "satisfice/learn.hpp"

namespace satisfice::python {

void bind_learning(py::module_& module) {
  using Path = std::filesystem::path;
  Value<LearningPoint>(module, "LearningPoint", "How a model fares against the estimate before it.")
      .field("games", &LearningPoint::games)
      .field("seconds", &LearningPoint::seconds)
      .field("depth", &LearningPoint::depth)
      .field("trial_games", &LearningPoint::trial_games)
      .field("score", &LearningPoint::score)
      .field("mean_payoff", &LearningPoint::mean_payoff);
  Value<LearnOptions>(module, "LearnOptions", "When to stop learning.")
      .field("minutes", &LearnOptions::minutes)
      .field("games", &LearnOptions::games)
      .field("seed", &LearnOptions::seed)
      .field("threads", &LearnOptions::threads)
      .field("afresh", &LearnOptions::afresh);
  Value<Learned>(module, "Learned", "An estimate from self-play.")
      .field("estimate", &Learned::estimate)
      .field("rival", &Learned::rival)
      .field("seed", &Learned::seed)
      .field("resumed_at", &Learned::resumed_at)
      .field("curve", &Learned::curve)
      .field("result", &Learned::result);
  Value<PriorOptions>(module, "PriorOptions", "With afresh, it replaces the file.")
      .field("threads", &PriorOptions::threads)
      .field("afresh", &PriorOptions::afresh);
  Value<LearnedPrior>(module, "LearnedPrior", "A prior, and how well it predicts those left out.")
      .field("prior", &LearnedPrior::prior)
      .field("moves", &LearnedPrior::moves)
      .field("people", &LearnedPrior::people)
      .field("people_left_out", &LearnedPrior::people_left_out)
      .field("held_out", &LearnedPrior::held_out)
      .field("random", &LearnedPrior::random)
      .field("gain", &LearnedPrior::gain)
      .field("ridge", &LearnedPrior::ridge);
  Value<CalibrateOptions>(module, "CalibrateOptions", "How levels are set.")
      .field("estimate", &CalibrateOptions::estimate)
      .field("depth", &CalibrateOptions::depth)
      .field("habits", &CalibrateOptions::habits)
      .field("games", &CalibrateOptions::games)
      .field("seed", &CalibrateOptions::seed)
      .field("threads", &CalibrateOptions::threads);
  Value<Level>(module, "Level", "An agent, and its score against the level below.")
      .field("agent", &Level::agent)
      .field("score", &Level::score)
      .field("mean_payoff", &Level::mean_payoff);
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
