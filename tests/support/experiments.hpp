// Experiments written out in tests, by hand or at random.
#pragma once

#include <fmt/format.h>

#include <algorithm>

#include "satisfice/experiment.hpp"
#include "support/files.hpp"
#include "support/matrix_games.hpp"

namespace satisfice::test {

/// It knows the trees that ship, by the names of their files.
inline Experiment experiment_of(const std::string& table, ExperimentQuery query = {}) {
  const Scratch scratch;
  query.paths = {scratch.write("t.csv", table)};
  query.folder = source_file("games/trees");
  return load_experiment(query);
}

/// One choice at each set of each game.
inline Experiment design_of(const std::map<std::string, Game>& games) {
  ExperimentQuery query{.paths = {}, .games = games, .is_design = true};
  for (const auto& entry : games) query.paths.push_back(entry.first);
  return load_experiment(query);
}

/// Three moves each, and payoffs from 0 to 10.
inline std::map<std::string, Game> random_matrix_games(int count, std::uint64_t seed) {
  Random random(seed);
  std::map<std::string, Game> games;
  for (int i = 0; i < count; ++i) {
    games.emplace(fmt::format("g{}", i), bimatrix_game(3, 3, [&](int, int) {
                    const auto first = static_cast<double>(random.below(11));
                    return std::pair(first, static_cast<double>(random.below(11)));
                  }));
  }
  return games;
}

/// A sure amount or a risk, among gains and losses. Two groups choose `people` times in each.
inline Experiment random_gambles(int count, int people, std::uint64_t seed) {
  Random random(seed);
  std::string table = "problem,group,count,A_x1,B_x1,B_p1,B_x2\n";
  for (int i = 0; i < count; ++i) {
    const double low = static_cast<double>(random.below(12)) - 8;
    const double high = low + 2 + static_cast<double>(random.below(10));
    const double sure = low + (high - low) * random.uniform();
    const double chance = static_cast<double>(1 + random.below(19)) / 20;
    for (const char* group : {"control", "treated"})
      table += fmt::format("{},{},{},{:.2f},{},{},{}\n", i, group, people, sure, high, chance, low);
  }
  return experiment_of(table, {.paths = {}, .is_design = true});
}

inline Estimate estimate_of(const ModelFit& fit, const std::string& name,
                            const std::string& of = "") {
  const auto found = std::ranges::find_if(fit.parameters, [&](const ParameterEstimate& one) {
    return one.name == name && one.of == of;
  });
  REQUIRE(found != fit.parameters.end());
  return found->estimate;
}

}  // namespace satisfice::test
