#include "cli/fit_output.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/numbers.hpp"

namespace satisfice::cli {
namespace {

Json estimate_json(const Estimate& estimate) {
  return {{"estimate", estimate.best ? json_number(*estimate.best) : Json()},
          {"low", json_number(estimate.low)},
          {"high", json_number(estimate.high)},
          {"bounded", estimate.bounded()},
          {"text", estimate.text()}};
}

Json player_json(const FittedPlayer& player) {
  const Fit& fit = player.fit;
  Json json{{"player", player.name}, {"games", player.games}, {"alpha", estimate_json(fit.alpha)}};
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

}  // namespace

Json fits_json(const std::vector<FittedPlayer>& players) {
  Json json = players.size() == 1 ? player_json(players[0]) : Json::object();
  for (const FittedPlayer& player : players) json["players"].push_back(player_json(player));
  return json;
}

void print_fits(const std::vector<FittedPlayer>& players) {
  const FittedPlayer& first = players[0];
  const bool several_games = std::ranges::any_of(players, [&](const FittedPlayer& player) {
    return player.games != std::vector{first.games[0]};
  });
  std::vector<std::vector<std::string>> rows{{"player"}};
  if (several_games) rows[0].emplace_back("game");
  rows[0].emplace_back("alpha");
  if (first.fit.beta) rows[0].emplace_back("beta");
  if (first.fit.gamma) rows[0].emplace_back("gamma");
  const std::size_t worded = rows[0].size() + 1;
  rows[0].insert(rows[0].end(), {"nearest", "depth", "haste", "moves", "fitted", "random"});
  if (first.held_out) rows[0].emplace_back("held out");

  FittedPlayer all{"all", {}, {}, first.held_out ? std::optional(0.0) : std::nullopt};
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
    std::vector<std::string>& row = rows.emplace_back(1, player.name);
    if (several_games) {
      const std::size_t games = player.games.size();
      row.push_back(games == 1 ? player.games[0] : fmt::format("{} pooled", games));
    }
    row.push_back(fit.alpha.text());
    if (fit.beta) row.push_back(fit.beta->text());
    if (fit.gamma) row.push_back(fit.gamma->text());
    row.push_back(player.level ? player.level->name : "-");
    row.push_back(io::depth_text(fit.mind.depth));
    row.push_back(fmt::format("{:.3g}", fit.mind.haste));
    add_totals(player);
    all.fit.moves += fit.moves;
    all.fit.log_likelihood += fit.log_likelihood;
    all.fit.random_log_likelihood += fit.random_log_likelihood;
    if (all.held_out) *all.held_out += player.held_out.value_or(0);
  }
  if (players.size() > 1) {
    rows.emplace_back(worded + 2).front() = all.name;
    add_totals(all);
  }
  print_table(rows, worded);
  fmt::print(
      "\nThe last columns are log-likelihoods per move: nearer 0 explains the play better.\n");
}

}  // namespace satisfice::cli
