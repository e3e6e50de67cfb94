#include <fmt/format.h>

#include "cli/experiment_options.hpp"
#include "cli/options.hpp"
#include "io/file_kinds.hpp"
#include "io/text.hpp"

namespace satisfice::cli {
namespace {

void run_simulate(const Arguments& arguments) {
  const std::vector<ChoiceModel> models = read_choice_models(arguments);
  if (models.size() > 1) throw InputError("--model: give one model");
  const std::filesystem::path out = arguments.text("--out", "-");
  io::require_fitting_name(out, io::FileKind::Moves);
  // It looks just like people's own choices, which nothing could bring back.
  if (io::holds_data(out) && !arguments.has("--force"))
    throw InputError(
        fmt::format("--out: '{}' is there already; --force replaces it", out.string()));
  ExperimentQuery query = read_experiment_query(arguments, arguments.all("DESIGN"));
  query.is_design = true;
  const Experiment design = load_experiment(query);
  const std::uint64_t seed = read_seed(arguments);
  Watch watch("working");
  const auto people = static_cast<int>(arguments.whole("--people", 1, 10'000'000).value_or(0));
  const Experiment drawn =
      simulate(design, models[0], seed, people, read_experiment_options(arguments, watch));
  watch.clear();
  io::write_atomically(out, drawn.csv(io::is_stream(out) ? "." : out.parent_path()));
  if (!arguments.has("--seed")) fmt::print(stderr, "satisfice: the seed was {}\n", seed);
}

}  // namespace

Command simulate_command() {
  return {
      "simulate",
      "Draw an experiment's table from a model, to try a design",
      Options{{"DESIGN", "", "Games, or tables whose choices are drawn afresh", true, true},
              {"--model", "NAME", "tree, equilibrium, hierarchy or prospect (default tree)"},
              {"--alpha", "A", "How sharply people choose"},
              {"--beta", "B", "At other players' nodes (default: -|alpha| in tree, else 0)"},
              {"--gamma", "G", "At chance nodes (default 0)"},
              {"--lapse", "L", "The share of moves that are picked blindly (default 0)"},
              {"--depth", "N|full", "The tree's horizon (default: the end of a small game)"}} +
          choice_model_options() +
          Options{{"--people", "N",
                   "So many in each group choose once at each place (default: as in the design)"},
                  {"--out", "FILE", "Write the table here (default: standard output)"},
                  {"--force", "", "Replace that file if it is there"},
                  {"--columns", "LIST", "What a table calls its columns, like subject=id"},
                  {"--game", "GAME", "For a table with no column of games"},
                  {"--set", "KEY=VALUE", "A parameter of that game; repeats", true}} +
          seed_option(),
      {"simulate games/trees/stag-hunt.yaml games/trees/trust.yaml --model hierarchy --alpha 2 "
       "--fix tau=1.5 --people 100",
       "simulate design.csv --alpha 3 --by gamma:group --fix 'gamma[treated]=-1' --out trial.csv"},
      run_simulate};
}

}  // namespace satisfice::cli
