// An experiment as a table of counts, which reads back the same.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>

#include "experiment/data.hpp"
#include "io/csv.hpp"
#include "io/numbers.hpp"

namespace satisfice {
namespace experiment {
namespace {

struct WrittenColumn {
  std::string heading;
  std::function<std::string(const Row&, const Problem&, const Situation&)> cell;
};

/// No reader takes it for 1,125.
std::string unmistakable(double number) {
  const std::string text = io::number_text(number);
  const std::size_t point = text.find('.');
  const bool has_three_places = point != std::string::npos && point + 4 == text.size();
  return has_three_places && std::abs(number) >= 1 ? text + '0' : text;
}

void add_outcome_columns(const Data& data, std::vector<WrittenColumn>& columns) {
  std::map<std::string, std::size_t> most_outcomes;
  for (const Problem& problem : data.problems) {
    for (const Gamble& gamble : problem.gambles)
      most_outcomes[gamble.name] = std::max(most_outcomes[gamble.name], gamble.outcomes.size());
  }
  for (const auto& entry : most_outcomes) {
    for (std::size_t i = 0; i < entry.second; ++i) {
      for (const char kind : {'x', 'p'}) {
        const auto cell = [name = entry.first, i, kind](const Row&, const Problem& problem,
                                                        const Situation&) {
          const auto gamble = std::ranges::find(problem.gambles, name, &Gamble::name);
          if (gamble == problem.gambles.end() || i >= gamble->outcomes.size() ||
              (kind == 'p' && gamble->is_ambiguous))
            return std::string();
          return unmistakable(kind == 'x' ? gamble->outcomes[i] : gamble->chances[i]);
        };
        columns.push_back({io::csv_text(fmt::format("{}_{}{}", entry.first, kind, i + 1)), cell});
      }
    }
  }
}

std::vector<WrittenColumn> written_columns(const Data& data, const std::filesystem::path& folder) {
  std::vector<std::string> games;
  for (const Problem& problem : data.problems) {
    games.push_back(!problem.game || !problem.is_named ? ""
                    : problem.file.empty()
                        ? problem.name
                        : std::filesystem::proximate(problem.file, folder).generic_string());
  }
  std::vector<WrittenColumn> columns;
  const auto add = [&](const char* heading, auto text) {
    columns.push_back({heading, [text](const auto&... row) { return io::csv_text(text(row...)); }});
  };
  add("game", [games](const Row& row, auto&, auto&) { return games[row.problem]; });
  add("problem",
      [](auto&, const Problem& problem, auto&) { return problem.game ? "" : problem.name; });
  add("group", [&data](const Row& row, auto&, auto&) { return data.groups[row.group]; });
  add("subject", [&data](const Row& row, auto&, auto&) { return data.subjects[row.subject]; });
  add("player", [](auto&, const Problem& problem, const Situation& at) {
    return problem.player_text(at.player);
  });
  add("set", [](auto&, const Problem& problem, const Situation& at) {
    return problem.game && problem.form ? at.name : "";
  });
  add("position", [](auto&, const Problem& problem, const Situation& at) {
    return problem.form ? "" : at.name;
  });
  const bool has_games =
      std::ranges::any_of(data.problems, [](auto& one) { return one.game.has_value(); });
  add(has_games ? "move" : "choice",
      [](const Row& row, const Problem& problem, const Situation& at) {
        return problem.moves[at.first_action + row.move];
      });
  columns.push_back(
      {"count", [](const Row& row, auto&, auto&) { return unmistakable(row.count); }});
  const bool has_large_game =
      std::ranges::any_of(data.problems, [](auto& one) { return !one.form; });
  std::erase_if(columns, [&](const WrittenColumn& column) {
    if (column.heading == "position") return !has_large_game;  // Empty, it is the start.
    return std::ranges::all_of(data.rows, [&](const Row& row) {
      const Problem& problem = data.problems[row.problem];
      return column.cell(row, problem, problem.situations[row.situation]).empty();
    });
  });
  add_outcome_columns(data, columns);
  return columns;
}

}  // namespace
}  // namespace experiment

std::string Experiment::csv(const std::filesystem::path& folder) const {
  const auto columns =
      experiment::written_columns(*data_, std::filesystem::absolute(folder.empty() ? "." : folder));
  std::string text = io::joined(columns, ",", &experiment::WrittenColumn::heading) + '\n';
  for (const experiment::Row& row : data_->rows) {
    const experiment::Problem& problem = data_->problems[row.problem];
    const auto cell = [&](auto& column) {
      return column.cell(row, problem, problem.situations[row.situation]);
    };
    text += io::joined(columns, ",", cell) + '\n';
  }
  return text;
}

}  // namespace satisfice
