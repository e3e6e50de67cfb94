#include "cli/experiment_options.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/options.hpp"
#include "cli/subjects.hpp"
#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "io/system.hpp"
#include "io/words.hpp"

namespace satisfice::cli {
namespace {

/// From "alpha:subject". With no parameter it is alpha.
void add_split(ChoiceModel& model, const std::string& text) {
  const std::size_t mark = text.find_first_of(":=");
  const std::string name = mark == std::string::npos ? "alpha" : io::key_form(text.substr(0, mark));
  if (!model.by.emplace(name, io::lower(io::trim(text.substr(mark + 1)))).second)
    throw InputError(fmt::format("'{:.40}' is repeated", name));
}

/// From "alpha=2" or "alpha[Ann]=2".
void add_fixed(ChoiceModel& model, const std::string& text) {
  const std::size_t equals = text.rfind('=');
  if (equals == std::string::npos) throw InputError(fmt::format("'{:.40}' is not KEY=VALUE", text));
  const std::string key(io::trim(text.substr(0, equals)));
  const std::size_t bracket = std::min(key.find('['), key.size());
  const double value = io::at_place(key, [&] { return io::parse_number(text.substr(equals + 1)); });
  if (!model.fixed.emplace(io::key_form(key.substr(0, bracket)) + key.substr(bracket), value)
           .second)
    throw InputError(fmt::format("'{:.40}' is repeated", key));
}

/// Drops what a model of this kind does not have, unless none of `among` has it: that is a slip,
/// which the library will name.
ChoiceModel suited_to(const std::string& name, ChoiceModel model,
                      const std::vector<std::string>& among) {
  const auto is_of_another = [&](const std::string& key) {
    const auto has_it = [&](const std::string& kind) {
      return std::ranges::count(parameters_of(kind), key.substr(0, key.find('['))) > 0;
    };
    return !has_it(name) && std::ranges::any_of(among, has_it);
  };
  const auto has_such_key = [&](const auto& entry) { return is_of_another(entry.first); };
  model.name = name;
  std::erase_if(model.fit, is_of_another);
  std::erase_if(model.fixed, has_such_key);
  std::erase_if(model.by, has_such_key);
  if (name != "tree" && std::ranges::count(among, "tree") > 0) model.depth.reset();
  return model;
}

/// The first model, changed as one --versus says. What it fixes is no longer fitted, and the
/// reverse.
ChoiceModel rival_of(const ChoiceModel& first, const std::string& text) {
  std::vector<std::string> pieces = io::split(text, ',');
  if (pieces[0].find('=') == std::string::npos) pieces[0] = "model=" + pieces[0];
  Settings changes = io::key_values(pieces, "; join what is fitted with +");
  ChoiceModel model = first;
  if (const auto own = changes.extract("model"))
    model = suited_to(io::lower(own.mapped()), model, {first.name});
  if (const auto own = changes.extract("relative")) model.relative = io::parse_flag(own.mapped());
  if (const auto own = changes.extract("depth")) model.depth = io::parse_depth(own.mapped());
  if (const auto own = changes.extract("fit")) {
    model.fit = io::split(io::lower(own.mapped()), '+');
    for (const std::string& name : model.fit) model.fixed.erase(name);
  }
  if (const auto own = changes.extract("by")) {
    model.by.clear();
    for (const std::string& piece : io::split(own.mapped(), '+')) {
      if (io::lower(piece) != "none") add_split(model, piece);
    }
  }
  for (const auto& [key, value] : changes) {
    std::erase(model.fit, key);
    model.by.erase(key);
    model.fixed.erase(key);
    if (key != "prior" || io::lower(value) != "uniform")
      add_fixed(model, fmt::format("{}={}", key, value));
  }
  return model;
}

}  // namespace

Options choice_model_options() {
  return {{"--by", "LIST",
           "Give parameters a value for each subject, group or game, like alpha:subject", true},
          {"--fix", "KEY=VALUE", "Fix any of a model's parameters, like tau=1.5; repeats", true},
          {"--relative", "", "Measure payoffs in each game's own span"}};
}

std::vector<ChoiceModel> read_choice_models(const Arguments& arguments) {
  ChoiceModel common{.relative = arguments.has("--relative")};
  const auto for_each_piece = [&](const std::string& option, const auto& use) {
    for (const std::string& list : arguments.all(option)) {
      for (const std::string& piece : io::split(list, ','))
        io::at_place(option, [&] { use(piece); });
    }
  };
  for_each_piece("--fit",
                 [&](const std::string& name) { common.fit.push_back(io::key_form(name)); });
  for_each_piece("--by", [&](const std::string& piece) { add_split(common, piece); });
  for_each_piece("--fix", [&](const std::string& piece) { add_fixed(common, piece); });
  for (const std::string name : {"alpha", "beta", "gamma", "lapse"}) {
    if (const auto value = arguments.parsed("--" + name, io::parse_number))
      add_fixed(common, fmt::format("{}={}", name, *value));
  }
  common.depth = arguments.parsed("--depth", io::parse_depth);

  std::vector<std::string> names;
  for_each_piece("--model", [&](const std::string& name) {
    parameters_of(name);  // It refuses an unknown one.
    names.push_back(io::lower(name));
  });
  if (arguments.has("--equilibrium") && std::ranges::count(names, "equilibrium") == 0) {
    if (!names.empty())
      throw InputError("--equilibrium is --model equilibrium; give only one of them");
    names.emplace_back("equilibrium");
  }
  if (names.empty()) names.emplace_back("tree");
  auto models = io::mapped(names, [&](const auto& name) { return suited_to(name, common, names); });
  for (const std::string& text : arguments.all("--versus"))
    models.push_back(io::at_place("--versus " + text, [&] { return rival_of(models[0], text); }));
  return models;
}

ExperimentQuery read_experiment_query(const Arguments& arguments, std::vector<std::string> paths) {
  const SubjectQuery query =
      read_subject_query(arguments, std::move(paths), read_game_option(arguments));
  return {.paths = query.paths,
          .game = query.game,
          .columns = query.columns,
          .seat = query.seat,
          .subject = query.name,
          .cells_from = query.cells_from,
          .on_skipped = query.on_skipped};
}

ExperimentOptions read_experiment_options(const Arguments& arguments, Watch& watch) {
  return {read_threads(arguments, io::granted_cores()), watch.progress(),
          [&watch](const std::string& stage) { watch.set_stage(stage); }};
}

}  // namespace satisfice::cli
