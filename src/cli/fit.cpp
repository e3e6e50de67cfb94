#include "satisfice/fit.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/experiment_options.hpp"
#include "cli/fit.hpp"
#include "cli/options.hpp"
#include "cli/reports.hpp"
#include "cli/subjects.hpp"
#include "cli/watch.hpp"
#include "io/numbers.hpp"
#include "io/system.hpp"
#include "io/text.hpp"
#include "io/words.hpp"

namespace satisfice::cli {
namespace {

constexpr int kUsualFolds = 5;

/// The options that make a model, by their names without the dashes.
Settings model_keys(const Arguments& arguments) {
  Settings keys;
  for (const char* key : {"fit", "beta", "gamma", "depth", "haste", "lapse", "estimate", "prior"}) {
    if (const std::string option = std::string("--") + key; arguments.has(option))
      keys[key] = arguments.text(option);
  }
  if (arguments.has("--pool")) keys["pool"] = "true";
  if (arguments.has("--self-interested")) keys["self_interested"] = "true";
  return keys;
}

/// `keys`, changed as one --versus says. What it fixes is no longer fitted, and the reverse.
Settings rival_keys(Settings keys, const std::string& text) {
  const std::vector<std::string> known{"fit",   "beta",     "gamma", "depth", "haste",
                                       "lapse", "estimate", "prior", "pool",  "self_interested"};
  Settings changes = io::key_values(io::split(text, ','), "; join what is fitted with +");
  for (const auto& [key, value] : changes) io::place_among(known, "key", key);
  std::vector<std::string> fitted =
      io::split(io::lower(keys.contains("fit") ? keys["fit"] : "alpha"), ',');
  std::erase_if(fitted, [&](const std::string& name) { return changes.contains(name); });
  if (const auto own = changes.extract("fit")) fitted = io::split(io::lower(own.mapped()), '+');
  for (const std::string& name : fitted) keys.erase(name);
  keys["fit"] = fitted.empty() ? "alpha" : fmt::format("{}", fmt::join(fitted, ","));
  changes.merge(keys);
  return changes;
}

/// What is not fitted comes from the keys, or else from the mind that the records name.
FitModel model_for(const Subject& subject, const Settings& keys) {
  FitModel model = recorded_model(subject.observed);
  const auto read = [&](const std::string& key, auto& field, const auto& parse) {
    if (keys.contains(key)) field = io::at_place("--" + key, [&] { return parse(keys.at(key)); });
  };
  read("beta", model.beta, io::parse_number);
  read("gamma", model.gamma, io::parse_number);
  read("haste", model.haste, io::parse_number);
  read("lapse", model.lapse, io::parse_number);
  read("self_interested", model.self_interested, io::parse_flag);
  read("depth", model.depth, io::parse_depth);
  if (!subject.observed.empty()) {
    const Game& game = subject.observed[0].position.game();
    read("estimate", model.estimate,
         [&](const std::string& text) { return Estimator::load(text, game); });
    read("prior", model.prior, [&](const std::string& text) { return Prior::load(text, game); });
  }
  const std::vector<std::string> names{"alpha", "beta", "gamma", "depth", "haste", "lapse"};
  const std::array frees{&model.free_beta, &model.free_gamma, &model.free_depth, &model.free_haste,
                         &model.free_lapse};
  for (const std::string& name :
       io::split(io::lower(keys.contains("fit") ? keys.at("fit") : "alpha"), ',')) {
    const auto place =
        io::at_place("--fit", [&] { return io::place_among(names, "parameter", name); });
    if (keys.contains(name)) throw InputError(fmt::format("--fit: {0} is fixed by --{0}", name));
    if (place > 0) *frees[place - 1] = true;
  }
  if (model.free_depth) model.depth.reset();
  return model;
}

std::string subject_label(const Subject& subject) {
  return subject.games.size() == 1 ? fmt::format("{} in {}", subject.name, subject.games[0])
                                   : subject.name;
}

class FitRun {
 public:
  FitRun(const Arguments& arguments, std::vector<Subject> subjects)
      : subjects_(std::move(subjects)),
        folds_(arguments.whole("--folds", 2, 1000)
                   .value_or(arguments.has("--versus") ? kUsualFolds : 0)),
        options_(read_search_options(arguments, watch_.progress(), io::granted_cores())) {}

  std::vector<FitModel> models(const Settings& keys) {
    std::vector<FitModel> all;
    for (std::size_t i = 0; i < subjects_.size(); ++i) {
      turn_to(i);
      FitModel& model = all.emplace_back(model_for(subjects_[i], keys));
      if (model.depth && !keys.contains("depth") && is_too_far(subjects_[i], *model.depth)) {
        warn(
            fmt::format("depth {0} is too far to fit, so a nearer one is used; --depth {0} insists",
                        io::depth_text(*model.depth)));
        model.depth.reset();
      }
    }
    return keys.contains("pool") && io::parse_flag(keys.at("pool")) ? pool(subjects_, all, options_)
                                                                    : all;
  }

  std::vector<FittedPlayer> fit_all(const std::vector<FitModel>& models) {
    std::vector<FittedPlayer> players;
    for (std::size_t i = 0; i < subjects_.size(); ++i) {
      turn_to(i);
      const Subject& subject = subjects_[i];
      try {
        FittedPlayer player{&subject, fit(subject.observed, models[i], options_)};
        if (folds_ > 0)
          player.held_out =
              held_out_log_probabilities(subject.observed, models[i], folds_, options_);
        player.level = nearest_level(subject.observed, models[i], player.fit, options_);
        players.push_back(std::move(player));
      } catch (const InputError& error) {
        if (subjects_.size() == 1) throw InputError(subject_label(subject) + ": " + error.what());
        warn(std::string("left out: ") + error.what());  // No reason to withhold the others.
      }
    }
    watch_.clear();
    if (players.empty()) throw InputError("nobody could be fitted");
    return players;
  }

