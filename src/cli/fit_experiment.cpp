#include <fmt/format.h>

#include <algorithm>

#include "cli/experiment_options.hpp"
#include "cli/fit.hpp"
#include "cli/options.hpp"
#include "cli/reports.hpp"
#include "cli/subjects.hpp"
#include "experiment/shares_output.hpp"
#include "experiment/tables/load_experiment.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "json/experiments.hpp"

namespace satisfice::cli {
namespace {

/// Whether the list has "prior" or one of its features.
bool names_a_weight(const std::string& list, char separator) {
  const std::vector<std::string> known = parameters_of("tree");
  return std::ranges::any_of(io::split(io::lower(list), separator), [&](const std::string& name) {
    return std::find(std::ranges::find(known, "prior"), known.end(), name) != known.end();
  });
}

bool is_rival_of_experiment(const std::string& text) {
  const std::vector<std::string> pieces = io::split(io::lower(text), ',');
  return pieces[0].find('=') == std::string::npos ||
         std::ranges::any_of(pieces, [](const std::string& piece) {
           const std::vector<std::string> sides = io::split(piece, '=');
           return sides[0] == "model" || sides[0] == "by" || sides[0] == "relative" ||
                  (sides[0] == "fit" && names_a_weight(sides.back(), '+'));
         });
}

bool is_table_of_experiment(const experiment::TableShape& shape, const Arguments& arguments) {
  if (shape.names_games && !arguments.has("--game")) return true;
  if (!shape.has_choices) return false;
  if (arguments.has("--equilibrium")) return !shape.has_tallies;
  return !shape.has_moves || (shape.has_more && arguments.has("--model"));
}

}  // namespace

bool asks_for_experiment(const Arguments& arguments) {
  const std::string model = io::lower(arguments.text("--model", "tree"));
  if (model != "tree" || arguments.has_any({"--test", "--by", "--fix", "--relative", "--svg"}) ||
      names_a_weight(arguments.text("--fit"), ',') ||
      std::ranges::any_of(arguments.all("--versus"), is_rival_of_experiment))
    return true;
  if (arguments.has("--equilibrium") &&
      (!arguments.has("--game") ||
       arguments.has_any({"--model", "--seat", "--player", "--columns", "--cells-from", "--fit",
                          "--lapse", "--folds", "--versus", "--csv"})))
    return true;
  const Settings columns = read_subject_query(arguments, {}, {}).columns;
  const auto is_further = [](const auto& entry) {
    return entry.first != "player" && entry.first != "position" && entry.first != "move";
  };
  return std::ranges::any_of(columns, is_further) ||
         std::ranges::any_of(arguments.all("RECORD"), [&](const std::string& path) {
           const auto shape = experiment::table_shape(path, columns);
           return shape && is_table_of_experiment(*shape, arguments);
         });
}

void fit_experiment(const Arguments& arguments) {
  arguments.refuse({"--haste", "--estimate", "--pool", "--memory"},
                   "is for the fit of each player in one game, not for that of a whole experiment");
  arguments.refuse({"--self-interested"},
                   "is for the fit of each player; here, give --model equilibrium");
  if (io::lower(arguments.text("--prior", "uniform")) != "uniform")
    throw InputError("--prior is for the fit of each player in one game; here, give --fit prior");
  const std::vector<ChoiceModel> models = read_choice_models(arguments);
  for (const char* option : {"--csv", "--svg"}) claim_output(arguments, option);
  if (arguments.has("--csv"))
    require_replaceable_table(arguments.text("--csv"), experiment::kSharesHeader);
  if (arguments.has("--svg")) require_replaceable_plot(arguments.text("--svg"));
  if (arguments.has("--csv") && arguments.text("--csv") == arguments.text("--svg"))
    throw InputError("--csv and --svg name the same file");

  ExperimentQuery query = read_experiment_query(arguments, arguments.all("RECORD"));
  const Experiment experiment = load_experiment(query);
  Validation validation{.folds = arguments.whole("--folds", 2, 100'000),
                        .seed = given_seed(arguments).value_or(0)};
  if (arguments.has("--test")) {
    query.paths = arguments.all("--test");
    validation.test = io::at_place("--test", [&] { return load_experiment(query); });
  }
  Watch watch("working");
  const Comparison comparison =
      compare_models(experiment, models, validation, read_experiment_options(arguments, watch));
  watch.clear();
  arguments.has("--json") ? print_json(json_of(comparison))
                          : print_comparison(experiment, comparison);
  if (arguments.has("--csv")) io::write_atomically(arguments.text("--csv"), comparison.csv());
  if (arguments.has("--svg")) io::write_atomically(arguments.text("--svg"), comparison.svg());
}

}  // namespace satisfice::cli
