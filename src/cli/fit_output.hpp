#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/output.hpp"
#include "satisfice/fit.hpp"

namespace satisfice::cli {

struct FittedPlayer {
  std::string name;
  std::vector<std::string> games;
  Fit fit;
  std::optional<double> held_out{};
  std::optional<Agent> level{};
};

Json fits_json(const std::vector<FittedPlayer>& players);
void print_fits(const std::vector<FittedPlayer>& players);

}  // namespace satisfice::cli
