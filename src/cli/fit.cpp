#include "satisfice/fit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "cli/fit_output.hpp"
#include "cli/options.hpp"
#include "cli/watch.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "satisfice/fit.hpp"

namespace satisfice::cli {
namespace {

SubjectQuery read_subject_query(const Arguments& arguments) {
  SubjectQuery query{arguments.all("RECORD")};
  if (arguments.has("--game")) {
    query.game = load_game(arguments.text("--game"), read_settings(arguments));
  } else if (arguments.has("--set")) {
    throw InputError("--set needs --game");
  }
  if (const auto seat = arguments.whole("--seat", 1, 1000)) query.seat = *seat - 1;
  query.name = arguments.text("--player");
  if (arguments.has("--player") && query.name.empty())
    throw InputError("--player: the name is empty");
  query.on_skipped = [](const InputError& error) {
    fmt::print(stderr, "satisfice: skipping {}\n", error.what());
  };
  return query;
}

/// What is not fitted comes from the options, or else from the mind that the records name.
FitModel read_fit_model(const Arguments& arguments, const Subject& subject) {
  FitModel model = recorded_model(subject.observed);
  if (arguments.has("--beta")) model.beta = arguments.number("--beta");
  model.gamma = arguments.number("--gamma").value_or(model.gamma);
  model.haste = arguments.number("--haste").value_or(model.haste);
  if (arguments.has("--depth")) model.depth = read_depth(arguments);
  if (arguments.has("--estimate") && !subject.observed.empty())
    model.estimate = read_estimate(arguments, subject.observed[0].position.game());
  for (const std::string& name : io::split(io::lower(arguments.text("--fit", "alpha")), ',')) {
    if (name != "alpha" && name != "beta" && name != "gamma") {
      throw InputError("--fit: " + io::unknown("temperature", name, {"alpha", "beta", "gamma"}));
    }
    if (arguments.has("--" + name))
      throw InputError(fmt::format("--fit: {0} is fixed by --{0}", name));
    model.free_beta = model.free_beta || name == "beta";
    model.free_gamma = model.free_gamma || name == "gamma";
  }
  return model;
}

/// Where people played, they are who is asked about: an agent's temperatures are in its records.
std::vector<Subject> read_subjects(const Arguments& arguments) {
  const SubjectQuery query = read_subject_query(arguments);
  std::vector<Subject> subjects = gather_subjects(query);
  const auto is_choosing_person = [](const Subject& subject) {
    return subject.is_person && !subject.observed.empty();
  };
  if (query.seat || !query.name.empty() || std::ranges::none_of(subjects, is_choosing_person))
    return subjects;
  if (std::erase_if(subjects, std::not_fn(&Subject::is_person)) > 0)
    fmt::print(stderr, "satisfice: agents are left out; --player NAME fits one\n");
  return subjects;
}

std::string subject_label(const Subject& subject) {
  return subject.games.size() == 1 ? fmt::format("{} in {}", subject.name, subject.games[0])
                                   : subject.name;
}

void run_fit(const Arguments& arguments) {
  const std::vector<Subject> subjects = read_subjects(arguments);
  const auto folds = arguments.whole("--folds", 2, 1000);
  std::atomic<std::size_t> current{0};
  Watch watch([&] {
    const std::size_t number = current;
    return fmt::format("fitting {:.40} ({} of {})", subject_label(subjects[number]), number + 1,
                       subjects.size());
  });
  SearchOptions options = read_search_options(arguments, granted_cores());
  options.progress = watch.progress();
  const auto warn = [&](const std::string& text) {
    watch.clear();
    fmt::print(stderr, "satisfice: {}: {}\n", subject_label(subjects[current]), text);
  };
  const auto fit_subject = [&](const Subject& subject, FitModel model) {
    if (model.depth && !arguments.has("--depth") &&
        !can_fit_at(subject.observed, *model.depth, options)) {
      warn(fmt::format("depth {0} is too far to fit, so a nearer one is used; --depth {0} insists",
                       io::depth_text(*model.depth)));
      model.depth.reset();
    }
    FittedPlayer player{subject.name, subject.games, fit(subject.observed, model, options)};
    if (folds) player.held_out = held_out_log_likelihood(subject.observed, model, *folds, options);
    if (player.fit.alpha.informative()) player.level = nearest_level(subject.observed, options);
    return player;
  };

  std::vector<FittedPlayer> players;
  for (std::size_t i = 0; i < subjects.size(); ++i) {
    current = i;
    const FitModel model = read_fit_model(arguments, subjects[i]);
    try {
      players.push_back(fit_subject(subjects[i], model));
    } catch (const InputError& error) {
      if (subjects.size() == 1) throw InputError(subject_label(subjects[i]) + ": " + error.what());
      warn(std::string("left out: ") + error.what());  // No reason to withhold the others.
    }
  }
  watch.clear();
  if (players.empty()) throw InputError("nobody could be fitted");
  arguments.has("--json") ? print_json(fits_json(players)) : print_fits(players);
}

}  // namespace

Command fit_command() {
  return {
      "fit",
      "Estimate players' temperatures from their moves",
      Options{{"RECORD", "", "Records, .mat matches, CSV tables, or folders of them", true, true},
              {"--seat", "K", "Pool this seat's moves, from 1 (default: each player in each game)"},
              {"--player", "NAME", "Only this player (default: the people, or else the agents)"},
              {"--fit", "LIST", "The temperatures to fit, like alpha,beta (default alpha)"},
              {"--beta", "B", "Fix beta (default: as recorded, or -|alpha|)"},
              {"--gamma", "G", "Fix gamma (default: as recorded, or 0)"},
              {"--depth", "N|full", "The horizon (default: as recorded, or a quick one)"},
              {"--haste", "H", "Fix haste (default: as recorded, or 0)"},
              {"--folds", "K", "Also give the log-likelihood of held-out moves, in K folds"},
              {"--game", "GAME", "Only this game; a CSV table needs it"},
              {"--set", "KEY=VALUE", "A parameter of that game; repeats", true}} +
          estimate_option("as recorded, or learned") + search_options() + json_option(),
      {"fit matches/*.yaml --seat 1", "fit match.mat --fit alpha,gamma",
       "fit moves.csv --game tictactoe --set rows=4 --set columns=9 --set line=4 --folds 5"},
      run_fit};
}

}  // namespace satisfice::cli
