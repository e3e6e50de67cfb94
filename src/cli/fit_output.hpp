#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/output.hpp"
#include "satisfice/fit.hpp"

namespace satisfice::cli {

struct FittedPlayer {
  const Subject* subject;
  Fit fit;
  std::vector<double> held_out{};  ///< Each move's log-probability, if there were folds.
  std::optional<NearestLevel> level{};
};

/// Another model, on the same players' held-out moves.
struct Rival {
  std::string name;
  std::vector<std::vector<double>> held_out{};
  Difference difference{};  ///< Its own, less the first model's.
};

Json estimate_json(const Estimate& estimate);
Json fits_json(const std::vector<FittedPlayer>& players, const std::vector<Rival>& rivals);
void print_fits(const std::vector<FittedPlayer>& players, const std::vector<Rival>& rivals);

/// CSV, with a row for each move.
std::string moves_table(const std::vector<FittedPlayer>& players);
/// Throws InputError if the file holds anything but such a table.
void require_replaceable_moves_table(const std::filesystem::path& file);

}  // namespace satisfice::cli