  Rival try_rival(const std::string& name, const Settings& keys,
                  const std::vector<FittedPlayer>& players) {
    const std::vector<FitModel> its_models = models(keys);
    Rival rival{name};
    std::vector<std::vector<double>> ours;
    for (const FittedPlayer& player : players) {
      turn_to(player.subject - subjects_.data());
      ours.push_back(player.held_out);
      rival.held_out.push_back(held_out_log_probabilities(player.subject->observed,
                                                          its_models[current_], folds_, options_));
    }
    rival.difference = compare(rival.held_out, ours);
    watch_.clear();
    return rival;
  }

 private:
  void turn_to(std::size_t subject) {
    current_ = subject;
    watch_.set_stage(fmt::format("fitting {:.40} ({} of {})", subject_label(subjects_[subject]),
                                 subject + 1, subjects_.size()));
  }

  [[nodiscard]] bool is_too_far(const Subject& subject, int depth) const {
    try {
      return !can_fit_at(subject.observed, depth, options_);
    } catch (const InputError&) {
      return false;  // The fit itself will say what is wrong, and with whom.
    }
  }

  void warn(const std::string& text) {
    watch_.clear();
    fmt::print(stderr, "satisfice: {}: {}\n", subject_label(subjects_[current_]), text);
  }

  std::vector<Subject> subjects_;
  int folds_;
  std::size_t current_ = 0;
  Watch watch_;
  SearchOptions options_;
};

void run_fit(const Arguments& arguments) {
  if (asks_for_experiment(arguments)) return fit_experiment(arguments);
  arguments.refuse({"--seed"},
                   "is for the folds of a whole experiment; one player's are not random");
  if (arguments.has("--equilibrium")) return fit_under_equilibrium(arguments);
  std::vector<Subject> subjects =
      read_subjects(arguments, arguments.all("RECORD"), read_game_option(arguments));
  const Settings keys = model_keys(arguments);
  const auto of_rival = [&](const std::string& text, const auto& use) {
    return io::at_place("--versus " + text, [&] { return use(rival_keys(keys, text)); });
  };
  // A slip should be told now, not after the first model's work.
  for (const std::string& text : arguments.all("--versus"))
    of_rival(text, [&](const Settings& own) { return model_for(subjects[0], own); });
  const std::filesystem::path table = arguments.text("--csv");
  claim_output(arguments, "--csv");
  if (arguments.has("--csv")) require_replaceable_table(table, kMovesHeader);

  FitRun run(arguments, std::move(subjects));
  const std::vector<FittedPlayer> players = run.fit_all(run.models(keys));
  std::vector<Rival> rivals;
  for (const std::string& text : arguments.all("--versus"))
    rivals.push_back(
        of_rival(text, [&](const Settings& own) { return run.try_rival(text, own, players); }));
  arguments.has("--json") ? print_json(json_of(players, rivals)) : print_fits(players, rivals);
  if (arguments.has("--csv")) io::write_atomically(table, moves_table(players));
}

}  // namespace

Command fit_command() {
  return {
      "fit",
      "Estimate players' temperatures from their moves, or compare models of them",
      Options{{"RECORD", "", "Records, .mat matches, CSV tables, or folders of them", true, true}} +
          subject_options() +
          Options{
              {"--model", "LIST", "Of tree, equilibrium, hierarchy and prospect (default tree)"},
              {"--fit", "LIST",
               "Of alpha, beta, gamma, depth, haste, lapse and prior (default alpha)"},
              {"--test", "TABLE", "Also score the fit on these other choices; repeats", true}} +
          choice_model_options() +
          Options{
              {"--beta", "B", "Fix beta (default: as recorded, or -|alpha|)"},
              {"--gamma", "G", "Fix gamma (default: as recorded, or 0)"},
              {"--depth", "N|full", "The horizon (default: as recorded, or a quick one)"},
              {"--haste", "H", "Fix haste (default: as recorded, or 0)"},
              {"--lapse", "L", "Fix the share of moves that are picked blindly (default 0)"},
              {"--prior", "FILE", "A model, human or uniform (default: as recorded, or uniform)"},
              {"--self-interested", "", "Players expect others to seek their own payoff"},
              {"--pool", "", "Draw players with few moves towards the group"},
              {"--folds", "K", "Also give the log-likelihood of held-out moves, in K folds"},
              {"--seed", "N", "Deals an experiment's games into folds (default 0)"},
              {"--versus", "KEYS",
               "A model to compare, like model=hierarchy,fit=beta+prior; repeats", true},
              {"--csv", "FILE", "Write each move's probability to this table"},
              {"--svg", "FILE", "Plot predicted against observed shares"},
              {"--equilibrium", "",
               "Fit one alpha for all, to tables of player, set, move and count"},
              {"--game", "GAME", "Only this game; a table with no column of games needs it"},
              {"--set", "KEY=VALUE", "A parameter of that game; repeats", true}} +
          estimate_option("as recorded, or learned") + search_options() + json_option(),
      {"fit matches/*.yaml --seat 1", "fit match.mat --fit alpha,gamma",
       "fit moves.csv --game configs/games/four-in-a-row.yaml --prior human --versus prior=uniform",
       "fit choices.csv --model tree,equilibrium,hierarchy --svg shares.svg",
       "fit gambles.csv --fit alpha,gamma,lapse,prior --relative --versus model=prospect"},
      run_fit};
}

}  // namespace satisfice::cli
