#include "match/fit.hpp"

#include <fmt/format.h>

#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/watch.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "match/subjects.hpp"

namespace satisfice::cli {
namespace {

struct FittedPlayer {
  std::string name;
  Fit fit;
  std::optional<double> held_out{};
  std::optional<Agent> level{};
};

SubjectQuery read_subject_query(const Arguments& arguments) {
  SubjectQuery query{arguments.all("RECORD")};
  if (arguments.has("--game")) {
    query.game = load_game(arguments.text("--game"), read_settings(arguments));
  } else if (arguments.has("--set")) {
    throw InputError("--set needs --game; a record holds its own game");
  }
  if (const auto seat = arguments.whole("--seat", 1, 1000)) query.seat = *seat - 1;
  query.name = arguments.text("--player");
  return query;
}

/// What is not fitted comes from the options, or else from the mind that the records name.
FitModel read_fit_model(const Arguments& arguments, const std::optional<Mind>& recorded) {
  FitModel model;
  if (recorded) {
    model = {recorded->beta, recorded->gamma, recorded->depth, recorded->haste};
    if (recorded->beta == -recorded->alpha) model.beta.reset();
  }
  if (arguments.has("--beta")) model.beta = arguments.number("--beta");
  model.gamma = arguments.number("--gamma").value_or(model.gamma);
  model.haste = arguments.number("--haste").value_or(model.haste);
  if (arguments.has("--depth")) model.depth = read_depth(arguments);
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

Json estimate_json(const Estimate& estimate) {
  return {{"estimate", estimate.best ? json_number(*estimate.best) : Json()},
          {"low", json_number(estimate.low)},
          {"high", json_number(estimate.high)},
          {"bounded", estimate.bounded()},
          {"text", estimate.text()}};
}

Json player_json(const FittedPlayer& player) {
  const Fit& fit = player.fit;
  Json json{{"player", player.name}, {"alpha", estimate_json(fit.alpha)}};
  if (fit.beta) json["beta"] = estimate_json(*fit.beta);
  if (fit.gamma) json["gamma"] = estimate_json(*fit.gamma);
  json["mind"] = json_mind(fit.mind);
  json["moves"] = fit.moves;
  json["log_likelihood"] = fit.log_likelihood;
  json["random_log_likelihood"] = fit.random_log_likelihood;
  if (player.held_out) json["held_out_log_likelihood"] = json_number(*player.held_out);
  json["nearest_level"] = player.level ? Json(player.level->name) : Json();
  return json;
}

void print_fits(const std::vector<FittedPlayer>& players) {
  const FittedPlayer& first = players[0];
  std::vector<std::vector<std::string>> rows{{"player", "alpha"}};
  if (first.fit.beta) rows[0].emplace_back("beta");
  if (first.fit.gamma) rows[0].emplace_back("gamma");
  const std::size_t worded = rows[0].size() + 1;
  rows[0].insert(rows[0].end(), {"nearest", "depth", "moves", "fitted", "random"});
  if (first.held_out) rows[0].emplace_back("held out");

  FittedPlayer all{"all", {}, first.held_out ? std::optional(0.0) : std::nullopt};
  const auto add_totals = [&](const FittedPlayer& player) {
    const auto per_move = [&](double total) {
      return fmt::format("{:.3f}", total / static_cast<double>(player.fit.moves));
    };
    rows.back().insert(rows.back().end(),
                       {count_text(player.fit.moves), per_move(player.fit.log_likelihood),
                        per_move(player.fit.random_log_likelihood)});
    if (player.held_out) rows.back().push_back(per_move(*player.held_out));
  };
  for (const FittedPlayer& player : players) {
    const Fit& fit = player.fit;
    std::vector<std::string>& row = rows.emplace_back(std::vector{player.name, fit.alpha.text()});
    if (fit.beta) row.push_back(fit.beta->text());
    if (fit.gamma) row.push_back(fit.gamma->text());
    row.push_back(player.level ? player.level->name : "-");
    row.push_back(io::depth_text(fit.mind.depth));
    add_totals(player);
    all.fit.moves += fit.moves;
    all.fit.log_likelihood += fit.log_likelihood;
    all.fit.random_log_likelihood += fit.random_log_likelihood;
    if (all.held_out) *all.held_out += player.held_out.value_or(0);
  }
  if (players.size() > 1) {
    rows.emplace_back(worded + 1).front() = all.name;
    add_totals(all);
  }
  print_table(rows, worded);
  fmt::print(
      "\nThe last columns are log-likelihoods per move: nearer 0 explains the play better.\n");
}

void run_fit(const Arguments& arguments) {
  const std::vector<Subject> subjects = gather_subjects(read_subject_query(arguments));
  const auto folds = arguments.whole("--folds", 2, 1000);
  std::atomic<std::size_t> done{0};
  Watch watch([&] { return fmt::format("{} of {} players fitted", done.load(), subjects.size()); });
  SearchOptions options = read_search_options(arguments);
  options.progress = watch.progress();
  std::vector<FittedPlayer> players;
  for (const Subject& subject : subjects) {
    const FitModel model = read_fit_model(arguments, subject.recorded);
    // Someone who never had a choice bounds nothing, which is no reason to withhold the others.
    if (subject.observed.empty() && subjects.size() > 1) {
      fmt::print(stderr, "satisfice: {} never had a choice, and is left out\n", subject.name);
      continue;
    }
    io::at_place(subject.name, [&] {
      FittedPlayer player{subject.name, fit(subject.observed, model, options)};
      if (folds)
        player.held_out = held_out_log_likelihood(subject.observed, model, *folds, options);
      player.level = nearest_level(subject.observed, options);
      players.push_back(std::move(player));
    });
    ++done;
  }
  watch.clear();
  if (players.empty()) throw InputError("there is no choice to fit: no move, or only forced ones");
  if (!arguments.has("--json")) return print_fits(players);
  Json json = players.size() == 1 ? player_json(players[0]) : Json::object();
  for (const FittedPlayer& player : players) json["players"].push_back(player_json(player));
  print_json(json);
}

}  // namespace

Command fit_command() {
  return {
      "fit",
      "Estimate players' temperatures from their moves",
      Options{{"RECORD", "", "Records, .mat matches, CSV tables, or folders of them", true, true},
              {"--seat", "K", "Pool the moves of this seat, from 1 (default: each player by name)"},
              {"--player", "NAME", "Only this player"},
              {"--fit", "LIST", "The temperatures to fit, like alpha,beta (default alpha)"},
              {"--beta", "B", "Fix beta (default: as recorded, or -alpha)"},
              {"--gamma", "G", "Fix gamma (default: as recorded, or 0)"},
              {"--depth", "N|full", "The horizon (default: as recorded, or a quick one)"},
              {"--haste", "H", "Fix haste (default: as recorded, or 0)"},
              {"--folds", "K", "Also give the log-likelihood of held-out moves, in K folds"},
              {"--game", "GAME", "The game of a CSV table"},
              {"--set", "KEY=VALUE", "A parameter of that game; repeats", true}} +
          search_options() + json_option(),
      {"fit matches/*.yaml --seat 1", "fit match.mat --fit alpha,gamma",
       "fit moves.csv --game tictactoe --set rows=4 --set columns=9 --set line=4 --folds 5"},
      run_fit};
}

}  // namespace satisfice::cli
