#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "cli/reports.hpp"
#include "io/csv.hpp"
#include "io/file_kinds.hpp"
#include "io/numbers.hpp"

namespace satisfice::cli {
namespace {

struct Column {
  std::string title;
  std::function<std::string(const FittedPlayer&)> cell;
};

/// Those before the numbers that are summed.
std::vector<Column> describing_columns(const std::vector<FittedPlayer>& players) {
  const auto any = [&](const auto& holds) { return std::ranges::any_of(players, holds); };
  std::vector<Column> columns{
      {"player", [](const FittedPlayer& one) { return one.subject->name; }}};
  if (any([&](const FittedPlayer& one) {
        return one.subject->games != std::vector{players[0].subject->games[0]};
      })) {
    columns.push_back({"game", [](const FittedPlayer& one) {
                         const std::vector<std::string>& games = one.subject->games;
                         return games.size() == 1 ? games[0]
                                                  : fmt::format("{} pooled", games.size());
                       }});
  }
  columns.push_back({"alpha", [](const FittedPlayer& one) { return one.fit.alpha.text(); }});
  for (const auto& parameter : kOtherParameters) {
    const auto member = parameter.second;
    if (!any([&](const FittedPlayer& one) { return (one.fit.*member).has_value(); })) continue;
    columns.push_back({parameter.first, [member](const FittedPlayer& one) {
                         return one.fit.*member ? (one.fit.*member)->text() : "-";
                       }});
  }
  columns.push_back(
      {"nearest", [](const FittedPlayer& one) { return one.level ? one.level->level.name : "-"; }});
  if (!players[0].fit.depth)
    columns.push_back(
        {"depth", [](const FittedPlayer& one) { return io::depth_text(one.fit.mind.depth); }});
  if (!players[0].fit.haste)
    columns.push_back({"haste", [](const FittedPlayer& one) {
                         return fmt::format("{:.3g}", one.fit.mind.haste);
                       }});
  return columns;
}

void print_rivals(const std::vector<Rival>& rivals) {
  TextRows rows{{"versus", "held out", "difference", "standard error"}};
  for (const Rival& rival : rivals) {
    rows.push_back({rival.name, fmt::format("{:.3f}", rival.held_out_per_move()),
                    fmt::format("{:+.3f}", rival.difference.mean),
                    fmt::format("{:.3f}", rival.difference.standard_error)});
  }
  fmt::print("\n");
  print_table(rows);
  fmt::print("\nA difference below 0 favours the first model. Its error is over {}.\n",
             rivals[0].difference.by_people ? "players" : "moves");
}

}  // namespace

void print_fits(const std::vector<FittedPlayer>& players, const std::vector<Rival>& rivals) {
  const std::vector<Column> columns = describing_columns(players);
  const bool has_prior = players[0].fit.mind.prior.is_learned();
  const bool has_folds = !players[0].held_out.empty();
  TextRows rows(1);
  for (const Column& column : columns) rows[0].push_back(column.title);
  const std::size_t worded = std::ranges::find(rows[0], "nearest") - rows[0].begin() + 1;
  rows[0].insert(rows[0].end(), {"moves", "fitted", "random"});
  if (has_prior) rows[0].emplace_back("prior");
  if (has_folds) rows[0].emplace_back("held out");

  const auto add_totals = [&](std::span<const FittedPlayer> some) {
    std::size_t moves = 0;
    std::array<double, 4> totals{};
    for (const FittedPlayer& one : some) {
      moves += one.fit.moves;
      const std::array own{one.fit.log_likelihood, one.fit.random_log_likelihood,
                           io::sum(one.fit.log_priors), io::sum(one.held_out)};
      std::ranges::transform(totals, own, totals.begin(), std::plus{});
    }
    rows.back().push_back(count_text(moves));
    const std::array shown{true, true, has_prior, has_folds};
    for (std::size_t i = 0; i < totals.size(); ++i) {
      if (shown[i])
        rows.back().push_back(fmt::format("{:.3f}", totals[i] / static_cast<double>(moves)));
    }
  };
  for (const FittedPlayer& player : players) {
    rows.emplace_back();
    for (const Column& column : columns) rows.back().push_back(column.cell(player));
    add_totals({&player, 1});
  }
  if (players.size() > 1) {
    rows.emplace_back(columns.size()).front() = "all";
    add_totals(players);
  }
  print_table(rows, worded);
  fmt::print(
      "\nThe last columns are log-likelihoods per move: nearer 0 explains the play better.\n");
  if (!rivals.empty()) print_rivals(rivals);
}

std::string moves_table(const std::vector<FittedPlayer>& players) {
  std::string text = fmt::format("{}\n", kMovesHeader);
  for (const auto& [subject, fit, held_out, level] : players) {
    for (std::size_t i = 0; i < subject->observed.size(); ++i) {
      const Observation& seen = subject->observed[i];
      const std::string& game =
          subject->games.size() == 1 ? subject->games[0] : seen.position.game().spec().name;
      text += io::csv_row(subject->name, game, seen.source, seen.step, seen.setting, seen.move,
                          seen.position.move_count(), std::exp(fit.log_priors[i]),
                          std::exp(fit.log_probabilities[i]),
                          held_out.empty() ? std::nullopt : std::optional(std::exp(held_out[i])));
    }
  }
  return text;
}

void require_replaceable_table(const std::filesystem::path& file, std::string_view heading) {
  if (file.empty()) throw InputError("--csv: the path is empty");
  io::require_fitting_name(file, io::FileKind::Moves);
  std::string header;
  if (io::holds_data(file)) std::getline(std::ifstream(file), header);
  if (!header.empty() && !header.starts_with(heading))
    throw InputError(
        fmt::format("--csv: '{}' holds something else, so it is left alone", file.string()));
}

}  // namespace satisfice::cli
